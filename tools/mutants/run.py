"""Tests the mutants that cargo-mutants lists with one build for all, where cargo-mutants builds for each.

In a copy of the tree, each function's body becomes a `match` with one arm for each of its mutants, chosen by an
environment variable. Arms that do not compile are the unviable mutants. The corpus is the only test. Linux only.
"""

import argparse
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import tomllib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

REPOSITORY = Path(__file__).resolve().parents[2]
TREE = REPOSITORY / "target" / "mutated"
SURVIVORS = Path(__file__).with_name("survivors.txt")
CPU_SECONDS = 20
MEMORY = 2 << 30
SIGNATURE = re.compile(r"^ *(pub(\(.*?\))? )?(const )?fn [^{]*", re.MULTILINE)
SWITCH = """
#[doc(hidden)]
pub static MUTANT: std::sync::LazyLock<usize> =
    std::sync::LazyLock::new(|| std::env::var("MUTANT").map_or(usize::MAX, |id| id.parse().unwrap()));
"""


@dataclass
class Mutant:
    id: int
    name: str
    file: str
    body: tuple[int, int]
    mutated_body: str
    # Arms of a function that returns `impl Trait` differ in type, so their errors say nothing.
    is_opaque: bool


def offset(source: str, place: dict[str, int]) -> int:
    return sum(len(line) + 1 for line in source.split("\n")[: place["line"] - 1]) + place["column"] - 1


def read_mutant(number: int, listed: dict[str, Any]) -> Mutant:
    source = (REPOSITORY / listed["file"]).read_text(encoding="utf-8")
    first, last = (offset(source, listed["function"]["span"][end]) for end in ("start", "end"))
    signature = SIGNATURE.search(source, source.rfind("\n", 0, first) + 1)
    assert signature is not None
    start, end = (offset(source, listed["span"][end]) for end in ("start", "end"))
    mutated = source[signature.end() : start] + listed["replacement"] + source[end:last]
    return Mutant(number, listed["name"], listed["file"], (signature.end(), last), mutated, "-> impl" in signature[0])


def write_tree(mutants: list[Mutant], files: set[str]) -> dict[tuple[str, int], Mutant]:
    """Gives the mutant that each line of an arm belongs to."""
    owners: dict[tuple[str, int], Mutant] = {}
    for file in files:
        source, text, done = (REPOSITORY / file).read_text(encoding="utf-8"), "", 0
        for start, end in sorted({mutant.body for mutant in mutants if mutant.file == file}):
            text += f"{source[done:start]}{{ match *crate::MUTANT {{ usize::MAX => {source[start:end]},\n"
            for mutant in (mutant for mutant in mutants if (mutant.file, mutant.body) == (file, (start, end))):
                line = text.count("\n") + 1
                owners |= {(file, line + i): mutant for i in range(mutant.mutated_body.count("\n") + 1)}
                text += f"{mutant.id} => {mutant.mutated_body},\n"
            text, done = f"{text}_ => {source[start:end]} }} }}", end
        (TREE / file).write_text(text + source[done:], encoding="utf-8")
    return owners


def cargo(*arguments: str) -> list[dict[str, Any]]:
    command = ["cargo", *arguments, "--message-format=json", "--target-dir", f"{TREE}-build"]
    output = subprocess.run(command, cwd=TREE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, check=False).stdout
    return [json.loads(line) for line in output.splitlines()]


def build(mutants: list[Mutant]) -> tuple[list[Mutant], str]:
    """The viable mutants, and the test binary that has them all."""
    shutil.rmtree(TREE, ignore_errors=True)
    shutil.copytree(REPOSITORY, TREE, ignore=shutil.ignore_patterns("target", ".*", "node_modules", "mutants.out*"))
    library = TREE / "src" / "lib.rs"
    library.write_text(f"#![allow(warnings)]\n{library.read_text(encoding='utf-8')}{SWITCH}", encoding="utf-8")
    files = {mutant.file for mutant in mutants}
    while True:
        owners, messages = write_tree(mutants, files), cargo("check", "--package", "polychor")
        errors = [m["message"] for m in messages if m["reason"] == "compiler-message" and m["message"]["spans"]]
        places = [(s["file_name"], s["line_start"]) for e in errors for s in e["spans"] if s["is_primary"]]
        unviable = {owners[place].id for place in places if place in owners}
        if errors and not unviable:
            raise SystemExit(errors[0]["rendered"])
        if not errors:
            built = cargo("test", "--no-run", "--workspace", "--test", "corpus")
            return mutants, next(m["executable"] for m in built if m.get("target", {}).get("name") == "corpus")
        mutants = [mutant for mutant in mutants if mutant.id not in unviable]


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))


def passes(binary: str, mutant: Mutant | None) -> bool:
    """Stops at the first file of the corpus that fails."""
    environment = os.environ | {"RUST_BACKTRACE": "0"} | ({"MUTANT": str(mutant.id)} if mutant else {})
    with subprocess.Popen(
        [binary, "--test-threads=1"],
        cwd=REPOSITORY / "runner",
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        preexec_fn=cap,
    ) as test:
        if any(b"FAILED" in line for line in test.stdout or []):
            test.kill()
    return test.returncode == 0


def without_position(name: str) -> str:
    return re.sub(r":\d+:\d+:", ":", name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shard", default="1/1", metavar="K/N")
    shard, shards = map(int, parser.parse_args().shard.split("/"))
    listing = ["cargo", "mutants", "--list", "--json", "--package", "polychor"]
    listed = json.loads(subprocess.run(listing, cwd=REPOSITORY, capture_output=True, check=True).stdout)
    # cargo-mutants does not apply `exclude_re` to the fields that it deletes.
    settings = tomllib.loads((REPOSITORY / ".cargo" / "mutants.toml").read_text(encoding="utf-8"))
    listed = [mutant for mutant in listed if not re.search("|".join(settings["exclude_re"]), mutant["name"])]
    mutants = [read_mutant(number, mutant) for number, mutant in enumerate(listed)][shard - 1 :: shards]
    viable, binary = build([mutant for mutant in mutants if not mutant.is_opaque])
    if not passes(binary, None):
        raise SystemExit("the corpus fails without a mutant")

    lines = SURVIVORS.read_text(encoding="utf-8").splitlines()
    excuses, survived, unexplained = Counter(line for line in lines if line.startswith("src/")), 0, 0
    for mutant in (mutant for mutant in viable if passes(binary, mutant)):
        excuses[without_position(mutant.name)] -= 1
        is_listed = excuses[without_position(mutant.name)] >= 0
        survived, unexplained = survived + 1, unexplained + (not is_listed)
        print("listed  " if is_listed else "MISSED  ", mutant.name, flush=True)
    opaque = [mutant for mutant in mutants if mutant.is_opaque]
    print(*(f"left to cargo-mutants: {mutant.name}\n" for mutant in opaque), sep="", end="")
    print(f"{len(mutants)} mutants: {len(mutants) - len(opaque) - len(viable)} unviable, {len(opaque)} left,", end=" ")
    print(f"{len(viable) - survived} of {len(viable)} killed, {survived - unexplained} listed, {unexplained} missed")
    sys.exit(1 if unexplained else 0)


if __name__ == "__main__":
    main()
