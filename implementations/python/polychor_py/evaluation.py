"""Whole runs of a well-typed choreography, on an environment machine."""

from .machine import Environment, Fuel, Message, Value, enter, reflect, resolve
from .nodes import Node, Program, swap
from .normal import normalise


def evaluate(program: Program, fuel: int) -> tuple[Node, list[Message]]:
    machine = _Machine(program, Fuel(fuel))
    return machine.run(program.main, {}).read_back(), machine.messages


class _Machine:
    def __init__(self, program: Program, fuel: Fuel) -> None:
        self.definitions = {definition.name: definition.body for definition in program.definitions}
        self.fuel = fuel
        self.messages: list[Message] = []

    def run(self, term: Node, environment: Environment) -> Value:
        while True:
            parts = term.parts
            match term.form:
                case "var":
                    return environment[term]
                case "app":
                    function, argument = self.run(parts[0], environment), self.run(parts[1], environment)
                    if function.form == "com":
                        self.fuel.burn()
                        _, sender, receiver = function.read_back().parts
                        self._record(sender, receiver, None)
                        return reflect(swap(argument.read_back(), sender, receiver))
                    term, environment = enter(function.term, function.environment, argument)
                case "type-app":
                    function = self.run(parts[0], environment)
                    argument = Value(normalise(resolve(parts[1], environment)), {})
                    term, environment = enter(function.term, function.environment, argument)
                case "def":
                    term, environment = self.definitions[term.label], {}
                case "case":
                    injection = self.run(parts[0], environment)
                    branch = parts[1 if injection.form == "inl" else 2]
                    term, environment = enter(branch, environment, injection.contents[0])
                case "select":
                    self._record(resolve(parts[0], environment), resolve(parts[1], environment), term.label)
                    term = parts[2]
                case "fst" | "snd":
                    pair = self.run(parts[0], environment)
                    self.fuel.burn()
                    return pair.contents[term.form == "snd"]
                case "pair":
                    return Value(term, environment, (self.run(parts[0], environment), self.run(parts[1], environment)))
                case "inl" | "inr":
                    return Value(term, environment, (self.run(parts[1], environment),))
                case _:
                    return Value(term, environment)
            self.fuel.burn()

    def _record(self, sender: Node, receiver: Node, label: str | None) -> None:
        if sender is not receiver:
            self.messages.append(Message(sender, receiver, label))
