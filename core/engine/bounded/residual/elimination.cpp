#include "core/engine/bounded/residual/elimination.h"

#include <algorithm>

// `exists x. q` becomes `q(value) or exists x. q`, where x no longer ranges over the value, and an atom that
// names the value is decided by its facts. No result names the value, and its pins have their ranks from
// after the freeze.

namespace nestor::engine {

using Kind = ResidualNode::Kind;

Residual Eliminator::eliminate(Residual query, FrozenId id)
{
    if (!m_residuals.seesFrozenValues(query))
        return query;
    if (const auto known = m_results.find({query.node(), id}); known != m_results.end())
        return known->second.negatedIf(query.negated());

    const ResidualNode& node = m_residuals[query];
    const FrozenValue& value = m_values[id];
    Residual result;
    if (node.kind == Kind::And) {
        std::vector<Residual> operands;
        for (const Residual operand : node.operands) {
            operands.push_back(eliminate(operand, id));
            if (operands.back().isFalse())
                break;
        }
        result = m_residuals.all(std::move(operands));
    } else if (node.kind == Kind::Exists) {
        const Residual body = node.operands[0];
        const Residual itself = node.symbol == value.type
                                    ? eliminate(m_residuals.instantiate(body, value.nameBefore()), id)
                                    : Residual::truth(false);
        result = itself.isTrue()
                     ? itself
                     : m_residuals.any({itself, m_residuals.exists(node.symbol, eliminate(body, id))});
    } else if (node.kind == Kind::AtLeast) {
        std::vector<Residual> terms;
        for (const Residual term : node.operands)
            addTerms(term, id, terms);
        result = m_residuals.atLeast(node.symbol, std::move(terms));
    } else {
        result = eliminateFromAtom(node, value);
    }
    m_results.emplace(std::pair(query.node(), id), result);
    return result.negatedIf(query.negated());
}

/// Appends terms whose sum is what is left of this one.
void Eliminator::addTerms(Residual term, FrozenId id, std::vector<Residual>& terms)
{
    const ResidualNode& node = m_residuals[term];
    if (node.kind != Kind::Tally || !m_residuals.seesFrozenValues(term)) {
        terms.push_back(eliminate(term, id));
        return;
    }
    m_residuals.budget().poll();
    if (node.symbol == m_values[id].type)
        addTerms(m_residuals.instantiate(node.operands[0], m_values[id].nameBefore()), id, terms);
    std::vector<Residual> others;
    addTerms(node.operands[0], id, others);
    for (const Residual other : others)
        terms.push_back(m_residuals.tally(node.symbol, other));
}

Residual Eliminator::eliminateFromAtom(const ResidualNode& node, const FrozenValue& value)
{
    Args args = node.args;
    for (Arg& arg : args) {
        if (arg == value.nameBefore())
            arg = FrozenValue::self();
        else if (arg.is(Arg::Kind::Pin))
            arg = value.oldPins[arg.index() - (value.wasPinned ? 1 : 0)];
    }
    const bool namesValue = std::ranges::count(args, FrozenValue::self()) != 0;
    switch (node.kind) {
    case Kind::Relation:
        return namesValue ? matchFacts(node.symbol, args, value) : m_residuals.relation(node.symbol, args);
    // Only atoms with a pin come here, and a pin is active as long as it is one.
    case Kind::Active: return Residual::truth(!namesValue || value.isActive());
    case Kind::Frozen: return namesValue ? Residual::truth(true) : m_residuals.frozen(node.symbol, args[0]);
    case Kind::Equal: return m_residuals.equal(args[0], args[1]);
    case Kind::Older: return compareAges(node.symbol, args);
    case Kind::And:
    case Kind::Exists:
    case Kind::AtLeast:
    case Kind::Tally: break;
    }
    throw std::logic_error("the residual is no atom");
}

/// Of all that is left in sight, only the constants are older than the value that freezes.
Residual Eliminator::compareAges(int types, const Args& args)
{
    const bool isFirst = args[0] == FrozenValue::self();
    if (!isFirst && args[1] != FrozenValue::self()) {
        return args[0].isValue() && args[1].isValue() ? Residual::truth(args[0] < args[1])
                                                      : m_residuals.older(types, args[0], args[1]);
    }
    const Signature& signature = m_residuals.signature();
    std::vector<Residual> cases;
    for (const ConstantId constant : signature.model().types[signature.memberOf(types, !isFirst)].constants)
        cases.push_back(m_residuals.equal(args[isFirst ? 1 : 0], Arg::constant(constant)));
    return m_residuals.any(std::move(cases)).negatedIf(isFirst);
}

/// The atom holds if it is one of the value's facts. A fact that also names an older value is no match: the
/// atom's other arguments are newer.
Residual Eliminator::matchFacts(RelationId relation, const Args& args, const FrozenValue& value)
{
    std::vector<Residual> cases;
    for (const ArgFact& fact : value.facts) {
        if (fact.relation != relation)
            continue;
        std::vector<Residual> columns;
        columns.reserve(args.size());
        for (size_t column = 0; column < args.size(); ++column)
            columns.push_back(m_residuals.equal(args[column], fact.args[column]));
        cases.push_back(m_residuals.all(std::move(columns)));
    }
    return m_residuals.any(std::move(cases));
}

} // namespace nestor::engine
