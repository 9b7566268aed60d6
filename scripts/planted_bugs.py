#!/usr/bin/env python3
"""Plants each bug of examples/planted-bugs in a copy of examples/python, and reports what finds it.

Prints a Markdown table and the kill rates of `polychor conform`, and of `polychor diff` on what that misses. Exits with
1 if both miss a bug, and with 2 if nothing can be measured.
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


def offer_only_project(copy: Path) -> None:
    operations = copy / "pychor" / "operations.py"
    text, everything = operations.read_text(encoding="utf-8"), '"operations": list(_OPERATIONS)'
    if everything not in text:
        raise CannotMeasure("the implementation's handshake has changed")
    operations.write_text(text.replace(everything, '"operations": ["project"]'), encoding="utf-8")


@dataclass(frozen=True)
class Polychor:
    binary: str
    seconds: int

    def conform(self, copy: Path, *flags: str) -> list[str]:
        """The operation of each case that fails."""
        report = self._report(copy, "conform", *flags)
        if report.get("passed", 0) + report.get("failed", 0) == 0:
            raise CannotMeasure(f"conform ran no case: {report.get('message')}")
        return [case["operation"] for case in report["cases"] if case["outcome"] == "failed"]

    def diff(self, copy: Path) -> int | None:
        """How many programs it takes to find a disagreement; or None if there is none in the time."""
        out = str(copy.parent / "counterexamples")
        report = self._report(copy, "diff", "--fail-fast", "--seed", "1", "--time", str(self.seconds), "--out", out)
        if report.get("groups"):
            return int(min(group["first"] + 1 for group in report["groups"]))
        if report.get("status") != "ok" or report.get("interrupted"):
            raise CannotMeasure(f"diff did not finish: {report.get('message')}")
        return None

    def _report(self, copy: Path, *arguments: str) -> dict[str, Any]:
        command = [self.binary, *arguments, "--json", "--", sys.executable, str(copy / "adapter.py")]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
        try:
            report: dict[str, Any] = json.loads(done.stdout)
        except json.JSONDecodeError as error:
            raise CannotMeasure(f"{arguments[0]} gave no report:\n{done.stderr}".rstrip()) from error
        return report


def select(names: list[str]) -> list[Path]:
    patches = sorted(PATCHES.glob("*/*.patch"))
    if unknown := [name for name in names if all(name not in (patch.stem, patch.parent.name) for patch in patches)]:
        raise CannotMeasure(f"no such bug or set: {', '.join(unknown)}")
    if not patches:
        raise CannotMeasure(f"no patches in {PATCHES}")
    return [patch for patch in patches if not names or patch.stem in names or patch.parent.name in names]


def witnessed(polychor: Polychor, patch: Path, copy: Path) -> list[str]:
    """The operations in which the bug's witness shows it; none if it has no witness."""
    witness = patch.with_suffix(".yaml")
    operations = polychor.conform(copy, "--corpus", str(witness)) if witness.exists() else []
    if witness.exists() and not operations:
        raise CannotMeasure(f"the witness of {patch.stem} does not show it")
    return operations


def check(patches: list[Path], polychor: Polychor) -> int:
    with planted(None) as copy:
        if polychor.conform(copy, "--corpus", str(PATCHES)):
            raise CannotMeasure("the unpatched implementation fails a witness")
    for patch in patches:
        with planted(patch) as copy:
            witnessed(polychor, patch, copy)
    print(f"All {len(patches)} patches apply and compile, and each witness shows its bug.")
    return 0


def print_row(*cells: object) -> None:
    print("| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |", flush=True)


@dataclass
class Tally:
    title: str
    bugs: int = 0
    by_conform: int = 0
    by_diff: int = 0

    def count(self, failed: int, polychor: Polychor, copy: Path) -> str:
        """Counts one bug, and says what found it."""
        programs = None if failed or not polychor.seconds else polychor.diff(copy)
        self.bugs += 1
        self.by_conform += failed > 0
        self.by_diff += programs is not None
        return "`conform`" if failed else f"`diff`, at program {programs}" if programs else "**missed**"

    def __str__(self) -> str:
        either = self.by_conform + self.by_diff
        rates = [f"{found} ({found / self.bugs:.0%})" for found in (self.by_conform, either)]
        return f"- {self.title}: of {self.bugs} bugs, `conform` finds {rates[0]}, and with `diff` {rates[1]}."


def measure(patches: list[Path], polychor: Polychor) -> int:
    with planted(None) as copy:
        if polychor.conform(copy) or (polychor.seconds and polychor.diff(copy)):
            raise CannotMeasure("the unpatched implementation fails, so a kill would mean nothing")
    print_row("Bug", "Every operation", "`project` alone")
    print("|---|---|---|")
    whole, projector = Tally("Every operation"), Tally("`project` alone")
    for patch in patches:
        with planted(patch) as copy:
            shown_in = witnessed(polychor, patch, copy)
            # Those cases are a part of the whole run, and mostly enough.
            likeliest = ["project"] if "project" in shown_in else shown_in[:1]
            failed = (likeliest and polychor.conform(copy, "--operation", *likeliest)) or polychor.conform(copy)
            found = [whole.count(len(failed), polychor, copy), ""]
            if "project" in shown_in:
                offer_only_project(copy)
                found[1] = projector.count(failed.count("project"), polychor, copy)
        print_row(f"`{patch.stem}`", *found)
    print("", *(tally for tally in (whole, projector) if tally.bugs), sep="\n")
    return 0 if whole.by_conform + whole.by_diff == whole.bugs else 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bugs", nargs="*", metavar="NAME", help="a patch or a folder of them (default: all)")
    parser.add_argument("--binary", default="polychor", help="the polychor command (default: %(default)s)")
    parser.add_argument("--seconds", type=int, default=60, help="for diff on each bug; 0 for none (default: 60)")
    parser.add_argument("--check", action="store_true", help="only check each patch and its witness")
    options = parser.parse_args()
    try:
        return (check if options.check else measure)(select(options.bugs), Polychor(options.binary, options.seconds))
    except (CannotMeasure, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
