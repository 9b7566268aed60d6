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
CPU_SECONDS_CAP = 300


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


def else_ifs(n: int) -> str:
    return "".join(f"if false@A then select A B L{i} {i}@B else\n" for i in range(n)) + "select A B Last 0@B"


def ring(processes: int) -> str:
    return chain(processes, processes)


def long_run(calls: int) -> str:
    """Definitions that each call the one before twice, so a short program runs for long."""
    header = "forall A::Proc. forall B::Proc. Int@A -{B}-> Int@A = Fun A::Proc. Fun B::Proc. fun x: Int@A."
    doubling = (f"def f{i + 1}: {header} f{i} [A] [B] (f{i} [A] [B] x);\n" for i in range(calls.bit_length()))
    main = "1@Alice"
    for bit in (i for i in range(calls.bit_length()) if calls >> i & 1):
        main = f"f{bit} [Alice] [Bob] ({main})"
    return f"def f0: {header} {COM} B A ({COM} A B x);\n{''.join(doubling)}{main}"


def helpers(n: int) -> str:
    header = "Fun A::Proc. Fun B::Proc. fun x: Int@A."
    each = (f"let h{i + 1} = {header} h{i} [A] [B] x in\n" for i in range(n))
    return f"let h0 = {header} {COM} A B x in\n{''.join(each)}h{n} [Alice] [Bob] 1@Alice"


EVERY_COMMAND = ["check", "run", "project", "simulate"]
SHAPES: list[tuple[str, Callable[[int], str], int, list[str]]] = [
    ("chain of lets and communications", chain, 1_000, [*EVERY_COMMAND, "simulate --explore"]),
    ("wide pairs of communications", wide_pairs, 1_000, EVERY_COMMAND),
    ("processes, in a chain of 1,000", lambda processes: chain(1_000, processes), 10, EVERY_COMMAND),
    ("processes, each sending to the next", ring, 150, ["check", "run"]),
    ("processes, each sending to the next", ring, 1_500, ["check"]),
    ("`else if` with selections", else_ifs, 400, EVERY_COMMAND),
    ("`else if` with selections", else_ifs, 4_000, ["project"]),
    ("round trips in one run", long_run, 400, ["simulate", "simulate --explore"]),
    ("polymorphic helpers, each calling the last", helpers, 3, ["simulate", "simulate --explore"]),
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
    for name, build, n, commands in SHAPES:
        files = [work / "small.pchor", work / "large.pchor"]
        for file, size in zip(files, (n, 10 * n), strict=True):
            file.write_text(build(size))
        for command in commands:
            small, large = (measure([binary, *command.split(), "--json", str(file)], repeats=5) for file in files)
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
        words = verdict.get("message") or next(iter(verdict["limits"].values()))
        result = f"names `{words.split()[-1]}`"
        print(
            f"| {name} | `{command}` | {verdict['status']}, {result} | {run.seconds:.2f} s | {run.megabytes:.0f} MB |"
        )


def requests(files: list[Path], by_program: bool) -> str:
    """Four operations on each program: either together, as the runner asks them, or one operation after another."""
    hello = {"id": 0, "operation": "hello", "protocol": 1}
    texts, operations = [file.read_text() for file in files], ["type", "evaluate", "project", "simulate"]
    asked = [(text, operation) for text in texts for operation in operations]
    asked.sort(key=lambda pair: 0 if by_program else operations.index(pair[1]))
    lines = [
        {"id": i + 1, "operation": op, "program": {"text": text}, "fuel": 2000} for i, (text, op) in enumerate(asked)
    ]
    return "".join(json.dumps(line) + "\n" for line in [hello, *lines])


def generated(binary: str, work: Path, size: int, count: int) -> list[Path]:
    folder = work / str(size)
    measure([binary, "gen", "--seed", "1", "--size", str(size), "--count", str(count), "--out", str(folder)], repeats=1)
    return sorted(folder.iterdir())


def side_by_side(commands: list[list[str]], stdin: str = os.devnull) -> list[Measured]:
    """The commands take turns, so that a slow spell of the machine falls on all of them."""
    rounds = [[measure(command, 1, stdin) for command in commands] for _ in range(7)]
    return [min(runs, key=lambda run: run.seconds) for runs in zip(*rounds, strict=True)]


def rates(runs: list[Measured], count: int) -> str:
    if any(len(run.output.splitlines()) < count for run in runs):
        raise SystemExit("not everything was answered")
    others = (f"; {run.seconds / runs[0].seconds:.2f}× the baseline's {count / run.seconds:,.0f}" for run in runs[1:])
    return f"{count / runs[0].seconds:,.0f} a second{''.join(others)}"


def speed(binaries: list[str], work: Path) -> None:
    """The last of the binaries generates the programs, since an earlier release may not accept a later one's."""
    files = generated(binaries[-1], work, 50, 5_000)
    theorems = ["theorems", "--json", "--max-steps", "250", "--max-states", "3000", *map(str, files)]
    runs = side_by_side([[binary, *theorems] for binary in binaries])
    print(f"- `theorems` on {len(files):,} programs of 50 nodes, one core: {rates(runs, len(files))}")

    files, asked = generated(binaries[-1], work, 30, 3_000), work / "requests"
    for by_program, order in ((False, "by operation"), (True, "by program")):
        asked.write_text(requests(files, by_program))
        runs = side_by_side([[binary, "serve"] for binary in binaries], str(asked))
        print(f"- `serve` on {4 * len(files):,} requests, {order}: {rates(runs, 4 * len(files))}")
    python = measure([sys.executable, str(REPOSITORY / "implementations/python/adapter.py")], 1, str(asked))
    print(f"- Python on the same: {rates([python], 4 * len(files))}")


def throughput(binary: str, work: Path) -> None:
    fuzz = [binary, "fuzz", "--out", str(work), "--count", "30000", "--jobs"]
    one, two = (measure([*fuzz, jobs], repeats=2) for jobs in ("1", "2"))
    print(f"- `fuzz` on 30,000 programs: {one.seconds:.1f} s on one core, {two.seconds:.1f} s on two,", end=" ")
    print(f"{one.seconds / two.seconds:.2f}×, {two.megabytes:.0f} MB")

    for sizes in (["--count", "200000"], ["--count", "10000", "--size", "60..300"]):
        peak = measure([binary, "fuzz", "--out", str(work), "--jobs", "1", *sizes], repeats=1).megabytes
        print(f"- `fuzz {' '.join(sizes)}` on one core: {peak:.0f} MB")

    corpus = measure([binary, "conform", "--json", "--", binary, "serve"])
    print(f"- the corpus through `serve`: {json.loads(corpus.output)['passed']:,} cases in {corpus.seconds:.2f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", default="target/release/polychor")
    parser.add_argument("--baseline", action="append", default=[], help="another build, to compare speed with")
    parser.add_argument("--only", choices=["speed", "throughput", "scaling", "hostile"])
    options = parser.parse_args()
    parts: dict[str, Callable[[str, Path], None]] = {
        "speed": lambda binary, work: speed([binary, *options.baseline], work),
        "throughput": throughput,
        "scaling": scaling,
        "hostile": hostile,
    }
    for name, part in parts.items():
        if options.only in (None, name):
            with tempfile.TemporaryDirectory() as work:
                print(f"\n## {name}\n")
                part(options.binary, Path(work))


if __name__ == "__main__":
    main()
