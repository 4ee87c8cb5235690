#pragma once

#include "core/base/budget.h"
#include "core/base/interner.h"
#include "core/engine/bounded/search/edge.h"

#include <functional>

namespace nestor::engine {

/// The part that a move plays in Streett pairs, which are numbered at will. A cycle is *fair* unless some
/// pair is requested on one of its moves and left unserved by all. Both lists are sorted.
struct Obligations {
    std::vector<uint64_t> requested; ///< A subset of `unserved`.
    std::vector<uint64_t> unserved;

    NESTOR_HASH_BY(Obligations, requested, unserved)
};

using ObligationsOf = std::function<const Obligations&(LabelId)>;
using EdgeId = uint32_t;
using Edges = std::vector<EdgeId>;

/// Some edges as a graph, with their states numbered anew from 0.
struct Subgraph {
    struct Arc {
        uint32_t target = 0;
        EdgeId edge = 0;
    };

    [[nodiscard]] std::span<const Arc> arcsOf(uint32_t node) const
    {
        return std::span(arcs).subspan(firstArcs[node], firstArcs[node + 1] - firstArcs[node]);
    }

    std::vector<StateId> states;
    std::vector<uint32_t> firstArcs;
    std::vector<Arc> arcs;
};

/// Finds where among some edges a cycle can be fair and accepting.
class FairCycles {
public:
    FairCycles(const EdgeList& edges, size_t stateCount, const ObligationsOf& obligationsOf, Budget& budget);

    /// Strongly connected sets of edges, each fair as a whole and with an accepting edge.
    std::vector<Edges> components();
    /// The pairs that some of the edges request and none serves, sorted.
    [[nodiscard]] std::vector<uint64_t> starvedPairs(const Edges& edges) const;
    Subgraph subgraph(const Edges& edges);

private:
    [[nodiscard]] bool accepts(const Edges& edges) const;
    std::vector<Edges> acceptingComponents(const Edges& edges);

    const EdgeList& m_edges;
    const ObligationsOf& m_obligationsOf;
    Budget& m_budget;
    std::vector<uint32_t> m_numbers; ///< By state, while a subgraph is made.
};

} // namespace nestor::engine
