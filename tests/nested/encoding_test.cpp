#include "core/formats/trace_json.h"
#include "core/nested/encoding.h"
#include "core/nested/run_word_text.h"
#include "core/semantics/replay.h"
#include "tests/nested/random_words.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/random_model.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

class WordEncoding : public testing::Test {
protected:
    RunWord parsed(std::string_view text) { return std::get<ParsedWord>(readWord(m_model, text)).word; }

    /// The block and condition that the word breaks, as in "2 guard", with any later pass.
    std::string faultOf(std::string_view text)
    {
        const std::optional<WordFault> fault = decode(m_model, parsed(text), m_budget).fault;
        if (!fault)
            return "valid";
        return std::to_string(fault->block) + ' ' + std::string(conditionName(fault->condition))
               + (fault->pass == 1 ? "" : " in pass " + std::to_string(fault->pass));
    }

    /// The text under the error.
    std::string_view errorIn(std::string_view text)
    {
        const SourceRange range = std::get<Diagnostic>(readWord(m_model, text)).range;
        return text.substr(range.begin, range.end - range.begin);
    }

    Model m_model = sharedModel("running.dms");
    Budget m_budget;
    const std::string m_start = "[I0] [alpha] push -1 push -2 push -3 ";
};

TEST_F(WordEncoding, Figure1EncodesToFigure2AndBack)
{
    const auto trace =
        std::get<Trace>(readTrace(m_model, readFile(sourcePath("tests/models/running.trace.json"))));
    const std::string figure2 = readFile(sourcePath("tests/models/running.word.json"));
    EXPECT_FALSE(replay(m_model, trace, m_budget).refusal);
    EXPECT_EQ(writeWordJson(m_model, wordOf(m_model, trace)), figure2);

    const DecodedWord decoded = decode(m_model, parsed(figure2), m_budget);
    EXPECT_FALSE(decoded.fault);
    EXPECT_EQ(decoded.trace, trace);
    EXPECT_EQ(decoded.carried[7]->value, Value::fresh(2));
    EXPECT_EQ(nestingOf(parsed(figure2)).pendingPushes, (std::vector<size_t>{37, 38, 39, 40, 41}));
}

TEST_F(WordEncoding, NamesTheBlockAndTheBrokenCondition)
{
    EXPECT_EQ(faultOf("[I0]"), "valid");
    EXPECT_EQ(faultOf("[alpha] push -1 push -2 push -3"), "0 form");
    EXPECT_EQ(faultOf("[I0] push 0"), "0 form");
    EXPECT_EQ(faultOf("[I0] [I0]"), "1 form");
    EXPECT_EQ(faultOf("[I0] [alpha] push -1 push -2"), "1 form");
    EXPECT_EQ(faultOf("[I0] [alpha] push 0 push -1 push -2 push -3"), "1 form");
    EXPECT_EQ(faultOf("[I0] [gamma(u=0)]"), "1 form");
    EXPECT_EQ(faultOf("[I0] [alpha] pop 0 push -1 push -2 push -3"), "1 m");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=1)] pop 0 pop 1 push 0"), "valid");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=1)] pop 1 pop 0 push 0"), "2 form");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=2)] pop 0 pop 1 push 0"), "2 form");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=-1)] pop 0 pop 1 push 0"), "2 form");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=1)] pop 0 push 0"), "2 m");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=1)] pop 0 pop 1 push 1 push 0"), "2 J");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=1)] pop 0 pop 1"), "2 J");
    EXPECT_EQ(faultOf(m_start + "[gamma(u=0)] pop 0 pop 1 push 1 push 0"), "2 guard");
}

TEST_F(WordEncoding, ALoopMustBeValidInEveryPass)
{
    EXPECT_EQ(faultOf("[I0] loop [alpha] push -1 push -2 push -3"), "1 m in pass 2");
    EXPECT_EQ(faultOf(m_start + "loop [gamma(u=1)] pop 0 pop 1 push 0"), "2 guard in pass 2");
    EXPECT_EQ(faultOf("[I0] [alpha] push -1 loop push -2 push -3"), "1 form");
    EXPECT_EQ(faultOf("loop [I0]"), "0 form");
}

