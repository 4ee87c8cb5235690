#pragma once

#include "core/typing/formula_typer.h"

namespace nestor {

/// Gives an action, which has its parameters already, its new variables, guard and effects.
void typeAction(Environment& environment, FormulaTyper& formulas,
                const syntax::ActionDeclaration& declaration, Action& action);

/// Once types are known: no fresh variable is of an enum, and the types of inputs are marked as kept.
void checkNewVariableTypes(Model& model, Reporter& reporter);

} // namespace nestor
