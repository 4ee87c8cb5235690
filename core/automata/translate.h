#pragma once

#include "core/automata/buchi_automaton.h"
#include "core/automata/word_formula.h"

namespace nestor {

/// A small automaton for the words at whose position 0 `formula` holds. On a word that does not mark each
/// free position variable exactly once, its answer means nothing. Throws Interrupted at a limit.
[[nodiscard]] BuchiAutomaton translate(WordFormulas& formulas, WordFormula formula, Budget& budget);

} // namespace nestor
