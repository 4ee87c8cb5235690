#pragma once

#include "core/engine/bounded/search/lasso.h"

namespace nestor::engine {

// Both searches add the Positions that they meet to `states` as they go.

/// A shortest path to a Position that is a goal, if there is any. `isGoal` may be asked twice of a state.
/// It may give up where none has fewer steps than `shorterThan`.
[[nodiscard]] std::optional<Path> findPath(PushdownGraph& graph, const std::function<bool(StateId)>& isGoal,
                                           Budget& budget, size_t& states, size_t shorterThan = SIZE_MAX);

/// A short lasso whose cycle is fair and has an accepting move, if there is any.
[[nodiscard]] std::optional<Lasso> findLasso(PushdownGraph& graph, const ObligationsOf& obligationsOf,
                                             Budget& budget, size_t& states);

} // namespace nestor::engine
