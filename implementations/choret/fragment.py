"""Finds where each subterm of a well-typed program lives, and declines what Choret cannot express."""

from dataclasses import dataclass
from typing import Any

Tree = dict[str, Any]

# The owner that `all` adds. No process has this name, and an arrow always has another owner too.
ANYONE = "*"
SUBTERMS = {
    "app": ("function", "argument"),
    "pair": ("left", "right"),
    "case": ("scrutinee", "left", "right"),
    **dict.fromkeys(("fst", "snd"), ("pair",)),
    **dict.fromkeys(("fun", "inl", "inr", "select"), ("body",)),
}


class Unsupported(Exception):
    """The program is outside the fragment that the two systems share."""


@dataclass(frozen=True)
class Type:
    form: str
    owners: frozenset[str]
    parts: tuple["Type", ...] = ()

    @property
    def sole_owner(self) -> str | None:
        return next(iter(self.owners)) if len(self.owners) == 1 else None


@dataclass(frozen=True)
class Term:
    tree: Tree
    type: Type
    children: tuple["Term", ...]
    # The process that can compute the term alone, without `com` or `select`, if there is one.
    local_to: str | None

    @property
    def form(self) -> str:
        return str(self.tree["form"])


def read_type(tree: Tree) -> Type:
    match form := tree["form"]:
        case "process":
            return Type(form, frozenset([tree["name"]]))
        case "int" | "unit":
            return Type(form, read_type(tree["at"]).owners)
        case "sum" | "product":
            left, right = read_type(tree["left"]), read_type(tree["right"])
            return Type(form, left.owners | right.owners, (left, right))
        case "arrow":
            domain, codomain = read_type(tree["domain"]), read_type(tree["codomain"])
            others = {owner for member in tree["set"]["members"] for owner in read_type(member).owners}
            anyone = {ANYONE} if tree["set"]["all"] else set()
            return Type(form, domain.owners | codomain.owners | others | anyone, (domain, codomain))
    raise Unsupported("polymorphism or a type function")


def locate(tree: Tree) -> Term:
    """The runner has put each term's type in its node, as the handshake asked."""
    if "typeof" not in tree:
        raise Unsupported("an ill-typed program: Choret has no types")
    ty = read_type(tree["typeof"])
    children = tuple(locate(tree[field]) for field in SUBTERMS.get(tree["form"], ()))
    if tree["form"] == "com" and ty.parts[0].sole_owner != tree["from"]["name"]:
        raise Unsupported("a sent value with a share at a third party")
    if tree["form"] == "case" and children[0].type.sole_owner is None:
        raise Unsupported("a case on a sum that several processes share: Choret's `if` has one guard")
    alone = tree["form"] not in ("com", "select") and all(child.local_to == ty.sole_owner for child in children)
    return Term(tree, ty, children, ty.sole_owner if alone else None)
