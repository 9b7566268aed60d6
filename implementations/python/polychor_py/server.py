"""The loop over standard input and output."""

import gc
import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

from .operations import answer

_RECURSION_LIMIT = 5_000_000
# Calls between Python functions use no C stack. JSON does, and only the serving thread reads and writes it.
_SERVER_STACK = 1 << 30
_PROCESS_STACK = 64 << 20
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


def main() -> None:
    sys.setrecursionlimit(_RECURSION_LIMIT)
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    threading.stack_size(_SERVER_STACK)
    with ThreadPoolExecutor(max_workers=1) as executor:
        executor.submit(_serve).result()


def _serve() -> None:
    threading.stack_size(_PROCESS_STACK)
    encoder = json.JSONEncoder(separators=(",", ":"), check_circular=False)
    for line in sys.stdin.buffer:
        if not line.isspace():
            print(encoder.encode(answer(json.loads(line))), flush=True)