TEST_F(WordEncoding, ALassoIsUnrolledUntilItsBlocksRepeat)
{
    const Trace lasso{2, {{0, {}, {Value::fresh(1), Value::fresh(2), Value::fresh(3)}}}, 0};
    const RunWord word = wordOf(m_model, lasso);
    EXPECT_EQ(writeWordText(m_model, word), "format 1\nbound 2\n[I0]\n[alpha] push -1 push -2 push -3\nloop\n"
                                            "[alpha] pop 0 pop 1 push 1 push 0 push -1 push -2 push -3\n");
    EXPECT_EQ(decode(m_model, word, m_budget).trace, lasso);
}

TEST_F(WordEncoding, BlanksAndCommentsMeanNothing)
{
    EXPECT_EQ(parsed("// A run.\r[I0]\r\n[ beta ( u = 1 ) ]\u00A0pop\u00A00 // Cut short."),
              parsed("[I0][beta(u=1)]pop 0"));
}

TEST_F(WordEncoding, LocatesErrorsInEitherForm)
{
    EXPECT_EQ(errorIn("[I0] [omega]"), "omega");
    EXPECT_EQ(errorIn("[I0] [beta]"), "beta");
    EXPECT_EQ(errorIn("[I0] [beta(u=0, w=1)]"), "w");
    EXPECT_EQ(errorIn("[I0] [beta(u=c)]"), "c");
    EXPECT_EQ(errorIn("[I0] pop x"), "x");
    EXPECT_EQ(errorIn("format 2 [I0]"), "format 2");
    EXPECT_EQ(errorIn(R"({"letters": [{"kind": "call"}]})"), R"("call")");
    EXPECT_EQ(errorIn(R"({"loop": 1, "letters": [{"kind": "internal", "label": "I0"}]})"), "1");
}

TEST_F(WordEncoding, DecodingUndoesEncodingOnRandomRuns)
{
    for (unsigned seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        m_model = modelOf(randomModelText(seed, {.checks = 0}));
        std::mt19937 random(seed);
        const Trace trace = randomRun(m_model, 10, random);
        const RunWord word = wordOf(m_model, trace);
        ASSERT_EQ(parsed(writeWordText(m_model, word)), word);
        ASSERT_EQ(parsed(writeWordJson(m_model, word)), word);
        const DecodedWord decoded = decode(m_model, word, m_budget);
        ASSERT_FALSE(decoded.fault);
        ASSERT_EQ(decoded.trace, trace);
        for (const auto& [push, pop] : nestingOf(word).arcs)
            ASSERT_EQ(decoded.carried[push]->value, decoded.carried[pop]->value);

        const RunWord edited = mutated(m_model, word, random);
        if (const DecodedWord other = decode(m_model, edited, m_budget); !other.fault) {
            ASSERT_EQ(wordOf(m_model, other.trace), edited);
        }
    }
}

TEST_F(WordEncoding, TheWordOfALassoIsThatOfItsUnrolledRun)
{
    int lassos = 0;
    for (unsigned seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        m_model = modelOf(randomModelText(seed, {.checks = 0}));
        std::mt19937 random(seed);
        Trace lasso = randomRun(m_model, 1 + random() % 6, random);
        if (lasso.steps.empty())
            continue;
        lasso.loop = random() % lasso.steps.size();
        const Replay unrolled = unroll(m_model, lasso, 12, m_budget);
        const std::variant<RunWord, RefusedStep> encoded = encode(m_model, lasso, m_budget);
        ASSERT_EQ(std::holds_alternative<RefusedStep>(encoded), unrolled.refusal.has_value());
        if (unrolled.refusal)
            continue;
        ++lassos;
        const auto& word = std::get<RunWord>(encoded);
        const std::vector<RunLetter> expected = wordOf(m_model, {lasso.bound, unrolled.steps}).letters;
        std::vector<RunLetter> letters = word.letters;
        while (letters.size() < expected.size())
            letters.insert(letters.end(), word.letters.begin() + *word.loop, word.letters.end());
        letters.resize(expected.size());
        ASSERT_EQ(letters, expected);
        ASSERT_EQ(wordOf(m_model, decode(m_model, word, m_budget).trace), word);
    }
    EXPECT_GT(lassos, 100);
}

} // namespace
} // namespace nestor::test
