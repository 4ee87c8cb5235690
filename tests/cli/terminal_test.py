"""What needs a real process: signals, a terminal, and the shell's completion."""

import os
import pty
import signal
import subprocess
import unittest

from command_line import NESTOR, TICKETS, CommandLineTest


def counter(bits: int) -> str:
    """A model whose first check is decided at once, and whose second takes 2^bits steps."""
    names = [f"b{index}" for index in range(bits)]
    lines = ["relation " + ", ".join(names)]
    for index, name in enumerate(names):
        guard = " and ".join([*names[:index], f"not {name}"])
        carry = "del " + ", ".join(names[:index]) if index else ""
        lines.append(f"action set{index} {{ when {guard}  {carry}  add {name} }}")
    return "\n".join([*lines, "reachable easy: b1", f"reachable endless: {names[-1]}"])


class Terminal(CommandLineTest):
    def on_terminal(self, **environment: str) -> str:
        reader, writer = pty.openpty()
        subprocess.run([NESTOR, "check", self.write("t.dms", TICKETS), "--only", "finished"], cwd=self.folder,
                       stdout=writer, env={"TERM": "xterm", **environment}, check=True)
        os.close(writer)
        with open(reader, encoding="utf-8") as terminal:
            return terminal.readline()

    def test_colour_needs_a_terminal_and_no_NO_COLOR(self) -> None:
        self.assertIn("\x1b[32mok", self.on_terminal())
        self.assertIn("\x1b[32mok", self.on_terminal(NO_COLOR=""))
        for environment in [{"NO_COLOR": "1"}, {"TERM": "dumb"}]:
            self.assertRegex(self.on_terminal(**environment), r"^ok +reachable finished[^\x1b]*$")
        self.assertNotIn("\x1b", self.nestor("check", "t.dms", status=1))

    def test_ctrl_c_keeps_the_finished_results(self) -> None:
        words = [NESTOR, "check", self.write("c.dms", counter(60)), "--threads", "1", "--junit", "c.xml"]
        with subprocess.Popen(words, cwd=self.folder, stdout=subprocess.PIPE, text=True) as process:
            assert process.stdout
            first = process.stdout.readline()
            process.send_signal(signal.SIGINT)
            rest = process.stdout.read()
        self.assertEqual(process.returncode, 3)
        self.assertIn("easy: reached", first)
        self.assertIn("endless: unknown: stopped", rest)
        self.assertIn('tests="2" failures="0" errors="1"', self.read("c.xml"))

    def test_ctrl_c_ends_the_wait_for_input(self) -> None:
        os.mkfifo(self.folder / "c.dms")
        with subprocess.Popen([NESTOR, "fmt", "c.dms"], cwd=self.folder, stderr=subprocess.PIPE, text=True) as process:
            with open(self.folder / "c.dms", "w"):  # This waits for the reader, and keeps it waiting.
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.wait(), 3)
            self.assertIn("stopped", process.communicate()[1])

    def test_ctrl_c_while_a_later_model_is_awaited_keeps_the_results_so_far(self) -> None:
        os.mkfifo(self.folder / "late.dms")
        words = [NESTOR, "check", self.write("a.dms", "relation p  invariant i: not p"), "late.dms", "--junit", "c.xml"]
        with subprocess.Popen(words, cwd=self.folder, stdout=subprocess.PIPE, text=True) as process:
            with open(self.folder / "late.dms", "w"):
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.wait(), 3)
            self.assertIn("late.dms: stopped before it was read", process.communicate()[0])
        self.assertIn('tests="2" failures="0" errors="1"', self.read("c.xml"))

    def test_an_interrupted_job_saves_nothing(self) -> None:
        os.mkfifo(self.folder / "c.dms")
        with subprocess.Popen([NESTOR, "check", "c.dms", "--job", "c.json"], cwd=self.folder,
                              stderr=subprocess.DEVNULL) as process:
            self.write("c.dms", counter(60))  # This waits until the program reads it.
            process.send_signal(signal.SIGINT)
        self.assertEqual(process.returncode, 3)
        self.assertFalse((self.folder / "c.json").exists())

    def test_completion(self) -> None:
        script = self.nestor("completion")
        for line, offers in [("che", "check"), ("check --ju", "--junit"), ("export --format o", "ocel"),
                             ("check --bound a", "auto"), ("check mod", "")]:
            ask = f'COMP_WORDS=(nestor {line}); COMP_CWORD={len(line.split())}; _nestor; echo "${{COMPREPLY[*]}}"'
            self.assertEqual(self.call("bash", stdin=script + ask).strip(), offers)


if __name__ == "__main__":
    unittest.main()
