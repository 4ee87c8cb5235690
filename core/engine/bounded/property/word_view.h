#pragma once

#include "core/automata/word_formula.h"
#include "core/base/budget.h"
#include "core/model/model.h"

namespace nestor {

/// A check as a formula over the truth of its queries.
struct WordView {
    WordFormulas formulas;
    WordFormula formula = WordFormulas::truth;
    std::vector<std::string> propositionNames; ///< By number.
    std::vector<VariableId> parameters; ///< The run-wide variables that lead the check, which are left free.
};

/// An invariant reads as `always`, and a reachable as `eventually`. Unset if a run-wide data quantifier is
/// left inside, as no word automaton can follow a value.
[[nodiscard]] std::optional<WordView> wordView(const Model& written, CheckId check, Budget& budget);

} // namespace nestor
