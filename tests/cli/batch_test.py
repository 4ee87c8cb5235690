"""Several models at once, and batches under real GNU parallel."""

import json
import os
import signal
import subprocess
import unittest
from pathlib import Path

from command_line import TICKETS, CommandLineTest

LAMP = "relation on\naction press { add on }\nreachable lit: on\n"
MODELS = Path(__file__).parent.parent / "models"


class SeveralModels(CommandLineTest):
    def test_each_result_names_its_model(self) -> None:
        models = [self.write("a.dms", LAMP), self.write("b.dms", TICKETS)]
        results = json.loads(self.nestor("check", *models, "--json", status=1))["results"]
        self.assertEqual(
            [(result["model"], result["name"], result["verdict"]) for result in results],
            [("a.dms", "lit", "pass"), ("b.dms", "one_stage", "pass"), ("b.dms", "finished", "pass"),
             ("b.dms", "served", "fail")])
        self.assertIn("4 checks of 2 models: 3 as expected, 1 not", self.nestor("check", *models, status=1))

    def test_a_bad_model_does_not_hide_the_others(self) -> None:
        models = [self.write("bad.dms", "invariant i: q"), "absent.dms", self.write("a.dms", LAMP)]
        output = self.nestor("check", *models, status=2)
        for part in ["reachable lit: reached", "ERROR bad.dms:1:14: error", "2 models not checked"]:
            self.assertIn(part, output)

    def test_replay_takes_the_trace_of_its_own_model(self) -> None:
        models = [self.write("a.dms", LAMP), self.write("b.dms", LAMP.replace("press", "push"))]
        results = self.nestor("check", *models, "--json")
        self.assertIn("1. push", self.nestor("replay", "b.dms", "-", stdin=results))

    def test_an_output_never_replaces_an_input(self) -> None:
        self.nestor("check", "--html", self.write("a.dms", LAMP), self.write("b.dms", LAMP), status=2)
        self.nestor("check", self.write("c.txt", LAMP), "--junit", "./c.txt", status=2)
        self.assertEqual([self.read("a.dms"), self.read("c.txt")], [LAMP, LAMP])
        self.assertEqual(self.nestor("check", "a.dms", "--html", "absent/a.html", status=2), "")

    def test_a_report_says_just_what_check_said(self) -> None:
        models = [str(MODELS / f"{name}.dms") for name in ["running", "dead_end", "fairness", "preemption", "hotel"]]
        results = self.nestor("check", *models, "--json", status=1)
        self.assertEqual(self.nestor("report", "-", "--json", status=1, stdin=results), results)

    def test_a_report_refuses_a_trace_that_is_no_run(self) -> None:
        results = json.loads(self.nestor("check", self.write("t.dms", TICKETS), "--json", status=1))
        del results["results"][1]["trace"]["steps"][0]
        self.nestor("report", "-", status=2, stdin=json.dumps(results))
        self.assertIn("not a run of the model", self.errors)


