#!/usr/bin/env python3
"""run.py NESTOR [REPEATS [PART...]]: measures Nestor against Spin, and prints the tables of docs/performance.md.

Exits with 1 if a target is missed, and stops at a wrong answer. A part is named in main(). Needs spin, gcc and GNU time.
"""
import csv
import json
import math
import os
import re
import resource
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import editing
import inputs
import liveness
import runaways
import shapes
import twophase

MODELS = Path(__file__).resolve().parent.parent / "models"
SAMPLES = MODELS.parent.parent / "samples"
CORPUS = Path(os.environ.get("NESTOR_CORPUS", SAMPLES.parent.parent / "shared" / "corpus"))
TWO_PHASE_STATES = {8: 1_745_408, 9: 10_340_352}


@dataclass
class Cost:
    seconds: float
    megabytes: float
    output: str
    status: int
    cpu: float


class Bench:
    def __init__(self, nestor: Path, repeats: int, folder: Path) -> None:
        self.nestor = nestor
        self.repeats = repeats
        self.folder = folder
        self.missed = False

    def measure(self, *command: object, repeats: int | None = None) -> Cost:
        """The fastest of some runs of a whole process, with its peak memory."""
        costs = []
        for _ in range(repeats or self.repeats):
            start = time.perf_counter()
            used = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            run = subprocess.run(["time", "-f", "%M", *map(str, command)], cwd=self.folder, capture_output=True, text=True)
            seconds = time.perf_counter() - start
            costs.append(Cost(seconds, int(run.stderr.split()[-1]) * 1024 / 1e6, run.stdout, run.returncode,
                              sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - used))
        return min(costs, key=lambda cost: cost.seconds)

    def write(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text + "\n")
        return self.folder / name

    def spin(self, promela: str, states: int, depth: int = 10_000) -> Cost:
        """The search alone, with a hash table of about twice as many places as states."""
        subprocess.run(["spin", "-a", self.write("model.pml", promela)], cwd=self.folder, check=True, capture_output=True)
        subprocess.run(["gcc", "-w", "-O2", "-DSAFETY", "-DNOREDUCE", "-o", "pan", "pan.c"], cwd=self.folder, check=True)
        cost = self.measure("./pan", f"-w{math.ceil(math.log2(states)) + 1}", f"-m{depth}", "-E")
        stored = re.search(r"(\S+) states, stored", cost.output)
        assert stored and float(stored[1]) == states and "too small" not in cost.output, cost.output
        return cost

    def explore(self, model: Path, states: int, threads: int) -> Cost:
        cost = self.measure(self.nestor, "explore", model, "--threads", threads, "--json")
        counted = json.loads(cost.output)
        assert counted["configurations"] == states and counted["complete"], cost.output
        return cost

    def check(self, model: Path, verdicts: list[str], *options: object, threads: int = 1) -> Cost:
        cost = self.measure(self.nestor, "check", model, "--threads", threads, "--json", *options)
        assert [result["verdict"] for result in json.loads(cost.output)["results"]] == verdicts, cost.output
        return cost

    def ratio(self, figure: float, target: float | None, unit: str = "") -> str:
        text = f"{figure:.0f}" if figure >= 100 else f"{figure:.2g}"
        if target is None:
            return text + unit
        self.missed |= figure > target
        return f"{text}{unit} ({'MISSES ' if figure > target else ''}≤ {target:g})"


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*headings: str) -> None:
    print()
    row(*headings)
    row(*["---"] * len(headings))


def against_spin(bench: Bench, smaller: Cost) -> None:
    """`smaller` is Spin's cost with 8 managers."""
    def compare(work: str, ours: Cost, spin: Cost, time_target: float | None, memory_target: float | None) -> None:
        row(work, f"{spin.seconds:.2f} s, {spin.megabytes:.0f} MB", bench.ratio(ours.seconds / spin.seconds, time_target),
            bench.ratio(ours.megabytes / spin.megabytes, memory_target))

    table("Work", "Spin", "Time, of Spin's", "Memory, of Spin's")
    for managers, states in TWO_PHASE_STATES.items():
        spin = smaller if managers == 8 else bench.spin(twophase.pml(managers), states)
        model = bench.write("twophase.dms", twophase.dms(managers))
        name = f"two-phase commit, {managers} managers"
        compare(f"`explore` {name}", bench.explore(model, states, 1), spin, 0.5, 0.6)
        compare("the same, 2 threads", bench.explore(model, states, 2), spin, 0.33, None)
        compare("`check` its invariant", bench.check(model, ["pass"]), spin, 0.7, None)
    for name, shape, states, target in [("ring", "wide states", 1_313_400, None), ("tiles", "six parameters", 1_814_400, 0.4)]:
        spin = bench.spin(shapes.WRITERS[name, "pml"](), states, depth=states + 10)
        model = bench.write("shape.dms", shapes.WRITERS[name, "dms"]())
        compare(f"`explore` {name} ({shape})", bench.explore(model, states, 1), spin, target, None)
        compare("the same, 2 threads", bench.explore(model, states, 2), spin, None, None)


