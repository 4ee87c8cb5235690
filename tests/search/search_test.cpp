// The searches against each other, and against explicit stacks, on seeded random pushdown graphs.

#include "core/engine/bounded/search/search.h"
#include "core/engine/bounded/search/shortcut.h"

#include <gtest/gtest.h>

#include <deque>
#include <map>
#include <random>
#include <set>
#include <utility>

namespace nestor::engine {
namespace {

/// Even states have an empty stack and odd ones do not, and a frame's lowest bit is that of the state below.
class RandomGraph final : public PushdownGraph {
public:
    explicit RandomGraph(uint64_t seed)
        : m_seed(seed)
        , m_size(4 + seed % 97)
    {
    }

    StateTraits traits(StateId state) override
    {
        const uint64_t roll = dice(state, 0)() % 10;
        const StateKind kind = state == 0 || roll < 5       ? StateKind::Position
                               : roll < 7 || state % 2 == 0 ? StateKind::Freeze
                                                            : StateKind::Thaw;
        return {kind, state % 2 == 1, true};
    }
    [[nodiscard]] size_t batchSize() const override { return 3; }
    void expand(std::span<const StateId> states) override
    {
        m_moves.clear();
        for (const StateId state : states)
            m_moves.push_back(movesOf(state));
    }
    [[nodiscard]] std::span<const Move> moves(size_t index) const override { return m_moves[index]; }

    [[nodiscard]] bool hasRoom() const override { return m_line.size() <= m_seed % 5; }
    void offer(std::span<const StateId> states) override
    {
        m_line.emplace_back(states.begin(), states.end());
    }
    std::span<const StateId> collect() override
    {
        m_batch = m_line.front();
        m_line.pop_front();
        expand(m_batch);
        return m_batch;
    }

    void thaw(std::span<const StateId> exits, std::span<const FrameId> frames) override
    {
        m_moves.clear();
        for (size_t index = 0; index < exits.size(); ++index) {
            auto random = dice(exits[index], 2 + frames[index]);
            m_moves.push_back({moveTo(random, frames[index] % 2)});
        }
    }

    std::vector<Move> movesOf(StateId state)
    {
        auto random = dice(state, 1);
        std::vector<Move> moves;
        const StateKind kind = traits(state).kind;
        for (uint64_t count = kind == StateKind::Thaw ? 0 : 1 + random() % 2; count > 0; --count) {
            moves.push_back(moveTo(random, kind == StateKind::Freeze ? 1 : state % 2));
            // As in a system, a freeze leads to a step, so that every cycle takes one.
            while (kind == StateKind::Freeze && traits(moves.back().target).kind != StateKind::Position)
                moves.back().target += 2;
            moves.back().frame = random() % 2 * 2 + state % 2;
        }
        return moves;
    }

    static const Obligations& obligationsOf(LabelId label)
    {
        static const std::vector<Obligations> all{
            {}, {{}, {1}}, {{1}, {1}}, {{2}, {1, 2}}, {{1}, {1, 2}}, {{}, {1, 2}}};
        return all[label];
    }

private:
    [[nodiscard]] std::minstd_rand dice(StateId state, uint64_t purpose) const
    {
        const uint64_t mixed = ((m_seed * 1009 + state) * 31 + purpose) * 0x9e3779b97f4a7c15;
        return std::minstd_rand((mixed ^ mixed >> 29) * 0xd6e8feb86659fd93 >> 34);
    }
    Move moveTo(std::minstd_rand& random, uint32_t parity) const
    {
        return {static_cast<StateId>(random() % m_size * 2 + parity), 0,
                static_cast<LabelId>(m_seed % 2 == 0 ? 0 : 1 + random() % 5), random() % 40 == 0};
    }

