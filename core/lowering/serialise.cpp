#include "core/lowering/domains.h"
#include "core/lowering/hidden_steps.h"
#include "core/lowering/passes.h"
#include "core/lowering/variants.h"

#include <algorithm>
#include <utility>

namespace nestor::lowering {
namespace {

using namespace build;

/// The actions of Appendix F.4 for one action. They collect the answers of each loop in the unchanged
/// database, then delete for each answer, then add for each. `ParMatch0` and `ParMatch1` are the paper's
/// `ParMatch` with its flag, which so needs no constants. An ordinary action also stores its parameters.
class Serialiser {
public:
    Serialiser(Draft& draft, const Action& action, const Atom& lock, DomainKeeper& domains)
        : m_draft(draft)
        , m_action(action)
        , m_lock(lock)
        , m_deleting{draft.addRelation("DelPhase_" + action.name)}
        , m_adding{draft.addRelation("AddPhase_" + action.name)}
        , m_stored(action.bulk ? newVariablesOf(action) : joined(action.parameters, newVariablesOf(action)))
    {
        if (!m_stored.empty())
            m_store = {
                {draft.addRelation("FreshInput_" + action.name, draft.typesOf(m_stored)), termsOf(m_stored)}};
        for (Effect effect : action.bulk ? effectsForAllAnswers(draft, action) : action.effects) {
            if (isUnconditional(effect)) {
                m_once.deletions = joined(std::move(m_once.deletions), effect.deletions);
                m_once.additions = joined(std::move(m_once.additions), effect.additions);
            } else {
                domains.restrict(effect);
                addLoop(std::move(effect));
            }
        }
    }

    /// The first starts the step, and is enabled and fires where the action did.
    std::vector<Action> actions(const FormulaPtr& unlocked)
    {
        addInit(unlocked);
        addCollecting();
        addDeleting();
        addAdding();
        return std::move(m_actions);
    }

private:
    struct Loop {
        Effect effect;
        std::string suffix;
        Atom toDelete;
        Atom toAdd;
    };

    void addLoop(Effect effect)
    {
        const std::string suffix = m_loops.empty() ? "" : "_" + std::to_string(m_loops.size() + 1);
        const auto answers = [&](const std::string& stem) {
            return Atom{m_draft.addRelation(stem + m_action.name + suffix, m_draft.typesOf(effect.variables)),
                        termsOf(effect.variables)};
        };
        m_loops.push_back({effect, suffix, answers("ParMatch0_"), answers("ParMatch1_")});
    }

    void addInit(const FormulaPtr& unlocked)
    {
        Action init = m_action;
        init.name = m_draft.actionNames.take("Init_" + m_action.name);
        if (std::exchange(init.bulk, false))
            init.guard = exists(std::exchange(init.parameters, {}), init.guard);
        init.guard = allOf({unlocked, init.guard});
        init.effects = {unconditional({}, joined({m_lock}, m_store))};
        m_actions.push_back(std::move(init));
    }

    void addCollecting()
    {
        const FormulaPtr phase =
            allOf({holds(m_lock), negation(holds(m_deleting)), negation(holds(m_adding))});
        std::vector<FormulaPtr> done{phase};
        for (const auto& [effect, suffix, toDelete, toAdd] : m_loops) {
            add("CompAns_", suffix, effect.variables,
                allOf({phase, effect.condition, negation(holds(toDelete))}), unconditional({}, {toDelete}));
            done.push_back(forall(effect.variables, implication(effect.condition, holds(toDelete))));
        }
        add("EnableU_", "", {}, allOf(done), unconditional(m_once.deletions, {m_deleting}));
    }

    void addDeleting()
    {
        std::vector<FormulaPtr> done{holds(m_deleting)};
        for (const auto& [effect, suffix, toDelete, toAdd] : m_loops) {
            add("ApplyDel_", suffix, effect.variables, allOf({holds(m_deleting), holds(toDelete)}),
                unconditional(joined(effect.deletions, {toDelete}), {toAdd}));
            done.push_back(negation(exists(effect.variables, holds(toDelete))));
        }
        add("DelToAdd_", "", {}, allOf(done), unconditional({m_deleting}, {m_adding}));
    }

    void addAdding()
    {
        std::vector<FormulaPtr> done{holds(m_adding)};
        for (const auto& [effect, suffix, toDelete, toAdd] : m_loops) {
            add("ApplyAdd_", suffix, effect.variables, allOf({holds(m_adding), holds(toAdd)}),
                unconditional({toAdd}, effect.additions));
            done.push_back(negation(exists(effect.variables, holds(toAdd))));
        }
        add("Finalize_", "", {}, allOf(done),
            unconditional(joined({m_lock, m_adding}, m_store), m_once.additions));
    }

