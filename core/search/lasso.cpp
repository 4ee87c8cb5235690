#include "core/search/lasso.h"

#include "core/base/ensure.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <numeric>
#include <queue>

namespace nestor::engine {
namespace {

using EdgeId = uint32_t;
using Edges = std::vector<EdgeId>;
using Pairs = std::vector<uint64_t>;

constexpr size_t firstLook = 512;
constexpr size_t growthBetweenLooks = 4;
/// A shortest lasso is NP-hard to find under fairness, so the best of a few near starts has to do.
constexpr size_t startsToTry = 12;
constexpr uint32_t none = UINT32_MAX;

/// Some recurring edges as a graph, with their states numbered anew from 0.
class Subgraph {
public:
    /// `numbers` is scratch space with `none` for every state, before and after.
    Subgraph(const BlockVector<Saturation::Edge>& all, const Edges& edges, std::vector<uint32_t>& numbers,
             Budget& budget)
    {
        for (const EdgeId edge : edges) {
            budget.poll();
            for (const StateId state : {all[edge].from, all[edge].to}) {
                if (numbers[state] == none) {
                    numbers[state] = states.size();
                    states.push_back(state);
                }
            }
        }
        m_first.assign(states.size() + 2, 0);
        for (const EdgeId edge : edges)
            ++m_first[numbers[all[edge].from] + 2];
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_arcs.resize(edges.size());
        for (const EdgeId edge : edges) {
            budget.poll();
            m_arcs[m_first[numbers[all[edge].from] + 1]++] = {numbers[all[edge].to], edge};
        }
        for (const StateId state : states)
            numbers[state] = none;
    }

    struct Arc {
        uint32_t to = 0;
        EdgeId edge = 0;
    };
    [[nodiscard]] std::span<const Arc> arcs(uint32_t node) const
    {
        return std::span(m_arcs).subspan(m_first[node], m_first[node + 1] - m_first[node]);
    }

    /// The inner edges of each strongly connected component that has any (Tarjan, without recursion).
    [[nodiscard]] std::vector<Edges> components(Budget& budget) const;

    std::vector<StateId> states;

private:
    std::vector<uint32_t> m_first;
    std::vector<Arc> m_arcs;
};

std::vector<Edges> Subgraph::components(Budget& budget) const
{
    struct Visit {
        uint32_t node;
        uint32_t index; ///< In `open`.
        uint32_t nextArc;
    };
    std::vector<Edges> result;
    std::vector<uint32_t> low(states.size(), none); // The lowest index of `open` in reach.
    std::vector<bool> closed(states.size());
    std::vector<uint32_t> open;
    std::vector<Visit> visits;
    const auto enter = [&](uint32_t node) {
        low[node] = open.size();
        visits.push_back({node, low[node], 0});
        open.push_back(node);
    };
    const auto closeFrom = [&](uint32_t index) {
        Edges inner;
        for (const uint32_t member : std::span(open).subspan(index)) {
            budget.poll();
            for (const Arc& arc : arcs(member)) {
                if (!closed[arc.to])
                    inner.push_back(arc.edge);
            }
        }
        for (; open.size() > index; open.pop_back())
            closed[open.back()] = true;
        if (!inner.empty())
            result.push_back(std::move(inner));
    };
    for (uint32_t root = 0; root < states.size(); ++root) {
        if (low[root] == none)
            enter(root);
        while (!visits.empty()) {
            budget.poll();
            Visit& visit = visits.back();
            if (visit.nextArc == arcs(visit.node).size()) {
                if (low[visit.node] == visit.index)
                    closeFrom(visit.index);
                visits.pop_back();
            } else if (const uint32_t to = arcs(visit.node)[visit.nextArc].to; low[to] == none) {
                enter(to);
            } else {
                if (!closed[to])
                    low[visit.node] = std::min(low[visit.node], low[to]);
                ++visit.nextArc;
            }
        }
    }
    return result;
}

/// Looks once at what has been explored.
class CycleFinder {
public:
    CycleFinder(PushdownGraph& graph, const Saturation& search, const ObligationsOf& obligationsOf,
                Budget& budget)
        : m_graph(graph)
        , m_search(search)
        , m_edges(search.recurringEdges())
        , m_obligationsOf(obligationsOf)
        , m_budget(budget)
        , m_numbers(search.stateCount(), none)
    {
    }

