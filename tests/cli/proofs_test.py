"""prove, check with no bound, and what a pass is worth, in every form of the report."""

import html
import json
import os
import re
import shutil
import signal
import subprocess
import unittest
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from command_line import NESTOR, CommandLineTest

BOXES = """relation Box/1, Sealed/1, Sent/1, Lost/1
action pack { fresh b  when not Sealed(_)  add Box(b) }
action seal(b) { when Box(b)  add Sealed(b) }
action send(b) { when Sealed(b)  add Sent(b) }
"""
SAFE = "invariant boxed: forall b. Sent(b) -> Box(b)\n"  # Its proof needs a lemma.
THREE = "exists a, b, c. distinct(a, b, c) and Sealed(a) and Sealed(b) and Sealed(c)\n"
DEEP_BUG = "invariant few: not " + THREE
IDLE = "invariant idle: forall b. Lost(b) -> Sent(b)\n"
# False from bound 6 on; bound 5 has 2^25 databases.
ENDLESS = """relation First/1, Link/2, Item/1, made, bad
action make { fresh a, b, c, d, e, f  when not made  add First(a), Item(b), Item(c), Item(d), Item(e), Item(f), made }
action link(x, y) { when Item(x) and Item(y)  add Link(x, y) }
action spoil(x) { when First(x) and not Link(x, x)  add bad }
invariant good: not bad
"""
STORED = Path(__file__).parent.parent / "formats"


class ProofTest(CommandLineTest):
    def results(self, *words: str, status: int = 0) -> dict[str, Any]:
        return {result["name"]: result for result in json.loads(self.nestor(*words, "--json", status=status))["results"]}

    def all_forms(self, *words: str, status: int = 0) -> list[str]:
        """The terminal, the same from stored JSON, JUnit and the page without the model's text."""
        printed = self.nestor(*words, "--junit", "r.xml", "--html", "r.html", status=status)
        stored = self.nestor(*words, "--json", status=status)
        strict = [word for word in words if word == "--strict"]
        self.assertEqual(self.nestor("report", "-", "--json", *strict, stdin=stored, status=status), stored)
        junit = "".join(ElementTree.fromstring(self.read("r.xml")).itertext())
        page = html.unescape(re.sub(r"<[^>]*>", "", self.read("r.html").split("Text of the model")[0]))
        return [printed, self.nestor("report", "-", *strict, stdin=stored, status=status), junit, page]

    def assert_once_in_each(self, forms: list[str], text: str) -> None:
        self.assertEqual([form.count(text) for form in forms], [1] * len(forms), (text, forms[0]))

    def junit_counts(self) -> list[int]:
        root = ElementTree.fromstring(self.read("r.xml"))
        return [int(root.attrib[key]) for key in ["tests", "failures", "errors"]]


