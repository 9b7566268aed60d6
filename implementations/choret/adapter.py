"""Answers polychor's `simulate` with Choret. docs/peers.md has the fragment and the results."""

import argparse
import json
import sys
from contextlib import closing
from pathlib import Path

from fragment import Tree, Unsupported
from racket_driver import DriverError, RacketDriver
from translation import translate

FEATURES = ["pairs", "sums", "selection", "sent-functions", "self-communication", "shadowing"]
STATUS_OF_UNFINISHED_RUN = {"hung": "deadlock", "crashed": "stuck", "timed-out": "out-of-fuel"}


def describe(driver: RacketDriver) -> Tree:
    return {
        "protocol": 1,
        "name": "choret",
        "version": f"on Racket {driver.racket_version}",
        "reading": "repaired",
        "operations": ["simulate"],
        "features": FEATURES,
        "projection": "observational",
        "types": True,
    }


def simulate(driver: RacketDriver, program: Tree, inputs: list[Tree]) -> Tree:
    try:
        outcome = driver.run(translate(program, inputs))
    except Unsupported as reason:
        return {"status": "unsupported", "message": str(reason)}
    if outcome["ending"] == "rejected":
        return {"status": "error", "stage": "project", "message": outcome["detail"]}
    names = program["processes"]
    messages = [
        {"from": names[sender], "to": names[receiver], "label": label or None}
        for sender, receiver, label, _ in outcome["messages"]
    ]
    if outcome["ending"] != "finished":
        status = STATUS_OF_UNFINISHED_RUN[outcome["ending"]]
        return {"status": status, "messages": messages, "message": outcome["detail"]}
    results = dict(outcome["results"])
    network = [{"name": name, "definitions": [], "program": results[number]} for number, name in enumerate(names)]
    payloads = [payload or None for *_, payload in outcome["messages"]]
    return {"status": "ok", "network": network, "messages": messages, "payloads": payloads}


def answer(driver: RacketDriver, request: Tree) -> Tree:
    match request["operation"]:
        case "hello":
            return {"status": "ok", "implementation": describe(driver)}
        case "simulate":
            return simulate(driver, request["program"]["tree"], [each["tree"] for each in request.get("inputs", [])])
    return {"status": "unsupported"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--choret", type=Path, metavar="PATH", help="a checkout [default: the installed collection]")
    parser.add_argument("--racket", default="racket", metavar="COMMAND", help="the Racket executable")
    parser.add_argument("--timeout", type=float, default=5, metavar="SECONDS", help="for each program [default: 5]")
    options = parser.parse_args()
    try:
        with closing(RacketDriver(options.racket, options.choret, options.timeout)) as driver:
            for line in sys.stdin.buffer:
                request = json.loads(line)
                print(json.dumps({"id": request["id"], **answer(driver, request)}), flush=True)
    except DriverError as error:
        sys.exit(f"adapter.py: {error}")


if __name__ == "__main__":
    main()
