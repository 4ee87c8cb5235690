#pragma once

#include "core/base/block_vector.h"
#include "core/engine/bounded/search/pushdown_graph.h"

namespace nestor::engine {

/// How one state leads to the next, with enough to unfold it into steps.
struct Link {
    enum Kind : uint32_t { Move, Freeze, Summary };

    uint32_t via = 0; ///< The move's index, the frame, or the way out under the summary edge.
    uint32_t length : 29 = 0;
    Kind kind : 2 = Move;
    uint32_t accepting : 1 = 0;
};

/// The label of an edge that is only part of a move. It neither requests nor serves.
constexpr LabelId idle = INT32_MAX;

/// A link between two states that may recur.
struct Edge {
    StateId from = 0;
    StateId to = 0;
    LabelId label = 0;
    Link link;
};

using EdgeList = BlockVector<Edge>;

} // namespace nestor::engine
