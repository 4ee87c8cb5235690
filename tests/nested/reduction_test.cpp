#include "core/check/checker.h"
#include "core/nested/encoding.h"
#include "core/nested/logic/parse.h"
#include "core/nested/logic/print.h"
#include "core/nested/logic/satisfiability.h"
#include "core/nested/reduction/all_runs.h"
#include "core/nested/reduction/reduction.h"
#include "core/nested/reduction/value_tracks.h"
#include "core/nested/run_word_text.h"
#include "core/semantics/evaluate.h"
#include "tests/nested/finite_run.h"
#include "tests/nested/random_words.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

std::string paperModelText(unsigned seed, int checks)
{
    std::string text = randomModelText(seed, {.extensions = false, .checks = checks});
    return isPaperModel(modelOf(text)) ? text : paperModelText(seed + 1000, checks); // It had types.
}

class NestedReduction : public testing::Test {
protected:
    Reduction reductionOf(const Model& model, CheckId check)
    {
        return reduceCheck(model, check, model.bound, m_budget);
    }

    bool holds(const Reduction& reduction, NestedFormula f, const RunWord& word)
    {
        std::optional<NestedEvaluator> evaluator = evaluatorOn(reduction, word, m_budget);
        return evaluator && evaluator->holds(f);
    }

    Budget m_budget;
};

TEST_F(NestedReduction, EqFollowsTheValuesOfFigure2)
{
    const Model model = sharedModel("running.dms");
    const RunWord word =
        std::get<ParsedWord>(readWord(model, readFile(sourcePath("tests/models/running.word.json")))).word;
    const ValueTracks tracks(word);
    const std::vector<BlockSpan> blocks = blocksOf(word);
    EXPECT_TRUE(tracks.equal(blocks[1].begin, -2, blocks[2].begin, 1));
    EXPECT_TRUE(tracks.equal(blocks[7].begin, 0, blocks[2].begin, -2));
    EXPECT_FALSE(tracks.equal(blocks[1].begin, 0, blocks[1].begin, 0));

    const auto carried = decode(model, word, m_budget).carried;
    for (size_t x = 0; x < word.letters.size(); ++x) {
        for (size_t y = 0; y < word.letters.size(); ++y)
            EXPECT_EQ(tracks.carrySameValue(x, y),
                      carried[x] && carried[y] && carried[x]->value == carried[y]->value);
    }
    const Reduction reduction = reductionOf(model, 0);
    EXPECT_TRUE(holds(reduction, reduction.valid, word));
}

TEST_F(NestedReduction, EqAsAClosureIsEqOverSets)
{
    const Model model =
        modelOf("relation R/1 bound 1 action a { fresh v add R(v) } action b {} invariant i: true");
    Reduction reduction = reductionOf(model, 0);
    NestedFormulas& formulas = reduction.problem.formulas;
    const NestedVariable x = formulas.variable("x");
    const NestedVariable y = formulas.variable("y");
    int linked = 0;
    for (const char* text :
         {"[a] push -1 [b] pop 0 push 0 [b] pop 0", "[a] push 0 push -1 [b] pop 0 [b] pop 0",
          "push -1 pop 0 push 0 [b] [b] pop 0"}) {
        const RunWord word = std::get<ParsedWord>(readWord(model, text)).word;
        const ValueTracks tracks(word);
        NestedEvaluator overSets(formulas, reduction.alphabet.spell(word).value(), m_budget);
        for (const auto& [indices, reach] : reduction.reach) {
            for (size_t from = 0; from < word.letters.size(); ++from) {
                for (size_t to = 0; to < word.letters.size(); ++to) {
                    const bool expected = tracks.reaches(from, indices.first, to, indices.second);
                    ASSERT_EQ(overSets.holds(formulas.use(reach, {x, y}), {{x, {from}}, {y, {to}}}), expected)
                        << text;
                    linked += expected && indices.first != indices.second ? 1 : 0;
                }
            }
        }
    }
    EXPECT_GT(linked, 15);
}

TEST_F(NestedReduction, TheValidityFormulaAgreesWithTheDirectCheck)
{
    std::map<std::string_view, int> met;
    for (unsigned seed = 0; seed < 120; ++seed) {
        const Model model = modelOf(paperModelText(seed, 1));
        const Reduction reduction = reductionOf(model, 0);
        std::mt19937 random(seed);
        const RunWord valid = wordOf(model, randomRun(model, 5, random));
        for (int edits = 0; edits < 12; ++edits) {
            const RunWord word = edits == 0 ? valid : mutated(model, valid, random);
            const std::optional<WordFault> fault = decode(model, word, m_budget).fault;
            ASSERT_EQ(holds(reduction, reduction.valid, word), !fault) << "seed " << seed << '\n'
                                                                       << writeWordText(model, word);
            ++met[fault ? conditionName(fault->condition) : "valid"];
        }
    }
    for (const char* outcome : {"valid", "form", "m", "J", "guard"})
        EXPECT_GT(met[outcome], 20) << outcome;
}

TEST_F(NestedReduction, ATranslatedQueryIsTrueOfTheWordAsOfTheRun)
{
    int truths = 0;
    for (unsigned seed = 0; seed < 100; ++seed) {
        const Model model = modelOf(paperModelText(seed, 2) + " reachable stuck: deadlock");
        std::mt19937 random(seed);
        const Trace trace = randomRun(model, seed % 6, random);
        const Replay run = replay(model, trace, m_budget);
        for (CheckId id = 0; id < std::ssize(model.checks); ++id) {
            const Check& check = model.checks[id];
            const bool expected = std::ranges::any_of(run.databases, [&](const Database& database) {
                return nestor::holds(model, database, *check.formula, {}, m_budget)
                       == (check.kind == CheckKind::Reachable);
            });
            const Reduction reduction = reductionOf(model, id);
            ASSERT_EQ(holds(reduction, reduction.translated, wordOf(model, trace)), expected)
                << "seed " << seed << ' ' << check.name;
            truths += expected ? 1 : 0;
        }
    }
    EXPECT_NEAR(truths, 150, 110);
}

