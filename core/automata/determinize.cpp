#include "core/automata/determinize.h"

#include "core/automata/buchi_graph.h"
#include "core/automata/reduce.h"
#include "core/automata/safra.h"
#include "core/base/interner.h"
#include "core/base/sorted.h"

#include <map>

namespace nestor {
namespace {

constexpr size_t unlimited = std::numeric_limits<size_t>::max();
constexpr size_t edgesPerStateTried = 32;

/// A run accepts if the least priority that recurs is even.
struct ParityEdge {
    Bdd label;
    uint32_t target;
    uint32_t priority;
};
using ParityGraph = std::vector<std::vector<ParityEdge>>; ///< Deterministic and complete.

/// Miyano and Hayashi's breakpoints, for a weak automaton: it accepts if some run takes only accepting edges
/// from some point on. With a safety or guarantee automaton this is the subset construction.
struct Breakpoints {
    /// The states of all runs, and of those that have only accepted since the last breakpoint.
    using State = std::pair<std::vector<uint32_t>, std::vector<uint32_t>>;

    const BuchiGraph& graph;

    [[nodiscard]] static State initial() { return {{0}, {}}; }

    /// One label per target and role, which tells far fewer letters apart than one per edge.
    [[nodiscard]] std::vector<Bdd> labels(const State& state, Bdds& bdds) const
    {
        std::map<std::pair<uint32_t, bool>, Bdd> letters;
        const auto add = [&](const BuchiEdge& edge, bool watched) {
            Bdd& label = letters[{edge.target, watched}];
            label = bdds.either(label, edge.label);
        };
        for (const uint32_t source : state.first) {
            for (const BuchiEdge& edge : graph[source]) {
                add(edge, false);
                if (edge.accepting && isWatched(state, source))
                    add(edge, true);
            }
        }
        std::vector<Bdd> all;
        all.reserve(letters.size());
        for (const auto& [role, label] : letters)
            all.push_back(label);
        return all;
    }

    template <class Takes>
    [[nodiscard]] std::pair<State, uint32_t> next(const State& state, Takes takes) const
    {
        State after;
        for (const uint32_t source : state.first) {
            for (const BuchiEdge& edge : graph[source]) {
                if (!takes(edge))
                    continue;
                if (isUniversalSink(graph, edge.target))
                    return {{{edge.target}, {edge.target}}, 2};
                after.first.push_back(edge.target);
                if (edge.accepting && isWatched(state, source))
                    after.second.push_back(edge.target);
            }
        }
        sortUniquely(after.first);
        sortUniquely(after.second);
        const uint32_t priority = after.second.empty() ? 1 : 2;
        return {std::move(after), priority};
    }

    [[nodiscard]] static bool isWatched(const State& state, uint32_t source)
    {
        return state.second.empty() || std::ranges::binary_search(state.second, source);
    }
};

/// For any automaton. With a deterministic one, each tree is one node with one state.
struct SafraTrees {
    using State = SafraTree;

    const BuchiGraph& graph;

    [[nodiscard]] static State initial() { return SafraTree({0}); }

    [[nodiscard]] std::vector<Bdd> labels(const State& tree, Bdds& /*bdds*/) const
    {
        std::vector<Bdd> all;
        for (const auto& [source, node] : tree.members())
            std::ranges::transform(graph[source], std::back_inserter(all), &BuchiEdge::label);
        return all;
    }

