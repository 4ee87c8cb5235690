// tests/formats has a folder for each release, with files as that release wrote them. They are never edited.

#include "tests/cli/command_line.h"

namespace nestor::test {
namespace {

using StoredFiles = CommandLine;

TEST_F(StoredFiles, OfTheFirstReleaseStillOpen)
{
    const auto stored = [](const char* name) { return (sourcePath("tests/formats/0.1") / name).string(); };
    const std::string model = stored("orders.dms");
    EXPECT_EQ(run({"check", model}), 0) << err;
    for (const char* trace : {"witness.json", "lasso.json"})
        EXPECT_EQ(run({"replay", model, stored(trace)}), 0) << err;
    for (const char* word : {"lasso.word", "lasso.word.json"}) {
        EXPECT_EQ(run({"decode", model, stored(word)}), 0) << err;
        EXPECT_TRUE(has(out, R"("action": "pay")"));
    }
    for (const char* results : {"results.json", "batch"}) {
        EXPECT_EQ(run({"report", stored(results)}), 0) << err;
        EXPECT_TRUE(has(out, "two_paid") && has(out, "orders_end")) << out;
    }
    EXPECT_EQ(run({"nwsat", stored("formula.nw"), "--finite"}), 0) << err;
    ASSERT_EQ(run({"import", stored("machine.cm")}), 0) << err;
    EXPECT_EQ(run({"check", file("machine.dms", out)}), 0) << err;
}

} // namespace
} // namespace nestor::test
