#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QLineEdit>
#include <QTest>

#include <random>

namespace nestor::test {
namespace {

using Mark = CodeEditor::Mark;

const std::string model = R"(// Tâches ∀
type Task
enum Phase { todo, done }
relation State(task: Task, phase: Phase), Stale(task: Task)

action create {
  fresh t
  add State(t, todo)
}

action finish(t) {
  when State(t, todo)
  set State(t, done)
}

invariant one: forall a. not (State(a, todo) and State(a, done))
property stays: forall b. always (State(b, done) -> always State(b, done))
)";

std::string replaced(std::string text, std::string_view from, std::string_view to)
{
    for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

class Editor : public IdeTest {
protected:
    void SetUp() override
    {
        write("settings.ini", "markIdleActions=false");
        startWith(model);
    }

    [[nodiscard]] std::string text() const { return editor().utf8(); }
    [[nodiscard]] size_t offsetOf(std::string_view part) const { return text().find(part); }
    [[nodiscard]] int line() const { return editor().lineAt(editor().caret()) + 1; }
    [[nodiscard]] QPoint pointOf(std::string_view part) const
    {
        return editor().rectAt(offsetOf(part)).center() + QPoint(1, 0);
    }

    void clickOn(std::string_view part, Qt::KeyboardModifiers modifiers = {}) const
    {
        editor().send(QsciScintillaBase::SCI_SCROLLRANGE, offsetOf(part), offsetOf(part));
        QTest::mouseClick(editor().viewport(), Qt::LeftButton, modifiers, pointOf(part));
        settle();
    }

    [[nodiscard]] std::string hoverOn(std::string_view part) const
    {
        QHelpEvent rest(QEvent::ToolTip, pointOf(part), {});
        QApplication::sendEvent(editor().viewport(), &rest);
        return shows("hover") ? textOf("hover") : "";
    }
};

TEST_F(Editor, CompletionFollowsTheContext)
{
    press("Ctrl+End");
    type("reachable r: St");
    EXPECT_EQ(rows("choices"), (Lines{"State | (task: Task, phase: Phase)", "Stale | (task: Task)"}));
    press("Down");
    press("Return");
    type("(_, ");
    EXPECT_FALSE(shows("choices"));
    press("Ctrl+Space");
    EXPECT_EQ(rows("choices"), (Lines{"todo | Phase", "done | Phase"}));
    press("Down");
    press("Tab");
    type(") or Sta");
    clickRow("choices", "Stale");
    type("(_) or tru");
    press("Esc");
    EXPECT_FALSE(shows("choices"));
    type("e");
    press("Return");
    EXPECT_EQ(text(), model + "reachable r: State(_, done) or Stale(_) or true\n");
}

TEST_F(Editor, HoverTellsTypesRangesAndProblems)
{
    EXPECT_TRUE(has(hoverOn("t) {"), "Task"));
    EXPECT_TRUE(has(hoverOn("t) {"), "A parameter"));
    EXPECT_TRUE(has(hoverOn("forall a"), "active now"));
    EXPECT_TRUE(has(hoverOn("forall b"), "Run-wide"));
    EXPECT_FALSE(editor().hasMark(Mark::RunWide, offsetOf("forall a")));
    EXPECT_TRUE(editor().hasMark(Mark::RunWide, offsetOf("forall b")));

    replaceInEditor("when State", "when Stat ");
    EXPECT_FALSE(shows("hover"));
    EXPECT_TRUE(has(hoverOn("Stat "), "Error:"));
    press("Ctrl+Home");
    press("F4");
    EXPECT_EQ(pointedText(editor()), "Stat");
    EXPECT_TRUE(has(textOf("hover"), "'Stat'"));
}

TEST_F(Editor, JumpsToDefinitionsAndUsesAndBack)
{
    clickOn("done)\n}");
    EXPECT_TRUE(editor().hasMark(Mark::Use, offsetOf("done }")));
    press("F12");
    EXPECT_EQ(line(), 3);
    press("Alt+Left");
    EXPECT_EQ(line(), 13);
    clickOn("t, todo)\n}", Qt::ControlModifier);
    EXPECT_EQ(line(), 7);
    press("Shift+F12");
    EXPECT_EQ(rows("choices"), (Lines{"7 | fresh t", "8 | add State(t, todo)"}));
    press("Down");
    press("Return");
    EXPECT_EQ(line(), 8);

    press("Ctrl+L");
    type("99\n");
    EXPECT_TRUE(has(textOf("prompt"), "from 1 to 18"));
    press("Ctrl+A");
    type("11\n");
    press("End");
    press("Ctrl+M");
    EXPECT_EQ(line(), 14);
}

TEST_F(Editor, RenameIsOneStepAndRefusesAClash)
{
    clickOn("State(t, todo)");
    press("F2");
    type("Stale\n");
    EXPECT_TRUE(has(textOf("prompt"), "would clash"));
    EXPECT_EQ(text(), model);
    press("Ctrl+A");
    type("État\n");
    EXPECT_EQ(ide->workspace.current()->text(), replaced(model, "State", "État"));
    EXPECT_TRUE(editor().hasFocus());
    press("Ctrl+Z");
    EXPECT_EQ(ide->workspace.current()->text(), model);
    press("Ctrl+Shift+Z");
    EXPECT_EQ(ide->workspace.current()->text(), replaced(model, "State", "État"));
}

TEST_F(Editor, ACommandWaitsForTheAnalysisOfWhatWasJustTyped)
{
    patient = false;
    type("\n\n");
    editor().select({static_cast<uint32_t>(offsetOf("todo)")), static_cast<uint32_t>(offsetOf("todo)"))});
    press("F12");
    settle();
    EXPECT_EQ(editor().caret(), offsetOf("todo,"));
}

TEST_F(Editor, TheOutlineNarrowsAndJumps)
{
    press("Alt+4");
    EXPECT_EQ(rows("outline").size(), 8);
    type("sta");
    EXPECT_EQ(rows("outline").back(), "stays | property stays");
    press("Down");
    press("Return");
    EXPECT_EQ(pointedText(editor()), "Stale");
    EXPECT_TRUE(editor().hasFocus());
}

TEST_F(Editor, FindsAndReplaces)
{
    press("Ctrl+H");
    type("task");
    EXPECT_EQ(textOf("findBar"), "1 of 5");
    press("Shift+Return");
    EXPECT_EQ(textOf("findBar"), "5 of 5");
    click("matchCase");
    EXPECT_EQ(textOf("findBar"), "1 of 2");
    EXPECT_TRUE(editor().hasMark(Mark::Match, offsetOf("task: Task)")));
    press("Tab");
    type("subtask\n");
    EXPECT_TRUE(has(text(), "State(subtask: Task, phase: Phase), Stale(task"));
    click("wholeWords");
    click("replaceAll");
    EXPECT_EQ(text(), replaced(model, "task", "subtask"));
    press("Esc");
    EXPECT_FALSE(shows("findBar"));
    press("Ctrl+Z");
    press("Ctrl+Z");
    EXPECT_EQ(text(), model);
}

TEST_F(Editor, CommentsFoldsAndIndents)
{
    clickOn("fresh t");
    press("Shift+Down");
    press("Shift+End");
    press("Ctrl+/");
    EXPECT_TRUE(has(text(), "  // fresh t\n  // add State"));
    press("Ctrl+/");
    EXPECT_EQ(text(), model);

    const auto isShown = [&](int number) {
        return editor().send(QsciScintillaBase::SCI_GETLINEVISIBLE, number - 1) != 0;
    };
    press("Ctrl+.");
    EXPECT_EQ(line(), 6);
    EXPECT_FALSE(isShown(8));
    QTest::mouseClick(editor().viewport(), Qt::LeftButton, {}, pointOf("action create") - QPoint(10, 0));
    EXPECT_TRUE(isShown(8));

    press("Ctrl+End");
    type("action a(t) { \nif true {\nadd Stale(t)\n}\n}\n");
    EXPECT_EQ(text(), model + "action a(t) {\n  if true {\n    add Stale(t)\n  }\n}\n");
}

TEST_F(Editor, FormatKeepsTheCursorAndIsOneStep)
{
    // The long text has more changes than are made one by one.
    for (const int copies : {1, 100}) {
        std::string tidy;
        for (int copy = 0; copy < copies; ++copy)
            tidy += replaced(model, "\n", "\r\n");
        const std::string untidy = replaced(replaced(tidy, ", ", " ,"), "\n  ", "\n");
        startWith(untidy);
        clickOn("set State");
        press("Ctrl+Shift+F");
        EXPECT_EQ(text(), tidy);
        EXPECT_EQ(editor().caret(), offsetOf("set State"));
        press("Ctrl+Z");
        EXPECT_EQ(ide->workspace.current()->text(), untidy);
    }
}

TEST_F(Editor, ASnippetLeadsThroughItsFields)
{
    clickOn("fresh t");
    press("Ctrl+T");
    press("Return");
    type("age\tjob\tSta");
    press("Ctrl+Space");
    press("Down");
    press("Return");
    press("Tab");
    type(" // ok");
    EXPECT_TRUE(has(text(), "}\n\naction age {\n  fresh job\n  add Stale(job)\n} // ok\n\naction finish"));
}

TEST_F(Editor, TheEditMenuServesTheFieldThatHasTheKeyboard)
{
    press("Ctrl+F");
    type("xyz");
    choose("edit.selectAll");
    choose("edit.cut");
    EXPECT_EQ(find<QLineEdit>("wanted").text(), QString());
    press("Esc");
    choose("edit.paste");
    EXPECT_EQ(text(), "xyz" + model);
}

TEST_F(Editor, AnyMixOfCommandsLeavesValidTextThatUndoRestores)
{
    std::mt19937 random(1);
    const auto pick = [&](const auto& list) { return list[random() % std::size(list)]; };
    std::vector<QAction*> commands;
    for (QAction* action : ide->actions.all()) {
        if (action->objectName().startsWith(u"edit.") || action->objectName().startsWith(u"navigate."))
            commands.push_back(action);
    }
    for (int move = 0; move < 400; ++move) {
        patient = random() % 2 == 0;
        if (random() % 2 == 0)
            pick(commands)->trigger();
        if (random() % 3 == 0)
            type(pick(std::array{"St", "â", "}", "t", "3", " "}));
        else
            press(pick(
                std::array{"Return", "Tab", "Down", "Up", "Ctrl+Right", "Shift+Down", "Backspace", "Esc"}));
        ASSERT_EQ(ide->workspace.current()->text(), text()) << "after move " << move;
        ASSERT_EQ(toQString(text()).toStdString(), text()) << "after move " << move;
    }
    while (editor().isUndoAvailable())
        editor().undo();
    EXPECT_EQ(ide->workspace.current()->text(), model);
}

} // namespace
} // namespace nestor::test
