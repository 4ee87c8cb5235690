#include "core/semantics/quantifier_depth.h"

#include "core/base/limits.h"
#include "core/model/arithmetic.h"
#include "core/model/build.h"
#include "core/model/stores.h"
#include "core/model/walk.h"

#include <algorithm>

namespace nestor {

QuantifierDepth::QuantifierDepth(const Model& model)
    : m_model(model)
    , m_queries(model.queries.size())
{
    for (const NamedFormula& constraint : model.constraints)
        m_constraints = std::max(m_constraints, of(*constraint.formula));
    for (const Relation& relation : model.relations)
        m_widestRelation = std::max<int>(m_widestRelation, relation.columns.size());
}

int QuantifierDepth::ofTerms(const std::vector<Term>& terms, int counted)
{
    int depth = 0;
    for (const Term& term : terms) {
        forEachSubterm(term, [&](const Term& part) { depth += part.kind == Term::Kind::Field ? 1 : 0; });
        forEachCounted(term, [&](const Formula& count) {
            depth += of(count) + counted * static_cast<int>(count.variables.size());
        });
    }
    return depth;
}

int QuantifierDepth::of(const Formula& plain)
{
    int64_t counted = maxCounted;
    if (plain.kind == FormulaKind::Equal || plain.kind == FormulaKind::Compare) {
        counted = 0;
        for (const Term& unknown : unknownsOf(plain.terms)) {
            if (unknown.kind == Term::Kind::Count)
                counted = std::max(counted,
                                   ceilingOf(m_model, unknown, plain.terms[0], plain.terms[1]).value_or(0));
        }
    }
    return ofPart(plain) + ofTerms(plain.terms, static_cast<int>(std::min<int64_t>(counted, maxCounted)));
}

int QuantifierDepth::ofPart(const Formula& plain)
{
    int depth = 0;
    if (plain.kind == FormulaKind::Call) {
        if (!m_queries[plain.symbol])
            m_queries[plain.symbol] = of(*m_model.queries[plain.symbol].body);
        return *m_queries[plain.symbol];
    }
    if (plain.kind == FormulaKind::Enabled)
        return ofEnabling(m_model.actions[plain.symbol]);
    if (plain.kind == FormulaKind::Misfit)
        return m_model.actions[plain.symbol].parameters.size() + ofEnabling(m_model.actions[plain.symbol]);
    if (plain.kind == FormulaKind::Deadlock) {
        for (const Action& action : m_model.actions)
            depth = std::max<int>(depth, action.parameters.size() + ofEnabling(action));
    }
    for (const FormulaPtr& operand : plain.operands)
        depth = std::max(depth, of(*operand));
    return depth + plain.variables.size() * (plain.kind == FormulaKind::AtLeast ? plain.symbol : 1);
}

int QuantifierDepth::ofEnabling(const Action& action)
{
    if (m_model.constraints.empty() && !doubtfulStore(m_model, action))
        return of(*action.guard);
    // The constraints are asked of the next database, whose facts and active values are queries on this one.
    return std::ranges::count(action.newVariables, true, &NewVariable::input) + m_constraints
           + m_widestRelation + ofGuard(action) + ofEffects(action);
}

int QuantifierDepth::ofFiring(const Action& action)
{
    return std::max(m_constraints, ofGuard(action) + ofEffects(action));
}

int QuantifierDepth::ofGuard(const Action& action)
{
    return of(*action.guard) + (action.bulk ? action.parameters.size() : 0);
}

int QuantifierDepth::ofEffects(const Action& action)
{
    int depth = 0;
    bool writesFields = false;
    for (const Effect& effect : action.effects) {
        int paths = 0;
        for (const Atom& fact : build::joined(effect.deletions, effect.additions))
            paths = std::max(paths, ofTerms(fact.terms));
        for (const Setting& setting : effect.settings)
            paths = std::max(paths, 1 + ofTerms({setting.owner.value_or(Term::none()), setting.value}));
        for (const Removal& removal : effect.removals)
            paths = std::max(paths, 1 + ofTerms({removal.entity}));
        writesFields = writesFields || !effect.settings.empty();
        depth = std::max<int>(depth, effect.variables.size() + paths + of(*effect.condition));
    }
    // What a setting does depends on one other at a time, and on the removals of the owner.
    return writesFields ? 3 * depth : depth;
}

} // namespace nestor
