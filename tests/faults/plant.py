#!/usr/bin/env python3
"""plant.py BUILD [WORD...]: plants faults in the engine, one at a time, and sees that the tests catch each.

With words, it plants only the faults whose names hold one. No source is touched: a changed copy of one file is
linked into the test programs ahead of the library. Exits with 1 if a fault goes unnoticed.
"""
import json
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from faults import FAULTS, Fault

ROOT = Path(__file__).resolve().parents[2]
# From quick to slow, since the first failure is enough.
SUITES = [("search", "*"), ("check", "*-Differential*:Random*"), ("check", "Differential*"), ("automata", "*"),
          ("check", "Random*")]
PROVER_SUITES = [("prover", "RandomSystem*:Monitor*:Orders*"), ("prover", "Proofs*:Judge*:Cert*"), ("prover", "RandomProof*:RandomMonitor*")]
PATIENCE_IN_SECONDS = 600


def writing(command: str, output: Path) -> list[str]:
    words = shlex.split(command)
    words[words.index("-o") + 1] = str(output)
    return words


def compile_with(fault: Fault, build: Path, folder: Path) -> Path:
    source = ROOT / "core" / fault.file
    text = source.read_text()
    if text.count(fault.right) != 1:
        sys.exit(f"'{fault.name}' no longer fits {source}: mend it in faults.py.")
    changed = folder / source.name
    changed.write_text(text.replace(fault.right, fault.wrong))
    entries = json.loads((build / "compile_commands.json").read_text())
    # A file is compiled alone, or included by its folder's unit.
    entry = next(each for each in entries if Path(each["file"]) == source or f'"{source}"' in Path(each["file"]).read_text())
    unit = changed
    if Path(entry["file"]) != source:
        unit = folder / "unit.cxx"
        unit.write_text(Path(entry["file"]).read_text().replace(str(source), str(changed)))
    words = [str(unit) if word == entry["file"] else word for word in writing(entry["command"], folder / "fault.o")]
    subprocess.run([*words, "-w", "-O1"], cwd=entry["directory"], check=True)
    return folder / "fault.o"


def link_with(faulty: Path, suite: str, build: Path) -> Path:
    program = faulty.with_name(suite)
    if not program.exists():
        listed = subprocess.check_output(["ninja", "-t", "commands", "-s", f"tests/bin/{suite}_tests"], cwd=build, text=True)
        words = writing(next(part for part in listed.split("&&") if " -o " in part), program)
        subprocess.run([words[0], faulty, *words[1:]], cwd=build, check=True)
    return program


def catcher_of(fault: Fault, build: Path) -> str | None:
    """The first test that fails, crashes or hangs."""
    with tempfile.TemporaryDirectory() as folder:
        faulty = compile_with(fault, build, Path(folder))
        for suite, pattern in PROVER_SUITES if fault.name.startswith("prover:") else SUITES:
            words = ["timeout", str(PATIENCE_IN_SECONDS), link_with(faulty, suite, build), f"--gtest_filter={pattern}"]
            run = subprocess.run([*words, "--gtest_break_on_failure"], capture_output=True, text=True, errors="replace")
            if run.returncode != 0:
                return str(re.findall(r"^\[ RUN +\] (\S+)", run.stdout, re.MULTILINE)[-1])
    return None


def main() -> int:
    unnoticed = 0
    for fault in FAULTS:
        if len(sys.argv) > 2 and not any(word in fault.name for word in sys.argv[2:]):
            continue
        catcher = catcher_of(fault, Path(sys.argv[1]).resolve())
        print(f"{fault.name}: {catcher or 'UNNOTICED'}", flush=True)
        unnoticed += catcher is None
    return int(unnoticed > 0)


if __name__ == "__main__":
    sys.exit(main())
