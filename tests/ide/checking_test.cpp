#include "app/ide/checks/check_results.h"
#include "tests/ide/endless_model.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QSpinBox>

namespace nestor::test {
namespace {

using Checking = IdeTest;

/// Taking the oldest of three values needs the bound 3.
constexpr std::string_view buried = R"(
relation Old/1, New/1, started, done
action start { fresh a, b, c  when not started  add started, Old(a), New(b), New(c) }
action finish(x) { when Old(x)  add done }
reachable finished: done
invariant unfinished: not done
invariant ordered: done -> started
)";

TEST_F(Checking, TheBookingSampleIsCheckedAndItsWitnessStepped)
{
    startOn("samples/booking.dms");
    EXPECT_EQ(rows("checks").at(2), "gold_customer | reachable | not checked");
    click("check.all");
    EXPECT_TRUE(has(rows("checks"), "never_double_booked | invariant | holds for every bound"));
    EXPECT_TRUE(has(rows("checks"), "gold_customer | reachable | reached"));

    clickRow("checks", "gold_customer");
    EXPECT_EQ(textOf("position"), "Step 12 of 12");
    EXPECT_TRUE(has(rows("table.BState"), "Booking#2 | accepted"));
    clickRow("steps", "Initial database");
    EXPECT_EQ(rows("table.Customer"), Lines{"customer1"});
    EXPECT_EQ(rows("table.OState"), Lines{});
    press("Down");
    EXPECT_EQ(rows("steps").at(1), "1 | newOffer(trattoria, agent1) → Offer#1");
    EXPECT_EQ(rows("table.OState"), Lines{"+ | Offer#1 | avail"});
    press("F8");
    EXPECT_EQ(rows("table.OState"), (Lines{"− | Offer#1 | avail", "+ | Offer#1 | booking"}));
    EXPECT_EQ(rows("table.Offer"), Lines{"Offer#1 | trattoria | agent1"});
    press("Ctrl+J");
    EXPECT_EQ(pointedText(editor()), "newBooking");
}

TEST_F(Checking, ALongCheckLetsTheUserTypeAndCanBeStopped)
{
    write("settings.ini", "markIdleActions=false");
    startWith(endlessModel());
    patient = false;
    press("F5");
    waitUntil([&] { return textOf("progress").ends_with("states"); });
    EXPECT_TRUE(has(rows("checks"), "endless | invariant | checking…"));
    type(" ");
    EXPECT_EQ(editor().utf8().front(), ' ');
    press("Ctrl+Z");

    click("check.stop");
    settle();
    EXPECT_TRUE(has(rows("checks"), "endless | invariant | unknown: stopped"));
    EXPECT_TRUE(has(rows("checks"), "quick | reachable | reached"));
    EXPECT_FALSE(shows("busy"));
}

TEST_F(Checking, AStoppedSearchTakesNoVerdictAway)
{
    startWith(buried);
    press("Ctrl+B");
    press("F5");
    const Lines verdicts = rows("checks");
    ASSERT_TRUE(has(verdicts, "unfinished | invariant | fails"));
    CheckResults& results = *CheckResults::of(ide->workspace.current());
    for (const int bound : {3, 4}) {
        results.start({.firstBound = bound, .lastBound = bound});
        results.start(
            {.firstBound = bound, .lastBound = bound}); // It waits for the first, and so is stopped.
        results.stop();
        settle();
        EXPECT_EQ(rows("checks"), verdicts);
    }
    EXPECT_EQ(results.at("unfinished", 4)->result.verdict, Verdict::Unknown);
}

TEST_F(Checking, TheSummaryOfAnOlderTextSaysSo)
{
    startWith(buried);
    ide->actions["check.all"]->trigger();
    ide->workspace.current()->replaceText("relation p");
    settle();
    EXPECT_TRUE(has(status(), "The text has changed since this check began."));
}

TEST_F(Checking, ClosingDuringACheckEndsIt)
{
    write("settings.ini", "markIdleActions=false");
    startWith(endlessModel());
    patient = false;
    press("F5");
    waitUntil([&] { return textOf("progress").ends_with("states"); });
    press("Ctrl+W");
    settle();
    EXPECT_TRUE(ide->workspace.documents().empty());
    EXPECT_FALSE(shows("busy"));

    ide->open(path("model.dms"));
    press("F5");
    waitUntil([&] { return shows("busy"); });
    press("Ctrl+Q");
    EXPECT_FALSE(ide->window.isVisible());
}

TEST_F(Checking, AnInexactVerdictOpensTheRunThatTheBoundBlocks)
{
    startWith(buried);
    // With the prover stopped before it starts, the verdicts are those of the search.
    CheckResults& results = *CheckResults::of(ide->workspace.current());
    QObject::connect(&results, &CheckResults::answered, &results, &CheckResults::stop);
    press("F5");
    EXPECT_EQ(rows("checks").at(0), "finished | reachable | not found at bound 2");
    EXPECT_EQ(rows("checks").at(1), "unfinished | invariant | holds up to bound 2");
    clickRow("checks", "unfinished");
    EXPECT_TRUE(has(rows("checks").at(2), "a step of finish needs bound 3"));
    EXPECT_EQ(rows("steps"), (Lines{"0 | Initial database", "1 | start → e1, e2, e3",
                                    "forbidden by the bound", "2 | finish(e1)"}));
    EXPECT_EQ(rows("table.True propositions"), Lines{"+ | started"});
    EXPECT_EQ(rows("database.stack"), (Lines{"0 | e3", "1 | e2", "bound 2", "2 | e1"}));
    EXPECT_TRUE(has(rows("nextSteps"), "finish(e1)  e1 has recency 2, the bound is 2."));
}

TEST_F(Checking, OneCheckRunsAtAChosenOrAnAutomaticBound)
{
    startWith(buried);
    clickRow("checks", "unfinished");
    press("Ctrl+B");
    EXPECT_EQ(find<QSpinBox>("bound").value(), 3);
    press("Ctrl+F5");
    EXPECT_EQ(rows("checks"), (Lines{"finished | reachable | not checked", "unfinished | invariant | fails",
                                     "ordered | invariant | not checked"}));

    press("Ctrl+Shift+B");
    click("automatic");
    press("F5");
    EXPECT_EQ(rows("checks"), (Lines{"finished | reachable | reached", "unfinished | invariant | fails",
                                     "ordered | invariant | holds for every bound"}));
}

TEST_F(Checking, ARangeOfBoundsFillsTheGrid)
{
    startWith(buried);
    press("F6");
    EXPECT_EQ(rows("bounds"),
              (Lines{"not found | not found | reached | reached", "holds here | holds here | fails | fails",
                     "holds here | holds here | proved | proved"}));
    clickRow("bounds", "fails");
    EXPECT_TRUE(has(rows("steps"), "forbidden by the bound"));
    EXPECT_TRUE(has(rows("database.stack"), "bound 1"));
}

TEST_F(Checking, ResultsGoStaleOnAnEditAndComeBackOnUndo)
{
    startWith(buried);
    press("F5");
    type(" ");
    EXPECT_EQ(rows("checks").at(2), "ordered | invariant | stale: holds for every bound");
    press("Ctrl+Z");
    EXPECT_EQ(rows("checks").at(2), "ordered | invariant | holds for every bound");
}

TEST_F(Checking, EachTabHasItsOwnResultsBoundAndRun)
{
    start({write("a.dms", buried), write("b.dms", buried)});
    press("Ctrl+B");
    press("F5");
    press("Ctrl+PgUp");
    EXPECT_EQ(rows("checks").at(1), "unfinished | invariant | not checked");
    EXPECT_EQ(find<QSpinBox>("bound").value(), 2);
    EXPECT_EQ(textOf("position"), "Step 0 of 0");
    press("Ctrl+PgUp");
    EXPECT_TRUE(has(rows("checks"), "unfinished | invariant | fails"));
    EXPECT_EQ(textOf("position"), "Step 2 of 2");
}

TEST_F(Checking, ActionsThatNeverFireAreMarked)
{
    startWith(std::string(buried) + "action all(x, y, z) { when Old(x) and New(y) and New(z) and y != z }\n"
              + "action early { when done and not started }");
    press("Alt+3");
    const std::string never = "9:8  The action early never fires, whatever the bound.";
    EXPECT_EQ(rows("problems"),
              (Lines{never, "4:8  The action finish never fires at bound 2, but can at bound 3.",
                     "8:8  The action all never fires at bound 2, but can at bound 3."}));
    EXPECT_EQ(editor().underlineAt(editor().utf8().find("early")), Severity::Warning);
    EXPECT_EQ(editor().underlineAt(buried.find("finish(")), Severity::Hint);
    press("Ctrl+B");
    EXPECT_EQ(rows("problems"), Lines{never});
    EXPECT_EQ(editor().underlineAt(buried.find("finish(")), std::nullopt);
}

TEST_F(Checking, AnErrorIsUnderlinedAndListedAndStopsTheCheck)
{
    startWith("relation busy\ninvariant idle: not busy\n");
    replaceInEditor("not busy", "/* é∀😀 */ not bsuy");
    const size_t typo = editor().utf8().find("bsuy");
    EXPECT_EQ(editor().underlineAt(typo - 1), std::nullopt);
    EXPECT_EQ(editor().underlineAt(typo), Severity::Error);
    EXPECT_EQ(editor().underlineAt(typo + 3), Severity::Error);

    press("F5");
    EXPECT_TRUE(has(rows("problems").at(0), "2:31"));
    clickRow("problems", "2:31");
    EXPECT_EQ(pointedText(editor()), "bsuy");
    press("Ctrl+E");
    press("Shift+End");
    type("busy");
    EXPECT_EQ(editor().underlineAt(typo), std::nullopt);
    press("F5");
    EXPECT_EQ(rows("checks"), Lines{"idle | invariant | holds for every bound"});
}

} // namespace
} // namespace nestor::test
