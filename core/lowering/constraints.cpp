#include "core/lowering/domains.h"
#include "core/lowering/passes.h"
#include "core/lowering/variants.h"
#include "core/model/kinds.h"

#include <algorithm>

namespace nestor::lowering {
namespace {

using namespace build;

/// Turns a query about the database after a step into one about the database before it. The fresh variables
/// stand for themselves: each equals no other term and is in no fact yet, so they all fold away.
class Regression final : public Rewriter {
public:
    Regression(Draft& draft, const Action& action)
        : Rewriter(draft)
        , m_fresh(newVariablesOf(action))
        , m_effects(action.bulk ? effectsForAllAnswers(draft, action) : action.effects)
    {
    }

    /// What must hold before the step, besides the constraint itself, for the constraint to hold after it.
    FormulaPtr precondition(const Formula& constraint)
    {
        m_affected = false;
        const FormulaPtr before = rewrite(constraint);
        return m_affected ? before : truth(true);
    }

private:
    [[nodiscard]] bool isFresh(const Term& term) const
    {
        return term.isVariable() && std::ranges::count(m_fresh, term.id) > 0;
    }

    [[nodiscard]] FormulaPtr same(Term left, Term right) const
    {
        return isFresh(left) || isFresh(right) ? truth(left == right) : equality(left, right);
    }

    FormulaPtr quantifier(const Formula& formula, Substitution substitution) override
    {
        std::vector<FormulaPtr> cases;
        addCases(formula, 0, {}, std::move(substitution), cases);
        return formula.kind == FormulaKind::Exists ? anyOf(cases) : allOf(cases);
    }

    /// Each variable from `index` on takes an old value that stays active, or one of the fresh ones.
    void addCases(const Formula& formula, size_t index, const std::vector<VariableId>& old,
                  Substitution substitution, std::vector<FormulaPtr>& cases)
    {
        if (index == formula.variables.size()) {
            cases.push_back(oneCase(formula, old, substitution));
            return;
        }
        const VariableId variable = formula.variables[index];
        const std::vector<VariableId> copy = m_draft.copiesOf({variable}, substitution);
        addCases(formula, index + 1, joined(old, copy), substitution, cases);
        for (const VariableId fresh : m_fresh) {
            substitution[variable] = Term::variable(fresh);
            if (m_draft.model.variables[fresh].type == m_draft.model.variables[variable].type)
                addCases(formula, index + 1, old, substitution, cases);
        }
    }

    FormulaPtr oneCase(const Formula& formula, const std::vector<VariableId>& old,
                       const Substitution& substitution)
    {
        const bool existential = formula.kind == FormulaKind::Exists;
        const Formula& body = *formula.operands[0];
        std::vector<FormulaPtr> active;
        for (const VariableId variable : formula.variables) {
            if (!isGuarded(m_draft, body, existential, variable))
                active.push_back(activeAfter(substitution.at(variable)));
        }
        const FormulaPtr after = rewrite(body, substitution);
        return quantified(formula.kind, old,
                          existential ? allOf({allOf(active), after}) : implication(allOf(active), after));
    }

    FormulaPtr finish(Formula node) override
    {
        switch (node.kind) {
        case FormulaKind::Atom: return holdsAfter({node.symbol, node.terms});
        case FormulaKind::Equal: return same(node.terms[0], node.terms[1]);
        case FormulaKind::Active: return activeAfter(node.terms[0]);
        case FormulaKind::Call: {
            const Query& query = m_draft.model.queries[node.symbol];
            return rewrite(*query.body, substitutionOf(query.parameters, node.terms));
        }
        case FormulaKind::True:
        case FormulaKind::False:
        case FormulaKind::Enabled:
        case NESTOR_DATA_KINDS:
        case FormulaKind::Deadlock:
        case FormulaKind::Not:
        case FormulaKind::And:
        case FormulaKind::Or:
        case FormulaKind::Implies:
        case FormulaKind::Iff:
        case FormulaKind::Exists:
        case FormulaKind::Forall:
        case NESTOR_RUN_KINDS: break;
        }
        return Rewriter::finish(std::move(node));
    }

    FormulaPtr activeAfter(Term term)
    {
        const TypeId type = m_draft.model.typeOf(term);
        m_affected = m_affected || isFresh(term);
        if (term.isConstant() || isFresh(term) || !m_draft.grows(type))
            return truth(true);
        return rewrite(*occurs(m_draft, type, term));
    }

    FormulaPtr holdsAfter(const Atom& fact)
    {
        const bool old = std::ranges::none_of(fact.terms, [&](const Term& term) { return isFresh(term); });
        const FormulaPtr stays =
            old ? allOf({holds(fact), negation(isAmong(fact, &Effect::deletions))}) : truth(false);
        return anyOf({stays, isAmong(fact, &Effect::additions)});
    }

    FormulaPtr isAmong(const Atom& fact, std::vector<Atom> Effect::* changes)
    {
        std::vector<FormulaPtr> cases;
        for (const Effect& effect : m_effects) {
            for (const Atom& change : effect.*changes) {
                m_draft.budget.poll();
                if (change.relation == fact.relation)
                    cases.push_back(matches(fact, effect, change));
            }
        }
        m_affected = m_affected || !cases.empty();
        return anyOf(cases);
    }

    /// That for some answer of the effect's condition the change is this fact.
    FormulaPtr matches(const Atom& fact, const Effect& effect, const Atom& change)
    {
        m_draft.countFormulaPart();
        std::vector<VariableId> open = effect.variables;
        Substitution answer;
        std::vector<FormulaPtr> conditions;
        for (size_t i = 0; i < fact.terms.size(); ++i) {
            const Term term = substituted({change.terms[i]}, answer).front();
            const bool binds = change.terms[i].isVariable() && std::erase(open, change.terms[i].id) > 0;
            if (binds && isFresh(fact.terms[i]))
                return truth(false);
            if (binds)
                answer[term.id] = fact.terms[i];
            else
                conditions.push_back(same(fact.terms[i], term));
        }
        open = m_draft.copiesOf(open, answer);
        conditions.push_back(exists(std::move(open), substituted(m_draft, *effect.condition, answer)));
        return allOf(conditions);
    }

    std::vector<VariableId> m_fresh;
    std::vector<Effect> m_effects;
    bool m_affected = false; ///< The step might change the truth of the constraint at hand.
};

} // namespace

void lowerConstraints(Draft& draft)
{
    for (Action& action : draft.model.actions) {
        draft.place = action.range;
        Regression regression(draft, action);
        std::vector<FormulaPtr> conditions{action.guard};
        for (const NamedFormula& constraint : draft.model.constraints) {
            FormulaPtr condition = regression.precondition(*constraint.formula);
            if (!condition->operands.empty()) {
                Substitution renamed;
                const std::vector<VariableId> named = freeVariables(*condition);
                std::vector<VariableId> parameters = draft.copiesOf(named, renamed);
                const QueryId query =
                    draft.addQuery(constraint.name + "_after_" + action.name, std::move(parameters),
                                   substituted(draft, *condition, renamed));
                condition = leaf(FormulaKind::Call, termsOf(named), query);
            }
            conditions.push_back(std::move(condition));
        }
        action.guard = allOf(conditions);
    }
    draft.model.constraints.clear();
}

} // namespace nestor::lowering
