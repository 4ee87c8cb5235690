#pragma once

#include "core/engine/obstacle.h"
#include "core/engine/prover/instance.h"

// From the runs of an instance to those of the model.

namespace nestor::prover {

/// The path up to where it first meets the goal, without the moves that it can do without.
[[nodiscard]] Path shortened(Instance& instance, Path path, Wire goal);

/// A shortest path to the goal, if there is one with fewer moves than `limit`.
[[nodiscard]] std::optional<Path> shortestPath(Instance& instance, Wire goal, size_t limit);

/// The same steps on the model's values, with no bound. A slot that is taken again is a new value.
[[nodiscard]] Trace traceOf(const Instance& instance, const Path& path);

/// A state with no monitor, and a move from it.
[[nodiscard]] StuckStep stuckStepOf(const Instance& instance, const std::vector<bool>& state,
                                    const Move& move);

} // namespace nestor::prover
