"""Every reader takes a file as people save it, and says what to write for a habit from another language."""

import json
import re
import unicodedata
import unittest
from typing import NamedTuple

from command_line import CommandLineTest

MODEL = """// Größe
const café
relation Tür(wer, wo), müde
action öffne(gäste) {
  fresh türe
  add Tür(türe, gäste), müde
}
reachable geöffnet: exists x. Tür(x, café)
"""
TRACE = """{"format": 1, "bound": 2, "loop": 0, "steps": [
  {"action": "öffne", "args": {"gäste": "café"}, "new": {"türe": "#1"}}
]}
"""
RESULTS = """{"format": 1, "omissions": [], "results": [
  {"name": "geöffnet", "verdict": "pass", "bound": 2, "exact": true, "states": 2, "seconds": 1.5, "modelIndex": 0,
   "trace": %s}], "models": [{"model": "m", "source": %s}]}
""" % (TRACE.replace('"loop": 0', '"loop": null'), json.dumps(MODEL))
WORD = """// Größe
bound 1
[I0]
[öffne(gäste=café)] push -1
"""
JSON_WORD = """{"bound": 1, "letters": [{"kind": "internal", "label": "I0"},
  {"kind": "internal", "label": "öffne", "args": {"gäste": "café"}}, {"kind": "push", "index": -1}]}
"""
FORMULA = """// Größe
alphabet push é, pop é, [tür zu]
define Zurück(x, y) = x ~> y and pop é(y)
formula exists x, y, z. Zurück(x, y) and x < z < y and [tür zu](z)
"""
TASK = """; Größe
(define (domain d) (:types gäste)
  (:predicates (müde ?x - gäste))
  (:action geh-weg :parameters (?x - gäste) :effect (müde ?x)))
(define (problem p) (:domain d) (:objects rené zoë - gäste)
  (:goal (müde rené)))
"""
NET = """<?xml version="1.0" encoding="UTF-8"?>
<!-- Größe -->
<pnml xmlns="x"><net id="n">
  <place id="tür"><initialMarking><text> 1 </text></initialMarking></place>
  <transition id="öffne" />
  <arc source="tür" target="öffne" />
</net></pnml>
"""
CONTEST = """<property-set><property><formula>
  <is-fireable><transition> öffne </transition></is-fireable>
</formula></property></property-set>
"""
MACHINE = """counter-machine 1
# Größe
start früh
halt spät
früh inc zähler spät
spät dec zähler früh
"""


class Reader(NamedTuple):
    command: str
    text: str
    shows: str  # A part of the right output.
    commas: dict[str, str]  # How a list gets a last comma.


READERS = {
    "model": Reader("check file", MODEL, "geöffnet: reached", {"wo)": "wo,)", "müde\n": "müde,\n"}),
    "trace": Reader("encode model file", TRACE, "[öffne(gäste=café)] push -1", {"}}\n": "},},\n"}),
    "results": Reader("report file", RESULTS, "1.50 s", {"}]}\n": "},],}\n"}),
    "word": Reader("decode model file", WORD, '"gäste": "café"', {"café)": "café,)", "[I0]": "[I0],"}),
    "JSON word": Reader("decode model file", JSON_WORD, '"gäste": "café"', {"-1}": "-1,},"}),
    "formula": Reader("nwsat file --finite", FORMULA, "push é [tür zu] pop é",
                      {"zu]\n": "zu],\n", "y)": "y,)", "z.": "z,."}),
    "task": Reader("import file", TASK, "enum gäste { rené, zoë }", {"rené zoë": "rené, zoë ,", "?x)": "?x,)"}),
    "net": Reader("import file", NET, "init { tür }", {}),
    "contest": Reader("import net file", CONTEST, "ltl_00: tür", {}),
    "machine": Reader("import file", MACHINE, "add S_spät", {"halt spät": "halt spät,", "früh\n": "früh;\n"}),
}


