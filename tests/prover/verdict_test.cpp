// What proveChecks() says of small models, each made for one part of the prover.

#include "core/semantics/lasso.h"
#include "core/semantics/replay.h"
#include "tests/prover/examples.h"
#include "tests/prover/proving.h"
#include "tests/support/files.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

namespace nestor::test {
namespace {

using testing::HasSubstr;

ProofResult ofDesk(const std::string& check)
{
    return proved(modelOf(desk + check), "p", patiently);
}

class TrueOfDesk : public testing::TestWithParam<const char*> {};

TEST_P(TrueOfDesk, IsProvedByInduction)
{
    const ProofResult result = ofDesk(GetParam());
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_EQ(result.method, ProofMethod::Induction);
}

INSTANTIATE_TEST_SUITE_P(
    Proofs, TrueOfDesk,
    testing::Values(
        "invariant p: forall r. Filed(r) -> not Open(r)", "invariant p: not deadlock",
        "invariant p: forall r. Open(r) and not paused -> enabled answer(r, _)",
        "property p: forall r. always (Filed(r) -> always not Open(r))",
        "property p: forall r. always (Filed(r) -> once fires answer(r, _))",
        "property p: forall r. always (Filed(r) -> exists c. once (Done(r, c) and once fires answer(r, c)))",
        "property p: forall r. always (Filed(r) -> exists c. Staff(c) and once fires answer(r, c))",
        "property p: forall r. eventually Open(r)",
        "property p: forall x, r. Filed(r)@x -> exists y. y < x and Open(r)@y",
        "property p: forall r. always (Open(r) -> (Open(r) unless Done(r, _)))",
        "property p under weak resume: always eventually not paused",
        "property p under weak file: forall r. always (Done(r, _) -> eventually Filed(r))",
        "property p under strong answer, weak resume: forall r. always (Open(r) -> eventually Done(r, _))",
        "assume calm: eventually always not paused\n"
        "property p under weak answer: forall r. always (Open(r) -> eventually Done(r, _))",
        "assume prompt: forall r. always (Open(r) -> eventually not Open(r))\n"
        "property p: forall r. always (Open(r) -> eventually Done(r, _))"));

class FalseProperty : public testing::TestWithParam<std::string> {};

TEST_P(FalseProperty, IsRefutedByALasso)
{
    const Model model = modelOf(GetParam());
    const ProofResult result = proved(model, "p", patiently);
    ASSERT_EQ(result.verdict, Verdict::Fail);
    Budget budget;
    EXPECT_EQ(LassoEvaluator(model, result.trace.value(), budget).refutes(model.checks[0]), true);
}

INSTANTIATE_TEST_SUITE_P(Proofs, FalseProperty, testing::ValuesIn(falseProperties()));

TEST(Proofs, ATraceHasTheLeastBoundAndNoIdleStep)
{
    const ProofResult result = ofDesk("invariant p: not exists a, b, c, d, e. distinct(a, b, c, d, e) and "
                                      "Open(a) and Open(b) and Open(c) and Open(d) and Filed(e)");
    ASSERT_EQ(result.verdict, Verdict::Fail);
    EXPECT_EQ(result.trace->steps.size(), 8U);
    const Model model = modelOf(desk);
    Budget budget;
    Trace trace = *result.trace;
    EXPECT_FALSE(replay(model, trace, budget).refusal);
    --*trace.bound;
    EXPECT_EQ(replay(model, trace, budget).refusal.value().kind, Refusal::Kind::Bound);
}

TEST(Proofs, ALassoNamesTheValueThatBreaksTheProperty)
{
    const Model model = modelOf(desk + "property p: forall r. always (Filed(r) -> always Filed(r))");
    const ProofResult result = proved(model, "p");
    ASSERT_EQ(result.choices.size(), 1U);
    Budget budget;
    EXPECT_EQ(LassoEvaluator(model, *result.trace, budget)
                  .holds(model.checks[0].formula->operands[0], 0, result.choices),
              false);
}

TEST(Proofs, AnUnreachableGoalFailsWithLemmas)
{
    const ProofResult result = ofDesk("reachable p: exists r. Filed(r) and Open(r)");
    EXPECT_EQ(result.verdict, Verdict::Fail);
    EXPECT_FALSE(result.trace);
    EXPECT_FALSE(result.lemmas.empty());
}

TEST(Proofs, ASetThatOnlyShrinksIsARank)
{
    const ProofResult result = proved(sharedModel("running.dms"), "p_returns", patiently);
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_EQ(result.method, ProofMethod::Induction);
}

TEST(Proofs, AFalseInvariantIsNoHint)
{
    EXPECT_EQ(ofDesk("invariant hint: not Done(_, _)\ninvariant p: not Filed(_)").verdict, Verdict::Fail);
}

TEST(Proofs, APropertyThatNoRunCanTestIsVacuous)
{
    const ProofResult result =
        ofDesk("assume odd: eventually exists r. Filed(r) and Open(r)\nproperty p: always not paused");
    EXPECT_EQ(result.verdict, Verdict::Vacuous);
    EXPECT_EQ(ofDesk("assume odd: always paused\nproperty p: always true").verdict, Verdict::Vacuous);
}

TEST(Proofs, APassSaysWhetherItRestsOnFairness)
{
    const ProofResult fair = ofDesk("property p under weak resume: always eventually not paused");
    EXPECT_TRUE(fair.restsOnAssumptions);
    EXPECT_TRUE(fair.coverage.value().neededAssumptions);
    EXPECT_FALSE(ofDesk("property p under weak resume: forall r. always (Filed(r) -> once Open(r))")
                     .restsOnAssumptions);
}

TEST(Proofs, ARunThatEndsBreaksNoPropertyButIsReported)
{
    const Model model = modelOf(R"(
        relation Item/1, Old/1, broken
        action make { fresh x  when not broken  add Item(x) }
        action age(x) { when Item(x) and not broken  add Old(x) }
        action crash { when not broken  add broken }
        property p: always not broken)");
    const ProofResult result = proved(model, "p");
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_EQ(result.coverage.value().deadEnd.value().steps.size(), 1U);
}

TEST(Proofs, ADeadEndFarFromTheStartIsReportedToo)
{
    std::string text = "relation Log/1, asked, answered, at0\ninit { at0 }\n"
                       "action log { fresh x  when not asked  add Log(x) }\n"
                       "action see(x) { when Log(x) and not asked }\n"
                       "action ask { when at14 and not asked  add asked }\n"
                       "property p: always (asked -> eventually answered)\n";
    for (int step = 0; step < 14; ++step)
        text += fmt::format(
            "relation at{1}\naction step{0} {{ fresh x  when at{0}  del at{0}  add at{1}, Log(x) }}\n", step,
            step + 1);
    const ProofResult result = proved(modelOf(text), "p", patiently);
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_TRUE(result.coverage.value().deadEnd);
}

TEST(Proofs, ADeadEndThatIsNotRuledOutIsSaidToBePossible)
{
    EXPECT_FALSE(ofDesk("property p: forall r. always (Filed(r) -> once Open(r))").deadEndsUnknown);
    // Twenty values are more than any of the searches for a note takes.
    std::string text =
        "relation Link/2, Last/1, halted\nconst x0\ninit { Last(x0) }\n"
        "action extend(x) { fresh y  when Last(x) and not halted  del Last(x)  add Link(x, y), Last(y) }\n"
        "action look(x) { when Link(x, _) and not halted }\n"
        "query Far0(x) = x = x0\nproperty p: always Last(_)\n";
    for (int step = 1; step <= 20; ++step)
        text += fmt::format("query Far{}(x) = exists y. Link(y, x) and Far{}(y)\n", step, step - 1);
    const ProofResult result =
        proved(modelOf(text + "action halt { when Far20(_) and not halted  add halted }"), "p", patiently);
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_NE(result.deadEndsUnknown, result.coverage.value().deadEnd.has_value());
}

TEST(Proofs, ALoopThatBreaksAfterSomePassesIsNoRun)
{
    const Model reaching = modelOf(R"(
        relation Member/1, Told/1
        action join { fresh m  add Member(m)  for x when Member(x) { add Told(x) } }
        action idle { }
        property p: forall x. always (Told(x) -> Member(x)))");
    EXPECT_EQ(proved(reaching, "p", patiently).verdict, Verdict::Pass);
    const Model filling = modelOf(R"(
        relation Item/1
        action put {
          fresh m
          when not exists a, b, c, d, e. distinct(a, b, c, d, e) and Item(a) and Item(b) and Item(c) and Item(d) and Item(e)
          add Item(m)
        }
        property p: always true)");
    EXPECT_EQ(proved(filling, "p", patiently).verdict, Verdict::Vacuous);
}

TEST(Proofs, ABadPrefixWithNoLoopIsUnknown)
{
    // After the crash the mark moves down a list that may be of any length. No set of facts shrinks.
    const Model model = modelOf(R"(
        relation Link/2, Mark/1, broken
        const start
        init { Mark(start) }
        action extend(x) { fresh y  when Mark(x) and not broken  del Mark(x)  add Link(y, x), Mark(y) }
        action crash { when not broken  add broken }
        action move(x, y) { when broken and Mark(x) and Link(x, y)  del Mark(x)  add Mark(y) }
        action look(x) { when Link(x, _) and not broken }
        property p: always not broken)");
    const ProofResult result = proved(model, "p");
    EXPECT_EQ(result.verdict, Verdict::Unknown);
    EXPECT_EQ(result.obstacle.value().kind, Obstacle::Kind::NoLoop);
    EXPECT_EQ(result.prefix.value().steps.size(), 3U);
}

TEST(Proofs, AQuantifierOverSetsFallsToTheBoundedEngine)
{
    const std::string even =
        "exists E. forall x, y. (first(x) -> x in E) and (succ(x, y) -> (x in E <-> y not in E))";
    const ProofResult open = proved(modelOf(desk + "property p: " + even), "p");
    EXPECT_EQ(open.verdict, Verdict::Unknown);
    EXPECT_EQ(open.obstacle.value().kind, Obstacle::Kind::Unsupported);
    EXPECT_THAT(open.obstacle->detail, HasSubstr("exists E"));
    EXPECT_GE(open.searchedBound.value(), 1);

    const ProofResult finite =
        proved(modelOf("relation on\naction flip { add on }\nproperty p: " + even), "p");
    EXPECT_EQ(finite.verdict, Verdict::Pass);
    EXPECT_EQ(finite.method, ProofMethod::Bounded);
}

TEST(Proofs, WhatIsTrueByParityIsUnknownWithAStuckStep)
{
    const ProofResult result =
        proved(modelOf(readFile(sourcePath("tests/models/others/wallet.dms"))), "odd_was_spent");
    EXPECT_EQ(result.verdict, Verdict::Unknown);
    EXPECT_TRUE(result.stuck);
    EXPECT_FALSE(result.stopReason);
}

TEST(Proofs, WhatHoldsOfFewValuesOnlyIsNotProved)
{
    const Model model = modelOf(R"(
        relation Link/2, Last/1, far
        action start { fresh x  when not Last(_)  add Last(x) }
        action extend(x) { fresh y  when Last(x)  del Last(x)  add Link(x, y), Last(y) }
        action measure {
          when exists a, b, c, d, e, f, g. Link(a, b) and Link(b, c) and Link(c, d) and Link(d, e) and Link(e, f) and Link(f, g)
          add far
        }
        invariant p: not far)");
    EXPECT_EQ(proved(model, "p", patiently).verdict, Verdict::Fail);
}

TEST(Proofs, AFormulaThatDoublesWithEachLevelFallsToTheBoundedEngine)
{
    std::string chain = "paused";
    for (int level = 0; level < 61; ++level)
        chain.insert(0, "(paused <-> ").append(")");
    for (const std::string check :
         {"invariant p: ", "property p: next paused <-> next next paused or always "}) {
        const ProofResult result = proved(modelOf(fmt::format("{}{}{}", desk, check, chain)), "p");
        if (check.starts_with("invariant"))
            EXPECT_EQ(result.obstacle.value().kind, Obstacle::Kind::TooLarge);
        else
            EXPECT_EQ(result.method, ProofMethod::Bounded);
    }
}

TEST(Proofs, TheSameCallGivesTheSameResults)
{
    const Model model = modelOf(readFile(sourcePath("samples/workflows/access_bug.dms")));
    const std::vector<ProofResult> first = proveChecks(model, allChecksOf(model), patiently);
    const std::vector<ProofResult> second = proveChecks(model, allChecksOf(model), patiently);
    for (size_t index = 0; index < first.size(); ++index) {
        EXPECT_EQ(first[index].certificate, second[index].certificate);
        EXPECT_EQ(first[index].trace, second[index].trace);
    }
}

} // namespace
} // namespace nestor::test
