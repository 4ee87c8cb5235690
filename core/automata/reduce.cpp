#include "core/automata/reduce.h"

#include "core/automata/buchi_graph.h"

namespace nestor {
namespace {

/// Simulation compares all pairs of edges, several times.
constexpr size_t mostEdgesForSimulation = 4000;

/// Makes an edge accepting unless it lies on a rejecting cycle, in the components that accept at all.
void saturateAcceptance(BuchiGraph& graph, const Components& components, Budget& budget)
{
    const std::vector<InnerEdges> inner = innerEdges(graph, components);
    const Components rejecting = findComponents(graph, budget, std::not_fn(&BuchiEdge::accepting));
    for (uint32_t state = 0; state < graph.size(); ++state) {
        for (BuchiEdge& edge : graph[state]) {
            if (inner[components.of[state]].accepting && !rejecting.together(state, edge.target))
                edge.accepting = true;
        }
    }
}

/// Edges between components may accept or not. Löding's colouring (2001) settles that by the language of
/// the target alone in a weak deterministic automaton, so that bisimulation then minimises it. A component's
/// colour is the least that is at or above those of its successors, and even just if it accepts.
void colourTransientEdges(BuchiGraph& graph, const Components& components, Bdds& bdds)
{
    const std::vector<InnerEdges> inner = innerEdges(graph, components);
    std::vector<uint32_t> colours(inner.size(), 0);
    for (size_t component = 0; component < inner.size(); ++component) {
        uint32_t& colour = colours[component];
        for (const uint32_t state : components.members[component]) {
            Bdd taken = bddFalse;
            for (BuchiEdge& edge : graph[state]) {
                taken = bdds.either(taken, edge.label);
                if (components.together(state, edge.target))
                    continue;
                const uint32_t later = colours[components.of[edge.target]];
                edge.accepting = later % 2 == 0;
                colour = std::max(colour, later);
            }
            if (taken != bddTrue)
                colour = std::max(colour, 1U); // That of the rejecting sink, which is left out.
        }
        const auto [accepts, rejects] = inner[component];
        if ((accepts || rejects) && (colour % 2 == 1) != rejects)
            ++colour;
    }
}

/// The edges of a state after `change`, as a value that is equal for equal behaviour.
template <class Change>
std::vector<uint32_t> signature(std::vector<BuchiEdge> edges, Bdds& bdds, Change change)
{
    std::ranges::for_each(edges, change);
    mergeEdges(edges, bdds);
    std::vector<uint32_t> words;
    for (const BuchiEdge& edge : edges)
        words.insert(words.end(), {edge.label, edge.target, edge.accepting ? 1U : 0U});
    return words;
}

/// Normalises acceptance, and replaces each state on no cycle by one with the same edges up to acceptance.
BuchiGraph normalize(BuchiGraph graph, Bdds& bdds)
{
    const Components components = findComponents(graph, bdds.budget());
    saturateAcceptance(graph, components, bdds.budget());
    colourTransientEdges(graph, components, bdds);

    const std::vector<InnerEdges> inner = innerEdges(graph, components);
    absl::flat_hash_map<std::vector<uint32_t>, uint32_t> firstWithEdges;
    std::vector<uint32_t> substitute(graph.size());
    for (size_t component = 0; component < inner.size(); ++component) {
        const bool cyclic = inner[component].accepting || inner[component].rejecting;
        for (const uint32_t state : components.members[component]) {
            auto edges = signature(graph[state], bdds, [](BuchiEdge& edge) { edge.accepting = false; });
            const uint32_t twin = firstWithEdges.try_emplace(std::move(edges), state).first->second;
            substitute[state] = cyclic ? state : twin;
        }
    }
    return redirect(graph, substitute, bdds);
}

BuchiGraph mergeBisimilar(const BuchiGraph& graph, Bdds& bdds)
{
    std::vector<uint32_t> leader(graph.size(), 0);
    while (true) {
        absl::flat_hash_map<std::vector<uint32_t>, uint32_t> leaders;
        std::vector<uint32_t> refined(graph.size());
        for (uint32_t state = 0; state < graph.size(); ++state) {
            auto edges =
                signature(graph[state], bdds, [&](BuchiEdge& edge) { edge.target = leader[edge.target]; });
            refined[state] = leaders.try_emplace(std::move(edges), state).first->second;
        }
        if (refined == leader)
            return redirect(graph, leader, bdds);
        leader = std::move(refined);
    }
}

/// Direct simulation: the greatest relation in which the stronger state answers each edge of the weaker,
/// letter by letter, with one that is at least as accepting and leads to a state at least as strong.
class Simulation {
public:
    Simulation(const BuchiGraph& graph, Bdds& bdds)
        : m_graph(graph)
        , m_bdds(bdds)
        , m_below(graph.size(), std::vector<bool>(graph.size(), true))
    {
        while (refine()) {
        }
    }

