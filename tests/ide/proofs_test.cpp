// After the search under a bound, the IDE decides each check for every bound.

#include "app/ide/checks/check_results.h"
#include "tests/ide/endless_model.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QAbstractItemView>
#include <QAction>
#include <QTest>

namespace nestor::test {
namespace {

/// `one_reader` is not inductive by itself: it takes that no lent book is on the shelf.
constexpr std::string_view library = R"(type Book, Reader
relation OnShelf(book: Book), Lent(book: Book, reader: Reader)
action buy { fresh b  add OnShelf(b) }
action lend(b) { fresh r  when OnShelf(b)  del OnShelf(b)  add Lent(b, r) }
action giveBack(b, r) { when Lent(b, r)  del Lent(b, r)  add OnShelf(b) }
invariant one_reader: forall b, r, s. Lent(b, r) and Lent(b, s) -> r = s)";

/// The order is buried under its three lines, so shipping it needs bound 4.
constexpr std::string_view beyondTheBound = R"(type Order, Line
enum State { open, shipped }
relation Is(o: Order, s: State), Has(l: Line), placed
lifecycle Order: Is
action place { fresh o, a, b, c  when not placed  add placed, Is(o, open), Has(a), Has(b), Has(c) }
action ship(o) { when Is(o, open)  set Is(o, shipped) }
invariant never_shipped: not Is(_, shipped)
reachable can_ship: Is(_, shipped)
)";

/// True by parity, which no lemma can say.
constexpr std::string_view socks = R"(type Sock
relation Have(s: Sock)
action buy { fresh a, b  add Have(a), Have(b) }
action wearOut(a, b) { when Have(a) and Have(b) and a != b  del Have(a), Have(b) }
invariant never_odd: forall a. Have(a) -> exists b. Have(b) and a != b
)";

class Proofs : public IdeTest {
protected:
    [[nodiscard]] CheckResults& results() const { return *CheckResults::of(ide->workspace.current()); }

    /// Every text that the row has while the command's work goes on.
    [[nodiscard]] Lines historyOf(size_t row, const char* keys) const
    {
        Lines history;
        const QObject listener;
        QObject::connect(&results(), &CheckResults::changed, &listener, [&] {
            if (history.empty() || history.back() != rows("checks").at(row))
                history.push_back(rows("checks").at(row));
        });
        press(keys);
        return history;
    }

    void startEndlessProof()
    {
        write("settings.ini", "markIdleActions=false");
        // At bound 0 nothing is picked, so the search ends at once.
        startWith(endlessModel().replace(endlessModel().find("when"), 4, "when started and")
                  + "relation started, Key/1\nbound 0\n"
                  + "action make { fresh k  when not Key(_)  add Key(k) }\n"
                  + "action start(k) { when Key(k)  add started }");
        patient = false;
        press("F5");
        waitUntil([&] {
            return has(rows("checks"), "holds up to bound 0; trying every bound…")
                   && !results().isSearching();
        });
    }
};

TEST_F(Proofs, TheBoundedVerdictComesFirstAndIsReplaced)
{
    startWith(library);
    EXPECT_EQ(historyOf(0, "F5"), (Lines{"one_reader | invariant | checking…",
                                         "one_reader | invariant | holds up to bound 2; trying every bound…",
                                         "one_reader | invariant | holds for every bound"}));
    EXPECT_EQ(status(), "For every bound: 1 as expected, 0 not as expected, 0 undecided.");

    clickRow("checks", "one_reader");
    EXPECT_FALSE(has(rows("checks"), "A larger bound"));
    EXPECT_EQ(textOf("position"), "Step 0 of 0");

    // The proof is of the text, whatever the bound.
    press("Ctrl+B");
    EXPECT_EQ(historyOf(0, "F5"), Lines{"one_reader | invariant | holds for every bound"});
    EXPECT_EQ(results().at("one_reader", 3)->result.unbounded, nullptr);
}

