"""What the environment machines for choreographies and for processes share."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

from .errors import OutOfFuel
from .nodes import Node, substitute

Environment = dict[Node, "Value"]


@dataclass(frozen=True)
class Message:
    sender: Node
    receiver: Node
    label: str | None = None


class Fuel:
    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._steps = count(1)  # `next` on it is atomic, so threads can share one.

    def burn(self) -> None:
        if next(self._steps) > self._limit:
            raise OutOfFuel


class Value:
    """A term or a type, closed by an environment. For a pair or an injection, `contents` replace its last parts."""

    __slots__ = ("_read", "contents", "environment", "form", "term")

    def __init__(self, term: Node, environment: Environment, contents: tuple[Value, ...] = ()) -> None:
        self.form = term.form
        self.term = term
        self.environment = environment
        self.contents = contents
        self._read: Node | None = None

    def read_back(self) -> Node:
        """The term that substitution would have reached."""
        if self._read is None:
            if self.contents:
                annotations = [resolve(part, self.environment) for part in self.term.parts[: -len(self.contents)]]
                self._read = self.term.with_parts(annotations + [each.read_back() for each in self.contents])
            else:
                self._read = resolve(self.term, self.environment)
        return self._read


def resolve(node: Node, environment: Environment) -> Node:
    images = {name: environment[name].read_back() for name in node.free if name in environment}
    return substitute(node, images) if images else node


def reflect(value: Node) -> Value:
    """The inverse of reading back."""
    if value.form == "pair":
        return Value(value, {}, (reflect(value.parts[0]), reflect(value.parts[1])))
    if value.form in ("inl", "inr"):
        return Value(value, {}, (reflect(value.parts[1]),))
    return Value(value, {})


def enter(binder: Node, environment: Environment, argument: Value) -> tuple[Node, Environment]:
    """A binder's body and its environment, which keeps only what the body uses."""
    inner = {name: environment[name] for name in binder.free if name in environment}
    inner[binder.variable] = argument
    return binder.parts[-1], inner