    /// Merges states that simulate each other, and takes from each edge the letters of a better one.
    [[nodiscard]] BuchiGraph quotient() const
    {
        std::vector<uint32_t> leader(m_graph.size(), 0);
        for (uint32_t state = 0; state < m_graph.size(); ++state) {
            while (!m_below[state][leader[state]] || !m_below[leader[state]][state])
                ++leader[state];
        }
        BuchiGraph pruned = m_graph;
        for (uint32_t state = 0; state < m_graph.size(); ++state) {
            for (BuchiEdge& edge : pruned[state]) {
                for (const BuchiEdge& other : m_graph[state]) {
                    if (answers(other, edge) && !answers(edge, other))
                        edge.label = m_bdds.without(edge.label, other.label);
                }
            }
        }
        return trim(redirect(pruned, leader, m_bdds), m_bdds);
    }

private:
    [[nodiscard]] bool answers(const BuchiEdge& strong, const BuchiEdge& weak) const
    {
        return (strong.accepting || !weak.accepting) && m_below[weak.target][strong.target];
    }

    [[nodiscard]] bool canAnswer(uint32_t strong, const BuchiEdge& weak) const
    {
        m_bdds.budget().poll();
        Bdd unanswered = weak.label;
        for (const BuchiEdge& edge : m_graph[strong]) {
            if (answers(edge, weak))
                unanswered = m_bdds.without(unanswered, edge.label);
            if (unanswered == bddFalse)
                return true;
        }
        return false;
    }

    bool refine()
    {
        bool changed = false;
        for (auto weak = static_cast<uint32_t>(m_graph.size()); weak-- > 0;) {
            for (uint32_t strong = 0; strong < m_graph.size(); ++strong) {
                const auto isAnswered = [&](const BuchiEdge& edge) { return canAnswer(strong, edge); };
                if (weak != strong && m_below[weak][strong]
                    && !std::ranges::all_of(m_graph[weak], isAnswered)) {
                    m_below[weak][strong] = false;
                    changed = true;
                }
            }
        }
        return changed;
    }

    const BuchiGraph& m_graph;
    Bdds& m_bdds;
    std::vector<std::vector<bool>> m_below; ///< By the weaker state, then the stronger.
};

BuchiGraph reduceOnce(const BuchiGraph& graph, Bdds& bdds)
{
    BuchiGraph merged = mergeBisimilar(graph, bdds);
    if (edgeCount(merged) <= mostEdgesForSimulation && !isDeterministic(merged, bdds))
        merged = Simulation(merged, bdds).quotient();
    return normalize(std::move(merged), bdds);
}

} // namespace

BuchiGraph reduce(BuchiGraph graph, Bdds& bdds)
{
    graph = normalize(trim(std::move(graph), bdds), bdds);
    while (true) {
        BuchiGraph reduced = reduceOnce(graph, bdds);
        // Merging can tie an accepting component to a rejecting one, which costs more than it saves.
        if (strengthOf(reduced, bdds.budget()) > strengthOf(graph, bdds.budget()))
            return graph;
        if (std::pair(reduced.size(), edgeCount(reduced)) >= std::pair(graph.size(), edgeCount(graph)))
            return reduced;
        graph = std::move(reduced);
    }
}

} // namespace nestor
