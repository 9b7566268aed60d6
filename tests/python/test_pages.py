"""The HTML report and the SVG chart, as Chromium builds them. Needs `polychor` and `chromium` on the path."""

import json
import os
import subprocess
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path

HOSTILE = "</pre><script>document.title='ran'</script><img src=x onerror=\"document.title='ran'\"> &amp; 'q'"
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync"""


class Page(HTMLParser):
    """The elements of a page after the browser has loaded it, each with its attributes and all its text."""

    def __init__(self, path):
        super().__init__()
        self.elements, self.open = [], []
        as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        profile = f"--user-data-dir={path.parent / 'profile'}"
        command = ["chromium", *FLAGS.split(), *as_root, profile, "--dump-dom", path.as_uri()]
        self.feed(subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=120).stdout)

    def handle_starttag(self, tag, attrs):
        self.elements.append({"tag": tag, "text": "", **dict(attrs)})
        if tag not in ("meta", "br"):
            self.open.append(self.elements[-1])

    def handle_endtag(self, tag):
        self.open.pop()

    def handle_data(self, data):
        for element in self.open:
            element["text"] += data

    def texts(self, key, value):
        return [element["text"] for element in self.elements if element.get(key) == value]


class Pages(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def polychor(self, *arguments):
        return subprocess.run(["polychor", *arguments], cwd=self.folder, capture_output=True, check=False).returncode

    def test_a_report_shows_the_verdict_the_rules_and_each_diff_as_text(self):
        def case(name, rule, program, expected):
            fixed = {"about": HOSTILE, "origin": "written", "operation": "type"}
            return {"id": name, "rules": [rule], "program": program, "expect": {"type": expected}, **fixed}

        cases = [case("right", "Tunit", "()@A", "Unit@A"), case("wrong", "Tint", f"1@A // {HOSTILE}", "Int@B")]
        (self.folder / "cases.yaml").write_text(json.dumps({"format": 1, "cases": cases}))
        self.assertEqual(self.polychor("conform", "--corpus", "cases.yaml", "--html", "report.html"), 1)
        page = Page(self.folder / "report.html")
        self.assertEqual(page.texts("id", "verdict"), ["Failed"])
        self.assertEqual(page.texts("id", "summary"), ["1 passed, 1 failed, 0 skipped"])
        self.assertEqual(page.texts("tag", "li"), ["Tint 0/1", "Tunit 1/1"])
        self.assertEqual(page.texts("tag", "del") + page.texts("tag", "ins"), ["- Int@B", "+ Int@A"])
        self.assertEqual(page.texts("class", "about") + page.texts("class", "input"), [HOSTILE, f"1@A // {HOSTILE}"])
        self.assertEqual([e for e in page.elements if e["tag"] in ("script", "img") or "src" in e], [])
        self.assertEqual(page.texts("tag", "h2"), ["By operation", "By rule", "Failures"])
        self.assertEqual([e["href"] for e in page.elements if "href" in e], ["#group-0"])

    def test_a_chart_shows_messages_and_marks_a_deadlock(self):
        (self.folder / "n").write_text("Zoë'[choose B Go recv[B] bot] | B[offer Zoë' {Go: fun f: Int -> Int. f}]")
        self.assertEqual(self.polychor("simulate", "--network", "--svg", "chart.svg", "n"), 1)
        page = Page(self.folder / "chart.svg")
        self.assertEqual(page.texts("tag", "parsererror"), [])
        self.assertEqual(page.texts("class", "name"), ["Zoë'", "B"])
        self.assertEqual(page.texts("class", "label") + page.texts("class", "waiting"), ["Go", "waits to receive"])
        self.assertEqual(
            page.texts("class", "fault") + page.texts("class", "end"), ["deadlock", "fun f: Int -> Int. f"]
        )
