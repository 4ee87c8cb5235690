#pragma once

#include "core/base/component_walk.h"

namespace nestor {

/// Strongly connected components, numbered so that no edge leads to a higher one.
struct Components {
    std::vector<uint32_t> of; ///< By state.
    std::vector<std::vector<uint32_t>> members;

    [[nodiscard]] bool together(uint32_t a, uint32_t b) const { return of[a] == of[b]; }
};

/// Over the edges that `counts`. An edge has a `target`.
template <class Edge, class Filter>
[[nodiscard]] Components findComponents(const std::vector<std::vector<Edge>>& graph, Budget& budget,
                                        Filter counts)
{
    Components found{std::vector<uint32_t>(graph.size()), {}};
    const auto record = [&](std::span<const uint32_t> members) {
        for (const uint32_t member : members)
            found.of[member] = static_cast<uint32_t>(found.members.size());
        found.members.emplace_back(members.begin(), members.end());
    };
    ComponentWalk walk(graph.size(), budget);
    for (uint32_t root = 0; root < graph.size(); ++root)
        walk.from(root, [&](uint32_t state) { return std::span(graph[state]); }, counts, record);
    return found;
}

template <class Edge>
[[nodiscard]] Components findComponents(const std::vector<std::vector<Edge>>& graph, Budget& budget)
{
    return findComponents(graph, budget, [](const Edge&) { return true; });
}

} // namespace nestor
