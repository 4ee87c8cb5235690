#include "core/semantics/steps.h"

#include "core/model/data.h"
#include "core/model/stores.h"
#include "core/semantics/effects.h"
#include "core/semantics/scope.h"

#include <algorithm>

namespace nestor {
namespace {

using StepVisitor = std::function<bool(Transition&&)>;

/// The number for the step's next new value.
int nextNumberIn(const Database& database, const Step& step)
{
    int number = database.nextNumber();
    for (const Value value : step.newValues) {
        if (!value.isConstant())
            number = std::max(number, value.number() + 1);
    }
    return number;
}

struct Enumeration {
    const Model& model;
    const Database& database;
    std::optional<int> bound;
    Budget& budget;
    const StepVisitor& visit;
    std::optional<std::pair<Step, Refusal>>* misfit = nullptr; ///< If set, only misfits are sought.

    /// The values open to the first fresh or input variable that the step has not yet chosen.
    [[nodiscard]] std::vector<Value> nextChoices(const Step& step) const
    {
        const std::vector<NewVariable>& variables = model.actions[step.action].newVariables;
        const NewVariable& variable = variables[step.newValues.size()];
        const TypeId type = model.variables[variable.variable].type;
        std::vector<Value> values;
        if (mayBeNew(model, variable))
            values.push_back(Value::fresh(nextNumberIn(database, step)));
        for (size_t i = 0; i < step.newValues.size(); ++i) {
            const Value earlier = step.newValues[i];
            if (earlier >= Value::fresh(database.nextNumber()) && mayShare(model, variables[i], variable)
                && std::ranges::count(values, earlier) == 0)
                values.push_back(earlier);
        }
        if (!variable.input)
            return values;
        std::ranges::copy_if(rangeOf(model, database, variable.variable), std::back_inserter(values),
                             &Value::isConstant);
        const std::vector<StackEntry>& stack = database.stack();
        for (int recency = 0; recency < std::ssize(stack) && (!bound || recency < *bound); ++recency) {
            if (const StackEntry& entry = stack.rbegin()[recency]; entry.type == type)
                values.push_back(entry.value);
        }
        return values;
    }

    /// Visits every way to choose the step's remaining new values.
    bool complete(Step& step, const std::vector<Tuple>& instances) const
    {
        budget.poll();
        if (step.newValues.size() < model.actions[step.action].newVariables.size()) {
            return std::ranges::all_of(nextChoices(step), [&](Value value) {
                step.newValues.push_back(value);
                const bool goOn = complete(step, instances);
                step.newValues.pop_back();
                return goOn;
            });
        }
        StepEffects effects = effectsOf(model, database, step, instances, budget);
        if (misfit && effects.misfit) {
            misfit->emplace(step, *effects.misfit);
            return false;
        }
        if (misfit || effects.misfit || (bound && effects.needs > *bound))
            return true;
        Database target = database.after(model, effects.change);
        if (brokenConstraint(model, target, budget))
            return true;
        return visit({step, std::move(target), std::move(effects.change), effects.needs, instances});
    }

    [[nodiscard]] bool all(ActionId action) const
    {
        const Action& declared = model.actions[action];
        if (declared.bulk) {
            const std::vector<Tuple> instances =
                answers(model, database, declared.parameters, *declared.guard, {}, budget);
            Step step{action};
            return instances.empty() || complete(step, instances);
        }
        return forEachGuardAnswer(model, database, declared, bound, budget, [&](const Tuple& arguments) {
            Step step{action, arguments};
            return complete(step, {arguments});
        });
    }
};

bool stopAtOnce(const Transition&)
{
    return false;
}

/// The steps that need more than `above`, and at most `bound`.
std::vector<Transition> stepsNeeding(const Model& model, const Database& database, int above,
                                     std::optional<int> bound, Budget& budget)
{
    std::vector<Transition> steps;
    for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
        forEachStep(model, database, action, bound, budget, [&](Transition&& transition) {
            if (transition.needs > above)
                steps.push_back(std::move(transition));
            return true;
        });
    }
    std::ranges::sort(steps, {}, &Transition::step);
    return steps;
}

} // namespace

