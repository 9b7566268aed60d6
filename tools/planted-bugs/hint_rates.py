#!/usr/bin/env python3
"""Plants each bug of the folder `hints`, and counts how often the hints of `polychor conform` are right.

A suspect is right if the patch's `Rules:` line lists it. No planted bug is another reading or a buffered channel, so
any other hint is wrong. Exits with 2 if nothing can be measured.
"""

import argparse
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from planting import HERE, IMPLEMENTATIONS, CannotMeasure, heading, patches_in, planted, print_row, report_of


def built(language: str, copy: Path) -> list[str]:
    """The command that starts the copy. The TypeScript original has to have been built, for its generated types."""
    if language == "python":
        return [sys.executable, str(copy / "adapter.py")]
    (copy / "node_modules").symlink_to(IMPLEMENTATIONS / language / "node_modules")
    compiled = subprocess.run(["npx", "tsc"], cwd=copy, capture_output=True, text=True, check=False)
    if compiled.returncode != 0:
        raise CannotMeasure(f"a planted copy does not compile:\n{compiled.stdout}")
    return ["node", str(copy / "dist" / "adapter.js")]


def report_on(patch: Path, binary: str) -> dict[str, Any]:
    language = patch.parent.name
    with planted(language, patch) as copy:
        return report_of(binary, ["conform", "--no-shrink"], built(language, copy))


def measure(patches: list[Path], binary: str) -> None:
    print_row("Bug", "Its rules", "Cases that fail", "Hints")
    print("|---|---|--:|---|")
    tally: Counter[str] = Counter()
    for patch in patches:
        labels = heading(patch, "Rules").split(", ")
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
    try:
        patches = patches_in(HERE / "hints")
        if options.check:
            for patch in patches:
                with planted(patch.parent.name, patch):
                    heading(patch, "Rules")
            print(f"All {len(patches)} patches apply.")
        else:
            measure(patches, options.binary)
    except (CannotMeasure, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
