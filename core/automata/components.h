#pragma once

#include "core/base/budget.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace nestor {

/// Strongly connected components, numbered so that no edge leads to a higher one.
struct Components {
    std::vector<uint32_t> of; ///< By state.
    std::vector<std::vector<uint32_t>> members;

    [[nodiscard]] bool together(uint32_t a, uint32_t b) const { return of[a] == of[b]; }
};

/// Tarjan's algorithm, without recursion, over the edges that `counts`. An edge has a `target`.
template <class Edge, class Filter>
[[nodiscard]] Components findComponents(const std::vector<std::vector<Edge>>& graph, Budget& budget,
                                        Filter counts)
{
    constexpr uint32_t unseen = 0;
    constexpr uint32_t done = std::numeric_limits<uint32_t>::max();
    struct Frame {
        uint32_t state;
        uint32_t depth; ///< Its place on the stack of open states, from 1.
        size_t nextEdge;
    };
    Components found{std::vector<uint32_t>(graph.size()), {}};
    std::vector<uint32_t> low(graph.size(), unseen);
    std::vector<uint32_t> open;
    std::vector<Frame> path;
    const auto enter = [&](uint32_t state) {
        open.push_back(state);
        low[state] = static_cast<uint32_t>(open.size());
        path.push_back({state, low[state], 0});
    };
    for (uint32_t root = 0; root < graph.size(); ++root) {
        if (low[root] == unseen)
            enter(root);
        while (!path.empty()) {
            budget.poll();
            const auto [state, depth, nextEdge] = path.back();
            if (nextEdge < graph[state].size()) {
                const Edge& edge = graph[state][nextEdge];
                if (counts(edge) && low[edge.target] == unseen) {
                    enter(edge.target); // The edge is looked at again on the way back.
                    continue;
                }
                if (counts(edge))
                    low[state] = std::min(low[state], low[edge.target]);
                ++path.back().nextEdge;
                continue;
            }
            path.pop_back();
            if (low[state] < depth)
                continue;
            found.members.emplace_back(open.begin() + depth - 1, open.end());
            open.resize(depth - 1);
            for (const uint32_t member : found.members.back()) {
                found.of[member] = static_cast<uint32_t>(found.members.size() - 1);
                low[member] = done;
            }
        }
    }
    return found;
}

template <class Edge>
[[nodiscard]] Components findComponents(const std::vector<std::vector<Edge>>& graph, Budget& budget)
{
    return findComponents(graph, budget, [](const Edge&) { return true; });
}

} // namespace nestor
