#pragma once

#include "core/lowering/draft.h"

#include <functional>

namespace nestor::lowering {

/// Copies formulas with a substitution applied, new bound variables and truth values folded. A pass overrides
/// what it changes.
///
/// The meaning of `@` and of a data quantifier depends on how their operand is written: whether it is plain,
/// and which variables it names. The rewriter keeps that meaning whatever the operand folds to.
class Rewriter {
public:
    explicit Rewriter(Draft& draft)
        : m_draft(draft)
    {
    }
    virtual ~Rewriter() = default;

    FormulaPtr rewrite(const Formula& formula, const Substitution& substitution = {});
    Effect rewrite(const Effect& effect, Substitution substitution = {});
    /// The queries, assumptions and checks: all that can speak of actions.
    void rewriteChecks();

protected:
    virtual FormulaPtr quantifier(const Formula& formula, Substitution substitution);
    /// Finishes a node that binds nothing. Its terms and operands are the new ones.
    virtual FormulaPtr finish(Formula node);

    /// A quantifier that is run-wide if the original is.
    FormulaPtr quantifiedLike(const Formula& original, std::vector<VariableId> variables, FormulaPtr body);

    Draft& m_draft;

private:
    FormulaPtr operandOfAt(const Formula& original, const Substitution& substitution);
};

/// Rewrites the queries, assumptions and checks. `rule` gives what stands for a node without operands, or
/// null to keep it.
void replaceLeaves(Draft& draft, const std::function<FormulaPtr(const Formula&)>& rule);

[[nodiscard]] FormulaPtr substituted(Draft& draft, const Formula& formula, const Substitution& substitution);

} // namespace nestor::lowering
