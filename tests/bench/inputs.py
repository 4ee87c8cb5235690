"""Files of any size for each reader, with the command that reads one and does little else."""

import json
from collections.abc import Callable
from typing import NamedTuple

import shapes
from runaways import each

FLAG = "relation p  action on { add p }"
GROWING = "type Note  relation Noted(note: Note)  bound 1  action note { fresh n  add Noted(n) }"


class Input(NamedTuple):
    command: str  # `file` is the input, and `flag` and `growing` are the models above.
    unit: str
    usual: int
    text: Callable[[int], str]


def trace(steps: int) -> str:
    return json.dumps({"format": 1, "bound": 0, "steps": [{"action": "on"}] * steps})


def growing_trace(steps: int) -> str:
    return json.dumps({"format": 1, "bound": 1, "steps": [{"action": "note", "new": {"n": f"#{n + 1}"}} for n in range(steps)]})


def task(objects: int) -> str:
    return f"""(define (domain d) (:predicates (p ?x)) (:action a :parameters (?x) :effect (not (p ?x))))
        (define (problem q) (:domain d) (:objects {each(objects, 'o{0}', ' ')})
        (:init {each(objects, '(p o{0})', ' ')}) (:goal (not (p o0))))"""


def net(places: int) -> str:
    part = '<place id="p{0}"/><transition id="t{0}"/><arc source="p{0}" target="t{0}"/>'
    return f"<pnml><net>{each(places, part, ' ')}</net></pnml>"


def diagram(tasks: int) -> str:
    parts = (f'<task id="t{n}" name="Step {n}"/><sequenceFlow id="f{n}" sourceRef="t{n}" targetRef="t{n + 1}"/>'
             for n in range(tasks))
    return f'<definitions><process id="p">{"".join(parts)}<endEvent id="t{tasks}"/></process></definitions>'


def machine(instructions: int) -> str:
    return "counter-machine 1\nstart s0\nhalt s0\n" + each(instructions, "s{0} inc x s0", "\n")


BY_READER = {
    "Model": Input("check file", "lines", 10_000, lambda lines: shapes.long_dms(lines // 10)),
    "One flat formula": Input("check file", "atoms", 30_000, lambda n: "relation p  query Q = " + each(n, "p", " or ")),
    "One `init`": Input("check file", "facts", 20_000,
                        lambda n: f"const {each(n, 'c{0}')}  relation R/1  init {{ {each(n, 'R(c{0})')} }}"),
    "Trace": Input("replay flag file", "steps", 30_000, trace),
    "`replay` of a growing database": Input("replay growing file", "steps", 10_000, growing_trace),
    "`encode` of it": Input("encode growing file", "steps", 10_000, growing_trace),
    "Its OCEL log": Input("export growing file --format ocel", "steps", 5_000, growing_trace),
    "Nested word": Input("decode flag file", "blocks", 30_000, lambda n: "bound 0 [I0] " + "[on] " * n),
    "`.nw` file": Input("nwsat file --word a", "abbreviations", 20_000,
                        lambda n: f"alphabet a {each(n, 'define D{0}(x) = a(x)', ' ')} formula D0(x)"),
    "PDDL": Input("import file", "objects", 10_000, task),
    "PNML": Input("import file", "places", 3_000, net),
    "BPMN": Input("import file", "tasks", 2_000, diagram),
    "Counter machine": Input("import file", "instructions", 5_000, machine),
}
