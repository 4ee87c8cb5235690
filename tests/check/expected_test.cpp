#include "tests/check/checking.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <sstream>

namespace nestor::test {
namespace {

struct Row {
    std::string model;
    std::string check;
    int bound = 0;
    std::string verdict;
    std::string exact;
    std::string shortest;
};

std::map<std::string, std::vector<Row>> rowsByModel()
{
    std::istringstream table(readFile(sourcePath("tests/models/expected.tsv")));
    std::string header;
    std::getline(table, header);
    std::map<std::string, std::vector<Row>> rows;
    for (Row row; table >> row.model >> row.check >> row.bound >> row.verdict >> row.exact >> row.shortest;)
        rows[row.model].push_back(row);
    return rows;
}

std::vector<std::string> modelFiles()
{
    std::vector<std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/models"))) {
        if (entry.path().extension() == ".dms")
            files.push_back(entry.path().filename());
    }
    std::ranges::sort(files);
    return files;
}

class Expected : public testing::TestWithParam<std::string> {};

TEST_P(Expected, EveryRowHolds)
{
    const std::map<std::string, Verdict> verdicts{
        {"pass", Verdict::Pass}, {"fail", Verdict::Fail}, {"vacuous", Verdict::Vacuous}};
    const Model model = sharedModel(GetParam());
    const std::vector<Row> rows = rowsByModel()[GetParam()];
    ASSERT_GE(rows.size(), model.checks.size());
    for (const Row& row : rows) {
        SCOPED_TRACE(row.check + " at bound " + std::to_string(row.bound));
        const CheckResult result = checked(model, row.check, row.bound);
        EXPECT_EQ(result.verdict, verdicts.at(row.verdict)) << result.stopDetail;
        EXPECT_EQ(result.exact, row.exact == "true");
        EXPECT_EQ(result.blocked.has_value(), !result.exact);
        if (result.blocked) {
            EXPECT_GT(result.blocked->needs, row.bound);
        }
        if (row.shortest != "-") {
            ASSERT_TRUE(result.trace);
            EXPECT_EQ(result.trace->steps.size(), std::stoul(row.shortest));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Models, Expected, testing::ValuesIn(modelFiles()),
                         [](const auto& info) { return info.param.substr(0, info.param.find('.')); });

} // namespace
} // namespace nestor::test