def growing(bench: Bench, unit: float) -> None:
    def report(work: str, cost: Cost, time_target: float | None, memory_target: float | None = None) -> None:
        row(work, f"{cost.seconds:.3f} s", bench.ratio(cost.seconds / unit, time_target, " T"),
            bench.ratio(cost.megabytes, memory_target, " MB"))

    table("Work", "Time", "In T", "Memory")
    booking = MODELS / "booking.dms"
    seconds = []
    for bound, threads, target, memory in [(6, 1, None, 200), (8, 1, 5, 600), (8, 2, 5, 600)]:
        cost = bench.check(booking, ["pass"], "--only", "accepted_closes_offer", "--bound", bound, "--no-prove", threads=threads)
        report(f"booking, `accepted_closes_offer`, bound {bound}" if threads == 1 else "the same, 2 threads", cost, target, memory)
        seconds.append(cost.seconds)
    row("2 threads, of the time of one", bench.ratio(seconds[2] / seconds[1], 0.65), "", "")
    report("booking, all checks, bound 4", bench.check(booking, ["pass"] * 4 + ["fail"], "--bound", 4), 0.1)
    report("booking, `closed_is_final`, bound 6", bench.check(booking, ["pass"], "--only", "closed_is_final", "--bound", 6, "--no-prove"), 3)

    text = booking.read_text()
    fair = bench.write("fair.dms", text + "fair weak " + ", ".join(re.findall(r"^action (\w+)", text, re.MULTILINE))
                       + "\nproperty drafts_end: forall b. always (BState(b, drafting) -> eventually not BState(b, drafting))")
    for name, verdict in [("held_offers_resume", "fail"), ("drafts_end", "pass")]:
        cost = bench.check(fair, [verdict], "--only", name, "--bound", 3, "--no-prove")
        report(f"booking, `{name}` ({verdict}), all actions weakly fair, bound 3", cost, None, 1000)
    report("`deep.dms` with its shortest trace", bench.check(MODELS / "deep.dms", ["fail"]), 1)
    report("read and type 10,000 lines", bench.check(bench.write("long.dms", shapes.long_dms()), []), 0.03)


def reducing(bench: Bench, unit: float) -> None:
    """Each as users run it, and with the bounded engine alone."""
    def report(work: str, costs: list[list[Cost]], time_target: float, memory_target: float | None = None) -> None:
        asked, alone = zip(*costs)
        row(work, bench.ratio(statistics.median(cost.seconds for cost in asked) / unit, time_target, " T"),
            bench.ratio(max(cost.megabytes for cost in asked), memory_target, " MB"),
            bench.ratio(statistics.median(cost.seconds for cost in alone) / unit, None, " T"))

    def both(model: Path, *options: object) -> list[Cost]:
        command = [bench.nestor, "check", model, "--threads", 1, "--json", *options]
        costs = [bench.measure(*command), bench.measure(*command, "--no-prove", "--time-limit", 60, repeats=1)]
        asked, alone = ([result["verdict"] for result in json.loads(cost.output)["results"]] for cost in costs)
        assert "unknown" not in asked and all(other in (one, "unknown") for one, other in zip(asked, alone)), costs
        return costs

    table("`check`", "Time", "Most memory", "With `--no-prove`, once, for at most 60 s")
    workflows = sorted((MODELS / "workflows").glob("*.dms"))
    report(f"The median of {len(workflows)} workflows at bound 4", [both(model, "--bound", 4) for model in workflows], 5, 2000)
    report("The same with entities", [both(SAMPLES / "workflows" / model.name, "--bound", 4) for model in workflows], 5, 2000)
    for name, text in liveness.BY_NAME.items():
        report(f"Five fair actions at bound 3: {name}", [both(bench.write("live.dms", text), "--bound", 3)], 2)
    report("Two-phase commit, 12 managers", [both(bench.write("twophase.dms", twophase.dms(12)))], 1)
    report("booking, `accepted_closes_offer`, bound 9", [both(MODELS / "booking.dms", "--only", "accepted_closes_offer", "--bound", 9)], 5, 1500)
    report("`deadlock` under a key on 300 constants", [both(bench.write("key.dms", shapes.keyed_dms()))], 0.5)
    chain = bench.measure(bench.nestor, "lifecycle", bench.write("chain.dms", shapes.chain_dms()))
    assert chain.status == 0, chain
    report("`lifecycle` of 400 states", [[chain, chain]], 0.5)


