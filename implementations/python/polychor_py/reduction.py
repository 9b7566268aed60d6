"""One step of a choreography, by substitution. Whole runs are in evaluation.py."""

from .nodes import Node, instantiate, swap
from .normal import normalise

# The parts of each form that are reduced, in order, before the form itself is.
STRICT_PARTS: dict[str, tuple[int, ...]] = {
    "app": (0, 1),
    "pair": (0, 1),
    "type-app": (0,),
    "case": (0,),
    "fst": (0,),
    "snd": (0,),
    "inl": (1,),
    "inr": (1,),
}


def replace_part(term: Node, index: int, part: Node) -> Node:
    return term.with_parts((*term.parts[:index], part, *term.parts[index + 1 :]))


def step(term: Node, definitions: dict[str, Node]) -> Node | None:
    """What a closed, well-typed term reduces to, or None if it is a value."""
    parts = term.parts
    for index in STRICT_PARTS.get(term.form, ()):
        reduced = step(parts[index], definitions)
        if reduced is not None:
            return replace_part(term, index, reduced)
    match term.form:
        case "def":
            return definitions[term.label]
        case "select":
            return parts[2]
        case "app":
            function, argument = parts
            if function.form == "com":
                return swap(argument, function.parts[1], function.parts[2])
            return instantiate(function, argument)
        case "type-app":
            return instantiate(parts[0], normalise(parts[1]))
        case "case":
            return instantiate(parts[1 if parts[0].form == "inl" else 2], parts[0].parts[1])
        case "fst" | "snd":
            return parts[0].parts[term.form == "snd"]
    return None
