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
    EXPECT_EQ(find<CodeEditor>("paper.pad").selectedText().toStdString(), "dot");
    EXPECT_FALSE(ide->workspace.current()->isModified());

    const std::string typed = find<CodeEditor>("paper.pad").utf8();
    pick("paper.construction", "Lowered");
    pick("paper.construction", "Scratch pad");
    startWith("relation q\n");
    press("Ctrl+5");
    EXPECT_EQ(find<CodeEditor>("paper.pad").utf8(), typed);
    EXPECT_TRUE(has(rows("paper.answer"), "2:20"));
}

class Importing : public IdeTest {
protected:
    static constexpr std::string_view domain = R"((define (domain lamp) (:predicates (lit))
  (:action press :parameters () :precondition (not (lit)) :effect (lit))))";
    static constexpr std::string_view problem =
        "(define (problem dark) (:domain lamp) (:init) (:goal (lit)))";

    void open(const QString& file)
    {
        prompts.files.push_front(file);
        press("Ctrl+O");
    }

    [[nodiscard]] Lines tabs() const
    {
        Lines names;
        for (const auto& document : ide->workspace.documents())
            names.push_back(document->name().toStdString());
        return names;
    }
};

TEST_F(Importing, ANetBecomesAModelWithItsWarningsAndSavingSparesTheSource)
{
    constexpr std::string_view net = R"(<pnml><net id="n">
<place id="ready"><initialMarking><text>1</text></initialMarking></place><place id="done"/>
<transition id="work"/><arc id="a" source="ready" target="work"/><arc id="b" source="work" target="done"/></net>
<net id="second"/></pnml>)";
    start();
    open(write("job.pnml", net));
    EXPECT_EQ(tabs(), Lines{"job.dms"});
    EXPECT_TRUE(has(editor().utf8(), "action work"));
    EXPECT_TRUE(has(textOf("notice"), "job.pnml:4:"));
    EXPECT_TRUE(has(editor().utf8(), "Only the first net is imported."));
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "no_deadlock | invariant | fails"));
    prompts.files = {path("job.dms")};
    press("Ctrl+S");
    EXPECT_EQ(read("job.dms"), editor().utf8());
    EXPECT_EQ(read("job.pnml"), net);
}

TEST_F(Importing, ATaskFindsItsOtherHalfBesideItOrAsks)
{
    const QString domainFile = write("domain.pddl", domain);
    start({write("p1.pddl", problem)});
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "goal | reachable | reached"));
    open(domainFile);
    EXPECT_EQ(tabs(), (Lines{"p1.dms", "domain.dms"}));
    write("p2-domain.pddl", domain);
    open(write("p2.pddl", problem));
    EXPECT_EQ(tabs().back(), "p2.dms");
    EXPECT_EQ(prompts.asked, Lines{});

    open(domainFile);
    EXPECT_TRUE(has(prompts.asked, "Which problem goes with it?"));
    EXPECT_TRUE(has(textOf("notice"), "This domain needs a PDDL problem."));
    EXPECT_EQ(tabs().size(), 3U);
    prompts.answers = {0};
    prompts.files = {path("p2.pddl")};
    open(domainFile);
    EXPECT_EQ(tabs().size(), 4U);

    start({domainFile, path("p1.pddl")});
    EXPECT_EQ(tabs(), Lines{"p1.dms"});
}

TEST_F(Importing, AMachineIsToldByItsContentsAndBadFilesOpenNoTab)
{
    start({write("count.txt", "counter-machine 1\nstart a\nhalt b\na inc x b\n")});
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "halts | reachable | reached"));
    open(write("bad.txt", "counter-machine 1\nstart a\nhalt\n"));
    EXPECT_TRUE(has(textOf("notice"), "Could not import bad.txt. bad.txt:3:1: Write"));
    open(write("empty.pnml", ""));
    EXPECT_TRUE(has(textOf("notice"), "This is no PNML net"));
    EXPECT_EQ(tabs(), Lines{"count.dms"});
}

} // namespace
} // namespace nestor::test
