"""Merging of local programs, and the order that it defines."""

from .errors import Rejected
from .local_types import View
from .nodes import Node, closed, instantiate, opened

_PARTNERED = frozenset(("send", "recv", "sub", "choose", "offer"))


def covers(view: View, left: Node, right: Node) -> bool:
    try:
        return merge(view, left, right) is left
    except Rejected:
        return False


def merge(view: View, left: Node, right: Node) -> Node:
    """Gives `left` itself if `right` adds nothing to it."""
    _require(left.form == right.form and left.label == right.label, f"a {left.form} and a different {right.form}")
    if left.form == "offer":
        return _merge_offers(view, left, right)
    right_parts = right.parts
    if left.bound is not None:
        right_parts = (*right_parts[:-1], instantiate(right, left.bound))
    views = [view] * len(right_parts)
    if left.form == "ami" and left.parts[0].form == "type-var":
        views[1:] = view.supposing(left.parts[0], True), view.supposing(left.parts[0], False)
    merged = []
    for part_view, mine, theirs in zip(views, left.parts, right_parts, strict=True):
        if not mine.is_type:
            mine = merge(part_view, mine, theirs)
        elif left.form in _PARTNERED:
            _require_same_partner(mine, theirs)
        else:
            _require(view.equivalent(mine, theirs), "different types")
        merged.append(mine)
    return left.with_parts(merged)


def _merge_offers(view: View, left: Node, right: Node) -> Node:
    _require_same_partner(left.parts[0], right.parts[0])
    options = {option.label: option for option in left.parts[1:]}
    for option in right.parts[1:]:
        options[option.label] = merge(view, options[option.label], option) if option.label in options else option
    return left.with_parts((left.parts[0], *options.values()))


def _require_same_partner(left: Node, right: Node) -> None:
    _require(left is right or _named_by_height(left) is _named_by_height(right), "different partners")


def _named_by_height(node: Node) -> Node:
    if node.bound is None:
        return node.with_parts([_named_by_height(part) for part in node.parts])
    variable, body = opened(node)
    return closed(node.form, variable, (_named_by_height(body),))


def _require(holds: bool, what: str) -> None:
    if not holds:
        raise Rejected("project", f"cannot merge {what}")
