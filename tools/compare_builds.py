#!/usr/bin/env python3
"""Checks that two builds of polychor draw the same questions and give the same answers, in all three readings.

    python3 tools/compare_builds.py OLD_BINARY NEW_BINARY

Use it on a change that should alter no behaviour. The corpus is the old build's. Exits with 1 if anything differs.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

READINGS = ["preprint", "journal", "repaired"]
OPERATIONS = ["type", "evaluate", "project", "simulate"]
# The theorems and the draws of `diff` cost far more than an answer, so only one program in so many gets them.
THEOREMS_AMONG = 20
DRAWS_AMONG = 100
MOST_STATES = 500


def lines(command: list[str], requests: list[str] | None = None, *, check: bool = True) -> list[str]:
    given = "".join(f"{request}\n" for request in requests or [])
    ran = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=check)
    return ran.stdout.split("\n")[:-1]


def programs(binary: str, reading: str, count: int) -> list[str]:
    printed = lines([binary, "gen", "--json", "--reading", reading, "--seed", "1", "--count", str(count)])
    return [json.loads(line)["program"] for line in printed]


def draws(binary: str, reading: str, count: int) -> list[str]:
    """The requests that `diff` sends."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder) / "requests"
        adapter = ["sh", "-c", 'tee -a "$1" | "$0" serve', binary, str(log)]
        flags = ["--reading", reading, "--seed", "1", "--count", str(count), "--jobs", "1", "--out", folder]
        lines([binary, "diff", *flags, "--", *adapter])
        return log.read_text(encoding="utf-8").split("\n")


def about_corpus(binary: str, reading: str) -> list[str]:
    exported = json.loads(lines([binary, "export", "--trees", "--reading", reading])[0])
    return [json.dumps(case["request"]) for case in exported["cases"]]


def about_programs(texts: list[str]) -> list[str]:
    return [
        json.dumps({"id": index, "operation": operation, "program": {"text": text}, "fuel": 2000})
        for index, text in enumerate(texts)
        for operation in OPERATIONS
    ]


def verdicts(binary: str, reading: str, files: list[str]) -> list[str]:
    command = [binary, "theorems", "--json", "--reading", reading, "--max-states", str(MOST_STATES), *files]
    # A theorem that is violated or inconclusive sets the exit status.
    return lines(command, check=False)


def saved(texts: list[str], folder: str) -> list[str]:
    paths = [Path(folder) / f"{index}.pchor" for index in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    return [str(path) for path in paths]


def are_same(what: str, old: list[str], new: list[str]) -> bool:
    differing = [pair for pair in zip(old, new, strict=False) if pair[0] != pair[1]]
    print(f"{what}: {len(old)} against {len(new)}, of which {len(differing)} differ", flush=True)
    for before, after in differing[:3]:
        print(f"  - {before[:300]}\n  + {after[:300]}")
    return bool(old) and old == new


def compare(binaries: list[str], reading: str, count: int) -> bool:
    with ThreadPoolExecutor() as pool, tempfile.TemporaryDirectory() as folder:

        def answers(requests: list[str]) -> list[list[str]]:
            return list(pool.map(lambda binary: lines([binary, "serve", "--reading", reading], requests), binaries))

        generated = list(pool.map(lambda binary: programs(binary, reading, count), binaries))
        drawn = pool.map(lambda binary: draws(binary, reading, max(count // DRAWS_AMONG, 1)), binaries)
        files = saved(generated[0][::THEOREMS_AMONG], folder)
        results = [
            are_same(f"{reading}, generated programs", *generated),
            are_same(f"{reading}, requests of diff", *drawn),
            are_same(f"{reading}, answers to the corpus", *answers(about_corpus(binaries[0], reading))),
            are_same(f"{reading}, answers about the programs", *answers(about_programs(generated[0]))),
            are_same(f"{reading}, theorems", *pool.map(lambda binary: verdicts(binary, reading, files), binaries)),
        ]
    return all(results)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binaries", nargs=2, metavar="BINARY")
    parser.add_argument("--count", type=int, default=20_000, help="programs in each reading (default: %(default)s)")
    options = parser.parse_args()
    results = [compare(options.binaries, reading, options.count) for reading in READINGS]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
