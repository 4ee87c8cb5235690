#include "tests/ide/full_disk.h"
#include "tests/ide/ide_test.h"

namespace nestor::test {
namespace {

using Exporting = IdeTest;

constexpr const char* jobs = R"(type Job  relation Open(job: Job)
action file { fresh j  add Open(j) }
invariant idle: forall j. not Open(j)
)";

TEST_F(Exporting, ResultsAndTracesGoToOtherTools)
{
    startWith(jobs);
    press("F5");
    prompts.files = {path("a.html"), path("a.xml"), path("a.itf.json"), path("a.ocel.json")};
    for (const char* action : {"check.exportHtml", "check.exportJUnit", "run.exportItf", "run.exportOcel"})
        choose(action);
    EXPECT_TRUE(has(read("a.html"), "Broken by j = Job#1."));
    EXPECT_TRUE(has(read("a.xml"), R"(<failure message="fails")"));
    EXPECT_TRUE(has(read("a.itf.json"), R"("Open": {"#set": ["Job#1"]})"));
    EXPECT_TRUE(has(read("a.ocel.json"), R"({"objectId": "Job#1", "qualifier": "j"})"));
}

TEST_F(Exporting, ResultsOfAnOlderTextAreNotReported)
{
    startWith(jobs);
    press("F5");
    replaceInEditor("not Open(j)", "Open(j)");
    prompts.files = {path("a.html")};
    choose("check.exportHtml");
    EXPECT_TRUE(has(textOf("notice"), "Check the model first."));
    EXPECT_EQ(prompts.files.size(), 1U);
}

TEST_F(Exporting, AFullDiskIsToldAndSparesTheOldFile)
{
    startWith(jobs);
    press("F5");
    for (const char* action :
         {"run.save", "run.exportItf", "run.exportOcel", "check.exportHtml", "check.exportJUnit"}) {
        prompts.files = {write("old", "precious")};
        {
            const FullDisk full;
            choose(action);
        }
        EXPECT_TRUE(has(textOf("notice"), "Could not write")) << action;
        EXPECT_EQ(read("old"), "precious");
        click("dismiss");
    }
}

TEST_F(Exporting, AnOpenModelIsNotOverwritten)
{
    startWith(jobs);
    prompts.files = {path("model.dms")};
    choose("run.save");
    EXPECT_TRUE(has(textOf("notice"), "is an open model"));
    EXPECT_EQ(read("model.dms"), jobs);
}

} // namespace
} // namespace nestor::test
