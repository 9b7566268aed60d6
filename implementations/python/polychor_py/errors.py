"""The ways in which a question can have no ordinary answer."""

from typing import Literal

Stage = Literal["parse", "kind", "type", "project"]


class Rejected(Exception):
    def __init__(self, stage: Stage, message: str) -> None:
        super().__init__(message)
        self.stage = stage


class Stuck(Exception):
    """No rule applies, or no partner will ever come."""


class OutOfFuel(Exception):
    """A run took more steps than it was allowed."""
