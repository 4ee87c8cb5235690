#include "core/nested/logic/parse.h"
#include "core/nested/logic/print.h"
#include "core/nested/logic/satisfiability.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <random>

namespace nestor::test {
namespace {

constexpr std::string_view smallAlphabet = "alphabet push a, pop a, dot, [other dot] ";

NestedProblem problemOf(const std::string& text)
{
    auto read = readNestedProblem(text);
    if (const auto* error = std::get_if<Diagnostic>(&read))
        throw std::runtime_error(error->message.english() + " At: " + text.substr(error->range.begin, 40));
    return std::get<NestedProblem>(std::move(read));
}

NestedProblem formulaOf(const std::string& text)
{
    return problemOf(std::string(smallAlphabet) + "formula " + text);
}

/// A closed formula, if `positions` is 0, that uses the position variables p0, p1, ... and the set X.
std::string randomFormula(std::mt19937& random, int size, int positions = 0, bool set = false)
{
    const auto position = [&] { return 'p' + std::to_string(random() % positions); };
    const auto pick = [&](const std::vector<std::string>& words) { return words[random() % words.size()]; };
    if (positions == 0 || (size > 1 && positions < 3 && random() % 3 == 0)) {
        const bool bindsSet = !set && random() % 5 == 0;
        const std::string opening =
            pick({"(exists ", "(forall "}) + (bindsSet ? "X" : 'p' + std::to_string(positions++));
        return opening + ". " + randomFormula(random, size, positions, set || bindsSet) + ')';
    }
    if (size > 1) {
        const int left = 1 + static_cast<int>(random() % (size - 1));
        std::string text = pick({"(", "(", "not ("});
        text += randomFormula(random, left, positions, set);
        text += pick({" and ", " and ", " or ", " -> ", " <-> "});
        return text + randomFormula(random, size - left, positions, set) + ')';
    }
    const std::string x = position();
    if (set && random() % 3 == 0)
        return x + " in X";
    if (positions == 1 || random() % 3 == 0)
        return pick({"push a", "pop", "dot", "internal"}) + '(' + x + ')';
    const std::string sign = pick({" < ", " <= ", " != ", " ~> ", " ~> "});
    return x + sign + position();
}

/// All words over the first three letters, from the shortest.
std::vector<VisibleWord> shortWords(size_t longest)
{
    std::vector<VisibleWord> words{{0}, {1}, {2}};
    for (size_t index = 0; words[index].size() < longest; ++index) {
        for (const int letter : {0, 1, 2})
            words.emplace_back(VisibleWord(words[index])).push_back(letter);
    }
    return words;
}

class NestedLogic : public testing::Test {
protected:
    std::optional<NestedWitness> witnessOf(const NestedProblem& problem, WordLength length)
    {
        return findNestedWitness(problem.formulas, problem.formula, length, m_budget);
    }

    /// Over which words the formula is satisfiable.
    std::string lengthsOf(const std::string& text)
    {
        const NestedProblem problem = formulaOf(text);
        return std::string(witnessOf(problem, WordLength::Finite) ? "finite" : "")
               + (witnessOf(problem, WordLength::Infinite) ? "+infinite" : "");
    }

    bool holds(const NestedProblem& problem, const VisibleWord& word, const NestedValuation& valuation = {})
    {
        return NestedEvaluator(problem.formulas, word, m_budget).holds(problem.formula, valuation);
    }

    static std::string errorIn(const std::string& tail)
    {
        const std::string text = std::string(smallAlphabet) + tail;
        const SourceRange range = std::get<Diagnostic>(readNestedProblem(text)).range;
        return text.substr(range.begin, range.end - range.begin);
    }

