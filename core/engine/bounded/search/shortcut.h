#pragma once

#include "core/engine/bounded/search/closure.h"

#include <functional>

namespace nestor::engine {

/// Looks for a shortest path to a goal with no summary edges at all. If an exit could pop any frame that it
/// pops on some path, this would be a plain graph, whose distances are lower bounds. So where a nearest goal
/// in that graph has a path that keeps to the stack, that path is a shortest one. Unset if none was found
/// that does. The closure must be done.
[[nodiscard]] std::optional<Path> shortcut(PushdownGraph& graph, const Closure& closure,
                                           const std::function<bool(StateId)>& isGoal, Budget& budget);

} // namespace nestor::engine
