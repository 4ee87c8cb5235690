#pragma once

#include "core/lowering/draft.h"

#include <functional>

namespace nestor::lowering {

using ActionTest = std::function<bool(const Action&)>;

/// Puts in place of each chosen action the variants that together have its steps, and adapts the checks and
/// fairness. A variant has the action's parameters, and may have more after them. Several get numbered names.
void splitActions(Draft& draft, const ActionTest& chosen,
                  const std::function<std::vector<Action>(const Action&)>& variantsOf);

/// Gives each of the model's fairness declarations to the actions that now stand for its action.
void renumberFairness(Draft& draft, const std::vector<std::vector<ActionId>>& successors);

/// The action's effects for all answers of its guard, as `for` blocks. The first is over its parameters.
[[nodiscard]] std::vector<Effect> effectsForAllAnswers(Draft& draft, const Action& bulk);

/// That the terms, where Term() is any value, are an answer of the action's guard.
[[nodiscard]] FormulaPtr isAnswer(Draft& draft, const Action& action, std::vector<Term> terms);

/// Makes each chosen bulk action an ordinary one that picks any one answer and acts on all with `for`. The
/// pick has no effect, so a fair run can serve each instance in turn, and fairness stays as declared.
void turnBulkIntoLoops(Draft& draft, const ActionTest& chosen);

} // namespace nestor::lowering
