#include "core/lowering/variants.h"

#include "core/lowering/domains.h"
#include "core/lowering/hidden_steps.h"

#include <algorithm>
#include <utility>

namespace nestor::lowering {
namespace {

using namespace build;

/// An `enabled` or `fires` of one variant, for any values of the parameters that it adds.
FormulaPtr instanceOfVariant(Draft& draft, const Formula& instance, ActionId variant)
{
    const std::vector<TypeId> types = draft.typesOf(draft.model.actions[variant].parameters);
    std::vector<Term> terms = instance.terms;
    std::vector<VariableId> added;
    while (instance.kind == FormulaKind::Enabled && terms.size() < types.size()) {
        added.push_back(addVariable(draft.model, {.name = "_", .type = types[terms.size()]}));
        terms.push_back(Term::variable(added.back()));
    }
    terms.resize(types.size());
    draft.countFormulaPart();
    return exists(std::move(added), leaf(instance.kind, std::move(terms), variant));
}

} // namespace

void splitActions(Draft& draft, const ActionTest& chosen,
                  const std::function<std::vector<Action>(const Action&)>& variantsOf)
{
    Model& model = draft.model;
    spellOutFairness(draft, [&](const Fairness& fairness) { return chosen(model.actions[fairness.action]); });
    std::vector<std::vector<ActionId>> successors;
    for (const Action& action : std::exchange(model.actions, {})) {
        draft.place = action.range;
        std::vector<Action> variants = chosen(action) ? variantsOf(action) : std::vector{action};
        std::vector<ActionId>& own = successors.emplace_back();
        for (Action& variant : variants) {
            own.push_back(static_cast<ActionId>(model.actions.size()));
            if (variants.size() > 1)
                variant.name = draft.actionNames.take(action.name + "_" + std::to_string(own.size()));
            model.actions.push_back(std::move(variant));
        }
        draft.checkActionCount(model.actions.size());
    }
    renumberFairness(draft, successors);
    replaceLeaves(draft, [&](const Formula& node) -> FormulaPtr {
        if (node.kind != FormulaKind::Enabled && node.kind != FormulaKind::Fires)
            return nullptr;
        std::vector<FormulaPtr> cases;
        for (const ActionId variant : successors[node.symbol])
            cases.push_back(instanceOfVariant(draft, node, variant));
        return anyOf(cases);
    });
}

void renumberFairness(Draft& draft, const std::vector<std::vector<ActionId>>& successors)
{
    const auto renumber = [&](std::vector<Fairness>& list) {
        for (const Fairness& fairness : std::exchange(list, {})) {
            for (const ActionId action : successors[fairness.action]) {
                draft.countFormulaPart();
                list.push_back({action, fairness.strong, fairness.range});
            }
        }
    };
    renumber(draft.model.fairness);
    for (Check& check : draft.model.checks)
        renumber(check.fairness);
}

std::vector<Effect> effectsForAllAnswers(Draft& draft, const Action& bulk)
{
    std::vector<Effect> effects{{bulk.parameters, bulk.guard}};
    for (const Effect& effect : bulk.effects) {
        if (isUnconditional(effect)) {
            effects[0].deletions = joined(std::move(effects[0].deletions), effect.deletions);
            effects[0].additions = joined(std::move(effects[0].additions), effect.additions);
        } else {
            effects.push_back({joined(bulk.parameters, effect.variables),
                               allOf({bulk.guard, effect.condition}), effect.deletions, effect.additions});
        }
    }
    for (Effect& effect : effects)
        effect = Rewriter(draft).rewrite(effect);
    return effects;
}

FormulaPtr isAnswer(Draft& draft, const Action& action, std::vector<Term> terms)
{
    std::vector<VariableId> open;
    std::vector<FormulaPtr> conditions;
    for (size_t i = 0; i < terms.size(); ++i) {
        if (terms[i].kind == Term::Kind::Any) {
            open.push_back(addVariable(draft.model, draft.model.variables[action.parameters[i]]));
            terms[i] = Term::variable(open.back());
        } else if (!terms[i].isConstant() && !isGuarded(draft, *action.guard, true, action.parameters[i])) {
            conditions.push_back(leaf(FormulaKind::Active, {terms[i]}));
        }
    }
    conditions.push_back(substituted(draft, *action.guard, substitutionOf(action.parameters, terms)));
    return exists(std::move(open), allOf(conditions));
}

void turnBulkIntoLoops(Draft& draft, const ActionTest& chosen)
{
    std::vector<Action>& actions = draft.model.actions;
    const auto changes = [&](const Action& action) { return action.bulk && chosen(action); };
    if (std::ranges::none_of(actions, changes))
        return;
    replaceLeaves(draft, [&](const Formula& node) -> FormulaPtr {
        const std::vector<Term> any(node.terms.size());
        if (node.kind != FormulaKind::Fires || !changes(actions[node.symbol]) || node.terms == any)
            return nullptr;
        return allOf({leaf(node.kind, any, node.symbol), isAnswer(draft, actions[node.symbol], node.terms)});
    });
    for (Action& action : actions) {
        if (!changes(action))
            continue;
        draft.place = action.range;
        std::vector<Effect> loops = effectsForAllAnswers(draft, action);
        // The picked answer's own effects stay, since a new value must occur in an unconditional addition.
        std::erase_if(action.effects, [](const Effect& effect) { return !isUnconditional(effect); });
        action.effects = joined(std::move(action.effects), loops);
        action.bulk = false;
    }
}

} // namespace nestor::lowering
