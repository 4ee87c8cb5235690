#include "core/automata/safra.h"
#include "tests/automata/lasso_words.h"

#include <gtest/gtest.h>

#include <map>

namespace nestor::test {
namespace {

using Successors = std::vector<std::pair<uint32_t, bool>>;

/// Runs the trees until one recurs at the same letter, and judges the priorities in between.
bool treesAccept(const BuchiGraph& graph, const BddTable& labels, const LassoWord& word)
{
    constexpr uint32_t spread = 100'000'007; // State numbers need not be small.
    std::map<std::pair<SafraTree, size_t>, size_t> seenAt;
    std::vector<uint32_t> priorities;
    SafraTree tree({0});
    size_t position = 0;
    while (seenAt.try_emplace({tree, position}, priorities.size()).second) {
        const SafraStep next = step(tree, [&](uint32_t state) {
            Successors successors;
            for (const BuchiEdge& edge : graph[state / spread]) {
                if (labels.evaluate(edge.label, [&](int) { return word.letters[position] != 0; }))
                    successors.emplace_back(edge.target * spread, edge.accepting);
            }
            return successors;
        });
        priorities.push_back(next.priority());
        tree = next.tree;
        position = word.after(position);
    }
    return *std::min_element(priorities.begin() + seenAt[{tree, position}], priorities.end()) % 2 == 0;
}

TEST(Safra, AcceptsWhatTheAutomatonDoes)
{
    Budget budget;
    Bdds bdds(budget);
    const std::vector labels{bddTrue, bdds.variable(0), bdds.negation(bdds.variable(0))};
    int accepted = 0;
    for (unsigned seed = 0; seed < 3000; ++seed) {
        std::mt19937 random(seed);
        BuchiGraph graph(2 + random() % 6);
        for (size_t count = 0; count < 5 * graph.size() / 2; ++count) {
            const BuchiEdge edge{labels[random() % 3], static_cast<uint32_t>(random() % graph.size()),
                                 random() % 4 == 0};
            graph[random() % graph.size()].push_back(edge);
        }
        const LassoWord word = randomLassoWord(random, 1);
        const bool expected = accepts(BuchiAutomaton(graph, bdds), word);
        ASSERT_EQ(treesAccept(graph, bdds.table(), word), expected) << "seed " << seed;
        accepted += expected ? 1 : 0;
    }
    EXPECT_NEAR(accepted, 1500, 750);
}

TEST(Safra, TreesIgnoreTheOrderOfStates)
{
    const auto forwards = [](uint32_t state) { return Successors{{state, false}, {9, true}, {9, false}}; };
    const auto backwards = [](uint32_t state) { return Successors{{9, true}, {state, false}}; };
    EXPECT_EQ(step(SafraTree({1, 2, 2}), forwards).tree, step(SafraTree({2, 1}), backwards).tree);
}

TEST(Safra, TheRootGoesWithTheLastRun)
{
    const SafraStep next = step(SafraTree({1}), [](uint32_t) { return Successors{}; });
    EXPECT_TRUE(next.tree.isEmpty());
    EXPECT_EQ(next.removed, 0U);
    EXPECT_FALSE(next.green);
}

} // namespace
} // namespace nestor::test
