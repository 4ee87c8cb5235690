#include "core/automata/moves.h"

#include "core/automata/buchi_graph.h"
#include "core/base/interner.h"
#include "core/base/sorted.h"

#include <set>

namespace nestor {
namespace {

void restrictTo(Move& move, Bdd label, Bdds& bdds)
{
    move.label = label;
    for (auto& [goal, letters] : move.postponed)
        letters = bdds.both(letters, label);
    std::erase_if(move.postponed, [](const auto& entry) { return entry.second == bddFalse; });
}

struct GeneralizedEdge {
    uint32_t target;
    Move move;
};
using GeneralizedGraph = std::vector<std::vector<GeneralizedEdge>>;

GeneralizedGraph explore(const Obligations& initial,
                         const std::function<Moves(const Obligations&)>& movesFrom, Budget& budget)
{
    Interner<Obligations> states;
    states.intern(initial);
    GeneralizedGraph graph;
    for (uint32_t state = 0; state < states.size(); ++state) {
        std::vector<GeneralizedEdge>& edges = graph.emplace_back();
        for (auto& [target, move] : movesFrom(states[state])) {
            budget.poll();
            edges.push_back({states.intern(target), std::move(move)});
        }
    }
    return graph;
}

/// The goals to count through in one component: none that is met whenever another is.
std::vector<uint32_t> neededGoals(const std::vector<const Move*>& inner, Bdds& bdds)
{
    std::set<uint32_t> goals;
    for (const Move* move : inner) {
        for (const auto& [goal, letters] : move->postponed)
            goals.insert(goal);
    }
    const auto comesWith = [&](uint32_t easy, uint32_t hard) {
        return std::ranges::all_of(inner, [&](const Move* move) {
            return bdds.implies(move->postponing(easy), move->postponing(hard));
        });
    };
    std::vector<uint32_t> needed;
    for (const uint32_t goal : goals) {
        if (std::ranges::any_of(needed, [&](uint32_t other) { return comesWith(goal, other); }))
            continue;
        std::erase_if(needed, [&](uint32_t other) { return comesWith(other, goal); });
        needed.push_back(goal);
    }
    return needed;
}

std::vector<std::vector<uint32_t>> goalsByComponent(const GeneralizedGraph& graph,
                                                    const Components& components, Bdds& bdds)
{
    std::vector<std::vector<uint32_t>> goals;
    for (const auto& members : components.members) {
        std::vector<const Move*> inner;
        for (const uint32_t state : members) {
            for (const GeneralizedEdge& edge : graph[state]) {
                if (components.together(state, edge.target))
                    inner.push_back(&edge.move);
            }
        }
        goals.push_back(neededGoals(inner, bdds));
    }
    return goals;
}

/// A state of the generalised automaton, and the index of the goal that it waits for.
using CountingState = std::pair<uint32_t, uint32_t>;

/// All copies of a state have one language, so those in the last component will do for the others.
BuchiGraph keepLastCopies(const BuchiGraph& graph, const Interner<CountingState>& states, Bdds& bdds)
{
    const Components components = findComponents(graph, bdds.budget());
    absl::flat_hash_map<uint32_t, uint32_t> lastCopy;
    std::vector<uint32_t> substitute(graph.size());
    for (const auto& members : components.members) {
        for (const uint32_t state : members) {
            const uint32_t last = lastCopy.try_emplace(states[state].first, state).first->second;
            substitute[state] = components.together(state, last) ? state : last;
        }
    }
    return redirect(graph, substitute, bdds);
}

} // namespace

Bdd Move::postponing(uint32_t goal) const
{
    const auto entry = postponed.find(goal);
    return entry == postponed.end() ? bddFalse : entry->second;
}

void addMove(Moves& moves, const Obligations& target, const Move& move, Bdds& bdds)
{
    if (move.label == bddFalse)
        return;
    const auto [entry, isNew] = moves.try_emplace(target, move);
    if (isNew)
        return;
    Move& joined = entry->second;
    for (const auto& [goal, letters] : move.postponed)
        joined.postponed.try_emplace(goal, bddFalse);
    for (auto& [goal, letters] : joined.postponed) {
        const Bdd met = bdds.without(joined.label, letters);
        letters = bdds.negation(bdds.either(met, bdds.without(move.label, move.postponing(goal))));
    }
    restrictTo(joined, bdds.either(joined.label, move.label), bdds);
}

Moves conjoin(const Moves& a, const Moves& b, Bdds& bdds)
{
    Moves moves;
    for (const auto& [firstTarget, first] : a) {
        for (const auto& [secondTarget, second] : b) {
            const Bdd label = bdds.both(first.label, second.label);
            if (label == bddFalse)
                continue;
            Move move = first;
            for (const auto& [goal, letters] : second.postponed)
                move.postponed[goal] = bdds.either(first.postponing(goal), letters);
            restrictTo(move, label, bdds);
            addMove(moves, sortedUnion(firstTarget, secondTarget), move, bdds);
        }
    }
    return moves;
}

void dropSubsumed(Moves& moves, Bdds& bdds)
{
    for (auto& [target, move] : moves) {
        for (const auto& [lighterTarget, lighter] : moves) {
            bdds.budget().poll();
            if (lighterTarget.size() >= target.size() || !std::ranges::includes(target, lighterTarget))
                continue;
            Bdd subsumed = bdds.both(lighter.label, move.label);
            for (const auto& [goal, letters] : lighter.postponed)
                subsumed = bdds.without(subsumed, bdds.without(letters, move.postponing(goal)));
            if (subsumed != bddFalse)
                restrictTo(move, bdds.without(move.label, subsumed), bdds);
        }
    }
    std::erase_if(moves, [](const auto& entry) { return entry.second.label == bddFalse; });
}

BuchiGraph degeneralize(const Obligations& initial, const std::function<Moves(const Obligations&)>& movesFrom,
                        Bdds& bdds)
{
    const GeneralizedGraph graph = explore(initial, movesFrom, bdds.budget());
    const Components components = findComponents(graph, bdds.budget());
    const auto goalsOf = goalsByComponent(graph, components, bdds);

    Interner<CountingState> states;
    states.intern({0, 0});
    BuchiGraph counting;
    for (uint32_t state = 0; state < states.size(); ++state) {
        const auto [source, awaited] = states[state];
        const std::vector<uint32_t>& goals = goalsOf[components.of[source]];
        std::vector<BuchiEdge>& edges = counting.emplace_back();
        for (const auto& [target, move] : graph[source]) {
            const bool inner = components.together(source, target);
            Bdd advancing = move.label;
            for (uint32_t goal = awaited; inner && goal < goals.size(); ++goal) {
                if (const Bdd stuck = bdds.both(advancing, move.postponing(goals[goal])); stuck != bddFalse) {
                    edges.push_back({stuck, states.intern({target, goal}), false});
                    advancing = bdds.without(advancing, stuck);
                }
            }
            if (advancing != bddFalse)
                edges.push_back({advancing, states.intern({target, 0}), inner});
        }
    }
    return keepLastCopies(counting, states, bdds);
}

} // namespace nestor
