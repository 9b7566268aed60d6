"""Counts what the programs of `polychor diff --jobs 1 --wire` exercised, from its standard error on standard input."""

import json
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator

from fragment import Term, Tree, locate

WIRE_LINE = re.compile(r"\[(?P<adapter>\d+)\] (?P<direction>->|<-) (?P<json>.*)")


def exchanges(lines: Iterable[str]) -> Iterator[tuple[Tree, Tree]]:
    """Requests and replies of the first adapter that gets a program; a later one is only used for shrinking."""
    first: str | None = None
    request: Tree = {}
    for line in filter(None, map(WIRE_LINE.match, lines)):
        body = json.loads(line["json"])
        if line["direction"] == "->":
            request = body
        elif request.get("operation") == "simulate":
            first = first or line["adapter"]
            if line["adapter"] == first:
                yield request, body


def subterms(term: Term) -> Iterator[Term]:
    yield term
    for child in term.children:
        yield from subterms(child)


def merged_terms(program: Tree) -> list[Term]:
    """Everything in a branch of a Choret `if`. Each process but the guard's merges those."""
    if len(program["processes"]) < 2:
        return []
    cases = (term for term in subterms(locate(program["main"], {})) if term.form == "case" and term.local_to is None)
    return [term for case in cases for branch in case.children[1:] for term in subterms(branch)]


def facts(program: Tree, reply: Tree) -> list[str]:
    if reply["status"] == "unsupported":
        return [f"declined: {reply['message']}"]
    labels = [message["label"] for message in reply.get("messages", [])]
    merged = merged_terms(program)
    between_two = {term.form for term in merged if term.tree.get("from") != term.tree.get("to")}
    observed = {
        "": True,
        ", a value was sent": None in labels,
        ", a label was sent": any(label is not None for label in labels),
        ", with a merge": bool(merged),
        ", with a merge over `com`": "com" in between_two,
        ", with a merge over `select`": "select" in between_two,
    }
    return [reply["status"] + fact for fact, holds in observed.items() if holds]


def main() -> None:
    counts = Counter(
        fact for request, reply in exchanges(sys.stdin) for fact in facts(request["program"]["tree"], reply)
    )
    for fact, count in sorted(counts.items()):
        print(f"{count:6} {fact}")


if __name__ == "__main__":
    main()
