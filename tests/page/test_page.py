"""The page of `run --format html`, used as a student would, against `binstep trace`."""
import base64
import itertools
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import unittest

from browser import Browser

EXAMPLES = pathlib.Path(os.environ["BINSTEP_SOURCE"], "data", "examples")
PATIENT = [EXAMPLES / "breast-cancer.sbml", EXAMPLES / "patient.tsv", "--epsilon", "0.2"]
OSCILLATOR = [EXAMPLES / "oscillator.sbml", EXAMPLES / "oscillator.tsv", "--epsilon", "0.2"]
SYMBOLS = {"κ": "kappa", "ε": "epsilon", "τ": "tau", "δ": "delta", "≤": "<=", "≥": ">=", "→": "->"}
PHASES = {"forward": "forward", "backward": "backward", "harmonize": "harmonization",
          "test": "inconsistency test"}


def binstep(*arguments):
    return subprocess.run([os.environ["BINSTEP"], *arguments], capture_output=True, check=True,
                          encoding="utf-8")


def trace(arguments):
    """Each step that changes something: its title, and its rows of node, from, to and reason."""
    def title(row):
        return {"init": "Initialization", "end": "The end"}.get(row[1]) or \
            f"Round {row[0]}: {PHASES[row[1]]}"

    rows = [line.split("\t") for line in binstep("trace", *arguments).stdout.splitlines()[1:]]
    return [(key, [row[2:] for row in group]) for key, group in itertools.groupby(rows, title)]


