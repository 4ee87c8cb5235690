"""Included files, parameters and catalogues, through the commands and the files that they write."""

import json
import os
import unittest
import xml.etree.ElementTree as xml
from pathlib import Path

from command_line import CommandLineTest

PARTS = """param Most = 2
type Van
const van: Van
enum Stage { open, paid }
enum Dues { open, settled }
entity Order { stage: Stage, sum: 0..Most, van: Van? }
var dues: Dues = open
"""
SHOP = """include "parts/schema.inc"
lifecycle Order.stage
action place(n: 0..Most, v: Van?) { when not Order(_)  fresh o: Order { stage: open, sum: n, van: v } }
action pay(o: Order, d: Dues) { when o.stage = open  set o.stage = paid, dues = d }
invariant cheap: forall o: Order. o.stage = paid and o.van = none and dues = settled -> o.sum < 3
"""
FLEET = """enum Size { small, big }
given entity Car { size: Size }
relation Out(car: Car)
action hire(c: Car) { when Car(c)  add Out(c) }
invariant only_small: forall c. Out(c) -> c.size = small
invariant few: count(c. Out(c)) < 3
"""


class Numbers(CommandLineTest):
    def test_a_minus_needs_no_spaces(self) -> None:
        model = "var k: 0..2 = 0  action a(n:-1..1) { when k--n = 1  set k = 2 }  reachable r: k = 2"
        self.assertIn("a(n = 1)", self.nestor("check", "-", stdin=model))

    def test_a_range_after_in_gets_advice(self) -> None:
        self.nestor("check", "-", status=2, stdin="var k: 0..2 = 0  invariant low: k in 0..1")
        self.assertEqual(self.errors.count("error:"), 1)
        self.assertIn("Write 'n in {0, 1}'", self.errors)

    def test_a_false_ordering_is_turned_round_unless_it_is_for_none(self) -> None:
        model = "var k: 0..2? = 0  action a {{ set k = {} }}  invariant low: k <= 1"
        self.assertIn("since step 1 (a): k > 1.", self.nestor("check", "-", status=1, stdin=model.format(2)))
        self.assertIn("since step 1 (a): not k <= 1.", self.nestor("check", "-", status=1, stdin=model.format("none")))


