"""Whether some process can be present in two atoms, under presences that respect the kinds of their variables.

A kind can have millions of presences, so they are not listed. The search guesses one entry of a table at a time, and
only when the answer turns on it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .nodes import ALL, Node
from .normal import split
from .presence import Arguments, Presence, Shape, all_at_most, entry, is_present, presences, shape_of

# A variable with all its arguments, or a process name with none.
_Place = tuple[Node, Arguments]


@dataclass(frozen=True)
class _Table:
    """A presence at an arrow kind, whose entries are worked out when they are asked for."""

    domain: Shape
    at: Callable[[Presence], Presence | _Table]


class _Unguessed(Exception):
    def __init__(self, place: _Place) -> None:
        self.place = place


def can_overlap(first: Node, second: Node, declared: Callable[[Node], Node]) -> bool:
    pending: list[dict[_Place, bool]] = [{}]
    while pending:
        guesses = pending.pop()
        try:
            if _Choice(guesses, declared).is_witness(first, second):
                return True
        except _Unguessed as unguessed:
            pending += [{**guesses, unguessed.place: answer} for answer in (True, False)]
    return False


class _Choice:
    """Part of a choice of a process and its presences. If no name is guessed to be the process, it is a new one."""

    def __init__(self, guesses: dict[_Place, bool], declared: Callable[[Node], Node]) -> None:
        self._guesses = guesses
        self._declared = declared
        self._affirmed = dict.fromkeys([name for (name, _), answer in guesses.items() if answer])

    def is_witness(self, first: Node, second: Node) -> bool:
        if not (_is_present(self._of(first, {})) and _is_present(self._of(second, {}))):
            return False
        # Any other variable can be no at every argument, which respects every kind.
        return all(self._respects(self._of(name, {}), self._declared(name)) for name in self._affirmed)

    def _respects(self, presence: Presence | _Table, kind: Node) -> bool:
        bare, excluded = split(kind)
        if excluded and _is_present(self._of(kind.parts[1], {})) and _is_present(presence):
            return False
        if bare.form != "kind-arrow":
            return True
        domain, codomain = bare.parts
        # With nothing to break, the arguments need not be listed.
        return not _restricts(codomain) or all(
            self._respects(_entry(presence, argument), codomain)
            for argument in presences(shape_of(domain))
            if self._respects(argument, domain)
        )

    def _of(self, normal: Node, bound: dict[Node, Presence]) -> Presence | _Table:
        parts = normal.parts
        match normal.form:
            case "process":
                if any(name.form == "process" for name in self._affirmed):
                    return normal in self._affirmed
                return self._guessed(normal, (), ())
            case "type-var":
                return bound[normal] if normal in bound else self._guessed(normal, (), shape_of(self._declared(normal)))
            case "apply":
                return _entry(self._of(parts[0], bound), _whole(self._of(parts[1], bound)))
            case "lambda":
                return _Table(shape_of(parts[0]), lambda each: self._of(parts[1], {**bound, normal.variable: each}))
        return normal is ALL or normal.form == "forall" or any(_is_present(self._of(part, bound)) for part in parts)

    def _guessed(self, name: Node, given: Arguments, wanted: Shape) -> Presence | _Table:
        if wanted:
            return _Table(wanted[0], lambda each: self._guessed(name, (*given, each), wanted[1:]))
        for (other, arguments), answer in self._guesses.items():
            # Tables are monotone: a yes holds at all greater arguments, and a no at all lesser ones.
            if other is name and (all_at_most(arguments, given) if answer else all_at_most(given, arguments)):
                return answer
        raise _Unguessed((name, given))


def _restricts(kind: Node) -> bool:
    """Whether a kind, or that of one of its results, has an outer restriction."""
    return kind.form == "without" or (kind.form == "kind-arrow" and _restricts(kind.parts[1]))


def _entry(table: Presence | _Table, argument: Presence) -> Presence | _Table:
    return table.at(argument) if isinstance(table, _Table) else entry(table, argument)


def _whole(presence: Presence | _Table) -> Presence:
    if not isinstance(presence, _Table):
        return presence
    return tuple([(each, _whole(presence.at(each))) for each in presences(presence.domain)])


def _is_present(presence: Presence | _Table) -> bool:
    if not isinstance(presence, _Table):
        return is_present(presence)
    return any(_is_present(presence.at(each)) for each in presences(presence.domain) if not is_present(each))
