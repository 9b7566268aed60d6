"""Real traffic and the real corpus satisfy the published schemas. Needs `polychor` on the path."""

import json
import subprocess
import tempfile
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"


def validator(name):
    schema = json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8"))
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def polychor(*arguments):
    return subprocess.run(["polychor", *arguments], capture_output=True, encoding="utf-8", check=True)


def passes_one_case(replies):
    case = {"id": "a", "about": "A.", "rules": ["Tint"], "origin": "written", "operation": "type", "program": "1@A"}
    script = 'for reply; do read _ || exit; printf "%s\\n" "$reply"; done'
    with tempfile.TemporaryDirectory() as folder:
        corpus = Path(folder, "cases.yaml")
        corpus.write_text(json.dumps({"format": 1, "cases": [{**case, "expect": {"type": "Int@A"}}]}))
        command = ["conform", "--jobs", "1", "--corpus", corpus, "--", "sh", "-c", script, "sh"]
        ran = subprocess.run(["polychor", *command, *map(json.dumps, replies)], capture_output=True, check=False)
    return ran.returncode == 0


class Schemas(unittest.TestCase):
    def test_the_corpus(self):
        corpus = json.loads(polychor("export").stdout)
        validator("corpus").validate(corpus)
        corpus["cases"][0]["surprise"] = 1
        self.assertFalse(validator("corpus").is_valid(corpus))

    def test_requests_replies_and_trees(self):
        wire = polychor("conform", "--wire", "--", "polychor", "serve", "--trees").stderr
        by_direction = {"->": validator("request"), "<-": validator("reply")}
        trees = []
        # Validating a tree is slow, so this takes a sample. Its stride is odd, and meets both directions.
        for line in wire.split("\n")[:-1:41]:
            _, direction, text = line.split(" ", 2)
            message = json.loads(text)
            by_direction[direction].validate(message)
            trees += [field["tree"] for field in message.values() if isinstance(field, dict) and "tree" in field]
        self.assertGreater(len(trees), 300)
        tree_schema = validator("tree")
        for tree in trees[::3]:
            tree_schema.validate(tree)
        self.assertFalse(tree_schema.is_valid({"form": "pair"}))

    def test_the_reply_schema_rejects_what_the_runner_rejects(self):
        hello = {"protocol": 1, "name": "n", "version": "1", "reading": "repaired", "operations": ["type"]}
        good = {"status": "ok", "type": {"form": "int", "at": {"form": "process", "name": "A"}}}
        faults = [{"protocol": 2}, {"reading": "mine"}, {"operations": ["typ"]}, {"features": ["pair"]}]
        faults += [{"projection": "close"}, {"choices": "own-messages"}, {"name": None}]
        replies = [{"status": "ok"}, {"status": "fine"}, {"status": "error"}, {"status": "error", "stage": "run"}]
        replies += [{**good, "type": tree} for tree in (7, {"form": "integer"}, {"form": "sum", "left": {}})]
        replies += [{**good, "messages": [{"from": "A"}]}, {"status": "deadlock"}]
        talks = [(hello, good), *(({**hello, **fault}, good) for fault in faults), *((hello, r) for r in replies)]
        schema = validator("reply")
        for index, (description, reply) in enumerate(talks):
            lines = [{"id": 0, "status": "ok", "implementation": description}, {"id": 1, **reply}]
            verdicts = [all(map(schema.is_valid, lines)), passes_one_case(lines)]
            self.assertEqual(verdicts, [index == 0] * 2, lines)