def decomposed(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def saved_forms(reader: Reader) -> dict[str, bytes]:
    text = reader.text
    lines = text.splitlines()
    with_commas = text
    for plain, marked in reader.commas.items():
        with_commas = with_commas.replace(plain, marked)

    def spaced(space: str) -> bytes:
        # What stands in quotes is taken as it is.
        return re.sub(r'("[^"]*")| ', lambda found: found[1] or space, text).encode()

    return {
        "BOM": text.encode("utf-8-sig"),
        "UTF-16 LE": ("\ufeff" + text).encode("utf-16-le"),
        "UTF-16 BE": ("\ufeff" + text).encode("utf-16-be"),
        "Latin-1": text.encode("latin-1"),
        "Latin-1 comment": text.encode().replace("Größe".encode(), "Größe".encode("latin-1")),
        "CRLF": text.replace("\n", "\r\n").encode(),
        "CR": text.replace("\n", "\r").encode(),
        "mixed ends": "".join(line + ("\r", "\n", "\r\n")[i % 3] for i, line in enumerate(lines)).encode(),
        "no last newline": text.rstrip().encode(),
        "tabs": spaced("\t"),
        "no-break spaces": spaced("\u00a0"),
        "thin spaces": spaced("\u2009"),
        "decomposed": decomposed(text).encode(),
        "half decomposed": (decomposed(text[: len(text) // 2]) + text[len(text) // 2 :]).encode(),
        "commas": with_commas.encode(),
    }


class SavedFiles(CommandLineTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("model", MODEL)
        self.write("net", NET)

    def output(self, reader: Reader, content: bytes, status: int = 0) -> str:
        (self.folder / "file").write_bytes(content)
        output = self.nestor(*reader.command.split(), status=status)
        return re.sub(r"[\d.]+ s\)", "", output) if reader.text is MODEL else output

    def test_each_form_reads_as_the_clean_file(self) -> None:
        for name, reader in READERS.items():
            clean = self.output(reader, reader.text.encode())
            self.assertIn(reader.shows, clean)
            for form, content in saved_forms(reader).items():
                with self.subTest(reader=name, form=form):
                    self.assertEqual(self.output(reader, content), clean)
                    self.assertEqual(self.errors, "")

    def test_a_decomposed_model_fits_composed_files(self) -> None:
        self.write("model", decomposed(MODEL))
        self.write("net", decomposed(NET))
        for reader in READERS.values():
            self.assertIn(reader.shows, self.output(reader, reader.text.encode()))

    def test_dashes_in_pddl_are_hyphens(self) -> None:
        task = READERS["task"]
        self.assertEqual(self.output(task, TASK.replace("-", "–").encode()), self.output(task, TASK.encode()))

    def test_a_habit_is_told_what_to_write(self) -> None:
        for name, plain, habit, place, advice in [
            ("trace", '"loop": 0', '"loop": None', "None", "Write 'null' instead of 'None'."),
            ("trace", '"öffne"', "“öffne”", "“", "Write '\"' instead of '“'."),
            ("trace", '"öffne"', "'öffne'", "'", "Write '\"' instead of '''."),
            ("trace", "{", "```json\n{", "`", "Remove the lines of backticks around the JSON."),
            ("trace", "2,", "2;", ";", "Write ',' instead of ';'."),
            ("results", "true", "True", "True", "Write 'true' instead of 'True'."),
            ("JSON word", "-1", "−1", "−", "Write '-' instead of '−'."),
            ("word", "-1", "–1", "–", "Write '-' instead of '–'."),
            ("word", "//", "#", "#", "Write '//' to start a comment."),
            ("word", "-1", "-1;", ";", "Remove the ';'."),
            ("word", "café", "“café”", "“", "Remove the quotation mark “."),
            ("formula", "//", "/*", "/*", "Write '//' to start a comment."),
            ("formula", "y and pop", "y AND pop", "AND", "Write 'and' instead of 'AND'."),
            ("formula", "y and pop", "y & pop", "&", "Write 'and' instead of '&'."),
            ("formula", "y and pop", "y => pop", "=>", "Write '->' instead of '=>'."),
            ("formula", "y and pop", "y –> pop", "–>", "Write '->' instead of '–>'."),
            ("formula", "pop é(y)", "NOT pop é(y)", "NOT", "Write 'not' instead of 'NOT'."),
            ("formula", "x < z", "x == z", "==", "Write '=' instead of '=='."),
            ("task", "; G", "# G", "#", "Write ';' to start a comment."),
            ("task", "zoë - gäste", "zoë - gäste // the guests\n", "//", "Write ';' to start a comment."),
            ("task", "zoë - gäste", "zoë - gäste %the guests\n", "%", "Write ';' to start a comment."),
            ("task", "zoë - gäste", "zoë - gäste --the guests\n", "--", "Write ';' to start a comment."),
            ("task", "zoë - gäste", "zoë - gäste –– the guests\n", "––", "Write ';' to start a comment."),
            ("task", "(müde rené)", "(== zoë rené)", "==", "Write '=' instead of '=='."),
            ("machine", "inc zähler", "inc \x1b[1mzähler", "\x1b", "'?[1mzähler' holds a character that cannot be seen."),
            ("net", 'id="n"', "id=“n”", "“", "Write '\"' instead of '“'."),
        ]:
            with self.subTest(habit=habit):
                text = READERS[name].text.replace(plain, habit, 1)
                self.output(READERS[name], text.encode(), status=2)
                before = text[: text.index(place)].split("\n")
                self.assertIn(f"file:{len(before)}:{len(before[-1]) + 1}: error: {advice}", self.errors)

    def test_an_error_after_wide_characters_has_its_column_and_underline(self) -> None:
        for name, text, wrong in [
            ("model", "/* é∀😀 */ invariant i: oops", "oops"),
            ("trace", '{"é∀😀": 0, "format": 1, "steps": [{"action": "oops"}]}', '"oops"'),
            ("results", '{"é∀😀": 0, "format": "oops"}', '"oops"'),
            ("JSON word", '{"é∀😀": 0, "letters": "oops"}', '"oops"'),
            ("formula", "alphabet [é∀😀] formula oops(x)", "oops"),
            ("task", "(define (domain é∀😀) (:oops))", ":oops"),
            ("net", '<pnml id="é∀😀"><net><place/></net></pnml>', "place"),
            ("machine", "counter-machine 1\né∀😀 oops x y", "oops"),
        ]:
            with self.subTest(reader=name):
                self.output(READERS[name], text.encode(), status=2)
                line = text.splitlines()[-1]
                heading, shown, underline = self.errors.splitlines()
                self.assertIn(f":{line.index(wrong) + 1}: error: ", heading)
                self.assertEqual(shown, line)
                # The face takes two cells.
                self.assertEqual(underline, " " * (line.index(wrong) + 1) + "^" + "~" * (len(wrong) - 1))

    def test_a_message_cannot_steer_the_terminal(self) -> None:
        self.output(READERS["trace"], TRACE.replace("öffne", "\\u001b[2J").encode(), status=2)
        self.assertIn('The model has no action "?[2J".', self.errors)

    def test_ltl_has_the_names_and_truth_values_of_spot(self) -> None:
        self.assertIn('AP: 2 "X1" "F0"\n', self.nestor("automaton", "--ltl", "X1 U\u00a0G F0"))
        self.assertIn('AP: 1 "a"\n', self.nestor("automaton", "--ltl", "True U (a | False | FALSE)"))
        self.assertIn('AP: 1 "é"\n', self.nestor("automaton", "--ltl", '"é" U "e\u0301"'))

    def test_ltl_habits_are_told_what_to_write(self) -> None:
        for formula, column, meant, habit in [
            ("a AND b", 3, "&", "AND"),
            ("a OR b", 3, "|", "OR"),
            ("a & always(b)", 5, "G", "always"),
            ("a –> b", 3, "->", "–>"),
            ("G “a”", 3, '"', "“"),
        ]:
            self.nestor("automaton", "--ltl", formula, status=2)
            self.assertIn(f":1:{column}: error: Write '{meant}' instead of '{habit}'.", self.errors)


if __name__ == "__main__":
    unittest.main()
