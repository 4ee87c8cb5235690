#pragma once

#include "core/model/formula.h"

#include <algorithm>

// The ways through terms and formulas, for code that does not care what each kind means. None of them enters
// the body of a called query.

namespace nestor {

template <class Visit>
void forEachVariable(const Term& term, const Visit& visit)
{
    switch (term.kind) {
    case Term::Kind::Variable: visit(VariableId{term.id}); break;
    case Term::Kind::Constant:
    case Term::Kind::Any: break;
    }
}

[[nodiscard]] inline bool occursIn(VariableId variable, const Term& term)
{
    bool found = false;
    forEachVariable(term, [&](VariableId each) { found = found || each == variable; });
    return found;
}

/// `replacements` maps variables to terms. Other variables stay.
template <class Map>
[[nodiscard]] Term withReplaced(const Term& term, const Map& replacements)
{
    switch (term.kind) {
    case Term::Kind::Variable:
        if (const auto found = replacements.find(term.id); found != replacements.end())
            return found->second;
        break;
    case Term::Kind::Constant:
    case Term::Kind::Any: break;
    }
    return term;
}

/// Visits the formula and then its parts, from left to right.
template <class Visit>
void forEachPart(const Formula& formula, const Visit& visit)
{
    visit(formula);
    for (const FormulaPtr& operand : formula.operands)
        forEachPart(*operand, visit);
}

/// Whether the test is true of the formula or of one of its parts.
template <class Test>
[[nodiscard]] bool anyPart(const Formula& formula, const Test& test)
{
    return test(formula) || std::ranges::any_of(formula.operands, [&](const FormulaPtr& operand) {
               return anyPart(*operand, test);
           });
}

/// Copies a formula from the leaves up. `finish` gets each node with its new operands, and returns what
/// stands for it. Bound variables are shared with the original; lowering::Rewriter makes new ones.
template <class Finish>
[[nodiscard]] FormulaPtr rewritten(const Formula& formula, const Finish& finish)
{
    Formula node = formula;
    for (FormulaPtr& operand : node.operands)
        operand = rewritten(*operand, finish);
    return finish(std::move(node));
}

} // namespace nestor
