#include "core/check/checker.h"
#include "core/formats/results_json.h"
#include "core/report/wording.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace nestor::test {
namespace {

const std::string toggle = "relation on  action up { when not on  add on }  action down { when on  del on }";

bool saysSo(const std::vector<Remark>& remarks)
{
    return std::ranges::any_of(remarks, [](const Remark& remark) {
        return remark.message.english().find("only replayed") != std::string::npos;
    });
}

TEST(OnlyReplayed, IsNotSaidOfALassoThatWasEvaluated)
{
    const Model model = modelOf(toggle + " property p: eventually always on");
    const CheckResult result = runChecks(model, {0}, {})[0];
    EXPECT_EQ(result.verdict, Verdict::Fail);
    EXPECT_FALSE(saysSo(remarksOn(model, result)));
}

TEST(OnlyReplayed, LeavesTheVerdictAndSurvivesAFileOfResults)
{
    // No number of sets that are tried shows that there is none.
    const std::string source = toggle + R"(
        property p: exists S: set. (forall x: pos. exists y: pos. x < y and y in S) and (exists x: pos. forall y: pos. y in S -> y < x))";
    const auto model = std::make_shared<const Model>(modelOf(source));
    const CheckResult result = runChecks(*model, {0}, {})[0];
    EXPECT_EQ(result.verdict, Verdict::Fail);
    EXPECT_TRUE(saysSo(remarksOn(*model, result)));

    const ProofResult proof{.verdict = Verdict::Fail,
                            .method = ProofMethod::Bounded,
                            .trace = result.trace,
                            .onlyReplayed = true};
    EXPECT_TRUE(saysSo(proofRemarks(*model, proof)));

    ModelResults checked{"m.dms", source, model, {result}};
    checked.proofs = {proof};
    Budget budget;
    const Report read = std::get<Report>(readResults(writeResults({{checked}}), budget));
    EXPECT_TRUE(read.models.at(0).results.at(0).onlyReplayed);
    EXPECT_TRUE(read.models.at(0).proofs.at(0).onlyReplayed);
}

} // namespace
} // namespace nestor::test
