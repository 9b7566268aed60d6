"""Where the threads of a network meet.

A count of the running threads detects deadlock exactly: when it reaches zero, nobody is left to release those who wait.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from threading import Lock
from typing import Literal

from .errors import Stuck
from .machine import Message
from .nodes import BOT, Node


@dataclass
class Request:
    """A send or a receive gives up a value. A choice has one label, and an offer has several."""

    process: Node
    action: Literal["send", "recv", "choose", "offer"]
    partner: Node
    value: Node = BOT
    labels: Collection[str] = ()
    match: "Request | None" = None
    gate: Lock = field(default_factory=Lock)


class Rendezvous:
    def __init__(self, threads: int) -> None:
        self.messages: list[Message] = []
        self._lock = Lock()
        self._running = threads
        self._waiting: dict[Node, Request] = {}

    def meet(self, request: Request) -> Request:
        """Blocks until the partner makes the matching request, and gives that."""
        with self._lock:
            other = self._waiting.get(request.partner)
            if other is not None and (message := _message(request, other) or _message(other, request)):
                self.messages.append(message)
                del self._waiting[request.partner]
                # Counted here and not when it wakes, or the network could look idle in between.
                self._running += 1
                other.match = request
                other.gate.release()
                return other
            request.gate.acquire()
            self._waiting[request.process] = request
            self._stop_running()
        request.gate.acquire()
        if request.match is None:
            raise Stuck
        return request.match

    def leave(self) -> None:
        with self._lock:
            self._stop_running()

    def _stop_running(self) -> None:
        self._running -= 1
        if self._running == 0:
            self._running = len(self._waiting)
            while self._waiting:
                self._waiting.popitem()[1].gate.release()


def _message(active: Request, passive: Request) -> Message | None:
    if active.partner is passive.process and passive.partner is active.process:
        if (active.action, passive.action) == ("send", "recv"):
            return Message(active.process, passive.process)
        if (active.action, passive.action) == ("choose", "offer"):
            (label,) = active.labels
            if label in passive.labels:
                return Message(active.process, passive.process, label)
    return None
