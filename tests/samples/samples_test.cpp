// Every model that users are shown, in samples/ or in the manual, comes out as it says.

#include "core/check/checker.h"
#include "core/check/prover.h"
#include "core/editing/format.h"
#include "core/typing/load.h"
#include "tests/support/files.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

#include <array>
#include <map>
#include <numeric>
#include <set>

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

/// By the answers with no bound.
std::vector<std::string> unmetChecks(const std::string& text)
{
    const Model model = modelOf(text);
    std::vector<CheckId> checks(model.checks.size());
    std::iota(checks.begin(), checks.end(), 0);
    std::vector<std::string> unmet;
    for (const ProofResult& proof : proveChecks(model, checks)) {
        const Check& check = model.checks[proof.check];
        EXPECT_NE(proof.verdict, Verdict::Unknown) << check.name;
        if (proof.verdict != (check.expectFail ? Verdict::Fail : Verdict::Pass))
            unmet.push_back(check.name);
    }
    return unmet;
}

TEST(Samples, TheWorkflowsWithEntitiesHaveTheChecksOfTheirRelationalOriginals)
{
    const auto checksOf = [](const Model& model) {
        std::set<std::pair<std::string, CheckKind>> checks;
        for (const Check& check : model.checks) {
            if (!check.implicit)
                checks.emplace(check.name, check.kind);
        }
        return checks;
    };
    for (const auto& [name, text] : filesIn("samples/workflows", ".dms")) {
        SCOPED_TRACE(name);
        EXPECT_EQ(unmetChecks(text), std::vector<std::string>());
        if (name.ends_with("_bug"))
            continue;
        const std::string original = name == "booking" ? "samples/" : "tests/models/workflows/";
        EXPECT_EQ(checksOf(modelOf(text)), checksOf(modelOf(readFile(sourcePath(original + name + ".dms")))));
    }
}

TEST(Samples, EachExerciseIsBrokenInOnePlaceAndCanBeSolved)
{
    const std::map<std::string, std::array<std::string, 3>> solutions{
        {"stock", {"in_range", "when Product(p)", "when p.stock > 0"}},
        {"refund", {"refunded_once", "when o.stage = paid", "set o.stage: paid -> refunded"}},
        {"approval", {"four_eyes", "set x.owner = c", "set x.owner = c, x.approver = none"}},
        {"orphan", {"has_a_room", "del r }", "del r  for b when b.room = r { del b } }"}},
        {"queue",
         {"all_are_answered", "when Call(c)", "when Call(c) and not exists d. Call(d) and older(d, c)"}},
        {"licence", {"vans_are_licensed", "when Car(c)", "when MayDrive(h.driver, c)"}},
    };
    const auto exercises = filesIn("samples/exercises", ".dms");
    EXPECT_EQ(exercises.size(), solutions.size());
    for (auto [name, text] : exercises) {
        SCOPED_TRACE(name);
        const auto& [check, wrong, right] = solutions.at(name);
        EXPECT_EQ(formatModel(text).text.value_or(""), text);
        EXPECT_EQ(unmetChecks(text), std::vector{check});
        EXPECT_EQ(unmetChecks(text.replace(text.find(wrong), wrong.size(), right)),
                  std::vector<std::string>());
    }
}

TEST(Manual, TheModelOfTheReadmeIsProved)
{
    std::string text = modelsIn(readFile(sourcePath("README.md"))).at(0);
    EXPECT_EQ(unmetChecks(text), std::vector<std::string>());
    EXPECT_EQ(unmetChecks(text + "fair weak ship"), std::vector<std::string>{"all_ship"});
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
