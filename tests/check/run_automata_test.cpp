// Complements and intersections of random automata, which are wilder than any that a formula gives. The
// system has one run, so each automaton stands for a truth value.

#include "core/engine/bounded/property/complement.h"
#include "core/engine/bounded/property/connectives.h"
#include "core/engine/bounded/property/product.h"
#include "core/engine/bounded/property/word_reader.h"
#include "core/engine/bounded/search/search.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

#include <random>

namespace nestor::engine {
namespace {

/// Each round freezes a value, takes three steps, and thaws it.
Model oneRun(bool grows)
{
    return test::modelOf(std::string(R"(
        relation Low/1, High/1, Kept/1, s0, s1, s2, s3, s4, s5
        init { s0 }
        action lay { fresh v  when s0  del s0  add s1, Low(v) }
        action cover { fresh v  when s1  del s1  add s2, High(v) }
        action wait { when s2  del s2  add s3 }
        action linger { when s3  del s3  add s4 }
        action uncover(v) { when s4 and High(v)  del s4, High(v)  add s5 }
        action lift(v) { when s5 and Low(v)  del s5, Low(v)  add s0 )")
                         + (grows ? ", Kept(v) }" : "}"));
}

class RandomAutomata {
public:
    explicit RandomAutomata(const Model& model)
        : m_logic(model, m_budget)
        , m_system(m_logic, 1)
    {
        for (ActionId action = 0; action < std::ssize(model.actions); ++action)
            m_propositions.push_back({.kind = Proposition::Kind::Fires, .action = action});
    }

    /// In a weak one, edges lead to no lower state, and a state's edges all accept or all reject.
    AutomatonPtr make(unsigned seed, bool weak)
    {
        constexpr uint32_t states = 3;
        std::mt19937 random(seed);
        Bdds bdds(m_budget);
        BuchiGraph graph(states);
        for (uint32_t from = 0; from < states; ++from) {
            const bool acceptingState = random() % 2 == 0;
            for (int action = 0; action < std::ssize(m_propositions); ++action) {
                for (uint32_t to = weak ? from : 0; to < states; ++to) {
                    if (random() % 100 < (weak && to == from ? 90U : 50U))
                        graph[from].push_back(
                            {bdds.variable(action), to, weak ? acceptingState : random() % 12 == 0});
                }
            }
        }
        return readWords(workspace, BuchiAutomaton(graph, bdds), m_propositions);
    }

    bool accepts(const AutomatonPtr& automaton)
    {
        Product product(m_system, *automaton, m_propositions.size());
        size_t states = 0;
        const auto obligationsOf = [&](LabelId label) -> const Obligations& {
            return workspace.labels[label].obligations;
        };
        return findLasso(product, obligationsOf, m_budget, states).has_value();
    }

private:
    Budget m_budget;
    Logic m_logic;
    System m_system;
    std::vector<Proposition> m_propositions;

public:
    Workspace workspace{m_system, m_logic};
};

TEST(RunAutomata, ComplementsAndIntersectionsAreNotAndAnd)
{
    for (const bool grows : {false, true}) {
        const Model model = oneRun(grows);
        size_t accepted = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", grows " << grows);
            RandomAutomata automata(model);
            Workspace& workspace = automata.workspace;
            const auto first = [&] { return automata.make(seed, seed % 3 == 0); };
            const auto second = [&] { return automata.make(seed + 1000, seed % 4 == 0); };
            const bool truth = automata.accepts(first());
            accepted += truth ? 1 : 0;
            ASSERT_EQ(automata.accepts(complement(workspace, first(), true)), !truth);
            ASSERT_EQ(automata.accepts(complement(workspace, first(), false)), !truth);
            ASSERT_EQ(automata.accepts(complement(workspace, complement(workspace, first(), false), true)),
                      truth);

            std::vector<AutomatonPtr> both;
            both.push_back(first());
            both.push_back(second());
            ASSERT_EQ(automata.accepts(intersect(workspace, std::move(both))),
                      truth && automata.accepts(second()));
        }
        EXPECT_GT(accepted, 60U);
        EXPECT_LT(accepted, 240U);
    }
}

} // namespace
} // namespace nestor::engine
