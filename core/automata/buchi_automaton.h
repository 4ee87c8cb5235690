#pragma once

#include "core/automata/bdd.h"

#include <compare>
#include <span>

namespace nestor {

struct BuchiEdge {
    Bdd label = bddTrue;
    uint32_t target = 0;
    bool accepting = false;

    auto operator<=>(const BuchiEdge&) const = default;
};

/// The edges that leave each state. State 0 is the initial one, and is always there.
using BuchiGraph = std::vector<std::vector<BuchiEdge>>;

/// From the simplest to the most general.
enum class Strength {
    Guarantee, ///< It accepts only by reaching the universal sink.
    Weak, ///< In each strongly connected component, all inner edges are accepting or none is.
    General,
};

/// A nondeterministic automaton over valuations of propositions. A run accepts if it takes accepting edges
/// infinitely often; an edge between components may be accepting too, to no effect. Every state accepts
/// some word, but for the only state of an empty automaton. Immutable, so threads may share it.
class BuchiAutomaton {
public:
    static constexpr uint32_t initialState = 0;

    /// Keeps the useful part of `graph`, with its own copy of the labels.
    BuchiAutomaton(const BuchiGraph& graph, Bdds& bdds);

    [[nodiscard]] size_t stateCount() const { return m_graph.size(); }
    [[nodiscard]] std::span<const BuchiEdge> edges(uint32_t state) const { return m_graph[state]; }
    [[nodiscard]] const BddTable& labels() const { return m_labels; }

    /// Whether a letter takes the edge. Calls `bool holds(int proposition)` only as far as is needed.
    template <class Valuation>
    [[nodiscard]] bool matches(const BuchiEdge& edge, Valuation&& holds) const
    {
        return m_labels.evaluate(edge.label, holds);
    }

    /// The propositions that some edge at or after `state` tests, sorted.
    [[nodiscard]] const std::vector<int>& relevantPropositions(uint32_t state) const
    {
        return m_relevant[m_component[state]];
    }

    /// Whether this is the sink with an accepting loop on every letter.
    [[nodiscard]] bool isUniversal(uint32_t state) const;
    /// Whether it accepts no word, even of those that mark a free position variable never or twice.
    [[nodiscard]] bool isEmpty() const { return m_graph[initialState].empty(); }
    /// No letter takes two edges from one state. It may take none.
    [[nodiscard]] bool isDeterministic() const { return m_deterministic; }
    [[nodiscard]] Strength strength() const { return m_strength; }

private:
    BuchiGraph m_graph;
    BddTable m_labels;
    std::vector<uint32_t> m_component;
    std::vector<std::vector<int>> m_relevant; ///< By component.
    Strength m_strength;
    bool m_deterministic;
};

} // namespace nestor
