#include "core/lowering/hidden_steps.h"

#include "core/lowering/rewriter.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"

#include <algorithm>
#include <set>

namespace nestor::lowering {
namespace {

using namespace build;
using enum FormulaKind;

class Relativiser final : public Rewriter {
public:
    Relativiser(Draft& draft, FormulaPtr visible)
        : Rewriter(draft)
        , m_visible(std::move(visible))
    {
    }

private:
    [[nodiscard]] FormulaPtr visibleAnd(const FormulaPtr& formula) const
    {
        return allOf({m_visible, formula});
    }
    [[nodiscard]] FormulaPtr ifVisible(const FormulaPtr& formula) const
    {
        return implication(m_visible, formula);
    }
    [[nodiscard]] FormulaPtr visibleAt(Term position) const
    {
        return makeFormula({.kind = At, .operands = {m_visible}, .terms = {position}});
    }

    FormulaPtr quantifier(const Formula& formula, Substitution substitution) override
    {
        std::vector<VariableId> variables = m_draft.copiesOf(formula.variables, substitution);
        std::vector<FormulaPtr> visible;
        for (const VariableId variable : variables) {
            if (m_draft.model.variables[variable].sort == Sort::Position)
                visible.push_back(visibleAt(Term::variable(variable)));
        }
        const FormulaPtr body = rewrite(*formula.operands[0], substitution);
        return quantifiedLike(formula, std::move(variables),
                              formula.kind == Exists ? allOf({allOf(visible), body})
                                                     : implication(allOf(visible), body));
    }

    FormulaPtr finish(Formula node) override
    {
        std::vector<FormulaPtr>& operands = node.operands;
        switch (node.kind) {
        case Always:
        case Historically: operands = {ifVisible(operands[0])}; break;
        case Eventually:
        case Once: operands = {visibleAnd(operands[0])}; break;
        case Until:
        case Unless:
        case Since: operands = {ifVisible(operands[0]), visibleAnd(operands[1])}; break;
        case Releases: operands = {visibleAnd(operands[0]), ifVisible(operands[1])}; break;
        case Next:
        case Previously:
            operands = {build::apply(node.kind == Next ? Until : Since,
                                     {negation(m_visible), visibleAnd(operands[0])})};
            break;
        case Successor: return nothingVisibleBetween(node.terms[0], node.terms[1]);
        case Fires:
        case At:
        case Before:
        case SamePosition:
        case First:
        case In:
        case NESTOR_QUERY_KINDS: break;
        }
        return Rewriter::finish(std::move(node));
    }

    FormulaPtr nothingVisibleBetween(Term first, Term last)
    {
        const VariableId variable = addVariable(m_draft.model, {.name = "z", .sort = Sort::Position});
        const Term middle = Term::variable(variable);
        const FormulaPtr between =
            allOf({leaf(Before, {first, middle}), leaf(Before, {middle, last}), visibleAt(middle)});
        return allOf({leaf(Before, {first, last}), negation(exists({variable}, between))});
    }