    Budget m_budget;
};

TEST_F(NestedLogic, ThePapersWordAndFormula)
{
    NestedProblem problem = problemOf(readFile(sourcePath("samples/first_push_meets_first_pop.nw")));
    const std::vector<VisibleLetter>& alphabet = problem.formulas.alphabet();
    const auto word = std::get<VisibleWord>(
        readVisibleWord(alphabet, "push a push a pop a push b push a pop b dot pop b push b push a pop a"));
    const Nesting nesting = nestingOf(alphabet, word);
    EXPECT_EQ(arcsJson(nesting), "[[1, 2], [3, 7], [4, 5], [9, 10]]");
    EXPECT_EQ(nesting.pendingPushes, (std::vector<size_t>{0, 8}));

    const NestedVariable x = problem.formulas.variable("x");
    const NestedVariable y = problem.formulas.variable("y");
    for (size_t i = 0; i < word.size(); ++i) {
        for (size_t j = 0; j < word.size(); ++j) // The paper counts from 1.
            EXPECT_EQ(holds(problem, word, {{x, {i}}, {y, {j}}}), i >= 1 && i <= 3 && j <= 4)
                << i << ' ' << j;
    }
    const NestedWitness witness = witnessOf(problem, WordLength::Finite).value();
    EXPECT_EQ(witness.letters.size(), 3U);
    EXPECT_TRUE(holds(problem, witness.letters, witness.valuation));
    EXPECT_TRUE(witnessOf(problem, WordLength::Infinite).value().loop);
}

TEST_F(NestedLogic, DecidesKnownFormulas)
{
    EXPECT_EQ(lengthsOf("true"), "finite+infinite");
    EXPECT_EQ(lengthsOf("exists x. forall y. y <= x"), "finite");
    EXPECT_EQ(lengthsOf("forall x. exists y, z. x < y and y ~> z"), "+infinite");
    EXPECT_EQ(lengthsOf("forall x. exists y. x < y and push(y) and not exists z. y ~> z"), "+infinite");
    EXPECT_EQ(lengthsOf("a ~> c and b ~> d and a < b < c < d"), "");
    EXPECT_EQ(lengthsOf("x ~> z and x < y < z and push(y) and not exists w. y ~> w"), "");
    EXPECT_EQ(lengthsOf("x < y and push(x) and pop(y) and not exists z. x ~> z or z ~> y"), "");
    EXPECT_EQ(lengthsOf("y < x and push(x) and pop(y) and not exists z. x ~> z or z ~> y"),
              "finite+infinite");
    EXPECT_EQ(lengthsOf("(forall x. push(x) -> exists y. x ~> y) and exists x. forall y. x < y -> push(y)"),
              "finite");
    EXPECT_EQ(lengthsOf("forall x. exists y, z. y < x < z and y ~> z"), "");
}

TEST_F(NestedLogic, SetsCount)
{
    // The pushes alternate in X, from one in it to one outside: there is an even number, here above 2.
    const NestedProblem problem = problemOf(std::string(smallAlphabet) + R"(
        define Next(x, y) = push(x) and push(y) and x < y and not exists z. x < z < y and push(z)
        define Alternates(X) = forall x, y. Next(x, y) -> (x in X <-> not y in X)
        formula Alternates(Odd) and Next(a, b) and Next(b, c) and (forall x. push(x) -> exists y. x ~> y)
            and forall x. push(x) -> (x in Odd -> exists y. Next(x, y)) and (x in Odd or exists y. Next(y, x)))");
    const NestedWitness witness = witnessOf(problem, WordLength::Finite).value();
    EXPECT_EQ(witness.letters.size(), 8U);
    EXPECT_TRUE(holds(problem, witness.letters, witness.valuation));
}

TEST_F(NestedLogic, TheSolverFindsAShortestWordThatTheEvaluatorAccepts)
{
    const std::vector<VisibleWord> words = shortWords(4);
    int satisfiable = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        std::mt19937 random(seed);
        const std::string first = randomFormula(random, 4);
        const std::string text = first + " and (exists x, y. x ~> y) and not " + randomFormula(random, 4);
        SCOPED_TRACE(text);
        const NestedProblem problem = formulaOf(text);
        const std::optional<NestedWitness> witness = witnessOf(problem, WordLength::Finite);
        ASSERT_TRUE(!witness || holds(problem, witness->letters));
        for (const VisibleWord& word : words)
            ASSERT_TRUE((witness && word.size() >= witness->letters.size()) || !holds(problem, word));
        satisfiable += witness ? 1 : 0;
    }
    EXPECT_NEAR(satisfiable, 75, 50);
}

TEST_F(NestedLogic, OnOneInfiniteWordAFormulaOrElseItsNegationHolds)
{
    const std::string next = "define Next(x, y) = x < y and not exists z. x < z < y formula ";
    // The stack grows in the first, returns in the second, and underflows in the third.
    const std::vector<std::string> onlyWords{
        "(forall x. push(x))",
        "(forall x, y. Next(x, y) -> (push(x) and dot(y) or dot(x) and pop(y) or pop(x) and push(y))) and "
        "(exists x. push(x) and forall y. x <= y)",
        "(forall x, y. Next(x, y) -> (pop(x) and dot(y) or dot(x) and pop(y))) and (exists x. pop(x) and "
        "forall y. x <= y)"};
    int truths = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        const std::string word = std::string(smallAlphabet) + next + onlyWords[seed % onlyWords.size()];
        const std::string text = randomFormula(random, 5);
        const auto isSatisfiable = [&](const char* link) {
            return witnessOf(problemOf(std::string(word).append(link).append(text)), WordLength::Infinite)
                .has_value();
        };
        const bool isTrue = isSatisfiable(" and ");
        ASSERT_NE(isSatisfiable(" and not "), isTrue) << text;
        truths += isTrue ? 1 : 0;
    }
    EXPECT_NEAR(truths, 30, 20);
}

