#include "core/semantics/quantifier_depth.h"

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

int QuantifierDepth::of(const Formula& plain)
{
    int depth = 0;
    if (plain.kind == FormulaKind::Call) {
        if (!m_queries[plain.symbol])
            m_queries[plain.symbol] = of(*m_model.queries[plain.symbol].body);
        return *m_queries[plain.symbol];
    }
    if (plain.kind == FormulaKind::Enabled)
        return ofEnabling(m_model.actions[plain.symbol]);
    if (plain.kind == FormulaKind::Deadlock) {
        for (const Action& action : m_model.actions)
            depth = std::max<int>(depth, action.parameters.size() + ofEnabling(action));
    }
    for (const FormulaPtr& operand : plain.operands)
        depth = std::max(depth, of(*operand));
    return depth + plain.variables.size();
}

int QuantifierDepth::ofEnabling(const Action& action)
{
    if (m_model.constraints.empty())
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
    for (const Effect& effect : action.effects)
        depth = std::max<int>(depth, effect.variables.size() + of(*effect.condition));
    return depth;
}

} // namespace nestor
