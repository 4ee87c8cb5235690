#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QComboBox>
#include <QMenu>
#include <QSpinBox>

namespace nestor::test {
namespace {

/// Shipping forgets to ask for payment.
constexpr std::string_view shop = R"(type Order
relation Open(order: Order), Paid(order: Order), Shipped(order: Order)
action place { fresh o  add Open(o) }
action pay(o) { when Open(o) and not Paid(o)  add Paid(o) }
action ship(o) { when Open(o)  del Open(o)  add Shipped(o) }
constraint one_debt: forall a, b. Shipped(a) and Shipped(b) and not Paid(a) and not Paid(b) -> a = b
invariant paid_first: forall o. Shipped(o) -> Paid(o)
)";

class Stepping : public IdeTest {
protected:
    void take(std::initializer_list<const char*> steps)
    {
        for (const char* step : steps) {
            clickRow("nextSteps", step);
            press("Return");
        }
    }

    void exportTables(int entry) const
    {
        ide->actions["database.export"]->menu()->actions().at(entry)->trigger();
        settle();
    }
};

TEST_F(Stepping, AModelIsWrittenCheckedMendedAndSaved)
{
    start();
    press("Ctrl+N");
    press("Ctrl+A");
    type(shop);
    EXPECT_EQ(rows("nextSteps").at(0), "place → Order#1");
    press("F5");
    EXPECT_EQ(rows("checks"), (Lines{"paid_first | invariant | fails", "  Broken by o = Order#1.",
                                     "  The false part: Paid(Order#1)."}));
    EXPECT_EQ(rows("steps"), (Lines{"0 | Initial database", "1 | place → Order#1", "2 | ship(Order#1)"}));

    replaceInEditor("when Open(o)  del", "when Open(o) and Paid(o)  del");
    EXPECT_TRUE(has(textOf("runNotice"), "before your edit"));
    click("Replay");
    EXPECT_TRUE(has(textOf("runNotice"), "Step 2 cannot fire"));
    click("Show in Model");
    EXPECT_EQ(pointedText(editor()), "Paid(o)");

    press("F5");
    EXPECT_EQ(rows("checks").at(0), "paid_first | invariant | holds for every bound");
    prompts.files = {path("shop.dms")};
    press("Ctrl+S");
    EXPECT_TRUE(has(read("shop.dms"), "when Open(o) and Paid(o)"));
}

TEST_F(Stepping, ACounterexampleIsExplainedQueriedAndBranchedOff)
{
    startWith(shop);
    press("F5");
    press("Alt+8");
    EXPECT_EQ(
        rows("why"),
        (Lines{"paid_first has been broken since step 2 (ship): Shipped(Order#1), but not Paid(Order#1).",
               "at step 2", "false  forall o = Order#1", "  false  ->", "    true  Shipped(Order#1)",
               "    false  Paid(Order#1)"}));
    clickRow("why", "false  Paid(");
    press("Return");
    EXPECT_EQ(pointedText(editor()), "Paid(o)");
    press("F7");
    EXPECT_EQ(rows("why").at(0), "It holds at this step.");

    press("Alt+9");
    type("Open(x)\nShipped(Order#1)");
    EXPECT_EQ(rows("queries"),
              (Lines{"Shipped(Order#1)  false", "watches", "Open(x)  1 answer", "  x = Order#1"}));
    press("F8");
    EXPECT_EQ(rows("queries"), (Lines{"Shipped(Order#1)  true", "watches", "Open(x)  no answers"}));

    press("F7");
    press("Alt+7");
    take({"pay(", "ship("});
    EXPECT_EQ(rows("steps").back(), "3 | ship(Order#1)");
    press("Alt+8");
    EXPECT_EQ(rows("why").at(0), "It holds at this step.");
    press("Ctrl+Alt+Z");
    press("Ctrl+Alt+Z");
    EXPECT_EQ(rows("steps").back(), "2 | ship(Order#1)");
    press("Ctrl+Alt+Y");
    EXPECT_EQ(rows("steps").back(), "2 | pay(Order#1)");
}

TEST_F(Stepping, TheSimulatorGivesEffectsAndReasons)
{
    startWith(shop);
    EXPECT_TRUE(has(rows("nextSteps"), "pay  There is no value of the type Order."));
    take({"place", "place", "place"});
    clickRow("nextSteps", "ship(Order#3)");
    EXPECT_TRUE(has(rows("nextSteps"),
                    "ship(Order#3)  breaks paid_first\n  − Open(Order#3)\n  + Shipped(Order#3)\n"));
    press("F10");
    EXPECT_TRUE(has(rows("nextSteps"), "pay(Order#1)  Order#1 has recency 2, the bound is 2."));
    EXPECT_TRUE(has(rows("nextSteps"), "pay(Order#3)  “Open(o)” is false."));
    clickRow("nextSteps", "ship  3 instances");
    EXPECT_TRUE(has(rows("nextSteps"), "ship(Order#2)  The step would break the constraint one_debt."));

    click("run.unbounded");
    take({"pay(Order#1)"});
    EXPECT_EQ(rows("table.Paid"), Lines{"+ | Order#1"});
    click("run.unbounded");
    EXPECT_EQ(textOf("runNotice"), "Step 5 cannot fire: Order#1 has recency 2, the bound is 2.");
    press("Ctrl+B");
    EXPECT_FALSE(shows("runNotice"));
    EXPECT_EQ(textOf("position"), "Step 5 of 5");
}

TEST_F(Stepping, UndoInTheSimulatorTakesBackAStepAndNotText)
{
    startWith(shop);
    type(" ");
    take({"place", "pay("});
    press("Ctrl+Z");
    EXPECT_EQ(textOf("position"), "Step 1 of 1");
    EXPECT_EQ(editor().utf8().front(), ' ');
}

TEST_F(Stepping, ASeedGivesOneRandomRun)
{
    startWith(shop);
    click("run.random");
    const Lines first = rows("steps");
    EXPECT_EQ(first.size(), 11U);
    press("Ctrl+R");
    click("run.random");
    EXPECT_EQ(rows("steps"), first);
    press("Ctrl+R");
    find<QSpinBox>("random.seed").stepUp();
    click("run.random");
    EXPECT_NE(rows("steps"), first);
}

TEST_F(Stepping, TheDatabaseIsFilteredAndExported)
{
    startWith(shop);
    take({"place", "place", "pay(Order#1)", "ship(Order#2)"});
    click("database.changesOnly");
    EXPECT_EQ(rows("table.Open"), Lines{"− | Order#2"});
    EXPECT_FALSE(shows("table.Paid"));
    click("database.changesOnly");

    clickValue("steps", "4 | ship", "Order#2");
    click("Only Order#2");
    EXPECT_FALSE(shows("table.Paid"));
    clickRow("database.stack", "Order#1");
    press("Space");
    EXPECT_EQ(rows("table.Open"), Lines{"Order#1"});
    EXPECT_FALSE(shows("table.Shipped"));
    click("database.valueOnly");

    find<QComboBox>("database.relation").setFocus();
    press("Down");
    EXPECT_FALSE(shows("table.Paid"));
    prompts.files = {path("open.csv")};
    exportTables(0);
    EXPECT_EQ(read("open.csv"), "relation,change,order\r\nOpen,,Order#1\r\nOpen,removed,Order#2\r\n");
}

TEST_F(Stepping, TheTablesZoomAndAreExportedAsPictures)
{
    startWith(shop);
    for (int order = 0; order < 12; ++order)
        take({"place"});
    prompts.files = {path("t.svg"), path("t.png"), path("t.pdf")};
    for (const int entry : {1, 2, 3})
        exportTables(entry);
    EXPECT_TRUE(has(read("t.svg"), ">Order#1<"));
    EXPECT_TRUE(has(read("t.svg"), ">Order#12<"));
    EXPECT_GT(QImage(path("t.png")).height(), 2 * find("table.Open").height());
    EXPECT_TRUE(has(read("t.pdf"), "/Font"));

    const int usual = find("table.Open").height();
    clickRow("table.Open", "Order#12");
    type("+");
    EXPECT_GT(find("table.Open").height(), usual);
    type("0");
    EXPECT_EQ(find("table.Open").height(), usual);
}

TEST_F(Stepping, ATraceIsSavedAndReopened)
{
    startWith(shop);
    take({"place", "pay("});
    const Lines steps = rows("steps");
    prompts.files = {path("run.json"), path("run.json")};
    choose("run.save");
    press("Ctrl+R");
    choose("run.open");
    EXPECT_EQ(rows("steps"), steps);

    openTrace("{\"format\": 1, \"bound\": 2,\n \"steps\": [{\"action\": \"plaec\"}]}");
    EXPECT_TRUE(has(textOf("notice"), "run.json, line 2"));
    EXPECT_EQ(rows("steps"), steps);
}

TEST_F(Stepping, ALoopThatCannotRepeatIsNotShownAsInfinite)
{
    startWith("relation p, q, r  action go { when not r  add p  if p { add q }  if q { add r } }\n"
              "property never: always false");
    openTrace(R"({"format": 1, "bound": 2, "loop": 0, "steps": [{"action": "go", "args": {}, "new": {}}]})");
    EXPECT_TRUE(has(textOf("runNotice"), "Step 4 cannot fire"));
    EXPECT_EQ(rows("steps").back(), "cannot go on");
    for (const char* pane : {"pane.loop", "pane.why"}) {
        choose(pane);
        EXPECT_TRUE(has(textOf(pane), "This is no infinite run"));
    }
}

TEST_F(Stepping, ALassoThatAnEditBreaksInALaterPassSaysSo)
{
    startWith("relation p  action go { when true  add p }  property never: always false");
    openTrace(R"({"format": 1, "bound": 2, "loop": 0, "steps": [{"action": "go", "args": {}, "new": {}}]})");
    EXPECT_EQ(rows("steps").back(), "and so on, forever");
    replaceInEditor("true", "not p");
    click("Replay");
    EXPECT_TRUE(has(textOf("runNotice"), "Step 2 cannot fire"));
}

TEST_F(Stepping, AValueOfAnotherModelCannotBeSelected)
{
    start({write("broken.dms", "relation"), write("plain.dms", "relation p")});
    for (int tab = 0; tab < 2; ++tab) {
        ide->run.focus().select(Value::constant(7)); // As by a click on a view that lags behind.
        EXPECT_FALSE(ide->run.focus().selected());
        press("Ctrl+PgUp");
    }
}

TEST_F(Stepping, ALassoShowsItsGrowthItsFairActionsAndWhyItFails)
{
    startWith(std::string(shop)
              + "fair weak pay\nproperty ships: forall o. always (Open(o) -> eventually Shipped(o))");
    openTrace(
        R"({"format": 1, "bound": 2, "loop": 0, "steps": [{"action": "place", "args": {}, "new": {"o": "#1"}},
                                                                {"action": "pay", "args": {"o": "#1"}, "new": {}}]})");
    EXPECT_EQ(rows("steps"), (Lines{"0 | Initial database", "↻ loop", "1 | place → Order#1",
                                    "2 | pay(Order#1)", "and so on, forever"}));
    press("F8");
    EXPECT_EQ(textOf("position"), "Step 3 of 4");
    EXPECT_EQ(rows("table.Open"), (Lines{"Order#1", "+ | Order#2"}));

    press("Alt+6");
    EXPECT_EQ(rows("loop").at(0), "Steps 1 to 2 repeat forever.");
    EXPECT_TRUE(has(rows("loop").at(1), "Order"));
    EXPECT_EQ(rows("loop").back(), "  pay(Order#1)  enabled after step 1; fires in step 2");

    press("Alt+8");
    find<QComboBox>("why.check").setFocus();
    press("Down");
    const std::string offer =
        "A step of ship stays enabled, and is never taken. `fair weak ship` would leave this run out. Add";
    EXPECT_EQ(
        rows("why"),
        (Lines{"ships is broken: at step 1 (place), Open(Order#1), but it never comes to Shipped(Order#1).",
               offer, "at step 3", "false  forall o = Order#1", "  false  always broken at step 3",
               "    false  ->", "      true  Open(Order#1)", "      false  eventually",
               "        false  Shipped(Order#1)"}));
}

