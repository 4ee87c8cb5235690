#include "core/semantics/effects.h"

#include "core/semantics/scope.h"

#include <set>

namespace nestor {

StepEffects effectsOf(const Model& model, const Database& database, const Step& step,
                      const std::vector<Tuple>& instances, Budget& budget)
{
    const Action& action = model.actions[step.action];
    StepEffects effects;
    const auto touch = [&](const Tuple& values) {
        for (const Value value : values)
            effects.needs = std::max(effects.needs, database.recency(value).value_or(-1) + 1);
    };

    Assignment assignment;
    for (size_t i = 0; i < step.newValues.size(); ++i)
        assignment.push_back({action.newVariables[i].variable, step.newValues[i]});
    touch(step.newValues);
    std::set<Fact> deletions;
    std::set<Fact> additions;
    for (const Tuple& instance : instances) {
        budget.poll();
        touch(instance);
        const Scope parameters(assignment, action.parameters, instance);
        for (const Effect& effect : action.effects) {
            for (const Tuple& answer :
                 answers(model, database, effect.variables, *effect.condition, assignment, budget)) {
                budget.poll();
                touch(answer);
                const Scope variables(assignment, effect.variables, answer);
                for (const Atom& atom : effect.deletions)
                    deletions.insert({atom.relation, lookUp(atom.terms, assignment)});
                for (const Atom& atom : effect.additions)
                    additions.insert({atom.relation, lookUp(atom.terms, assignment)});
            }
        }
    }

    for (const Fact& fact : deletions) {
        if (database.contains(fact) && !additions.contains(fact))
            effects.change.removed.push_back(fact);
    }
    for (const Fact& fact : additions) {
        if (!database.contains(fact))
            effects.change.added.push_back(fact);
    }
    return effects;
}

const NamedFormula* brokenConstraint(const Model& model, const Database& database, Budget& budget)
{
    for (const NamedFormula& constraint : model.constraints) {
        if (!holds(model, database, *constraint.formula, {}, budget))
            return &constraint;
    }
    return nullptr;
}

bool mayShare(const Model& model, const NewVariable& earlier, const NewVariable& later)
{
    return model.variables[earlier.variable].type == model.variables[later.variable].type
           && (later.input || (later.overlapGroup != 0 && later.overlapGroup == earlier.overlapGroup));
}

} // namespace nestor
