#include "core/semantics/steps.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"
#include "tests/support/reference_search.h"

#include <gtest/gtest.h>

#include <set>
#include <sstream>

namespace nestor::test {
namespace {

TEST(ReferenceSearch, FindsTheShortTracesOfTheSharedModels)
{
    std::istringstream rows(readFile(sourcePath("tests/models/expected.tsv")));
    std::string file, check, bound, verdict, exact, shortest;
    int compared = 0;
    while (rows >> file >> check >> bound >> verdict >> exact >> shortest) {
        if (shortest.size() != 1 || shortest == "-" || std::stoi(shortest) > 6)
            continue;
        const Model model = sharedModel(file);
        const ReferenceSearch search(model, std::stoi(bound), 100'000, std::stoi(shortest));
        const ReferenceVerdict found = search.verdict(findByName(model.checks, check).value());
        ASSERT_TRUE(found.trace) << file << ' ' << check << ' ' << bound;
        EXPECT_EQ(std::to_string(found.trace->steps.size()), shortest)
            << file << ' ' << check << ' ' << bound;
        EXPECT_EQ(found.verdict == Verdict::Pass ? "pass" : "fail", verdict);
        ++compared;
    }
    EXPECT_GE(compared, 20);
}

TEST(ReferenceSearch, CountsUpToRenamingAndKnowsWhenTheBoundMatters)
{
    const Model model = sharedModel("fairness.dms");
    const CheckId check = findByName(model.checks, "at_most_two").value();
    const ReferenceSearch narrow(model, 1);
    EXPECT_EQ(narrow.configurations().size(), 3U);
    EXPECT_EQ(narrow.verdict(check).verdict, Verdict::Pass);
    EXPECT_FALSE(narrow.verdict(check).exact);
    EXPECT_EQ(narrow.blocked().value().trace.steps.size(), 2U);
    EXPECT_EQ(narrow.blocked()->needs, 2);
    EXPECT_TRUE(ReferenceSearch(model, 2).verdict(check).exact);
    EXPECT_EQ(ReferenceSearch(model, 2, 100, 1).verdict(check).verdict, Verdict::Unknown);
}

TEST(RandomModel, FiniteOnesAreSmallAndLively)
{
    constexpr int seeds = 100;
    int complete = 0;
    int blocked = 0;
    int deepTraces = 0;
    int withoutTrace = 0;
    for (int seed = 0; seed < seeds; ++seed) {
        const Model model =
            modelOf(randomModelText(seed, {.extensions = seed % 4 != 0, .finite = true, .dense = true}));
        const ReferenceSearch search(model, model.bound);
        complete += search.complete() ? 1 : 0;
        blocked += search.blocked() ? 1 : 0;
        for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
            const std::optional<Trace> trace = search.verdict(check).trace;
            deepTraces += trace && trace->steps.size() >= 2 ? 1 : 0;
            withoutTrace += trace ? 0 : 1;
        }
    }
    EXPECT_GE(complete, seeds * 8 / 10);
    EXPECT_GE(blocked, seeds / 3);
    EXPECT_GE(deepTraces, seeds);
    EXPECT_GE(withoutTrace, seeds);
}

TEST(RandomModel, OneRunMeansOneStepEverywhere)
{
    int growing = 0;
    int thawing = 0;
    for (int seed = 0; seed < 100; ++seed) {
        const std::string text = randomModelText(seed, {.finite = seed % 4 == 0, .oneRun = true});
        SCOPED_TRACE(text);
        const Model model = modelOf(text);
        Budget budget;
        Database database(model);
        std::set<Value> buried;
        bool thaws = false;
        for (int length = 0; length < 120; ++length) {
            const std::vector<Transition> steps = enabledSteps(model, database, std::nullopt, budget);
            ASSERT_EQ(steps.size(), 1U);
            ASSERT_LE(steps[0].needs, 2);
            for (const Value value : steps[0].instances.at(0))
                thaws = thaws || buried.contains(value);
            database = steps[0].target;
            if (database.stack().size() > 2)
                buried.insert(database.stack().rbegin()[2].value);
        }
        const bool grows = database.stack().size() > 14;
        EXPECT_FALSE(grows && seed % 4 == 0);
        growing += grows ? 1 : 0;
        thawing += thaws ? 1 : 0;
    }
    EXPECT_GE(growing, 15);
    EXPECT_GE(thawing, 40);
}

TEST(RandomProperty, IsWellTypedForAnyModel)
{
    for (int seed = 0; seed < 300; ++seed) {
        std::string text =
            seed % 10 == 0 ? readFile(sourcePath("tests/models/booking.dms")) : randomModelText(seed);
        text += "property random: " + randomPropertyText(modelOf(text), seed, {.depth = 4});
        EXPECT_NO_THROW(modelOf(text)) << text;
    }
}

} // namespace
} // namespace nestor::test
