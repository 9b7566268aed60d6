"""The answer to each operation of the protocol. Only the `text` of a request is read."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from .checker import Typed, check_program
from .errors import OutOfFuel, Rejected
from .evaluation import evaluate
from .kinding import Kinding, is_subkind
from .local_parser import parse_local_term, parse_local_type, parse_network
from .local_types import View
from .machine import Message
from .merging import covers, merge
from .nodes import Network, Node, forget_interned, interned_count, process_named
from .normal import normalise
from .parser import parse_kind, parse_program, parse_type
from .presence import Presences
from .projection import project_program
from .reduction import step
from .runtime import run_network
from .transitions import local_transitions, network_transitions
from .trees import network_tree, program_tree, running_network_tree, tree
from .type_projection import project_type

Request = dict[str, Any]
Reply = dict[str, object]

_INTERNED_LIMIT = 20_000

# The runner asks several questions in a row about one program.
_program = lru_cache(maxsize=1)(parse_program)
_network = lru_cache(maxsize=1)(parse_network)


@lru_cache(maxsize=1)
def _typed(text: str) -> Typed:
    return check_program(_program(text))


@lru_cache(maxsize=1)
def _projected(text: str) -> Network:
    return project_program(_typed(text))


def answer(request: Request) -> Reply:
    if interned_count() > _INTERNED_LIMIT:
        for cached in (_program, _network, _typed, _projected):
            cached.cache_clear()
        forget_interned()
    operation = _hello if request["operation"] == "hello" else _OPERATIONS.get(request["operation"])
    reply: Reply
    try:
        reply = operation(request) if operation else {"status": "unsupported"}
    except Rejected as rejection:
        reply = {"status": "error", "stage": rejection.stage, "message": str(rejection)}
    except OutOfFuel:
        reply = {"status": "out-of-fuel"}
    return {"id": request["id"], "status": "ok"} | reply


def _hello(_: Request) -> Reply:
    return {
        "implementation": {
            "protocol": 1,
            "name": "polychor_py",
            "version": "1.0",
            "reading": "repaired",
            "operations": list(_OPERATIONS),
            "projection": "exact",
        }
    }


def _kinding(request: Request) -> Kinding:
    return Kinding(map(process_named, request.get("processes") or ()))


def _view(request: Request) -> View:
    return View(process_named(request["process"]))


def _sides(request: Request, parse: Callable[[str], Node]) -> tuple[Node, Node]:
    return parse(request["left"]["text"]), parse(request["right"]["text"])


def _messages(messages: list[Message]) -> list[Reply]:
    return [{"from": each.sender.label, "to": each.receiver.label, "label": each.label} for each in messages]


def _kind(request: Request) -> Reply:
    kinding, subject, kind = _kinding(request), parse_type(request["type"]["text"]), parse_kind(request["kind"]["text"])
    try:
        kinding.check(subject, kinding.kind(kind))
    except Rejected:
        return {"holds": False}
    return {"holds": True}


def _subkind(request: Request) -> Reply:
    kinding, (left, right) = _kinding(request), _sides(request, parse_kind)
    try:
        return {"holds": is_subkind(kinding.kind(left), kinding.kind(right))}
    except Rejected:
        return {"holds": False}


def _equivalent(request: Request) -> Reply:
    left, right = _sides(request, parse_type)
    return {"holds": normalise(left) is normalise(right)}


def _type(request: Request) -> Reply:
    typed = _typed(request["program"]["text"])
    return {"type": tree(typed.types[typed.program.main])}


def _step(request: Request) -> Reply:
    program = _typed(request["program"]["text"]).program
    reduced = step(program.main, {definition.name: definition.body for definition in program.definitions})
    return {"steps": [] if reduced is None else [{"term": tree(reduced)}]}


def _evaluate(request: Request) -> Reply:
    value, messages = evaluate(_typed(request["program"]["text"]).program, request["fuel"])
    return {"term": tree(value), "messages": _messages(messages)}


def _project_type(request: Request) -> Reply:
    scope = Presences(process_named(request["process"]), {})
    return {"type": tree(project_type(parse_type(request["type"]["text"]), scope, _kinding(request)))}


def _local_step(request: Request) -> Reply:
    ((process, local),) = _network(request["network"]["text"]).items()
    steps = []
    for transition in local_transitions(process, local):
        words = (transition.action, transition.partner and transition.partner.label, transition.label)
        described: Reply = {"label": " ".join(word for word in words if word), "term": tree(transition.term())}
        if transition.given is not None:
            described["value"] = tree(transition.given)
        steps.append(described)
    return {"steps": steps}


def _network_step(request: Request) -> Reply:
    successors = network_transitions(_network(request["network"]["text"]))
    return {"steps": [{"network": running_network_tree(terms)} for terms in successors]}


def _run(network: Network, fuel: int) -> Reply:
    values, messages = run_network(network, fuel)
    if values is None:
        # The protocol counts `stuck` and `deadlock` as the same.
        return {"status": "stuck", "messages": _messages(messages)}
    return {"network": running_network_tree(values), "messages": _messages(messages)}


_OPERATIONS: dict[str, Callable[[Request], Reply]] = {
    "parse": lambda request: {"program": program_tree(_program(request["program"]["text"]))},
    "kind": _kind,
    "subkind": _subkind,
    "equivalent": _equivalent,
    "type": _type,
    "step": _step,
    "evaluate": _evaluate,
    "project": lambda request: {"network": network_tree(_projected(request["program"]["text"]))},
    "project-type": _project_type,
    "local-equivalent": lambda request: {"holds": _view(request).equivalent(*_sides(request, parse_local_type))},
    "merge": lambda request: {"term": tree(merge(_view(request), *_sides(request, parse_local_term)))},
    "covers": lambda request: {"holds": covers(_view(request), *_sides(request, parse_local_term))},
    "local-step": _local_step,
    "network-step": _network_step,
    "network-run": lambda request: _run(_network(request["network"]["text"]), request["fuel"]),
    "simulate": lambda request: _run(_projected(request["program"]["text"]), request["fuel"]),
}
