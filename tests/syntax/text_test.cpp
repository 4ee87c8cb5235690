#include "core/text/encoding.h"
#include "core/text/line_map.h"
#include "core/text/render.h"
#include "tests/support/files.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <random>

namespace nestor::test {
namespace {

using namespace std::string_literals;

std::string rendered(const std::string& text, const std::string& marked)
{
    const auto begin = static_cast<uint32_t>(text.find(marked));
    const SourceRange range{begin, static_cast<uint32_t>(begin + marked.size())};
    return renderDiagnostics("f", text, {{Severity::Error, "code", {"Bad."}, range}});
}

TEST(Encoding, EachIsRecognisedAndWrittenBackExactly)
{
    struct Case {
        std::string bytes;
        std::string text;
        Encoding encoding;
    };
    for (const Case& item : {
             Case{"", "", Encoding::Utf8},
             Case{"é∀😀", "é∀😀", Encoding::Utf8},
             Case{"\xEF\xBB\xBFé", "é", Encoding::Utf8WithBom},
             Case{"\xFF\xFE\xE9\0\x3D\xD8\0\xDE"s, "é😀", Encoding::Utf16LittleEndian},
             Case{"\xFE\xFF\0\xE9\xD8\x3D\xDE\0"s, "é😀", Encoding::Utf16BigEndian},
             Case{"caf\xE9 \x80\x93\x81\x9F", "café €“\u0081Ÿ", Encoding::Windows1252},
         }) {
        const DecodedText decoded = decodeText(item.bytes);
        EXPECT_FALSE(decoded.error);
        EXPECT_EQ(decoded.text, item.text);
        EXPECT_EQ(decoded.encoding, item.encoding);
        EXPECT_EQ(encodeText(item.text, item.encoding), item.bytes);
    }
}

TEST(Encoding, ALatinCommentLeavesTheRestOfAUtf8FileIntact)
{
    const DecodedText decoded = decodeText("∀ // caf\xE9");
    EXPECT_EQ(decoded.text, "∀ // café");
    EXPECT_EQ(decoded.encoding, Encoding::Utf8);
}

TEST(Encoding, NothingIsSavedThatWouldReadBackDifferently)
{
    EXPECT_FALSE(encodeText("∀", Encoding::Windows1252));
    EXPECT_FALSE(encodeText("Ã©", Encoding::Windows1252));
}

TEST(Encoding, AnEditLeavesAllOtherBytesAsTheyAre)
{
    const std::array pieces{"a",    " ",    "\n",   "é",    "∀",    "\xE9",
                            "\xDF", "\x93", "\xA0", "\xC2", "\x81", "\uFEFF"};
    std::mt19937 random(1);
    const auto line = [&] {
        std::string bytes = "\n";
        for (int i = 0; i < 12; ++i)
            bytes += pieces[random() % pieces.size()];
        return bytes;
    };
    for (int round = 0; round < 2000; ++round) {
        const std::string head = (round % 2 == 0 ? "\uFEFF" : "") + line();
        const std::string tail = line();
        const DecodedText file = decodeText(head + tail);
        ASSERT_EQ(rewriteText(file, file.text), head + tail);
        ASSERT_EQ(rewriteText(file, decodeText(head).text + " new →" + decodeText(tail).text),
                  fmt::format("{} new →{}", head, tail));
    }
}

TEST(Encoding, NewTextIsInTheEncodingOfTheFileIfThatHasIt)
{
    EXPECT_EQ(rewriteText(decodeText("\xE4"), "ä ö ∀"), "\xE4 \xF6 ∀");
    EXPECT_EQ(rewriteText(decodeText("ä"), "ä ö ∀"), "ä ö ∀");
    EXPECT_EQ(rewriteText(decodeText("\xFE\xFF"), "ö"), "\xFE\xFF\0\xF6"s);
}

TEST(Encoding, WhatIsNoTextIsRefused)
{
    for (const std::string& bytes : {"a\0b"s, "\xFF\xFE\x61"s, "\xFF\xFE\x3D\xD8\x61\0"s,
                                     "\xFF\xFE\0\0a\0\0\0"s, std::string(9, '\x02')})
        EXPECT_TRUE(decodeText(bytes).error);
    EXPECT_TRUE(readTextFile(sourcePath("tests")).error);
    EXPECT_TRUE(readTextFile(sourcePath("tests/no such file")).error);
    EXPECT_EQ(readTextFile(sourcePath("tests/models/deep.dms")).text,
              readFile(sourcePath("tests/models/deep.dms")));
}

TEST(Lines, AllThreeLineEndsCount)
{
    const std::string text = "a\r\nb\rc\né∀😀x\r\n";
    const LineMap lines(text);
    EXPECT_EQ(lines.lineCount(), 5);
    EXPECT_EQ(lines.position(text.find('x')), (LineColumn{4, 4}));
    EXPECT_EQ(lines.position(1000), (LineColumn{5, 1}));
    EXPECT_EQ(lines.lineRange(1), (SourceRange{0, 1}));
    EXPECT_EQ(detectLineEnding(text), LineEnding::CrLf);
    EXPECT_EQ(detectLineEnding("a\rb"), LineEnding::Cr);
    EXPECT_EQ(withLineEnding(text, LineEnding::Lf), "a\nb\nc\né∀😀x\n");
}

TEST(Render, TheCaretStandsUnderTheRange)
{
    EXPECT_EQ(rendered("one\r\nan error\r\n", "error"), "f:2:4: error: Bad.\nan error\n   ^~~~~\n");
    EXPECT_EQ(rendered("\té∀😀 予約", "予約"), "f:1:6: error: Bad.\n\té∀😀 予約\n\t     ^~~~\n");
    EXPECT_EQ(rendered("e\u0301 x\ny", "x\ny"), "f:1:4: error: Bad.\ne\u0301 x\n  ^\n");
    EXPECT_EQ(rendered("", ""), "f:1:1: error: Bad.\n\n^\n");
    EXPECT_EQ(rendered("\x1b[2Jx", "x"), "f:1:5: error: Bad.\n\uFFFD[2Jx\n    ^\n");
}

TEST(Render, LongLinesAreClipped)
{
    const std::string text = std::string(5000, 'a') + "X" + std::string(5000, 'b');
    EXPECT_EQ(rendered(text, "X"), "f:1:5001: error: Bad.\n..." + text.substr(4900, 160) + "...\n"
                                       + std::string(103, ' ') + "^\n");
}

TEST(Render, WarningsDoNotCrowdOutErrors)
{
    const Diagnostic warning{Severity::Warning, "code", {"Odd."}};
    EXPECT_EQ(
        renderDiagnostics("f", "", {warning, warning, {Severity::Error, "code", {"Bad."}}}, {.maxShown = 1}),
        "f:1:1: error: Bad.\n\n^\nf: 2 more not shown\n");
}

} // namespace
} // namespace nestor::test
