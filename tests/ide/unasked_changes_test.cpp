// The IDE changes no text and writes no file that the user did not ask for.

#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QSplitter>
#include <QTest>

namespace nestor::test {
namespace {

constexpr const char* smallShop = R"(type Order
relation Open(o: Order), Paid(o: Order)
action place { fresh o  add Open(o) }
action pay(o) { when Open(o)  add Paid(o) }
action refund(o) { when Paid(o)  del Paid(o) }
invariant unpaid: not Paid(_)
)";

class UnaskedChanges : public IdeTest {
protected:
    /// Drags the line under the editor to the top.
    void foldEditor() const
    {
        QSplitterHandle* handle = find<QSplitter>("model").handle(1);
        const QPoint top(5, -2000);
        QTest::mousePress(handle, Qt::LeftButton);
        QMouseEvent drag(QEvent::MouseMove, top, handle->mapToGlobal(top), {}, Qt::LeftButton, {});
        QApplication::sendEvent(handle, &drag);
        QTest::mouseRelease(handle, Qt::LeftButton);
        ASSERT_TRUE(editor().viewport()->visibleRegion().isEmpty());
    }

    void changeOutside(const std::string& text) const
    {
        write("model.dms", text);
        waitUntil([&] { return editor().utf8() == text; });
    }
};

TEST_F(UnaskedChanges, AListThatOpensByItselfTakesNoKeyThatIsText)
{
    startWith(smallShop);
    for (const auto& [begun, word] : {std::pair("action a { fresh ", "o"), std::pair("reachable r: ", "Op"),
                                      std::pair("action a { add ", "P"), std::pair("", "inv")}) {
        for (const char* key : {"Return", "Enter", "Shift+Return", "Tab", "Space", "("}) {
            SCOPED_TRACE(testing::Message() << begun << word << ' ' << key);
            ide->workspace.current()->replaceText(smallShop + std::string(begun));
            press("Ctrl+End");
            type(word);
            ASSERT_TRUE(shows("choices"));
            press(key);
            const std::string typed = smallShop + std::string(begun) + word;
            ASSERT_TRUE(editor().utf8().starts_with(typed));
            EXPECT_GT(editor().utf8().size(), typed.size());
            EXPECT_EQ(editor().utf8().find_first_not_of(" \n(", typed.size()), std::string::npos);
        }
    }
}

TEST_F(UnaskedChanges, AChoiceInTheListOutlastsTheSearchThatFollows)
{
    startWith(smallShop);
    press("Ctrl+End");
    type("reachable r: P");
    patient = false;
    type("a");
    press("Down");
    settle();
    press("Tab");
    EXPECT_TRUE(editor().utf8().ends_with("r: Paid"));
}

TEST_F(UnaskedChanges, APaneThatShowsAPlaceInTheTextKeepsTheKeyboard)
{
    startWith(std::string(smallShop) + "action idle(o) { when Paid(o) and not Paid(o) }\n");
    const std::string text = editor().utf8();
    press("F5");
    const std::tuple<const char*, const char*, const char*> places[] = {{"Alt+5", "steps", "pay("},
                                                                        {"Alt+8", "why", "Paid("},
                                                                        {"Alt+7", "nextSteps", "idle"},
                                                                        {"Alt+1", "checks", "unpaid"},
                                                                        {"Alt+3", "problems", "idle"}};
    for (const auto& [key, list, row] : places) {
        SCOPED_TRACE(list);
        foldEditor();
        press(key);
        clickRow(list, row);
        press("Return");
        EXPECT_NE(pointedText(editor()), "");
        EXPECT_FALSE(editor().viewport()->visibleRegion().isEmpty());
        press("Return");
        press("Ctrl+X");
        press("Del");
        type("xyz");
        EXPECT_EQ(editor().utf8(), text);
    }
}

TEST_F(UnaskedChanges, AJumpInTheEditorSelectsNothing)
{
    startWith(std::string(smallShop) + "reachable r: Paid(_) or Shipped(_)");
    const std::string text = editor().utf8();
    for (const std::vector<const char*>& keys : std::vector<std::vector<const char*>>{
             {"F12"}, {"Shift+F12", "Return"}, {"F4"}, {"Alt+4", "Return"}}) {
        SCOPED_TRACE(keys.front());
        const auto use = static_cast<uint32_t>(text.rfind("Paid"));
        editor().select({use, use});
        for (const char* key : keys)
            press(key);
        EXPECT_NE(pointedText(editor()), "");
        const size_t caret = editor().caret();
        type("x");
        EXPECT_EQ(editor().utf8(), std::string(text).insert(caret, "x"));
        EXPECT_EQ(pointedText(editor()), "");
        press("Ctrl+Z");
    }
}

TEST_F(UnaskedChanges, NothingIsTypedOutOfSight)
{
    startWith(smallShop);
    press("F5");
    press("Ctrl+E");
    foldEditor();
    type("abc");
    press("Ctrl+J");
    type("abc");
    EXPECT_EQ(pointedText(editor()), "pay");
    EXPECT_EQ(editor().utf8(), smallShop);

    foldEditor();
    choose("edit.duplicate");
    EXPECT_FALSE(editor().viewport()->visibleRegion().isEmpty());
}

TEST_F(UnaskedChanges, AChangeOutsideLeavesTheCaretBetweenCharacters)
{
    // They share their first bytes, their last, or half of a line end.
    const std::vector<std::string> parts{"é", "è", "ĩ", "∀", "∃", "⌀", "😀", "😁", "\r\n", "\r", "\n"};
    startWith("//");
    for (const std::string& before : parts) {
        for (const std::string& after : parts) {
            for (const bool isBehind : {false, true}) {
                SCOPED_TRACE(testing::Message() << before << " to " << after);
                ide->workspace.current()->replaceText("// " + before + ".");
                const auto caret = static_cast<uint32_t>(3 + (isBehind ? before.size() : 0));
                editor().select({caret, caret});
                ide->workspace.current()->replaceText("// " + after + ".");
                EXPECT_EQ(editor().caret(), 3 + (isBehind ? after.size() : 0));
            }
        }
    }

    startWith("// é");
    press("End");
    changeOutside("// è");
    type("x");
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), "// èx");
}

TEST_F(UnaskedChanges, NoFileIsWrittenUnderTheNameOfAnotherFormat)
{
    startWith(smallShop);
    press("F5");
    press("Ctrl+2");
    const std::pair<const char*, const char*> formats[] = {{"word.svg", "x.SVG"},
                                                           {"word.png", "x.png"},
                                                           {"word.pdf", "x.pdf"},
                                                           {"word.tex", "x.tex"},
                                                           {"run.save", "x.trace.json"},
                                                           {"run.exportItf", "x.itf.json"},
                                                           {"run.exportOcel", "x.jsonocel"},
                                                           {"check.exportHtml", "x.htm"},
                                                           {"check.exportJUnit", "x.xml"},
                                                           {"file.saveAs", "x.dms"}};
    for (const auto& [command, own] : formats) {
        for (const auto& [other, name] : formats) {
            SCOPED_TRACE(testing::Message() << command << " to " << name);
            prompts.files = {write(name, "precious")};
            ide->window.findChild<QAction*>(toQString(command))->trigger();
            settle();
            EXPECT_EQ(read(name) != "precious", name == own);
            if (name != own) {
                EXPECT_TRUE(has(textOf("notice"), "another format"));
                click("dismiss");
            }
        }
    }
}

} // namespace
} // namespace nestor::test