class Prove(ProofTest):
    def test_results_are_those_of_check_with_no_bound(self) -> None:
        results = self.results("prove", self.write("m.dms", BOXES + SAFE + DEEP_BUG), status=1)
        self.assertEqual([(each["verdict"], each["bound"], each["exact"]) for each in results.values()],
                         [("pass", None, True), ("fail", None, True)])
        self.assertEqual((results["boxed"]["method"], results["few"]["trace"]["bound"]), ("induction", 3))
        self.nestor("replay", "m.dms", "-", stdin=json.dumps(results["few"]["trace"]))
        idle = self.write("idle.dms", BOXES + "invariant wrong: (Lost(_) -> Sent(_)) and not Box(_)")
        self.assertEqual(json.loads(self.nestor("prove", idle, "--json", status=1))["models"][0]["idlePremises"], [])
        self.assertEqual(list(self.results("prove", "m.dms", "--only", "boxed")), ["boxed"])

    def test_lemmas_are_shown_and_can_be_pasted(self) -> None:
        lemmas = self.results("prove", self.write("m.dms", BOXES + SAFE))["boxed"]["lemmas"]
        self.assertTrue(lemmas)
        self.assert_once_in_each(self.all_forms("prove", "m.dms"), lemmas[0])
        pasted = "".join(f"invariant lemma{index}: {lemma}\n" for index, lemma in enumerate(lemmas))
        self.nestor("check", self.write("pasted.dms", BOXES + pasted), "--bound", "3")

    def test_each_proof_has_a_certificate_of_its_own(self) -> None:
        models = [self.write(f"{folder}/m.dms", BOXES + SAFE + "expect fail " + DEEP_BUG) for folder in "ab"]
        self.nestor("prove", *models, "--certificate", "new/proofs")
        files = sorted((self.folder / "new/proofs").iterdir())
        self.assertEqual([file.name for file in files], ["m-boxed-2.smt2", "m-boxed.smt2"])
        for solver in ["z3", "cvc5"]:
            self.assertEqual(set(re.findall(r"^(?:sat|unsat|unknown|\(error)", self.call(solver, files[0]), re.M)), {"unsat"})
        self.assertEqual(self.nestor("prove", models[0], "--certificate", models[1], status=2), "")

    def test_a_certificate_that_is_out_of_date_gets_a_warning(self) -> None:
        self.nestor("prove", self.write("m.dms", BOXES + SAFE), "--certificate", "c")
        self.write("m.dms", BOXES + "invariant boxed: not Sent(_)")
        run = subprocess.run([NESTOR, "prove", "m.dms", "--certificate", "c"], cwd=self.folder, capture_output=True, text=True)
        self.assertIn("m-boxed.smt2: warning: This file is from an earlier run.", run.stderr)

    def test_it_needs_no_standard_input(self) -> None:
        self.call("sh", "-c", '"$0" prove "$1" <&-', NESTOR, self.write("m.dms", BOXES + SAFE))

    def test_a_pass_about_position_0_says_so_in_every_form(self) -> None:
        self.write("m.dms", BOXES + "action wait {}\nproperty p: forall b. Box(b) -> eventually Sent(b)\nproperty q: not Box(_)")
        for command in ["check", "prove"]:
            forms = self.all_forms(command, "m.dms", "--strict", status=3)
            self.assert_once_in_each(forms, "The premise 'Box(b)' is false at position 0")
            self.assert_once_in_each(forms, "It speaks of position 0 only")
        self.assertEqual(json.loads(self.nestor("check", "m.dms", "--json"))["models"][0]["mayLackAlways"], ["p", "q"])

    def test_a_strict_report_goes_by_the_proof_of_another_job(self) -> None:
        self.write("m.dms", BOXES + SAFE)
        self.write("bounded.json", self.nestor("check", "m.dms", "--bound", "2", "--json"))
        self.write("proved.json", self.nestor("prove", "m.dms", "--json"))
        self.nestor("report", "bounded.json", "--strict", status=3)
        self.assertNotIn("Too weak", self.nestor("report", "bounded.json", "proved.json", "--strict"))

    def test_a_stuck_step_is_shown_as_not_known_to_be_reachable(self) -> None:
        document = json.loads(self.nestor("prove", self.write("m.dms", BOXES + SAFE), "--time-limit", "0", "--json", status=3))
        document["results"][0]["stuck"] = {"database": [{"relation": "Sealed", "args": ["#1"]}],
                                           "step": {"action": "send", "args": {"b": "#1"}}}
        stored = self.write("stuck.json", json.dumps(document))
        printed = self.nestor("report", stored, "--junit", "r.xml", "--html", "r.html", status=3)
        for form in [printed, self.read("r.xml"), self.read("r.html"), self.nestor("report", stored, "--json", status=3)]:
            self.assertIn("not known to be reachable", form)
        for form in [printed, self.read("r.xml")]:
            self.assertRegex(form, r"(?s)Sealed\(e1\).*send\(b = e1\)")
        self.assertIn('class="stuck"', self.read("r.html"))
        document["results"][0]["stuck"]["database"] = []
        self.nestor("report", "-", stdin=json.dumps(document), status=2)
        self.assertIn("cannot fire", self.errors)

    def test_stored_proofs_open(self) -> None:
        for name in ["check.json", "prove.json", "batch"]:
            printed = self.nestor("report", str(STORED / "0.2" / name), status=0 if name == "check.json" else 1)
            for part in ["boxed: holds for every bound", "at bound 3", "The premise 'Lost(b)' is never true"]:
                self.assertIn(part, printed)


