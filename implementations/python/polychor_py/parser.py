"""Parsing of choreographies, and of their kinds and types."""

from .errors import Rejected
from .grammar import Grammar
from .lexer import KEYWORDS, NAME, NUMBER
from .nodes import ALL, EMPTY_SET, OMITTED, PROC, STAR, Definition, Node, Program, make, make_set, process_named


def parse_program(text: str) -> Program:
    parser = _Parser(text)
    return parser.whole(parser.program)


def parse_type(text: str) -> Node:
    parser = _Parser(text)
    return parser.whole(parser.type)


def parse_kind(text: str) -> Node:
    parser = _Parser(text)
    return parser.whole(parser.kind)


class _Parser(Grammar):
    keywords = KEYWORDS
    simple_type_starts = frozenset((NAME, "Int", "Unit", "Bool", "("))
    atom_starts = frozenset((NAME, NUMBER, "true", "false", "com", "("))

    def program(self) -> Program:
        declared = self.listed(self.name, ";") if self.accept("processes") else None
        definitions = []
        while self.accept("def"):
            name = self.name()
            self.expect(":")
            signature = self.type()
            self.expect("=")
            definitions.append(Definition(name, signature, self.term()))
            self.expect(";")
        main = self.term()
        processes = list(self.mentioned) if declared is None else declared
        for names in (processes, [definition.name for definition in definitions]):
            if len(set(names)) < len(names):
                raise Rejected("parse", "a name is declared twice")
        return Program([process_named(name) for name in processes], definitions, main)

    def kind(self) -> Node:
        if self.accept("("):
            result = self.kind()
            self.expect(")")
        elif self.accept("*"):
            result = STAR
        else:
            self.expect("Proc")
            result = PROC
        while self.accept("without"):
            result = make("without", (result, self.set()))
        return make("kind-arrow", (result, self.kind())) if self.accept("=>") else result

    def set(self) -> Node:
        self.expect("{")
        return make_set(self.listed(self.member, "}"))

    def member(self) -> Node:
        if self.tokens[self.position] == (NAME, "all"):
            self.advance()
            return ALL
        return self.type()

    def binder_kind(self) -> tuple[Node, ...]:
        self.expect("::")
        return (self.kind(),)

    def arrow_set(self) -> tuple[Node, ...] | None:
        if self.accept("-"):
            members = self.set()
            self.expect("->")
            return (members,)
        if self.accept("->"):
            return (self.set() if self.ahead == "{" else EMPTY_SET,)
        return None

    def simple_type(self) -> Node:
        if self.ahead == NAME:
            return self.type_name()
        if self.at_unit():
            self.advance()
        elif self.ahead not in ("Int", "Unit", "Bool"):
            return self.enclosed_type("(", ")")
        base = self.advance()
        self.expect("@")
        at = self.type_name() if self.ahead == NAME else self.enclosed_type("(", ")")
        located = make("int-type" if base == "Int" else "unit-type", (at,))
        return make("sum", (located, located)) if base == "Bool" else located

    def parameter(self) -> tuple[Node, ...]:
        self.expect(":")
        return (self.type(), self.set() if self.accept("with") else OMITTED)

    def let_parameter(self, written: Node | None) -> tuple[Node, ...]:
        return (written or OMITTED, OMITTED)

    def term(self) -> Node:
        if not self.accept("select"):
            return super().term()
        sender, receiver, label = self.type_name(), self.type_name(), self.label()
        return Node("select", (sender, receiver, self.term()), label)

    def location(self) -> Node:
        self.expect("@")
        return self.type_name()

    def own_atom(self) -> Node:
        if self.ahead == NUMBER:
            numeral = self.numeral()
            return Node("int", (self.location(),), numeral)
        if self.accept("com"):
            return Node("com", (self.enclosed_type("[", "]"), self.type_name(), self.type_name()))
        if self.accept("("):
            self.expect(")")
            return Node("unit", (self.location(),))
        if self.ahead not in ("true", "false"):
            self.fail("a term")
        truth = self.advance() == "true"
        at = self.location()
        return Node("inl" if truth else "inr", (make("unit-type", (at,)), Node("unit", (at,))))
