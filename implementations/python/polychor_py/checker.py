"""Typing, and the elaboration of `let` types and least sets."""

from dataclasses import dataclass

from .errors import Rejected
from .kinding import Kinding
from .nodes import (
    ALL,
    EMPTY,
    OMITTED,
    PROC,
    STAR,
    TRANSFORMER_KIND,
    Definition,
    Form,
    Node,
    Program,
    instantiate,
    make,
    make_set,
)
from .normal import atoms, normalise, restrict, union
from .transformers import passes_on_unknown_function


@dataclass(frozen=True)
class Typed:
    """An elaborated program, with the normal type of each of its terms."""

    program: Program
    types: dict[Node, Node]
    kinding: Kinding


def check_program(program: Program) -> Typed:
    checker = _Checker(program)
    for definition in program.definitions:
        if any(name.form == "process" for name in definition.type.free | definition.body.free):
            raise Rejected("type", f"the definition of {definition.name} names a process")
        checker.types[make("def", (), definition.name)] = checker.proper(definition.type)
    definitions = []
    for definition in program.definitions:
        body = checker.elaborate(definition.body)
        _require(checker.types[body] is normalise(definition.type), f"{definition.name} has another type")
        definitions.append(Definition(definition.name, definition.type, body))
    main = checker.elaborate(program.main)
    return Typed(Program(program.processes, definitions, main), checker.types, checker.kinding)


