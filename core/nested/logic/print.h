#pragma once

#include "core/base/budget.h"
#include "core/nested/logic/formulas.h"

namespace nestor {

/// One line for `f` in a tree view: an atom or abbreviation in full, or else just its operator.
[[nodiscard]] std::string nodeLabel(const NestedFormulas& formulas, NestedFormula f);

/// The formula on one line.
[[nodiscard]] std::string printNested(const NestedFormulas& formulas, NestedFormula f, Budget& budget);

/// A file that readNestedProblem() reads back: the alphabet, the abbreviations in use, and the formula.
[[nodiscard]] std::string printNestedProblem(const NestedProblem& problem, Budget& budget);

} // namespace nestor
