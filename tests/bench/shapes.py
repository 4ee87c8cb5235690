#!/usr/bin/env python3
"""shapes.py NAME dms|pml: benchmarks of other shapes than two-phase commit, for Nestor or for Spin.

Each pair has the same states. The Promela is tuned as in twophase.py: bit-fields, and one d_step per move.
"""
import sys
from collections.abc import Callable

CELLS = 200
TILES = 10


def promela(variables: list[str], steps: list[str]) -> str:
    moves = [f"  :: d_step {{ {step} }}" for step in steps]
    return "\n".join([*variables, "active proctype Moves() {", "  do", *moves, "  od", "}"])


def ring_dms() -> str:
    """Wide states: three carts on a ring of 200 cells, one bit each. 1,313,400 states."""
    links = ", ".join(f"Next(c{i}, c{(i + 1) % CELLS})" for i in range(CELLS))
    return f"""\
enum Cell {{ {", ".join(f"c{i}" for i in range(CELLS))} }}
relation Next(here: Cell, there: Cell), Cart(cell: Cell)
init {{ Cart(c0), Cart(c1), Cart(c2), {links} }}
action roll(a, b) {{ when Cart(a) and Next(a, b) and not Cart(b)  del Cart(a)  add Cart(b) }}"""


def ring_pml() -> str:
    cells = [f"bit c{i} = {int(i < 3)};" for i in range(CELLS)]
    pairs = [(i, (i + 1) % CELLS) for i in range(CELLS)]
    return promela(cells, [f"c{a} && !c{b} -> c{a} = 0; c{b} = 1" for a, b in pairs])


def tiles_dms() -> str:
    """Many parameters: ten tiles in a row, any three neighbours of which rotate. 1,814,400 states.

    The action has a million tuples of arguments, of which eight are enabled at a time.
    """
    facts = [f"At(t{i}, p{i})" for i in range(TILES)] + [f"Next(p{i}, p{i + 1})" for i in range(TILES - 1)]
    return f"""\
enum Tile {{ {", ".join(f"t{i}" for i in range(TILES))} }}
enum Place {{ {", ".join(f"p{i}" for i in range(TILES))} }}
relation At(tile: Tile, place: Place), Next(left: Place, right: Place)
init {{ {", ".join(facts)} }}
action rotate(a, b, c, x, y, z) {{
  when Next(x, y) and Next(y, z) and At(a, x) and At(b, y) and At(c, z)
  del At(a, x), At(b, y), At(c, z)
  add At(a, y), At(b, z), At(c, x)
}}"""


def tiles_pml() -> str:
    places = ["hidden byte held;"] + [f"unsigned p{i} : 4 = {i};" for i in range(TILES)]
    steps = [f"held = p{i + 2}; p{i + 2} = p{i + 1}; p{i + 1} = p{i}; p{i} = held" for i in range(TILES - 2)]
    return promela(places, steps)


def long_dms(parts: int = 1000) -> str:
    """Ten lines a part, with no check, so that `nestor check` only reads it."""
    lines: list[str] = []
    for i in range(parts):
        lines += [
            f"type Item{i}",
            f"enum Stage{i} {{ new{i}, held{i}, done{i} }}",
            f"relation In{i}(item: Item{i}, stage: Stage{i}), Link{i}(a: Item{i}, b: Item{i})",
            f"query Free{i}(x) = not exists y. Link{i}(x, y) and (In{i}(y, new{i}) or In{i}(y, held{i}))",
            f"action link{i}(x) {{",
            "  fresh y",
            f"  when In{i}(x, new{i}) and Free{i}(x)",
            f"  set In{i}(x, held{i})",
            f"  add In{i}(y, new{i}), Link{i}(x, y)",
            "}",
        ]
    return "\n".join(lines)


def keyed_dms(agents: int = 300) -> str:
    """`deadlock` has to read a constraint after each step that it might take."""
    return f"""\
type Job, Agent
const {", ".join(f"a{i}" for i in range(agents))}: Agent
relation Open(job: Job), Has(job: Job, agent: Agent)
action file {{ fresh j  when not Open(_)  add Open(j) }}
action take(j, a) {{ when Open(j)  add Has(j, a) }}
action finish(j, a) {{ when Has(j, a)  del Has(j, a), Open(j) }}
constraint key: forall j, a, b. Has(j, a) and Has(j, b) -> a = b
invariant lives: not deadlock"""


def chain_dms(states: int = 400) -> str:
    """A lifecycle with an action for each state."""
    return "\n".join([
        f"type T  enum S {{ {', '.join(f's{i}' for i in range(states))} }}  relation At(t: T, s: S)  lifecycle T: At",
        "action make { fresh t  when not At(_, _)  add At(t, s0) }",
        *(f"action a{i}(t) {{ when At(t, s{i})  set At(t, s{i + 1}) }}" for i in range(states - 1)),
        f"action end(t) {{ when At(t, s{states - 1})  del At(t, _) }}"])


WRITERS: dict[tuple[str, str], Callable[[], str]] = {
    ("ring", "dms"): ring_dms,
    ("ring", "pml"): ring_pml,
    ("tiles", "dms"): tiles_dms,
    ("tiles", "pml"): tiles_pml,
    ("long", "dms"): long_dms,
}

if __name__ == "__main__":
    print(WRITERS[sys.argv[1], sys.argv[2]]())
