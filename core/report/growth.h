#pragma once

#include "core/base/budget.h"
#include "core/base/message.h"
#include "core/semantics/database.h"

namespace nestor {

/// What the passes of a lasso's loop leave behind.
struct LoopGrowth {
    /// The passes after which the changes repeat: most often one, and 0 if that could not be worked out.
    size_t passes = 0;
    /// The values that so many passes create and no later pass removes, from old to new. They are those of
    /// the trace's own pass, unless that differs from the later ones.
    std::vector<StackEntry> values;
    std::vector<Fact> facts; ///< The facts about them that stay, sorted.
};

[[nodiscard]] LoopGrowth loopGrowth(const Model& model, const Trace& lasso, Budget& budget);

/// As loopGrowth(), for a result that is ready and should not wait: it gives up after a fixed amount of work.
[[nodiscard]] LoopGrowth briefLoopGrowth(const Model& model, const Trace& lasso);

/// "Each pass adds ...", or that the database does not grow.
[[nodiscard]] Message growthText(const Model& model, const LoopGrowth& growth);

} // namespace nestor
