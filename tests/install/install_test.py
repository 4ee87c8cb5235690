"""Installs the build, moves the installation elsewhere, and uses it from there."""

import os
import re
import unittest
from pathlib import Path

from command_line import TICKETS, CommandLineTest
from lsp_client import Editor

CMAKE = os.environ["CMAKE"]


class Installation(CommandLineTest):
    def install(self, component: str) -> Path:
        self.call(CMAKE, "--install", os.environ["BUILD"], "--prefix", self.folder / "first", "--component", component)
        return (self.folder / "first").rename(self.folder / "moved")

    def test_the_programs_work(self) -> None:
        prefix = self.install("programs")
        self.call(prefix / "bin/nestor", "check", prefix / "share/nestor/samples/booking.dms", "--only",
                  "gold_customer", "--bound", "auto")
        self.assertNotRegex(self.call("ldd", prefix / "bin/nestor"), "Qt|gvc")
        manual = (prefix / "share/man/man1/nestor.1").read_text(encoding="utf-8")
        completion = (prefix / "share/bash-completion/completions/nestor").read_text(encoding="utf-8")
        self.assertIn(".SS nestor report RESULTS...", manual)
        self.assertIn("--junit", completion)
        self.assertIn("GPL", (prefix / "share/doc/nestor/copyright").read_text(encoding="utf-8"))
        editor = Editor(prefix / "bin/nestor")
        editor.start()
        editor.open("untitled:1", "reachable r: p")
        self.assertEqual(editor.diagnostics("untitled:1")[0]["code"], "unknown-relation")
        self.assertEqual(editor.close(), 0)
        if os.environ["IDE"] == "1":
            self.check_ide(prefix)

    def check_ide(self, prefix: Path) -> None:
        self.assertIn("Nestor", self.call("env", "QT_QPA_PLATFORM=offscreen", prefix / "bin/nestor-ide", "--version"))
        for name in ["applications/nestor-ide.desktop", "mime/packages/nestor.xml", "icons/hicolor/scalable/apps/nestor.svg"]:
            self.assertTrue((prefix / "share" / name).is_file(), name)
        # The licences of QScintilla and Graphviz do not allow one program to link both.
        self.assertNotRegex(self.call("ldd", prefix / "bin/nestor-ide"), "gvc|cgraph")
        libraries = self.call("ldd", prefix / "libexec/nestor/nestor-layout")
        self.assertIn("gvc", libraries)
        self.assertNotIn("qscintilla", libraries)

    def test_the_example_builds_against_the_library(self) -> None:
        prefix = self.install("development")
        self.call(CMAKE, "-G", os.environ["GENERATOR"], "-S", prefix / "share/nestor/examples/embed", "-B", "build",
                  f"-DCMAKE_PREFIX_PATH={prefix}")
        self.call(CMAKE, "--build", "build")
        output = self.call("build/verdicts", self.write("t.dms", TICKETS))
        self.assertIn("finished: reached\n  file fresh t = Ticket#1\n  finish(t = Ticket#1)\n", output)

    def test_a_program_of_the_first_release_works_with_a_later_one(self) -> None:
        prefix = self.install("development")
        self.assertFalse((prefix / "include/nestor/core/engine/bounded").exists())
        versions = next(prefix.rglob("NestorConfigVersion.cmake"))
        later, count = re.subn(r'"0\.\d+\.\d+"', '"0.99.0"', versions.read_text())
        self.assertGreater(count, 0)
        versions.write_text(later)
        self.call(CMAKE, "-G", os.environ["GENERATOR"], "-S", Path(__file__).resolve().parent / "release_0_1", "-B", "build",
                  f"-DCMAKE_PREFIX_PATH={prefix}")
        self.call(CMAKE, "--build", "build")
        uses = "checking replay names loops traces words exports printing lowering import exploring lifecycles results pages"
        self.assertEqual(self.call("build/program").splitlines(), [f"{use} works" for use in uses.split()])


if __name__ == "__main__":
    unittest.main()
