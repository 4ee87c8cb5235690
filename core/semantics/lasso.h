#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"
#include "core/model/trace.h"

#include <memory>

namespace nestor {

/// Evaluates properties directly on the infinite run of a lasso, with no automaton. Each answer is exact,
/// also if values die or the database grows with every pass. Unset means "cannot tell": the lasso is no
/// run, a set quantifier was not settled, or the answer would take more than `effort` evaluations.
///
/// It remembers what it has worked out, so keep it while asking about one lasso. Only Interrupted is thrown.
class LassoEvaluator {
public:
    static constexpr size_t defaultEffort = 3'000'000;

    /// The model and the budget must outlive the evaluator.
    LassoEvaluator(const Model& model, const Trace& lasso, Budget& budget, size_t effort = defaultEffort);
    ~LassoEvaluator();

    /// Any formula or subformula, at any position; `choices` give its free data and position variables.
    [[nodiscard]] std::optional<bool> holds(const FormulaPtr& formula, size_t position = 0,
                                            const std::vector<Choice>& choices = {});

    /// Whether the run is fair to each instance of the action.
    [[nodiscard]] std::optional<bool> isFair(const Fairness& fairness);

    /// Whether the run meets the model's assumptions and fairness, and the property's `under` list.
    [[nodiscard]] std::optional<bool> meetsAssumptions(const Check& property);

    /// Whether the run is a counterexample: it meets the assumptions, and the property is false at 0.
    [[nodiscard]] std::optional<bool> refutes(const Check& property);

private:
    struct State;
    std::unique_ptr<State> m_state; ///< Null if the lasso has no periodic run.
};

} // namespace nestor
