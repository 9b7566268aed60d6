"""Real traffic and the real corpus satisfy the published schemas. Needs `polychor` on the path."""

import json
import subprocess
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
        for line in wire.split("\n")[:-1]:
            _, direction, text = line.split(" ", 2)
            message = json.loads(text)
            by_direction[direction].validate(message)
            trees += [field["tree"] for field in message.values() if isinstance(field, dict) and "tree" in field]
        # The validator tries every form at every node, which takes exponential time on deep trees.
        small = [tree for tree in trees if len(json.dumps(tree)) < 300]
        self.assertGreater(len(small), 300)
        tree_schema = validator("tree")
        for tree in small[::3]:
            tree_schema.validate(tree)
        self.assertFalse(tree_schema.is_valid({"form": "pair"}))
