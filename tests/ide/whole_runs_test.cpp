#include "tests/ide/order_model.h"
#include "widgets/editor/code_editor.h"
#include "widgets/lanes/lane_view.h"
#include "widgets/rows/row_view.h"

#include <QClipboard>
#include <QTest>

namespace nestor::test {
namespace {

using WholeRuns = OrderTest;

Lines bandsOf(const LaneView& view)
{
    Lines lines;
    for (const ShownLane& lane : view.lanes()) {
        QString line = lane.name + u':';
        for (const ShownBand& band : lane.bands)
            line += u" %1 %2"_s.arg(band.first).arg(band.label);
        lines.push_back(line.toStdString());
    }
    return lines;
}

TEST_F(WholeRuns, TheTimelineHasLanesForRulesWatchesAndValues)
{
    startWith(orderModel);
    take({"place", "place", "ship(Order#1)", "pay(", "archive("});
    press("Alt+9");
    type("o.stage = open\n");
    press("Ctrl+6");
    auto& lanes = find<LaneView>("lanes");
    EXPECT_EQ(bandsOf(lanes),
              (Lines{"paid_first: 0 holds 3 broken 5 holds",
                     "o.stage = open: 0 no answers 1 1 answer 2 2 answers 3 1 answer 4 no answers",
                     "sent: 0 0 3 1", "Order#1: 1 open 3 shipped", "Order#2: 2 open 4 paid"}));
    QTest::mouseClick(lanes.viewport(), Qt::LeftButton, {}, lanes.cellRect(3, 3).center());
    EXPECT_EQ(textOf("position"), "Step 3 of 5");
    press("Left");
    EXPECT_EQ(textOf("position"), "Step 2 of 5");

    press("Down");
    click("Only steps that touch Order#2");
    press("Ctrl+Shift+C");
    EXPECT_EQ(QGuiApplication::clipboard()->text(), u"2\tplace → Order#2\n4\tpay(Order#2)\n"_s);
}

TEST_F(WholeRuns, ARowTellsWhichStepsChangedIt)
{
    startWith(orderModel);
    take({"place", "pay(", "ship(", "archive("});
    press("F7");
    clickRow("table.Order", "Order#1");
    EXPECT_TRUE(has(rows("history"), "added by step 1 | place"));
    EXPECT_TRUE(has(rows("history"), "changed by step 2 | pay | ~ Order#1.stage: open → paid"));
    clickRow("history", "removed by step 4");
    EXPECT_EQ(textOf("position"), "Step 4 of 4");
}

TEST_F(WholeRuns, TheProcessMarksTheStepAndTheEditorFollowsIt)
{
    startWith(orderModel);
    take({"place", "pay("});
    press("Ctrl+8");
    EXPECT_EQ(names("process", "place →"), (Lines{"place → pay: open", "place → ship: open"}));
    EXPECT_TRUE(has(names("process", "archive"), "reads Order.stage\nwrites Order"));
    expectNoOverlappingText("process");
    choose("run.follow");
    press("PgUp");
    EXPECT_EQ(names("process", "Taken"), Lines{"Taken by this step: place"});
    EXPECT_EQ(pointedText(editor()), "place");
    press("PgDown");
    EXPECT_EQ(pointedText(editor()), "pay");
}

TEST_F(WholeRuns, WhyStartsWithASentenceAndSoDoesTheReport)
{
    startWith(orderModel);
    press("F5");
    const std::string sentence =
        "paid_first has been broken since step 2 (ship): Order#1.stage = shipped, but Order#1.settled != 1.";
    EXPECT_EQ(rows("why").at(0), sentence);
    EXPECT_EQ(rows("why").at(1), "// Nothing leaves the house unpaid.");
    EXPECT_TRUE(has(rows("why"), "o.settled = 0"));
    prompts.files = {path("report.html")};
    choose("check.exportHtml");
    for (const std::string& part :
         {sentence, std::string("<p>Nothing leaves the house unpaid.</p>"),
          std::string("<time class=\"note\">2"), std::string("<details class=\"word\">")})
        EXPECT_TRUE(has(read("report.html"), part));
}

TEST_F(WholeRuns, NeglectedFairnessIsOfferedAndThenShownWithThePass)
{
    startWith("type Job\nrelation Open(j: Job), Done(j: Job)\naction file { when not Open(_)  fresh j  add "
              "Open(j) }\n"
              "action finish(j) { when Open(j)  del Open(j)  add Done(j) }\naction wait { }\n"
              "property served: forall j. always (Open(j) -> eventually Done(j))");
    press("F5");
    EXPECT_TRUE(has(rows("why").at(1), "finish stays enabled, and is never taken"));
    press("Alt+8");
    clickRow("why", "stays enabled");
    press("Return");
    EXPECT_EQ(pointedText(editor()), "fair weak finish");
    press("Ctrl+Shift+R");
    EXPECT_TRUE(has(textOf("runNotice"), "now leave this run out"));
    press("F5");
    EXPECT_TRUE(has(rows("checks").at(0), "if fair to finish"));
    EXPECT_TRUE(has(rows("checks"), "Left out as unfair"));
}

TEST_F(WholeRuns, TheSimulatorWatchesRulesAndRunsUntilSomethingHappens)
{
    startWith(orderModel);
    take({"place"});
    EXPECT_TRUE(has(rows("nextSteps"), "ship(Order#1)  breaks paid_first"));
    press("Ctrl+F10");
    EXPECT_TRUE(has(status(), "paid_first is broken"));
    EXPECT_TRUE(has(rows("steps").back(), "breaks paid_first"));
    clickRowLink("nextSteps", "paid_first is broken here");
    EXPECT_TRUE(has(rows("why").at(0), "has been broken since"));

    press("Ctrl+R");
    press("Alt+9");
    type("count(o: Order. o.stage = paid) = 2");
    click("run.untilQuery");
    EXPECT_TRUE(has(rows("queries").at(0), "true"));
    const Lines steps = rows("steps");
    type(" and false");
    press("Ctrl+Shift+F10");
    EXPECT_TRUE(has(status(), "No random run"));
    EXPECT_EQ(rows("steps"), steps);
}

TEST_F(WholeRuns, ACheckStartsFromHereAndGivesAnotherCounterexample)
{
    startWith(orderModel);
    take({"place", "pay(", "ship("});
    press("F7");
    press("Ctrl+Shift+F5");
    EXPECT_EQ(rows("onward").at(0), "after step 2");
    clickRow("onward", "can be broken from here");
    EXPECT_EQ(rows("steps"), (Lines{"0 | Initial database", "1 | place → Order#1", "2 | pay(Order#1)",
                                    "3 | place → Order#2", "4 | ship(Order#2)  breaks paid_first"}));

    press("Ctrl+R");
    press("F5");
    const Lines first = rows("steps");
    press("Ctrl+F6");
    EXPECT_NE(rows("steps"), first);
    EXPECT_TRUE(has(rows("why").at(0), "has been broken since"));
}

TEST_F(WholeRuns, AKeptRunOutlivesARestartAndARenameAndIsCompared)
{
    startWith(orderModel);
    press("F5");
    press("Ctrl+K");
    type("unpaid\n");
    std::string renamed(orderModel);
    startWith(renamed.replace(renamed.find("ship(o: Order)"), 14, "send(o: Order, k: Courier)"));
    take({"place", "pay("});
    press("Ctrl+9");
    clickRow("kept", "unpaid");
    EXPECT_TRUE(has(rows("comparison"), "they part at step 2"));
    EXPECT_TRUE(has(rows("comparison"), "2 | pay(Order#1) | send(Order#1, van)"));
    press("Return");
    EXPECT_EQ(textOf("runNotice"), "ship is taken to be send now. A value was picked for k in send. "
                                   "paid_first is still broken, at step 2.");
    replaceInEditor("in {open, paid}", "= paid");
    click("Replay");
    EXPECT_TRUE(has(textOf("runNotice"), "no longer breaks paid_first"));

    find("kept.name").setFocus();
    type("mended");
    click("Rename");
    EXPECT_TRUE(has(read("model.runs.json"), "\"mended\""));
    click("Delete");
    EXPECT_EQ(rows("kept").size(), 1U);
    prompts.answers = {0};
    click("Delete");
    EXPECT_FALSE(has(read("model.runs.json"), "mended"));
}

TEST_F(WholeRuns, ARunKeepsItsParametersAndIsNoScenarioWithoutThem)
{
    const std::string text = "param Seats = 1\nvar n: 0..3 = 0\naction sit { when n < Seats  set n = n + 1 "
                             "}\ninvariant room: n <= 1\n";
    startWith(text);
    choose("pane.parameters");
    press("Up");
    press("F5");
    press("Alt+1");
    EXPECT_EQ(rows("checks").at(0), "with Seats = 2");
    press("Ctrl+Shift+K");
    EXPECT_TRUE(has(status(), "This run was made with Seats = 2."));
    EXPECT_EQ(editor().utf8(), text);
    press("Ctrl+K");
    type("full\n");

    startWith(text);
    press("Ctrl+9");
    clickRow("kept", "full");
    EXPECT_TRUE(has(rows("comparison"), "2 | cannot go on"));
    press("Return");
    EXPECT_EQ(textOf("runNotice"), "room is still broken, at step 2.");
}

TEST_F(WholeRuns, WhatIsSaidOfARunEndsWithThatRunOrItsText)
{
    startWith(orderModel);
    take({"place", "pay("});
    press("Ctrl+Shift+F5");
    EXPECT_EQ(rows("onward").at(0), "after step 2");
    press("Ctrl+R");
    EXPECT_FALSE(shows("onward"));

    press("F5");
    const Lines steps = rows("steps");
    replaceInEditor("in {open, paid}", "= paid");
    press("Ctrl+F6");
    EXPECT_TRUE(has(status(), "Replay it first."));
    EXPECT_EQ(rows("steps"), steps);
}

TEST_F(WholeRuns, ALongVerdictIsWrappedAndNotCut)
{
    startWith("relation p, q\naction on { add p }\naction idle { }\nproperty comes_in_the_end under weak on: "
              "eventually p\n");
    ide->window.resize(1366, 768);
    press("F5");
    press("Ctrl+Shift+P");
    const auto& list = find<RowView>("checks");
    const QModelIndex verdict = list.model()->index(0, 2);
    EXPECT_TRUE(has(rows("checks").at(0), "if fair to on"));
    EXPECT_LE(list.sizeHintForIndex(verdict).width(), list.visualRect(verdict).width());
    EXPECT_EQ(list.visualRect(verdict).height(), list.sizeHintForIndex(verdict).height());
    EXPECT_GT(list.visualRect(verdict).height(), 2 * list.fontMetrics().height());
}

TEST_F(WholeRuns, KeptRunsFollowTheModelAndADamagedFileIsLeftAlone)
{
    write("model.runs.json", "{\"format\": 1, \"runs\": [");
    startWith(orderModel);
    take({"place"});
    press("Ctrl+K");
    press("Return");
    EXPECT_TRUE(has(notice(), "could not be read"));
    EXPECT_EQ(read("model.runs.json"), "{\"format\": 1, \"runs\": [");

    press("Ctrl+N");
    take({"place"});
    press("Ctrl+K");
    type("first\n");
    prompts.files = {path("new.dms")};
    press("Ctrl+S");
    EXPECT_TRUE(has(read("new.runs.json"), "\"first\""));
}

TEST_F(WholeRuns, ARunBecomesAScenarioThatGuardsTheMend)
{
    startWith(orderModel);
    take({"place", "pay("});
    press("Ctrl+Shift+K");
    EXPECT_TRUE(has(editor().utf8(), "scenario story {"));
    press("F5");
    clickRow("checks", "paid_first");
    press("Ctrl+Shift+K");
    EXPECT_TRUE(has(editor().utf8(), "expect fail scenario paid_first_run {"));
    press("F5");
    EXPECT_TRUE(has(status(), "1 as expected, 2 not"));

    replaceInEditor("in {open, paid}", "= paid");
    press("F5");
    EXPECT_TRUE(has(status(), "3 as expected, 0 not"));
    clickRow("checks", "paid_first_run");
    press("Alt+8");
    EXPECT_EQ(find("pane.steps").windowTitle(), u"Scenario paid_first_run"_s);
    EXPECT_EQ(rows("why").back(), "ship(order1)");
}

TEST_F(WholeRuns, AFigureHasARangeOfStepsInLines)
{
    startOnRunningExample();
    choose("pane.figure");
    find("figure.last").setFocus();
    press("Ctrl+A");
    type("2");
    EXPECT_EQ(names("figure", "2  ").size(), 1U);
    EXPECT_TRUE(names("figure", "3  ").empty());
    click("Recency");
    EXPECT_EQ(names("figure", "Recency").size(), 2U);
    expectNoOverlappingText("figure");

    press("Ctrl+Alt+Z");
    press("Ctrl+Alt+Y");
    find("figure.kind").setFocus();
    press("End");
    const QSizeF wide = canvas("figure").sceneRect().size();
    find("figure.perLine").setFocus();
    press("Ctrl+A");
    type("2");
    EXPECT_LT(canvas("figure").sceneRect().width(), wide.width());
    EXPECT_GT(canvas("figure").sceneRect().height(), wide.height());
    EXPECT_TRUE(has(exportAs("figure", "TikZ"), "tikzpicture"));
    canvas("figure").setFocus();
    press("Ctrl+C");
    EXPECT_GT(QGuiApplication::clipboard()->image().height(), wide.height());
}

} // namespace
} // namespace nestor::test
