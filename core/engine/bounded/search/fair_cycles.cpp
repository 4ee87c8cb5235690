#include "core/engine/bounded/search/fair_cycles.h"

#include "core/base/component_walk.h"

#include <absl/container/flat_hash_set.h>

#include <numeric>

// The usual refinement for Streett conditions: split into components, drop the edges that no fair cycle can
// take, and split again. Every fair and accepting cycle stays within one pending or fair set, and each round
// drops an edge, so it ends.

namespace nestor::engine {
namespace {

constexpr uint32_t unnumbered = UINT32_MAX;

} // namespace

FairCycles::FairCycles(const EdgeList& edges, size_t stateCount, const ObligationsOf& obligationsOf,
                       Budget& budget)
    : m_edges(edges)
    , m_obligationsOf(obligationsOf)
    , m_budget(budget)
    , m_numbers(stateCount, unnumbered)
{
}

Subgraph FairCycles::subgraph(const Edges& edges)
{
    Subgraph graph{.firstArcs = {0, 0}};
    for (const EdgeId edge : edges) {
        m_budget.poll();
        for (const StateId state : {m_edges[edge].from, m_edges[edge].to}) {
            if (m_numbers[state] == unnumbered) {
                m_numbers[state] = graph.states.size();
                graph.states.push_back(state);
                graph.firstArcs.push_back(0);
            }
        }
        ++graph.firstArcs[m_numbers[m_edges[edge].from] + 2];
    }
    std::partial_sum(graph.firstArcs.begin(), graph.firstArcs.end(), graph.firstArcs.begin());
    graph.arcs.resize(edges.size());
    for (const EdgeId edge : edges) {
        m_budget.poll();
        graph.arcs[graph.firstArcs[m_numbers[m_edges[edge].from] + 1]++] = {m_numbers[m_edges[edge].to],
                                                                            edge};
    }
    for (const StateId state : graph.states)
        m_numbers[state] = unnumbered;
    return graph;
}

bool FairCycles::accepts(const Edges& edges) const
{
    return std::ranges::any_of(edges, [&](EdgeId edge) { return m_edges[edge].link.accepting != 0; });
}

std::vector<Edges> FairCycles::acceptingComponents(const Edges& edges)
{
    std::vector<Edges> found;
    if (!accepts(edges))
        return found;
    const Subgraph graph = subgraph(edges);
    ComponentWalk walk(graph.states.size(), m_budget);
    const auto keepIfAccepting = [&](std::span<const uint32_t> members) {
        Edges inner;
        for (const uint32_t member : members) {
            m_budget.poll();
            for (const Subgraph::Arc arc : graph.arcsOf(member)) {
                if (!walk.isDone(arc.target))
                    inner.push_back(arc.edge);
            }
        }
        if (accepts(inner))
            found.push_back(std::move(inner));
    };
    for (uint32_t root = 0; root < graph.states.size(); ++root)
        walk.from(root, [&](uint32_t node) { return graph.arcsOf(node); }, keepIfAccepting);
    return found;
}

std::vector<uint64_t> FairCycles::starvedPairs(const Edges& edges) const
{
    std::optional<std::vector<uint64_t>> unserved;
    absl::flat_hash_set<LabelId> labels;
    absl::flat_hash_set<uint64_t> requested;
    for (size_t index = 0; index < edges.size() && (!unserved || !unserved->empty()); ++index) {
        m_budget.poll();
        const Edge& edge = m_edges[edges[index]];
        if (edge.label == idle || !labels.insert(edge.label).second)
            continue;
        const Obligations& obligations = m_obligationsOf(edge.label);
        if (!unserved)
            unserved = obligations.unserved;
        std::erase_if(*unserved,
                      [&](uint64_t pair) { return !std::ranges::binary_search(obligations.unserved, pair); });
        requested.insert(obligations.requested.begin(), obligations.requested.end());
    }
    std::vector<uint64_t> starved = std::move(unserved).value_or(std::vector<uint64_t>());
    std::erase_if(starved, [&](uint64_t pair) { return !requested.contains(pair); });
    return starved;
}

/// A component that starves a pair can hold a fair cycle only without the edges that request that pair.
std::vector<Edges> FairCycles::components()
{
    m_budget.willAllocate(m_edges.size() * 4 * sizeof(EdgeId));
    std::vector<Edges> pending(1, Edges(m_edges.size()));
    std::iota(pending[0].begin(), pending[0].end(), 0);
    std::vector<Edges> fair;
    while (!pending.empty()) {
        const Edges edges = std::move(pending.back());
        pending.pop_back();
        for (Edges& component : acceptingComponents(edges)) {
            const std::vector<uint64_t> starved = starvedPairs(component);
            std::erase_if(component, [&](EdgeId edge) {
                m_budget.poll();
                if (m_edges[edge].label == idle)
                    return false;
                const std::vector<uint64_t>& requested = m_obligationsOf(m_edges[edge].label).requested;
                return std::ranges::find_first_of(requested, starved) != requested.end();
            });
            (starved.empty() ? fair : pending).push_back(std::move(component));
        }
    }
    return fair;
}

} // namespace nestor::engine
