#include "core/lowering/lower.h"
#include "tests/check/checking.h"
#include "tests/support/files.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace nestor::test {
namespace {

Lowering loweredBy(const Model& model, const std::vector<LoweringPass>& passes = {})
{
    Budget budget;
    Lowering result = lowerModel(model, passes, budget);
    if (!result.model) {
        const Diagnostic& error = result.diagnostics.at(0);
        throw std::runtime_error(error.message.english()
                                 + (error.notes.empty() ? "" : error.notes[0].message.english()));
    }
    return result;
}

void expectPlain(const Model& model)
{
    EXPECT_TRUE(model.constants.empty());
    EXPECT_TRUE(model.constraints.empty());
    for (const Type& type : model.types)
        EXPECT_EQ(type.name, "Value");
    for (const Action& action : model.actions) {
        EXPECT_FALSE(action.bulk);
        for (const NewVariable& created : action.newVariables)
            EXPECT_TRUE(!created.input && created.overlapGroup == 0);
        for (const Effect& effect : action.effects)
            EXPECT_TRUE(effect.variables.empty() && effect.condition->kind == FormulaKind::True);
    }
}

/// Returns how many verdicts could be compared: with no extra bound all must agree, and else the exact ones.
int compareVerdicts(const Model& model, const Lowering& lowering, int bound, uint64_t polls)
{
    const Limits effort{.polls = polls};
    int compared = 0;
    for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
        EXPECT_EQ(lowering.model->checks.at(check).name, model.checks[check].name);
        const CheckResult before = checked(model, check, bound, effort);
        if (before.verdict == Verdict::Unknown || (lowering.extraBound > 0 && !before.exact))
            continue;
        const CheckResult after = checked(*lowering.model, check, bound + lowering.extraBound, effort);
        EXPECT_NE(after.stopReason, StopReason::InternalError) << after.stopDetail << '\n' << lowering.text;
        if (after.verdict == Verdict::Unknown)
            continue;
        EXPECT_EQ(after.verdict, before.verdict) << model.checks[check].name << " in\n" << lowering.text;
        ++compared;
    }
    return compared;
}

/// With properties of all kinds, some of them under fairness or an assumption.
std::string randomProblem(uint64_t seed)
{
    std::string text =
        randomModelText(seed, {.finite = true, .oneRun = seed % 5 == 0, .dense = seed % 2 == 0});
    const Model model = modelOf(text);
    const auto fairness = [&](uint64_t pick) {
        return (pick % 2 == 0 ? "weak " : "strong ") + model.actions[pick / 2 % model.actions.size()].name;
    };
    const auto property = [&](int number, int variables) {
        return randomPropertyText(model, 4 * seed + number,
                                  {.depth = 2, .dataVariables = 1, .positionVariables = variables})
               + "\n";
    };
    text += "property temporal: " + property(0, 0) + "property positions: " + property(1, 2);
    if (seed % 3 == 0)
        text += "property fairly under " + fairness(seed / 3) + ": " + property(2, 0);
    if (seed % 7 == 0)
        text += "fair " + fairness(seed / 7) + "\n";
    if (seed % 11 == 0)
        text += "assume given: " + property(3, 0);
    return text;
}

