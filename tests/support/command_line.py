"""For tests that run the real program, which the environment names in NESTOR."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

NESTOR = os.environ["NESTOR"]

TICKETS = """type Ticket
enum Stage { open, done }
const desk: Desk
type Desk
relation State(ticket: Ticket, stage: Stage), At(ticket: Ticket, desk: Desk), busy
lifecycle Ticket: State
action file { fresh t  add State(t, open), At(t, desk), busy }
action finish(t) { when State(t, open)  set State(t, done) }
invariant one_stage: forall t. not (State(t, open) and State(t, done))
reachable finished: exists t. State(t, done)
property served: forall t. always (State(t, open) -> eventually State(t, done))
"""


class CommandLineTest(unittest.TestCase):
    """Runs in a folder of its own, whose name needs quoting."""

    def setUp(self) -> None:
        temporary = tempfile.TemporaryDirectory()
        self.addCleanup(temporary.cleanup)
        self.folder = Path(temporary.name) / "Büro + 予約 (1)"
        self.folder.mkdir()

    def write(self, name: str, text: str) -> str:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(os.fsencode(text))
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def call(self, *words: str | Path, status: int = 0, stdin: str = "") -> str:
        """Returns standard output, and keeps standard error in `errors`."""
        done = subprocess.run(words, cwd=self.folder, input=stdin.encode(), capture_output=True)
        self.errors = done.stderr.decode(errors="replace")
        output = done.stdout.decode()
        self.assertEqual(done.returncode, status, output + self.errors)
        return output

    def nestor(self, *words: str, status: int = 0, stdin: str = "") -> str:
        return self.call(NESTOR, *words, status=status, stdin=stdin)
