// A monitor that loses a counterexample would let a false property be proved. The engines seldom show that,
// since they come upon the lasso before they count many rounds. So here each monitor is asked by itself.

#include "core/check/judge.h"
#include "core/engine/prover/groundwork.h"
#include "core/engine/prover/induction.h"
#include "core/engine/prover/smt.h"
#include "tests/check/checking.h"
#include "tests/prover/examples.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

enum class Goal { Reached, Excluded, Open };

Goal goalOf(const Model& model, CheckId check, prover::Rounds rounds)
{
    engine::Effort effort({}, {});
    prover::Groundwork groundwork(model, effort);
    Goal goal = Goal::Open;
    const auto search = [&] {
        prover::Problem problem =
            groundwork.problemOf(engine::questionOf(model, model.checks[check]), rounds);
        prover::Instance instance(problem.system, slotsFor(problem, 5), effort);
        prover::Samples samples(instance);
        prover::Walker walker(samples, 0);
        walker.walk(48);
        prover::Induction induction(problem.system, samples, walker, problem.goal);
        const prover::Induction::End end = induction.run({48, prover::Role::JoinView});
        goal = end == prover::Induction::End::Reached ? Goal::Reached : Goal::Open;
        if (end != prover::Induction::End::Inductive)
            return;
        std::vector<prover::SmtLemma> lemmas{{problem.goal}};
        for (const prover::Lemma& lemma : induction.proof())
            lemmas.push_back({lemma.violation});
        const engine::Ruling ruling = engine::judge({{inductionConditions(problem.system, "", lemmas)}}, "z3",
                                                    200 * engine::millisecond, 0, effort);
        goal = std::holds_alternative<engine::Confirmed>(ruling) ? Goal::Excluded : Goal::Open;
    };
    try {
        effort.within(150 * engine::millisecond, search);
    } catch (const prover::TooLarge&) {
        return Goal::Open;
    }
    return goal;
}

TEST(Monitor, SeesEachFalsePropertyThroughItsRounds)
{
    for (const std::string& text : falseProperties()) {
        SCOPED_TRACE(text);
        const Model model = modelOf(text);
        for (const bool ranked : {false, true})
            EXPECT_EQ(goalOf(model, 0, {3, ranked}), Goal::Reached) << "ranked: " << ranked;
    }
}

TEST(RandomMonitor, LosesNoCounterexampleOfTheBoundedEngine)
{
    size_t reached = 0;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        const std::string text = randomModelWithProperties(seed);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        for (const CheckId check : {0, 1}) {
            if (checked(model, check, model.bound, {.polls = 30'000}).verdict != Verdict::Fail)
                continue;
            const Goal goal = goalOf(model, check, {2, seed % 3 != 0});
            ASSERT_NE(goal, Goal::Excluded) << model.checks[check].name;
            reached += goal == Goal::Reached ? 1 : 0;
        }
    }
    EXPECT_GT(reached, seedCount(120));
}

} // namespace
} // namespace nestor::test