void compareOnRandomModels(const std::vector<LoweringPass>& passes, uint64_t firstSeed, uint64_t wanted)
{
    uint64_t compared = 0;
    for (uint64_t seed = firstSeed; compared < seedCount(wanted); ++seed) {
        ASSERT_LT(seed - firstSeed, seedCount(10 * wanted)) << "too few verdicts could be compared";
        const std::string text = randomProblem(seed);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const Lowering lowering = loweredBy(model, passes);
        if (passes.empty())
            expectPlain(*lowering.model);
        if (structureOf(*lowering.model) != structureOf(model))
            compared += compareVerdicts(model, lowering, std::max(model.bound, 2), 100'000);
        ASSERT_FALSE(testing::Test::HasFailure());
    }
}

TEST(Lowering, EachPassKeepsTheVerdictsOfRandomModels)
{
    for (const LoweringPassInfo& info : loweringPasses()) {
        // These models have only relations. RandomDataModels.LoweringKeepsTheVerdicts tries that pass.
        if (info.pass == LoweringPass::Data)
            continue;
        SCOPED_TRACE(info.name);
        compareOnRandomModels({info.pass}, 100'000 * static_cast<uint64_t>(info.pass), 120);
    }
}

TEST(Lowering, AllPassesKeepTheVerdictsOfRandomModels)
{
    compareOnRandomModels({}, 1'000'000, 300);
}

TEST(Lowering, EverySampleBecomesPlainAndKeepsItsVerdicts)
{
    int compared = 0;
    for (const std::string& text : assortedModelTexts(0)) {
        SCOPED_TRACE(text);
        const Model model = modelOf(text);
        const Lowering lowering = loweredBy(model);
        expectPlain(*lowering.model);
        compared +=
            compareVerdicts(model, lowering, 2, 300'000) + compareVerdicts(model, lowering, 3, 300'000);
        EXPECT_EQ(loweredBy(*lowering.model).text, lowering.text);
    }
    EXPECT_GT(compared, 80);
}

void expectVerdicts(const std::string& text, const std::vector<Verdict>& verdicts)
{
    const Model model = modelOf(text);
    const Lowering lowering = loweredBy(model);
    ASSERT_EQ(model.checks.size(), verdicts.size());
    for (CheckId check = 0; check < std::ssize(verdicts); ++check) {
        SCOPED_TRACE(model.checks[check].name + " in\n" + lowering.text);
        EXPECT_EQ(checked(model, check, 3).verdict, verdicts[check]);
        EXPECT_EQ(checked(*lowering.model, check, 3 + lowering.extraBound).verdict, verdicts[check]);
    }
}

using enum Verdict;

TEST(Lowering, ALockDoesNotMeetWeakFairness)
{
    expectVerdicts(R"(relation R/1, started, done
        action start { fresh v  when not started  add started, R(v) }
        bulk action spin(u) { when R(u) }
        action finish { when started  add done }
        property unfair: eventually done
        property fairly under weak finish: eventually done
        property one_step: next next (fires spin or fires finish) and forall x, y. succ(x, y) -> started@y)",
                   {Fail, Pass, Pass});
}

TEST(Lowering, FairnessToAnActionIsNotFairnessToEachVariant)
{
    expectVerdicts(R"(relation P/2
        action pair { fresh overlapping a, b  when not P(_, _)  add P(a, b) }
        action part(a, b) { when P(a, b)  del P(a, b) }
        fair strong pair
        property twins: eventually exists a. P(a, a))",
                   {Fail});
}

TEST(Lowering, APropertyThatOnlyItsOwnFairnessMakesVacuousStaysVacuous)
{
    expectVerdicts(R"(relation P/2
        action rest { when not P(_, _) }
        action stop { fresh overlapping a, b  when not P(_, _)  add P(a, b) }
        property stops under weak stop: false
        property rests: always fires rest
        reachable stuck: deadlock)",
                   {Vacuous, Pass, Pass});
}

TEST(Lowering, FoldingKeepsWhatAtAndRunWideQuantifiersMean)
{
    expectVerdicts(R"(const c
        relation R/1, started
        action start { fresh v  when not started  add started, R(v) }
        action rest { when started }
        property run_wide: exists u. u != c and not (u = c and next started)
        property absent: forall x. first(x) -> forall u. (u != c)@x -> false
        property not_a_query: forall x. first(x) -> exists u. (u != c and not (u = c and next started))@x)",
                   {Pass, Pass, Pass});
}

TEST(Lowering, HistoryIsHiddenFromQuantifiers)
{
    expectVerdicts(R"(relation R/1, s1, s2, s3
        action make { fresh v  when not s1  add s1, R(v) }
        action drop(u) { when R(u) and not s2  del R(u)  add s2 }
        action back { input v  when s2 and not s3  add s3, R(v) }
        action rest { when s3 }
        invariant all_in_r: forall u. R(u)
        property never_back: forall u. always (R(u) and next not active(u) -> next always not R(u)))",
                   {Pass, Fail});
}

} // namespace
} // namespace nestor::test
