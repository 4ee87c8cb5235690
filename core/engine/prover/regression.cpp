#include "core/engine/prover/regression.h"

#include <algorithm>

// Each new variable is either an active value, which a quantifier can range over, or an *unborn* one. An
// unborn value is in no fact and equal to nothing else, so every atom about it before the step has a known
// truth, and a quantifier after the step has one more case for it.

namespace nestor::prover {
namespace {

class Regression {
public:
    Regression(System& system, const Rule& rule, engine::Effort& effort)
        : m_system(system)
        , m_rule(rule)
        , m_effort(effort)
    {
    }

    /// Over all choices for the new variables from this one on.
    Fo choosing(size_t index)
    {
        if (index == m_rule.newVariables.size())
            return read(m_system.constraint, {}, true);
        const NewVariable& created = m_rule.newVariables[index];
        const TypeId type = m_system.typeOf(created.variable);
        const auto as = [&](VariableId value) {
            m_choice[created.variable] = Term::variable(value);
            return choosing(index + 1);
        };
        std::vector<Fo> cases;
        if (created.input) {
            const VariableId old = m_system.newVariable(type);
            // One that has left is as good as a new one, but for its age.
            const auto known = m_system.ages.known.find(type);
            const Fo hasLeft = known == m_system.ages.known.end()
                                   ? truth(false)
                                   : atom(known->second, {Term::variable(old)});
            cases.push_back(
                exists({old}, allOf({anyOf({m_system.isActive(Term::variable(old)), hasLeft}), as(old)})));
        }
        for (const NewVariable& earlier : std::vector(m_unborn)) {
            const bool overlaps = created.overlapGroup != 0 && created.overlapGroup == earlier.overlapGroup;
            if (m_system.typeOf(earlier.variable) == type && (created.input || overlaps))
                cases.push_back(as(earlier.variable));
        }
        if (m_system.grows[type] && !m_system.members.contains(type)) {
            m_unborn.push_back(created);
            cases.push_back(as(created.variable));
            m_unborn.pop_back();
        }
        return anyOf(cases);
    }

private:
    [[nodiscard]] bool isUnborn(Term term) const
    {
        return term.isVariable() && std::ranges::count(m_unborn, term.id, &NewVariable::variable) > 0;
    }

    /// The formula before the step or after it, in terms of the state before and with no unborn value.
    Fo read(const Fo& formula, const Substitution& values, bool after)
    {
        m_effort.spend(engine::microsecond);
        std::vector<Term> terms = formula->terms;
        for (Term& term : terms)
            term = substituted(term, values);
        switch (formula->op) {
        case Op::Atom: return readAtom(formula->predicate, terms, after);
        case Op::Equal:
            return isUnborn(terms[0]) || isUnborn(terms[1]) ? truth(terms[0] == terms[1])
                                                            : equal(terms[0], terms[1]);
        case Op::Exists: return readExists(*formula, 0, values, after);
        case Op::Not:
        case Op::And:
        case Op::Or: break;
        }
        std::vector<Fo> operands = formula->operands;
        for (Fo& operand : operands)
            operand = read(operand, values, after);
        return withOperands(*formula, operands);
    }

    Fo readAtom(PredicateId id, const std::vector<Term>& terms, bool after)
    {
        const Predicate& predicate = m_system.predicates[id];
        const bool namesUnborn = std::ranges::any_of(terms, [&](Term term) { return isUnborn(term); });
        Substitution values = binding(predicate.parameters, terms);
        if (predicate.kind == Predicate::Kind::Defined)
            return after || namesUnborn ? read(predicate.body, values, after) : atom(id, terms);
        Fo before = namesUnborn ? truth(false) : atom(id, terms);
        const auto update = std::ranges::find(m_rule.updates, id, &Update::predicate);
        if (!after || update == m_rule.updates.end())
            return before;
        values.insert(m_choice.begin(), m_choice.end());
        return anyOf({read(update->added, values, false),
                      allOf({before, negation(read(update->removed, values, false))})});
    }

    Fo readExists(const Node& quantifier, size_t index, Substitution values, bool after)
    {
        if (index == quantifier.bound.size())
            return read(quantifier.operands[0], values, after);
        const VariableId variable = quantifier.bound[index];
        const auto as = [&](VariableId value) {
            values[variable] = Term::variable(value);
            return readExists(quantifier, index + 1, values, after);
        };
        const VariableId old = m_system.copiesOf({variable})[0];
        std::vector<Fo> cases{exists({old}, as(old))};
        for (const NewVariable& unborn : m_unborn) {
            if (after && m_system.typeOf(unborn.variable) == m_system.typeOf(variable))
                cases.push_back(as(unborn.variable));
        }
        return anyOf(cases);
    }

    System& m_system;
    const Rule& m_rule;
    engine::Effort& m_effort;
    Substitution m_choice;
    std::vector<NewVariable> m_unborn; ///< Each such value goes by the first variable that takes it.
};

} // namespace

Fo keepsConstraints(System& system, const Rule& rule, engine::Effort& effort)
{
    return system.constraint->isTrue() ? truth(true) : Regression(system, rule, effort).choosing(0);
}

} // namespace nestor::prover
