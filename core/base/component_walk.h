#pragma once

#include "core/base/budget.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace nestor {

/// Visits strongly connected components, each after all those that it leads to (Tarjan, without recursion).
class ComponentWalk {
public:
    ComponentWalk(size_t nodeCount, Budget& budget)
        : m_low(nodeCount, unseen)
        , m_budget(budget)
    {
    }

    /// Whether the node's component has been visited. During a visit, that tells its outer arcs from its
    /// inner.
    [[nodiscard]] bool isDone(uint32_t node) const { return m_low[node] == done; }

    /// Walks all that is new from `root`. `arcsOf(node)` gives a span of arcs, each with a `target`, of which
    /// those count that `counts`. `visit` gets the members of each component.
    template <class Arcs, class Counts, class Visit>
    void from(uint32_t root, const Arcs& arcsOf, const Counts& counts, const Visit& visit)
    {
        if (m_low[root] == unseen)
            enter(root);
        while (!m_path.empty()) {
            m_budget.poll();
            auto& [node, depth, nextArc] = m_path.back();
            const auto arcs = arcsOf(node);
            for (; nextArc < arcs.size() && (!counts(arcs[nextArc]) || m_low[arcs[nextArc].target] != unseen);
                 ++nextArc) {
                if (counts(arcs[nextArc]))
                    m_low[node] = std::min(m_low[node], m_low[arcs[nextArc].target]);
            }
            if (nextArc < arcs.size()) {
                enter(arcs[nextArc].target); // The arc is looked at again on the way back.
                continue;
            }
            if (m_low[node] == depth) {
                visit(std::span<const uint32_t>(m_open).subspan(depth - 1));
                for (; m_open.size() >= depth; m_open.pop_back())
                    m_low[m_open.back()] = done;
            }
            m_path.pop_back();
        }
    }

    template <class Arcs, class Visit>
    void from(uint32_t root, const Arcs& arcsOf, const Visit& visit)
    {
        from(root, arcsOf, [](const auto&) { return true; }, visit);
    }

private:
    static constexpr uint32_t unseen = 0;
    static constexpr uint32_t done = UINT32_MAX;

    struct Visiting {
        uint32_t node;
        uint32_t depth; ///< Its place among the open nodes, from 1.
        uint32_t nextArc;
    };

    void enter(uint32_t node)
    {
        m_open.push_back(node);
        m_low[node] = m_open.size();
        m_path.push_back({node, m_low[node], 0});
    }

    std::vector<uint32_t> m_low;
    std::vector<uint32_t> m_open;
    std::vector<Visiting> m_path;
    Budget& m_budget;
};

} // namespace nestor
