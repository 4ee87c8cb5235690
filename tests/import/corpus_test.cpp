#include "core/text/encoding.h"
#include "tests/import/importing.h"
#include "tests/support/files.h"

#include <fstream>
#include <map>
#include <set>
#include <sstream>

// Other people's files, with answers from other tools. They are not part of the project.

namespace nestor::test {
namespace {

namespace fs = std::filesystem;
using Answers = std::map<std::string, std::string>; ///< By quantity.

/// It has many states, or a long plan among uncounted ones.
bool isHeavy(const Answers& answers)
{
    if (answers.contains("reachable_states"))
        return std::stoul(answers.at("reachable_states")) > 70'000;
    return answers.contains("optimal_plan_length") && std::stoi(answers.at("optimal_plan_length")) > 10;
}

fs::path corpusFolder()
{
    const char* folder = std::getenv("NESTOR_CORPUS");
    return folder != nullptr ? folder : sourcePath("../shared/corpus");
}

std::map<std::string, Answers> expectedAnswers(const char* tableName = "expected.tsv")
{
    std::map<std::string, Answers> answers;
    std::ifstream table(corpusFolder() / tableName);
    std::string line;
    std::getline(table, line);
    while (std::getline(table, line)) {
        std::string file;
        std::string quantity;
        std::istringstream row(line);
        row >> file >> quantity;
        row >> answers[file][quantity];
    }
    return answers;
}

std::string textOf(const fs::path& file)
{
    return readTextFile(corpusFolder() / file).text;
}

void expectPlanningAnswers(const fs::path& problem, const Answers& answers)
{
    const Model model = importedModel({textOf(problem.parent_path() / "domain.pddl"), textOf(problem)});
    for (const auto& [quantity, value] : answers) {
        if (quantity == "reachable_states")
            EXPECT_EQ(stateCount(model), std::stoul(value));
        else if (quantity == "optimal_plan_length")
            EXPECT_EQ(traceLength(model, "goal"), value == "unsolvable" ? -1 : std::stoi(value));
        else
            ADD_FAILURE() << "unknown quantity " << quantity;
    }
}

void expectNetAnswers(const fs::path& file, const Answers& answers)
{
    const std::string net = textOf(file);
    const auto overflows = [&](int capacity) {
        if (!imported({net}, {.capacity = capacity}).text)
            return true;
        return traceLength(importedModel({net}, {.capacity = capacity}),
                           capacity == 1 ? "one_safe" : "within_capacity")
               >= 0;
    };
    if (answers.contains("bounded")) {
        EXPECT_TRUE(overflows(1));
        EXPECT_TRUE(overflows(5));
        return;
    }
    const int most = std::stoi(answers.at("max_tokens_in_place"));
    EXPECT_FALSE(overflows(most));
    EXPECT_TRUE(most == 1 || overflows(most - 1));
    const bool dies = answers.at("deadlock") == "true";
    const int pathToDead = dies ? std::stoi(answers.at("shortest_path_to_dead_marking")) : -1;
    const std::string deadCheck = "reachable dead: Dead";
    const Model model = importedModel({net}, {.capacity = most}, deadCheck);
    if (std::stoul(answers.at("reachable_states")) < 10'000) {
        EXPECT_EQ(stateCount(importedModel({net})), stateCount(model));
    }
    const size_t states = std::stoul(answers.at("reachable_states"));
    EXPECT_EQ(stateCount(model), states);
    EXPECT_EQ(traceLength(model, "dead"), pathToDead);
    if (!findByName(model.checks, "final_marking")) {
        EXPECT_EQ(traceLength(model, "no_deadlock"), pathToDead);
    }
    // As values, tokens also have an order, which multiplies the states.
    if (states < 50) {
        EXPECT_EQ(traceLength(importedModel({net}, {.tokens = true}, deadCheck), "dead"), pathToDead);
    }
}

void expectLtlAnswers(const fs::path& formulas, const Answers& answers)
{
    const fs::path net = formulas.parent_path() / formulas.stem().replace_extension(".pnml");
    const Model model = importedModel({textOf(net), textOf(formulas)});
    for (const auto& [quantity, value] : answers) {
        const std::string name = "ltl_" + quantity.substr(quantity.rfind('-') + 1);
        EXPECT_EQ(checked(model, name, model.bound).verdict, value == "true" ? Verdict::Pass : Verdict::Fail)
            << name;
    }
}

void expectAnswers(const std::string& extension, bool heavy, void (*expect)(const fs::path&, const Answers&))
{
    if (!fs::exists(corpusFolder()))
        GTEST_SKIP() << "There is no corpus at " << corpusFolder() << "; NESTOR_CORPUS names another folder.";
    if (heavy && std::getenv("NESTOR_HEAVY") == nullptr)
        GTEST_SKIP() << "Set NESTOR_HEAVY to check the largest files.";
    int files = 0;
    for (const auto& [file, answers] : expectedAnswers()) {
        if (!file.ends_with(extension) || isHeavy(answers) != heavy)
            continue;
        SCOPED_TRACE(file);
        expect(file, answers);
        ++files;
    }
    EXPECT_GT(files, 0);
}

TEST(Corpus, PlanningTasks)
{
    expectAnswers(".pddl", false, expectPlanningAnswers);
}

TEST(Corpus, LargePlanningTasks)
{
    expectAnswers(".pddl", true, expectPlanningAnswers);
}

TEST(Corpus, Nets)
{
    expectAnswers(".pnml", false, expectNetAnswers);
}

TEST(Corpus, LargeNets)
{
    expectAnswers(".pnml", true, expectNetAnswers);
}

TEST(Corpus, ContestFormulas)
{
    expectAnswers(".xml", false, expectLtlAnswers);
}

class Diagrams : public testing::Test {
protected:
    void SetUp() override
    {
        if (!fs::exists(corpusFolder() / "bpmn"))
            GTEST_SKIP() << "There is no corpus at " << corpusFolder()
                         << "; NESTOR_CORPUS names another folder.";
    }

