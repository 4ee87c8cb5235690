#pragma once

#include "core/typing/formula_typer.h"

namespace nestor {

/// Gives an action, which has its parameters already, its new variables, guard and effects.
void typeAction(Environment& environment, FormulaTyper& formulas,
                const syntax::ActionDeclaration& declaration, Action& action);

} // namespace nestor
