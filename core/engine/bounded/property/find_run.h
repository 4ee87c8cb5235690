#pragma once

#include "core/engine/bounded/residual/logic.h"
#include "core/engine/engine.h"

namespace nestor::engine {

struct FoundRun {
    Trace lasso; ///< Not replayed yet.
    std::vector<Choice> choices; ///< For the outer quantifiers of the refuted property.
};

/// Decides whether there is such a run under the bound. `states` grows as the search goes.
[[nodiscard]] std::optional<FoundRun> findRun(Logic& logic, int bound, const RunQuery& query, size_t& states);

} // namespace nestor::engine