class FaultyJudge(ProofTest):
    def start(self, script: str | None, *options: str) -> subprocess.Popen[str]:
        """With nothing on PATH but a `z3` that records its process and runs the script."""
        (self.folder / "bin").mkdir()
        if script is not None:
            (self.folder / self.write("bin/z3", f"#!/bin/sh\necho $$ >>pids\n{script}\n")).chmod(0o755)
        words = [NESTOR, "prove", self.write("m.dms", BOXES + SAFE + "expect fail " + DEEP_BUG), "--json", *options]
        return subprocess.Popen(words, cwd=self.folder, env={"PATH": str(self.folder / "bin")}, stdout=subprocess.PIPE, text=True)

    def outcome(self, process: subprocess.Popen[str]) -> dict[str, Any]:
        stored = process.communicate()[0]
        self.printed = self.nestor("report", "-", stdin=stored, status=3)
        safe, self.bug = json.loads(stored)["results"]
        self.assertEqual((process.returncode, safe["verdict"], safe["exact"]), (3, "unknown", False))
        for pid in self.read("pids").split() if (self.folder / "pids").exists() else []:
            self.assertRaises(ProcessLookupError, os.kill, int(pid), 0)
        return safe

    def test_missing(self) -> None:
        self.assertEqual(self.outcome(self.start(None, "--time-limit", "4"))["obstacle"]["kind"], "z3 missing")
        self.assertIn("z3 could not be started", self.printed)
        self.assertEqual(self.bug["verdict"], "fail")

    def test_crashing(self) -> None:
        self.assertEqual(self.outcome(self.start("kill -SEGV $$", "--time-limit", "4"))["obstacle"]["kind"], "z3 failed")
        self.assertIn("z3 failed", self.printed)
        self.assertEqual(self.bug["verdict"], "fail")

    def test_hanging(self) -> None:
        safe = self.outcome(self.start(f"exec {shutil.which('sleep')} 1000", "--time-limit", "6"))
        self.assertTrue(self.read("pids"))
        self.assertTrue(safe.get("reason") == "time limit" or safe["obstacle"]["kind"] == "z3 undecided")
        self.assertEqual(self.bug["verdict"], "fail")

    def test_ctrl_c_while_it_hangs(self) -> None:
        os.mkfifo(self.folder / "started")
        process = self.start(f"echo >started; exec {shutil.which('sleep')} 1000")
        self.read("started")
        process.send_signal(signal.SIGINT)
        self.assertEqual(self.outcome(process)["reason"], "stopped")


class CheckGoesOn(ProofTest):
    def test_it_leads_with_the_answer_and_keeps_its_verdict_and_status(self) -> None:
        results = self.results("check", self.write("m.dms", BOXES + SAFE + DEEP_BUG))
        self.assertEqual([(each["verdict"], each["bound"], each["exact"], each["blocked"]["needs"], each["unbounded"]["verdict"])
                          for each in results.values()], [("pass", 2, False, 3, "pass"), ("pass", 2, False, 3, "fail")])
        forms = self.all_forms("check", "m.dms")
        self.assertEqual(self.junit_counts(), [2, 0, 0])
        for text in ["holds for every bound", "holds up to bound 2, but FAILS at bound 3", "Broken by"]:
            self.assert_once_in_each(forms, text)
        self.assertNotIn("larger bound", "".join(forms))
        self.assertIn("FAIL  invariant few", forms[0])
        self.assertIn("at bound 3", self.nestor("replay", "m.dms", "-", stdin=self.nestor("check", "m.dms", "--json")))

    def test_it_does_not_with_a_bound_or_when_told(self) -> None:
        self.write("m.dms", BOXES + SAFE + DEEP_BUG)
        for options in [["--no-prove"], ["--bound", "2"], ["--bound", "auto", "--max-bound", "2"]]:
            self.assertEqual([each["unbounded"] for each in self.results("check", "m.dms", *options).values()], [None, None])

    def test_a_witness_beyond_the_bound_counts_only_strictly(self) -> None:
        printed = self.nestor("check", self.write("m.dms", BOXES + "reachable many: " + THREE), status=1)
        self.assertIn("not found at bound 2, but reached at bound 3", printed)
        self.assertIn("The exit status speaks of the model's bound only", printed)
        self.nestor("check", "m.dms", "--strict")


