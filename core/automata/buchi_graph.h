#pragma once

#include "core/automata/buchi_automaton.h"
#include "core/automata/components.h"

namespace nestor {

/// Which kinds of edges stay inside a component.
struct InnerEdges {
    bool accepting = false;
    bool rejecting = false;
};

[[nodiscard]] std::vector<InnerEdges> innerEdges(const BuchiGraph& graph, const Components& components);
[[nodiscard]] bool isUniversalSink(const BuchiGraph& graph, uint32_t state);
[[nodiscard]] Strength strengthOf(const BuchiGraph& graph, Budget& budget);
[[nodiscard]] bool isDeterministic(const BuchiGraph& graph, Bdds& bdds);
[[nodiscard]] size_t edgeCount(const BuchiGraph& graph);

/// Sorts the edges of one state, and joins them so that a letter leads to a target by at most one.
void mergeEdges(std::vector<BuchiEdge>& edges, Bdds& bdds);

/// The part that is reached when every edge to a state `s`, and the start, go to `substitute[s]` instead.
[[nodiscard]] BuchiGraph redirect(const BuchiGraph& graph, const std::vector<uint32_t>& substitute,
                                  Bdds& bdds);

/// The states that are reachable and accept some word, in breadth-first order, with their edges merged.
[[nodiscard]] BuchiGraph trim(BuchiGraph graph, Bdds& bdds);

} // namespace nestor
