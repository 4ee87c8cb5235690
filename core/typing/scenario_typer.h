#pragma once

#include "core/model/scenario.h"
#include "core/typing/formula_typer.h"

namespace nestor {

[[nodiscard]] Scenario typeScenario(Environment& environment, FormulaTyper& formulas,
                                    const syntax::WrittenScenario& written);

/// Once types are known: an input of a type that does not grow is no new value.
void checkScenarios(const Model& model, Reporter& reporter);

} // namespace nestor
