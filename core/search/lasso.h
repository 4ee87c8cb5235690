#pragma once

#include "core/base/interner.h"
#include "core/search/saturation.h"

#include <functional>

namespace nestor::engine {

/// The part that a move plays in Streett pairs, which are numbered at will. A cycle is *fair* unless some
/// pair is requested on one of its moves and left unserved by all. Both lists are sorted.
struct Obligations {
    std::vector<uint64_t> requested; ///< A subset of `unserved`.
    std::vector<uint64_t> unserved;

    NESTOR_HASH_BY(Obligations, requested, unserved)
};

/// An infinite path. The cycle starts at a Position, and never pops a frame that it has not pushed.
struct Lasso {
    Path stem;
    Path cycle;
};

using ObligationsOf = std::function<const Obligations&(LabelId)>;

/// A short lasso whose cycle is fair and has an accepting move, if the graph has any. It looks each time the
/// explored part has grown by a factor, so a near lasso is found at once, and none at all costs a few looks
/// at the whole graph. `settled` is told of each state.
[[nodiscard]] std::optional<Lasso> findLasso(PushdownGraph& graph, const ObligationsOf& obligationsOf,
                                             Budget& budget, const std::function<void(StateId)>& settled);

} // namespace nestor::engine
