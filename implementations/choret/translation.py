"""Writes a PolyChorλ program as one Choret choreography. Projection and merging are left to Choret."""

from collections.abc import Mapping

from fragment import ANYONE, Term, Tree, Type, Unsupported, locate

# Choret has 100 channels, and keeps one for each pair of names that it has ever seen.
MOST_PROCESSES = 13

# The Racket expression that each variable stands for.
Scope = Mapping[str, str]


def translate(program: Tree, inputs: list[Tree]) -> str:
    """Process number i of the program is `Pi` in Choret, and `i` in what the driver reports.

    Choret projects without evaluating, so an input is as unknown to it as one that is read at run time.
    """
    processes: list[str] = program["processes"]
    if program["definitions"]:
        raise Unsupported("definitions, which need process polymorphism")
    if len(processes) > MOST_PROCESSES:
        raise Unsupported(f"more than {MOST_PROCESSES} processes")
    locations = {name: f"P{number}" for number, name in enumerate(processes)}
    main, *arguments = (Translator(locations).choreography(locate(tree), {}) for tree in (program["main"], *inputs))
    for argument in arguments:
        main = f"(call {main} {argument})"
    starts = " ".join(f"(at P{number} (start! {number}))" for number in range(len(processes)))
    return f"(chor ({' '.join(locations.values())}) {starts} (finish! {main}))"


def variable(name: str) -> str:
    """The prefix keeps it from hiding a name of Racket or Choret."""
    return f"|${name}|"


def case_scope(case: Term, scope: Scope) -> tuple[str, Scope, Scope]:
    """A variable for the scrutinee, and each branch's scope.

    Choret's `if` binds nothing, so a branch reads its payload from the scrutinee. The variable is named after both
    binders, so an inner case hides it only if it hides both of them.
    """
    left, right = case.tree["left_name"], case.tree["right_name"]
    scrutinee = variable(f"{left}/{right}")
    payload = f"(payload {scrutinee})"
    return scrutinee, {**scope, left: payload}, {**scope, right: payload}


def uses(term: Term, names: set[str]) -> bool:
    return (term.form == "var" and term.tree["name"] in names) or any(uses(child, names) for child in term.children)


def local_expression(term: Term, scope: Scope) -> str:
    """Plain Racket, for a term that one process computes alone."""
    tree = term.tree
    match term.form:
        case "int":
            return str(tree["value"])
        case "unit":
            return "unit"
        case "var":
            return scope[tree["name"]]
        case "fun":
            name = variable(tree["name"])
            return f"(lambda ({name}) {local_expression(term.children[0], {**scope, tree['name']: name})})"
        case "inl" | "inr":
            return f"(inject {local_expression(term.children[0], scope)} '{term.form})"
        case "case":
            name, *scopes = case_scope(term, scope)
            scrutinee, left, right = map(local_expression, term.children, (scope, *scopes))
            return f"(let ([{name} {scrutinee}]) (if (inl? {name}) {left} {right}))"
    return operation(term, [local_expression(child, scope) for child in term.children])


def operation(term: Term, operands: list[str]) -> str:
    """Application, pairs and their projections are functions of shares.rkt."""
    return f"({'call' if term.form == 'app' else term.form} {' '.join(operands)})"


class Translator:
    def __init__(self, locations: Mapping[str, str]) -> None:
        self.locations = locations

    def location(self, process: str) -> str:
        if process not in self.locations:
            raise Unsupported("an undeclared process")
        return self.locations[process]

    def at(self, process: str | None, code: str) -> str:
        return code if process is None else f"(at {self.location(process)} {code})"

    def binder(self, name: str, ty: Type) -> str:
        """A located variable if one process owns the value, and otherwise a choreographic one."""
        return self.at(ty.sole_owner, name)

    def choreography(self, term: Term, scope: Scope) -> str:
        if term.local_to is not None:
            return self.at(term.local_to, local_expression(term, scope))
        tree = term.tree
        match term.form:
            case "var":
                return scope[tree["name"]]
            case "fun":
                binder, body = self.abstraction(term, scope)
                return f"(lambda ({binder}) {body})"
            case "app":
                return self.application(term, scope)
            case "inl" | "inr":
                tags = " ".join(self.at(owner, f"'{term.form}") for owner in sorted(term.type.owners - {ANYONE}))
                return f"(inject {self.choreography(term.children[0], scope)} {tags})"
            case "case":
                return self.conditional(term, scope)
            case "com":
                sent = self.at(tree["from"]["name"], "sent")
                return f"(lambda ({sent}) (~> {sent} {self.location(tree['to']['name'])}))"
            case "select":
                sender, receiver = (self.location(tree[end]["name"]) for end in ("from", "to"))
                body = self.choreography(term.children[0], scope)
                return f"(sel~> {sender} ([{receiver} '|{tree['label']}|]) {body})"
        return operation(term, [self.choreography(child, scope) for child in term.children])

    def abstraction(self, function: Term, scope: Scope) -> tuple[str, str]:
        name = variable(function.tree["name"])
        body = self.choreography(function.children[0], {**scope, function.tree["name"]: name})
        return self.binder(name, function.type.parts[0]), body

    def application(self, term: Term, scope: Scope) -> str:
        function, argument = term.children
        operand = self.choreography(argument, scope)
        if function.form == "fun":
            binder, body = self.abstraction(function, scope)
            return f"(let ([{binder} {operand}]) {body})"
        # `~>` takes nothing but a local expression; any other argument goes through `com` as a function.
        if function.form == "com" and argument.local_to is not None:
            return f"(~> {operand} {self.location(function.tree['to']['name'])})"
        return operation(term, [self.choreography(function, scope), operand])

    def conditional(self, case: Term, scope: Scope) -> str:
        name, *scopes = case_scope(case, scope)
        scrutinee, left, right = map(self.choreography, case.children, (scope, *scopes))
        sum_type = case.children[0].type
        binders = {case.tree["left_name"], case.tree["right_name"]}
        if case.children[0].local_to is not None and not any(uses(branch, binders) for branch in case.children[1:]):
            guard = self.at(sum_type.sole_owner, f"(inl? {local_expression(case.children[0], scope)})")
            return f"(if {guard} {left} {right})"
        guard = self.at(sum_type.sole_owner, f"(inl? {name})")
        # A located `let` does not merge, and the translation must not add one that the program lacks.
        return f"((lambda ({self.binder(name, sum_type)}) (if {guard} {left} {right})) {scrutinee})"
