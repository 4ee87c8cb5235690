#include "core/editing/edits.h"
#include "core/editing/format.h"
#include "core/editing/snippets.h"

#include <gtest/gtest.h>

namespace nestor {
namespace {

TEST(Edits, OffsetsStayWithTheirText)
{
    const TextEdits edits = replacing({{1, 3}, {5, 5}}, "xyz");
    EXPECT_EQ(applied("abcdef", edits), "axyzdexyzf");
    const std::vector<uint32_t> expected{0, 1, 1, 4, 5, 9, 10};
    for (uint32_t offset = 0; offset < expected.size(); ++offset)
        EXPECT_EQ(offsetAfter(edits, offset), expected[offset]) << offset;
}

TEST(Edits, RespacingTouchesOnlyWhatDiffers)
{
    const TextEdits edits = respacing("relation  R/1 ,S/1", "relation R/1, S/1\n");
    EXPECT_EQ(edits.size(), 4);
    EXPECT_EQ(applied("relation  R/1 ,S/1", edits), "relation R/1, S/1\n");
}

TEST(Edits, CommentsToggleOnWholeLines)
{
    const auto toggled = [](const std::string& text, uint32_t begin, uint32_t end) {
        return applied(text, togglingComments(text, {begin, end}));
    };
    EXPECT_EQ(toggled("  a\r\n\r\n    // b\r\nc", 1, 17), "  // a\r\n\r\n  //   // b\r\nc");
    EXPECT_EQ(toggled("//a\n  // b", 0, 10), "a\n  b");
    EXPECT_TRUE(togglingComments("a\n \nb", {2, 2}).empty());
}

TEST(Edits, OnlyCodeOpensABlock)
{
    EXPECT_TRUE(opensBlock("action a { // why"));
    EXPECT_FALSE(opensBlock("// as follows:"));
    EXPECT_FALSE(opensBlock("init { p }"));
}

TEST(Snippets, EachIsWellFormedAndHasFields)
{
    for (const Snippet& snippet : snippets()) {
        const ExpandedSnippet expanded = expand(snippet, "\r\n");
        const std::string text = expanded.text + "\r\n";
        EXPECT_EQ(formatModel(text).text.value_or(""), text);
        EXPECT_FALSE(expanded.fields.empty()) << text;
    }
}

} // namespace
} // namespace nestor
