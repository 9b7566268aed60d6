#!/usr/bin/env python3
"""Plants each bug of the folder `detection` in a copy of the Python implementation, and reports what finds it.

Prints a Markdown table and the kill rates of `polychor conform`, and of `polychor diff` on what that misses. Exits with
1 if both miss a bug, and with 2 if nothing can be measured.
"""

import argparse
import sys
from dataclasses import dataclass
from pathlib import Path

from planting import HERE, CannotMeasure, heading, patches_in, planted, print_row, report_of


def adapter(copy: Path) -> list[str]:
    return [sys.executable, str(copy / "adapter.py")]


def offer_only_project(copy: Path) -> None:
    operations = copy / "polychor_py" / "operations.py"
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
        report = report_of(self.binary, ["conform", "--no-shrink", *flags], adapter(copy))
        return [case["operation"] for case in report["cases"] if case["outcome"] == "failed"]

    def diff(self, copy: Path) -> int | None:
        """How many programs it takes to find a disagreement; or None if there is none in the time."""
        out = str(copy.parent / "counterexamples")
        flags = ["--fail-fast", "--seed", "1", "--time", str(self.seconds), "--out", out]
        report = report_of(self.binary, ["diff", *flags], adapter(copy))
        if report.get("groups"):
            return int(min(group["first"] + 1 for group in report["groups"]))
        if report.get("status") != "ok" or report.get("interrupted"):
            raise CannotMeasure(f"diff did not finish: {report.get('message')}")
        return None


def select(names: list[str]) -> list[Path]:
    patches = patches_in(HERE / "detection")
    if unknown := sorted(set(names) - {patch.stem for patch in patches}):
        raise CannotMeasure(f"no such bug: {', '.join(unknown)}")
    return [patch for patch in patches if not names or patch.stem in names]


def check(patches: list[Path], polychor: Polychor) -> int:
    """Each bug has to fail the case that its patch names, which the unpatched implementation passes."""
    with planted("python", None) as copy:
        if polychor.conform(copy, *(f"--id={heading(patch, 'Case')}" for patch in patches)):
            raise CannotMeasure("the unpatched implementation fails the case of a bug")
    missed = []
    for patch in patches:
        with planted("python", patch) as copy:
            if not polychor.conform(copy, "--id", heading(patch, "Case")):
                missed.append(patch.stem)
    print(f"The corpus catches {len(patches) - len(missed)} of {len(patches)} planted bugs.", *missed, sep="\n")
    return 1 if missed else 0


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
    with planted("python", None) as copy:
        if polychor.conform(copy) or (polychor.seconds and polychor.diff(copy)):
            raise CannotMeasure("the unpatched implementation fails, so a kill would mean nothing")
    print_row("Bug", "Every operation", "`project` alone")
    print("|---|---|---|")
    whole, projector = Tally("Every operation"), Tally("`project` alone")
    for patch in patches:
        with planted("python", patch) as copy:
            failed = polychor.conform(copy)
            found = [whole.count(len(failed), polychor, copy), ""]
            if polychor.conform(copy, "--id", heading(patch, "Case")) == ["project"]:
                offer_only_project(copy)
                found[1] = projector.count(failed.count("project"), polychor, copy)
        print_row(f"`{patch.stem}`", *found)
    print("", *(tally for tally in (whole, projector) if tally.bugs), sep="\n")
    return 0 if whole.by_conform + whole.by_diff == whole.bugs else 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bugs", nargs="*", metavar="NAME", help="the name of a patch (default: all)")
    parser.add_argument("--binary", default="polychor", help="the polychor command (default: %(default)s)")
    parser.add_argument("--seconds", type=int, default=60, help="for diff on each bug; 0 for none (default: 60)")
    parser.add_argument("--check", action="store_true", help="only check that each bug fails its case")
    options = parser.parse_args()
    try:
        return (check if options.check else measure)(select(options.bugs), Polychor(options.binary, options.seconds))
    except (CannotMeasure, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
