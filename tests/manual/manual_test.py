"""Runs the commands and reads the files that the manual and `--help` give as examples."""

import re
import shutil
import unittest
from pathlib import Path

from command_line import NESTOR, CommandLineTest

ROOT = Path(__file__).resolve().parents[2]
PAGES = {page.name: page.read_text() for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def blocks(page: str) -> list[str]:
    return re.findall(r"^```\w*\n(.*?)^```", PAGES[page], re.MULTILINE | re.DOTALL)


def block_starting(page: str, start: str) -> str:
    return next(block for block in blocks(page) if block.startswith(start))


class Manual(CommandLineTest):
    def setUp(self) -> None:
        """The folder is a checkout for the manual, and holds the samples themselves for the help."""
        super().setUp()
        for source, target in [("samples", "samples"), ("samples", "."), ("samples/import", ".")]:
            shutil.copytree(ROOT / source, self.folder / target, dirs_exist_ok=True)
        self.write("homework/week1.dms", self.read("samples/preemption.dms"))
        self.commands = re.findall(r"^  (\w+)  +[A-Z]", self.nestor("--help"), re.MULTILINE)

    def shell(self, line: str) -> None:
        line = re.sub(r" \| (dot|man) .*", "", line)  # Tests need neither.
        with self.subTest(line):
            self.call("bash", "-o", "pipefail", "-c", f'HOME=$PWD PATH="$0:$PATH"; {line}', Path(NESTOR).parent)

    def test_the_commands_of_each_page_succeed_in_order(self) -> None:
        lines = [line for page in PAGES for block in blocks(page) for line in block.splitlines()
                 if line.startswith(("nestor ", "parallel "))]
        self.assertGreater(len(lines), 20)
        for line in lines:
            self.shell(line)

    def test_the_example_of_each_command_succeeds(self) -> None:
        self.assertGreater(len(self.commands), 15)
        (self.folder / ".local/share/bash-completion/completions").mkdir(parents=True)
        for command in self.commands:
            self.shell(self.nestor(command, "--help").split("Example:")[1].strip())

    def test_the_manual_has_every_option_and_no_other(self) -> None:
        def options(text: str) -> set[str]:
            return set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text))

        offered = options(self.nestor("--help")).union(*(options(self.nestor(each, "--help")) for each in self.commands))
        described = options("".join(text for page, text in PAGES.items() if page != "install.md"))
        of_other_programs = {"--joblog", "--resume-failed", "--wait", "--array", "--mem", "--wrap", "--buchi", "--small",
                             "--finite-model-find", "--full-saturate-quant", "--gtest", "--install-extension"}
        self.assertEqual(described - of_other_programs, offered)

    def test_the_readme_has_the_verdicts_that_it_states(self) -> None:
        self.assertIn("4 checks: 4 as expected", self.nestor("check", "-", stdin=block_starting("README.md", "enum Stage")))

    def test_the_files_shown_are_read(self) -> None:
        jobs = self.write("jobs.dms", """type Job  relation Open(job: Job), Done(job: Job)
            action file { fresh j  add Open(j) }  action finish(j) { when Open(j)  del Open(j)  add Done(j) }
            invariant none_done: forall j. not Done(j)""")
        self.assertIn("infinite run", self.nestor("replay", jobs, "-", stdin=block_starting("file-formats.md", '{"format"')))
        printed = re.sub(r"^ {6}", "", self.nestor("check", jobs, status=1), flags=re.MULTILINE)
        self.assertIn(block_starting("command-line.md", "Counterexample"), printed)
        self.nestor("decode", "running.dms", "-", stdin=block_starting("nested-words.md", "format 1\nbound"))
        self.nestor("nwsat", "-", stdin=block_starting("nested-words.md", "format 1  "))
        self.nestor("check", "-", stdin=self.nestor("import", "-", stdin=block_starting("import.md", "counter-machine")))

    def test_the_samples_to_import_have_their_verdicts(self) -> None:
        self.assertIn("3 as expected", self.nestor("check", "-", stdin=self.nestor("import", "net.pnml", "LTLFireability.xml")))
        self.assertIn("in 5 steps", self.nestor("check", "-", stdin=self.nestor("import", "domain.pddl", "problem.pddl")))


if __name__ == "__main__":
    unittest.main()
