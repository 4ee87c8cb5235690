#pragma once

#include "core/model/model.h"
#include "core/model/trace.h"

namespace nestor {

/// A step, or else an `expect`. Its terms and formula are read in the database at that point.
struct ScenarioLine {
    std::optional<ActionId> action;
    std::vector<Term> arguments; ///< None in a bulk step.
    /// One for each of Action::newVariables. A variable that has no value yet gets a new one.
    std::vector<Term> newValues;
    FormulaPtr expectation;
    SourceRange range;
};

/// One run, written out. The formula of its Check is True.
struct Scenario {
    Catalogue catalogue;
    std::vector<std::pair<VariableId, Value>> given; ///< The names of the catalogue's values.
    std::vector<ScenarioLine> lines;
};

/// A declaration `scenario name { ... }` that takes the steps of the trace, one pass if it is a lasso, and
/// then has an `expect` for each of the formulas. Each value is named after its type and number, as `order3`.
[[nodiscard]] std::string printScenario(const Model& model, std::string_view name, const Trace& trace,
                                        const std::vector<std::string>& expectations = {});

/// The declaration of a check that is a scenario, without any `expect fail`.
[[nodiscard]] std::string printScenario(const Model& model, const Check& check);

} // namespace nestor
