#include "core/check/activity.h"
#include "core/check/explore.h"
#include "tests/check/checking.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

namespace nestor::test {
namespace {

std::vector<CheckId> allChecks(const Model& model)
{
    std::vector<CheckId> checks(model.checks.size());
    std::iota(checks.begin(), checks.end(), 0);
    return checks;
}

/// Two-phase commit, as in tests/bench/twophase.py.
Model twoPhaseCommit(int managers)
{
    std::string names = "m0";
    std::string working = "Working(m0)";
    for (int index = 1; index < managers; ++index) {
        names += ", m" + std::to_string(index);
        working += ", Working(m" + std::to_string(index) + ")";
    }
    return modelOf("enum Manager { " + names + " } init { " + working + R"( }
        relation Working(m: Manager), Prepared(m: Manager), Committed(m: Manager), Aborted(m: Manager)
        relation Sent(m: Manager), Seen(m: Manager), commit, abort
        action decideCommit { when not commit and not abort and forall m. Seen(m)  add commit }
        action decideAbort { when not commit and not abort  add abort }
        action receive(m) { when not commit and not abort and Sent(m)  add Seen(m) }
        action prepare(m) { when Working(m)  del Working(m)  add Prepared(m), Sent(m) }
        action refuse(m) { when Working(m)  del Working(m)  add Aborted(m) }
        action doCommit(m) { when commit  del Working(m), Prepared(m), Aborted(m)  add Committed(m) }
        action doAbort(m) { when abort  del Working(m), Prepared(m), Committed(m)  add Aborted(m) }
        invariant consistent: not (Committed(_) and Aborted(_))
        reachable all_committed: forall m. Committed(m))");
}

TEST(Limits, AStopAtAnyPointGivesUnknownOrTheRightResult)
{
    size_t keptVerdicts = 0;
    for (const char* file :
         {"effects.dms", "extensions.dms", "preemption.dms", "students.dms", "dead_end.dms"}) {
        const Model model = sharedModel(file);
        for (const CheckId check : allChecks(model)) {
            SCOPED_TRACE(model.checks[check].name);
            const CheckResult whole = checked(model, check, 2);
            CheckResult cut;
            uint64_t polls = 0;
            for (; (cut = checked(model, check, 2, {.polls = polls})).verdict == Verdict::Unknown;
                 polls += 1 + polls / 8) {
                ASSERT_EQ(cut.stopReason, StopReason::Cancelled) << cut.stopDetail;
                ASSERT_FALSE(cut.exact || cut.trace || cut.blocked || cut.coverage);
            }
            EXPECT_GT(polls, 10U);
            for (; cut.stopReason; cut = checked(model, check, 2, {.polls = polls += 1 + polls / 8})) {
                ++keptVerdicts;
                ASSERT_TRUE(cut.onlyNotesCutShort);
                ASSERT_EQ(cut.verdict, whole.verdict);
                ASSERT_FALSE(cut.exact || cut.trace || cut.blocked);
            }
            EXPECT_FALSE(cut.onlyNotesCutShort);
            EXPECT_EQ(cut.verdict, whole.verdict);
            EXPECT_EQ(cut.exact, whole.exact);
            EXPECT_EQ(cut.trace, whole.trace);
        }
    }
    EXPECT_GT(keptVerdicts, 0U);
}

TEST(Limits, AStopAtAnyPointLeavesCountsAndActivityIncompleteButTrue)
{
    const Model model = sharedModel("booking.dms");
    const Activity whole = findActivity(model, 2);
    const size_t all = explore(model, {.depth = 6}).configurations;
    size_t stops = 0;
    for (uint64_t polls = 0;; polls += 1 + polls / 4, ++stops) {
        const Exploration explored = explore(model, {.depth = 6, .limits = {.polls = polls}});
        ASSERT_TRUE(explored.stopReason ? explored.configurations <= all : explored.configurations == all);
        ASSERT_FALSE(explored.complete);
        const Activity cut = findActivity(model, 2, {.polls = polls});
        ASSERT_TRUE(std::ranges::includes(whole.stateChanges, cut.stateChanges));
        if (cut.stopReason)
            continue;
        EXPECT_EQ(cut.stateChanges, whole.stateChanges);
        break;
    }
    EXPECT_GT(stops, 20U);
}

TEST(Limits, AStopKeepsTheResultsThatWereFinished)
{
    const Model model = sharedModel("booking.dms");
    const std::stop_source source;
    size_t reported = 0;
    const CheckObserver observer{.finished = [&](const CheckResult&) {
        if (++reported == 2)
            source.request_stop();
    }};
    const auto results =
        runChecks(model, allChecks(model), {.bound = 3, .threads = 1}, source.get_token(), observer);
    EXPECT_EQ(reported, model.checks.size());
    for (size_t index = 0; index < results.size(); ++index) {
        EXPECT_EQ(results[index].verdict, index < 2 ? Verdict::Pass : Verdict::Unknown);
        EXPECT_EQ(results[index].stopReason.has_value(), index >= 2);
    }
}

TEST(Limits, TimeAndMemoryLimitsAreNamed)
{
    const Model model = sharedModel("booking.dms");
    for (const CheckResult& result : runChecks(model, allChecks(model), {.limits = {.seconds = 0}}))
        EXPECT_EQ(result.stopReason, StopReason::TimeLimit);
    const CheckResult result = checked(model, 0, 30, {.memoryBytes = 8 << 20});
    EXPECT_EQ(result.verdict, Verdict::Unknown);
    EXPECT_EQ(result.stopReason, StopReason::MemoryLimit);
    const Exploration explored = explore(model, {.limits = {.memoryBytes = 8 << 20}});
    EXPECT_FALSE(explored.complete);
    EXPECT_EQ(explored.stopReason, StopReason::MemoryLimit);
    EXPECT_EQ(findActivity(model, 4, {.polls = 100}).stopReason, StopReason::Cancelled);
}

TEST(AutoBound, RisesUntilThereIsATraceOrTheVerdictIsExact)
{
    const auto automatic = [](const char* file, const char* name, const Limits& limits = {}) {
        const Model model = sharedModel(file);
        return runChecks(model, {findByName(model.checks, name).value()},
                         {.autoBound = true, .maxAutoBound = 4, .limits = limits})[0];
    };
    const CheckResult halts = automatic("minsky.dms", "halts");
    EXPECT_EQ(std::tuple(halts.verdict, halts.bound, halts.exact), std::tuple(Verdict::Pass, 3, true));
    const CheckResult chain = automatic("preemption.dms", "chain");
    EXPECT_EQ(std::tuple(chain.verdict, chain.bound, chain.exact), std::tuple(Verdict::Pass, 2, true));
    const CheckResult never = automatic("parity.dms", "even_when_empty");
    EXPECT_EQ(std::tuple(never.verdict, never.bound, never.exact), std::tuple(Verdict::Pass, 4, false));
    EXPECT_FALSE(never.stopReason);

    const CheckResult cut = automatic("booking.dms", "accepted_closes_offer", {.polls = 15'000});
    EXPECT_EQ(cut.verdict, Verdict::Pass);
    EXPECT_LT(cut.bound, 4);
    EXPECT_EQ(cut.blocked.value().trace.bound, cut.bound);
    EXPECT_EQ(cut.stopReason, StopReason::Cancelled);
}

TEST(Threads, CountTheSameDatabases)
{
    for (const unsigned threads : {1U, 2U, 5U}) {
        EXPECT_EQ(explore(twoPhaseCommit(3), {.threads = threads}).configurations, 288U);
        const Exploration explored = explore(twoPhaseCommit(6), {.threads = threads});
        EXPECT_EQ(explored.configurations, 50'816U);
        EXPECT_TRUE(explored.complete);
    }
    const Model booking = sharedModel("booking.dms");
    EXPECT_EQ(explore(booking, {.depth = 11, .threads = 4}).configurations,
              explore(booking, {.depth = 11, .threads = 1}).configurations);
}

TEST(Threads, CountTheSameWhenHeadsWidenWithinABatch)
{
    // Most facts are first needed deep in the search, where the threads share hundreds of heads.
    std::string text = R"(
        relation Seed/1
        action sow { fresh v  when p0 and p1 and p2 and p3 and p4 and not Seed(_)  add Seed(v) })";
    for (int bit = 0; bit < 12; ++bit)
        text += fmt::format("\nrelation p{0}  action set{0} {{ add p{0} }}", bit);
    std::string facts = "Seed(x)";
    for (int index = 0; index < 200; ++index) {
        text += fmt::format("\nrelation R{}/1", index);
        facts += fmt::format(", R{}(x)", index);
    }
    const Model model = modelOf(text + fmt::format("\naction grow(x) {{ when Seed(x)  add {} }}", facts));
    for (const unsigned threads : {1U, 4U})
        EXPECT_EQ(explore(model, {.threads = threads}).configurations, 4096U + 2 * 128) << threads;
}

TEST(Threads, GiveTheSameResultsWithinACheckAndAcrossChecks)
{
    for (const Model& model : {twoPhaseCommit(6), sharedModel("booking.dms")}) {
        const auto alone = runChecks(model, allChecks(model), {.bound = 5, .threads = 1});
        const auto together = runChecks(model, allChecks(model), {.bound = 5, .threads = 8});
        for (const CheckId check : allChecks(model)) {
            EXPECT_NE(alone[check].verdict, Verdict::Unknown);
            EXPECT_EQ(together[check].verdict, alone[check].verdict);
            EXPECT_EQ(together[check].states, alone[check].states);
            EXPECT_EQ(together[check].trace, alone[check].trace);
        }
    }
}

TEST(Threads, GiveTheSameResultsWhileTheTablesGrowUnderThem)
{
    // One check at a time, so that all the other threads help it.
    const Model model = sharedModel("booking.dms");
    for (const CheckId check : {0, 1, 2}) {
        const CheckResult alone = runChecks(model, {check}, {.bound = 5, .threads = 1}).at(0);
        const CheckResult helped = runChecks(model, {check}, {.bound = 5, .threads = 3}).at(0);
        EXPECT_EQ(helped.verdict, Verdict::Pass);
        EXPECT_EQ(helped.states, alone.states);
        EXPECT_EQ(helped.trace, alone.trace);
    }
}

} // namespace
} // namespace nestor::test
