#include "core/automata/operations.h"

#include "core/automata/moves.h"

namespace nestor {
namespace {

/// Copies the states of all the graphs to the end of `all`, and returns where each one starts.
std::vector<uint32_t> append(BuchiGraph& all, const std::vector<BuchiGraph>& graphs)
{
    std::vector<uint32_t> starts;
    for (const BuchiGraph& graph : graphs) {
        starts.push_back(static_cast<uint32_t>(all.size()));
        for (const auto& edges : graph) {
            for (BuchiEdge& edge : all.emplace_back(edges))
                edge.target += starts.back();
        }
    }
    return starts;
}

} // namespace

BuchiGraph intersection(const std::vector<BuchiGraph>& graphs, Bdds& bdds)
{
    BuchiGraph all;
    const Obligations initial = append(all, graphs);
    const auto movesFrom = [&](const Obligations& states) {
        Moves product{{{}, Move{}}};
        for (uint32_t operand = 0; operand < states.size(); ++operand) {
            Moves moves;
            for (const BuchiEdge& edge : all[states[operand]]) {
                Move move{edge.label};
                if (!edge.accepting)
                    move.postponed[operand] = edge.label;
                addMove(moves, {edge.target}, move, bdds);
            }
            product = conjoin(product, moves, bdds);
        }
        return product;
    };
    return degeneralize(initial, movesFrom, bdds);
}

BuchiGraph unionOf(const std::vector<BuchiGraph>& graphs)
{
    BuchiGraph all(1);
    for (const uint32_t start : append(all, graphs))
        all[0].insert(all[0].end(), all[start].begin(), all[start].end());
    return all;
}

BuchiGraph project(BuchiGraph graph, int proposition, Bdds& bdds)
{
    for (auto& edges : graph) {
        for (BuchiEdge& edge : edges)
            edge.label = bdds.exists(proposition, edge.label);
    }
    return graph;
}

BuchiGraph markedExactlyOnce(int proposition, Bdds& bdds)
{
    const Bdd marked = bdds.variable(proposition);
    const Bdd unmarked = bdds.negation(marked);
    return {{{unmarked, 0, false}, {marked, 1, true}}, {{unmarked, 1, true}}};
}

void rejectWhileUnmarked(BuchiGraph& graph, int position, Bdds& bdds)
{
    const Bdd marked = bdds.variable(position);
    std::vector<uint32_t> pending;
    for (const auto& edges : graph) {
        for (const BuchiEdge& edge : edges) {
            if (bdds.both(edge.label, marked) != bddFalse)
                pending.push_back(edge.target);
        }
    }
    std::vector<bool> afterMark(graph.size(), false);
    while (!pending.empty()) {
        bdds.budget().poll();
        const uint32_t state = pending.back();
        pending.pop_back();
        if (afterMark[state])
            continue;
        afterMark[state] = true;
        for (const BuchiEdge& edge : graph[state])
            pending.push_back(edge.target);
    }
    for (auto& edges : graph) {
        for (BuchiEdge& edge : edges)
            edge.accepting = edge.accepting && afterMark[edge.target];
    }
}

} // namespace nestor
