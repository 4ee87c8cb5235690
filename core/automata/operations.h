#pragma once

#include "core/automata/buchi_automaton.h"

// None of these reduces its result.

namespace nestor {

/// All at once, since one counter can then serve all the acceptance conditions.
[[nodiscard]] BuchiGraph intersection(const std::vector<BuchiGraph>& graphs, Bdds& bdds);
[[nodiscard]] BuchiGraph unionOf(const std::vector<BuchiGraph>& graphs);

/// Accepts a word if `graph` accepts it under some marking with the proposition.
[[nodiscard]] BuchiGraph project(BuchiGraph graph, int proposition, Bdds& bdds);
[[nodiscard]] BuchiGraph markedExactlyOnce(int proposition, Bdds& bdds);

/// Stops accepting in the states that come before every mark of a position. That changes the answer only on
/// words without the mark, and often leaves an automaton that accepts in its universal sink alone.
void rejectWhileUnmarked(BuchiGraph& graph, int position, Bdds& bdds);

} // namespace nestor