def proving(bench: Bench, unit: float) -> None:
    def costs_of(folder: str) -> list[Cost]:
        """Each check in a process of its own, so that it has no lemmas from the others."""
        costs = []
        for expected in csv.DictReader((MODELS / folder / "expected.tsv").read_text().splitlines(), delimiter="\t"):
            cost = bench.measure(bench.nestor, "prove", SAMPLES / folder / expected["model"], "--only", expected["check"],
                                 "--time-limit", 20, "--json")
            assert json.loads(cost.output)["results"][0]["verdict"] == expected["verdict"], (expected, cost.output)
            costs.append(cost)
        return costs

    def extra_of(model: Path) -> float:
        return (bench.measure(bench.nestor, "check", model).seconds
                - bench.measure(bench.nestor, "check", model, "--no-prove").seconds)

    table("`prove`", "Checks decided", "Median", "Slowest", "Most memory")
    for folder, target in [("workflows", 0.1), ("protocols", None)]:
        costs = costs_of(folder)
        seconds = [cost.seconds for cost in costs]
        row(folder, f"all {len(costs)}", bench.ratio(statistics.median(seconds) / unit, target, " T"),
            bench.ratio(max(seconds) / unit, None, " T"), bench.ratio(max(cost.megabytes for cost in costs), 500, " MB"))
    table("`check`, less `check --no-prove`", "Median", "Most")
    for name, models in [("workflows", sorted((SAMPLES / "workflows").glob("*.dms"))),
                         ("models with a check that stays unknown",
                          [MODELS / "others" / f"{name}.dms" for name in ("auction", "termination", "wallet")])]:
        extras = [extra_of(model) / unit for model in models]
        row(name, bench.ratio(statistics.median(extras), None, " T"), bench.ratio(max(extras), 1, " T"))


def diagrams(bench: Bench, unit: float) -> None:
    def seconds_of(file: Path) -> float | None:
        made = bench.measure(bench.nestor, "import", file)
        if made.status == 2:  # It has an element that is refused.
            return None
        checked = bench.measure(bench.nestor, "check", bench.write("diagram.dms", made.output), "--threads", 1)
        assert made.status == 0 and checked.status in (0, 1), (file, made, checked)
        return made.seconds + checked.seconds

    files = sorted(CORPUS.glob("bpmn/*/*.bpmn"))
    if not files:
        print(f"\nThere are no diagrams in {CORPUS}; NESTOR_CORPUS names another folder.")
        return
    table("`import` and `check`", "Median", "Slowest")
    times = [seconds / unit for file in files if (seconds := seconds_of(file.resolve())) is not None]
    row(f"{len(times)} of {len(files)} BPMN diagrams", bench.ratio(statistics.median(times), 0.05, " T"),
        bench.ratio(max(times), None, " T"))


