#include "core/base/limits.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

namespace nestor::test {
namespace {

using LargeInput = IdeTest;

/// The pattern for each number below `count`, with the number in place of each `$`.
std::string numbered(int count, std::string_view pattern)
{
    std::string text;
    for (int number = 0; number < count; ++number) {
        for (const char character : pattern)
            text += character == '$' ? std::to_string(number) : std::string(1, character);
    }
    return text;
}

TEST_F(LargeInput, NestingPastTheLimitIsAnErrorWhereverItIsTyped)
{
    const std::string deep = std::string(200'000, '(') + "p" + std::string(200'000, ')');
    write("settings.ini", "[paper]\npage=pad\nformula=alphabet push a formula " + deep);
    startWith("relation p\ninvariant deep:\n" + deep);
    press("Alt+3");
    EXPECT_TRUE(has(rows("problems"), "500"));
    for (const char* key : {"Ctrl+End", "Ctrl+M", "Ctrl+Space", "Ctrl+Shift+F", "Ctrl+I", "Alt+4", "Ctrl+5"})
        press(key);
    EXPECT_TRUE(has(rows("paper.answer").at(0), "1:"));
    EXPECT_FALSE(shows("notice"));
}

TEST_F(LargeInput, TheDeepestFormulaIsCheckedAndExplained)
{
    startWith("relation p  invariant deep: " + numbered(maxNesting - 2, "not ") + "p");
    press("F5");
    EXPECT_EQ(rows("checks"), Lines{"deep | invariant | fails"});
    EXPECT_TRUE(has(rows("why").at(0), "has been broken since step 0"));
}

TEST_F(LargeInput, AModelPastTheSizeLimitCanStillBeEdited)
{
    startWith(numbered(maxModelBytes / 1000, "// " + std::string(1000, '-') + '\n'));
    type("x");
    press("Ctrl+S");
    press("Alt+3");
    EXPECT_TRUE(has(rows("problems"), "16 MB"));
    EXPECT_EQ(read("model.dms").front(), 'x');
}

TEST_F(LargeInput, ALineTooLongToEditIsRefused)
{
    startWith("// " + std::string(size_t{2} << 20, '-'));
    EXPECT_TRUE(ide->workspace.documents().empty());
    EXPECT_TRUE(has(textOf("notice"), "limit of 2 MB"));
}

TEST_F(LargeInput, SuchALineOnceSavedDoesNotMakeTheFileCountAsGone)
{
    start();
    Document document(ide->jobs, {}, u"long.dms"_s, {.text = "// " + std::string(size_t{2} << 20, '-')});
    ASSERT_EQ(document.saveAs(path("long.dms")), std::nullopt);
    document.inspectDisk();
    EXPECT_EQ(document.disk(), Document::Disk::Same);
}

TEST_F(LargeInput, ALongTraceIsSteppedThroughButNotDrawnAsAWord)
{
    startWith("relation p  action go { add p }");
    const std::string step = R"({"action": "go", "args": {}, "new": {}})";
    openTrace(R"({"format": 1, "bound": 2, "steps": [)" + numbered(5000, step + ',') + step + "]}");
    press("F7");
    EXPECT_EQ(textOf("position"), "Step 5000 of 5001");
    press("Ctrl+2");
    EXPECT_TRUE(has(textOf("word.state"), "only up to 5000 steps"));
}

TEST_F(LargeInput, LongListsAreCutAndSaySo)
{
    startWith("const c" + numbered(2100, ", c$") + "\nrelation Big/1" + numbered(70, ", R$/1")
              + "\ninit { Big(c)" + numbered(2100, ", Big(c$)") + " }\n"
              + numbered(1100, "action a$ { add R0(c) }\n") + numbered(510, "invariant i$: true\n")
              + "invariant last: false");
    const std::string more = "and more, not listed";
    EXPECT_EQ(rows("table.Big").back(), more);
    EXPECT_EQ(rows("table.Other relations"), Lines{more});
    EXPECT_EQ(rows("nextSteps").back(), more);
    EXPECT_EQ(rows("checks").back(), more);
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "last | invariant | fails"));
}

} // namespace
} // namespace nestor::test