    uint64_t m_seed;
    uint64_t m_size;
    std::vector<std::vector<Move>> m_moves;
    std::deque<std::vector<StateId>> m_line;
    std::vector<StateId> m_batch;
};

template <class Search>
std::set<StateId> runToEnd(Search& search)
{
    std::set<StateId> states;
    while (!search.isDone()) {
        for (const StateId state : search.advance())
            EXPECT_TRUE(states.insert(state).second);
    }
    return states;
}

/// The distances below `limit`, by Dijkstra's algorithm on states with whole stacks.
std::map<StateId, size_t> explicitDistances(RandomGraph& graph, size_t limit)
{
    using Configuration = std::pair<StateId, std::vector<FrameId>>;
    std::set<std::pair<size_t, Configuration>> queue{{0, {0, {}}}};
    std::set<Configuration> seen;
    std::map<StateId, size_t> distances;
    while (!queue.empty() && queue.begin()->first < limit) {
        auto [distance, configuration] = queue.extract(queue.begin()).value();
        if (!seen.insert(configuration).second)
            continue;
        auto& [state, stack] = configuration;
        distances.try_emplace(state, distance);
        const StateKind kind = graph.traits(state).kind;
        std::vector<Move> moves = graph.movesOf(state);
        if (kind == StateKind::Thaw) {
            moves = {graph.thaws(state, stack.back())[0]};
            stack.pop_back();
        }
        for (const Move& move : moves) {
            Configuration next{move.target, stack};
            if (kind == StateKind::Freeze)
                next.second.push_back(move.frame);
            queue.emplace(distance + (kind == StateKind::Position ? 1 : 0), std::move(next));
        }
    }
    return distances;
}

TEST(Search, SaturationFindsTheDistancesOfExplicitStacks)
{
    for (uint64_t seed = 0; seed < 300; ++seed) {
        RandomGraph graph(seed / 2);
        Budget budget;
        Saturation search(graph, budget, seed % 2 == 0);
        std::map<StateId, size_t> near;
        for (const StateId state : runToEnd(search)) {
            EXPECT_EQ(search.pathTo(state).size(), search.distance(state));
            if (search.distance(state) < 7)
                near[state] = search.distance(state);
        }
        ASSERT_EQ(near, explicitDistances(graph, 7)) << seed;
    }
}

/// The distances of the given states, by relaxing every rule until nothing changes.
std::map<StateId, size_t> relaxedDistances(RandomGraph& graph, const std::set<StateId>& states)
{
    using Lengths = std::map<StateId, size_t>;
    bool changed = true;
    const auto lower = [&](Lengths& lengths, StateId state, size_t length) {
        const auto [entry, added] = lengths.try_emplace(state, length);
        changed = changed || added || length < entry->second;
        entry->second = std::min(entry->second, length);
    };
    std::map<StateId, std::vector<Move>> moves;
    for (const StateId state : states)
        moves[state] = graph.movesOf(state);
    std::map<StateId, Lengths> toExits;
    Lengths distances{{0, 0}};
    while (std::exchange(changed, false)) {
        for (const auto& [state, distance] : distances) {
            const StateKind kind = graph.traits(state).kind;
            if (kind == StateKind::Thaw)
                lower(toExits[state], state, 0);
            const auto link = [&, from = state, start = distance](StateId to, size_t length) {
                lower(distances, to, start + length);
                for (const auto& [exit, rest] : toExits[to])
                    lower(toExits[from], exit, length + rest);
            };
            for (const Move& move : moves.at(state)) {
                if (kind == StateKind::Position) {
                    link(move.target, 1);
                    continue;
                }
                lower(distances, move.target, distance);
                for (const auto& [exit, length] : Lengths(toExits[move.target])) {
                    link(graph.thaws(exit, move.frame)[0].target, length);
                }
            }
        }
    }
    return distances;
}

TEST(Search, SaturationFindsTheDistancesOfFarStatesToo)
{
    for (uint64_t seed = 0; seed < 1200; ++seed) {
        RandomGraph graph(seed / 2);
        Budget budget;
        Saturation search(graph, budget, seed % 2 == 0);
        const std::set<StateId> states = runToEnd(search);
        std::map<StateId, size_t> distances;
        for (const StateId state : states)
            distances[state] = search.distance(state);
        ASSERT_EQ(distances, relaxedDistances(graph, states)) << seed;
    }
}

TEST(Search, ClosureAgreesWithSaturationOnStatesCyclesAndShortestPaths)
{
    size_t withCycle = 0;
    size_t shortcuts = 0;
    constexpr size_t seeds = 1500;
    for (uint64_t seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(seed);
        RandomGraph graph(seed);
        Budget budget;
        Saturation search(graph, budget, false);
        Closure closure(graph, budget);
        const std::set<StateId> states = runToEnd(search);
        ASSERT_EQ(runToEnd(closure), states);

        const ObligationsOf obligations = RandomGraph::obligationsOf;
        const bool fair = !FairCycles(search.recurringEdges(), search.stateCount(), obligations, budget)
                               .components()
                               .empty();
        const EdgeList edges = closure.recurringEdges();
        ASSERT_EQ(!FairCycles(edges, closure.nodeCount(), obligations, budget).components().empty(), fair);
        withCycle += fair ? 1 : 0;

        const StateId goal = *std::next(states.begin(), static_cast<std::ptrdiff_t>(seed % states.size()));
        if (const auto path =
                shortcut(graph, closure, [&](StateId state) { return state == goal; }, budget)) {
            ASSERT_EQ(path->size(), search.distance(goal));
            ++shortcuts;
        }
    }
    EXPECT_GT(withCycle, seeds / 5);
    EXPECT_LT(withCycle, seeds * 4 / 5);
    EXPECT_GT(shortcuts, seeds / 5);
}

/// A tree in which each state has a hundred children.
class WideTree final : public PushdownGraph {
public:
    StateTraits traits(StateId /*state*/) override { return {}; }
    [[nodiscard]] size_t batchSize() const override { return 1; }
    void expand(std::span<const StateId> states) override
    {
        ++expanded;
        m_moves.clear();
        for (StateId child = 1; child <= 100; ++child)
            m_moves.push_back({states[0] * 100 + child});
    }
    void thaw(std::span<const StateId> /*exits*/, std::span<const FrameId> /*frames*/) override { FAIL(); }
    [[nodiscard]] std::span<const Move> moves(size_t /*index*/) const override { return m_moves; }