class WorthOfAPass(ProofTest):
    def test_notes_are_said_once_in_every_form(self) -> None:
        self.write("m.dms", BOXES + SAFE + IDLE + "action find(b) { when Lost(b)  del Lost(b) }")
        for words in [["check"], ["check", "--bound", "2"], ["prove"]]:
            forms = self.all_forms(*words, "m.dms")
            self.assert_once_in_each(forms, "The premise 'Lost(b)' is never true, whatever the bound.")
            self.assert_once_in_each(forms, "The action find never fires, whatever the bound.")
        self.assert_once_in_each(self.all_forms("check", "m.dms", "--bound", "2"), "A larger bound may change this")

    def test_a_far_dead_end_is_never_passed_over_in_silence(self) -> None:
        for jobs in 4, 6, 9:
            model = f"""relation Job/1, crashed
                action submit {{ when not crashed  fresh j  add Job(j) }}
                action crash {{ when not crashed and count(k. Job(k)) >= {jobs}  add crashed }}
                property never_crashes: always not crashed"""
            self.assertIn("dead end", self.nestor("prove", "-", stdin=model))

    def test_two_states_are_found_beyond_the_bound(self) -> None:
        model = """type P  enum S { a, b }  relation At(p: P, s: S)  lifecycle P: At
            action make { fresh p  add At(p, a) }
            action bad(p: P, q: P, r: P, s: P) { when distinct(p, q, r, s)  add At(p, b) }
            invariant placed: forall p: P. At(p, _)"""
        self.assertIn("can be in two states at once", self.nestor("check", "-", stdin=model))

    def test_a_blocked_run_is_printed_once(self) -> None:
        model = """relation Open/1
            action come { fresh g  add Open(g) }
            action go(g) { when Open(g) and not exists h. Open(h) and older(h, g)  del Open(g) }
            property served under weak go: forall g. always (Open(g) -> eventually not Open(g))"""
        self.assertEqual(self.nestor("check", "-", "--no-prove", stdin=model).count("the bound forbids go("), 1)

    def test_a_check_is_broken_by_its_own_variables(self) -> None:
        model = """relation Has/2  action give { fresh a, b  add Has(a, b) }  query Rich(x) = exists y. Has(x, y)
            invariant poor: forall p. not Rich(p)"""
        self.assertIn("Broken by p = e1.\n", self.nestor("check", "-", status=1, stdin=model))

    def test_a_lemma_loads_where_none_is_a_name(self) -> None:
        model = """enum Cover { none, basic }  type C  const van: C  relation Bad(c: C)
            entity O { cover: Cover, c: C?, stage: 0..2 }
            action make { fresh o: O { cover: none, stage: 0 } }
            action send(o: O) { set o.stage: 0 -> 1, o.c = van }
            action spoil(o: O) { when o.stage = 0  add Bad(o.c) }
            invariant good: not Bad(van)"""
        lemma, = json.loads(self.nestor("prove", "-", "--json", stdin=model))["results"][0]["lemmas"]
        self.assertIn("2 as expected", self.nestor("prove", "-", stdin=f"{model} invariant lemma: {lemma}"))

    def test_two_states_come_with_a_run(self) -> None:
        self.write("m.dms", """type Parcel  enum Stage { packed, sent }  relation At(parcel: Parcel, stage: Stage)
            lifecycle Parcel: At  action pack { fresh p  add At(p, packed) }
            action send(p) { when At(p, _)  add At(p, sent) }  reachable any: true""")
        forms = self.all_forms("check", "m.dms")
        self.assert_once_in_each(forms, "can be in two states at once: packed and sent")
        self.assertTrue(all(re.search(r"(?s)two states.*pack.*send", form) for form in forms))

    def test_the_false_part_is_named(self) -> None:
        self.write("m.dms", BOXES + "invariant all_sent: forall b. Sealed(b) -> Box(b) and Sent(b)")
        self.assert_once_in_each(self.all_forms("check", "m.dms", status=1), "The false part: Sent(e1).")
        self.assertEqual(self.results("check", "m.dms", status=1)["all_sent"]["falsePart"], {"formula": "Sent(e1)", "position": 2})

    def test_strict(self) -> None:
        for checks, options, status, counts in [
            (SAFE, [], 0, [1, 0, 0]), (SAFE, ["--no-prove"], 3, [1, 0, 1]), (SAFE, ["--bound", "3"], 3, [1, 0, 1]),
            (IDLE, [], 3, [1, 0, 1]), (DEEP_BUG, [], 1, [1, 1, 0]), (IDLE + DEEP_BUG, [], 1, [2, 1, 1]), ("", [], 3, [1, 0, 1]),
            ("expect fail reachable many: " + THREE, ["--bound", "2"], 3, [1, 0, 1]),
            (f"invariant deep: ({THREE}) -> Box(_)", [], 0, [1, 0, 0]),
        ]:
            with self.subTest(checks=checks, options=options):
                self.nestor("check", self.write("m.dms", BOXES + checks), *options)
                self.all_forms("check", "m.dms", "--strict", *options, status=status)
                self.assertEqual(self.junit_counts(), counts)
        for checks, status in [(SAFE, 0), (IDLE, 3), ("", 3)]:
            self.nestor("prove", self.write("m.dms", BOXES + checks), "--strict", status=status)

    def test_a_verdict_stands_if_only_the_search_for_exact_was_cut_short(self) -> None:
        document = json.loads(self.nestor("check", self.write("m.dms", BOXES + SAFE), "--bound", "2", "--json"))
        document["results"][0] |= {"blocked": None, "reason": "time limit", "onlyNotesCutShort": True}
        printed = self.nestor("report", "-", stdin=json.dumps(document))
        self.assertRegex(printed, "ok .* holds up to bound 2.*\n *It is not known whether the bound forbids any step")
        self.nestor("report", "-", "--strict", stdin=json.dumps(document), status=3)

    def test_an_automatic_bound_that_is_cut_short_is_undecided(self) -> None:
        for limit in [["--time-limit", "1"], ["--memory-limit", "20"]]:
            self.nestor("check", self.write("m.dms", ENDLESS), "--bound", "auto", *limit, "--junit", "r.xml", status=3)
            self.assertEqual(self.junit_counts(), [1, 0, 1])


