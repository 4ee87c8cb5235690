#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"

#include <map>

namespace nestor::plain {

using Replacements = std::map<VariableId, Term>;

/// Adds a copy of each variable to the model, and enters it as that one's replacement.
std::vector<VariableId> copiesOf(Model& model, const std::vector<VariableId>& variables,
                                 Replacements& replacements);

/// With its free variables replaced, and new variables for its bound ones. Throws Interrupted at a limit.
[[nodiscard]] FormulaPtr copyOf(Model& model, const Formula& formula, Replacements replacements,
                                Budget& budget);
[[nodiscard]] Term copyOf(Model& model, const Term& term, const Replacements& replacements, Budget& budget);

} // namespace nestor::plain