    size_t expanded = 0;

private:
    std::vector<Move> m_moves;
};

TEST(Search, AGoalEndsTheSearchBeforeTheRestOfItsDistanceIsMade)
{
    WideTree tree;
    Budget budget;
    size_t states = 0;
    const auto path = findPath(tree, [](StateId state) { return state == 305; }, budget, states);
    EXPECT_EQ(path.value().size(), 2U);
    EXPECT_EQ(states, 306U);
    EXPECT_EQ(tree.expanded, 4U);
}

TEST(ExitSets, EqualSetsAreOneHoweverTheyWereMade)
{
    Budget budget;
    ExitSets sets(budget);
    std::mt19937 random(1);
    std::map<std::set<uint32_t>, ExitSets::Set> known;
    std::vector<std::pair<std::set<uint32_t>, ExitSets::Set>> pool;
    for (const uint32_t number : {0, 1, 7, 31, 32, 33, 64, 1000, 1023, 1024, 70'000})
        pool.push_back({{number}, sets.single(number)});
    for (int round = 0; round < 3000; ++round) {
        auto [numbers, set] = pool[random() % 11];
        const auto& other = pool[random() % pool.size()];
        numbers.insert(other.first.begin(), other.first.end());
        set = sets.unite(set, other.second);
        ASSERT_EQ(known.try_emplace(numbers, set).first->second, set);
        ASSERT_EQ(sets.onlyMember(set).has_value(), numbers.size() == 1);
        if (numbers.size() > 1) {
            const auto [low, high] = sets.halves(set);
            ASSERT_TRUE(low != set && high != set && sets.unite(low, high) == set);
        }
        pool.emplace_back(numbers, set);
    }
    std::set<ExitSets::Set> distinct;
    for (const auto& [numbers, set] : known)
        distinct.insert(set);
    EXPECT_EQ(distinct.size(), known.size());
}

} // namespace
} // namespace nestor::engine