TEST_F(NestedLogic, PrintedFormulasReadBack)
{
    for (unsigned seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        const NestedProblem problem = formulaOf(randomFormula(random, 1 + static_cast<int>(seed % 40)));
        const NestedProblem again = problemOf(printNestedProblem(problem, m_budget));
        ASSERT_EQ(printNested(again.formulas, again.formula, m_budget),
                  printNested(problem.formulas, problem.formula, m_budget));
        ASSERT_EQ(holds(again, {0, 2, 1}), holds(problem, {0, 2, 1}));
    }
}

TEST_F(NestedLogic, EqualFormulasAreShared)
{
    const NestedProblem problem =
        problemOf(std::string(smallAlphabet)
                  + "define D(x) = dot(x) or pop(x) formula (D(y) and D(z)) or not (D(y) ∧ D(z))");
    const FormulaSize size = sizeOf(problem.formulas, problem.formula);
    EXPECT_EQ(size.abbreviations, 1U);
    EXPECT_EQ(size.shared, 8U);
    EXPECT_EQ(size.written, 11);
    EXPECT_EQ(size.expanded, 16);
}

TEST_F(NestedLogic, LocatesErrors)
{
    EXPECT_EQ(errorIn("formula push b(x)"), "push b");
    EXPECT_EQ(errorIn("formula Step(x)"), "Step");
    EXPECT_EQ(errorIn("formula x in y"), "y");
    EXPECT_EQ(errorIn("formula dot(X)"), "X");
    EXPECT_EQ(errorIn("formula dot(x) y"), "y");
    EXPECT_EQ(errorIn("formula exists in. true"), "in");
    EXPECT_EQ(errorIn("define D(x) = x < y formula D(x)"), "y");
    EXPECT_EQ(errorIn("define D = true define D = true formula D"), "D");
    EXPECT_EQ(errorIn(", [otherdot] formula true"), "[otherdot]");
}

TEST_F(NestedLogic, RefusesDeepFormulas)
{
    EXPECT_THROW(formulaOf(std::string(100'000, '(')), std::runtime_error);
    std::string chain = std::string(smallAlphabet) + "define D0(x) = dot(x)";
    for (int link = 1; link < 5000; ++link)
        chain += " define D" + std::to_string(link) + "(x) = not D" + std::to_string(link - 1) + "(x)";
    EXPECT_THROW(problemOf(chain + " formula D4999(x)"), std::runtime_error);
}

TEST_F(NestedLogic, StopsAtItsBudget)
{
    m_budget = Budget({.polls = 1000});
    EXPECT_THROW(lengthsOf("a ~> c and b ~> d and a < b < c < d"), Interrupted);
}

} // namespace
} // namespace nestor::test
