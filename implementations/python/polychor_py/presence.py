"""Presences: whether a process is in a type, as a table at higher kinds, and the questions that find one out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from .nodes import ALL, Node
from .normal import split

# A kind without restrictions, as the shapes of the arguments that it takes. `*` and `Proc` take none.
Shape = tuple["Shape", ...]
# A table lists each argument with its entry, in the order of the argument's kind.
Presence = bool | tuple[tuple["Presence", "Presence"], ...]
Arguments = tuple[Presence, ...]


@dataclass(frozen=True)
class Question:
    """Is the process in the variable when that is applied to these arguments?"""

    arguments: Arguments
    yes: Question | Presence
    no: Question | Presence


def shape_of(kind: Node) -> Shape:
    bare = split(kind)[0]
    return (shape_of(bare.parts[0]), *shape_of(bare.parts[1])) if bare.form == "kind-arrow" else ()


@cache
def questions(shape: Shape) -> Question | Presence:
    """The decision tree whose leaves are the presences of a shape."""
    tuples = list(product(*[presences(argument) for argument in shape]))

    def ask(index: int, affirmed: tuple[Arguments, ...]) -> Question | Presence:
        while index < len(tuples) and _implied(tuples[index], affirmed):
            index += 1
        if index == len(tuples):
            return _tabulate(shape, (), affirmed)
        return Question(tuples[index], ask(index + 1, (*affirmed, tuples[index])), ask(index + 1, affirmed))

    return ask(0, ())


@cache
def presences(shape: Shape) -> tuple[Presence, ...]:
    return tuple(_leaves(questions(shape)))


def _leaves(tree: Question | Presence) -> Iterator[Presence]:
    if isinstance(tree, Question):
        yield from _leaves(tree.no)
        yield from _leaves(tree.yes)
    else:
        yield tree


def _tabulate(shape: Shape, given: Arguments, affirmed: tuple[Arguments, ...]) -> Presence:
    if not shape:
        return _implied(given, affirmed)
    return tuple([(each, _tabulate(shape[1:], (*given, each), affirmed)) for each in presences(shape[0])])


def _implied(arguments: Arguments, affirmed: tuple[Arguments, ...]) -> bool:
    return any(all(map(_at_most, lower, arguments)) for lower in affirmed)


def _at_most(lower: Presence, upper: Presence) -> bool:
    if isinstance(lower, bool) or isinstance(upper, bool):
        return bool(upper) or not lower
    return all(_at_most(low, high) for (_, low), (_, high) in zip(lower, upper, strict=True))


def all_at_most(lower: Arguments, upper: Arguments) -> bool:
    return all(map(_at_most, lower, upper))


def entry(table: Presence, argument: Presence) -> Presence:
    assert isinstance(table, tuple)
    return dict(table)[argument]


def is_present(presence: Presence) -> bool:
    if isinstance(presence, bool):
        return presence
    return any(is_present(result) for argument, result in presence if not is_present(argument))


class Presences:
    """A process, and its presence in each type variable in scope."""

    def __init__(self, process: Node, kept: dict[Node, Presence]) -> None:
        self.process = process
        self.kept = kept
        self._known = dict(kept)

    def keeping(self, variable: Node, presence: Presence) -> Presences:
        return Presences(self.process, {**self.kept, variable: presence})

    def present_in(self, normal: Node) -> bool:
        return is_present(self._of(normal))

    def _of(self, normal: Node) -> Presence:
        presence = self._known.get(normal)
        if presence is None:
            parts = normal.parts
            if normal.form == "apply":
                presence = entry(self._of(parts[0]), self._of(parts[1]))
            elif normal.form == "lambda":
                arguments = presences(shape_of(parts[0]))
                presence = tuple([(each, self.keeping(normal.variable, each)._of(parts[1])) for each in arguments])
            elif normal is self.process or normal is ALL or normal.form == "forall":
                presence = True
            else:
                presence = True in [self.present_in(part) for part in parts]
            self._known[normal] = presence
        return presence
