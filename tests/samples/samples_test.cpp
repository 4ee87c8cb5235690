// Every model that users are shown, in samples/ or in the manual, comes out as it says.

#include "core/check/checker.h"
#include "core/editing/format.h"
#include "core/typing/load.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <map>
#include <numeric>

namespace nestor::test {
namespace {

/// The contents of the files of a folder that have this extension, by their stems.
std::map<std::string, std::string> filesIn(const char* folder, const char* extension)
{
    std::map<std::string, std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath(folder))) {
        if (entry.path().extension() == extension)
            files[entry.path().stem()] = readFile(entry.path());
    }
    return files;
}

std::vector<std::string> modelsIn(const std::string& markdown)
{
    const std::string opening = "```dms\n";
    std::vector<std::string> models;
    for (size_t at = markdown.find(opening); at != std::string::npos; at = markdown.find(opening, at)) {
        at += opening.size();
        models.push_back(markdown.substr(at, markdown.find("```", at) - at));
    }
    return models;
}

/// Returns the number of checks.
size_t expectVerdictsAsStated(const std::string& text)
{
    const LoadResult loaded = loadModel(text);
    for (const Diagnostic& diagnostic : loaded.diagnostics)
        EXPECT_EQ(diagnostic.severity, Severity::Hint) << diagnostic.message.english();
    if (!loaded.model)
        return 0;
    std::vector<CheckId> checks(loaded.model->checks.size());
    std::iota(checks.begin(), checks.end(), 0);
    for (const CheckResult& result : runChecks(*loaded.model, checks, {})) {
        const Check& check = loaded.model->checks[result.check];
        EXPECT_EQ(result.verdict, check.expectFail ? Verdict::Fail : Verdict::Pass) << check.name;
    }
    return checks.size();
}

TEST(Samples, EachIsFormattedAndHasTheVerdictsThatItStates)
{
    const auto samples = filesIn("samples", ".dms");
    ASSERT_FALSE(samples.empty());
    for (const auto& [name, text] : samples) {
        SCOPED_TRACE(name);
        EXPECT_GT(expectVerdictsAsStated(text), 0);
        EXPECT_EQ(formatModel(text).text.value_or(""), text);
    }
}

// Their verdicts are for every bound, and are tested with the prover.
TEST(Samples, TheWorkflowsAndProtocolsAreFormattedAndDrawNoWarning)
{
    for (const char* folder : {"samples/workflows", "samples/protocols"}) {
        const auto samples = filesIn(folder, ".dms");
        ASSERT_FALSE(samples.empty());
        for (const auto& [name, text] : samples) {
            SCOPED_TRACE(name);
            for (const Diagnostic& diagnostic : loadModel(text).diagnostics)
                EXPECT_EQ(diagnostic.severity, Severity::Hint) << diagnostic.message.english();
            EXPECT_EQ(formatModel(text).text.value_or(""), text);
        }
    }
}

TEST(Samples, TheFixesThatTheCommentsGiveWork)
{
    const auto changed = [](std::string text, std::string_view from, std::string_view to) {
        return text.replace(text.rfind(from), from.size(), to);
    };
    auto samples = filesIn("samples", ".dms");
    const std::string booking = changed(samples["booking_bug"], "// when", "when");
    EXPECT_EQ(expectVerdictsAsStated(changed(booking, "expect fail invariant", "invariant")), 2);
    std::string seats = changed(samples["seats"], "and Hold(_, s)", "and Hold(r, s)");
    seats = changed(seats, "expect fail invariant never", "invariant never");
    EXPECT_EQ(expectVerdictsAsStated(seats.substr(0, seats.find("// The same bug"))), 3);
}

TEST(Manual, EachModelHasTheVerdictsThatItStates)
{
    size_t checks = 0;
    for (const auto& [page, markdown] : filesIn("docs", ".md")) {
        for (const std::string& model : modelsIn(markdown)) {
            SCOPED_TRACE(testing::Message() << page << ":\n" << model);
            checks += expectVerdictsAsStated(model);
        }
    }
    EXPECT_GT(checks, 0);
}

} // namespace
} // namespace nestor::test
