"""Reads each exported format with a parser that is not ours."""

import json
import unittest
from html.parser import HTMLParser
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

from command_line import TICKETS, CommandLineTest

HOSTILE = "</pre></script><img src=x onerror='alert(1)'>\"&amp;]]>"
HOSTILE_NAME = HOSTILE + "\x01\x1b\udcff.dms"
SHOWN_NAME = HOSTILE + "\ufffd\ufffd\ufffd.dms"
LAMP = "relation on\naction up { add on }\naction down { when on  del on }\n"
MODELS = Path(__file__).parent.parent / "models"


class Page(HTMLParser):
    """The elements and the text of a page, whose tags must nest."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.elements: list[tuple[str, dict[str, str]]] = []
        self.text = ""
        self.open: list[str] = []
        self.feed(html)
        assert not self.open, self.open

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.elements.append((tag, {name: value or "" for name, value in attrs}))
        if tag != "meta":
            self.open.append(tag)

    def handle_endtag(self, tag: str) -> None:
        assert self.open.pop() == tag, tag

    def handle_data(self, data: str) -> None:
        if self.open[-1:] not in (["script"], ["style"]):
            self.text += data

    def all(self, tag: str, attribute: str) -> list[dict[str, str]]:
        return [attributes for name, attributes in self.elements if name == tag and attribute in attributes]


class Reports(CommandLineTest):
    def test_junit_passes_only_what_is_as_expected(self) -> None:
        vacuous = self.write("v.dms", "relation p\nproperty never: always p")
        self.nestor("check", self.write("t.dms", TICKETS), vacuous, "absent.dms", "--junit", "r.xml", "--no-prove",
                    status=2)
        root = ElementTree.fromstring(self.read("r.xml"))
        self.assertEqual([root.get(key) for key in ["tests", "failures", "errors"]], ["5", "1", "2"])
        self.assertEqual(
            [(case.get("classname"), case.get("name"), case[0].tag) for case in root.iter("testcase")],
            [("t.dms", "one_stage", "system-out"), ("t.dms", "finished", "system-out"),
             ("t.dms", "served", "failure"), ("v.dms", "never", "error"),
             ("absent.dms", "the model loads", "error")])
        self.assertIn("holds up to bound 2", root.findtext(".//system-out", ""))
        self.assertIn("1. file fresh t = Ticket#1", root.findtext(".//failure", ""))

    def test_hostile_text_stays_text(self) -> None:
        model = self.write(HOSTILE_NAME, f"// {HOSTILE}\x02\udcff\n{TICKETS}")
        bad = self.write("bad.dms", HOSTILE)
        output = self.nestor("check", model, bad, "--html", "r.html", "--junit", "r.xml", "--json", status=2)
        self.assertEqual(json.loads(output)["results"][0]["model"], HOSTILE + "\x01\x1b\ufffd.dms")
        self.assertEqual(ElementTree.fromstring(self.read("r.xml"))[0].get("name"), SHOWN_NAME)
        page = Page(self.read("r.html"))
        self.assertIn(SHOWN_NAME, page.text)
        self.assertIn(f"// {HOSTILE}\ufffd", page.text)
        self.assertEqual([tag for tag, _ in page.elements if tag in ("script", "img")], ["script"])

    def test_the_page_holds_every_position_of_a_run(self) -> None:
        self.nestor("check", self.write("t.dms", TICKETS), "--only", "finished", "--html", "r.html")
        page = Page(self.read("r.html"))
        for part in ["reached", "Met by t = Ticket#1.", "reachable finished: exists t. State(t, done)", "finish(t=0)"]:
            self.assertIn(part, page.text)
        self.assertEqual([(row["data-from"], row.get("data-to")) for row in page.all("tr", "data-state")],
                         [("1", "2"), ("2", None)])
        self.assertEqual([block["data-position"] for block in page.all("g", "data-position")], ["0", "1", "2"])
        self.assertEqual([step["data-moves"] for step in page.all("li", "data-moves")][1:],
                         [edge["data-move"] for edge in page.all("g", "data-move")])
        self.assertEqual([found for _, found in page.elements if "src" in found or "href" in found], [])

    def test_the_page_shows_reservations_and_whole_formulas(self) -> None:
        model = LAMP + "relation off\naction halt { add off }\nproperty p: (always true\n) // so\nreachable r: (on)"
        model = model.replace("{ add", "{ when not off  add").replace("when on", "when on and not off")
        self.nestor("check", self.write("m.dms", model), "--html", "r.html")
        page = Page(self.read("r.html"))
        self.assertEqual(["open" in found for found in page.all("details", "class") if found["class"] == "check"],
                         [True, False])
        self.assertIn("property p: (always true\n)Runs that come to a dead end", page.text)

    def test_a_lifecycle_search_that_is_cut_short_claims_nothing(self) -> None:
        self.nestor("check", self.write("t.dms", TICKETS), "--time-limit", "0", "--html", "r.html", status=3)
        page = Page(self.read("r.html"))
        self.assertIn("The search at bound 2 was cut short", page.text)
        self.assertEqual([found for found in page.all("text", "class") if "never" in found["class"]], [])

    def test_the_page_words_verdicts_as_the_terminal_does(self) -> None:
        models = [str(MODELS / f"{name}.dms") for name in ["running", "dead_end", "fairness", "effects", "seats"]]
        output = self.nestor("check", *models, "--html", "r.html", status=1)
        text = Page(self.read("r.html")).text
        headlines = [line.split(maxsplit=2)[2] for line in output.splitlines() if line.endswith(" s)")]
        self.assertGreater(len(headlines), 10)
        for headline in headlines:
            name, verdict = headline.split("  (")[0].split(": ", 1)
            self.assertIn(name + verdict.split(",")[0], text)


class Traces(CommandLineTest):
    def export(self, model: str, steps: list[Any], *options: str, loop: int | None = None) -> Any:
        trace = json.dumps({"format": 1, "bound": 2, "loop": loop, "steps": steps})
        return json.loads(self.nestor("export", self.write("m.dms", model), "-", "--format", *options, stdin=trace))

    STEPS = [{"action": "file", "new": {"t": "#1"}}, {"action": "finish", "args": {"t": "#1"}}]

    def test_itf_has_every_relation_in_every_state(self) -> None:
        trace = self.export(TICKETS, self.STEPS, "itf")
        self.assertEqual(trace["vars"], ["State", "At", "busy"])
        self.assertEqual(trace["states"][0],
                         {"#meta": {"index": 0}, "State": {"#set": []}, "At": {"#set": []}, "busy": False})
        self.assertEqual(trace["states"][2], {
            "#meta": {"index": 2, "action": "finish", "action.t": "Ticket#1"},
            "State": {"#set": [{"#tup": ["Ticket#1", "done"]}]},
            "At": {"#set": [{"#tup": ["Ticket#1", "desk"]}]},
            "busy": True})
        self.assertNotIn("loop", trace)

    def test_itf_loops_only_where_the_states_recur(self) -> None:
        trace = self.export(LAMP, [{"action": name} for name in ["up", "down", "up"]], "itf", loop=1)
        self.assertEqual([state["on"] for state in trace["states"][trace["loop"]:]], [False, True])
        growing = self.export(TICKETS, self.STEPS, "itf", "--passes", "3", loop=0)
        self.assertNotIn("loop", growing)
        self.assertEqual((growing["#meta"]["stepsRepeatFrom"], len(growing["states"])), ("1", 7))

    def test_itf_does_not_say_that_a_loop_repeats_if_a_later_pass_fails(self) -> None:
        model = "relation R/1, made\naction make { when not made  fresh v  add R(v), made }"
        trace = self.export(model, [{"action": "make", "new": {"v": "#1"}}], "itf", loop=0)
        self.assertEqual(len(trace["states"]), 2)
        self.assertNotIn("loop", trace)
        self.assertNotIn("stepsRepeatFrom", trace["#meta"])

    def test_an_untyped_value_is_not_confused_with_a_constant(self) -> None:
        model = "const e1\nrelation R/1\ninit { R(e1) }\naction make { fresh v  add R(v) }"
        trace = self.export(model, [{"action": "make", "new": {"v": "#1"}}], "itf")
        self.assertEqual(trace["states"][1]["R"], {"#set": ["e1", "Value#1"]})

    def test_ocel_has_our_values_for_objects(self) -> None:
        log = self.export(TICKETS, self.STEPS, "ocel")
        self.assertEqual(log["objects"][1], {
            "id": "Ticket#1", "type": "Ticket",
            "attributes": [{"name": "Ticket state", "time": "1970-01-01T00:00:01Z", "value": "open"},
                           {"name": "Ticket state", "time": "1970-01-01T00:00:02Z", "value": "done"}],
            "relationships": [{"objectId": "desk", "qualifier": "At"}]})
        self.assertEqual(log["events"][1], {
            "id": "step 2", "type": "finish", "time": "1970-01-01T00:00:02Z", "attributes": [],
            "relationships": [{"objectId": "Ticket#1", "qualifier": "t"}]})

    def test_ocel_relates_an_event_with_no_object_to_the_run(self) -> None:
        model = "enum E { e } relation R/1, S(e: E) action make { fresh v add R(v) } action mark(x) { add S(x) }"
        steps = [{"action": "make", "new": {"v": "#1"}}, {"action": "mark", "args": {"x": "e"}}]
        log = json.loads(self.nestor("export", self.write("m.dms", model), "-", "--format", "ocel",
                                     stdin=json.dumps({"format": 1, "steps": steps})))
        self.assertEqual([[link["qualifier"] for link in event["relationships"]] for event in log["events"]],
                         [["v"], ["step of"]])
        self.assertEqual(log["events"][1]["relationships"][0]["objectId"], "the run")
        self.assertIn({"id": "the run", "type": "the run", "attributes": [], "relationships": []}, log["objects"])
        self.assertIn({"name": "the run", "attributes": []}, log["objectTypes"])

    def test_ocel_declares_all_that_it_uses(self) -> None:
        logs = []
        for name in ["hotel", "effects", "extensions", "warehouse", "running"]:
            model = (MODELS / f"{name}.dms").read_text(encoding="utf-8")
            self.nestor("check", self.write("m.dms", model), "--job", "r.json")
            traces = [result["trace"] for result in json.loads(self.read("r.json"))["results"] if result["trace"]]
            logs += [json.loads(self.nestor("export", "m.dms", "-", "--format", "ocel", "--passes", "2",
                                            stdin=json.dumps(trace))) for trace in traces]
        self.assertGreater(len(logs), 8)
        for log in logs:
            objects = {item["id"] for item in log["objects"]}
            self.assertEqual(len(objects), len(log["objects"]))
            self.assertTrue(all(event["relationships"] for event in log["events"]))
            for kind in ["object", "event"]:
                declared = {item["name"]: {attribute["name"] for attribute in item["attributes"]}
                            for item in log[f"{kind}Types"]}
                for item in log[f"{kind}s"]:
                    self.assertLessEqual({entry["name"] for entry in item["attributes"]}, declared[item["type"]])
                    self.assertLessEqual({link["objectId"] for link in item["relationships"]}, objects)

    def test_what_is_no_run_is_not_exported(self) -> None:
        trace = json.dumps({"format": 1, "steps": [{"action": "down"}]})
        output = self.nestor("export", self.write("m.dms", LAMP), "-", "--format", "itf", status=1, stdin=trace)
        self.assertEqual(output, "")
        self.assertIn("Step 1 cannot fire", self.errors)


class Diagram(CommandLineTest):
    def setUp(self) -> None:
        super().setUp()
        self.drawn = (MODELS.parent.parent / "samples" / "orders.bpmn").read_text()

    def test_a_report_shows_the_tokens_even_once_the_file_is_gone(self) -> None:
        self.write("a b/orders.bpmn", self.drawn.replace('"Shop"', quoteattr(HOSTILE)))
        self.write("orders.dms", self.nestor("import", "a b/orders.bpmn"))
        self.write("results.json", self.nestor("check", "orders.dms", "--only", "can_ship", "--json"))
        self.assertEqual(self.errors, "")
        (self.folder / "a b/orders.bpmn").unlink()
        self.nestor("report", "results.json", "--html", "report.html")
        page = Page(self.read("report.html"))
        self.assertIn(HOSTILE, page.text)
        self.assertEqual(page.all("img", "src"), [])
        self.assertEqual([g["class"] for g in page.all("g", "class")].count("token"), 6)
        self.nestor("check", "orders.dms", "--only", "safe")
        self.assertIn("warning: The diagram 'a b/orders.bpmn' cannot be read.", self.errors)

    def test_a_diagram_with_no_layout_is_drawn_in_columns(self) -> None:
        self.write("bare.bpmn", self.drawn.split("<bpmndi:BPMNDiagram>")[0] + "</definitions>")
        self.nestor("check", self.write("bare.dms", self.nestor("import", "bare.bpmn")), "--html", "report.html")
        page = Page(self.read("report.html"))
        self.assertIn("Take payment", page.text)
        tasks = [(box["x"], box["y"]) for box in page.all("rect", "width") if box["width"] == "110.0" and "class" in box]
        self.assertEqual(len(set(tasks)), 5)


if __name__ == "__main__":
    unittest.main()
