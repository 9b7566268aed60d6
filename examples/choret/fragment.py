"""Finds where each subterm of a well-typed program lives, and declines what Choret cannot express."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

Tree = dict[str, Any]

# The owner that `all` adds. No process has this name, and an arrow always has another owner too.
ANYONE = "*"
ILL_TYPED = "an ill-typed program: Choret has no types"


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

    def parts_as(self, form: str) -> tuple["Type", ...]:
        if self.form != form:
            raise Unsupported(ILL_TYPED)
        return self.parts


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


def compound(form: str, left: Type, right: Type, others: frozenset[str] = frozenset()) -> Type:
    return Type(form, left.owners | right.owners | others, (left, right))


def read_type(tree: Tree | None, bound: Mapping[str, str]) -> Type:
    """`bound` gives the process that a transformer's variable stands for."""
    if tree is None:
        raise Unsupported(ILL_TYPED)
    match form := tree["form"]:
        case "process":
            return Type(form, frozenset([tree["name"]]))
        case "var" if tree["name"] in bound:
            return Type("process", frozenset([bound[tree["name"]]]))
        case "int" | "unit":
            return Type(form, read_type(tree["at"], bound).owners)
        case "sum" | "product":
            return compound(form, read_type(tree["left"], bound), read_type(tree["right"], bound))
        case "arrow":
            domain, codomain = read_type(tree["domain"], bound), read_type(tree["codomain"], bound)
            return compound(form, domain, codomain, read_set(tree["set"], bound))
    raise Unsupported("polymorphism or a type function")


def read_set(tree: Tree | None, bound: Mapping[str, str]) -> frozenset[str]:
    if tree is None:
        raise Unsupported(ILL_TYPED)
    if tree["all"]:
        return frozenset([ANYONE])
    return frozenset(owner for member in tree["members"] for owner in read_type(member, bound).owners)


def transformed(transformer: Tree, end: Tree) -> Type:
    if transformer["form"] != "lambda" or end["form"] != "process":
        raise Unsupported("polymorphism or a type function")
    result = read_type(transformer["body"], {transformer["name"]: end["name"]})
    if result.sole_owner != end["name"]:
        raise Unsupported("a sent value with a share at a third party")
    return result


def locate(tree: Tree, scope: Mapping[str, Type]) -> Term:
    """Works out types without checking them: the runner asks only about well-typed programs."""
    ty, children = type_and_children(tree, scope)
    alone = tree["form"] not in ("com", "select") and all(child.local_to == ty.sole_owner for child in children)
    return Term(tree, ty, children, ty.sole_owner if alone else None)


def type_and_children(tree: Tree, scope: Mapping[str, Type]) -> tuple[Type, tuple[Term, ...]]:
    match form := tree["form"]:
        case "int" | "unit":
            return read_type(tree, {}), ()
        case "var" if tree["name"] in scope:
            return scope[tree["name"]], ()
        case "fun":
            parameter = read_type(tree["type"], {})
            body = locate(tree["body"], {**scope, tree["name"]: parameter})
            return compound("arrow", parameter, body.type, read_set(tree["set"], {})), (body,)
        case "app":
            function, argument = locate(tree["function"], scope), locate(tree["argument"], scope)
            return function.type.parts_as("arrow")[1], (function, argument)
        case "pair":
            left, right = locate(tree["left"], scope), locate(tree["right"], scope)
            return compound("product", left.type, right.type), (left, right)
        case "fst" | "snd":
            pair = locate(tree["pair"], scope)
            return pair.type.parts_as("product")[form == "snd"], (pair,)
        case "inl" | "inr":
            body, other = locate(tree["body"], scope), read_type(tree["other"], {})
            summands = (body.type, other) if form == "inl" else (other, body.type)
            return compound("sum", *summands), (body,)
        case "case":
            scrutinee = locate(tree["scrutinee"], scope)
            left_type, right_type = scrutinee.type.parts_as("sum")
            if scrutinee.type.sole_owner is None:
                raise Unsupported("a case on a sum that several processes share: Choret's `if` has one guard")
            left = locate(tree["left"], {**scope, tree["left_name"]: left_type})
            right = locate(tree["right"], {**scope, tree["right_name"]: right_type})
            return left.type, (scrutinee, left, right)
        case "com":
            sent, received = (transformed(tree["transformer"], tree[end]) for end in ("from", "to"))
            return compound("arrow", sent, received), ()
        case "select":
            body = locate(tree["body"], scope)
            return body.type, (body,)
    raise Unsupported(f"a term of the form `{form}`")
