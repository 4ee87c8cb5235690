#pragma once

#include "core/base/message.h"
#include "core/semantics/database.h"

#include "core/base/budget.h"

namespace nestor {

/// What the passes of a lasso's loop leave behind.
struct LoopGrowth {
    /// The values that the first pass creates and that no later pass removes, from old to new.
    std::vector<StackEntry> values;
    /// The facts that the first pass adds about new values and that no later pass removes.
    std::vector<Fact> facts;
};

/// The lasso must replay, and its loop repeat forever.
[[nodiscard]] LoopGrowth loopGrowth(const Model& model, const Trace& lasso, Budget& budget);

/// "Each pass adds ...", or that the database does not grow.
[[nodiscard]] Message growthText(const Model& model, const LoopGrowth& growth);

} // namespace nestor
