#include "core/engine/bounded/search/fair_cycles.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

namespace nestor::engine {
namespace {

constexpr StateId stateCount = 3;
constexpr size_t edgeCount = 7;

/// By the definition: the edges whose bits are set form a cycle that accepts and starves no pair.
bool isFairCycle(const EdgeList& edges, const std::vector<Obligations>& labels, unsigned chosen)
{
    std::vector<Edge> taken;
    for (size_t index = 0; index < edgeCount; ++index) {
        if ((chosen >> index & 1U) != 0)
            taken.push_back(edges[index]);
    }
    std::array<unsigned, stateCount> reached{};
    unsigned touched = 0;
    for (StateId round = 0; round < stateCount; ++round) {
        for (const Edge& edge : taken) {
            reached[edge.from] |= 1U << edge.to | reached[edge.to];
            touched |= 1U << edge.from | 1U << edge.to;
        }
    }
    const auto isConnected = [&](const Edge& edge) {
        return reached[edge.from] == touched && reached[edge.to] == touched;
    };
    const auto isServed = [&](uint64_t pair) {
        return std::ranges::any_of(taken, [&](const Edge& edge) {
            return std::ranges::count(labels[edge.label].unserved, pair) == 0;
        });
    };
    const auto isHeard = [&](const Edge& edge) {
        return std::ranges::all_of(labels[edge.label].requested, isServed);
    };
    return std::ranges::all_of(taken, isConnected) && std::ranges::all_of(taken, isHeard)
           && std::ranges::any_of(taken, [](const Edge& edge) { return edge.link.accepting != 0; });
}

TEST(FairCycles, HoldJustTheEdgesOfCyclesThatAreFairByTheDefinition)
{
    size_t withCycle = 0;
    for (unsigned seed = 0; seed < 400; ++seed) {
        std::mt19937 random(seed);
        const auto below = [&](uint32_t limit) { return static_cast<uint32_t>(random() % limit); };
        EdgeList edges;
        std::vector<Obligations> labels(edgeCount);
        for (LabelId label = 0; label < edgeCount; ++label) {
            edges.append({below(stateCount), below(stateCount), label, {.accepting = below(3) == 0}});
            for (uint64_t pair = 0; pair < 3; ++pair) {
                const uint32_t roll = below(8);
                if (roll > 0)
                    labels[label].unserved.push_back(pair);
                if (roll > 5)
                    labels[label].requested.push_back(pair);
            }
        }
        unsigned expected = 0;
        for (unsigned chosen = 1; chosen < 1U << edgeCount; ++chosen)
            expected |= isFairCycle(edges, labels, chosen) ? chosen : 0;

        Budget budget;
        const ObligationsOf obligations = [&](LabelId label) -> const Obligations& { return labels[label]; };
        unsigned found = 0;
        for (const Edges& component : FairCycles(edges, stateCount, obligations, budget).components()) {
            for (const EdgeId edge : component)
                found |= 1U << edge;
        }
        ASSERT_EQ(found, expected) << seed;
        withCycle += found != 0 ? 1 : 0;
    }
    EXPECT_GT(withCycle, 100U);
    EXPECT_LT(withCycle, 300U);
}

} // namespace
} // namespace nestor::engine
