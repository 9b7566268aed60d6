"""Kinding, subkinding and apartness."""

from collections.abc import Iterable

from .errors import Rejected
from .nodes import ALL, PROC, STAR, Node, fresh, instantiate, make, opened
from .normal import EVERYONE, atoms, normalise, restrict, split
from .overlap import can_overlap


def is_subkind(left: Node, right: Node) -> bool:
    if left is right:
        return True
    (left, has), (right, wanted) = split(left), split(right)
    if not (ALL in has or wanted <= has):
        return False
    if left.form == right.form == "kind-arrow":
        return is_subkind(right.parts[0], left.parts[0]) and is_subkind(left.parts[1], right.parts[1])
    return left is right


class Kinding:
    """No two binders share a variable, so one table serves as every Γ and nothing ever leaves it."""

    def __init__(self, processes: Iterable[Node]) -> None:
        self._declared = dict.fromkeys(processes, PROC)
        self._established: set[tuple[Node, Node]] = set()

    def kind(self, written: Node) -> Node:
        """Checks that a kind is well formed, and normalises it."""
        if written.form == "without":
            self.kind(written.parts[0])
            self.check_set(written.parts[1])
        else:
            for part in written.parts:
                self.kind(part)
        return normalise(written)

    def bind(self, variable: Node, written: Node) -> Node:
        kind = self._declared[variable] = self.kind(written)
        return kind

    def enter(self, binder: Node) -> tuple[Node, Node]:
        """Opens a binder whose kind is known to be well formed."""
        variable, body = opened(binder)
        self._declared[variable] = normalise(binder.parts[0])
        return variable, body

    def check_set(self, written: Node) -> None:
        for member in written.parts:
            if member is not ALL:
                self.check(member, split(self.declared(member))[0])

    def declared(self, node: Node) -> Node:
        kind = self._declared.get(node)
        if kind is not None:
            return kind
        match node.form:
            case "process" | "type-var":
                raise Rejected("kind", f"{node.label} is not declared")
            case "apply":
                kind = self._function_kind(node.parts[0]).parts[1]
            case "lambda":
                variable, body = opened(node)
                domain = self.bind(variable, node.parts[0])
                kind = make("kind-arrow", (domain, _forget(self.declared(body), variable)))
            case _:
                return STAR
        self._declared[node] = kind
        return kind

    def _function_kind(self, function: Node) -> Node:
        kind = split(self.declared(function))[0]
        if kind.form != "kind-arrow":
            raise Rejected("kind", "a type that is no function is applied")
        return kind

    def check(self, node: Node, kind: Node) -> None:
        """Checks a type as written against a normal kind."""
        if (node, kind) in self._established:
            return
        if kind.form == "without":
            bare, excluded = split(kind)
            self.check(node, bare)
            if not all(self._apart(atom, member) for atom in atoms(normalise(node)) for member in excluded):
                raise Rejected("kind", "a restriction is broken")
        else:
            self._check_unrestricted(node, kind)
        self._established.add((node, kind))

    def _check_unrestricted(self, node: Node, kind: Node) -> None:
        parts = node.parts
        match node.form:
            case "process" | "type-var":
                _require(is_subkind(self.declared(node), kind))
            case "apply":
                domain = self._function_kind(parts[0]).parts[0]
                self.check(parts[1], domain)
                self.check(parts[0], make("kind-arrow", (domain, kind)))
            case "lambda":
                _require(kind.form == "kind-arrow")
                variable, body = opened(node)
                _require(is_subkind(kind.parts[0], self.bind(variable, parts[0])))
                self.check(body, kind.parts[1])
            case "forall":
                _require(kind is STAR)
                variable, body = opened(node)
                self.bind(variable, parts[0])
                self.check(body, STAR)
            case "unit-type" | "int-type":
                _require(kind is STAR)
                self.check(parts[0], PROC)
            case _:
                _require(kind is STAR)
                self.check(parts[0], STAR)
                self.check(parts[-1], STAR)
                if node.form == "arrow":
                    self.check_set(parts[1])

    def _apart(self, first: Node, second: Node) -> bool:
        return self._plainly_apart(first, second, False) or not can_overlap(first, second, self.declared)

    def _plainly_apart(self, first: Node, second: Node, under_fun: bool) -> bool:
        """The cases that imply apartness without a search."""
        if first.form == second.form == "process":
            return first is not second
        return self._avoids(first, second, under_fun) or self._avoids(second, first, under_fun)

    def _avoids(self, atom: Node, other: Node, under_fun: bool) -> bool:
        excluded = split(self.declared(atom))[1]
        # A result kind holds only for arguments that respect their kinds, and presence in a `fun` counts all (T8).
        if (other in excluded or ALL in excluded) and not (under_fun and atom.form == "apply"):
            return True
        if atom.form == "apply":
            function, argument = atom.parts
            return all(self._plainly_apart(each, other, under_fun) for each in (function, *atoms(argument)))
        if atom.form == "lambda":
            nobody = fresh("type-var", "X")
            self._declared[nobody] = restrict(atom.parts[0], EVERYONE)
            return self._plainly_apart(normalise(instantiate(atom, nobody)), other, True)
        return False


def _require(holds: bool) -> None:
    if not holds:
        raise Rejected("kind", "a type has the wrong kind")


def _forget(kind: Node, variable: Node, demanded: bool = False) -> Node:
    """A normal kind seen from outside a variable. It may promise less, but what it demands may only grow (T10)."""
    if variable not in kind.free:
        return kind
    bare, excluded = split(kind)
    if bare.form == "kind-arrow":
        domain, codomain = bare.parts
        bare = bare.with_parts([_forget(domain, variable, not demanded), _forget(codomain, variable, demanded)])
    if demanded and any(variable in member.free for member in excluded):
        return restrict(bare, EVERYONE)
    return restrict(bare, frozenset([member for member in excluded if variable not in member.free]))
