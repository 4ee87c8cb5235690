#include "core/typing/formula_typer.h"

#include "core/base/limits.h"

// The part of FormulaTyper that compares terms.

namespace nestor {

using syntax::TokenKind;
using Kind = Typing::Kind;

FormulaPtr FormulaTyper::equality(const Expression& expression)
{
    const Term left = term(expression.terms[0]);
    const Term right = term(expression.terms[1]);
    m_environment.inference().unify(right, expression.terms[1].range, left, expression.terms[0].range);
    return negatedIf(expression.kind == TokenKind::NotEqual,
                     atom(FormulaKind::Equal, {left, right}, expression.range));
}

FormulaPtr FormulaTyper::distinct(const Expression& expression)
{
    const size_t count = expression.terms.size();
    if (count == 0) {
        matchArity(expression, 2);
        return placeholder(expression);
    }
    m_distinctPairs += count > maxArity ? 0 : count * (count - 1) / 2;
    if (count > maxArity || m_distinctPairs > maxFormulaSize) {
        m_environment.reporter().error("limit-arity", expression.head.range,
                                       NESTOR_TEXT("core", "'distinct' has a limit of %1 terms, and of %2 "
                                                           "pairs of terms in a whole model."),
                                       maxArity, maxFormulaSize);
        return placeholder(expression);
    }
    std::vector<Term> terms;
    for (const syntax::WrittenTerm& name : expression.terms) {
        terms.push_back(term(name));
        m_environment.inference().unify(terms.back(), name.range, terms[0], expression.terms[0].range);
    }
    // Not True: under `@` it matters which values a query names.
    if (count == 1)
        return atom(FormulaKind::Equal, {terms[0], terms[0]}, expression.range);
    std::vector<FormulaPtr> pairs;
    for (size_t i = 0; i < count; ++i) {
        for (size_t j = i + 1; j < count; ++j)
            pairs.push_back(
                negatedIf(true, atom(FormulaKind::Equal, {terms[i], terms[j]}, expression.range)));
    }
    return count == 2 ? pairs.front() : combine(FormulaKind::And, std::move(pairs), expression.range);
}

/// In a property the terms may yet turn out to be positions; withSorts() sees to that.
FormulaPtr FormulaTyper::order(const Expression& expression)
{
    const Term left = term(expression.terms[0]);
    const Term right = term(expression.terms[1]);
    m_environment.inference().order(right, expression.terms[1].range, left, expression.terms[0].range);
    if (m_inProperty)
        m_ordered.emplace_back(left, expression.terms[0].range);
    return atom(FormulaKind::Compare, {left, right}, expression.range,
                static_cast<int>(syntax::comparisonOf(expression.kind).value()));
}

FormulaPtr FormulaTyper::positionOrder(const Formula& comparison)
{
    const auto sign = static_cast<Comparison>(comparison.symbol);
    std::vector<Term> terms = comparison.terms;
    if (sign == Comparison::Greater || sign == Comparison::LessOrEqual)
        std::swap(terms[0], terms[1]);
    return negatedIf(sign == Comparison::LessOrEqual || sign == Comparison::GreaterOrEqual,
                     atom(FormulaKind::Before, std::move(terms), comparison.range));
}

FormulaPtr FormulaTyper::membership(const Expression& expression)
{
    return negatedIf(expression.kind == TokenKind::NotIn, isAmong(term(expression.terms[0]), expression, 1));
}

FormulaPtr FormulaTyper::isAmong(const Term& subject, const Expression& expression, size_t first)
{
    std::vector<FormulaPtr> cases;
    for (const syntax::WrittenTerm& written : std::span(expression.terms).subspan(first)) {
        const Term member = term(written);
        m_environment.inference().unify(member, written.range, subject, expression.terms[0].range);
        cases.push_back(atom(FormulaKind::Equal, {subject, member}, expression.range));
    }
    return cases.size() == 1 ? cases.front() : combine(FormulaKind::Or, cases, expression.range);
}

FormulaPtr FormulaTyper::setMembership(const Expression& expression)
{
    std::vector<Term> terms{term(expression.terms[0]), term(expression.terms[1])};
    if (!m_inProperty) {
        m_environment.reporter().error("only-in-property", expression.head.range,
                                       NESTOR_TEXT("core",
                                                   "A set of positions can stand only in a 'property' "
                                                   "or an 'assume'. List values in braces, as in "
                                                   "'x %1 {a, b}'."),
                                       expression.head.text);
        return placeholder(expression);
    }
    m_environment.inference().require(terms[0], expression.terms[0].range, {Kind::Position});
    m_environment.inference().require(terms[1], expression.terms[1].range, {Kind::Set});
    return negatedIf(expression.kind == TokenKind::NotIn,
                     atom(FormulaKind::In, std::move(terms), expression.range));
}

} // namespace nestor
