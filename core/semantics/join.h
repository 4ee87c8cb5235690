#pragma once

#include "core/model/walk.h"
#include "core/semantics/candidates.h"
#include "core/semantics/scope.h"

namespace nestor {

[[nodiscard]] inline bool mentions(const Formula& formula, VariableId variable)
{
    return anyPart(formula, [&](const Formula& part) {
        return std::ranges::any_of(part.terms, [&](const Term& term) { return occursIn(variable, term); });
    });
}

/// The search for active values of some variables that meet all of some goals.
struct Join {
    std::vector<VariableId> variables;
    std::vector<Goal> goals;
    std::vector<std::vector<size_t>> goalsOf; ///< For each variable, the goals that mention it.
    std::vector<int> waiting; ///< For each goal, its variables that have no value yet.
    Tuple values; ///< For each variable; noValue until it is chosen.
    Value oldest = Value::fresh(1); ///< Older values are out of reach.

    /// Splits the goal into conjuncts. With `absorb`, existential quantifiers among them join the search;
    /// that suits a search for one answer, since it may find each several times.
    void add(Goal goal, bool absorb)
    {
        const std::vector<VariableId>& bound = goal.formula->variables;
        if (needsAllSubgoals(goal)) {
            for (const Goal subgoal : subgoals(goal))
                add(subgoal, absorb);
        } else if (absorb && isExistential(goal)
                   && std::ranges::find_first_of(bound, variables) == bound.end()) {
            variables.insert(variables.end(), bound.begin(), bound.end());
            add({goal.formula->operands[0].get(), goal.wanted}, absorb);
        } else {
            goals.push_back(goal);
        }
    }

    void index()
    {
        values.assign(variables.size(), noValue);
        goalsOf.resize(variables.size());
        waiting.resize(goals.size());
        for (size_t variable = 0; variable < variables.size(); ++variable) {
            for (size_t goal = 0; goal < goals.size(); ++goal) {
                if (mentions(*goals[goal].formula, variables[variable])) {
                    goalsOf[variable].push_back(goal);
                    ++waiting[goal];
                }
            }
        }
    }
};

} // namespace nestor
