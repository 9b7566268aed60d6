"""Tcom's fourth premise (T11)."""

from .kinding import Kinding
from .nodes import Node
from .normal import normalise, split


def passes_on_unknown_function(transformer: Node, kinding: Kinding) -> bool:
    """Whether an application has both a type function as an argument and a free variable of an arrow kind in it."""

    def is_function(normal: Node) -> bool:
        return normal.form == "lambda" or split(kinding.declared(normal))[0].form == "kind-arrow"

    def has_function_argument(normal: Node) -> bool:
        return normal.form == "apply" and (is_function(normal.parts[1]) or has_function_argument(normal.parts[0]))

    pending = [normalise(transformer)]
    unknown = frozenset(filter(is_function, pending[0].free))
    seen = set()
    while pending:
        node = pending.pop()
        if node in seen or node.free.isdisjoint(unknown):
            continue
        seen.add(node)
        if has_function_argument(node):
            return True
        pending += node.parts if node.bound is None else (node.parts[0], kinding.enter(node)[1])
    return False