    FormulaPtr m_visible;
};

/// Whether repeating a database might change the truth of the formula.
bool countsSteps(const Formula& formula)
{
    return anyPart(formula, [](const Formula& part) {
        switch (part.kind) {
        case Fires:
        case At:
        case NESTOR_POSITION_KINDS:
        case Next:
        case Previously: return true;
        case Always:
        case Eventually:
        case Once:
        case Historically:
        case Until:
        case Unless:
        case Releases:
        case Since:
        case NESTOR_QUERY_KINDS: break;
        }
        return false;
    });
}

using FairnessSet = std::set<std::pair<ActionId, bool>>;

FairnessSet extract(std::vector<Fairness>& list, const std::function<bool(const Fairness&)>& chosen)
{
    FairnessSet extracted;
    for (const Fairness& fairness : list) {
        if (chosen(fairness))
            extracted.emplace(fairness.action, fairness.strong);
    }
    std::erase_if(list, chosen);
    return extracted;
}

FormulaPtr infinitelyOften(FormulaPtr formula)
{
    return build::apply(Always, {build::apply(Eventually, {std::move(formula)})});
}

FormulaPtr fairnessFormula(Draft& draft, ActionId action, bool strong)
{
    Substitution unused;
    const std::vector<VariableId> instance = draft.copiesOf(draft.model.actions[action].parameters, unused);
    const FormulaPtr enabled = leaf(Enabled, termsOf(instance), action);
    const FormulaPtr fires = leaf(Fires, termsOf(instance), action);
    return forall(instance, strong ? implication(infinitelyOften(enabled), infinitelyOften(fires))
                                   : infinitelyOften(implication(enabled, fires)));
}

/// Keeps the checks from noticing the actions from `firstHidden` on, which change nothing that they read.
void hideActions(Draft& draft, ActionId firstHidden)
{
    Model& model = draft.model;
    replaceLeaves(draft, [&](const Formula& node) -> FormulaPtr {
        if (node.kind != Deadlock)
            return nullptr;
        std::vector<FormulaPtr> enabled;
        for (ActionId action = 0; action < firstHidden; ++action) {
            draft.countFormulaPart();
            std::vector<VariableId> instance;
            for (const TypeId type : draft.typesOf(model.actions[action].parameters))
                instance.push_back(addVariable(model, {.name = "_", .type = type}));
            enabled.push_back(exists(instance, leaf(Enabled, termsOf(instance), action)));
        }
        return negation(anyOf(enabled));
    });
    std::vector<FormulaPtr> hidden;
    for (ActionId action = firstHidden; action < std::ssize(model.actions); ++action)
        hidden.push_back(leaf(Fires, {}, action));
    const auto hideFrom = [&](auto& declarations) {
        for (auto& declaration : declarations) {
            if (countsSteps(*declaration.formula))
                declaration.formula = readOnlyWhere(draft, *declaration.formula, negation(anyOf(hidden)));
        }
    };
    hideFrom(model.assumptions);
    hideFrom(model.checks);
}

ActionId addPromise(Draft& draft, const Check& check)
{
    const nestor::Atom promised{draft.addRelation("Promised_" + check.name)};
    draft.model.actions.push_back({.name = draft.actionNames.take("promise_" + check.name),
                                   .guard = negation(holds(promised)),
                                   .effects = {unconditional({}, {promised})},
                                   .range = check.range});
    return static_cast<ActionId>(draft.model.actions.size() - 1);
}

} // namespace

FormulaPtr readOnlyWhere(Draft& draft, const Formula& property, const FormulaPtr& visible)
{
    return Relativiser(draft, visible).rewrite(property);
}

void spellOutFairness(Draft& draft, const std::function<bool(const Fairness&)>& chosen)
{
    Model& model = draft.model;
    const auto firstPromise = static_cast<ActionId>(model.actions.size());
    std::map<FairnessSet, ActionId> promises;
    for (Check& check : model.checks) {
        const FairnessSet own = extract(check.fairness, chosen);
        if (own.empty())
            continue;
        if (!promises.contains(own))
            promises[own] = addPromise(draft, check);
        check.fairness.push_back({promises[own], true});
    }
    if (!promises.empty())
        hideActions(draft, firstPromise);

    for (const auto& [action, strong] : extract(model.fairness, chosen)) {
        model.assumptions.push_back(
            {draft.checkNames.take((strong ? "strong_" : "weak_") + model.actions[action].name),
             fairnessFormula(draft, action, strong), model.actions[action].range});
    }
    for (const auto& [promised, promise] : promises) {
        std::vector<FormulaPtr> fair;
        for (const auto& [action, strong] : promised)
            fair.push_back(fairnessFormula(draft, action, strong));
        // Position 0 has to stay visible.
        const FormulaPtr fires = leaf(Fires, {}, promise);
        model.assumptions.push_back(
            {draft.checkNames.take(model.actions[promise].name),
             allOf({negation(fires), implication(build::apply(Eventually, {fires}), allOf(fair))}),
             model.actions[promise].range});
    }
}

} // namespace nestor::lowering
