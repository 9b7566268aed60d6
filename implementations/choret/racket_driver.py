"""Finds the user's Choret, and talks to the Racket process that has loaded it."""

import json
import subprocess
from pathlib import Path

from fragment import Tree

DRIVER = Path(__file__).with_name("driver.rkt")


class DriverError(Exception):
    """Racket or Choret is missing, or the driver died."""


def main_module(folder: Path) -> Path:
    """Accepts a checkout, its package folder or its collection folder."""
    for collection in (folder, folder / "choret", folder / "choret" / "choret"):
        if (collection / "main.rkt").is_file() and (collection / "threads-network.rkt").is_file():
            return (collection / "main.rkt").resolve()
    raise DriverError(f"{folder} holds no Choret: expected choret/choret/main.rkt in it")


class RacketDriver:
    def __init__(self, racket: str, choret: Path | None, seconds: float) -> None:
        command = [racket, str(DRIVER), str(seconds), *([str(main_module(choret))] if choret else [])]
        try:
            self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        except OSError as error:
            raise DriverError(f"cannot start `{racket}`; install Racket or give --racket: {error}") from error
        greeting = self.receive()
        if "failure" in greeting:
            reason = greeting["failure"].splitlines()[0]
            raise DriverError(f"cannot load Choret; install it or give --choret PATH ({reason})")
        self.racket_version: str = greeting["racket"]

    def receive(self) -> Tree:
        assert self.process.stdout is not None
        line = self.process.stdout.readline()
        if not line:
            raise DriverError("the Racket driver ended without a reply")
        reply: Tree = json.loads(line)
        return reply

    def run(self, source: str) -> Tree:
        print(json.dumps(source), file=self.process.stdin, flush=True)
        return self.receive()

    def close(self) -> None:
        self.process.communicate()
