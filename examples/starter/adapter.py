"""A starter adapter: copy it, and replace `type_of` with a call to your own checker. See CONFORMANCE.md."""

import json
import sys
from typing import Any

Tree = dict[str, Any]
ABOUT = {"protocol": 1, "name": "starter", "version": "1", "reading": "repaired"}
CLAIMS = {"operations": ["type"], "features": ["pairs"]}


def names(node: Any, scope: Tree) -> set[str]:
    """The processes in a tree, and in the types of the variables that it uses."""
    if isinstance(node, dict) and node.get("form") in ("process", "var"):
        return {node["name"]} if node["form"] == "process" else names(scope.get(node["name"]), {})
    parts = node.values() if isinstance(node, dict) else node if isinstance(node, list) else []
    return {name for part in parts for name in names(part, scope)}


def data(shape: Tree, at: Tree | None = None) -> Tree:
    """A type of numbers, units and pairs; for a transformer's body, with `at` as its location."""
    if shape["form"] == "product":
        return shape | {"left": data(shape["left"], at), "right": data(shape["right"], at)}
    if shape["form"] in ("int", "unit") and shape["at"]["form"] == ("var" if at else "process"):
        return {"form": shape["form"], "at": at or shape["at"]}
    raise NotImplementedError("types other than data")


def type_of(term: Tree, scope: Tree) -> Tree | None:
    """None if the term is ill-typed."""
    match term:
        case {"form": "int" | "unit"}:
            return data(term)
        case {"form": "var", "name": name}:
            return scope.get(name)
        case {"form": "pair"}:
            left, right = type_of(term["left"], scope), type_of(term["right"], scope)
            return left and right and {"form": "product", "left": left, "right": right}
        case {"form": "fst" | "snd" as form, "pair": pair}:
            return (type_of(pair, scope) or {}).get("left" if form == "fst" else "right")
        case {"form": "app", "function": {"transformer": {"form": "lambda", "kind": {"form": "proc"}}} as com}:
            shape = com["transformer"]["body"]
            fits = type_of(term["argument"], scope) == data(shape, com["from"])
            return data(shape, com["to"]) if fits else None
        case {"form": "app", "function": {"form": "fun", "type": dict(parameter)} as let}:
            stated = let["set"] or {"members": [], "all": True}
            if any(member["form"] != "process" for member in stated["members"]):
                raise NotImplementedError("sets of types")
            result = type_of(let["body"], scope | {let["name"]: data(parameter)})
            covered = stated["all"] or names(let["body"], scope) <= names([stated, parameter, result], {})
            return result if type_of(term["argument"], scope) == data(parameter) and covered else None
    raise NotImplementedError("functions that are not applied at once")


def answer(request: Tree) -> Tree:
    if request["operation"] == "hello":
        return {"status": "ok", "implementation": ABOUT | CLAIMS}
    program = request["program"]["tree"]
    try:
        ty = type_of(program["main"], {})
    except NotImplementedError as missing:
        return {"status": "unsupported", "message": f"the starter leaves out {missing}"}
    if not names(program["main"], {}) <= set(program["processes"]):
        if not ty:
            return {"status": "unsupported", "message": "the starter leaves out which of two faults comes first"}
        return {"status": "error", "stage": "kind", "message": "undeclared process"}
    return {"status": "ok", "type": ty} if ty else {"status": "error", "stage": "type", "message": "ill-typed"}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"]} | answer(request)), flush=True)
