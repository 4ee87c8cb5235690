// The automata against the direct evaluator of formulas on a lasso, on seeded random models and properties.

#include "core/check/loop.h"
#include "core/semantics/lasso.h"
#include "tests/check/checking.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <random>

namespace nestor::test {
namespace {

/// A few random formulas have automata too large for a test. Each test asserts that most were decided.
const Limits effort{.polls = 300'000};

/// Unset if the search was cut short.
std::optional<CheckResult> decided(const Model& model, CheckId check, int bound)
{
    CheckResult result = checked(model, check, bound, effort);
    if (result.verdict != Verdict::Unknown)
        return result;
    EXPECT_EQ(result.stopReason, StopReason::Cancelled) << result.stopDetail;
    return std::nullopt;
}

/// A random walk whose last steps can be repeated forever. Unset if they cannot.
std::optional<Trace> randomLasso(const Model& model, int bound, std::mt19937_64& random)
{
    Budget budget;
    Trace lasso{bound};
    Database database(model);
    for (const size_t length = 1 + random() % 10; lasso.steps.size() < length;) {
        const std::vector<Transition> steps = enabledSteps(model, database, bound, budget);
        if (steps.empty())
            return std::nullopt;
        const Transition& step = steps[random() % steps.size()];
        lasso.steps.push_back(step.step);
        database = step.target;
    }
    for (size_t loop = 0; loop < lasso.steps.size(); ++loop) {
        lasso.loop = loop;
        if (closeLoop(model, lasso, budget).closed)
            return lasso;
    }
    return std::nullopt;
}

std::string randomFairness(const Model& model, std::mt19937_64& random)
{
    std::string text;
    for (const Action& action : model.actions) {
        if (random() % 2 == 0)
            text += (random() % 2 == 0 ? "fair weak " : "fair strong ") + action.name + "\n";
    }
    return text;
}

TEST(RandomProperty, OnOneRunExactlyTheTrueOfAFormulaAndItsNegationPasses)
{
    size_t judged = 0;
    for (uint64_t seed = 0; seed < seedCount(400); ++seed) {
        std::string text = randomModelText(seed, {.finite = seed % 2 == 0, .oneRun = true, .checks = 0});
        const std::string formula = randomPropertyText(modelOf(text), seed);
        text += fmt::format("property positive: {0}\nproperty negative: not {0}\n", formula);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const auto positive = decided(model, 0, model.bound);
        const auto negative = decided(model, 1, model.bound);
        if (!positive || !negative)
            continue;
        const bool passes = positive->verdict == Verdict::Pass;
        ASSERT_EQ((passes ? negative : positive)->verdict, Verdict::Fail);
        ASSERT_EQ((passes ? positive : negative)->verdict, Verdict::Pass);

        Budget budget;
        LassoEvaluator evaluator(model, (passes ? negative : positive)->trace.value(), budget);
        if (const std::optional<bool> truth = evaluator.holds(model.checks[0].formula)) {
            ASSERT_EQ(passes, *truth);
            ++judged;
        }
    }
    EXPECT_GT(judged, seedCount(360));
}

TEST(RandomProperty, CounterexamplesRefuteAndPassesSurviveRandomRuns)
{
    size_t refuted = 0;
    size_t survived = 0;
    for (uint64_t seed = 0; seed < seedCount(300); ++seed) {
        std::mt19937_64 random(seed);
        std::string text = randomModelText(seed, {.finite = seed % 3 != 0, .checks = 0});
        const Model bare = modelOf(text);
        text += "property p: " + randomPropertyText(bare, seed, {.depth = 2}) + "\n";
        if (seed % 2 == 0)
            text += randomFairness(bare, random);
        if (seed % 5 == 0)
            text += "assume a: " + randomPropertyText(bare, ~seed, {.depth = 2, .dataVariables = 1}) + "\n";
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const auto result = decided(model, 0, model.bound);
        if (!result)
            continue;

        Budget budget;
        if (result->verdict == Verdict::Fail) {
            const std::optional<bool> refutes =
                LassoEvaluator(model, result->trace.value(), budget).refutes(model.checks[0]);
            ASSERT_NE(refutes, false);
            refuted += refutes ? 1 : 0;
            continue;
        }
        for (int attempt = 0; attempt < 10; ++attempt) {
            const std::optional<Trace> lasso = randomLasso(model, model.bound, random);
            if (!lasso)
                continue;
            LassoEvaluator evaluator(model, *lasso, budget, 100'000);
            const std::optional<bool> counts = result->verdict == Verdict::Vacuous
                                                   ? evaluator.meetsAssumptions(model.checks[0])
                                                   : evaluator.refutes(model.checks[0]);
            ASSERT_NE(counts, true);
            survived += counts ? 1 : 0;
        }
    }
    EXPECT_GT(refuted, seedCount(60));
    EXPECT_GT(survived, seedCount(300));
}

/// The built-in construction shares nothing with the complements that the written-out formula takes.
TEST(RandomProperty, FairnessAgreesWithItsFormula)
{
    size_t compared = 0;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        const std::string system = randomModelText(seed, {.finite = seed % 2 == 0, .checks = 0});
        const Model bare = modelOf(system);
        const Action& action = bare.actions[seed % bare.actions.size()];
        std::string variables;
        for (size_t index = 0; index < action.parameters.size(); ++index)
            variables += (index == 0 ? "fv" : ", fv") + std::to_string(index);
        const std::string instance = action.name + (variables.empty() ? "" : "(" + variables + ")");
        const bool strong = seed % 4 < 2;
        const std::string formula =
            randomPropertyText(bare, seed, {.depth = 2, .dataVariables = 1, .positionVariables = 0});
        const std::string text =
            fmt::format("{0}property built_in under {1} {2}: {3}\n"
                        "property written: ({4}({5} enabled {6}) -> always eventually fires {6}) -> {3}\n",
                        system, strong ? "strong" : "weak", action.name, formula,
                        variables.empty() ? "" : "forall " + variables + ". ",
                        strong ? "always eventually" : "eventually always", instance);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const auto builtIn = decided(model, 0, model.bound);
        const auto written = decided(model, 1, model.bound);
        if (builtIn && written) {
            ASSERT_EQ(builtIn->verdict == Verdict::Fail, written->verdict == Verdict::Fail);
            ++compared;
        }
    }
    EXPECT_GT(compared, seedCount(150));
}

TEST(RandomProperty, AgreesWithItsExpansionIntoPositions)
{
    size_t compared = 0;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        std::string text = randomModelText(seed, {.finite = true, .oneRun = seed % 2 == 0, .checks = 0});
        text += "property temporal: " + randomPropertyText(modelOf(text), seed, {.depth = 2}) + "\n";
        const Model temporal = modelOf(text);
        text += "property expanded: " + expandedIntoPositions(temporal, *temporal.checks[0].formula) + "\n";
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const auto first = decided(model, 0, model.bound);
        const auto second = decided(model, 1, model.bound);
        if (first && second) {
            ASSERT_EQ(first->verdict, second->verdict);
            ++compared;
        }
    }
    EXPECT_GT(compared, seedCount(170));
}

TEST(RandomProperty, AFailurePersistsAtTheNextBoundAndAnExactVerdictStays)
{
    size_t compared = 0;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        std::string text = randomModelText(seed, {.finite = seed % 2 == 0, .checks = 0});
        text += "property p: " + randomPropertyText(modelOf(text), seed, {.depth = 2}) + "\n";
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const int bound = 1 + static_cast<int>(seed / 2 % 2);
        const auto lower = decided(model, 0, bound);
        const auto higher = lower && lower->exact ? decided(model, 0, bound + 1) : std::nullopt;
        if (higher) {
            ASSERT_EQ(higher->verdict, lower->verdict);
            ++compared;
        }
    }
    EXPECT_GT(compared, seedCount(80));
}

} // namespace
} // namespace nestor::test