    std::optional<Lasso> find();

private:
    std::vector<Edges> fairComponents();
    [[nodiscard]] Pairs starvedPairs(const Edges& edges) const;
    [[nodiscard]] bool accepts(const Edges& edges) const;
    Edges cycleThrough(const Subgraph& component, uint32_t start);
    uint32_t walk(const Subgraph& component, uint32_t from, const std::function<bool(Subgraph::Arc)>& isGoal,
                  Edges& path);

    PushdownGraph& m_graph;
    const Saturation& m_search;
    const BlockVector<Saturation::Edge>& m_edges;
    const ObligationsOf& m_obligationsOf;
    Budget& m_budget;
    std::vector<uint32_t> m_numbers;
};

bool CycleFinder::accepts(const Edges& edges) const
{
    return std::ranges::any_of(edges, [&](EdgeId edge) { return m_edges[edge].link.accepting != 0; });
}

/// The pairs that some of the edges request and none serves.
Pairs CycleFinder::starvedPairs(const Edges& edges) const
{
    Pairs unserved = m_obligationsOf(m_edges[edges[0]].label).unserved;
    absl::flat_hash_set<LabelId> labels;
    absl::flat_hash_set<uint64_t> requested;
    for (size_t index = 0; index < edges.size() && !unserved.empty(); ++index) {
        m_budget.poll();
        if (!labels.insert(m_edges[edges[index]].label).second)
            continue;
        const Obligations& obligations = m_obligationsOf(m_edges[edges[index]].label);
        std::erase_if(unserved,
                      [&](uint64_t pair) { return !std::ranges::binary_search(obligations.unserved, pair); });
        requested.insert(obligations.requested.begin(), obligations.requested.end());
    }
    std::erase_if(unserved, [&](uint64_t pair) { return !requested.contains(pair); });
    return unserved;
}

/// A component that starves a pair can hold a fair cycle only without the edges that request that pair.
std::vector<Edges> CycleFinder::fairComponents()
{
    m_budget.willAllocate(m_edges.size() * 4 * sizeof(EdgeId));
    std::vector<Edges> pending(1, Edges(m_edges.size()));
    std::iota(pending[0].begin(), pending[0].end(), 0);
    std::vector<Edges> fair;
    while (!pending.empty()) {
        const Edges edges = std::move(pending.back());
        pending.pop_back();
        if (!accepts(edges))
            continue;
        for (Edges& component : Subgraph(m_edges, edges, m_numbers, m_budget).components(m_budget)) {
            if (!accepts(component))
                continue;
            const Pairs starved = starvedPairs(component);
            std::erase_if(component, [&](EdgeId edge) {
                m_budget.poll();
                const Pairs& requested = m_obligationsOf(m_edges[edge].label).requested;
                return std::ranges::find_first_of(requested, starved) != requested.end();
            });
            (starved.empty() ? fair : pending).push_back(std::move(component));
        }
    }
    return fair;
}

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
        for (const Subgraph::Arc& arc : component.arcs(node))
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
            return entry.arc.to;
        }
        if (entered.try_emplace(entry.arc.to, entry).second)
            leave(entry.arc.to, entry.distance);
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
            walk(component, at, [&](Subgraph::Arc arc) { return arc.to == start; }, cycle);
        const Pairs starved = starvedPairs(cycle);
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
    const std::vector<Edges> components = fairComponents();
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
    std::ranges::sort(starts);
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    starts.resize(std::min(starts.size(), startsToTry));

    uint64_t shortest = UINT64_MAX;
    Edges best;
    for (const auto& [distance, state, index] : starts) {
        if (distance + 1 >= shortest)
            break;
        const Subgraph component(m_edges, components[index], m_numbers, m_budget);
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

std::optional<Lasso> findLasso(PushdownGraph& graph, const ObligationsOf& obligationsOf, Budget& budget,
                               const std::function<void(StateId)>& settled)
{
    Saturation search(graph, budget);
    for (size_t nextLook = firstLook;;) {
        const std::optional<StateId> state = search.settleNext();
        if (state)
            settled(*state);
        if (state && search.settledCount() < nextLook)
            continue;
        if (auto lasso = CycleFinder(graph, search, obligationsOf, budget).find(); lasso || !state)
            return lasso;
        nextLook *= growthBetweenLooks;
    }
}

} // namespace nestor::engine
