#!/usr/bin/env python3
"""Plants each bug of examples/planted-bugs in a copy of examples/python, and reports what finds it.

Prints a Markdown table and the kill rates of `polychor conform` and `polychor diff`. Exits with 1 if `conform` misses
a bug, and with 2 if nothing can be measured.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
IMPLEMENTATION = EXAMPLES / "python"
PATCHES = EXAMPLES / "planted-bugs"


class CannotMeasure(Exception):
    """A fault of the set-up, which must not be counted as a kill or as a miss."""


@contextmanager
def planted(patch: Path | None) -> Iterator[Path]:
    """A temporary copy of the implementation, with the patch applied if there is one."""
    with tempfile.TemporaryDirectory(prefix="planted-bug-") as folder:
        copy = Path(folder) / "python"
        shutil.copytree(IMPLEMENTATION, copy, ignore=shutil.ignore_patterns("__pycache__", ".*"))
        if patch is not None:
            apply(patch, copy)
        yield copy


def apply(patch: Path, copy: Path) -> None:
    command = ["patch", "-p1", "--forward", "--batch", "--fuzz=0", "--input", str(patch)]
    done = subprocess.run(command, cwd=copy, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise CannotMeasure(f"{patch.name} does not apply:\n{done.stdout}{done.stderr}".rstrip())
    for source in copy.rglob("*.py"):
        try:
            compile(source.read_bytes(), str(source.relative_to(copy)), "exec")
        except SyntaxError as error:
            raise CannotMeasure(f"{patch.name} does not compile: {error}") from error


@dataclass(frozen=True)
class Polychor:
    binary: str
    corpus: Path | None
    count: int

    def conform(self, copy: Path) -> tuple[int, int]:
        """How many cases pass, and how many fail."""
        report = self._report(copy, "conform", *(["--corpus", str(self.corpus)] if self.corpus else []))
        passed, failed = report.get("passed", 0), report.get("failed", 0)
        if passed + failed == 0:
            raise CannotMeasure(f"conform ran no case: {report.get('message')}")
        return passed, failed

    def diff(self, copy: Path) -> tuple[int, int] | None:
        """How many programs it takes to find a disagreement, and the shrunk size; or None if there is none."""
        out = copy.parent / "counterexamples"
        report = self._report(copy, "diff", "--fail-fast", "--seed", "1", "--count", str(self.count), "--out", str(out))
        if report.get("groups"):
            return min((group["first"] + 1, group["size"]) for group in report["groups"])
        if report.get("status") != "ok" or report.get("interrupted"):
            raise CannotMeasure(f"diff did not finish: {report.get('message')}")
        return None

    def _report(self, copy: Path, *arguments: str) -> dict[str, Any]:
        adapter = [sys.executable, str(copy / "adapter.py")]
        command = [self.binary, *arguments, "--json", "--jobs", "1", "--timeout", "5", "--", *adapter]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
        try:
            report: dict[str, Any] = json.loads(done.stdout)
        except json.JSONDecodeError as error:
            raise CannotMeasure(f"{arguments[0]} gave no report:\n{done.stderr}".rstrip()) from error
        return report


def select(names: list[str]) -> list[Path]:
    known = {patch.stem: patch for patch in sorted(PATCHES.glob("*.patch"))}
    wanted = list(dict.fromkeys(Path(name).stem for name in names)) or list(known)
    if unknown := [name for name in wanted if name not in known]:
        raise CannotMeasure(f"no such bug: {', '.join(unknown)}")
    if not wanted:
        raise CannotMeasure(f"no patches in {PATCHES}")
    return [known[name] for name in wanted]


def check(patches: list[Path]) -> int:
    broken = 0
    for patch in patches:
        try:
            with planted(patch):
                pass
        except CannotMeasure as error:
            print(error, file=sys.stderr)
            broken += 1
    print(f"{len(patches) - broken} of {len(patches)} patches apply and compile.")
    return 1 if broken else 0


def print_row(*cells: object) -> None:
    print("| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |", flush=True)


def rate(killed: int, total: int) -> str:
    return f"{killed} of {total} ({killed / total:.0%})"


def measure(patches: list[Path], polychor: Polychor, with_diff: bool) -> int:
    with planted(None) as copy:
        cases, failed = polychor.conform(copy)
    if failed:
        raise CannotMeasure(f"the unpatched implementation fails {failed} cases, so a kill would mean nothing")
    print(f"The unpatched implementation passes {cases} cases.\n")
    print_row("Bug", "What it is", "Failing cases", "Programs that `diff` needed", "Shrunk size")
    print("|---|---|--:|--:|--:|")
    conform_kills = diff_kills = 0
    for patch in patches:
        with planted(patch) as copy:
            _, failed = polychor.conform(copy)
            found = polychor.diff(copy) if with_diff else None
        conform_kills += failed > 0
        diff_kills += found is not None
        description = patch.read_text(encoding="utf-8").partition("\n")[0]
        print_row(f"`{patch.stem}`", description, failed, *(found or ("missed" if with_diff else "not run", "")))
    print(f"\n- `conform` kills {rate(conform_kills, len(patches))}.")
    if with_diff:
        print(f"- `diff` kills {rate(diff_kills, len(patches))} within {polychor.count} programs of seed 1.")
    return 0 if conform_kills == len(patches) else 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bugs", nargs="*", metavar="BUG", help="the name of a patch (default: all of them)")
    parser.add_argument("--binary", default="polychor", help="the polychor command (default: %(default)s)")
    parser.add_argument("--corpus", type=Path, metavar="DIR", help="a corpus in place of the built-in one")
    parser.add_argument("--count", type=int, default=2000, metavar="N", help="programs for diff (default: %(default)s)")
    parser.add_argument("--no-diff", action="store_true", help="run conform only")
    parser.add_argument("--check", action="store_true", help="only check that each patch applies and compiles")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("--count has to be at least 1")
    try:
        patches = select(options.bugs)
        if options.check:
            return check(patches)
        return measure(patches, Polychor(options.binary, options.corpus, options.count), not options.no_diff)
    except (CannotMeasure, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
