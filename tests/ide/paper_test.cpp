#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>

namespace nestor::test {
namespace {

class Paper : public IdeTest {
protected:
    /// Walks through a list by key.
    void pick(const char* list, const char* item)
    {
        auto& box = find<QComboBox>(list);
        const int wanted = box.findText(toQString(item), Qt::MatchContains);
        ASSERT_GE(wanted, 0) << item;
        box.setFocus();
        for (int steps = std::abs(wanted - box.currentIndex()); steps > 0; --steps)
            press(wanted < box.currentIndex() ? "Up" : "Down");
    }

    void showPage(const char* page)
    {
        press("Ctrl+5");
        pick("paper.construction", page);
    }

    void typeInPad(std::string_view text)
    {
        find("paper.pad").setFocus();
        press("Ctrl+A");
        type(text);
    }

    [[nodiscard]] std::string result() const { return find<CodeEditor>("paper.text").utf8(); }
};

TEST_F(Paper, TheLoweredModelStandsBesideTheOriginalAndOpensAsANewOne)
{
    startOn("tests/models/warehouse.dms");
    showPage("Lowered");
    EXPECT_FALSE(has(result(), "bulk action"));
    EXPECT_FALSE(has(result(), "type Product"));
    EXPECT_TRUE(has(result(), "invariant ordered_once"));
    EXPECT_TRUE(has(textOf("paper.warnings"), "Line 10: Once lowered, 'placeOrder'"));
    EXPECT_TRUE(has(textOf("paper.summary"), "Actions: 3 → 9."));

    pick("paper.pass", "All types");
    EXPECT_TRUE(has(result(), "bulk action placeOrder"));
    EXPECT_FALSE(has(result(), "type Product"));
    EXPECT_FALSE(shows("paper.warnings"));

    const std::string lowered = result();
    click("Open as a New Model");
    EXPECT_EQ(ide->workspace.current()->name().toStdString(), "warehouse-lowered.dms");
    EXPECT_EQ(editor().utf8(), lowered);
    EXPECT_EQ(rows("checks").size(), 3U);
}

TEST_F(Paper, KeysInTheResultChangeNeitherItNorTheModel)
{
    startOn("tests/models/warehouse.dms");
    showPage("Lowered");
    const std::string lowered = result();
    find("paper.text").setFocus();
    press("Ctrl+A");
    press("Ctrl+C");
    EXPECT_EQ(QApplication::clipboard()->text().toStdString(), lowered);
    press("Ctrl+V");
    type("x");
    EXPECT_EQ(result(), lowered);
    EXPECT_FALSE(ide->workspace.current()->isModified());
}

TEST_F(Paper, TheResultFollowsEditsEvenThoseMadeWhileItWasHidden)
{
    startWith("relation p\naction first { add p }\n");
    showPage("all runs");
    EXPECT_TRUE(has(result(), "property all_runs"));
    replaceInEditor("add p", "add q");
    EXPECT_EQ(textOf("pane.paper"), "This needs a model with no errors.");
    press("Ctrl+1");
    replaceInEditor("first { add q", "second { add p");
    press("Ctrl+5");
    EXPECT_TRUE(has(result(), "action second"));
    pick("paper.construction", "Reduction");
    EXPECT_EQ(textOf("pane.paper"), "The model has no check to reduce.");
}

TEST_F(Paper, TheReductionUnfoldsOneAbbreviationAtATime)
{
    startOn("tests/models/running.dms");
    showPage("Reduction");
    EXPECT_TRUE(has(rows("paper.tree"), "  Broken[disjoint]"));
    pick("paper.check", "every_r_leaves");
    EXPECT_TRUE(has(textOf("paper.summary"), "counterexamples at bound 2."));
    EXPECT_TRUE(has(textOf("paper.summary"), "Abbreviations: 136."));
    EXPECT_TRUE(has(rows("paper.tree"), "  not Property[every_r_leaves]"));
    const Lines folded = rows("paper.tree");
    EXPECT_EQ(folded.size(), 4U);

    clickRow("paper.tree", "Valid");
    press("Right");
    EXPECT_TRUE(has(rows("paper.tree"), "      ConsistentJ"));
    EXPECT_FALSE(has(rows("paper.tree"), "Live["));
    clickRow("paper.tree", "ConsistentJ");
    press("Return");
    EXPECT_TRUE(has(rows("paper.tree"), "Live[1]"));
    const Lines unfolded = rows("paper.tree");
    press("Ctrl+1");
    press("Ctrl+5");
    EXPECT_EQ(rows("paper.tree"), unfolded);

    press("Ctrl+B");
    EXPECT_TRUE(has(textOf("paper.summary"), "counterexamples at bound 3."));
    EXPECT_EQ(rows("paper.tree"), folded);
}

TEST_F(Paper, AReductionSaysThatItLoweredTheModelOrThatItIsTooLarge)
{
    startOn("tests/models/warehouse.dms");
    showPage("Reduction");
    pick("paper.check", "order_of_three");
    EXPECT_TRUE(has(textOf("paper.summary"),
                    "lowered first. The words of this formula encode the witnesses at bound 3."));

    startWith("relation R/4\nbound 20\naction a(w, x, y, z) { when R(w, x, y, z) }\ninvariant i: true\n");
    showPage("Reduction");
    EXPECT_TRUE(has(textOf("pane.paper"), "more than 20,000 letters"));
}

TEST_F(Paper, ThePadGivesAWitnessOrALocatedErrorAndKeepsItsText)
{
    startWith("relation p\n");
    showPage("Scratch pad");
    EXPECT_EQ(rows("paper.answer").at(0), "Finite words: unsatisfiable");
    EXPECT_EQ(rows("paper.answer").at(1), "Infinite words: satisfiable");
    EXPECT_TRUE(has(rows("paper.answer"), "  Loop: push a"));

    typeInPad("words finite alphabet push a, pop a\nformula x ~> y");
    EXPECT_EQ(rows("paper.answer"), (Lines{"Finite words: satisfiable", "  Word: push a, pop a",
                                           "  Arcs: 0 ~> 1", "  x = 0", "  y = 1"}));

    type(" and dot");
    EXPECT_TRUE(has(rows("paper.answer"), "2:20"));
    clickRow("paper.answer", "2:20");
    EXPECT_EQ(pointedText(find<CodeEditor>("paper.pad")), "dot");
    EXPECT_FALSE(ide->workspace.current()->isModified());

    const std::string typed = find<CodeEditor>("paper.pad").utf8();
    pick("paper.construction", "Lowered");
    pick("paper.construction", "Scratch pad");
    startWith("relation q\n");
    press("Ctrl+5");
    EXPECT_EQ(find<CodeEditor>("paper.pad").utf8(), typed);
    EXPECT_TRUE(has(rows("paper.answer"), "2:20"));
}

} // namespace
} // namespace nestor::test
