"""Measures the figures of docs/performance.md and docs/limits.md, and prints them as Markdown. Linux only."""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
COM = "com[fun X::Proc. Int@X]"
MEMORY_CAP = 4 << 30
CPU_SECONDS_CAP = 120


@dataclass
class Measured:
    seconds: float
    megabytes: float
    output: str


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS_CAP, CPU_SECONDS_CAP))


def measure(command: list[str], repeats: int = 3, stdin: str = os.devnull) -> Measured:
    """The quickest of some runs. GNU time reads the peak memory, which a child of Python would inherit."""
    runs = []
    for _ in range(repeats):
        with tempfile.NamedTemporaryFile("r") as peak, open(stdin, "rb") as source:
            timed = ["time", "--quiet", "--format=%M", f"--output={peak.name}", *command]
            started = time.perf_counter()
            ran = subprocess.run(timed, stdin=source, capture_output=True, preexec_fn=cap, check=False)
            seconds = time.perf_counter() - started
            if ran.returncode > 1:
                raise SystemExit(f"{command[:3]} broke down with status {ran.returncode}: {ran.stderr[-500:]!r}")
            runs.append(Measured(seconds, int(peak.read()) / 1024, ran.stdout.decode()))
    return min(runs, key=lambda run: run.seconds)


def chain(n: int, processes: int = 2) -> str:
    sends = (f"let x{i + 1} = {COM} P{i % processes} P{(i + 1) % processes} x{i} in\n" for i in range(n))
    return f"let x0 = 1@P0 in\n{''.join(sends)}x{n}"


def wide_pairs(n: int) -> str:
    return f"({COM} A B 1@A,\n" * n + "0@B" + ")" * n


SHAPES: list[tuple[str, Callable[[int], str], int]] = [
    ("chain of lets and communications", chain, 1_000),
    ("wide pairs of communications", wide_pairs, 1_000),
    ("processes, in a chain of 1,000", lambda processes: chain(1_000, processes), 10),
]

GROWING = "def f: forall X::Proc. Int@X = Fun X::Proc. let y = f [X] in y; f [A]"
DOUBLING_VALUE = "let f = fun n: Int@A. n in " + "let f = fun n: Int@A. f (f n) in " * 60 + "f"
HOSTILE = [
    ("a million nested brackets", "check", "(" * 1_000_000 + "1@A" + ")" * 1_000_000),
    ("40 nested process abstractions", "project", "".join(f"Fun X{i}::Proc. " for i in range(40)) + "1@A"),
    ("a type that doubles 60 times", "check", "fun x: " + "(fun T::*. T * T) (" * 60 + "Int@A" + ")" * 60 + ". x"),
    ("a value that doubles 60 times", "run", DOUBLING_VALUE),
    ("a value that doubles 60 times", "simulate", DOUBLING_VALUE),
    ("a value that doubles 60 times", "theorems", DOUBLING_VALUE),
    ("a loop that grows", "run", GROWING),
    ("a loop that grows", "simulate", GROWING),
    ("a loop that grows", "simulate --explore", GROWING),
    ("a loop that grows", "theorems", GROWING),
]


def scaling(binary: str, work: Path) -> None:
    print("| Program | Command | Small | Ten times larger | Time | Memory |\n|---|---|--:|--:|--:|--:|")
    for name, build, n in SHAPES:
        files = [work / "small.pchor", work / "large.pchor"]
        for file, size in zip(files, (n, 10 * n), strict=True):
            file.write_text(build(size))
        for command in ("check", "run", "project", "simulate"):
            small, large = (measure([binary, command, "--json", str(file)], repeats=5) for file in files)
            if json.loads(large.output)["status"] != "ok":
                raise SystemExit(large.output)
            cells = " | ".join(f"{run.seconds * 1000:.0f} ms, {run.megabytes:.0f} MB" for run in (small, large))
            ratios = f"{large.seconds / small.seconds:.1f}× | {large.megabytes / small.megabytes:.1f}×"
            print(f"| {name}, {n:,} | `{command}` | {cells} | {ratios} |")


def hostile(binary: str, work: Path) -> None:
    print("| Input | Command | Result | Time | Memory |\n|---|---|---|--:|--:|")
    for name, command, source in HOSTILE:
        (work / "hostile.pchor").write_text(source)
        run = measure([binary, *command.split(), "--json", str(work / "hostile.pchor")], repeats=1)
        verdict = json.loads(run.output)
        result = f"names `{verdict['message'].split()[-1]}`" if "message" in verdict else "inconclusive"
        print(
            f"| {name} | `{command}` | {verdict['status']}, {result} | {run.seconds:.2f} s | {run.megabytes:.0f} MB |"
        )


def requests(files: list[Path], operations: list[str]) -> str:
    hello = {"id": 0, "operation": "hello", "protocol": 1}
    asked = [(file.read_text(), operation) for file in files for operation in operations]
    lines = [
        {"id": i + 1, "operation": op, "program": {"text": text}, "fuel": 2000} for i, (text, op) in enumerate(asked)
    ]
    return "".join(json.dumps(line) + "\n" for line in [hello, *lines])


def throughput(binary: str, work: Path) -> None:
    measure([binary, "gen", "--seed", "1", "--size", "50", "--count", "5000", "--out", str(work / "50")], repeats=1)
    files = sorted((work / "50").iterdir())
    theorems = measure([binary, "theorems", "--json", "--max-steps", "250", "--max-states", "3000", *map(str, files)])
    print(
        f"- `theorems` on {len(files):,} programs of 50 nodes, one core: {len(files) / theorems.seconds:,.0f} a second"
    )

    (work / "requests").write_text(requests(files[:500], ["type", "evaluate", "project", "simulate"]))
    ours = measure([binary, "serve"], stdin=str(work / "requests"))
    python = measure([sys.executable, str(REPOSITORY / "examples/python/adapter.py")], 1, str(work / "requests"))
    if not len(ours.output.splitlines()) == len(python.output.splitlines()) == 2001:
        raise SystemExit("an implementation did not answer every request")
    ratio = python.seconds / ours.seconds
    print(f"- 2,000 requests: `serve` {ours.seconds:.2f} s, Python {python.seconds:.2f} s, {ratio:.1f}×")

    fuzz = [binary, "fuzz", "--out", str(work), "--count", "30000", "--jobs"]
    one, two = (measure([*fuzz, jobs], repeats=2) for jobs in ("1", "2"))
    print(f"- `fuzz` on 30,000 programs: {one.seconds:.1f} s on one core, {two.seconds:.1f} s on two,", end=" ")
    print(f"{one.seconds / two.seconds:.2f}×, {two.megabytes:.0f} MB")

    corpus = measure([binary, "conform", "--json", "--", binary, "serve"])
    print(f"- the corpus through `serve`: {json.loads(corpus.output)['passed']:,} cases in {corpus.seconds:.2f} s")


def main() -> None:
    parts = {"throughput": throughput, "scaling": scaling, "hostile": hostile}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", default="target/release/polychor")
    parser.add_argument("--only", choices=parts)
    options = parser.parse_args()
    for name, part in parts.items():
        if options.only in (None, name):
            with tempfile.TemporaryDirectory() as work:
                print(f"\n## {name}\n")
                part(options.binary, Path(work))


if __name__ == "__main__":
    main()
