"""Parsing of local types, local programs and networks."""

from .errors import Rejected
from .grammar import Grammar
from .lexer import END, LOCAL_KEYWORDS, NAME, NUMBER
from .nodes import BOT, BOT_TYPE, LOCAL_INT, LOCAL_UNIT, LocalProgram, Network, Node, make, process_named


def parse_network(text: str) -> Network:
    parser = _LocalParser(text)
    return parser.whole(parser.network)


def parse_local_term(text: str) -> Node:
    parser = _LocalParser(text)
    return parser.whole(parser.term)


def parse_local_type(text: str) -> Node:
    parser = _LocalParser(text)
    return parser.whole(parser.type)


class _LocalParser(Grammar):
    keywords = LOCAL_KEYWORDS
    simple_type_starts = frozenset((NAME, "Int", "Unit", "Bool", "bot", "("))
    atom_starts = frozenset((NAME, NUMBER, "true", "false", "bot", "send", "recv", "sub", "offer", "("))

    def network(self) -> Network:
        owned: dict[str | None, dict[str, Node]] = {None: {}}
        repeated = None
        while self.accept("def"):
            name = self.name()
            definitions = owned.setdefault(self.name() if self.accept("@") else None, {})
            rivals = owned.values() if definitions is owned[None] else (owned[None], definitions)
            if any(name in rival for rival in rivals):
                repeated = name
            self.expect("=")
            definitions[name] = self.term()
            self.expect(";")
        network: Network = {}
        while self.ahead != END:
            if network:
                self.expect("|")
            name = self.name()
            if process_named(name) in network:
                raise Rejected("parse", f"there are two processes {name}")
            self.expect("[")
            network[process_named(name)] = LocalProgram(owned[None] | owned.get(name, {}), self.term())
            self.expect("]")
        if repeated and network:
            raise Rejected("parse", f"{repeated} is defined twice for one process")
        if any(owner is not None and process_named(owner) not in network for owner in owned):
            raise Rejected("parse", "a definition is for a process that the network lacks")
        return network

    def binder_kind(self) -> tuple[Node, ...]:
        return ()

    def arrow_set(self) -> tuple[Node, ...] | None:
        return () if self.accept("->") else None

    def operand(self) -> Node:
        if not self.accept("ami"):
            return super().operand()
        test = self.type()
        return make("ami-type", (test, self.enclosed_type("then", "else"), self.type()))

    def simple_type(self) -> Node:
        if self.ahead == NAME:
            return self.type_name()
        if self.accept("bot"):
            return BOT_TYPE
        if self.accept("Int"):
            return LOCAL_INT
        if self.accept("Unit"):
            return LOCAL_UNIT
        if self.accept("Bool"):
            return make("sum", (LOCAL_UNIT, LOCAL_UNIT))
        return self.enclosed_type("(", ")")

    def parameter(self) -> tuple[Node, ...]:
        return (self.type() if self.accept(":") else BOT_TYPE,)

    def let_parameter(self, written: Node | None) -> tuple[Node, ...]:
        return (written or BOT_TYPE,)

    def term(self) -> Node:
        if self.accept("choose"):
            partner, label = self.simple_type(), self.label()
            return Node("choose", (partner, self.term()), label)
        if self.accept("ami"):
            test = self.type()
            self.expect("then")
            inside = self.term()
            self.expect("else")
            return Node("ami", (test, inside, self.term()))
        return super().term()

    def own_atom(self) -> Node:
        head = self.ahead
        if head == NUMBER:
            return Node("int", (), self.numeral())
        if head not in self.atom_starts:
            self.fail("a term")
        self.advance()
        match head:
            case "(":
                self.expect(")")
                return Node("unit")
            case "true" | "false":
                return Node("inl" if head == "true" else "inr", (LOCAL_UNIT, Node("unit")))
            case "send" | "recv":
                return Node("send" if head == "send" else "recv", (self.enclosed_type("[", "]"),))
            case "sub":
                ends = (self.enclosed_type("[", ","), self.type())
                self.expect("]")
                return Node("sub", ends)
            case "offer":
                return self.offer()
        return BOT

    def offer(self) -> Node:
        partner = self.simple_type()
        self.expect("{")
        options = self.listed(self.option, "}")
        if not options or len({option.label for option in options}) < len(options):
            raise Rejected("parse", "an offer needs at least one label, and none twice")
        return Node("offer", (partner, *options))

    def option(self) -> Node:
        label = self.label()
        self.expect(":")
        return Node("option", (self.term(),), label)