    /// The stored values that the action names become further parameters.
    void add(const std::string& stem, const std::string& suffix, std::vector<VariableId> parameters,
             FormulaPtr guard, Effect effect)
    {
        std::vector<Term> named = termsOf(freeVariables(*guard));
        for (const Atom& fact : joined(effect.deletions, effect.additions))
            named = joined(std::move(named), fact.terms);
        std::vector<VariableId> unused;
        std::vector<VariableId> columns;
        for (const VariableId stored : m_stored) {
            const bool needed = std::ranges::count(named, Term::variable(stored)) > 0;
            const TypeId type = m_draft.model.variables[stored].type;
            columns.push_back(needed ? stored : addVariable(m_draft.model, {.name = "_", .type = type}));
            (needed ? parameters : unused).push_back(columns.back());
        }
        if (unused.size() < m_stored.size())
            guard = allOf({guard, exists(unused, holds({m_store[0].relation, termsOf(columns)}))});
        m_actions.push_back({.name = m_draft.actionNames.take(stem + m_action.name + suffix),
                             .parameters = std::move(parameters),
                             .guard = std::move(guard),
                             .effects = {std::move(effect)},
                             .range = m_action.range});
    }

    Draft& m_draft;
    const Action& m_action;
    Atom m_lock;
    Atom m_deleting;
    Atom m_adding;
    std::vector<VariableId> m_stored;
    std::vector<Atom> m_store; ///< The one fact that holds them, if there are any.
    Effect m_once; ///< What the action does outside its loops.
    std::vector<Loop> m_loops;
    std::vector<Action> m_actions;
};

/// A step's fresh values are active, and in the window, while it still collects its answers.
std::vector<bool> makeRoomForFreshValues(Draft& draft, const ActionTest& chosen)
{
    std::vector<bool> types(draft.model.types.size());
    for (const Action& action : draft.model.actions) {
        if (!chosen(action) || action.newVariables.empty())
            continue;
        for (const TypeId type : draft.typesOf(newVariablesOf(action)))
            types[type] = true;
        draft.extraBound = std::max(draft.extraBound, static_cast<int>(action.newVariables.size()));
        draft.reporter.warning(
            "lowering-bound", action.range,
            NESTOR_TEXT("core",
                        "Once lowered, '%1' creates its fresh values before it reaches its answers, and "
                        "needs a bound that is higher by %2. That lets other actions reach further "
                        "too, so a verdict that depends on the bound may differ."),
            action.name, action.newVariables.size());
    }
    return types;
}

void readChecksOnlyWhere(Draft& draft, const FormulaPtr& unlocked)
{
    for (NamedFormula& assumption : draft.model.assumptions)
        assumption.formula = readOnlyWhere(draft, *assumption.formula, unlocked);
    for (Check& check : draft.model.checks) {
        check.formula = check.kind == CheckKind::Invariant   ? implication(unlocked, check.formula)
                        : check.kind == CheckKind::Reachable ? allOf({unlocked, check.formula})
                                                             : readOnlyWhere(draft, *check.formula, unlocked);
    }
}

/// Makes `enabled` and `fires` speak of the action that starts each step.
void renumberInstances(Draft& draft, const std::vector<Action>& originals,
                       const std::vector<std::vector<ActionId>>& starts)
{
    renumberFairness(draft, starts);
    replaceLeaves(draft, [&](const Formula& node) -> FormulaPtr {
        if (node.kind != FormulaKind::Enabled && node.kind != FormulaKind::Fires)
            return nullptr;
        const ActionId start = starts[node.symbol].front();
        if (draft.model.actions[start].parameters.size() == node.terms.size())
            return leaf(node.kind, node.terms, start);
        if (node.terms == std::vector<Term>(node.terms.size()))
            return leaf(node.kind, {}, start);
        const FormulaPtr answer = isAnswer(draft, originals[node.symbol], node.terms);
        return node.kind == FormulaKind::Fires ? allOf({leaf(node.kind, {}, start), answer}) : answer;
    });
}

} // namespace

void serialiseSteps(Draft& draft, const ActionTest& chosen)
{
    Model& model = draft.model;
    if (std::ranges::none_of(model.actions, chosen))
        return;
    // A lock disables every other action for a while, which would meet weak fairness for free.
    spellOutFairness(draft, [&](const Fairness& fairness) {
        const Action& action = model.actions[fairness.action];
        return !fairness.strong || (action.bulk && chosen(action));
    });
    DomainKeeper domains(draft, DomainKeeper::Widening::Activity, makeRoomForFreshValues(draft, chosen));
    domains.restrictQueries();

    const QueryId noLock = draft.addQuery("NoLock", {}, truth(true));
    const FormulaPtr unlocked = leaf(FormulaKind::Call, {}, noLock);
    const std::vector<Action> originals = std::exchange(model.actions, {});
    std::vector<std::vector<ActionId>> starts;
    std::vector<FormulaPtr> free;
    for (const Action& action : originals) {
        draft.place = action.range;
        starts.push_back({static_cast<ActionId>(model.actions.size())});
        if (chosen(action)) {
            const Atom lock{draft.addRelation("Lock_" + action.name)};
            free.push_back(negation(holds(lock)));
            model.actions =
                joined(std::move(model.actions), Serialiser(draft, action, lock, domains).actions(unlocked));
        } else {
            model.actions.emplace_back(action).guard = allOf({unlocked, action.guard});
        }
        draft.checkActionCount(model.actions.size());
    }
    model.queries[noLock].body = allOf(free);
    renumberInstances(draft, originals, starts);
    readChecksOnlyWhere(draft, unlocked);
}

} // namespace nestor::lowering
