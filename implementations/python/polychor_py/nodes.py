"""One immutable node class for all syntax.

Kinds, sets and types are interned, so equal ones are the same object. A variable is its node: the parser makes a new
one for each binder, and normal forms name their binders by height. `opened` keeps those names from ever being free,
and nothing reduces under a term's binder, so substitution has no capture to avoid.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import count
from operator import attrgetter
from typing import Literal, get_args

# The parts of each form are listed in trees.py. A local node has the form of its counterpart, without the kind,
# set or location.
TypeForm = Literal[
    "star", "proc", "kind-arrow", "without", "set", "all", "omitted",
    "type-var", "process", "unit-type", "int-type", "bot-type", "arrow", "sum", "product",
    "forall", "lambda", "apply", "ami-type",
]  # fmt: skip
TermForm = Literal[
    "var", "def", "unit", "int", "fun", "type-fun", "app", "type-app", "inl", "inr", "case", "branch",
    "pair", "fst", "snd", "com", "select", "bot", "send", "recv", "sub", "offer", "option", "choose", "ami",
]  # fmt: skip
Form = TypeForm | TermForm

_TYPE_FORMS = frozenset(get_args(TypeForm))
_NAME_FORMS = frozenset(("var", "type-var", "process"))
_HEIGHT_PREFIX = "T#h"
_serials = count()
_by_serial = attrgetter("serial")

EMPTY: frozenset[Node] = frozenset()


class Node:
    """`label` is a name, a selection label or a numeral. `bound` is in scope in the last part."""

    __slots__ = ("atoms", "bound", "form", "free", "height", "label", "normal", "parts", "serial", "size")

    def __init__(self, form: Form, parts: tuple[Node, ...] = (), label: str = "", bound: Node | None = None) -> None:
        self.form = form
        self.parts = parts
        self.label = label
        self.bound = bound
        free = frozenset((self,)) if form in _NAME_FORMS else EMPTY
        for part in parts:
            if not part.free <= free:
                free = free | part.free if free else part.free
        self.free: frozenset[Node] = free - {bound} if bound in free else free
        # The rest is for types only.
        self.height = 0
        self.size = 1  # Nodes as a tree: a shared part counts each time.
        self.serial = 0
        self.normal: Node | None = None
        self.atoms: frozenset[Node] | None = None

    @property
    def variable(self) -> Node:
        assert self.bound is not None
        return self.bound

    @property
    def is_type(self) -> bool:
        return self.form in _TYPE_FORMS

    def with_parts(self, parts: Iterable[Node]) -> Node:
        new = tuple(parts)
        if new == self.parts:
            return self
        if self.form == "set":
            return make_set(new)
        if self.form in _TYPE_FORMS:
            return make(self.form, new, self.label, self.bound)
        return Node(self.form, new, self.label, self.bound)


_interned: dict[tuple[Form, tuple[Node, ...], str, Node | None], Node] = {}


def make(form: Form, parts: tuple[Node, ...] = (), label: str = "", bound: Node | None = None) -> Node:
    """The one node with these contents."""
    key = (form, parts, label, bound)
    node = _interned.get(key)
    if node is None:
        node = Node(form, parts, label, bound)
        node.serial = next(_serials)
        if parts:
            node.height = max([part.height for part in parts]) + (bound is not None)
            node.size += sum([part.size for part in parts])
        node = _interned.setdefault(key, node)  # Another process's thread may have been first.
    return node


def make_set(members: Iterable[Node]) -> Node:
    return make("set", tuple(sorted(set(members), key=_by_serial)))


def process_named(name: str) -> Node:
    return make("process", (), name)


def fresh(form: Literal["var", "type-var"], hint: str) -> Node:
    """A variable that no text can name, since `#` is in no identifier."""
    serial = next(_serials)
    node = Node(form, (), f"{hint}#{serial}")
    node.serial = serial
    return node


def substitute(node: Node, images: Mapping[Node, Node]) -> Node:
    return _substitute(node, images, {})


def _substitute(node: Node, images: Mapping[Node, Node], done: dict[Node, Node]) -> Node:
    if node.free.isdisjoint(images):
        return node
    if not node.parts:
        return images[node]
    result = done.get(node)
    if result is None:
        if node.bound in images:
            inside = {name: image for name, image in images.items() if name is not node.bound}
            parts = [_substitute(part, images, done) for part in node.parts[:-1]]
            parts.append(_substitute(node.parts[-1], inside, {}))
        else:
            parts = [_substitute(part, images, done) for part in node.parts]
        result = done[node] = node.with_parts(parts)
    return result


def instantiate(binder: Node, argument: Node) -> Node:
    return _substitute(binder.parts[-1], {binder.variable: argument}, {})


def swap(node: Node, first: Node, second: Node) -> Node:
    return _substitute(node, {first: second, second: first}, {})


def opened(binder: Node) -> tuple[Node, Node]:
    """A type binder's variable and body, with the variable distinct from all others."""
    if not binder.variable.label.startswith(_HEIGHT_PREFIX):
        return binder.variable, binder.parts[-1]
    variable = fresh("type-var", "X")
    return variable, instantiate(binder, variable)


def closed(form: Form, variable: Node, parts: tuple[Node, ...]) -> Node:
    """A type binder named by its height, so that types equal up to bound names are one node."""
    *kind, body = parts
    canonical = make("type-var", (), f"{_HEIGHT_PREFIX}{body.height}")
    return make(form, (*kind, substitute(body, {variable: canonical})), "", canonical)


STAR = make("star")
PROC = make("proc")
TRANSFORMER_KIND = make("kind-arrow", (PROC, STAR))
ALL = make("all")
OMITTED = make("omitted")
EMPTY_SET = make("set")
LOCAL_UNIT = make("unit-type")
LOCAL_INT = make("int-type")
BOT_TYPE = make("bot-type")
BOT = Node("bot")

_constants = dict(_interned)


def interned_count() -> int:
    return len(_interned)


def forget_interned() -> None:
    """Frees memory. No node made before, other than the constants above, may be used again."""
    _interned.clear()
    _interned.update(_constants)


@dataclass(frozen=True)
class Definition:
    name: str
    type: Node
    body: Node


@dataclass(frozen=True)
class Program:
    processes: list[Node]
    definitions: list[Definition]
    main: Node


@dataclass(frozen=True)
class LocalProgram:
    definitions: dict[str, Node]
    main: Node


Network = dict[Node, LocalProgram]
