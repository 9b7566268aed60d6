"""Projection of a typed choreography to a network."""

from .checker import Typed
from .local_types import View
from .merging import merge
from .nodes import BOT, BOT_TYPE, LocalProgram, Network, Node, fresh
from .normal import normalise, split
from .presence import Presence, Presences, is_present, shape_of
from .type_projection import interrogate, project_type


def project_program(typed: Typed) -> Network:
    network = {}
    for process in typed.program.processes:
        projector = _Projector(typed, Presences(process, {}), View(process))
        definitions = {each.name: projector.term(each.body) for each in typed.program.definitions}
        network[process] = LocalProgram(definitions, projector.term(typed.program.main))
    return network


class _Projector:
    def __init__(self, typed: Typed, scope: Presences, view: View) -> None:
        self.typed = typed
        self.scope = scope
        self.view = view

    def holds_part_of(self, term: Node) -> bool:
        return self.scope.present_in(self.typed.types[term])

    def type(self, written: Node) -> Node:
        return project_type(written, self.scope, self.typed.kinding)

    def term(self, term: Node) -> Node:
        parts = term.parts
        match term.form:
            case "var":
                return term if self.holds_part_of(term) else BOT
            case "def":
                return term
            case "unit" | "int":
                return Node(term.form, (), term.label) if self.holds_part_of(term) else BOT
            case "fun":
                return term.with_parts((self.type(parts[0]), self.term(parts[2]))) if self.holds_part_of(term) else BOT
            case "app":
                return self.application(term)
            case "type-fun":
                return self.type_function(term)
            case "type-app":
                return Node("type-app", (self.term(parts[0]), self.type(parts[1])))
            case "inl" | "inr":
                body = self.term(parts[1])
                return Node(term.form, (self.type(parts[0]), body)) if self.holds_part_of(term) else body
            case "case":
                return self.case(term)
            case "pair":
                left, right = self.term(parts[0]), self.term(parts[1])
                return BOT if left is right is BOT else Node("pair", (left, right))
            case "fst" | "snd":
                pair = self.term(parts[0])
                return Node(term.form, (pair,)) if pair is not BOT and self.holds_part_of(parts[0]) else pair
            case "select":
                return self.selection(term)
        return self.communication(term)

    def application(self, term: Node) -> Node:
        function, argument = self.term(term.parts[0]), self.term(term.parts[1])
        if function is argument is BOT:
            return BOT
        if self.holds_part_of(term.parts[0]) or BOT not in (function, argument):
            return Node("app", (function, argument))
        return function if argument is BOT else argument

    def type_function(self, term: Node) -> Node:
        kind = normalise(term.parts[0])
        excluded = any(self.scope.present_in(member) for member in split(kind)[1])

        def leaf(presence: Presence) -> Node:
            if excluded and is_present(presence):
                return BOT
            return _Projector(self.typed, self.scope.keeping(term.variable, presence), self.view).term(term.parts[1])

        body = interrogate(term.variable, shape_of(kind), self.scope.process, leaf, lambda parts: Node("ami", parts))
        return Node("type-fun", (body,), "", term.variable)

    def case(self, term: Node) -> Node:
        written, left_branch, right_branch = term.parts
        scrutinee, left, right = self.term(written), self.term(left_branch.parts[0]), self.term(right_branch.parts[0])
        if self.holds_part_of(written):
            return Node("case", (scrutinee, left_branch.with_parts([left]), right_branch.with_parts([right])))
        if left is right is BOT:
            return scrutinee
        # The process is absent from both summands, so PVarBot has already removed the branches' variables.
        merged = merge(self.view, left, right)
        if scrutinee is BOT:
            return merged
        return Node("app", (Node("fun", (BOT_TYPE, merged), "", fresh("var", "z")), scrutinee))

    def selection(self, term: Node) -> Node:
        sender, receiver, continuation = term.parts
        sends, receives = self.scope.present_in(sender), self.scope.present_in(receiver)
        body = self.term(continuation)
        if sends == receives:
            return body
        if sends:
            return Node("choose", (self.type(receiver), body), term.label)
        return Node("offer", (self.type(sender), Node("option", (body,), term.label)))

    def communication(self, term: Node) -> Node:
        _, sender, receiver = term.parts
        sends, receives = self.scope.present_in(sender), self.scope.present_in(receiver)
        sent = self.typed.types[term].parts[0]
        if sends and receives:
            variable = fresh("var", "x")
            return Node("fun", (self.type(sent), variable), "", variable)
        if sends:
            return Node("send", (self.type(receiver),))
        if receives:
            return Node("recv", (self.type(sender),))
        return Node("sub", (self.type(sender), self.type(receiver))) if self.scope.present_in(sent) else BOT
