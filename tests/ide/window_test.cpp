#include "app/ide/checks/check_results.h"
#include "app/ide/features.h"
#include "tests/ide/endless_model.h"
#include "tests/ide/order_model.h"
#include "widgets/editor/code_editor.h"
#include "widgets/rows/row_view.h"

#include <QHeaderView>
#include <QScreen>
#include <QTest>

#include <fmt/core.h>

namespace nestor::test {
namespace {

using Window = OrderTest;

constexpr std::string_view onePlace =
    R"({"format": 1, "bound": 2, "steps": [{"action": "place", "new": {"o": "#1"}}]})";

bool showsCurrentRow(const RowView& view)
{
    return view.viewport()->rect().contains(view.visualRect(view.currentIndex()).center());
}

TEST_F(Window, TheNoticeOfAFailureEndsWithTheNextAttempt)
{
    startWith(orderModel);
    const std::function<void()> attempts[] = {[this] { openTrace(onePlace); }, [this] { press("F5"); },
                                              [this] { press("Ctrl+N"); }};
    for (const auto& attempt : attempts) {
        openTrace("{");
        EXPECT_TRUE(has(notice(), "run.json, line 1"));
        attempt();
        EXPECT_EQ(notice(), "");
    }
    ide->warn(u"This stays."_s);
    for (const auto& [command, good] :
         {std::pair("run.save", "good.json"), std::pair("file.open", "model.dms")}) {
        prompts.files = {path("no/such/file"), path(good)};
        choose(command);
        EXPECT_TRUE(has(notice(), "Could not"));
        choose(command);
        EXPECT_EQ(notice(), "This stays.");
    }
}

TEST_F(Window, ATraceIsNamedWithItsModel)
{
    const QString model = write("model.dms", orderModel);
    for (const QStringList& files :
         {QStringList{model, write("run.json", onePlace)}, QStringList{write("trace", onePlace), model}}) {
        start(files);
        EXPECT_EQ(ide->workspace.documents().size(), 1U);
        EXPECT_EQ(textOf("position"), "Step 1 of 1");
    }
    start({path("run.json")});
    EXPECT_TRUE(has(notice(), "open its model first"));
}

TEST_F(Window, ADeletedCheckStopsRunning)
{
    startWith(endlessModel());
    patient = false;
    press("F5");
    const CheckResults& results = *CheckResults::of(ide->workspace.current());
    waitUntil([&] { return results.isPending("endless"); });
    replaceInEditor("invariant endless: exists x. not On(x)", "");
    settle();
    EXPECT_FALSE(results.isRunning());
    EXPECT_TRUE(has(rows("checks"), "quick | reachable | stale: reached"));
}

TEST_F(Window, LifecyclesAreOfTheTextAsItStands)
{
    startWith(orderModel);
    take({"place", "pay("});
    press("Ctrl+3");
    EXPECT_TRUE(has(textOf("lifecycles.caption"), "Every edge fires"));
    replaceInEditor("when o.stage = open", "when o.stage = open and o.settled = 1");
    EXPECT_TRUE(has(textOf("lifecycles.caption"), "never"));
    type(" (");
    EXPECT_EQ(textOf("lifecycles.caption"), "This is of the text before your edit.");
}

TEST_F(Window, OneZoomScalesEverythingAndIsKept)
{
    startWith(orderModel);
    take({"place"});
    press("Alt+9");
    type("sent = 0");
    const auto sizes = [&] {
        return std::vector{editor().textHeight(0),
                           find("query").height(),
                           find<RowView>("queries").sizeFor(1).height(),
                           find<RowView>("table.Order").header()->height(),
                           find<RowView>("database.stack").header()->height(),
                           find<RowView>("database.stack").sizeFor(1).height(),
                           find<RowView>("steps").sizeFor(1).height()};
    };
    const std::vector<int> usual = sizes();
    for (const char* pane : {"Alt+9", "Ctrl+E", "Ctrl+1"}) {
        press(pane);
        press("Ctrl++");
    }
    EXPECT_EQ(editor().utf8(), orderModel);
    for (size_t index = 0; index < usual.size(); ++index)
        EXPECT_GT(sizes()[index], usual[index] * 1.25) << index;
    press("Ctrl+0");
    EXPECT_EQ(sizes(), usual);
    QWheelEvent wheel({}, {}, {}, {0, 120}, {}, Qt::ControlModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(editor().viewport(), &wheel);
    settle();
    startWith(orderModel);
    EXPECT_DOUBLE_EQ(ide->theme.scale(), 1.1);
}

TEST_F(Window, NoPaneKeepsTheKeyOfACommandThatEditsNoText)
{
    startWith(orderModel);
    take({"place"});
    for (const QAction* pane : ide->actions.all()) {
        if (!pane->isEnabled()
            || (!pane->objectName().startsWith(u"pane.") && pane->objectName() != u"tabs.editor"))
            continue;
        choose(pane->objectName().toLatin1().data());
        for (QAction* command : ide->actions.all()) {
            if (command->objectName().startsWith(u"edit.") || !command->isEnabled())
                continue;
            for (const QKeySequence& keys : command->shortcuts()) {
                QKeyEvent claim(QEvent::ShortcutOverride, keys[0].key(), keys[0].keyboardModifiers());
                claim.ignore();
                QApplication::sendEvent(
                    QApplication::focusWidget() ? QApplication::focusWidget() : &ide->window, &claim);
                EXPECT_FALSE(claim.isAccepted())
                    << keys.toString().toStdString() << " in " << pane->objectName().toStdString();
            }
        }
        press("Ctrl+E");
        EXPECT_TRUE(editor().hasFocus()) << pane->objectName().toStdString();
    }
}

TEST_F(Window, TheFirstWindowFitsTheScreen)
{
    Settings fresh(path("fresh.ini"));
    Ide first(fresh, prompts, path("data"));
    installFeatures(first);
    first.start({write("model.dms", orderModel)});
    const QSize room = first.window.screen()->availableSize();
    EXPECT_EQ(first.window.size().boundedTo(room), first.window.size());
    // That is a screen of 1366 by 768 at twice the scale.
    EXPECT_LE(first.window.minimumSizeHint().width(), 683);
    EXPECT_LE(first.window.minimumSizeHint().height(), 344);
}

TEST_F(Window, APresentationShowsTheWholeLifecycleAndTheCurrentStep)
{
    startOnBookingWitness();
    press("Ctrl+3");
    press("Ctrl+Shift+P");
    const Canvas& picture = canvas("lifecycles");
    EXPECT_TRUE(picture.mapToScene(picture.viewport()->rect()).boundingRect().contains(picture.sceneRect()));
    EXPECT_TRUE(showsCurrentRow(find<RowView>("steps")));
    press("Ctrl+E");
    press("PgUp");
    EXPECT_EQ(textOf("position"), "Step 11 of 12");
    press("Ctrl+Shift+P");
    press("PgUp");
    EXPECT_EQ(textOf("position"), "Step 11 of 12");
}

TEST_F(Window, WhatAStepChangesAndALoopAreScrolledIntoView)
{
    std::string text;
    for (int index = 0; index < 40; ++index)
        text += "relation R" + std::to_string(index) + "/1\n";
    for (int index = 0; index < 15; ++index) {
        text += fmt::format("relation p{0}\naction ap{0} {{ when not p{0}{1}  add p{0} }}\n", index,
                            index > 0 ? fmt::format(" and p{}", index - 1) : "");
    }
    startWith(text + "action last { when p14  fresh x  add R39(x) }\nproperty ends: eventually false");
    press("F5");
    const auto& steps = find<RowView>("steps");
    EXPECT_TRUE(showsCurrentRow(steps));
    EXPECT_LT(steps.visualRect(steps.model()->index(static_cast<int>(steps.rows().size()) - 2, 0)).bottom(),
              steps.viewport()->height());
    EXPECT_TRUE(find("table.R39").visibleRegion().isEmpty());
    press("Shift+F8");
    EXPECT_FALSE(find("table.R39").visibleRegion().isEmpty());
}

TEST_F(Window, APaneStandsBesideTheViewsOrFillsAWindow)
{
    startWith(orderModel);
    take({"place", "pay("});
    press("Ctrl+6");
    press("Ctrl+\\");
    press("Ctrl+3");
    EXPECT_TRUE(shows("lanes") && shows("lifecycles"));
    press("Ctrl+Shift+M");
    EXPECT_TRUE(shows("lanes") && shows("position"));
    EXPECT_FALSE(shows("editor") || shows("steps"));
    press("Ctrl+E");
    EXPECT_TRUE(shows("editor") && shows("steps"));
    click("beside.close");
    EXPECT_FALSE(shows("besidePanes"));

    press("Ctrl+6");
    press("Ctrl+Shift+W");
    QWidget& own = find("paneWindow");
    waitUntil([&] { return own.isActiveWindow(); });
    press("F7");
    EXPECT_EQ(textOf("position"), "Step 1 of 2");
    press("PgDown");
    EXPECT_EQ(textOf("position"), "Step 2 of 2");
    own.close();
    ide->window.activateWindow();
    waitUntil([&] { return ide->window.isActiveWindow(); });
    press("Ctrl+6");
    EXPECT_EQ(find("lanes").window(), &ide->window);
}

} // namespace
} // namespace nestor::test