class _Checker:
    def __init__(self, program: Program) -> None:
        self.kinding = Kinding(program.processes)
        self.types: dict[Node, Node] = {}
        self._mentions: dict[Node, frozenset[Node]] = {}

    def proper(self, written: Node) -> Node:
        self.kinding.check(written, STAR)
        return normalise(written)

    def elaborate(self, term: Node) -> Node:
        parts, types = term.parts, self.types
        match term.form:
            case "var" | "def":
                _require(term in types, f"{term.label} is not bound")
                return term
            case "unit" | "int":
                self.kinding.check(parts[0], PROC)
                return self._typed(term, parts, make("int-type" if term.form == "int" else "unit-type", parts))
            case "app":
                return self._application(term)
            case "fun":
                return self._function(term, parts[0])
            case "type-fun":
                self.kinding.bind(term.variable, parts[0])
                body = self.elaborate(parts[1])
                return self._typed(term, (parts[0], body), make("forall", (parts[0], types[body]), "", term.variable))
            case "type-app":
                function = self._of_form(parts[0], "forall")
                self.kinding.check(parts[1], types[function].parts[0])
                return self._typed(term, (function, parts[1]), instantiate(types[function], normalise(parts[1])))
            case "inl" | "inr":
                body = self.elaborate(parts[1])
                summands = (types[body], self.proper(parts[0]))
                return self._typed(
                    term, (parts[0], body), make("sum", summands if term.form == "inl" else summands[::-1])
                )
            case "case":
                return self._case(term)
            case "pair":
                left, right = self.elaborate(parts[0]), self.elaborate(parts[1])
                return self._typed(term, (left, right), make("product", (types[left], types[right])))
            case "fst" | "snd":
                pair = self._of_form(parts[0], "product")
                return self._typed(term, (pair,), types[pair].parts[term.form == "snd"])
            case "select":
                self.kinding.check(parts[0], PROC)
                self.kinding.check(parts[1], PROC)
                body = self.elaborate(parts[2])
                return self._typed(term, (parts[0], parts[1], body), types[body])
        return self._communication(term)

    def _typed(self, term: Node, parts: tuple[Node, ...], result: Node) -> Node:
        elaborated = term.with_parts(parts)
        self.types[elaborated] = normalise(result)
        return elaborated

    def _of_form(self, term: Node, form: Form) -> Node:
        elaborated = self.elaborate(term)
        _require(self.types[elaborated].form == form, f"expected a term of {form} type")
        return elaborated

    def _application(self, term: Node) -> Node:
        function, argument = term.parts
        if function.form == "fun" and function.parts[0] is OMITTED:
            argument = self.elaborate(argument)
            function = self._function(function, self.types[argument])
        else:
            function = self._of_form(function, "arrow")
            argument = self.elaborate(argument)
        domain, _, codomain = self.types[function].parts
        _require(self.types[argument] is domain, "an argument has the wrong type")
        return self._typed(term, (function, argument), codomain)

    def _case(self, term: Node) -> Node:
        scrutinee = self._of_form(term.parts[0], "sum")
        branches = []
        for branch, summand in zip(term.parts[1:], self.types[scrutinee].parts, strict=True):
            self.types[branch.variable] = summand
            branches.append(branch.with_parts([self.elaborate(branch.parts[0])]))
        left, right = (self.types[branch.parts[0]] for branch in branches)
        _require(left is right, "the branches have different types")
        return self._typed(term, (scrutinee, *branches), left)

    def _communication(self, term: Node) -> Node:
        transformer, sender, receiver = term.parts
        self.kinding.check(transformer, TRANSFORMER_KIND)
        outsider = restrict(PROC, normalise(transformer).free)
        self.kinding.check(sender, outsider)
        self.kinding.check(receiver, outsider)
        _require(not passes_on_unknown_function(transformer, self.kinding), "a transformer passes on a type function")
        sent, received = make("apply", (transformer, sender)), make("apply", (transformer, receiver))
        return self._typed(term, term.parts, make("arrow", (sent, make_set((sender, receiver)), received)))

    def _function(self, term: Node, parameter: Node) -> Node:
        _, members, body = term.parts
        domain = self.types[term.variable] = self.proper(parameter)
        self.kinding.check_set(members)
        body = self.elaborate(body)
        codomain = self.types[body]
        captured = [atoms(self.types[name]) for name in body.free if name.form == "var" and name is not term.bound]
        needs = self._written_names(body).union(*captured)
        sides = union((atoms(domain), atoms(codomain)))
        if members is OMITTED:
            members = self._least_set(needs, sides)
        else:
            involved = union((sides, atoms(normalise(members))))
            _require(all(self._covers(involved, need) for need in needs), "a set does not cover its function's body")
        return self._typed(term, (parameter, members, body), make("arrow", (domain, members, codomain)))

    def _least_set(self, needs: frozenset[Node], sides: frozenset[Node]) -> Node:
        names = frozenset([need for need in needs if need.form in ("process", "type-var")])
        involved = sides | names
        others = frozenset([need for need in needs if not self._covers(involved, need)])
        return make_set(EMPTY if ALL in sides else union((names - sides, others)))

    def _covers(self, involved: frozenset[Node], need: Node) -> bool:
        if ALL in involved or need in involved:
            return True
        return need.form in ("apply", "lambda") and not _reaches_anyone(need) and self._names(need) <= involved

    def _written_names(self, term: Node) -> frozenset[Node]:
        """The names that the normal forms of the types written in an elaborated term mention."""
        names = self._mentions.get(term)
        if names is None:
            names = EMPTY
            for part in term.parts[-1:] if term.form == "type-fun" else term.parts:
                if part.form == "set":
                    names = names.union(*[self._names(normalise(member)) for member in part.parts])
                else:
                    names |= self._names(normalise(part)) if part.is_type else self._written_names(part)
            names = self._mentions[term] = names - {term.bound}
        return names

    def _names(self, normal: Node) -> frozenset[Node]:
        """The names that are free in a type outside restrictions."""
        if normal.height == 0:
            return normal.free
        names = self._mentions.get(normal)
        if names is None:
            names = EMPTY.union(*[self._names(part) for part in _unrestricting_parts(normal)]) - {normal.bound}
            self._mentions[normal] = names
        return names


def _unrestricting_parts(node: Node) -> tuple[Node, ...]:
    return node.parts if node.bound is None else node.parts[-1:]


def _reaches_anyone(node: Node) -> bool:
    return node.form in ("forall", "all") or any(_reaches_anyone(part) for part in _unrestricting_parts(node))


def _require(holds: bool, complaint: str) -> None:
    if not holds:
        raise Rejected("type", complaint)
