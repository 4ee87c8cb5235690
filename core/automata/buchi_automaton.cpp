#include "core/automata/buchi_automaton.h"

#include "core/automata/buchi_graph.h"
#include "core/base/sorted.h"

#include <iterator>

namespace nestor {
namespace {

/// Moves the labels to a table that holds nothing else.
BddTable detachLabels(BuchiGraph& graph, const Bdds& bdds)
{
    std::vector<Bdd> labels;
    for (const auto& edges : graph)
        std::ranges::transform(edges, std::back_inserter(labels), &BuchiEdge::label);
    Bdds own(bdds.budget());
    labels = own.import(bdds.table(), std::move(labels));
    auto label = labels.begin();
    for (auto& edges : graph) {
        for (BuchiEdge& edge : edges)
            edge.label = *label++;
    }
    return own.table();
}

} // namespace

BuchiAutomaton::BuchiAutomaton(const BuchiGraph& graph, Bdds& bdds)
    : m_graph(trim(graph, bdds))
    , m_strength(strengthOf(m_graph, bdds.budget()))
    , m_deterministic(nestor::isDeterministic(m_graph, bdds))
{
    m_labels = detachLabels(m_graph, bdds);
    Components components = findComponents(m_graph, bdds.budget());
    for (const auto& members : components.members) {
        std::vector<Bdd> tested;
        std::vector<int> later;
        for (const uint32_t state : members) {
            for (const BuchiEdge& edge : m_graph[state]) {
                bdds.budget().poll();
                tested.push_back(edge.label);
                if (!components.together(state, edge.target))
                    later = sortedUnion(later, m_relevant[components.of[edge.target]]);
            }
        }
        m_relevant.push_back(sortedUnion(later, m_labels.support(std::move(tested))));
    }
    m_component = std::move(components.of);
}

bool BuchiAutomaton::isUniversal(uint32_t state) const
{
    return isUniversalSink(m_graph, state);
}

} // namespace nestor