TEST_F(Proofs, ALemmaIsOneClickFromTheModelAndOneStepToUndo)
{
    for (const LineEnding ending : {LineEnding::Lf, LineEnding::CrLf}) {
        // The name that comes first is taken, and the text ends in a comment.
        const std::string text =
            withLineEnding(std::string(library) + "\nreachable one_reader_lemma1: true // é", ending);
        startWith(text);
        press("F5");
        clickRow("checks", "one_reader");
        const std::vector<std::string> lemmas = results().latest("one_reader")->proof()->lemmas;
        ASSERT_FALSE(lemmas.empty());
        clickRow("checks", lemmas.front());
        press("Up");
        press("Down");
        EXPECT_EQ(editor().utf8(), text);

        clickRowLink("checks", lemmas.front());
        const std::string longer =
            text + withLineEnding("\n\ninvariant one_reader_lemma2:\n  " + lemmas.front() + '\n', ending);
        EXPECT_EQ(editor().utf8(), longer);
        EXPECT_EQ(pointedText(editor()), "one_reader_lemma2");
        EXPECT_TRUE(has(rows("checks"), "Added  " + lemmas.front()));
        press("Return");
        EXPECT_EQ(editor().utf8(), longer);
        press("Ctrl+Z");
        EXPECT_EQ(editor().utf8(), text);

        for (const std::string& lemma : lemmas) {
            clickRow("checks", lemma);
            press("Return");
        }
        press("F5");
        EXPECT_EQ(status(), "For every bound: " + std::to_string(2 + lemmas.size())
                                + " as expected, 0 not as expected, 0 undecided.");
        press("Ctrl+S");
    }
}

TEST_F(Proofs, ADoubleClickOnACheckAddsNoLemmaThatSlidesUnderThePointer)
{
    const std::string text =
        std::string(library) + "\ninvariant again: forall b, r, s. Lent(b, r) and Lent(b, s) -> s = r";
    startWith(text);
    press("F5");
    clickRow("checks", "one_reader");
    auto& list = find<QAbstractItemView>("checks");
    const QPoint point = list.visualRect(list.model()->index(1, 2)).center();
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, point);
    settle();
    ASSERT_TRUE(list.indexAt(point).siblingAtColumn(0).data().toString().startsWith(u"Add"));
    QTest::mouseDClick(list.viewport(), Qt::LeftButton, {}, point);
    EXPECT_EQ(editor().utf8(), text);
    EXPECT_EQ(pointedText(editor()), "again");
}

TEST_F(Proofs, ACounterexampleBeyondTheBoundOpensInEveryView)
{
    startWith(beyondTheBound);
    press("F5");
    EXPECT_EQ(rows("checks"), (Lines{"never_shipped | invariant | fails at bound 4",
                                     "can_ship | reachable | reached at bound 4"}));
    EXPECT_EQ(status(), "For every bound: 1 as expected, 1 not as expected, 0 undecided.");
    EXPECT_EQ(ide->run.data()->kind, RunSource::Kind::Counterexample);
    EXPECT_EQ(rows("steps").back(), "2 | ship(Order#1)");
    EXPECT_TRUE(has(rows("database.stack"), "bound 4"));
    EXPECT_TRUE(has(rows("why"), "has been broken since step"));
    press("Ctrl+2");
    EXPECT_TRUE(has(textOf("pane.word"), "block(ship"));
    press("Ctrl+3");
    EXPECT_TRUE(shows("lifecycles"));
    press("Ctrl+4");
    EXPECT_TRUE(shows("states"));

    prompts.files = {path("run.json")};
    choose("run.save");
    choose("run.restart");
    openTrace(read("run.json"));
    EXPECT_EQ(textOf("position"), "Step 2 of 2");
}

TEST_F(Proofs, AnUnknownOpensItsStuckStepAsNotKnownToBeReachable)
{
    startWith(socks);
    choose("check.briefProofs");
    press("Ctrl+2");
    press("F5");
    EXPECT_EQ(status(), "1 as expected, 0 not as expected, 0 undecided. Known only up to a bound: 1.");
    clickRow("checks", "never_odd | invariant | holds up to bound 2; unknown beyond");
    EXPECT_TRUE(has(rows("checks"), "The proof is stuck at a step of wearOut"));
    EXPECT_TRUE(has(textOf("runNotice"), "not known to be reachable"));
    EXPECT_EQ(rows("steps").front(), "0 | A database not known to be reachable");
    press("Alt+8");
    EXPECT_TRUE(has(rows("why"), "has been broken since step"));
    click("Show Step 0");
    EXPECT_EQ(rows("table.Have").size(), 3);
    EXPECT_TRUE(has(rows("why"), "It holds at this step."));

    // It is no run, and neither is what the user makes of it.
    press("Alt+7");
    clickRow("nextSteps", "buy");
    press("Return");
    EXPECT_EQ(rows("table.Have").size(), 5);
    press("Ctrl+E");
    type(" ");
    EXPECT_TRUE(has(textOf("runNotice"), "not known to be reachable"));
    for (const char* id : {"run.save", "run.exportItf", "run.exportOcel", "run.replay", "run.unbounded"})
        EXPECT_FALSE(ide->actions[id]->isEnabled()) << id;
    press("Ctrl+2");
    EXPECT_TRUE(has(textOf("pane.word"), "no word encodes them"));
    press("Ctrl+4");
    EXPECT_TRUE(has(textOf("pane.states"), "only reachable states"));
    press("Ctrl+R");
    EXPECT_FALSE(shows("runNotice"));
}

