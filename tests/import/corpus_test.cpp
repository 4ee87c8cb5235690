#include "core/text/encoding.h"
#include "tests/import/importing.h"
#include "tests/support/files.h"

#include <fstream>
#include <map>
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

std::map<std::string, Answers> expectedAnswers()
{
    std::map<std::string, Answers> answers;
    std::ifstream table(corpusFolder() / "expected.tsv");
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
    const Model model =
        importedModel({net}, most == 1 ? ImportOptions() : ImportOptions{.capacity = most}, deadCheck);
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

} // namespace
} // namespace nestor::test
