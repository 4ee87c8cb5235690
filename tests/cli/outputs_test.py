"""No option that names a file to write may damage another file."""

import os
import unittest

from command_line import TICKETS, CommandLineTest

OPTIONS = ("--html", "--junit", "--job")


class Outputs(CommandLineTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("m.dms", "relation p invariant i: not p")

    def refused(self, *words: str) -> None:
        def files() -> dict:
            return {p: os.readlink(p) if p.is_symlink() else p.is_dir() or p.read_bytes()
                    for p in self.folder.rglob("*")}

        before = files()
        self.nestor(*words, status=2)
        self.assertIn("error", self.errors)
        self.assertEqual(files(), before, words)

    def test_a_model_is_known_by_its_name_or_its_text(self) -> None:
        names = [self.write("A.DMS", "not yet a model"), self.write("b.txt", "// Mine.\n" + TICKETS)]
        (self.folder / "c").write_bytes(TICKETS.encode("utf-16"))
        for link, target in (("d.html", "A.DMS"), ("e.html", "d.html"), ("f.html", "absent.dms"), ("g.html", "m.dms")):
            (self.folder / link).symlink_to(target)
            names.append(link)
        for option in OPTIONS:
            for name in [*names, "c", "m.dms"]:
                self.refused("check", option, name, "m.dms")

    def test_jobs_and_results_are_kept(self) -> None:
        self.call("sh", stdin=self.nestor("jobs", "m.dms", "--results", "out"))
        (self.folder / "list.xml").symlink_to("out/nestor-jobs.json")
        for name in ["list.xml", *map(str, (self.folder / "out").iterdir())]:
            self.refused("report", "out", "--junit", name)
            self.refused("check", "m.dms", "--html", name)
        self.refused("check", "m.dms", "--job", "list.xml")

    def test_a_job_replaces_only_results(self) -> None:
        model, runs = self.write("m.dms", "invariant fine: true"), '{"format": 1, "runs": []}'
        self.nestor("check", model, "--job", self.write("m.runs.json", runs), status=2)
        self.assertEqual(self.read("m.runs.json"), runs)
        for _ in range(2):
            self.nestor("check", model, "--job", "job.json")

    def test_a_certificate_replaces_no_model(self) -> None:
        text = "relation P/1, Q/1  action a { fresh x  add P(x), Q(x) }  invariant both: forall x. P(x) -> Q(x)"
        (self.folder / "m-both.smt2").symlink_to(self.write("m.dms", text))
        self.nestor("prove", "m.dms", "--certificate", ".", status=2)
        self.assertEqual(self.read("m.dms"), text)

    def test_two_options_cannot_share_a_file(self) -> None:
        (self.folder / "b").symlink_to("a")
        self.refused("check", "m.dms", "--html", "a", "--junit", "b")

    def test_a_link_stays_even_if_it_dangles(self) -> None:
        (self.folder / "sub").mkdir()
        (self.folder / "first").symlink_to("sub/second")
        (self.folder / "sub/second").symlink_to("third")
        for option in OPTIONS:
            for _ in ("makes", "replaces"):
                self.nestor("check", "m.dms", option, "first")
                self.assertTrue((self.folder / "first").is_symlink() and (self.folder / "sub/second").is_symlink())
                self.assertIn("m.dms", self.read("sub/third"))
            (self.folder / "sub/third").unlink()

    def test_a_link_that_leads_nowhere_is_refused(self) -> None:
        (self.folder / "circle").symlink_to("circle")
        (self.folder / "lost").symlink_to("no/folder")
        (self.folder / "detour").symlink_to("no/../detour")
        for name in ("circle", "lost", "detour"):
            self.refused("check", "m.dms", "--junit", name)

    def test_an_empty_file_is_no_model(self) -> None:
        for text in ("", " \r\n", "\ufeff", "// To do.\n/* */"):
            self.nestor("check", self.write("empty.dms", text), status=2)
            self.assertIn("empty.dms: error: The file is empty", self.errors)
        self.nestor("check", "-", status=2)


if __name__ == "__main__":
    unittest.main()
