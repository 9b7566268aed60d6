#!/usr/bin/env python3
"""Plants each bug of examples/planted-bugs/hints, and counts how often the hints of `polychor conform` are right.

A suspect is right if the patch's `Rules:` line lists it. No planted bug is another reading or a buffered channel, so
any other hint is wrong. Exits with 2 if nothing can be measured.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from planted_bugs import IMPLEMENTATION, PATCHES, CannotMeasure, apply, print_row

SOURCES = {"python": IMPLEMENTATION, "typescript": IMPLEMENTATION.parent.parent / "implementations" / "typescript"}


def plant(patch: Path, copy: Path) -> None:
    shutil.copytree(
        SOURCES[patch.parent.name], copy, ignore=shutil.ignore_patterns("node_modules", "__pycache__", ".*")
    )
    apply(patch, copy)


def built(language: str, copy: Path) -> list[str]:
    """The command that starts the copy. The TypeScript original has to have been built, for its generated types."""
    if language == "python":
        return [sys.executable, str(copy / "adapter.py")]
    (copy / "node_modules").symlink_to(SOURCES[language] / "node_modules")
    compiled = subprocess.run(["npx", "tsc"], cwd=copy, capture_output=True, text=True, check=False)
    if compiled.returncode != 0:
        raise CannotMeasure(f"a planted copy does not compile:\n{compiled.stdout}")
    return ["node", str(copy / "dist" / "adapter.js")]


def report_on(patch: Path, binary: str) -> dict[str, Any]:
    with tempfile.TemporaryDirectory(prefix="planted-bug-") as folder:
        copy = Path(folder) / "copy"
        plant(patch, copy)
        command = [binary, "conform", "--json", "--no-shrink", "--", *built(patch.parent.name, copy)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if not done.stdout:
        raise CannotMeasure(f"conform gave no report:\n{done.stderr}")
    report: dict[str, Any] = json.loads(done.stdout)
    if not report["cases"]:
        raise CannotMeasure(f"conform ran no case: {report['message']}")
    return report


def measure(patches: list[Path], binary: str) -> None:
    print_row("Bug", "Its rules", "Cases that fail", "Hints")
    print("|---|---|--:|---|")
    tally: Counter[str] = Counter()
    for patch in patches:
        labels = patch.read_text(encoding="utf-8").splitlines()[1].removeprefix("Rules: ").split(", ")
        report = report_on(patch, binary)
        suspects = sorted({group["rule"] for group in report["groups"] if group["rule"]})
        others = [hint for hint in report["hints"] if not hint.startswith("the most suspect")]
        verdicts = [("right" if rule in labels else "wrong", rule) for rule in suspects]
        verdicts += [("wrong", hint) for hint in others]
        tally.update(verdict for verdict, _ in verdicts)
        tally.update(found=report["failed"] > 0, hinted=bool(verdicts))
        hints = "; ".join(f"{hint} ({verdict})" for verdict, hint in verdicts)
        print_row(f"`{patch.parent.name}/{patch.stem}`", ", ".join(labels), report["failed"], hints)
    print(f"\nOf {len(patches)} bugs, `conform` finds {tally['found']}, and gives a hint for {tally['hinted']}.")
    print(f"{tally['right']} of the {tally['right'] + tally['wrong']} hints are right.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", default="polychor", help="the polychor command (default: %(default)s)")
    parser.add_argument("--check", action="store_true", help="only check that each patch applies")
    options = parser.parse_args()
    patches = sorted((PATCHES / "hints").glob("*/*.patch"))
    try:
        if not patches:
            raise CannotMeasure(f"no patches in {PATCHES / 'hints'}")
        if options.check:
            with tempfile.TemporaryDirectory(prefix="planted-bugs-") as folder:
                for index, patch in enumerate(patches):
                    plant(patch, Path(folder) / str(index))
            print(f"All {len(patches)} patches apply.")
        else:
            measure(patches, options.binary)
    except (CannotMeasure, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
