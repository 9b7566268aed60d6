"""Projection of types, and the local types with which a process asks about a type variable."""

from collections.abc import Callable
from functools import reduce

from .kinding import Kinding
from .nodes import ALL, BOT_TYPE, PROC, Node, fresh, make
from .normal import atoms, normalise, split
from .presence import Presence, Presences, Question, Shape, entry, questions, shape_of


def project_type(written: Node, scope: Presences, kinding: Kinding) -> Node:
    done: dict[Node, Node] = {}

    def project(normal: Node) -> Node:
        if normal not in done:
            done[normal] = by_clause(normal)
        return done[normal]

    def by_clause(normal: Node) -> Node:
        match normal.form:
            case "process":
                return normal
            case "type-var":
                decided = scope.kept.get(normal)
                if split(kinding.declared(normal))[0] is PROC:
                    return scope.process if decided is True else normal
                return BOT_TYPE if decided is False else normal
            case "forall" | "lambda":
                variable, body = kinding.enter(normal)
                return make(normal.form, (project(body),), "", variable)
            case "apply":
                return make("apply", (project(normal.parts[0]), project(normal.parts[1])))
        inside = atoms(normal)
        if ALL in inside or scope.process in inside or any(scope.kept.get(atom) is True for atom in inside):
            return own_form(normal)
        undecided = [atom for atom in inside if atom.form != "process" and scope.kept.get(atom) is not False]
        if not undecided:
            return BOT_TYPE
        undecided.sort(key=lambda atom: atom.serial)
        tests = [_test(project(atom), shape_of(kinding.declared(atom))) for atom in undecided]
        return make("ami-type", (_sum(tests), own_form(normal), BOT_TYPE))

    def own_form(normal: Node) -> Node:
        if normal.form in ("unit-type", "int-type"):
            return make(normal.form)
        return make(normal.form, (project(normal.parts[0]), project(normal.parts[-1])))

    return project(normalise(written))


def interrogate(
    variable: Node,
    shape: Shape,
    process: Node,
    leaf: Callable[[Presence], Node],
    ami: Callable[[tuple[Node, ...]], Node],
) -> Node:
    """The tree of `ami` that finds the process's presence in a variable. `ami` builds a term's or a type's."""

    def grow(tree: Question | Presence) -> Node:
        if not isinstance(tree, Question):
            return leaf(tree)
        examples = [_example(each, of, process) for each, of in zip(tree.arguments, shape, strict=True)]
        return ami((_applied(variable, examples), grow(tree.yes), grow(tree.no)))

    return grow(questions(shape))


def _example(presence: Presence, shape: Shape, process: Node) -> Node:
    if not shape:
        return process if presence else BOT_TYPE
    variable = fresh("type-var", "A")
    body = interrogate(
        variable,
        shape[0],
        process,
        lambda argument: _example(entry(presence, argument), shape[1:], process),
        lambda parts: make("ami-type", parts),
    )
    return make("lambda", (body,), "", variable)


def _test(projected: Node, shape: Shape) -> Node:
    return _applied(projected, [_nobody(argument) for argument in shape])


def _nobody(shape: Shape) -> Node:
    if not shape:
        return BOT_TYPE
    variables = [fresh("type-var", "A") for _ in shape]
    result = _sum([_test(variable, of) for variable, of in zip(variables, shape, strict=True)])
    for variable in reversed(variables):
        result = make("lambda", (result,), "", variable)
    return result


def _applied(function: Node, arguments: list[Node]) -> Node:
    return reduce(lambda head, argument: make("apply", (head, argument)), arguments, function)


def _sum(summands: list[Node]) -> Node:
    return reduce(lambda rest, first: make("sum", (first, rest)), reversed(summands))
