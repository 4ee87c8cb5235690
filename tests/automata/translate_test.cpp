#include "core/automata/translate.h"
#include "tests/automata/lasso_words.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

class Translate : public testing::Test, protected WordFormulas {
protected:
    BuchiAutomaton automatonOf(WordFormula f) { return translate(*this, f, m_budget); }

    /// Each random formula and its negation must agree with the evaluator on each random word.
    static void compareWithEvaluator(SyntaxShape shape, unsigned formulaCount, int wordCount)
    {
        int satisfied = 0;
        for (unsigned seed = 0; seed < formulaCount; ++seed) {
            std::mt19937 random(seed);
            const Syntax syntax = randomSyntax(random, shape);
            WordFormulas formulas;
            Budget budget;
            const WordFormula f = build(formulas, syntax);
            const BuchiAutomaton positive = translate(formulas, f, budget);
            const BuchiAutomaton negative = translate(formulas, negation(f), budget);
            for (int count = 0; count < wordCount; ++count) {
                LassoWord word = randomLassoWord(random, firstPosition);
                for (int x = 0; x < shape.freePositions; ++x)
                    word = word.marked(firstPosition + x, random() % 4);
                const bool expected = holds(syntax, word);
                ASSERT_EQ(accepts(positive, word), expected) << "seed " << seed << ", " << word.text();
                ASSERT_NE(accepts(negative, word), expected) << "seed " << seed << ", " << word.text();
                satisfied += expected ? 1 : 0;
            }
        }
        EXPECT_NEAR(satisfied / static_cast<double>(formulaCount * wordCount), 0.5, 0.25);
    }

    /// The set marks position 0 and every second one after it.
    WordFormula marksEvenPositions(int set)
    {
        const WordFormula marked = proposition(set);
        return conjunction({marked, always(iff(marked, next(negation(marked))))});
    }

    template <class Part>
    std::vector<WordFormula> twenty(Part part)
    {
        std::vector<WordFormula> parts(20);
        for (int number = 0; number < 20; ++number)
            parts[number] = part(proposition(number));
        return parts;
    }

    Budget m_budget;
    const WordFormula p = proposition(0);
    const WordFormula q = proposition(1);
};

TEST_F(Translate, AgreesWithTheEvaluatorOnLtlWithPast)
{
    compareWithEvaluator({.size = 10}, 1000, 12);
}

TEST_F(Translate, AgreesWithTheEvaluatorOnFreePositions)
{
    compareWithEvaluator({.size = 8, .freePositions = 2}, 400, 12);
}

TEST_F(Translate, AgreesWithTheEvaluatorOnQuantifiersAmongTemporalOperators)
{
    compareWithEvaluator({.size = 9, .freePositions = 1, .quantifierDepth = 1}, 250, 3);
    compareWithEvaluator({.size = 6, .quantifierDepth = 2}, 100, 2);
}

TEST_F(Translate, SetsCountModuloTwo)
{
    constexpr int set = 5;
    const WordFormula even = marksEvenPositions(set);
    const WordFormula evenPs = always(implies(proposition(set), p));
    const WordFormula recurring = always(eventually(conjunction({proposition(set), p})));
    const WordFormula fromEachQ = always(implies(q, exists(Marking::Set, set, conjunction({even, evenPs}))));
    const BuchiAutomaton byExists = automatonOf(exists(Marking::Set, set, conjunction({even, evenPs})));
    const BuchiAutomaton byForall = automatonOf(forall(Marking::Set, set, implies(even, evenPs)));
    const BuchiAutomaton often = automatonOf(forall(Marking::Set, set, implies(even, recurring)));
    const BuchiAutomaton nested = automatonOf(fromEachQ);
    EXPECT_EQ(byExists.stateCount(), 2U);
    EXPECT_EQ(byForall.stateCount(), 2U);

    std::mt19937 random(1);
    for (int count = 0; count < 400; ++count) {
        const LassoWord word = randomLassoWord(random, 2);
        const std::vector<uint32_t> letters = word.unrolled(6).letters;
        const auto countPs = [&](size_t from, uint32_t value) {
            int found = 0;
            for (size_t position = from; position < letters.size(); position += 2)
                found += (letters[position] & 1U) == value ? 1 : 0;
            return found;
        };
        bool eachQ = true;
        for (size_t position = 0; position < word.letters.size(); ++position)
            eachQ = eachQ && ((letters[position] & 2U) == 0 || countPs(position, 0) == 0);
        SCOPED_TRACE(word.text());
        EXPECT_EQ(accepts(byExists, word), countPs(0, 0) == 0);
        EXPECT_EQ(accepts(byForall, word), countPs(0, 0) == 0);
        EXPECT_EQ(accepts(often, word), countPs(4, 1) > 0);
        EXPECT_EQ(accepts(nested, word), eachQ);
    }
}

