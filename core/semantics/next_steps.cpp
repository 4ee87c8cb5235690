#include "core/semantics/next_steps.h"

#include "core/base/combinations.h"
#include "core/semantics/scope.h"

#include <algorithm>
#include <numeric>
#include <random>

namespace nestor {
namespace {

constexpr size_t mostInstancesTried = 2000;
constexpr size_t mostStepsToPickFrom = 500;

void addIfDisabled(const Model& model, const Database& database, ActionId action, const Tuple& arguments,
                   Refusals& disabled, Budget& budget)
{
    const Step step = stepWithNewValues(model, database, action, arguments);
    const Outcome outcome = fire(model, database, step, {}, budget);
    const auto* refusal = std::get_if<Refusal>(&outcome);
    if (!refusal)
        return;
    // Another choice of inputs or overlaps may keep the constraint, or fit.
    const bool firesOtherwise =
        (refusal->kind == Refusal::Kind::Constraint || refusal->kind == Refusal::Kind::Misfit)
        && (model.actions[action].bulk ? !someSteps(model, database, action, {}, 1, budget).empty()
                                       : isEnabled(model, database, action, arguments, budget));
    if (!firesOtherwise)
        disabled.steps.emplace_back(step, *refusal);
}

} // namespace

std::vector<Transition> someSteps(const Model& model, const Database& database, ActionId action,
                                  std::optional<int> bound, size_t most, Budget& budget)
{
    std::vector<Transition> steps;
    forEachStep(model, database, action, bound, budget, [&](Transition&& transition) {
        steps.push_back(std::move(transition));
        return steps.size() < most;
    });
    std::ranges::sort(steps, {}, &Transition::step);
    return steps;
}

Refusals blockedSteps(const Model& model, const Database& database, ActionId action, int bound, size_t most,
                      Budget& budget)
{
    Refusals blocked;
    if (std::ssize(database.stack()) <= bound)
        return blocked;
    std::vector<std::pair<int, Step>> found;
    blocked.complete = forEachStep(model, database, action, {}, budget, [&](const Transition& transition) {
        if (transition.needs > bound)
            found.emplace_back(transition.needs, transition.step);
        return found.size() <= most;
    });
    std::ranges::sort(found);
    for (const auto& [needs, step] : found)
        blocked.steps.emplace_back(step, std::get<Refusal>(fire(model, database, step, bound, budget)));
    return blocked;
}

Refusals disabledSteps(const Model& model, const Database& database, ActionId action, size_t most,
                       Budget& budget)
{
    const Action& declared = model.actions[action];
    std::vector<Tuple> domains;
    for (const VariableId parameter : declared.bulk ? std::vector<VariableId>() : declared.parameters) {
        const TypeId type = model.variables[parameter].type;
        domains.push_back(rangeOf(model, database, parameter));
        std::ranges::reverse(domains.back());
        if (domains.back().empty())
            return {.emptyType = type};
    }
    Refusals disabled;
    for (size_t number = 0; number < mostInstancesTried && disabled.steps.size() < most; ++number) {
        const std::optional<Tuple> arguments = combinationNumbered(number, domains);
        if (!arguments)
            return disabled;
        addIfDisabled(model, database, action, *arguments, disabled, budget);
    }
    disabled.complete = false;
    return disabled;
}

std::vector<Transition> randomSteps(const Model& model, Database database, std::optional<int> bound,
                                    int length, unsigned seed, Budget& budget)
{
    // The standard fixes this generator's numbers, but not those of its distributions or of std::shuffle.
    std::mt19937 random(seed);
    std::vector<Transition> taken;
    std::vector<ActionId> untried;
    while (std::ssize(taken) < length) {
        untried.resize(model.actions.size());
        std::iota(untried.begin(), untried.end(), 0);
        std::vector<Transition> steps;
        while (steps.empty() && !untried.empty()) {
            const auto action = untried.begin() + static_cast<int>(random() % untried.size());
            steps = someSteps(model, database, *action, bound, mostStepsToPickFrom, budget);
            untried.erase(action);
        }
        if (steps.empty())
            break;
        taken.push_back(std::move(steps[random() % steps.size()]));
        database = taken.back().target;
    }
    return taken;
}

} // namespace nestor
