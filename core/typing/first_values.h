#pragma once

#include "core/typing/formula_typer.h"

namespace nestor {

/// The facts of `init`, of the constants of entities, and of the vars.
void typeInitialFacts(Environment& environment, FormulaTyper& formulas, const syntax::Tree& tree);

/// What the braces after a fresh variable or a constant give its fields, with no owner yet. It reports any
/// that they lack.
[[nodiscard]] std::vector<Setting> typeFieldValues(Environment& environment, FormulaTyper& formulas,
                                                   const syntax::Binding& binding, TypeId type);

} // namespace nestor
