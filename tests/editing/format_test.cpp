#include "core/editing/format.h"
#include "core/syntax/lexer.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

#include <array>
#include <random>

namespace nestor::test {
namespace {

std::string formatted(const std::string& text)
{
    return formatModel(text).text.value_or("(refused)");
}

std::vector<std::string> spellingsOf(const std::string& text)
{
    std::vector<std::string> spellings;
    for (const syntax::Token& token : syntax::tokenize(text))
        spellings.emplace_back(syntax::textOf(text, token.range));
    return spellings;
}

/// The same tokens with random white space and comments between them.
std::string scrambled(const std::string& text, std::mt19937& random)
{
    constexpr std::array gaps{"\n",      "\n\n\n",      "\t",       "    ",          " /* a */ ",
                              " // b\n", "     // é\n", "\n// c\n", " /* d\n e */ ", "\n/**/"};
    const size_t rarity = gaps.size() << random() % 6;
    std::string result;
    for (const std::string& spelling : spellingsOf(text)) {
        const size_t choice = random() % rarity;
        result += spelling + (spelling.starts_with("//") ? "\n" : choice < gaps.size() ? gaps[choice] : " ");
    }
    return result;
}

TEST(Format, LeavesTheSharedModelsAlone)
{
    for (const std::string& text : assortedModelTexts(0))
        EXPECT_EQ(formatted(text), text);
}

TEST(Format, KeepsTokensAndMeaningAndIsIdempotent)
{
    std::mt19937 random(1);
    for (const std::string& model : assortedModelTexts(60)) {
        for (int round = 0; round < 4; ++round) {
            const std::string text = scrambled(model, random);
            const std::string result = formatted(text);
            ASSERT_EQ(spellingsOf(result), spellingsOf(text));
            ASSERT_EQ(structureOf(modelOf(result)), structureOf(modelOf(model)));
            ASSERT_EQ(formatted(result), result) << text;
        }
    }
}

TEST(Format, EvensOutSpacingAndIndentation)
{
    EXPECT_EQ(formatted("\n\n  relation R / 1,p   // two  \nenum E{a,\nb}\n\n\n\naction go( x )\n{fresh y "
                        "when(R (x))and\n"
                        "! p for z when R(z){del R(z) add p}\n\n// last\n\n}invariant i :∀ x .R(x)->p"),
              "relation R/1, p      // two\n"
              "enum E {\n  a,\n  b\n}\n\n"
              "action go(x) {\n  fresh y\n  when (R(x)) and\n    !p\n  for z when R(z) { del R(z)  add p "
              "}\n\n  // last\n}\n"
              "invariant i: ∀x. R(x) -> p\n");
}

TEST(Format, KeepsLineEndsAndAlignedComments)
{
    const std::string text = "type A       // one\r\nrelation p   // two\r\n";
    EXPECT_EQ(formatted(text), text);
    EXPECT_EQ(formatted(" \n"), "");
}

TEST(Format, RefusesSyntaxErrorsOnly)
{
    EXPECT_EQ(formatModel("action a {").diagnostics.at(0).code, "unclosed-bracket");
    EXPECT_EQ(formatted("action a {"), "(refused)");
    EXPECT_EQ(formatted("invariant i:undeclared"), "invariant i: undeclared\n");
}

} // namespace
} // namespace nestor::test