TEST_F(NestedReduction, ATranslatedPropertyIsTrueOfTheWordAsOfTheRun)
{
    int truths = 0;
    for (unsigned seed = 0; seed < 300; ++seed) {
        const std::string system = paperModelText(seed, 0);
        const Model model = modelOf(system + " property it: " + randomPropertyText(modelOf(system), seed));
        std::mt19937 random(seed);
        const Trace trace = randomRun(model, 4, random);
        if (trace.steps.empty())
            continue;
        const bool expected =
            holdsOnFiniteRun(model, replay(model, trace, m_budget), *model.checks[0].formula);
        const Reduction reduction = reductionOf(model, 0);
        ASSERT_EQ(holds(reduction, reduction.translated, wordOf(model, trace)), expected) << "seed " << seed;
        truths += expected ? 1 : 0;
    }
    EXPECT_NEAR(truths, 140, 80);
}

TEST_F(NestedReduction, SetsOfPositionsRangeOverActionHeads)
{
    const Model model = modelOf(R"(relation R/1 action make { fresh v add R(v) }
        property even: exists X. forall x. (first(x) -> x in X) and (x in X -> exists y. succ(x, y))
                                           and forall y. succ(x, y) -> (x in X <-> not y in X))");
    const Reduction reduction = reductionOf(model, 0);
    std::mt19937 random(0);
    for (size_t length = 1; length <= 6; ++length)
        EXPECT_EQ(holds(reduction, reduction.translated, wordOf(model, randomRun(model, length, random))),
                  length % 2 == 0);
}

TEST_F(NestedReduction, SolvingThePrintedFormulaGivesTheCheckersVerdict)
{
    const Model model = modelOf(R"(relation on, done  bound 0
        action start { when not on  add on }  action stop { when on  del on }
        action finish { when on and not done  add done }
        invariant never_done: not done  invariant alive: not deadlock
        reachable rested: done and not on  reachable stuck: done and enabled finish
        property blinks: always eventually on  property finishes: eventually done
        property weakly under weak finish: eventually done
        property strongly under strong finish: eventually done)");
    for (CheckId id = 0; id < std::ssize(model.checks); ++id) {
        SCOPED_TRACE(model.checks[id].name);
        const Reduction reduction = reductionOf(model, id);
        const auto problem =
            std::get<NestedProblem>(readNestedProblem(printNestedProblem(reduction.problem, m_budget)));
        const auto witness =
            findNestedWitness(problem.formulas, problem.formula, problem.length.value(), m_budget);
        ASSERT_EQ(witness.has_value(), runChecks(model, {id}, {}).front().trace.has_value());
        if (!witness)
            continue;
        RunWord word{model.bound, {}, witness->loop};
        for (const int letter : witness->letters)
            word.letters.push_back(reduction.alphabet.letters()[letter]);
        EXPECT_FALSE(decode(model, word, m_budget).fault);
    }
}

TEST_F(NestedReduction, RefusesAnAlphabetThatIsTooLarge)
{
    const Model model =
        modelOf("relation R/4 action a(s, t, u, v) { when R(s, t, u, v) } bound 64 invariant i: true");
    EXPECT_THROW(reductionOf(model, 0), Interrupted);
}

/// The verdict on the formula of all runs of one system, as a property of another.
Verdict allRunsVerdict(const std::string& described, const std::string& checked)
{
    const Model model = modelOf(checked + '\n' + allRunsProperty(modelOf(described)));
    return runChecks(model, {0}, {}).front().verdict;
}

TEST(AllRuns, TheFormulaHoldsOfItsOwnSystemAlone)
{
    const std::string schema = "relation p, R/1 bound 1 ";
    const std::string make = "action make { fresh x when not p add R(x), p } ";
    const std::string system = schema + make + "action drop(y) { when p del R(y), p }";
    EXPECT_EQ(allRunsVerdict(system, system), Verdict::Pass);
    EXPECT_EQ(allRunsVerdict(system, schema + make + "action drop(y) { when p del p }"), Verdict::Fail);
    EXPECT_EQ(allRunsVerdict(system, system + " action idle {}"), Verdict::Fail);
    EXPECT_EQ(allRunsVerdict(system + " init { p }", system), Verdict::Fail);
}

TEST(AllRuns, TheFormulaIsTrueOfRandomRunsUpToTheirLastStep)
{
    for (unsigned seed = 0; seed < 60; ++seed) {
        const std::string system = paperModelText(seed, 0);
        // The last position of a finite run has no successor, so ask nothing of it.
        std::string property = allRunsProperty(modelOf(system));
        property.insert(property.find("// The first database"), "(next true)@x -> ");
        const Model model = modelOf(system + property);
        std::mt19937 random(seed);
        Budget budget;
        const Replay run = replay(model, randomRun(model, 3, random), budget);
        if (run.steps.empty() || model.actions.size() > 3)
            continue;
        ASSERT_TRUE(holdsOnFiniteRun(model, run, *model.checks[0].formula)) << "seed " << seed;
    }
}

} // namespace
} // namespace nestor::test
