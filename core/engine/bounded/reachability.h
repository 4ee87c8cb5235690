#pragma once

#include "core/base/crew.h"
#include "core/engine/bounded/residual/logic.h"
#include "core/model/trace.h"

namespace nestor::engine {

struct Target {
    Residual query = Residual::truth(true);
    bool stuck = false; ///< Moreover, no step is possible within the bound.
    size_t shorterThan = SIZE_MAX; ///< Only runs of fewer steps are wanted.
};

struct Reached {
    std::optional<Trace> trace; ///< A shortest run to the target; not replayed yet.
    bool neverFroze = false; ///< With no trace: no reachable database outgrows the window.
};

/// Searches all databases reachable under the bound. `states` grows as it goes.
[[nodiscard]] Reached reach(Logic& logic, int bound, Target target, SpareCores& cores, size_t& states);

} // namespace nestor::engine
