#pragma once

#include "core/automata/word_formula.h"
#include "core/base/budget.h"

namespace nestor::engine {

/// Formulas whose conjunction is `formula`, found by spreading `always`, `next` and `or` over `and`. It is
/// the formula alone if it has no such parts.
[[nodiscard]] std::vector<WordFormula> conjunctsOf(WordFormulas& words, WordFormula formula, Budget& budget);

} // namespace nestor::engine