    /// Whether the checks with this prefix pass. The answer must not depend on the bound.
    static bool passes(const Model& model, std::string_view prefix)
    {
        return std::ranges::all_of(model.checks, [&](const Check& check) {
            if (!check.name.starts_with(prefix))
                return true;
            const CheckResult result = checked(model, check.name, model.bound);
            EXPECT_TRUE(result.trace || result.exact) << check.name;
            return result.verdict == Verdict::Pass;
        });
    }
};

TEST_F(Diagrams, HaveThePublishedAnswers)
{
    const std::map<std::string, std::vector<const char*>> checksFor{
        {"safe", {"safe"}},
        {"proper_completion", {"proper_completion"}},
        {"option_to_complete", {"completes"}},
        {"no_dead_activities", {"can_"}},
        {"message_relaxed_sound", {"completes", "proper_completion"}},
        {"sound", {"completes", "proper_completion", "no_message_left"}}};
    size_t rows = 0;
    for (const auto& [file, answers] : expectedAnswers("bpmn/expected.tsv")) {
        const Model model = importedModel({textOf(file)});
        for (const auto& [property, value] : answers) {
            SCOPED_TRACE(testing::Message() << file << " " << property);
            EXPECT_EQ(std::ranges::all_of(checksFor.at(property),
                                          [&](const char* name) { return passes(model, name); }),
                      value == "true");
            ++rows;
        }
    }
    EXPECT_GT(rows, 0U);
}

TEST_F(Diagrams, EachVendorsCopyHasTheReferencesVerdicts)
{
    const auto verdictsOf = [](const fs::path& file) {
        const Model model = importedModel({textOf(file)});
        std::multiset<std::pair<std::string, Verdict>> verdicts; // Vendors spell labels in their own ways.
        for (const Check& check : model.checks)
            verdicts.emplace(check.name.substr(0, 4), checked(model, check.name, model.bound).verdict);
        return verdicts;
    };
    size_t copies = 0;
    for (const auto& entry : fs::directory_iterator(corpusFolder() / "bpmn/miwg")) {
        const std::string name = entry.path().filename();
        const size_t dash = name.find('-');
        const std::string diagram = name.substr(dash, std::string_view("-A.1.0").size());
        if (name.starts_with("reference"))
            continue;
        EXPECT_EQ(verdictsOf("bpmn/miwg/" + name), verdictsOf("bpmn/miwg/reference" + diagram + ".bpmn"))
            << name;
        ++copies;
    }
    EXPECT_GT(copies, 0U);
}

} // namespace
} // namespace nestor::test
