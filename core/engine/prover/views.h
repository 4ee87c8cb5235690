#pragma once

#include "core/engine/effort.h"
#include "core/engine/prover/system.h"

#include <set>

namespace nestor::prover {

constexpr size_t mostViewParameters = 3;

/// Gives a system the views that lemmas may use. A view is a defined predicate with a quantifier inside, so
/// that a lemma with universal quantifiers only can still say "every shipment has a paid invoice".
class Views {
public:
    Views(System& system, engine::Effort& effort);

    /// The projections of the relations, and the views that the queries, rules and constraints suggest.
    void addOfModel();
    /// The quantified subformulas.
    void addFrom(const Fo& formula);
    void addProjections(PredicateId relation);

private:
    void addGuardViews(const Rule& rule);
    void addJoinViews(RelationId relation);
    void addView(const Fo& body, Role role);
    /// Whether no view so far has this body, up to the names of variables.
    bool isNew(const Node& body);
    [[nodiscard]] bool hasQuantifier(const Node& formula) const;
    [[nodiscard]] bool speaksOfStep(const Node& formula) const;
    [[nodiscard]] bool isUsable(RelationId relation) const;

    System& m_system;
    engine::Effort& m_effort;
    std::set<std::vector<int>> m_shapes;
};

} // namespace nestor::prover
