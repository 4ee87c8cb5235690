#include "core/automata/buchi_graph.h"

#include "core/base/interner.h"

#include <numeric>

namespace nestor {

std::vector<InnerEdges> innerEdges(const BuchiGraph& graph, const Components& components)
{
    std::vector<InnerEdges> inner(components.members.size());
    for (uint32_t state = 0; state < graph.size(); ++state) {
        InnerEdges& kinds = inner[components.of[state]];
        for (const BuchiEdge& edge : graph[state]) {
            if (components.together(state, edge.target))
                (edge.accepting ? kinds.accepting : kinds.rejecting) = true;
        }
    }
    return inner;
}

bool isUniversalSink(const BuchiGraph& graph, uint32_t state)
{
    return graph[state].size() == 1 && graph[state].front() == BuchiEdge{bddTrue, state, true};
}

Strength strengthOf(const BuchiGraph& graph, Budget& budget)
{
    const Components components = findComponents(graph, budget);
    const std::vector<InnerEdges> inner = innerEdges(graph, components);
    Strength strength = Strength::Guarantee;
    for (size_t component = 0; component < inner.size(); ++component) {
        if (inner[component].accepting && inner[component].rejecting)
            return Strength::General;
        if (inner[component].accepting && !isUniversalSink(graph, components.members[component].front()))
            strength = Strength::Weak;
    }
    return strength;
}

bool isDeterministic(const BuchiGraph& graph, Bdds& bdds)
{
    for (const auto& edges : graph) {
        Bdd taken = bddFalse;
        for (const BuchiEdge& edge : edges) {
            if (bdds.both(taken, edge.label) != bddFalse)
                return false;
            taken = bdds.either(taken, edge.label);
        }
    }
    return true;
}

size_t edgeCount(const BuchiGraph& graph)
{
    size_t count = 0;
    for (const auto& edges : graph)
        count += edges.size();
    return count;
}

void mergeEdges(std::vector<BuchiEdge>& edges, Bdds& bdds)
{
    std::ranges::sort(edges, {}, &BuchiEdge::target);
    std::vector<BuchiEdge> merged;
    for (auto edge = edges.begin(); edge != edges.end();) {
        const uint32_t target = edge->target;
        Bdd accepting = bddFalse;
        Bdd rejecting = bddFalse;
        for (; edge != edges.end() && edge->target == target; ++edge) {
            Bdd& letters = edge->accepting ? accepting : rejecting;
            letters = bdds.either(letters, edge->label);
        }
        rejecting = bdds.without(rejecting, accepting);
        if (accepting != bddFalse)
            merged.push_back({accepting, target, true});
        if (rejecting != bddFalse)
            merged.push_back({rejecting, target, false});
    }
    edges = std::move(merged);
}

BuchiGraph redirect(const BuchiGraph& graph, const std::vector<uint32_t>& substitute, Bdds& bdds)
{
    Interner<uint32_t> states;
    states.intern(substitute[0]);
    BuchiGraph result;
    for (uint32_t state = 0; state < states.size(); ++state) {
        std::vector<BuchiEdge> edges = graph[states[state]];
        for (BuchiEdge& edge : edges)
            edge.target = states.intern(substitute[edge.target]);
        mergeEdges(edges, bdds);
        result.push_back(std::move(edges));
    }
    return result;
}

BuchiGraph trim(BuchiGraph graph, Bdds& bdds)
{
    for (auto& edges : graph)
        mergeEdges(edges, bdds);
    const Components components = findComponents(graph, bdds.budget());
    const std::vector<InnerEdges> inner = innerEdges(graph, components);
    std::vector<bool> useful(inner.size(), false);
    const auto leadsOn = [&](const BuchiEdge& edge) -> bool { return useful[components.of[edge.target]]; };
    for (size_t component = 0; component < inner.size(); ++component) {
        useful[component] = inner[component].accepting
                            || std::ranges::any_of(components.members[component], [&](uint32_t state) {
                                   return std::ranges::any_of(graph[state], leadsOn);
                               });
    }
    for (auto& edges : graph)
        std::erase_if(edges, std::not_fn(leadsOn));
    std::vector<uint32_t> identity(graph.size());
    std::iota(identity.begin(), identity.end(), 0);
    return redirect(graph, identity, bdds);
}

} // namespace nestor
