"""Single transitions of processes and networks, by substitution. Whole runs are in runtime.py."""

from dataclasses import dataclass, field
from typing import Literal

from .local_types import View
from .nodes import BOT, BOT_TYPE, LocalProgram, Network, Node, instantiate, swap
from .reduction import STRICT_PARTS, replace_part

Action = Literal["tau", "here", "send", "recv", "choose", "offer"]

_VALUE_FORMS = frozenset(("var", "unit", "int", "bot", "fun", "type-fun", "send", "recv", "sub", "inl", "inr", "pair"))


@dataclass
class Transition:
    """`result` replaces the redex, and `context` leads from there out to the whole term."""

    action: Action
    result: Node
    partner: Node | None = None
    label: str | None = None
    given: Node | None = None
    context: list[tuple[Node, int]] = field(default_factory=list)

    def term(self, received: Node | None = None) -> Node:
        term = received or self.result
        for parent, index in self.context:
            term = replace_part(parent, index, term)
        return term


def local_transitions(process: Node, local: LocalProgram) -> list[Transition]:
    return _transitions(local.main, local.definitions, View(process)) or []


def network_transitions(network: Network) -> list[dict[Node, Node]]:
    terms = {process: local.main for process, local in network.items()}
    enabled = {process: local_transitions(process, local) for process, local in network.items()}
    successors = []
    for process, transitions in enabled.items():
        for mine in transitions:
            partner = mine.partner
            if partner is None:
                successors.append(terms | {process: mine.term()})
                continue
            for theirs in enabled.get(partner, []):
                if theirs.partner is not process or theirs.label != mine.label:
                    continue
                if (mine.action, theirs.action) in (("send", "recv"), ("choose", "offer")):
                    mine_after = mine.term(theirs.given and swap(theirs.given, process, partner))
                    theirs_after = theirs.term(mine.given and swap(mine.given, process, partner))
                    successors.append(terms | {process: mine_after, partner: theirs_after})
    return successors


def _transitions(term: Node, definitions: dict[str, Node], view: View) -> list[Transition] | None:
    """None for a value, and an empty list for a term that is stuck."""
    parts = term.parts
    if term.form == "app" and parts[0] is BOT:
        return [Transition("tau", parts[1])]
    for index in STRICT_PARTS.get(term.form, ()):
        inner = _transitions(parts[index], definitions, view)
        if inner is not None:
            for transition in inner:
                transition.context.append((term, index))
            return inner
    match term.form:
        case "pair" if parts[0] is parts[1] is BOT:
            return [Transition("tau", BOT)]
        case "def" if term.label in definitions:
            return [Transition("tau", definitions[term.label])]
        case "app":
            return _application(parts[0], parts[1])
        case "type-app" if parts[0].form == "type-fun":
            return [Transition("here", instantiate(parts[0], view.normalise(parts[1])))]
        case "type-app" if parts[0] is BOT and parts[1] is BOT_TYPE:
            return [Transition("tau", BOT)]
        case "case" if parts[0].form in ("inl", "inr"):
            return [Transition("tau", instantiate(parts[1 if parts[0].form == "inl" else 2], parts[0].parts[1]))]
        case "fst" | "snd" if parts[0].form == "pair":
            return [Transition("tau", parts[0].parts[term.form == "snd"])]
        case "ami":
            inside = view.is_in(view.normalise(parts[0]))
            return [Transition("here", parts[1 if inside else 2])] if isinstance(inside, bool) else []
        case "choose" if parts[0].form == "process":
            return [Transition("choose", parts[1], parts[0], term.label)]
        case "offer" if parts[0].form == "process":
            return [Transition("offer", option.parts[0], parts[0], option.label) for option in parts[1:]]
    return None if term.form in _VALUE_FORMS else []


def _application(function: Node, argument: Node) -> list[Transition]:
    if function.form == "fun":
        return [Transition("tau", instantiate(function, argument))]
    if all(partner.form == "process" for partner in function.parts):
        match function.form:
            case "sub":
                return [Transition("tau", swap(argument, *function.parts))]
            case "send" | "recv":
                return [Transition(function.form, BOT, function.parts[0], given=argument)]
    return []
