// Nothing is proved unless Z3 says so, and no child outlives a call.

#include "core/check/judge.h"
#include "tests/prover/proving.h"

#include <gmock/gmock.h>

#include <sys/wait.h>

#include <filesystem>
#include <fstream>

namespace nestor::test {
namespace {

const char* const lending = R"(
    relation Free/1, Lent/1, Lost/1
    action buy { fresh x  add Free(x) }
    action lend(x) { when Free(x)  del Free(x)  add Lent(x) }
    action lose(x) { when Lent(x)  add Lost(x) }
    invariant sound: forall x. Lost(x) -> not Free(x)
    invariant buggy: not Lost(_))";

class Judge : public testing::Test {
protected:
    void SetUp() override
    {
        std::string pattern = std::filesystem::temp_directory_path() / "nestor-judge-XXXXXX";
        ASSERT_NE(mkdtemp(pattern.data()), nullptr);
        m_folder = pattern;
    }

    void TearDown() override
    {
        std::filesystem::remove_all(m_folder);
        EXPECT_EQ(waitpid(-1, nullptr, WNOHANG), -1) << "a child is left";
    }

    [[nodiscard]] ProofOptions withScript(const std::string& body) const
    {
        ProofOptions options = briefly;
        options.judge = m_folder / "z3";
        options.moreFollows = true;
        std::ofstream(options.judge) << "#!/bin/sh\n" << body << "\n";
        std::filesystem::permissions(options.judge, std::filesystem::perms::owner_all);
        return options;
    }

    /// The obstacle to the true check. The bug must be found all the same.
    [[nodiscard]] Obstacle obstacleWith(const ProofOptions& options) const
    {
        const std::vector<ProofResult> results = proveChecks(m_model, {0, 1}, options);
        EXPECT_EQ(results[0].verdict, Verdict::Unknown);
        EXPECT_TRUE(results[0].lemmas.empty() && results[0].certificate.empty());
        EXPECT_EQ(results[1].verdict, Verdict::Fail);
        return results[0].obstacle.value();
    }

    const Model m_model = modelOf(lending);
    std::filesystem::path m_folder;
};

TEST_F(Judge, ThatIsMissingLeavesATrueCheckUnknown)
{
    ProofOptions options = patiently;
    options.judge = m_folder / "none";
    EXPECT_EQ(obstacleWith(options).kind, Obstacle::Kind::JudgeMissing);
}

TEST_F(Judge, ThatCrashesOrAnswersAmissConfirmsNothing)
{
    for (const char* body :
         {"kill -SEGV $$", "exit 0", "echo sat; echo unsat", "yes unsat", "z3 \"$@\"; exit 1",
          "z3 \"$@\" | sed 's/^sat$/unsat/'", "echo '(error \"no\")'; z3 \"$@\""}) {
        SCOPED_TRACE(body);
        const Obstacle obstacle = obstacleWith(withScript(body));
        EXPECT_EQ(obstacle.kind, Obstacle::Kind::JudgeFailed);
        EXPECT_FALSE(obstacle.detail.empty());
    }
}

TEST_F(Judge, ThatCannotTellConfirmsNothing)
{
    EXPECT_EQ(obstacleWith(withScript("z3 \"$@\" | sed '$s/unsat/unknown/'")).kind,
              Obstacle::Kind::JudgeUndecided);
}

TEST_F(Judge, ThatHangsIsEndedByAStop)
{
    const std::filesystem::path started = m_folder / "started";
    const std::stop_source stop;
    const ProofObserver observer{.progress = [&](CheckId) {
        if (std::filesystem::exists(started))
            stop.request_stop();
    }};
    ProofOptions options = withScript("touch '" + started.string() + "'; exec sleep 1000");
    options.effort = ProofEffort::Full;
    const ProofResult result = proveChecks(m_model, {0}, options, stop.get_token(), observer).at(0);
    EXPECT_EQ(result.verdict, Verdict::Unknown);
    EXPECT_EQ(result.stopReason, StopReason::Cancelled);
}

TEST_F(Judge, SaysHowLargeItsModelIs)
{
    const engine::Certificate certificate{
        {{"",
          "(declare-sort A 0)(declare-sort B 0)",
          {{"", "(assert false)"}, {"", "(assert (exists ((x A) (y A) (z A)) (distinct x y z)))"}}}}};
    engine::Effort effort({}, {});
    const engine::Ruling ruling = engine::judge(certificate, "z3", 100'000 * engine::millisecond, 0, effort);
    EXPECT_EQ(std::get<engine::Objection>(ruling).universe.at("A"), 3U);
}

TEST(ProofLimits, AStopAtAnyPointGivesUnknownOrTheRightVerdict)
{
    const Model model = modelOf(lending);
    size_t stopped = 0;
    for (uint64_t polls = 0; polls < 40'000; polls += 256 + polls / 4) {
        ProofOptions options = patiently;
        options.limits.polls = polls;
        for (const ProofResult& result : proveChecks(model, {0, 1}, options)) {
            EXPECT_EQ(result.verdict, result.stopReason   ? Verdict::Unknown
                                      : result.check == 0 ? Verdict::Pass
                                                          : Verdict::Fail);
            EXPECT_EQ(result.stopReason.value_or(StopReason::Cancelled), StopReason::Cancelled)
                << result.stopDetail;
            stopped += result.stopReason ? 1 : 0;
        }
    }
    EXPECT_GT(stopped, 4U);
}

} // namespace
} // namespace nestor::test
