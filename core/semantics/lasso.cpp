#include "core/semantics/lasso.h"

#include "core/semantics/evaluate.h"
#include "core/semantics/run_evaluator.h"

#include <algorithm>

namespace nestor {
namespace {

std::optional<bool> both(std::optional<bool> left, std::optional<bool> right)
{
    if (left == false || right == false)
        return false;
    return left && right ? std::optional(true) : std::nullopt;
}

} // namespace

struct LassoEvaluator::State {
    State(const Model& model, const Trace& lasso, Budget& budget, size_t effort)
        : model(model)
        , budget(budget)
        , run(model, lasso, budget)
        , evaluator(model, run, budget, effort)
    {
    }

    /// Looks at the period from `from`, for an instance that waits in vain and whose values are all older
    /// than `young`. Those must be so old that each later period treats the instance the same.
    bool starves(const Fairness& fairness, size_t from, Value young)
    {
        const size_t end = from + run.rhythm().period;
        const auto isServed = [&](const Tuple& instance) {
            if (std::ranges::any_of(instance, [&](Value value) { return value >= young; }))
                return true;
            size_t enabled = 0;
            for (size_t position = from; position < end; ++position) {
                const Transition& taken = run.transition(position);
                if (taken.step.action == fairness.action
                    && std::ranges::binary_search(taken.instances, instance))
                    return true;
                enabled +=
                    isEnabled(model, run.database(position), fairness.action, instance, budget) ? 1 : 0;
            }
            return fairness.strong ? enabled == 0 : enabled < end - from;
        };
        for (size_t position = from; position < (fairness.strong ? end : from + 1); ++position) {
            if (!forEachGuardAnswer(model, run.database(position), model.actions[fairness.action],
                                    std::nullopt, budget, isServed))
                return true;
        }
        return false;
    }

    /// If some instance starves, then so does one whose values are born no further apart than `enabled` can
    /// see. Each round allows for one more such distance.
    bool isFair(const Fairness& fairness)
    {
        const Action& action = model.actions[fairness.action];
        const PeriodicRun::Rhythm& rhythm = run.rhythm();
        const size_t transient = run.transient(QuantifierDepth(model).ofEnabling(action));
        for (size_t round = 0; round <= (rhythm.grows ? action.parameters.size() : 0); ++round) {
            const size_t born = rhythm.start + round * (2 * transient + 2) * rhythm.period;
            if (starves(fairness, born + (transient + 1) * rhythm.period,
                        Value::fresh(run.database(born).nextNumber())))
                return false;
        }
        return true;
    }

    const Model& model;
    Budget& budget;
    PeriodicRun run;
    RunEvaluator evaluator;
};

LassoEvaluator::LassoEvaluator(const Model& model, const Trace& lasso, Budget& budget, size_t effort)
{
    try {
        m_state = std::make_unique<State>(model, lasso, budget, effort);
    } catch (const PeriodicRun::CannotTell&) {
        m_state = nullptr;
    }
}

LassoEvaluator::~LassoEvaluator() = default;

std::optional<bool> LassoEvaluator::holds(const FormulaPtr& formula, size_t position,
                                          const std::vector<Choice>& choices)
{
    try {
        return m_state ? m_state->evaluator.holds(formula, position, choices) : std::nullopt;
    } catch (const PeriodicRun::CannotTell&) {
        return std::nullopt;
    }
}

std::optional<bool> LassoEvaluator::isFair(const Fairness& fairness)
{
    try {
        return m_state ? std::optional(m_state->isFair(fairness)) : std::nullopt;
    } catch (const PeriodicRun::CannotTell&) {
        return std::nullopt;
    }
}

std::optional<bool> LassoEvaluator::meetsAssumptions(const Check& property)
{
    if (!m_state)
        return std::nullopt;
    std::optional<bool> met = true;
    for (const NamedFormula& assumption : m_state->model.assumptions)
        met = both(met, holds(assumption.formula));
    for (const std::vector<Fairness>* list : {&m_state->model.fairness, &property.fairness}) {
        for (const Fairness& fairness : *list)
            met = both(met, isFair(fairness));
    }
    return met;
}

std::optional<bool> LassoEvaluator::refutes(const Check& property)
{
    const std::optional<bool> truth = holds(property.formula);
    return both(truth ? std::optional(!*truth) : std::nullopt, meetsAssumptions(property));
}

} // namespace nestor
