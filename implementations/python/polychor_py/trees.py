"""Nodes to the JSON trees of the protocol."""

from .nodes import ALL, Form, Network, Node, Program

Tree = dict[str, object]

# The fields that hold a form's parts, in order. A local node has fewer parts, and takes the shorter list.
_FIELDS: dict[Form, list[tuple[str, ...]]] = {
    "kind-arrow": [("domain", "codomain")],
    "without": [("kind", "set")],
    "unit-type": [("at",)],
    "int-type": [("at",)],
    "arrow": [("domain", "set", "codomain"), ("domain", "codomain")],
    "sum": [("left", "right")],
    "product": [("left", "right")],
    "forall": [("kind", "body"), ("body",)],
    "lambda": [("kind", "body"), ("body",)],
    "apply": [("function", "argument")],
    "ami-type": [("test", "then", "else")],
    "unit": [("at",)],
    "int": [("at",)],
    "fun": [("type", "set", "body"), ("type", "body")],
    "type-fun": [("kind", "body"), ("body",)],
    "app": [("function", "argument")],
    "type-app": [("function", "argument")],
    "inl": [("other", "body")],
    "inr": [("other", "body")],
    "pair": [("left", "right")],
    "fst": [("pair",)],
    "snd": [("pair",)],
    "com": [("transformer", "from", "to")],
    "select": [("from", "to", "body")],
    "send": [("to",)],
    "recv": [("from",)],
    "sub": [("from", "to")],
    "choose": [("to", "body")],
    "ami": [("test", "then", "else")],
}
_FIELDS_BY_SHAPE = {(form, len(fields)): fields for form, choices in _FIELDS.items() for fields in choices}
_WIRE_FORMS: dict[Form, str] = {
    "kind-arrow": "arrow",
    "type-var": "var",
    "unit-type": "unit",
    "int-type": "int",
    "bot-type": "bot",
    "apply": "app",
    "ami-type": "ami",
}


def tree(root: Node) -> Tree | None:
    # Bound names have a `#`. It becomes more primes than any free name has, so none is captured.
    primes = "'" * (1 + max([name.label.count("'") for name in root.free], default=0))
    return _tree(root, primes, {})


def program_tree(program: Program) -> Tree:
    return {
        "processes": [process.label for process in program.processes],
        "definitions": [
            {"name": each.name, "type": tree(each.type), "body": tree(each.body)} for each in program.definitions
        ],
        "main": tree(program.main),
    }


def network_tree(network: Network) -> list[Tree]:
    return [
        {
            "name": process.label,
            "definitions": [{"name": name, "body": tree(body)} for name, body in local.definitions.items()],
            "program": tree(local.main),
        }
        for process, local in network.items()
    ]


def running_network_tree(terms: dict[Node, Node]) -> list[Tree]:
    """Definitions are compared under `project` only, so a network that has moved goes without them."""
    return [{"name": process.label, "program": tree(term)} for process, term in terms.items()]


def _tree(node: Node, primes: str, done: dict[Node, Tree]) -> Tree | None:
    result = done.get(node)
    if result is not None:
        return result
    form, parts = node.form, node.parts
    result = {"form": _WIRE_FORMS.get(form, form)}
    if form == "omitted":
        return None
    if form == "set":
        result = {"members": [_tree(part, primes, done) for part in parts if part is not ALL], "all": ALL in parts}
    elif form == "case":
        result["scrutinee"] = _tree(parts[0], primes, done)
        for side, branch in (("left", parts[1]), ("right", parts[2])):
            result[f"{side}_name"] = branch.variable.label.replace("#", primes)
            result[side] = _tree(branch.parts[0], primes, done)
    elif form == "offer":
        result["from"] = _tree(parts[0], primes, done)
        result["branches"] = [{"label": each.label, "body": _tree(each.parts[0], primes, done)} for each in parts[1:]]
    else:
        if node.bound is not None:
            result["name"] = node.bound.label.replace("#", primes)
        elif form == "int":
            result["value"] = int(node.label)
        elif node.label:
            result["label" if parts else "name"] = node.label.replace("#", primes)
        if parts:
            for field, part in zip(_FIELDS_BY_SHAPE[form, len(parts)], parts, strict=True):
                result[field] = _tree(part, primes, done)
    done[node] = result
    return result
