"""Normal forms of kinds and types, and their atoms. Two types are equivalent if their normal forms are one node."""

from collections.abc import Iterable

from .nodes import ALL, EMPTY, Node, closed, instantiate, make, make_set, opened

EVERYONE = frozenset((ALL,))


def normalise(node: Node) -> Node:
    """The type has to be well kinded, or this may not end."""
    if node.normal is None:
        result = _normalise(node)
        node.normal = result.normal = result
    return node.normal


def _normalise(node: Node) -> Node:
    parts = node.parts
    if not parts:
        return node
    match node.form:
        case "apply":
            function, argument = normalise(parts[0]), normalise(parts[1])
            if function.form == "lambda":
                return normalise(instantiate(function, argument))
            return make("apply", (function, argument))
        case "forall" | "lambda":
            variable, body = opened(node)
            return closed(node.form, variable, (normalise(parts[0]), normalise(body)))
        case "set":
            return make_set(union([atoms(normalise(member)) for member in parts]))
        case "arrow":
            domain, codomain = normalise(parts[0]), normalise(parts[2])
            sides = union((atoms(domain), atoms(codomain)))
            members = EMPTY if ALL in sides else atoms(normalise(parts[1])) - sides
            return make("arrow", (domain, make_set(members), codomain))
        case "without":
            return restrict(normalise(parts[0]), atoms(normalise(parts[1])))
    return node.with_parts([normalise(part) for part in parts])


def split(kind: Node) -> tuple[Node, frozenset[Node]]:
    """A normal kind without its outer restriction, and that restriction."""
    if kind.form == "without":
        return kind.parts[0], frozenset(kind.parts[1].parts)
    return kind, EMPTY


def restrict(kind: Node, excluded: frozenset[Node]) -> Node:
    if not excluded:
        return kind
    bare, already = split(kind)
    return make("without", (bare, make_set(union((already, excluded)))))


def union(sets: Iterable[frozenset[Node]]) -> frozenset[Node]:
    result = EMPTY.union(*sets)
    return EVERYONE if ALL in result else result


def atoms(normal: Node) -> frozenset[Node]:
    if normal.atoms is None:
        match normal.form:
            case "process" | "type-var" | "apply" | "all":
                normal.atoms = frozenset((normal,))
            case "forall":
                normal.atoms = EVERYONE
            case "lambda":
                variable, body = opened(normal)
                normal.atoms = _seen_from_outside(atoms(body), variable, normal.parts[0])
            case _:
                normal.atoms = union([atoms(part) for part in normal.parts])
    return normal.atoms


def _seen_from_outside(inner: frozenset[Node], variable: Node, kind: Node) -> frozenset[Node]:
    seen = []
    for atom in inner:
        if variable not in atom.free:
            seen.append(frozenset((atom,)))
        elif _head(atom) is variable:
            seen.append(_seen_from_outside(_argument_atoms(atom), variable, kind))
        else:
            seen.append(frozenset((closed("lambda", variable, (kind, atom)),)))
    return union(seen)


def _head(atom: Node) -> Node:
    while atom.form in ("apply", "lambda"):
        atom = atom.parts[0 if atom.form == "apply" else -1]
    return atom


def _argument_atoms(atom: Node) -> frozenset[Node]:
    """The atoms of an application's arguments, seen from outside any `fun` that it is under."""
    if atom.form == "lambda":
        variable, body = opened(atom)
        return _seen_from_outside(_argument_atoms(body), variable, atom.parts[0])
    if atom.form == "apply":
        return union((_argument_atoms(atom.parts[0]), atoms(atom.parts[1])))
    return EMPTY