class ProofJobs(ProofTest):
    def run_jobs(self, *words: str) -> int:
        jobs = self.nestor("jobs", "m.dms", "--results", "out", *words)
        self.call("sh", "-e", stdin=jobs)
        return len(jobs.splitlines())

    def test_proofs_run_beside_bounds(self) -> None:
        self.write("m.dms", BOXES + SAFE + DEEP_BUG)
        self.nestor("jobs", "m.dms", "--results", "out", "--prove")
        self.assertIn("missing: m.dms, few with no bound", self.nestor("report", "out", status=3))
        self.assertEqual(self.run_jobs("--prove", "--time-limit", "0"), 2)
        self.assertEqual([self.run_jobs("--prove", "--bound", "2", "--max-bound", "3", "--resume") for _ in range(2)], [4, 0])
        printed = self.nestor("report", "out", "--junit", "r.xml", status=1)
        self.assertEqual([case.get("name") for case in ElementTree.fromstring(self.read("r.xml")).iter("testcase")],
                         ["boxed at bound 2", "boxed with no bound", "few at bound 2", "few with no bound"])
        self.assertNotIn("larger bound", printed)

    def test_another_last_bound_runs_the_job_again(self) -> None:
        self.write("m.dms", BOXES + DEEP_BUG)
        for last, jobs, status in [("2", 1, 0), ("2", 0, 0), ("8", 1, 1), ("5", 0, 1), ("2", 1, 0)]:
            self.assertEqual(self.run_jobs("--bound", "auto", "--max-bound", last, "--resume"), jobs, last)
            self.nestor("report", "out", status=status)
        self.nestor("jobs", "m.dms", "--results", "out", "--bound", "auto")
        self.assertIn("another --max-bound", self.nestor("report", "out", status=3))

    def test_what_is_given_twice_counts_once(self) -> None:
        self.write("m.dms", BOXES + SAFE + IDLE)
        self.run_jobs("--prove", "--bound", "2")
        shutil.copytree(self.folder / "out", self.folder / "copy")
        again = self.write("again.json", self.nestor("check", "m.dms", "--bound", "2", "--json"))
        printed = self.nestor("report", "out", "./out/", "copy", again, *map(str, self.folder.glob("out/m-*")))
        self.assertIn("4 checks: 4 as expected.", printed)
        self.nestor("jobs", "m.dms", "--results", "out", "--bound", "1")
        self.assertIn("2 jobs missing", self.nestor("report", "out", "./out", status=3))

    def test_a_model_that_was_left_unread_is_not_bad(self) -> None:
        os.mkfifo(self.folder / "late.dms")
        words = [NESTOR, "check", self.write("m.dms", BOXES + SAFE), "late.dms", "--json"]
        with subprocess.Popen(words, cwd=self.folder, stdout=subprocess.PIPE, text=True) as process:
            with open(self.folder / "late.dms", "w"):
                process.send_signal(signal.SIGINT)
                stored = process.communicate()[0]
        self.assertEqual(json.loads(stored)["omissions"][0]["kind"], "unread model")
        for document in [stored, stored.replace("unread model", "bad model")]:  # The latter as release 0.1 wrote it.
            self.assertNotIn("ERROR", self.nestor("report", "-", stdin=document, status=3))


if __name__ == "__main__":
    unittest.main()
