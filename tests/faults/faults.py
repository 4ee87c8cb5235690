"""Faults for plant.py. Each can make a verdict, its exact flag or a trace wrong."""
from typing import NamedTuple


class Fault(NamedTuple):
    name: str
    file: str  # Below core.
    right: str
    wrong: str


FAULTS = [
    Fault("a pin is dropped at a thaw", "pushdown/shapes.cpp",
          "after.pinned[0] = value.wasPinned;", ""),
    Fault("a summary is not restored", "pushdown/shapes.cpp",
          "Shape after{frame.summaryBelow,",
          "Shape after{frame.summaryBelow == nothingFrozen ? nothingFrozen : before.summary,"),
    Fault("a pinned value dies", "pushdown/stepper.cpp",
          "mortals &= ~m_shapes[shape].pinned;", ""),
    Fault("a block's deletion beats another's addition", "pushdown/stepper.cpp",
          "change.additions.setIn(additions.data());", "change.additions.setIn(next);"),
    Fault("a kept value in no fact freezes as active", "residual/elimination.cpp",
          "!namesValue || value.isActive()", "true"),
    Fault("a constraint counts the values that die", "residual/step_queries.cpp",
          "if (!old.isFalse() && !impliesActive(bodyNow, name))", "if (false)"),
    Fault("a buried input leaves a verdict exact", "residual/step_queries.cpp",
          "picked.push_back(created.variable);", ";"),
    Fault("a summary edge loses the accepting mark of its path", "search/saturation.cpp",
          "freeze.link.accepting || way.accepting ||", "freeze.link.accepting ||"),
    Fault("a summary edge loses the accepting mark of its thaw", "search/saturation.cpp",
          "way.accepting || move.accepting", "way.accepting"),
    Fault("a shorter way out is ignored", "search/saturation.cpp",
          "length < best.length)", "best.key != key)"),
    Fault("a set of exits loses the accepting mark of a cycle", "search/closure.cpp",
          "exits.accepting = acceptsInside ? exits.all : exits.accepting;", ""),
    Fault("a shortcut ignores the stack", "search/shortcut.cpp",
          "here.stack != 0 && m_stacks[here.stack].top == each.frame", "here.stack != 0"),
    Fault("a starved component is given up whole", "search/fair_cycles.cpp",
          "(starved.empty() ? fair : pending).push_back(", "if (starved.empty()) fair.push_back("),
    Fault("a word automaton's residuals are not restored", "property/word_reader.cpp",
          "stateOf(wordState, frame)", "stateOf(wordState, queries)"),
    Fault("a value that is never born counts", "property/quantifiers.cpp",
          "move.accepting && !place.isUnborn();", "move.accepting;"),
    Fault("two values that must differ are born as one", "property/quantifiers.cpp",
          " || isTaken(slot, letter.births)", ""),
    Fault("fairness forgets a buried instance", "property/fairness.cpp",
          " || !m_threads[after].enabled.isFalse()", ""),
    Fault("fairness keeps a stale guard at a thaw", "property/fairness.cpp",
          "thread.enabled = before.enabled;", ""),
    Fault("a complement loses the marks of a stretch", "property/all_threads.cpp",
          "freeze.marks | path.marks | thaw.marks", "freeze.marks | thaw.marks"),
    Fault("a breakpoint watches threads that have rejected since", "property/complement.cpp",
          " && std::ranges::binary_search(m_sets[*own].watched, move.from)", ""),
    Fault("a Safra tree loses a mark where threads join", "property/complement.cpp",
          "return left | right;", "return left & right;"),
    Fault("a guessed priority may be undercut", "property/complement.cpp",
          "if (priority >= guess)", "if (true)"),
    Fault("an intersection waits for all operands at once", "property/connectives.cpp",
          "move.accepting ? 0 : awaited;", "0;"),
    Fault("simulation ignores accepting marks", "automata/reduce.cpp",
          "(strong.accepting || !weak.accepting) && ", ""),
    Fault("a finding of one bound serves another", "check/decider.cpp",
          "{question, m_bound, actions}", "{question, 0, actions}"),
]
