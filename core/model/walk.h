#pragma once

#include "core/model/formula.h"

#include <algorithm>
#include <tuple>

// The ways through terms and formulas, for code that does not care what each kind means. None of them enters
// the body of a called query.

namespace nestor {

/// Visits the term and then its operands, but not the formula of a count.
template <class Visit>
void forEachSubterm(const Term& term, const Visit& visit)
{
    visit(term);
    if (term.parts) {
        for (const Term& operand : term.parts->operands)
            forEachSubterm(operand, visit);
    }
}

/// Visits the formula of each count in the term.
template <class Visit>
void forEachCounted(const Term& term, const Visit& visit)
{
    forEachSubterm(term, [&](const Term& each) {
        if (each.kind == Term::Kind::Count)
            visit(*each.parts->counted);
    });
}

/// Visits the free variables.
template <class Visit>
void forEachVariable(const Term& term, const Visit& visit)
{
    forEachSubterm(term, [&](const Term& each) {
        if (each.isVariable()) {
            visit(VariableId{each.id});
        } else if (each.kind == Term::Kind::Count) {
            for (const VariableId variable : freeVariables(*each.parts->counted))
                visit(variable);
        }
    });
}

[[nodiscard]] inline bool occursIn(VariableId variable, const Term& term)
{
    bool found = false;
    forEachVariable(term, [&](VariableId each) { found = found || each == variable; });
    return found;
}

/// Whether the test is true of the formula or of one of its parts, among which are those of its counts.
template <class Test>
[[nodiscard]] bool anyPart(const Formula& formula, const Test& test)
{
    bool found = test(formula);
    for (const Term& term : formula.terms)
        forEachCounted(term, [&](const Formula& counted) { found = found || anyPart(counted, test); });
    return found || std::ranges::any_of(formula.operands, [&](const FormulaPtr& operand) {
               return anyPart(*operand, test);
           });
}

/// Visits the formula and then its parts, from left to right.
template <class Visit>
void forEachPart(const Formula& formula, const Visit& visit)
{
    std::ignore = anyPart(formula, [&](const Formula& part) {
        visit(part);
        return false;
    });
}

/// Copies a formula from the leaves up. `finish` gets each node with its new operands, and returns what
/// stands for it. Terms stay as they are, counts too. Bound variables are shared with the original;
/// lowering::Rewriter makes new ones.
template <class Finish>
[[nodiscard]] FormulaPtr rewritten(const Formula& formula, const Finish& finish)
{
    Formula node = formula;
    for (FormulaPtr& operand : node.operands)
        operand = rewritten(*operand, finish);
    return finish(std::move(node));
}

template <class Map>
[[nodiscard]] FormulaPtr withReplaced(const Formula& formula, const Map& replacements);

/// `replacements` maps variables to terms. Other variables stay.
template <class Map>
[[nodiscard]] Term withReplaced(const Term& term, const Map& replacements)
{
    if (!term.parts) {
        const auto found = term.isVariable() ? replacements.find(term.id) : replacements.end();
        return found == replacements.end() ? term : found->second;
    }
    if (term.kind == Term::Kind::Count)
        return Term::count(withReplaced(*term.parts->counted, replacements));
    std::vector<Term> operands = term.operands();
    for (Term& operand : operands)
        operand = withReplaced(operand, replacements);
    return Term::compound(term.kind, std::move(operands), term.id);
}

/// No variable that is replaced or brought in may be bound in the formula.
template <class Map>
FormulaPtr withReplaced(const Formula& formula, const Map& replacements)
{
    return rewritten(formula, [&](Formula node) {
        for (Term& term : node.terms)
            term = withReplaced(term, replacements);
        return makeFormula(std::move(node));
    });
}

} // namespace nestor