def twins(bench: Bench) -> None:
    """Models with entities, numbers, order and catalogues, against the same with relations alone. By CPU time, Z3's too."""
    def cost_of(command: list[object], model: Path, names: list[str]) -> float:
        only = [word for name in names for word in ("--only", name)]
        cost = bench.measure(bench.nestor, command[0], model, *command[1:], *only, "--json")
        assert "unknown" not in [result["verdict"] for result in json.loads(cost.output)["results"]], cost.output
        return cost.cpu

    folder = MODELS / "data"
    rows = list(csv.DictReader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"))
    table("CPU time, of the plain twin's", "`check --no-prove`", "`prove`")
    for name in sorted({each["model"] for each in rows}):
        decided = [each["check"] for each in rows if each["model"] == name and each["bound"] == "none"]
        model = folder / name
        row(f"`{name}`", *(bench.ratio(cost_of(command, model, names) / cost_of(command, model.with_suffix(".plain.dms"), names), 1.5)
                           for command, names in [(["check", "--no-prove", "--threads", 1], []), (["prove"], decided)]))


def scaling(bench: Bench) -> None:
    table("Bound", "Heads", "Time a head", "Memory a head")
    booking = MODELS / "booking.dms"
    idle = bench.check(booking, ["pass"], "--only", "accepted_closes_offer", "--bound", 1, "--no-prove")
    figures = []
    for bound in range(5, 9):
        cost = bench.check(booking, ["pass"], "--only", "accepted_closes_offer", "--bound", bound, "--no-prove")
        heads = json.loads(cost.output)["results"][0]["states"]
        figures.append(((cost.seconds - idle.seconds) / heads * 1e6, (cost.megabytes - idle.megabytes) / heads * 1e6))
        row(str(bound), f"{heads:,}", f"{figures[-1][0]:.1f} µs", f"{figures[-1][1]:.0f} B")
    row("most ÷ least", "", *(bench.ratio(max(column) / min(column), 2) for column in zip(*figures)))


def reading(bench: Bench) -> None:
    def cost_of(given: inputs.Input, size: int) -> Cost:
        bench.write("file", given.text(size))
        cost = bench.measure(bench.nestor, *given.command.split())
        assert cost.status == 0, cost
        return cost

    table("Input", "Size", "Time", "Time at ten times the size", "Memory at ten times the size")
    bench.write("flag", inputs.FLAG)
    bench.write("growing", inputs.GROWING)
    for name, given in inputs.BY_READER.items():
        idle, usual, large = (cost_of(given, size) for size in (10, given.usual, 10 * given.usual))
        row(name, f"{given.usual:,} {given.unit}", f"{usual.seconds:.3f} s",
            bench.ratio((large.seconds - idle.seconds) / (usual.seconds - idle.seconds), 20, "×"),
            bench.ratio((large.megabytes - idle.megabytes) / (usual.megabytes - idle.megabytes), 20, "×"))


def serving(bench: Bench, unit: float) -> None:
    table("`lsp`, after an edit of 2,000 lines", "Time", "In T")
    for work, seconds in editing.latencies(bench.nestor).items():
        row(work, f"{seconds * 1000:.0f} ms", bench.ratio(seconds / unit, 0.02, " T"))


def stopping(bench: Bench) -> None:
    """One run of each, as they are long."""
    seconds, megabytes = 5, 100

    def overrun(command: str, model: Path, reason: str, *options: object) -> str:
        start = time.perf_counter()
        with subprocess.Popen([bench.nestor, command, model, "--json", *map(str, options)], stdout=subprocess.PIPE,
                              stderr=subprocess.DEVNULL) as process:
            if reason == "stopped":
                time.sleep(seconds)
                process.send_signal(signal.SIGINT)
            output = process.communicate()[0]
        assert json.loads(output)["results"][0]["reason"] == reason, output
        return bench.ratio(time.perf_counter() - start - seconds, 1, " s")

    table("Stopped in", "After Ctrl-C", "After the time limit", "Memory, of its limit")
    idle = bench.check(bench.write("idle.dms", "relation p"), [])
    for phase, text in runaways.BY_PHASE.items():
        model = bench.write("runaway.dms", text)
        memory = ""
        if phase != "replay":  # That one needs none.
            cost = bench.check(model, ["unknown"], "--memory-limit", megabytes)
            memory = bench.ratio((cost.megabytes - idle.megabytes) * 1e6 / (megabytes << 20), 1.5)
        row(phase, overrun("check", model, "stopped"), overrun("check", model, "time limit", "--time-limit", seconds), memory)
    only = ["--only", "somebody_leads"]
    auction = MODELS / "others" / "auction.dms"
    row("the prover, or Z3", overrun("prove", auction, "stopped", *only),
        overrun("prove", auction, "time limit", "--time-limit", seconds, *only), "")


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) > 2 else 3, Path(folder))
        spin = bench.spin(twophase.pml(8), TWO_PHASE_STATES[8])
        unit = spin.seconds
        print(f"T is {unit:.2f} s.")
        parts: dict[str, Callable[[], None]] = {
            "spin": lambda: against_spin(bench, spin),
            "proving": lambda: proving(bench, unit),
            "twins": lambda: twins(bench),
            "growing": lambda: growing(bench, unit),
            "reducing": lambda: reducing(bench, unit),
            "diagrams": lambda: diagrams(bench, unit),
            "scaling": lambda: scaling(bench),
            "reading": lambda: reading(bench),
            "serving": lambda: serving(bench, unit),
            "stopping": lambda: stopping(bench),
        }
        for name in sys.argv[3:] or parts:
            parts[name]()
    return int(bench.missed)


if __name__ == "__main__":
    sys.exit(main())
