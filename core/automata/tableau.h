#pragma once

#include "core/automata/buchi_automaton.h"
#include "core/automata/word_formula.h"

namespace nestor {

/// The automaton, not yet reduced, of a formula without quantifiers that is read at position 0.
[[nodiscard]] BuchiGraph tableau(WordFormulas& formulas, WordFormula formula, Bdds& bdds);

} // namespace nestor
