#include "core/engine/bounded/search/lasso.h"

#include "core/base/ensure.h"
#include "core/base/sorted.h"

#include <absl/container/flat_hash_map.h>

#include <queue>

namespace nestor::engine {
namespace {

/// A shortest lasso is NP-hard to find under fairness, so the best of a few near starts has to do.
constexpr size_t startsToTry = 12;

class CycleFinder {
public:
    CycleFinder(PushdownGraph& graph, const Saturation& search, const ObligationsOf& obligationsOf,
                Budget& budget)
        : m_graph(graph)
        , m_search(search)
        , m_edges(search.recurringEdges())
        , m_obligationsOf(obligationsOf)
        , m_budget(budget)
        , m_cycles(m_edges, search.stateCount(), obligationsOf, budget)
    {
    }

    std::optional<Lasso> find();

private:
    Edges cycleThrough(const Subgraph& component, uint32_t start);
    uint32_t walk(const Subgraph& component, uint32_t from, const std::function<bool(Subgraph::Arc)>& isGoal,
                  Edges& path);

    PushdownGraph& m_graph;
    const Saturation& m_search;
    const EdgeList& m_edges;
    const ObligationsOf& m_obligationsOf;
    Budget& m_budget;
    FairCycles m_cycles;
};

/// Extends the path by a shortest one that ends with a goal, and returns where that leads (Dijkstra).
uint32_t CycleFinder::walk(const Subgraph& component, uint32_t from,
                           const std::function<bool(Subgraph::Arc)>& isGoal, Edges& path)
{
    struct Entry {
        uint64_t distance;
        uint32_t source;
        Subgraph::Arc arc;
        bool operator<(const Entry& other) const
        {
            return std::tie(other.distance, other.arc.edge) < std::tie(distance, arc.edge);
        }
    };
    std::priority_queue<Entry> queue;
    absl::flat_hash_map<uint32_t, Entry> entered{{from, {}}};
    const auto leave = [&](uint32_t node, uint64_t distance) {
        for (const Subgraph::Arc& arc : component.arcsOf(node))
            queue.push({distance + m_edges[arc.edge].link.length, node, arc});
    };
    for (leave(from, 0);;) {
        m_budget.poll();
        ensure(!queue.empty(), "a fair component lacks an edge that makes it so");
        const Entry entry = queue.top();
        queue.pop();
        if (isGoal(entry.arc)) {
            Edges backwards{entry.arc.edge};
            for (uint32_t node = entry.source; node != from; node = entered[node].source)
                backwards.push_back(entered[node].arc.edge);
            path.insert(path.end(), backwards.rbegin(), backwards.rend());
            return entry.arc.target;
        }
        if (entered.try_emplace(entry.arc.target, entry).second)
            leave(entry.arc.target, entry.distance);
    }
}

/// Goes to an accepting edge, and then on to serve what the way home would leave starved, until that is
/// nothing.
Edges CycleFinder::cycleThrough(const Subgraph& component, uint32_t start)
{
    Edges path;
    uint32_t at =
        walk(component, start, [&](Subgraph::Arc arc) { return m_edges[arc.edge].link.accepting; }, path);
    for (;;) {
        Edges cycle = path;
        if (at != start)
            walk(component, at, [&](Subgraph::Arc arc) { return arc.target == start; }, cycle);
        const std::vector<uint64_t> starved = m_cycles.starvedPairs(cycle);
        if (starved.empty())
            return cycle;
        const auto serves = [&](Subgraph::Arc arc) {
            return !std::ranges::includes(m_obligationsOf(m_edges[arc.edge].label).unserved, starved);
        };
        at = walk(component, at, serves, path);
    }
}

std::optional<Lasso> CycleFinder::find()
{
    const std::vector<Edges> components = m_cycles.components();
    std::vector<std::tuple<uint32_t, StateId, size_t>> starts;
    for (size_t index = 0; index < components.size(); ++index) {
        for (const EdgeId edge : components[index]) {
            m_budget.poll();
            if (m_graph.traits(m_edges[edge].from).kind == StateKind::Position)
                starts.emplace_back(m_search.distance(m_edges[edge].from), m_edges[edge].from, index);
        }
    }
    if (starts.empty())
        return std::nullopt;
    sortUniquely(starts);
    starts.resize(std::min(starts.size(), startsToTry));

    uint64_t shortest = UINT64_MAX;
    Edges best;
    for (const auto& [distance, state, index] : starts) {
        if (distance + 1 >= shortest)
            break;
        const Subgraph component = m_cycles.subgraph(components[index]);
        Edges cycle =
            cycleThrough(component, std::ranges::find(component.states, state) - component.states.begin());
        uint64_t length = distance;
        for (const EdgeId edge : cycle)
            length += m_edges[edge].link.length;
        if (length < shortest) {
            shortest = length;
            best = std::move(cycle);
        }
    }
    Lasso lasso{m_search.pathTo(m_edges[best[0]].from)};
    for (const EdgeId edge : best)
        m_search.unfold(m_edges[edge].from, m_edges[edge].link, lasso.cycle);
    return lasso;
}

} // namespace

std::optional<Lasso> shortLasso(PushdownGraph& graph, const Saturation& search,
                                const ObligationsOf& obligationsOf, Budget& budget)
{
    return CycleFinder(graph, search, obligationsOf, budget).find();
}

} // namespace nestor::engine