    template <class Takes>
    [[nodiscard]] std::pair<State, uint32_t> next(const State& tree, Takes takes) const
    {
        SafraStep after = step(tree, [&](uint32_t source) {
            std::vector<std::pair<uint32_t, bool>> successors;
            for (const BuchiEdge& edge : graph[source]) {
                if (takes(edge))
                    successors.emplace_back(edge.target, edge.accepting);
            }
            return successors;
        });
        for (const auto& [target, node] : after.tree.members()) {
            if (isUniversalSink(graph, target))
                return {SafraTree({target}), 2};
        }
        const auto quiet = static_cast<uint32_t>(2 * graph.size() + 1);
        return {std::move(after.tree), std::min(after.priority(), quiet)};
    }
};

template <class Construction>
std::optional<ParityGraph> explore(const Construction& construction, size_t mostStates, Bdds& bdds)
{
    size_t edgesLeft = mostStates == unlimited ? unlimited : edgesPerStateTried * mostStates;
    Interner<typename Construction::State> states;
    states.intern(Construction::initial());
    ParityGraph parity;
    for (uint32_t state = 0; state < states.size(); ++state) {
        const auto classes = letterClasses(construction.labels(states[state], bdds), edgesLeft, bdds);
        if (!classes || states.size() > mostStates)
            return std::nullopt;
        edgesLeft -= classes->size();
        std::map<std::pair<uint32_t, uint32_t>, Bdd> labels;
        for (const Bdd letters : *classes) {
            auto [target, priority] = construction.next(states[state], [&](const BuchiEdge& edge) {
                return bdds.both(letters, edge.label) != bddFalse;
            });
            Bdd& label = labels[{states.intern(std::move(target)), priority}];
            label = bdds.either(label, letters);
        }
        std::vector<ParityEdge>& edges = parity.emplace_back();
        for (const auto& [end, label] : labels)
            edges.push_back({label, end.first, end.second});
    }
    return parity;
}

std::optional<ParityGraph> determinize(const BuchiGraph& graph, size_t mostStates, Bdds& bdds)
{
    if (strengthOf(graph, bdds.budget()) == Strength::General || isDeterministic(graph, bdds))
        return explore(SafraTrees{graph}, mostStates, bdds);
    return explore(Breakpoints{graph}, mostStates, bdds);
}

/// Gives each edge the least priority that keeps the verdict of every cycle (Carton and Maceiras 1999).
/// Only 0 and 1 are then left if any deterministic Büchi automaton has the language.
void lowerPriorities(ParityGraph& graph, Budget& budget)
{
    struct Edge {
        uint32_t target;
        uint32_t priority;
        ParityEdge* lowered;
    };
    std::vector<std::vector<Edge>> left(graph.size());
    for (size_t state = 0; state < graph.size(); ++state) {
        for (ParityEdge& edge : graph[state])
            left[state].push_back({edge.target, std::exchange(edge.priority, 0), &edge});
    }
    // Each round settles, in each component, the edges of its least priority, and takes them out.
    while (std::ranges::any_of(left, [](const auto& edges) { return !edges.empty(); })) {
        const Components components = findComponents(left, budget);
        std::vector<uint32_t> least(components.members.size(), std::numeric_limits<uint32_t>::max());
        for (uint32_t state = 0; state < left.size(); ++state) {
            std::erase_if(left[state],
                          [&](const Edge& edge) { return !components.together(state, edge.target); });
            for (const Edge& edge : left[state])
                least[components.of[state]] = std::min(least[components.of[state]], edge.priority);
        }
        for (uint32_t state = 0; state < left.size(); ++state) {
            const uint32_t deciding = least[components.of[state]];
            for (const Edge& edge : left[state])
                edge.lowered->priority += (edge.lowered->priority ^ deciding) & 1U;
            std::erase_if(left[state], [&](const Edge& edge) { return edge.priority == deciding; });
        }
    }
}

/// Accepts on priority 0, or guesses a higher even one that recurs, after which no lower one may come.
BuchiGraph guessPriority(const ParityGraph& parity, Budget& budget)
{
    Interner<std::pair<uint32_t, uint32_t>> states;
    states.intern({0, 0});
    BuchiGraph graph;
    for (uint32_t state = 0; state < states.size(); ++state) {
        const auto [source, guess] = states[state];
        std::vector<BuchiEdge>& edges = graph.emplace_back();
        for (const auto& [label, target, priority] : parity[source]) {
            budget.poll();
            if (priority >= guess)
                edges.push_back({label, states.intern({target, guess}), priority == guess});
            if (guess == 0 && priority > 0 && priority % 2 == 0)
                edges.push_back({label, states.intern({target, priority}), false});
        }
    }
    return graph;
}

/// Nothing if no deterministic automaton has the language, or if looking for one passes `mostStates`.
std::optional<BuchiGraph> tryToDeterminize(const BuchiGraph& graph, size_t mostStates, Bdds& bdds)
{
    std::optional<ParityGraph> parity = determinize(graph, mostStates, bdds);
    if (!parity)
        return std::nullopt;
    lowerPriorities(*parity, bdds.budget());
    for (const auto& edges : *parity) {
        if (std::ranges::any_of(edges, [](const ParityEdge& edge) { return edge.priority > 1; }))
            return std::nullopt;
    }
    return guessPriority(*parity, bdds.budget());
}

} // namespace

std::optional<std::vector<Bdd>> letterClasses(std::vector<Bdd> labels, size_t most, Bdds& bdds)
{
    sortUniquely(labels);
    std::vector<Bdd> classes{bddTrue};
    for (const Bdd label : labels) {
        for (size_t index = classes.size(); index-- > 0 && classes.size() <= most;) {
            const Bdd inside = bdds.both(classes[index], label);
            if (inside != bddFalse && inside != classes[index])
                classes.push_back(bdds.without(std::exchange(classes[index], inside), label));
        }
    }
    return classes.size() <= most ? std::optional(std::move(classes)) : std::nullopt;
}

BuchiGraph complement(const BuchiGraph& graph, Bdds& bdds)
{
    ParityGraph parity = determinize(graph, unlimited, bdds).value();
    for (auto& edges : parity) {
        for (ParityEdge& edge : edges)
            ++edge.priority;
    }
    lowerPriorities(parity, bdds.budget());
    return guessPriority(parity, bdds.budget());
}

BuchiGraph simplify(BuchiGraph graph, Bdds& bdds)
{
    constexpr size_t statesAlwaysTried = 256;
    graph = reduce(std::move(graph), bdds);
    if (isDeterministic(graph, bdds))
        return graph;
    auto deterministic = tryToDeterminize(graph, statesAlwaysTried + 4 * graph.size(), bdds);
    if (!deterministic)
        return graph;
    BuchiGraph reduced = reduce(std::move(*deterministic), bdds);
    const Strength strength = strengthOf(reduced, bdds.budget());
    const size_t fairSize = strength == Strength::General ? graph.size() : 2 * graph.size();
    const bool simpler = strength < strengthOf(graph, bdds.budget());
    return simpler || reduced.size() <= fairSize ? std::move(reduced) : std::move(graph);
}

} // namespace nestor