Step stepWithNewValues(const Model& model, const Database& database, ActionId action, Tuple arguments)
{
    Step step{action, std::move(arguments)};
    for (const NewVariable& variable : model.actions[action].newVariables) {
        const Tuple fixed = mayBeNew(model, variable) ? Tuple() : rangeOf(model, database, variable.variable);
        step.newValues.push_back(fixed.empty() ? Value::fresh(nextNumberIn(database, step)) : fixed.front());
    }
    return step;
}

bool forEachStep(const Model& model, const Database& database, ActionId action, std::optional<int> bound,
                 Budget& budget, const StepVisitor& visit)
{
    return Enumeration{model, database, bound, budget, visit}.all(action);
}

std::optional<std::pair<Step, Refusal>> misfitStep(const Model& model, const Database& database,
                                                   ActionId action, Budget& budget)
{
    std::optional<std::pair<Step, Refusal>> found;
    std::ignore = Enumeration{model, database, std::nullopt, budget, stopAtOnce, &found}.all(action);
    return found;
}

std::vector<Transition> enabledSteps(const Model& model, const Database& database, std::optional<int> bound,
                                     Budget& budget)
{
    return stepsNeeding(model, database, -1, bound, budget);
}

std::vector<Transition> blockedSteps(const Model& model, const Database& database, int bound, Budget& budget)
{
    return stepsNeeding(model, database, bound, std::nullopt, budget);
}

std::optional<Transition> leastBlockedStep(const Model& model, const Database& database, int bound,
                                           Budget& budget, std::optional<ActionId> action)
{
    std::optional<Transition> least;
    const StepVisitor takeBlocked = [&](Transition&& transition) {
        if (transition.needs <= bound)
            return true;
        least = std::move(transition);
        return false;
    };
    const auto findWithin = [&](int limit) {
        for (ActionId id = 0; id < std::ssize(model.actions); ++id) {
            if (action.value_or(id) == id && !forEachStep(model, database, id, limit, budget, takeBlocked))
                return true;
        }
        return false;
    };
    // Bisection: no blocked step needs less than `low`, and `least` needs more than `high`.
    int low = bound + 1;
    int high = static_cast<int>(database.stack().size());
    while (low <= high) {
        const int limit = least ? (low + high) / 2 : high;
        if (findWithin(limit))
            high = least->needs - 1;
        else
            low = limit + 1;
    }
    return least;
}

bool isEnabled(const Model& model, const Database& database, ActionId action, const Tuple& arguments,
               Budget& budget)
{
    const Action& declared = model.actions[action];
    Assignment assignment;
    for (size_t i = 0; i < arguments.size(); ++i) {
        if (!database.isActive(arguments[i]) && arguments[i] != noneFor(model, declared.parameters[i]))
            return false;
        assignment.push_back({declared.parameters[i], arguments[i]});
    }
    if (!holds(model, database, *declared.guard, assignment, budget))
        return false;
    const auto isInput = [](const NewVariable& variable) { return variable.input; };
    if (model.constraints.empty() && std::ranges::none_of(declared.newVariables, isInput)
        && !doubtfulStore(model, declared))
        return true;
    if (declared.bulk)
        return !forEachStep(model, database, action, std::nullopt, budget, stopAtOnce);
    Step step{action, arguments};
    return !Enumeration{model, database, std::nullopt, budget, stopAtOnce}.complete(step, {arguments});
}

bool isDeadlock(const Model& model, const Database& database, Budget& budget)
{
    for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
        if (!forEachStep(model, database, action, std::nullopt, budget, stopAtOnce))
            return false;
    }
    return true;
}

} // namespace nestor
