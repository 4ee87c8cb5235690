#pragma once

#include "core/engine/bounded/search/fair_cycles.h"
#include "core/engine/bounded/search/saturation.h"

namespace nestor::engine {

/// An infinite path. The cycle starts at a Position, and never pops a frame that it has not pushed.
struct Lasso {
    Path stem;
    Path cycle;
};

/// A short lasso with a fair and accepting cycle, if there is any in what `search` has explored.
[[nodiscard]] std::optional<Lasso> shortLasso(PushdownGraph& graph, const Saturation& search,
                                              const ObligationsOf& obligationsOf, Budget& budget);

} // namespace nestor::engine
