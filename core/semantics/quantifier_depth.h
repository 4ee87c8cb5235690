#pragma once

#include "core/model/model.h"

namespace nestor {

/// Upper bounds on how deep quantifiers nest once queries, `enabled` and `deadlock` are written out.
class QuantifierDepth {
public:
    explicit QuantifierDepth(const Model& model);

    /// Of a plain formula, or of the arguments of a `fires`.
    [[nodiscard]] int of(const Formula& plain);
    /// Of the query that tells whether a given instance is enabled.
    [[nodiscard]] int ofEnabling(const Action& action);
    /// Of the queries that decide whether a given step fires, and what it does.
    [[nodiscard]] int ofFiring(const Action& action);

private:
    int ofPart(const Formula& plain);
    /// `counted`: how many answers a count must tell apart.
    int ofTerms(const std::vector<Term>& terms, int counted = 0);
    int ofGuard(const Action& action);
    int ofEffects(const Action& action);

    const Model& m_model;
    std::vector<std::optional<int>> m_queries;
    int m_constraints = 0;
    int m_widestRelation = 0;
};

} // namespace nestor
