"""Prints how soon `polychor fuzz --without REPAIR` finds a counterexample, and how small it gets, as Markdown."""

import argparse
import json
import re
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

ERRATA = Path(__file__).resolve().parent.parent / "docs" / "errata.md"
# P2 only lets more programs project, which no theorem promises. H4 has no switch of its own.
GUARDS_NO_THEOREM = {"P2", "H4"}


@dataclass
class Found:
    seconds: float
    programs: int
    size: int
    theorem: str


def search(binary: str, repair: str, seed: int) -> Found:
    with tempfile.TemporaryDirectory() as out:
        flags = ["--without", repair, "--seed", str(seed), "--time", "120", "--jobs", "1", "--fail-fast", "--out", out]
        started = time.perf_counter()
        ran = subprocess.run([binary, "fuzz", "--json", *flags], capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - started
    findings = json.loads(ran.stdout)["findings"]
    if not findings:
        raise SystemExit(f"no counterexample without {repair} from seed {seed}")
    smallest = min(findings, key=lambda finding: finding["size"])
    return Found(seconds, smallest["first"] + 1, smallest["size"], smallest["theorem"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", default="target/release/polychor")
    binary = parser.parse_args().binary
    print("| Without | Seconds | Programs | Nodes | Theorem most often |\n|---|--:|--:|--:|---|")
    for repair in re.findall(r"^### ([TSPNH]\d+)\.", ERRATA.read_text(encoding="utf-8"), re.MULTILINE):
        if repair in GUARDS_NO_THEOREM:
            continue
        runs = [search(binary, repair, seed) for seed in range(1, 11)]
        seconds = statistics.median(run.seconds for run in runs)
        programs = statistics.median(run.programs for run in runs)
        size = statistics.median(run.size for run in runs)
        theorem = Counter(run.theorem for run in runs).most_common(1)[0][0]
        print(f"| {repair} | {seconds:.2f} | {programs:.0f} | {size:g} | {theorem} |", flush=True)


if __name__ == "__main__":
    main()
