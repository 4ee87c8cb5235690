#include "core/report/wording.h"
#include "tests/support/models.h"

#include <gmock/gmock.h>

namespace nestor::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class ProofWording : public testing::Test {
protected:
    enum : CheckId { Safe, Goal, Live, Flawed };

    [[nodiscard]] CheckResult atBoundFour(Verdict verdict, ProofResult proof) const
    {
        return {.check = proof.check,
                .verdict = verdict,
                .bound = 4,
                .blocked = blocked,
                .unbounded = std::make_shared<const ProofResult>(std::move(proof))};
    }

    static std::string said(const std::vector<Remark>& remarks)
    {
        std::string text;
        for (const Remark& remark : remarks)
            text += remark.message.english() + "\n";
        return text;
    }

    Model model = modelOf(R"(relation p  action go { add p }
        invariant safe: true  reachable goal: p  property live: eventually p  expect fail invariant flawed: not p)");
    Trace deep{.bound = 6};
    BlockedRun blocked{.needs = 5};
};

TEST_F(ProofWording, ACheckLeadsWithTheAnswerWithNoBound)
{
    using enum Verdict;
    const auto text = [&](Verdict bounded, const ProofResult& proof) {
        return headlineText(model, atBoundFour(bounded, proof));
    };
    EXPECT_EQ(text(Pass, {Safe, Pass}), "holds for every bound");
    EXPECT_EQ(text(Pass, {Safe, Unknown}), "holds up to bound 4");
    EXPECT_EQ(text(Pass, {.check = Safe, .verdict = Fail, .trace = deep}),
              "holds up to bound 4, but FAILS at bound 6");
    EXPECT_EQ(text(Pass, {.check = Flawed, .verdict = Fail, .trace = deep}),
              "holds up to bound 4, but FAILS at bound 6, as expected");
    EXPECT_EQ(text(Fail, {Goal, Fail}), "unreachable for every bound");
    EXPECT_EQ(text(Fail, {.check = Goal, .verdict = Pass, .trace = deep}),
              "not found at bound 4, but reached at bound 6");
    EXPECT_EQ(text(Vacuous, {.check = Live, .verdict = Fail, .trace = deep}),
              "vacuous at bound 4, but FAILS at bound 6");
    EXPECT_EQ(text(Pass, {Live, Vacuous}), "vacuous for every bound: no run meets the assumptions");
}

TEST_F(ProofWording, AProofSilencesWhatSpeaksOfTheBound)
{
    CheckResult result = atBoundFour(Verdict::Pass, {Live, Verdict::Pass});
    result.coverage = Coverage{.deadEnd = Trace(), .stopped = blocked, .starved = blocked};
    EXPECT_EQ(said(remarksOn(model, result)),
              "Runs that come to a dead end are left out, since a property speaks of infinite runs.\n");
    EXPECT_THAT(said(remarksOn(model, atBoundFour(Verdict::Pass, {Live, Verdict::Unknown}))),
                HasSubstr("A larger bound may change this"));
}

TEST_F(ProofWording, AStuckStepIsNeverCalledReachable)
{
    for (const CheckId check : {Safe, Goal}) {
        const ProofResult proof{.check = check, .searchedBound = 3, .stuck = StuckStep{Database(model)}};
        EXPECT_EQ(proofStanding(model, proof), Standing::Undecided);
        EXPECT_THAT(said(proofRemarks(model, proof)), HasSubstr("not known to be reachable"));
        EXPECT_THAT(said(proofRemarks(model, proof)), HasSubstr("up to bound 3"));
        const std::string beside = said(remarksOn(model, atBoundFour(Verdict::Pass, proof)));
        EXPECT_THAT(beside, HasSubstr("not known to be reachable"));
        EXPECT_THAT(beside, Not(HasSubstr("up to bound 3")));
    }
}

TEST_F(ProofWording, AnUnknownNamesItsCause)
{
    using enum Obstacle::Kind;
    for (const Obstacle::Kind kind : {Unsupported, JudgeMissing, JudgeFailed})
        EXPECT_THAT(said(proofRemarks(model, {.obstacle = Obstacle{kind, "the detail"}})),
                    HasSubstr("the detail"));
    EXPECT_EQ(proofHeadline(model, {.stopReason = StopReason::TimeLimit}), "unknown: time limit");
    EXPECT_EQ(proofHeadline(model, {Flawed}), "unknown: neither proved nor refuted");
    EXPECT_EQ(proofRemarks(model, {.check = Live, .prefix = deep, .obstacle = Obstacle{NoLoop}}).at(0).run,
              deep);
}

} // namespace
} // namespace nestor::test
