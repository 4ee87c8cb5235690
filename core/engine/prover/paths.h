#pragma once

#include "core/engine/obstacle.h"
#include "core/engine/prover/instance.h"

namespace nestor::prover {

/// The path up to where it first meets the goal, without the moves that it can do without.
[[nodiscard]] Path shortened(Instance& instance, Path path, Wire goal);

/// A shortest path to the goal, if there is one with fewer moves than `limit`.
[[nodiscard]] std::optional<Path> shortestPath(Instance& instance, Wire goal, size_t limit);

/// A path with the same actions to the goal, from a catalogue that has no value or fact to spare. It spends
/// the present allowance at the most, and keeps what it has gained by then.
void shrinkCatalogue(Instance& instance, Path& path, Wire goal);

} // namespace nestor::prover
