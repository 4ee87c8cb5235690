#include "core/lowering/passes.h"
#include "core/lowering/variants.h"

#include <algorithm>
#include <utility>

namespace nestor::lowering {
namespace {

using namespace build;

/// Each doubles the variants of an action; past this many, a lock gives the smaller model.
constexpr int maxSplitConditions = 3;

/// Adds to the block a deletion for each fact that the sweep could match, if they are finitely many.
bool absorb(Draft& draft, Effect& block, const Effect& sweep, const std::vector<VariableId>& created)
{
    if (!isSweepOf(block, sweep))
        return false;
    const Atom& fact = sweep.deletions[0];
    const std::vector<VariableId> wildcards(sweep.variables.begin() + std::ssize(block.variables),
                                            sweep.variables.end());
    const std::vector<TypeId> types = draft.typesOf(wildcards);
    const std::vector<Term> inputs = termsOf(created);
    if (std::ranges::any_of(types, [&](TypeId type) { return draft.grows(type); })
        || std::ranges::find_first_of(fact.terms, inputs) != fact.terms.end())
        return false;
    for (const std::vector<Term>& pattern : draft.patternsOf(types)) {
        draft.countFormulaPart();
        const std::vector<Term> terms = substituted(fact.terms, substitutionOf(wildcards, pattern));
        const auto addsIt = [&](const Atom& added) {
            return added.relation == fact.relation && added.terms == terms;
        };
        if (std::ranges::none_of(block.additions, addsIt))
            block.deletions.push_back({fact.relation, terms});
    }
    return true;
}

std::vector<Action> outcomesOf(const Action& action)
{
    std::vector<Action> variants{action};
    std::erase_if(variants[0].effects, std::not_fn(isUnconditional));
    for (const Effect& effect : action.effects) {
        if (isUnconditional(effect))
            continue;
        for (Action& without : std::exchange(variants, {})) {
            Action& with = variants.emplace_back(without);
            with.guard = allOf({with.guard, effect.condition});
            with.effects.push_back(unconditional(effect.deletions, effect.additions));
            without.guard = allOf({without.guard, negation(effect.condition)});
            variants.push_back(std::move(without));
        }
    }
    return variants;
}

bool hasFewConditions(const Action& action)
{
    const auto conditions = std::ranges::count_if(action.effects, std::not_fn(isUnconditional));
    return !action.bulk && conditions > 0 && conditions <= maxSplitConditions
           && std::ranges::all_of(action.effects,
                                  [](const Effect& effect) { return effect.variables.empty(); });
}

} // namespace

void expandSweeps(Draft& draft)
{
    for (Action& action : draft.model.actions) {
        draft.place = action.range;
        const std::vector<VariableId> created = newVariablesOf(action);
        std::vector<Effect> kept;
        if (action.effects.empty() || !isUnconditional(action.effects[0]))
            kept.push_back(unconditional({}, {}));
        for (Effect& effect : action.effects) {
            if (std::ranges::none_of(kept,
                                     [&](Effect& block) { return absorb(draft, block, effect, created); }))
                kept.push_back(std::move(effect));
        }
        action.effects = std::move(kept);
    }
}

void splitConditions(Draft& draft)
{
    splitActions(draft, hasFewConditions, outcomesOf);
}

} // namespace nestor::lowering