TEST_F(Proofs, WithoutZ3NothingIsProvedAndTheCauseIsGiven)
{
    startWith(library);
    const QByteArray programs = qgetenv("PATH");
    qputenv("PATH", folder.path().toLocal8Bit());
    choose("check.briefProofs");
    press("F5");
    qputenv("PATH", programs);
    clickRow("checks", "one_reader | invariant | holds up to bound 2");
    EXPECT_TRUE(has(rows("checks"), "z3 could not be started"));
    press("F5");
    EXPECT_EQ(rows("checks").front(), "one_reader | invariant | holds for every bound");
}

TEST_F(Proofs, StopEndsTheProverAndKeepsTheBoundedVerdict)
{
    startEndlessProof();
    click("check.stop");
    settle();
    clickRow("checks", "endless");
    EXPECT_EQ(rows("checks").at(1), "endless | invariant | holds up to bound 0; unknown beyond");
    EXPECT_TRUE(has(rows("checks"), "The search with no bound was not finished."));
    EXPECT_FALSE(shows("busy"));
}

TEST_F(Proofs, AnEditOrAnotherCheckSupersedesTheProver)
{
    startEndlessProof();
    press("F5");
    EXPECT_TRUE(results().isRunning());
    waitUntil([&] { return !results().isSearching(); });
    press("Ctrl+E");
    type(" ");
    EXPECT_FALSE(results().isRunning());
    settle();
    EXPECT_EQ(rows("checks").at(1), "endless | invariant | stale: holds up to bound 0");
    EXPECT_EQ(results().latest("endless")->result.unbounded, nullptr);
}

TEST_F(Proofs, AProofEndsASearchThatWouldTakeForever)
{
    write("settings.ini", "markIdleActions=false");
    std::string constants = "c0";
    std::string chain = "Next(c39, c39)";
    for (int i = 1; i < 40; ++i) {
        constants += ", c" + std::to_string(i);
        chain += ", Next(c" + std::to_string(i - 1) + ", c" + std::to_string(i) + ')';
    }
    // The chain tells the constants apart, so that symmetry cannot finish the search.
    startWith("relation On/1, Seen/1, Next/2\nconst " + constants + "\ninit { " + chain + " }\n"
              + "action on(x) { when not Next(x, c1)  add On(x), Seen(x) }\n"
              + "action off(x) { del On(x) }\ninvariant seen: forall x. On(x) -> Seen(x)\n");
    press("F5");
    clickRow("checks", "seen");
    EXPECT_EQ(rows("checks"), (Lines{"seen | invariant | holds for every bound", "  Proved by induction."}));
    prompts.files = {path("a.xml")};
    choose("check.exportJUnit");
    EXPECT_TRUE(has(read("a.xml"), R"(failures="0" errors="0")"));
}

TEST_F(Proofs, TheReportsSayWhatTheListSays)
{
    startWith(library);
    press("F5");
    prompts.files = {path("a.html")};
    choose("check.exportHtml");
    EXPECT_TRUE(has(read("a.html"), "holds for every bound"));
    EXPECT_TRUE(
        has(read("a.html"),
            toQString(results().latest("one_reader")->proof()->lemmas.at(0)).toHtmlEscaped().toStdString()));

    startWith(beyondTheBound);
    press("F5");
    prompts.files = {path("a.xml")};
    choose("check.exportJUnit");
    EXPECT_TRUE(has(read("a.xml"), R"(failures="1")"));
    EXPECT_TRUE(has(read("a.xml"), R"(<failure message="fails at bound 4")"));
}

} // namespace
} // namespace nestor::test
