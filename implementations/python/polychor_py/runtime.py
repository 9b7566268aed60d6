"""Whole runs of a network: each process is an environment machine on a thread of its own."""

from threading import Thread

from .errors import Stuck
from .local_types import View
from .machine import Environment, Fuel, Message, Value, enter, reflect, resolve
from .nodes import BOT, BOT_TYPE, LocalProgram, Network, Node, swap
from .rendezvous import Rendezvous, Request


def run_network(network: Network, limit: int) -> tuple[dict[Node, Node] | None, list[Message]]:
    """Each process's value, or None if the network cannot go on; and the messages."""
    rendezvous, fuel = Rendezvous(len(network)), Fuel(limit)
    processes = [_Process(name, local, rendezvous, fuel) for name, local in network.items()]
    threads = [Thread(target=process.main, daemon=True) for process in processes]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    for process in processes:
        if process.failure is not None:
            raise process.failure
    values = {process.name: process.result for process in processes if process.result is not None}
    return (values if len(values) == len(network) else None), rendezvous.messages


class _Process:
    def __init__(self, name: Node, local: LocalProgram, rendezvous: Rendezvous, fuel: Fuel) -> None:
        self.name = name
        self.local = local
        self.rendezvous = rendezvous
        self.fuel = fuel
        self.view = View(name)
        self.result: Node | None = None
        self.failure: Exception | None = None

    def main(self) -> None:
        try:
            self.result = self.run(self.local.main, {}).read_back()
        except Stuck:
            self.result = None
        except Exception as failure:
            self.failure = failure
        finally:
            self.rendezvous.leave()

    def run(self, term: Node, environment: Environment) -> Value:
        while True:
            parts = term.parts
            match term.form:
                case "var":
                    return environment.get(term) or Value(term, {})
                case "app":
                    function = self.run(parts[0], environment)
                    if function.form == "bot":
                        term = parts[1]
                    elif function.form == "fun":
                        term, environment = enter(function.term, function.environment, self.run(parts[1], environment))
                    else:
                        return self.communicate(function, self.run(parts[1], environment))
                case "type-app":
                    function, argument = self.run(parts[0], environment), resolve(parts[1], environment)
                    if function.form == "type-fun":
                        normal = Value(self.view.normalise(argument), {})
                        term, environment = enter(function.term, function.environment, normal)
                    else:
                        _proceed_if(function.form == "bot" and argument is BOT_TYPE)
                        term = BOT
                case "ami":
                    inside = self.view.is_in(self.view.normalise(resolve(parts[0], environment)))
                    _proceed_if(isinstance(inside, bool))
                    term = parts[1 if inside else 2]
                case "def":
                    _proceed_if(term.label in self.local.definitions)
                    term, environment = self.local.definitions[term.label], {}
                case "case":
                    injection = self.run(parts[0], environment)
                    _proceed_if(injection.form in ("inl", "inr"))
                    branch = parts[1 if injection.form == "inl" else 2]
                    term, environment = enter(branch, environment, injection.contents[0])
                case "choose":
                    partner = _partner(parts[0], environment)
                    self.rendezvous.meet(Request(self.name, "choose", partner, labels=(term.label,)))
                    term = parts[1]
                case "offer":
                    partner = _partner(parts[0], environment)
                    options = {option.label: option.parts[0] for option in parts[1:]}
                    (label,) = self.rendezvous.meet(Request(self.name, "offer", partner, labels=options)).labels
                    term = options[label]
                    continue  # The two ends take one step, and the chooser pays for it.
                case "fst" | "snd":
                    pair = self.run(parts[0], environment)
                    _proceed_if(pair.form == "pair")
                    self.fuel.burn()
                    return pair.contents[term.form == "snd"]
                case "pair":
                    left, right = self.run(parts[0], environment), self.run(parts[1], environment)
                    if not left.form == right.form == "bot":
                        return Value(term, environment, (left, right))
                    term = BOT
                case "inl" | "inr":
                    return Value(term, environment, (self.run(parts[1], environment),))
                case _:
                    return Value(term, environment)
            self.fuel.burn()

    def communicate(self, function: Value, argument: Value) -> Value:
        _proceed_if(function.form in ("send", "recv", "sub"))
        ends = [_partner(end, function.environment) for end in function.term.parts]
        value = argument.read_back()
        if function.form != "sub":
            request = Request(self.name, "send" if function.form == "send" else "recv", ends[0], value)
            value = self.rendezvous.meet(request).value
            ends.append(self.name)
        if function.form != "recv":
            self.fuel.burn()
        return reflect(swap(value, *ends))


def _partner(written: Node, environment: Environment) -> Node:
    partner = resolve(written, environment)
    _proceed_if(partner.form == "process")
    return partner


def _proceed_if(rule_applies: bool) -> None:
    if not rule_applies:
        raise Stuck