def lines(rows):
    return [f"{node} {before} -> {after}: {reason}" for node, before, after, reason in rows]


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = pathlib.Path(scratch.name)
        cls.browser = Browser(sys.argv[1], cls.folder / "profile")
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        """No script has failed, the policy has refused nothing, and one file was read."""
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])
        self.assertEqual(self.browser.seen("Log.entryAdded"), [])
        self.assertEqual(len(self.browser.seen("Network.requestWillBeSent")), 1)

    def open(self, arguments, kind="html"):
        path = self.folder / f"export.{kind}"
        remarks = binstep("run", *arguments, "--format", kind, "-o", path).stderr
        self.browser.open(path)
        return remarks

    def texts(self, selector):
        table = str.maketrans(SYMBOLS)
        return [text.translate(table) for text in self.browser.texts(selector)]

    def text(self, selector):
        return "".join(self.texts(selector))

    def values(self):
        """As the table shows them, which must be as the graph does."""
        names = self.texts("#nodes td:first-child")
        listed = dict(zip(names, self.texts("#nodes td:nth-child(3)")))
        drawn = [value.strip("()*#") for value in self.texts("#graph .value")]
        self.assertEqual(dict(zip(self.texts("#graph text:first-of-type"), drawn)), listed)
        return listed

    def walk(self, arguments):
        self.open(arguments)
        expected, values, pages = trace(arguments), self.values(), []
        self.assertEqual(set(values.values()), {"NA"})
        for key in itertools.cycle(["n", "ArrowRight", " "]):
            pages.append((self.text("#step"), dict(values)))
            self.browser.press(key)
            rows = []
            if self.texts("#events li"):
                title, rows = expected.pop(0)
                self.assertEqual(self.text("#heading"), title)
            else:
                self.assertNotEqual(self.text("#summary"), "")
            self.assertEqual(self.texts("#events li"), lines(rows))
            self.assertEqual(len(self.texts("#graph .halo")), len(rows))
            values.update((node, after) for node, _, after, _ in rows)
            self.assertEqual(self.values(), values)
            if self.text("#heading") == "The end":
                break
        self.assertEqual(expected, [])
        for page in reversed(pages):
            self.browser.press("ArrowLeft")
            self.assertEqual((self.text("#step"), self.values()), page)

    def test_each_step_equals_the_trace(self):
        self.walk(PATIENT)
        self.walk([*PATIENT, "--schedule", "phase", "--pin", "TP53=1", "--force", "AKT1=1"])
        self.walk(OSCILLATOR)

    def test_keys_and_buttons_move_alike(self):
        self.open(PATIENT)
        for key, button, title in [("r", "end", "The end"), ("g", "start", "The start"),
                                   ("n", "next", "Initialization"), ("b", "back", "The start")]:
            self.browser.click(f"#{button}")
            self.assertEqual(self.text("#heading"), title)
            self.browser.press("N", "Home", *"n" * (key == "b"), key)
            self.assertEqual(self.text("#heading"), title)
        self.browser.press("N", "N")
        self.assertRegex(self.text("#heading"), "^Round 1")
        self.browser.press("Enter")
        self.assertEqual(self.text("#heading"), "Round 2: forward")

    def test_a_step_shows_its_edges_and_a_node_says_why(self):
        self.open(PATIENT)
        self.browser.press("n", *"jjjj")
        self.assertEqual(self.texts("#graph .used"), [])
        self.assertRegex(self.text("#why"), "^BRCA1 is NA: not reached yet")
        while "backward" not in self.text("#heading") or not self.texts("#events li"):
            self.browser.press("n")
        self.assertEqual(self.browser.evaluate("document.querySelectorAll('.used').length"),
                         len(self.texts("#events li")))

    def guess(self, node, value):
        while self.texts("#nodes .selected td:first-child") != [node]:
            self.browser.press("ArrowDown")
        self.browser.press({"NA": "x"}.get(value, value))

    def test_the_quiz_accepts_the_trace(self):
        self.open(PATIENT)
        expected, asked = trace(PATIENT), 0
        self.browser.press("n", "q")
        expected.pop(0)
        while self.text("#heading") != "The end":
            if expected and self.text("#prompt").endswith(expected[0][0]):
                for node, _, after, _ in expected.pop(0)[1]:
                    self.guess(node, after)
            self.browser.press("Enter")
            asked += 1
            self.assertEqual(self.text("#verdict"), "Right.")
        self.assertEqual((expected, self.text("#score")), ([], f"{asked} of {asked} right"))

    def test_the_quiz_explains_a_wrong_answer(self):
        self.open(PATIENT)
        wrong, missed, *rest = trace(PATIENT)[0][1]
        opposite = str(1 - int(wrong[2]))
        self.browser.press("q")
        for node, _, after, _ in [*rest, missed]:
            self.guess(node, after)
        self.browser.press("Backspace")
        self.guess(wrong[0], opposite)
        self.browser.click("#nodes tr:nth-child(4)")
        self.assertIn("1?", self.texts("#graph .guess"))
        self.browser.press("n")
        *others, extra = self.texts("#verdict li")
        self.assertRegex(extra, "^BRCA1: you said 1, but it stays NA: not reached yet: ")
        self.assertEqual(others, [
            f"{wrong[0]}: you said {opposite}, but it becomes {wrong[2]}: {wrong[3]}",
            f"{missed[0]}: you left it alone, but it becomes {missed[2]}: {missed[3]}"])
        self.assertEqual(self.text("#score"), "0 of 1 right")

    def count_sheets(self):
        document = base64.b64decode(self.browser.call("Page.printToPDF")["data"])
        return len(re.findall(rb"/Type\s*/Page\b", document))

    def test_the_worksheet_keeps_its_answers_apart(self):
        self.open(PATIENT)
        self.assertEqual(self.texts("#worksheet"), [])
        self.browser.press("r", "w")
        steps = trace(PATIENT)
        self.assertEqual(self.texts("#tasks strong"), [title for title, _ in steps])
        self.assertEqual(self.texts("#solutions ul li"),
                         [line for _, rows in steps for line in lines(rows)])
        self.assertEqual(self.texts("#blank-graph .value, #blank-graph .halo"), [])
        self.assertNotIn("->", self.text("#questions"))
        self.browser.evaluate("document.querySelector('#questions').replaceChildren('one line');"
                              "document.querySelector('#answers').replaceChildren('another')")
        self.assertEqual(self.count_sheets(), 2)

    def test_names_stay_text(self):
        names = ["{{script}}", "</script><b>", "<!--<script>", "a&amp;\\'b"]
        model, table = self.folder / "<i>.sif", self.folder / "names.tsv"
        model.write_text("".join(f"{a}\tup\t{b}\n" for a, b in zip(names, names[1:])))
        table.write_text(f"gene\t</title><b>x\n{names[0]}\t1\n{names[1]}\t0.5\n")
        self.walk([model, table, "--pin", f"{names[0]}=1"])
        self.assertEqual(sorted(self.values()), sorted(names))
        self.assertIn("</title><b>x", self.browser.evaluate("document.title"))
        self.browser.press("q", "n", "w")
        tags = "[...document.querySelectorAll('b, i, script')].map(element => element.localName)"
        self.assertEqual(self.browser.evaluate(tags), ["script", "script"])

    def test_another_method_is_pointed_out(self):
        remarks = self.open([*PATIENT, "--method", "kmeans"])
        self.assertIn("the paper's method, not kmeans", remarks)
        self.assertIn("own method, kmeans", self.text(".notice"))

    def test_labels_fit_in_a_real_font(self):
        for arguments in PATIENT, [EXAMPLES / "breast-cancer.sbml", EXAMPLES / "breast-cancer.tsv"]:
            self.open([*arguments, "--nodes", "all"], "svg")
            paper, *labels = self.browser.evaluate("""[...document.querySelectorAll('svg, text')]
                .map(element => element.getBoundingClientRect().toJSON())""")
            self.assertGreater(len(labels), 20)
            for label in labels:
                self.assertTrue(paper["left"] < label["left"] < label["right"] < paper["right"])
                self.assertTrue(paper["top"] < label["top"] < label["bottom"] < paper["bottom"])
            for a, b in itertools.combinations(labels, 2):
                across = min(a["right"], b["right"]) - max(a["left"], b["left"])
                down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
                self.assertTrue(across <= 0 or down <= 2, (a, b))  # a line's box has some leading


unittest.main(argv=sys.argv[:1], verbosity=2)
