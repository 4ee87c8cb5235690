#include "core/lowering/rewriter.h"

#include "core/model/kinds.h"

#include <algorithm>

namespace nestor::lowering {
namespace {

using namespace build;

/// As true as the formula, but never plain.
FormulaPtr aboutTheRun(FormulaPtr formula)
{
    if (!formula->plain)
        return formula;
    return build::apply(FormulaKind::And,
                        {std::move(formula), build::apply(FormulaKind::Once, {truth(true)})});
}

bool isTruthValue(const Formula& formula)
{
    return formula.kind == FormulaKind::True || formula.kind == FormulaKind::False;
}

class LeafRewriter final : public Rewriter {
public:
    LeafRewriter(Draft& draft, const std::function<FormulaPtr(const Formula&)>& rule)
        : Rewriter(draft)
        , m_rule(rule)
    {
    }

private:
    FormulaPtr finish(Formula node) override
    {
        const FormulaPtr replacement = node.operands.empty() ? m_rule(node) : nullptr;
        return replacement ? replacement : Rewriter::finish(std::move(node));
    }

    const std::function<FormulaPtr(const Formula&)>& m_rule;
};

} // namespace

FormulaPtr Rewriter::rewrite(const Formula& formula, const Substitution& substitution)
{
    m_draft.countFormulaPart();
    if (formula.kind == FormulaKind::Exists || formula.kind == FormulaKind::Forall)
        return quantifier(formula, substitution);
    Formula node{
        .kind = formula.kind, .terms = substituted(formula.terms, substitution), .symbol = formula.symbol};
    for (const FormulaPtr& operand : formula.operands) {
        node.operands.push_back(formula.kind == FormulaKind::At ? operandOfAt(*operand, substitution)
                                                                : rewrite(*operand, substitution));
    }
    return finish(std::move(node));
}

Effect Rewriter::rewrite(const Effect& effect, Substitution substitution)
{
    Effect result = effect;
    result.variables = m_draft.copiesOf(effect.variables, substitution);
    result.condition = rewrite(*effect.condition, substitution);
    for (std::vector<Atom>* facts : {&result.deletions, &result.additions}) {
        for (Atom& fact : *facts) {
            m_draft.countFormulaPart();
            fact.terms = substituted(std::move(fact.terms), substitution);
        }
    }
    return result;
}

void Rewriter::rewriteChecks()
{
    const auto rewriteAll = [&](auto& declarations, auto member) {
        for (auto& declaration : declarations) {
            m_draft.place = declaration.range;
            declaration.*member = rewrite(*(declaration.*member));
        }
    };
    rewriteAll(m_draft.model.queries, &Query::body);
    rewriteAll(m_draft.model.assumptions, &NamedFormula::formula);
    rewriteAll(m_draft.model.checks, &Check::formula);
}

FormulaPtr Rewriter::quantifier(const Formula& formula, Substitution substitution)
{
    std::vector<VariableId> variables = m_draft.copiesOf(formula.variables, substitution);
    return quantifiedLike(formula, std::move(variables), rewrite(*formula.operands[0], substitution));
}

FormulaPtr Rewriter::finish(Formula node)
{
    const std::vector<FormulaPtr>& operands = node.operands;
    switch (node.kind) {
    case FormulaKind::Equal: return equality(node.terms[0], node.terms[1]);
    case FormulaKind::Not: return negation(operands[0]);
    case FormulaKind::And: return allOf(operands);
    case FormulaKind::Or: return anyOf(operands);
    case FormulaKind::Implies: return implication(operands[0], operands[1]);
    case FormulaKind::Iff: return equivalence(operands[0], operands[1]);
    case FormulaKind::Active:
        if (node.terms[0].isConstant())
            return truth(true);
        break;
    case FormulaKind::At:
    case FormulaKind::Always:
    case FormulaKind::Eventually:
    case FormulaKind::Next:
        if (isTruthValue(*operands[0]))
            return operands[0];
        break;
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Atom:
    case FormulaKind::Call:
    case FormulaKind::Enabled:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock:
    case FormulaKind::Exists:
    case FormulaKind::Forall:
    case FormulaKind::Fires:
    case FormulaKind::Previously:
    case FormulaKind::Once:
    case FormulaKind::Historically:
    case FormulaKind::Until:
    case FormulaKind::Unless:
    case FormulaKind::Releases:
    case FormulaKind::Since:
    case NESTOR_POSITION_KINDS: break;
    }
    return makeFormula(std::move(node));
}

FormulaPtr Rewriter::quantifiedLike(const Formula& original, std::vector<VariableId> variables,
                                    FormulaPtr body)
{
    FormulaPtr result = quantified(original.kind, variables, body);
    if (result == body || result->plain == original.plain)
        return result;
    return quantified(original.kind, std::move(variables), aboutTheRun(std::move(body)));
}

FormulaPtr Rewriter::operandOfAt(const Formula& original, const Substitution& substitution)
{
    FormulaPtr operand = rewrite(original, substitution);
    const std::vector<VariableId> named = freeVariables(*operand);
    if (!original.plain)
        return named.empty() ? operand : aboutTheRun(operand);
    std::vector<FormulaPtr> parts{operand};
    for (const Term& term : substituted(termsOf(freeVariables(original)), substitution)) {
        if (term.isVariable() && !std::ranges::binary_search(named, term.id))
            parts.push_back(finish({.kind = FormulaKind::Active, .terms = {term}}));
    }
    return allOf(parts);
}

void replaceLeaves(Draft& draft, const std::function<FormulaPtr(const Formula&)>& rule)
{
    LeafRewriter(draft, rule).rewriteChecks();
}

FormulaPtr substituted(Draft& draft, const Formula& formula, const Substitution& substitution)
{
    return Rewriter(draft).rewrite(formula, substitution);
}

} // namespace nestor::lowering
