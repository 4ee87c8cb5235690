#pragma once

#include "core/check/result.h"
#include "core/residual/logic.h"

namespace nestor::engine {

/// The infinite runs that are asked for.
struct RunQuery {
    const Formula* refuted = nullptr; ///< A property that is false of them, if any.
    std::vector<const Formula*> assumed;
    std::vector<Fairness> fairness;
};

struct FoundRun {
    Trace lasso; ///< Not replayed yet.
    std::vector<Choice> choices; ///< For the outer quantifiers of the refuted property.
};

/// Decides whether there is such a run under the bound. `states` grows as the search goes.
[[nodiscard]] std::optional<FoundRun> findRun(Logic& logic, int bound, const RunQuery& query, size_t& states);

} // namespace nestor::engine
