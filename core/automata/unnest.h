#pragma once

#include "core/automata/word_formula.h"

namespace nestor {

/// For a temporal operator or an `at` with a quantifier inside: an equivalent at position 0 that has
/// quantifiers over positions in its place. Repeating this brings every quantifier to the outside.
[[nodiscard]] WordFormula unnest(WordFormulas& formulas, WordFormula f);

} // namespace nestor
