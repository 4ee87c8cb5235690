#pragma once

#include "core/lowering/rewriter.h"

namespace nestor::lowering {

/// Whether the formula can have this truth value only if the variable is a constant or, where the formula
/// looks, in a fact. False when that is not evident from its form.
[[nodiscard]] bool isGuarded(Draft& draft, const Formula& formula, bool truth, VariableId variable);

/// That the term is a constant of the type, or stands in a column of that type in one of the relations that
/// the model has now.
[[nodiscard]] FormulaPtr occurs(Draft& draft, TypeId type, Term term);

/// Keeps variables to the values that they ranged over, for a pass that is about to widen their range. It
/// declares a query for each type that needs one, so it must be made before the pass adds relations.
class DomainKeeper final : public Rewriter {
public:
    enum class Widening {
        Activity, ///< Values will be active at times when they were not.
        Type, ///< Variables will range over values of other types.
    };

    DomainKeeper(Draft& draft, Widening widening, std::vector<bool> widenedTypes);

    /// The formula, for those values of the variables only that they ranged over.
    FormulaPtr restricted(const FormulaPtr& formula, const std::vector<VariableId>& variables);
    void restrict(Effect& effect);
    void restrictQueries();
    void restrictEverything();

private:
    FormulaPtr quantifier(const Formula& formula, Substitution substitution) override;
    FormulaPtr finish(Formula node) override;

    FormulaPtr inDomain(VariableId variable);
    FormulaPtr inDomains(const std::vector<VariableId>& variables, const Formula& user, bool truth,
                         bool runWide);

    Widening m_widening;
    std::vector<bool> m_widenedTypes;
    std::vector<Query> m_definitions; ///< By type.
    std::map<TypeId, QueryId> m_declared; ///< Those that are called.
    size_t m_queryCount; ///< The model's own.
};

} // namespace nestor::lowering