class Batches(CommandLineTest):
    def run_jobs(self, *words: str) -> None:
        self.call("sh", "-e", stdin=self.nestor("jobs", "--results", "out", *words))

    def test_a_killed_job_is_named_and_then_resumed(self) -> None:
        program = self.folder / self.write("nestor's stand-in", '#!/bin/sh\necho $$ >pid\nexec "$NESTOR" "$@"\n')
        program.chmod(0o755)
        models = [self.write("lamp.dms", LAMP), self.write("week 1/tickets.dms", TICKETS)]
        listing = ["jobs", *models, "--results", "out", "--program", str(program)]
        jobs = self.nestor(*listing)
        self.assertEqual(len(jobs.splitlines()), 4)
        parallel = ["env", f"PARALLEL_HOME={self.folder}", "parallel", "--will-cite", "-j1", "--joblog", "log",
                    "--arg-file", self.write("jobs.txt", jobs)]

        # With a pipe for its model, the first job is sure to be running when it is killed.
        lamp = self.folder / "lamp.dms"
        lamp.unlink()
        os.mkfifo(lamp)
        with subprocess.Popen(parallel, cwd=self.folder) as scheduler, open(lamp, "w"):
            os.kill(int(self.read("pid")), signal.SIGKILL)
            self.assertEqual(scheduler.wait(), 1)
        lamp.unlink()
        self.write("lamp.dms", LAMP)

        output = self.nestor("report", "out", status=1)
        self.assertIn("missing: lamp.dms, lit at bound 2", output)
        self.assertIn("3 checks: 2 as expected, 1 not as expected. 1 job missing.", output)
        self.assertEqual(self.nestor(*listing, "--resume").splitlines(), jobs.splitlines()[:1])

        self.call(*parallel, "--resume-failed")
        self.assertEqual([line.split()[0] for line in self.read("log").splitlines()[1:]], list("12341"))
        report = json.loads(self.nestor("report", "out", "--json", status=1))
        self.assertEqual((len(report["results"]), report["omissions"]), (4, []))
        self.assertEqual(self.nestor(*listing, "--resume"), "")

    def test_a_job_that_dies_while_writing_leaves_no_half_file(self) -> None:
        job = self.nestor("jobs", self.write("a.dms", LAMP + "// " + "x" * 5000), "--results", "out")
        self.call("sh", "-c", "ulimit -c 0; ulimit -f 1; exec " + job, status=-signal.SIGXFSZ)
        self.assertEqual([path.name for path in self.folder.glob("out/*.json")], ["nestor-jobs.json"])
        self.assertIn("1 job missing", self.nestor("report", "out", status=3))

    def test_file_names_stay_words(self) -> None:
        names = ["it's $(touch hit) `touch hit`.dms", "-x.dms", "a\nb\t\x1b[31m%s\\.dms", "\udcff{}*.dms", '";.dms']
        jobs = self.nestor("jobs", "--results", "-o ut", "--", *[self.write(name, LAMP) for name in names])
        self.assertEqual(len(jobs.splitlines()), len(names))
        self.call("sh", "-e", stdin=jobs)
        output = self.nestor("report", "./-o ut")
        self.assertIn("5 checks of 5 models: 5 as expected.", output)
        self.assertNotIn("\x1b", output + jobs)
        self.assertFalse((self.folder / "hit").exists())

    def test_bounds_are_swept_and_the_report_needs_no_model(self) -> None:
        self.run_jobs(self.write("t.dms", TICKETS), "--only", "finished", "--bound", "2,0..1")
        (self.folder / "t.dms").unlink()
        for inputs in [["out"], [str(path) for path in self.folder.glob("out/*.json")]]:
            results = json.loads(self.nestor("report", *inputs, "--json", status=1))["results"]
            self.assertEqual([(result["bound"], result["verdict"]) for result in results],
                             [(0, "fail"), (1, "pass"), (2, "pass")])

    def test_a_scenario_is_one_job_whatever_the_bounds(self) -> None:
        model = self.write("s.dms", "relation p  action on { add p }  scenario story { on  expect not p }")
        self.call("sh", stdin=self.nestor("jobs", model, "--bound", "1..3", "--prove", "--results", "r") + "true")
        self.assertIn("1 check: 1 not as expected.", self.nestor("report", "r", status=1))

    def test_a_result_counts_only_for_its_own_text(self) -> None:
        jobs = self.nestor("jobs", self.write("a.dms", LAMP), "--results", "out")
        self.write("a.dms", LAMP + "// edited")
        self.call("sh", "-e", stdin=jobs)
        self.assertIn("changed between listing", self.nestor("report", "out", status=3))
        self.run_jobs("a.dms", "--resume")
        self.write("a.dms", LAMP + "// edited again")
        self.nestor("report", "out")
        self.assertIn("of another text", self.errors)

    def test_damaged_results_and_bad_models_are_named(self) -> None:
        self.run_jobs(self.write("a.dms", LAMP))
        next(self.folder.glob("out/a-*.json")).write_text('{"format": 1, "resu')
        self.assertIn("ends too early", self.nestor("report", "out", status=3))
        models = [self.write("b.dms", "?"), self.write("empty.dms", ""), "a.dms"]
        self.assertIn("a.dms", self.nestor("jobs", *models, "--results", "out", status=2))
        self.assertRegex(self.nestor("report", "out", status=2), "ERROR b.dms:1:1.*\nERROR empty.dms")

    def test_a_job_cut_short_is_listed_again(self) -> None:
        self.run_jobs(self.write("a.dms", LAMP), "--time-limit", "0")
        self.assertIn("unknown: time limit", self.nestor("report", "out", status=3))
        self.run_jobs("a.dms", "--resume")
        self.nestor("report", "out")


if __name__ == "__main__":
    unittest.main()
