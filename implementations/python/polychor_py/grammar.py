"""The part of the grammar that choreographies and local programs share."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NoReturn, TypeVar

from .errors import Rejected
from .lexer import END, NAME, NUMBER, tokenise
from .nodes import Form, Node, fresh, make, process_named

T = TypeVar("T")

_MAX_DIGITS = 19


class Grammar(ABC):
    keywords: frozenset[str]
    simple_type_starts: frozenset[str]
    atom_starts: frozenset[str]

    def __init__(self, text: str) -> None:
        self.tokens = tokenise(text, self.keywords)
        self.position = 0
        self.ahead = self.tokens[0][0]
        self.type_scope: dict[str, Node | None] = {}
        self.term_scope: dict[str, Node | None] = {}
        self.mentioned: dict[str, Node] = {}
        # Anywhere but at the start or after `;`, a `def` is a label.
        triples = zip([(";", ""), *self.tokens], self.tokens, self.tokens[1:], strict=False)
        self.functions = {name.lstrip("`") for (end, _), (word, _), (_, name) in triples if (end, word) == (";", "def")}

    # Tokens

    def fail(self, wanted: str) -> NoReturn:
        raise Rejected("parse", f"expected {wanted}, found {self.tokens[self.position][1] or END}")

    def advance(self) -> str:
        text = self.tokens[self.position][1]
        self.position += 1
        self.ahead = self.tokens[self.position][0]
        return text

    def accept(self, token: str) -> bool:
        if self.ahead != token:
            return False
        self.advance()
        return True

    def expect(self, token: str) -> str:
        if self.ahead != token:
            self.fail(token)
        return self.advance()

    def whole(self, parse: Callable[[], T]) -> T:
        result = parse()
        if self.ahead != END:
            self.fail(END)
        return result

    def listed(self, parse: Callable[[], T], closer: str) -> list[T]:
        items = []
        if self.ahead != closer:
            items.append(parse())
            while self.accept(","):
                items.append(parse())
        self.expect(closer)
        return items

    def name(self) -> str:
        return self.expect(NAME).lstrip("`")

    def label(self) -> str:
        text = self.tokens[self.position][1]
        if self.ahead == NUMBER and text[0] != "-":
            return self.advance().lstrip("0") or "0"
        return self.advance() if text in self.keywords else self.name()

    def numeral(self) -> str:
        text = self.expect(NUMBER)
        digits = text.lstrip("-0") or "0"
        if len(digits) <= _MAX_DIGITS:
            value = -int(digits) if text[0] == "-" else int(digits)
            if -(2**63) <= value < 2**63:
                return str(value)
        raise Rejected("parse", f"{text} does not fit in 64 bits")

    # Scopes

    def under_type_variable(self, name: str, parse: Callable[[], Node]) -> tuple[Node, Node]:
        outer = self.type_scope.get(name)
        variable = self.type_scope[name] = fresh("type-var", name)
        body = parse()
        self.type_scope[name] = outer
        return variable, body

    def term_under(self, name: str) -> tuple[Node, Node]:
        outer = self.term_scope.get(name)
        variable = self.term_scope[name] = fresh("var", name)
        body = self.term()
        self.term_scope[name] = outer
        return variable, body

    def type_name(self) -> Node:
        name = self.name()
        return self.type_scope.get(name) or self.mentioned.setdefault(name, process_named(name))

    # What the two languages do differently

    @abstractmethod
    def binder_kind(self) -> tuple[Node, ...]:
        """What stands between a type binder's name and its dot."""

    @abstractmethod
    def arrow_set(self) -> tuple[Node, ...] | None:
        """Takes an arrow and gives what it carries, or None if no arrow is ahead."""

    @abstractmethod
    def simple_type(self) -> Node: ...

    @abstractmethod
    def parameter(self) -> tuple[Node, ...]:
        """What stands between a `fun`'s name and its dot."""

    @abstractmethod
    def let_parameter(self, written: Node | None) -> tuple[Node, ...]: ...

    @abstractmethod
    def own_atom(self) -> Node: ...

    # Types

    def type(self) -> Node:
        domain = self.sum()
        carried = self.arrow_set()
        return domain if carried is None else make("arrow", (domain, *carried, self.type()))

    def sum(self) -> Node:
        left = self.product()
        return make("sum", (left, self.sum())) if self.accept("+") else left

    def product(self) -> Node:
        left = self.operand()
        return make("product", (left, self.product())) if self.accept("*") else left

    def operand(self) -> Node:
        if self.ahead in ("forall", "fun"):
            form: Form = "forall" if self.ahead == "forall" else "lambda"
            variable, parts = self.type_binder(self.type)
            return make(form, parts, "", variable)
        result = self.simple_type()
        while self.ahead in self.simple_type_starts:
            result = make("apply", (result, self.simple_type()))
        return result

    def type_binder(self, parse_body: Callable[[], Node]) -> tuple[Node, tuple[Node, ...]]:
        self.advance()
        name = self.name()
        kind = self.binder_kind()
        self.expect(".")
        variable, body = self.under_type_variable(name, parse_body)
        return variable, (*kind, body)

    def enclosed_type(self, opener: str, closer: str) -> Node:
        self.expect(opener)
        result = self.type()
        self.expect(closer)
        return result

    # Terms

    def term(self) -> Node:
        match self.ahead:
            case "fun":
                self.advance()
                name = self.name()
                parameter = self.parameter()
                self.expect(".")
                variable, body = self.term_under(name)
                return Node("fun", (*parameter, body), "", variable)
            case "Fun":
                variable, parts = self.type_binder(self.term)
                return Node("type-fun", parts, "", variable)
            case "let":
                return self.let()
            case "case":
                self.advance()
                scrutinee = self.term()
                return Node("case", (scrutinee, self.branch("of", "inl"), self.branch("|", "inr")))
            case "if":
                self.advance()
                condition = self.term()
                return Node("case", (condition, self.blind_branch("then"), self.blind_branch("else")))
        return self.application()

    def let(self) -> Node:
        self.advance()
        name = self.name()
        parameter = self.let_parameter(self.type() if self.accept(":") else None)
        self.expect("=")
        argument = self.term()
        self.expect("in")
        variable, body = self.term_under(name)
        return Node("app", (Node("fun", (*parameter, body), "", variable), argument))

    def branch(self, separator: str, tag: str) -> Node:
        self.expect(separator)
        self.expect(tag)
        name = self.name()
        self.expect("=>")
        variable, body = self.term_under(name)
        return Node("branch", (body,), "", variable)

    def blind_branch(self, keyword: str) -> Node:
        self.expect(keyword)
        return Node("branch", (self.term(),), "", fresh("var", "unused"))

    def application(self) -> Node:
        head = self.ahead
        if head in ("inl", "inr"):
            self.advance()
            result = Node("inl" if head == "inl" else "inr", (self.enclosed_type("[", "]"), self.atom()))
        elif head in ("fst", "snd"):
            self.advance()
            result = Node("fst" if head == "fst" else "snd", (self.atom(),))
        else:
            result = self.atom()
        while True:
            if self.ahead == "[":
                result = Node("type-app", (result, self.enclosed_type("[", "]")))
            elif self.ahead in self.atom_starts:
                result = Node("app", (result, self.atom()))
            else:
                return result

    def atom(self) -> Node:
        if self.ahead == NAME:
            name = self.name()
            return self.term_scope.get(name) or make("def" if name in self.functions else "var", (), name)
        if self.ahead != "(" or self.at_unit():
            return self.own_atom()
        self.advance()
        result = self.term()
        if self.accept(","):
            result = Node("pair", (result, self.term()))
        self.expect(")")
        return result

    def at_unit(self) -> bool:
        return self.ahead == "(" and self.tokens[self.position + 1][0] == ")"
