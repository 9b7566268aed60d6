"""Real traffic and the real corpus satisfy the published schemas. Needs `polychor` on the path."""

import importlib.util
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import yaml
from jsonschema import Draft202012Validator

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"


def validator(name):
    schema = json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8"))
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def polychor(*arguments):
    return subprocess.run(["polychor", *arguments], capture_output=True, encoding="utf-8", check=True)


def generate(name, folder, *flags):
    path = Path(folder, f"{name}_models.py")
    source = ["--input", SCHEMAS / f"{name}.schema.json", "--input-file-type", "jsonschema", "--output", path]
    subprocess.run([sys.executable, "-m", "datamodel_code_generator", *source, *flags], capture_output=True, check=True)
    return path


def generated_models(name, folder):
    path = generate(name, folder)
    spec = importlib.util.spec_from_file_location(path.stem, path)
    sys.modules[path.stem] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[path.stem])
    return sys.modules[path.stem]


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

    def test_another_yaml_reader_finds_the_same_programs(self):
        ours = {case["id"]: case.get("program") for case in json.loads(polychor("export").stdout)["cases"]}
        files = (SCHEMAS.parent / "spec-tests").glob("*/*.yaml")
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        cases = [case for file in files for case in yaml.load(file.read_text(encoding="utf-8"), loader)["cases"]]
        self.assertEqual([case["id"] for case in cases if case.get("program") != ours[case["id"]]], [])
        self.assertGreater(sum("\u00a0" in (program or "") for program in ours.values()), 50)

    def test_generated_models_keep_every_field_of_real_traffic(self):
        flags = ["--wire", "--id", "typing/", "--id", "merging/", "--operation", "type,project,merge,kind"]
        wire = polychor("conform", *flags, "--", "polychor", "serve", "--trees").stderr.split("\n")[:-1]
        # Pydantic tries every form at every level, so it can read only small trees.
        wire = [line for line in wire if line.count("form") < 20]
        self.assertGreater(len(wire), 100)
        with tempfile.TemporaryDirectory() as folder:
            models = {"->": generated_models("request", folder).Request, "<-": generated_models("reply", folder).Reply}
        for line in wire:
            _, direction, text = line.split(" ", 2)
            read = models[direction].model_validate_json(text)
            self.assertEqual(read.model_dump(mode="json", by_alias=True, exclude_unset=True), json.loads(text))

    def test_generated_dictionaries_narrow_by_their_form(self):
        use = "from request_models import TermTree\n\ndef part(term: TermTree) -> TermTree:\n"
        use += "    if term['form'] == 'fun':\n        return term['{}']\n    return term\n"
        with tempfile.TemporaryDirectory() as folder:
            generate("request", folder, "--output-model-type", "typing.TypedDict")
            for field, status in [("body", 0), ("scrutinee", 1)]:
                Path(folder, f"{field}.py").write_text(use.format(field))
                checked = subprocess.run(
                    ["mypy", "--strict", f"{field}.py"], cwd=folder, capture_output=True, check=False
                )
                self.assertEqual(checked.returncode, status, checked.stdout)

    def test_a_deep_tree_is_validated_without_trying_every_form_at_every_level(self):
        tree = {"form": "var", "name": "x"}
        for _ in range(20):
            tree = {"form": "inl", "other": {"form": "var", "name": "T"}, "body": tree}
            tree = {"form": "app", "function": tree, "argument": {"form": "var", "name": "y"}}
        validator("tree").validate(tree)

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
