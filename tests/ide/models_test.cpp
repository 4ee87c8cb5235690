#include "app/ide/checks/check_results.h"
#include "app/ide/stepping/explanation.h"
#include "app/ide/stepping/next_steps.h"
#include "core/typing/load.h"
#include "tests/ide/ide_test.h"
#include "tests/support/files.h"

namespace nestor::test {
namespace {

/// The truth that a row of an explanation starts with.
std::string truthOf(const Row& row)
{
    return row.cells.front().front().text.trimmed().toStdString();
}

void expectExplained(const RunData& run, Budget& budget)
{
    const CheckKind kind = run.model().checks[*run.check].kind;
    const size_t decisive = kind == CheckKind::Property ? 0 : run.length();
    const std::string truth = truthOf(explainCheck(run, *run.check, decisive, budget).rows.back());
    if (truth != "?") { // A quantifier over sets may be beyond the evaluator.
        EXPECT_EQ(truth, kind == CheckKind::Reachable ? "true" : "false");
    }
    // A sentence, the check's comment and offers if there are any, the step, and the tree.
    const std::vector<Row> rows = explainCheck(run, *run.check, run.length() / 2, budget).rows;
    ASSERT_GE(rows.size(), 3U);
    EXPECT_EQ(rows[rows.size() - 2].mark, Row::Mark::Divider);
}

void expectAllStepsOffered(const RunData& run, Budget& budget)
{
    std::vector<Step> offered;
    for (const auto& target : listNextSteps(run, run.length(), budget).targets) {
        if (target.step)
            offered.push_back(*target.step);
    }
    EXPECT_TRUE(std::ranges::equal(
        offered, enabledSteps(run.model(), run.replay.databases.back(), run.trace.bound, budget), {}, {},
        &Transition::step));
}

TEST(Models, EveryRunOfACheckIsExplainedAndCanBeContinued)
{
    int explained = 0;
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/models"))) {
        if (file.path().extension() != ".dms" || file.path().stem() == "deep") // That one takes seconds.
            continue;
        const std::string text = readFile(file.path());
        const auto snapshot = std::make_shared<const Snapshot>(text, loadModel(text).model);
        for (CheckId id = 0; id < std::ssize(snapshot->model->checks); ++id) {
            SCOPED_TRACE(file.path().string() + ": " + snapshot->model->checks[id].name);
            const CheckRecord record{snapshot, runChecks(*snapshot->model, {id}, {.bound = 2}).front()};
            if (!record.run())
                continue;
            Budget budget;
            const RunData run(*record.run(), budget);
            expectAllStepsOffered(run, budget);
            if (record.result.trace) {
                expectExplained(run, budget);
                ++explained;
            }
        }
    }
    EXPECT_GT(explained, 20);
}

} // namespace
} // namespace nestor::test
