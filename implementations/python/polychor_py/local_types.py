"""Local types as one process sees them: normal forms, who is in them, and equality by cases."""

from __future__ import annotations

from math import inf

from .nodes import Node, closed, fresh, instantiate, make, opened


class View:
    """A process, and what is supposed about its being in stuck types."""

    def __init__(
        self, process: Node, suppositions: tuple[tuple[Node, bool], ...] = (), comparing: dict[Node, int] | None = None
    ) -> None:
        self.process = process
        self._suppositions = suppositions
        self._comparing = comparing or {}  # For each supposition being compared, the size of the other type.
        self._normal: dict[Node, Node] = {}

    def supposing(self, stuck: Node, inside: bool) -> View:
        return View(self.process, ((stuck, inside), *self._suppositions), self._comparing)

    def normalise(self, node: Node) -> Node:
        if not node.parts:
            return node
        result = self._normal.get(node)
        if result is None:
            result = self._normalise(node)
            self._normal[node] = self._normal[result] = result
        return result

    def _normalise(self, node: Node) -> Node:
        parts = node.parts
        match node.form:
            case "apply":
                function = self.normalise(parts[0])
                if function.form == "lambda":
                    # Local types have no kinds, so an argument that is dropped need not have a normal form.
                    return self.normalise(instantiate(function, parts[1]))
                return make("apply", (function, self.normalise(parts[1])))
            case "forall" | "lambda":
                variable, body = opened(node)
                body = self.normalise(body)
                if node.form == "lambda" and body.form == "apply":
                    function, argument = body.parts
                    if argument is variable and variable not in function.free:
                        return function
                return closed(node.form, variable, (body,))
            case "ami-type":
                # Suppositions play no part here, since no redex is contracted after one.
                inside = View(self.process).is_in(self.normalise(parts[0]))
                if isinstance(inside, bool):
                    return self.normalise(parts[1 if inside else 2])
        return node.with_parts([self.normalise(part) for part in parts])

    def is_in(self, normal: Node) -> bool | Node:
        """Whether the process is in a normal type, or else the first stuck type on which that turns."""
        match normal.form:
            case "process":
                return normal is self.process
            case "bot-type":
                return False
            case "sum" | "product":
                left, right = self.is_in(normal.parts[0]), self.is_in(normal.parts[1])
                return right if left is False or right is True else left
            case "ami-type":
                test = self.is_in(normal.parts[0])
                return self.is_in(normal.parts[1 if test else 2]) if isinstance(test, bool) else test
            case "type-var" | "apply" | "lambda":
                return self._supposed(normal)
        return True

    def _supposed(self, stuck: Node) -> bool | Node:
        for supposed, inside in self._suppositions:
            if supposed is stuck:
                return inside
            if (supposed.parts or stuck.parts) and stuck.size < self._comparing.get(supposed, inf):
                # In its own look-up a supposition is compared only with smaller types, or that could go round for ever.
                others = View(self.process, self._suppositions, self._comparing | {supposed: stuck.size})
                if others.equivalent(supposed, stuck):
                    return inside
        return stuck

    def equivalent(self, left: Node, right: Node) -> bool:
        if left is right:
            return True
        left, right = self.normalise(left), self.normalise(right)
        if left is right:
            return True
        for side in (left, right):
            if side.form == "ami-type":
                stuck = self.is_in(side.parts[0])
                if isinstance(stuck, Node):
                    return all(self.supposing(stuck, inside).equivalent(left, right) for inside in (True, False))
                branch = side.parts[1 if stuck else 2]
                return self.equivalent(branch, right) if side is left else self.equivalent(left, branch)
        for function, other in ((left, right), (right, left)):
            if function.form == "lambda" and other.form in ("type-var", "apply"):
                # An `ami` in the body can hide an η redex until its cases are taken (N5).
                variable = fresh("type-var", "X")
                return self.equivalent(make("apply", (left, variable)), make("apply", (right, variable)))
        if left.form != right.form or not left.parts:
            return False
        if left.bound is not None:
            variable = fresh("type-var", "X")
            return self.equivalent(instantiate(left, variable), instantiate(right, variable))
        return all(self.equivalent(mine, theirs) for mine, theirs in zip(left.parts, right.parts, strict=True))