TEST_F(Stepping, AQueryWithAFaultSaysSo)
{
    startWith(shop);
    press("Alt+9");
    type("Opne(x)\nOpen(Order#7)\n");
    EXPECT_TRUE(has(rows("queries").at(1), "This run has no value Order#7"));
    EXPECT_TRUE(has(rows("queries").at(2), "Open"));
    clickRow("queries", "Order#7");
    press("Del");
    EXPECT_FALSE(has(rows("queries"), "Order#7"));
}

TEST_F(Stepping, PlayRunsToTheEnd)
{
    startWith(shop);
    take({"place"});
    press("F9");
    waitUntil([&] { return !ide->actions["run.play"]->isChecked(); });
    EXPECT_EQ(textOf("position"), "Step 1 of 1");
    press("Shift+F7");
    find("timeline").setFocus();
    press("End");
    EXPECT_EQ(rows("table.Open"), Lines{"+ | Order#1"});
}

TEST_F(Stepping, BranchingOffARunTakesItsBoundToTheToolbar)
{
    startOn("samples/booking.dms");
    press("F6");
    clickRow("bounds", "not found");
    ASSERT_EQ(ide->workspace.current()->bound(), 4);
    click("run.random");
    EXPECT_EQ(ide->workspace.current()->bound(), 1);
    EXPECT_EQ(ide->run.data()->trace.bound, 1);
}

} // namespace
} // namespace nestor::test
