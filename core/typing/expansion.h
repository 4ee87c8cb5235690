#pragma once

#include "core/model/model.h"
#include "core/syntax/reporter.h"

#include <set>
#include <unordered_map>

namespace nestor {

/// Checks what depends on the queries that a formula calls, without expanding them: that none is recursive,
/// the limits of depth and size, and where `enabled` and `deadlock` may stand. Linear in the model.
class ExpansionChecker {
public:
    /// Checks the model's queries.
    ExpansionChecker(const Model& model, Reporter& reporter);

    void checkDeclarations();
    void checkFormula(const Formula& formula);

private:
    struct Measure {
        size_t depth = 0;
        size_t size = 0;
        const Formula* stepTest = nullptr; ///< The first `enabled` or `deadlock`, or call that leads to one.
    };

    void visitQueries();
    void checkCondition(const Formula& formula);
    void checkAction(const Action& action);
    [[nodiscard]] Measure measure(const Formula& formula) const;
    Measure measureWithinLimits(const Formula& formula);

    const Model& m_model;
    Reporter& m_reporter;
    std::vector<Measure> m_queries;
    std::unordered_map<const Formula*, Measure> m_blocks; ///< The conditions that nested blocks share.
    std::set<const Formula*> m_refused;
};

} // namespace nestor
