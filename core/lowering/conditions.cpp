#include "core/lowering/passes.h"
#include "core/lowering/variants.h"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

namespace nestor::lowering {
namespace {

using namespace build;

/// Each doubles the variants of an action; past this many, a lock gives the smaller model.
constexpr int maxSplitConditions = 3;

/// A block that is kept, with its additions in a form that is quick to search.
struct KeptBlock {
    size_t index = 0;
    std::set<std::pair<RelationId, std::vector<Term>>> additions;

    KeptBlock(const std::vector<Effect>& effects, size_t place)
        : index(place)
    {
        for (const Atom& fact : effects[place].additions)
            additions.emplace(fact.relation, fact.terms);
    }
};

/// Adds to the block a deletion for each fact that its sweep could match, if they are finitely many.
bool absorb(Draft& draft, Effect& block, const KeptBlock& kept, const Effect& sweep,
            const std::vector<VariableId>& created)
{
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
        if (!kept.additions.contains({fact.relation, terms}))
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
        if (action.effects.empty() || !isUnconditional(action.effects[0]))
            action.effects.insert(action.effects.begin(), unconditional({}, {}));
        std::vector<Effect> kept{action.effects[0]};
        // A sweep belongs to what is unconditional, or to the block that it follows.
        const KeptBlock first(kept, 0);
        KeptBlock latest = first;
        for (Effect& effect : std::span(action.effects).subspan(1)) {
            draft.budget.poll();
            const KeptBlock* owner = isSweepOf(kept[0], effect)              ? &first
                                     : isSweepOf(kept[latest.index], effect) ? &latest
                                                                             : nullptr;
            if (owner && absorb(draft, kept[owner->index], *owner, effect, created))
                continue;
            kept.push_back(std::move(effect));
            if (!owner)
                latest = KeptBlock(kept, kept.size() - 1);
        }
        action.effects = std::move(kept);
    }
}

void splitConditions(Draft& draft)
{
    splitActions(draft, hasFewConditions, outcomesOf);
}

} // namespace nestor::lowering