class Parts(CommandLineTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("m/parts/schema.inc", PARTS)
        self.shop = self.write("m/shop.dms", SHOP)

    def failure(self) -> str:
        return self.write("results.json", self.nestor("check", self.shop, "--set", "Most=3", "--bound", "1", "--json", status=1))

    def test_every_command_reads_what_a_model_includes(self) -> None:
        for words in [["check"], ["prove"], ["explore"], ["lifecycle"], ["lower"], ["jobs"], ["automaton"]]:
            with self.subTest(words):
                self.nestor(*words, self.shop, "--set", "Most=1")
        self.nestor("check", "-", stdin=SHOP.replace("parts/", "m/parts/"))

    def test_an_error_is_placed_in_its_file(self) -> None:
        self.write("m/parts/schema.inc", PARTS + "relation Late(order: Ordr)\n")
        self.nestor("check", self.shop, status=2)
        self.assertIn("m/parts/schema.inc:8:22: error: Unknown type 'Ordr'; did you mean 'Order'?\nrelation Late(", self.errors)

    def test_an_included_file_is_decoded_like_any_model_and_must_be_a_file(self) -> None:
        schema = self.folder / "m/parts/schema.inc"
        schema.write_bytes(("// Büro\n" + PARTS).replace("\n", "\r\n").encode("utf-16"))
        self.nestor("check", self.shop)
        schema.unlink()
        os.mkfifo(schema)
        self.nestor("check", self.shop, status=2)
        self.assertRegex(self.errors, "m/shop.dms:1:9: error: .*not a regular file")

    def test_a_file_under_two_names_is_read_once_and_results_keep_that(self) -> None:
        (self.folder / "m/alias.dms").symlink_to("parts/schema.inc")
        self.write(self.shop, SHOP + 'include "alias.dms"\n')
        self.call("sh", stdin=self.nestor("jobs", self.shop, "--results", "r"))
        self.assertIn("m/shop.dms\nok ", self.nestor("report", "r"))

    def test_a_bad_setting_is_refused_with_advice(self) -> None:
        for setting, advice in [("most=3", "Did you mean 'Most'?"), ("Most", "as in --set N=3"), ("Most=2.5", "whole number"),
                                ("Most=99999999999", "whole number"), ("Most=-1", "schema.inc:6:")]:
            self.nestor("check", self.shop, "--set", setting, status=2)
            self.assertIn(advice, self.errors)

    def test_a_trace_speaks_of_entities_and_gives_the_values_at_fault(self) -> None:
        printed = self.nestor("check", self.shop, "--set", " Most = 3", "--bound", "1", status=1)
        for line in ["m/shop.dms (Most = 3)", "place(n = 3, v = none)", "+ Order#1 { stage: open, sum: 3 }",
                     "~ dues: open -> settled, Order#1.stage: open -> paid", "The false part: Order#1.sum < 3.",
                     "There, Order#1.sum = 3."]:
            self.assertIn(line, printed)

    def test_results_stand_without_the_files_and_notice_an_edit(self) -> None:
        results = self.failure()
        model = json.loads(self.read(results))["models"][0]
        self.assertEqual((model["source"], model["included"], model["parameters"]),
                         (SHOP, [{"path": "parts/schema.inc", "source": PARTS}], {"Most": 3}))
        self.write("m/parts/schema.inc", "")
        self.assertEqual(self.nestor("report", results, "--json", status=1), self.read(results))
        self.assertIn("m/parts/schema.inc: warning: These results are of another text", self.errors)
        self.write("m/parts/schema.inc", PARTS)
        other = self.write("other.json", self.nestor("check", self.shop, "--bound", "1", "--json"))
        self.assertIn("2 checks of 2 models", self.nestor("report", results, other, status=1))

    def test_a_model_with_none_of_this_has_no_new_key(self) -> None:
        printed = self.nestor("check", "-", "--json", stdin="relation p action a { add p } reachable r: p")
        self.assertNotRegex(printed, "parameters|included|atalogue")

    def test_a_trace_brings_its_parameters(self) -> None:
        results = self.failure()
        self.assertIn("With Most = 3:", self.nestor("replay", self.shop, results))
        word = self.nestor("encode", self.shop, results)
        self.assertIn('"n": "3"', self.nestor("decode", self.shop, "-", "--set", "Most=3", stdin=word))
        self.nestor("replay", self.shop, results, "--set", "Most=2", status=2)
        self.assertIn("3 is not of the type 0..2, which n has.", self.errors)

    def test_values_are_read_by_type(self) -> None:
        def trace(v: object, d: object) -> str:
            return json.dumps({"format": 1, "steps": [{"action": "place", "args": {"n": 1, "v": v}, "new": {"o": "#1"}},
                                                      {"action": "pay", "args": {"o": "#1", "d": d}}]})

        for v, d in [("none", "open"), (None, "Dues.open")]:
            self.assertIn("pay(o = Order#1, d = open)", self.nestor("replay", self.shop, "-", stdin=trace(v, d)))
        for v, d in [("van", "paid"), ("van", "Stage.open"), ("van", "none"), (1, "open")]:
            self.nestor("replay", self.shop, "-", stdin=trace(v, d), status=2)

    def test_a_batch_follows_every_part(self) -> None:
        def jobs(*options: str) -> str:
            return self.nestor("jobs", self.shop, "--results", "r", "--resume", *options)

        self.call("sh", stdin=jobs("--set", "Most=3"))
        self.assertEqual(jobs("--set", "Most=3"), "")
        self.assertIn("cheap: fails", self.nestor("report", "r", status=1))
        listed = jobs()
        self.write("m/parts/schema.inc", PARTS + "// edited\n")
        self.call("sh", stdin=listed)
        self.assertIn("The model was changed", self.nestor("report", "r", status=3))

    def test_no_output_replaces_a_part(self) -> None:
        self.write("notes.txt", "// Mine.\n")
        self.write("n.dms", 'include "notes.txt" reachable r: true')
        results = self.write("r.json", self.nestor("check", "n.dms", "--json"))
        bad = self.write("bad.dms", 'include "notes.txt" reachable r: q')
        for words in [["check", "n.dms", "--html"], ["check", self.shop, bad, "--junit"], ["report", results, "--html"]]:
            self.nestor(*words, "notes.txt", status=2)
            self.assertIn("is a part of the model", self.errors)
        self.assertEqual(self.read("notes.txt"), "// Mine.\n")
        self.nestor("check", "n.dms", "--html", "m/parts/schema.inc", status=2)
        self.assertIn("looks like a model", self.errors)

    def test_the_page_has_a_table_for_an_entity_and_the_text_of_each_file(self) -> None:
        self.nestor("report", self.failure(), "--html", "r.html", "--junit", "r.xml", status=1)
        page = self.read("r.html")
        self.assertIn("<caption>Order</caption><tr><th>Order</th><th>stage</th><th>sum</th><th>van</th></tr>", page)
        self.assertIn('<td class="new"><span class="constant">paid</span>', page)
        self.assertIn("var dues: Dues = open", page)
        self.assertEqual(xml.fromstring(self.read("r.xml"))[0].get("name"), "m/shop.dms (Most = 3)")

    def test_exports_have_records_and_attributes(self) -> None:
        results = self.failure()
        itf = json.loads(self.nestor("export", self.shop, results, "--format", "itf"))
        self.assertEqual(itf["#meta"]["varTypes"], {"dues": "Str", "Order": "Str -> { stage: Str, sum: Int, van: None(UNIT) | Some(Str) }"})
        self.assertEqual(itf["states"][2]["dues"], "settled")
        self.assertEqual(itf["states"][2]["Order"], {"#map": [["Order#1", {
            "stage": "paid", "sum": {"#bigint": "3"}, "van": {"tag": "None", "value": {"#tup": []}}}]]})
        log = json.loads(self.nestor("export", self.shop, results, "--format", "ocel"))
        values = {each["id"]: [(a["name"], a["time"][-3:-1], a["value"]) for a in each["attributes"] if " " not in a["name"]]
                  for each in log["objects"]}
        self.assertEqual(values, {"Order#1": [("stage", "01", "open"), ("sum", "01", "3"), ("stage", "02", "paid")],
                                  "the run": [("dues", "00", "open"), ("dues", "02", "settled")]})

    def test_a_misfit_names_its_step(self) -> None:
        model = self.write("n.dms", "var n: 0..1 = 0  action up { set n = n + 1 }")
        printed = self.nestor("check", model, "--html", "r.html", status=1)
        self.assertRegex(printed, r"The next step would be up\.\n.*\b2\b.*0\.\.1")
        self.assertIn("The next step would be up.", self.read("r.html"))


class StoredFiles(CommandLineTest):
    def test_those_with_parts_parameters_and_catalogues_still_open(self) -> None:
        stored = Path(__file__).resolve().parents[1] / "formats/0.2/fleet"
        replayed = self.nestor("replay", str(stored / "fleet.dms"), str(stored / "trace.json"))
        self.assertRegex(replayed, r"With Seats = 3:\nThe catalogue:\n +Car#a \{ seats: 3 \}")
        for name in ["check.json", "batch"]:
            printed = self.nestor("report", str(stored / name), status=1)
            for part in ["fleet.dms (Seats = 3)", "one_hire_a_car: holds up to bound 2 and catalogue size 1", "There, Hire#1.car.seats = 3."]:
                self.assertIn(part, printed)


class Catalogues(CommandLineTest):
    def setUp(self) -> None:
        super().setUp()
        self.fleet = self.write("fleet.dms", FLEET)

    def test_a_verdict_says_which_catalogues_it_covers(self) -> None:
        self.assertIn("holds up to bound 2 and catalogue size 2", self.nestor("check", self.fleet, "--only", "few", "--no-prove"))
        self.assertIn("catalogue size 2, but FAILS at bound 0 and size 3", self.nestor("check", self.fleet, "--only", "few"))
        self.nestor("check", self.fleet, "--only", "few", "--catalogue", "3", status=1)
        self.assertIn("hire never fires at bound 2 and catalogue size 0",
                      self.nestor("check", self.fleet, "--catalogue", "0", "--no-prove"))
        self.assertIn("catalogue size 1", self.nestor("explore", self.fleet, "--catalogue", "1"))
        staged = FLEET + "entity Trip { size: Size }  lifecycle Trip.size  action go { fresh t: Trip { size: big } }"
        self.assertEqual(json.loads(self.nestor("lifecycle", "-", "--catalogue", "1", "--json", stdin=staged))["catalogue"], 1)
        self.nestor("check", self.fleet, "--catalogue", "27", status=2)

    def test_no_catalogue_is_no_pass(self) -> None:
        self.write(self.fleet, FLEET + "constraint many: count(c. Car(c)) > 2")
        self.assertIn("vacuous: no catalogue up to size 2", self.nestor("check", self.fleet, "--no-prove", status=3))
        self.write(self.fleet, FLEET + "constraint never: Car(_) and not Car(_)  expect fail reachable r: Out(_)")
        self.assertEqual(self.nestor("prove", self.fleet, status=3).count("vacuous: no catalogue meets"), 3)

    def test_a_trace_carries_its_catalogue(self) -> None:
        results = self.write("r.json", self.nestor("check", self.fleet, "--only", "only_small", "--json", status=1))
        trace = json.loads(self.read(results))["results"][0]["trace"]
        self.assertEqual(trace["catalogue"], {"values": ["Car#a"], "facts": [
            {"relation": "Car", "args": ["Car#a"]}, {"relation": "Car.size", "args": ["Car#a", "big"]}]})
        self.assertRegex(self.nestor("replay", self.fleet, results), r"The catalogue:\n +Car#a \{ size: big \}")
        self.assertEqual(self.nestor("report", results, "--json", "--html", "r.html", status=1), self.read(results))
        self.assertIn("The catalogue: Car#a { size: big }.", self.read("r.html"))
        self.assertIn('["Car#a", {"size": "big"}]', self.nestor("export", self.fleet, results, "--format", "itf"))

    def test_a_bad_catalogue_is_refused(self) -> None:
        def replay(relation: str, values: list[str], *options: str, status: int) -> str:
            trace = {"format": 1, "steps": [], "catalogue": {"facts": [{"relation": relation, "args": values}]}}
            return self.nestor("replay", self.fleet, "-", *options, stdin=json.dumps(trace), status=status) + self.errors

        self.assertIn("No run starts from this catalogue", replay("Car", ["Car#a"], status=1))
        self.assertEqual(json.loads(replay("Car", ["Car#a"], "--json", status=1))["failure"]["cause"], "catalogue")
        self.assertIn("is not 'given'", replay("Out", ["Car#a"], status=2))
        self.assertIn("no value of a catalogue", replay("Car", ["#1"], status=2))
        self.assertIn('Did you mean "Car.size"', replay("Car.sise", ["Car#a", "big"], status=2))
        self.assertIn("must be 2", replay("Car.size", ["Car#a"], status=2))

    def test_jobs_of_another_size_are_other_jobs(self) -> None:
        self.call("sh", stdin=self.nestor("jobs", self.fleet, "--only", "few", "--results", "r"))
        self.call("sh", stdin=self.nestor("jobs", self.fleet, "--only", "few", "--results", "r", "--resume", "--catalogue", "3"))
        self.assertIn("few: fails", self.nestor("report", "r", status=1))
        self.call("sh", stdin=self.nestor("jobs", self.fleet, "--only", "few", "--results", "r", "--bound", "auto"))
        self.assertIn("few: holds up to bound 1 and catalogue size 2", self.nestor("report", "r"))


if __name__ == "__main__":
    unittest.main()
