"""A starter adapter: copy it, and replace `type_of` with a call to your own checker. See CONFORMANCE.md."""

import json
import sys
from typing import Any

Tree = dict[str, Any]

ABOUT = {"protocol": 1, "name": "starter", "version": "0.1", "reading": "repaired"}
CLAIMS = {"operations": ["type"], "features": ["pairs"]}


class Rejected(Exception):
    """Its arguments are the stage and a message."""


def located(shape: Tree, at: Tree, processes: list[str]) -> Tree:
    """A type of local data, with all of it at one process."""
    if at["name"] not in processes:
        raise Rejected("kind", f"{at['name']} is not declared")
    match shape:
        case {"form": "int" | "unit"} if "at" not in shape or shape["at"]["form"] == "var":
            return {"form": shape["form"], "at": at}
        case {"form": "product", "left": left, "right": right}:
            return {"form": "product", "left": located(left, at, processes), "right": located(right, at, processes)}
    raise NotImplementedError("this transformer")


def type_of(term: Tree, processes: list[str]) -> Tree:
    match term:
        case {"form": "int" | "unit" as form, "at": at}:
            return located({"form": form}, at, processes)
        case {"form": "pair", "left": left, "right": right}:
            return {"form": "product", "left": type_of(left, processes), "right": type_of(right, processes)}
        case {"form": "fst" | "snd" as form, "pair": pair}:
            if (product := type_of(pair, processes))["form"] != "product":
                raise Rejected("type", f"{form} needs a pair")
            return dict(product["left" if form == "fst" else "right"])
        case {"function": {"transformer": {"form": "lambda", "kind": {"form": "proc"}, "body": shape}} as com}:
            sent, received = located(shape, com["from"], processes), located(shape, com["to"], processes)
            if term["form"] != "app" or type_of(term["argument"], processes) != sent:
                raise Rejected("type", "com is given something other than what it sends")
            return received
    raise NotImplementedError(term["form"])


def answer(request: Tree) -> Tree:
    if request["operation"] == "hello":
        return {"status": "ok", "implementation": ABOUT | CLAIMS}
    program = request["program"]["tree"]
    try:
        return {"status": "ok", "type": type_of(program["main"], program["processes"])}
    except Rejected as rejection:
        return {"status": "error", "stage": rejection.args[0], "message": rejection.args[1]}
    except NotImplementedError as form:
        return {"status": "unsupported", "message": f"the starter leaves out {form}"}


if __name__ == "__main__":
    for line in sys.stdin.buffer:
        request = json.loads(line)
        print(json.dumps({"id": request["id"]} | answer(request)), flush=True)