TEST_F(Translate, HidingAPropositionAndComplementingAreExact)
{
    for (unsigned seed = 0; seed < 300; ++seed) {
        std::mt19937 random(seed);
        const Syntax body = randomSyntax(random, {.size = 10});
        const WordFormula f = exists(Marking::Set, 2, build(*this, body));
        const BuchiAutomaton positive = automatonOf(f);
        const BuchiAutomaton negative = automatonOf(negation(f));
        for (int count = 0; count < 10; ++count) {
            const LassoWord word = randomLassoWord(random, firstPosition);
            ASSERT_NE(accepts(positive, word), accepts(negative, word)) << "seed " << seed;
            ASSERT_TRUE(!holds(body, word) || accepts(positive, word)) << "seed " << seed;
        }
    }
}

TEST_F(Translate, TellsTheStrength)
{
    EXPECT_EQ(automatonOf(until(p, next(q))).strength(), Strength::Guarantee);
    EXPECT_EQ(automatonOf(always(p)).strength(), Strength::Weak);
    EXPECT_EQ(automatonOf(eventually(always(p))).strength(), Strength::Weak);
    EXPECT_EQ(automatonOf(always(implies(p, eventually(q)))).strength(), Strength::General);
    EXPECT_TRUE(automatonOf(conjunction({always(p), eventually(negation(p))})).isEmpty());
    EXPECT_TRUE(automatonOf(disjunction({always(eventually(p)), eventually(negation(p))})).isUniversal(0));
}

TEST_F(Translate, AFreePositionIsTakenToCome)
{
    constexpr int x = 2;
    constexpr int y = 3;
    const BuchiAutomaton automaton =
        automatonOf(forall(Marking::Position, y, implies(before(y, x), at(y, p))));
    EXPECT_EQ(automaton.strength(), Strength::Guarantee);
    EXPECT_EQ(automaton.stateCount(), 2U);
}

TEST_F(Translate, ResponseWithPositionsIsAsSmallAsWithOperators)
{
    constexpr int x = 2;
    constexpr int y = 3;
    const WordFormula answered =
        exists(Marking::Position, y, conjunction({negation(before(y, x)), at(y, q)}));
    const BuchiAutomaton automaton = automatonOf(forall(Marking::Position, x, implies(at(x, p), answered)));
    EXPECT_EQ(automaton.stateCount(), 2U);
    EXPECT_TRUE(automaton.isDeterministic());
}

TEST_F(Translate, KnowsWhichPropositionsStillMatter)
{
    const BuchiAutomaton automaton = automatonOf(conjunction({p, next(always(q))}));
    EXPECT_EQ(automaton.relevantPropositions(0), (std::vector{0, 1}));
    EXPECT_EQ(automaton.relevantPropositions(automaton.edges(0).front().target), std::vector{1});
}

TEST_F(Translate, TwentyPropositionsStaySmall)
{
    m_budget = Budget({.polls = 100'000'000});
    const WordFormula fair = conjunction(twenty([&](WordFormula f) { return always(eventually(f)); }));
    EXPECT_EQ(automatonOf(fair).stateCount(), 20U);
    EXPECT_EQ(automatonOf(negation(fair)).stateCount(), 21U);
    EXPECT_LE(automatonOf(eventually(conjunction({proposition(20), next(fair)}))).stateCount(), 21U);
    EXPECT_EQ(automatonOf(disjunction(twenty([&](WordFormula f) { return always(f); }))).stateCount(), 21U);

    WordFormula chain = proposition(19);
    for (int number = 18; number >= 0; --number)
        chain = until(proposition(number), chain);
    EXPECT_EQ(automatonOf(chain).stateCount(), 20U);
    EXPECT_EQ(automatonOf(negation(chain)).stateCount(), 20U);
}

TEST_F(Translate, NegatedPatternsOverTwentyPropositionsStaySmall)
{
    m_budget = Budget({.polls = 100'000'000});
    const auto statesOfNegation = [&](WordFormula f) { return automatonOf(negation(f)).stateCount(); };
    EXPECT_EQ(statesOfNegation(disjunction(twenty([&](WordFormula f) { return always(eventually(f)); }))),
              2U);

    WordFormula chain = proposition(19);
    std::vector<WordFormula> caused;
    for (int number = 18; number >= 0; --number) {
        chain = unless(proposition(number), chain);
        caused.push_back(implies(proposition(number + 1), previously(proposition(number))));
    }
    EXPECT_EQ(statesOfNegation(chain), 20U);
    EXPECT_LE(statesOfNegation(always(conjunction(caused))), 41U);
}

TEST(Bdds, RefuseMoreVariablesThanTheStackHolds)
{
    Budget budget;
    Bdds bdds(budget);
    Bdd all = bddTrue;
    for (int number = 10'000; number-- > 0;)
        all = bdds.both(bdds.variable(number), all);
    EXPECT_EQ(bdds.either(all, bdds.negation(all)), bddTrue);
    EXPECT_THROW(bdds.variable(10'000), Interrupted);
}

TEST_F(Translate, StopsAtItsBudget)
{
    m_budget = Budget({.polls = 100'000});
    const WordFormula huge = conjunction(twenty([&](WordFormula f) { return eventually(f); }));
    EXPECT_THROW((void)automatonOf(huge), Interrupted);
}

} // namespace
} // namespace nestor::test
