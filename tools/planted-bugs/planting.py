"""What both measurements share: a copy of an implementation with one bug in it, and polychor's report on that."""

import json
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
IMPLEMENTATIONS = HERE.parents[1] / "implementations"


class CannotMeasure(Exception):
    """A fault of the set-up, which must not be counted as a kill or as a miss."""


@contextmanager
def planted(language: str, patch: Path | None) -> Iterator[Path]:
    """A temporary copy of an implementation, with the patch applied if there is one."""
    with tempfile.TemporaryDirectory(prefix="planted-bug-") as folder:
        copy = Path(folder) / language
        ignored = shutil.ignore_patterns("node_modules", "__pycache__", ".*")
        shutil.copytree(IMPLEMENTATIONS / language, copy, ignore=ignored)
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


def patches_in(folder: Path) -> list[Path]:
    patches = sorted(folder.rglob("*.patch"))
    if not patches:
        raise CannotMeasure(f"no patches in {folder}")
    return patches


def heading(patch: Path, name: str) -> str:
    """What the patch's second line says after `name:`."""
    line = patch.read_text(encoding="utf-8").splitlines()[1]
    if not line.startswith(f"{name}: "):
        raise CannotMeasure(f"the second line of {patch.name} does not begin with `{name}: `")
    return line.removeprefix(f"{name}: ")


def report_of(binary: str, arguments: list[str], adapter: list[str]) -> dict[str, Any]:
    command = [binary, *arguments, "--json", "--", *adapter]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
    try:
        report: dict[str, Any] = json.loads(done.stdout)
    except json.JSONDecodeError as error:
        raise CannotMeasure(f"{arguments[0]} gave no report:\n{done.stderr}".rstrip()) from error
    if arguments[0] == "conform" and report.get("passed", 0) + report.get("failed", 0) == 0:
        raise CannotMeasure(f"conform ran no case: {report.get('message')}")
    return report


def print_row(*cells: object) -> None:
    print("| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |", flush=True)
