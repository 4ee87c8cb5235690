#include "tests/ide/canvas_user.h"
#include "widgets/editor/code_editor.h"

#include <QApplication>
#include <QWheelEvent>
#include <QXmlStreamReader>

namespace nestor::test {
namespace {

using GraphViews = CanvasTest;

constexpr std::string_view door = R"(type Door
enum Stage { shut_tight, ωpen }
relation At(door: Door, stage: Stage)
lifecycle Doors: At
action build_one { fresh d  when not At(_, _)  add At(d, shut_tight) }
action push(d) { when At(d, shut_tight)  set At(d, ωpen) }
action scrap(d) { when At(d, ωpen)  del At(d, _) }
)";

/// Empty if it is not well-formed.
Lines textsOfSvg(const std::string& svg)
{
    Lines texts;
    QXmlStreamReader reader(QByteArray::fromStdString(svg));
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts.push_back(reader.readElementText().toStdString());
    }
    return reader.hasError() ? Lines() : texts;
}

TEST_F(GraphViews, ALectureFollowsAValueThroughTheViewsAndExportsThem)
{
    startOnRunningExample();
    press("Ctrl+2");
    const double usual = canvas("word").zoom();
    press("Ctrl+Shift+P");
    EXPECT_GT(canvas("word").zoom(), usual);
    press("Shift+F7");
    press("F8");
    press("F8");
    EXPECT_TRUE(isInView("word", "Current block: B₂"));
    clickFigure("word", "push -1: e4");
    EXPECT_TRUE(has(exportAs("word", "TikZ"), R"({u $\mapsto$ 1};)"));
    press("Ctrl+1");
    click("Graph");
    EXPECT_EQ(litNames("facts"), (Lines{"e4", "+ Q(e4)"}));
    press("Ctrl+3");
    EXPECT_TRUE(has(textOf("lifecycles.state"), "Declare a lifecycle"));

    startOnBookingWitness();
    press("Ctrl+Shift+P");
    press("Ctrl+3");
    clickFigure("lifecycles", "Booking#5 is accepted");
    press("F7");
    EXPECT_EQ(litNames("lifecycles"), Lines{"Booking#5 is tbi"});
    EXPECT_TRUE(has(textsOfSvg(exportAs("lifecycles", "SVG")), "acceptRegular"));
    press("Ctrl+2");
    EXPECT_TRUE(has(litNames("word"), "push -1: Booking#5"));
    press("Ctrl+1");
    click("Graph");
    EXPECT_TRUE(has(litNames("facts"), "+ BState(Booking#5, tbi)"));
    EXPECT_TRUE(exportAs("facts", "PDF").starts_with("%PDF"));
}

TEST_F(GraphViews, LifecyclesShowTheStepAndWhatTheBoundForbids)
{
    startOnBookingWitness();
    press("Ctrl+3");
    EXPECT_EQ(textOf("lifecycles.caption"), "Every edge fires at bound 4.");
    EXPECT_TRUE(has(names("lifecycles"), "confirm: tbi → accepted, taken by this step"));
    EXPECT_TRUE(has(names("lifecycles"), "confirm: tbi → accepted, and with it booking → closed"));
    EXPECT_EQ(names("lifecycles", "Offer#"), (Lines{"Offer#4 is closed", "Offer#1 is closed"}));
    EXPECT_EQ(names("lifecycles", "closed"), Lines{"closed, a final state"});
    expectNoOverlappingText("lifecycles");
    click("Links");
    EXPECT_FALSE(has(names("lifecycles"), "and with it"));

    clickFigure("lifecycles", "resume");
    EXPECT_EQ(pointedText(editor()), "resume");

    ide->workspace.current()->setBound(2);
    settle();
    EXPECT_TRUE(has(names("lifecycles"),
                    "acceptRegular: finalized → tbi, never fires at bound 2, but can at bound 3"));
    EXPECT_EQ(figure("lifecycles", "acceptRegular").shapes[0].style.dash, Dash::Dotted);
}

TEST_F(GraphViews, LifecyclesTellAnEdgeThatTheBoundBlocksFromOneThatNeverFires)
{
    startWith(R"(type Order, Line
enum State { open, shipped, lost }
relation Is(o: Order, s: State), Has(l: Line)
lifecycle Order: Is
action place { fresh o, a, b  add Is(o, open), Has(a), Has(b) }
action ship(o) { when Is(o, open)  set Is(o, shipped) }
action lose(o) { when Is(o, open) and not Has(_)  set Is(o, lost) }
)");
    press("Ctrl+3");
    EXPECT_EQ(textOf("lifecycles.caption"), "Amber: needs more than bound 2. Struck out: never fires.");
    EXPECT_TRUE(has(names("lifecycles"), "ship: open → shipped, never fires at bound 2, but can at bound 3"));
    EXPECT_TRUE(has(names("lifecycles"), "lose: open → lost, never fires, whatever the bound"));
    // The stroke through the label is one more shape.
    EXPECT_EQ(figure("lifecycles", "lose:").shapes.size(), figure("lifecycles", "ship:").shapes.size() + 1);
}

TEST_F(GraphViews, TheFactsStayPutAndObeyTheFilters)
{
    startOnBookingWitness();
    click("Graph");
    EXPECT_TRUE(has(names("facts"), "− BState(Booking#5, tbi)"));
    EXPECT_TRUE(has(names("facts"), "Offer#1, frozen"));
    expectNoOverlappingText("facts");
    const QRectF card = figure("facts", "Offer#1").bounds();
    const QRectF scene = canvas("facts").sceneRect();
    for (int step = 0; step < 10; ++step) {
        press("F7");
        EXPECT_EQ(figure("facts", "Offer#1").bounds(), card);
        EXPECT_EQ(canvas("facts").sceneRect(), scene);
    }
    EXPECT_FALSE(has(names("facts"), "Offer#4"));

    click("Changes only");
    clickFigure("facts", "Booking#2");
    click("database.valueOnly");
    EXPECT_EQ(names("facts"), (Lines{"Offer#1", "Booking#2", "+ BState(Booking#2, drafting)",
                                     "+ Booking(Booking#2, Offer#1, customer1)"}));
}

TEST_F(GraphViews, TheStateGraphExpandsAndOpensARun)
{
    startWith(door);
    press("Ctrl+4");
    EXPECT_EQ(names("states", "S"),
              (Lines{"S0, the current step:", "S1, not expanded:\nAt(Door#1, shut_tight)"}));
    clickFigure("states", "S1");
    press("Home");
    press("Right");
    press("Right");
    press("Return");
    EXPECT_EQ(names("states", "S").size(), 3); // Scrapping leads back to the start.
    EXPECT_EQ(names("states", "scrap"), Lines{"scrap(d = Door#1)"});
    expectNoOverlappingText("states");

    click("Open Run to S2");
    EXPECT_EQ(rows("steps").back(), "2 | push(Door#1)");
    EXPECT_TRUE(has(names("states"), "S2, the current step"));

    for (const char* step : {"scrap", "build_one"}) {
        clickRow("nextSteps", step);
        press("Return");
    }
    EXPECT_TRUE(has(names("states"), "S1, the current step")); // With Door#2 in place of Door#1.
}

TEST_F(GraphViews, AViewZoomsByKeysWheelAndButtons)
{
    startWith(door);
    press("Ctrl+3");
    Canvas& view = canvas("lifecycles");
    const double fitted = view.zoom();
    press("+");
    EXPECT_DOUBLE_EQ(view.zoom(), fitted * Canvas::zoomStep);
    QWheelEvent wheel({50, 50}, {50, 50}, {}, {0, -240}, {}, Qt::ControlModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view.viewport(), &wheel);
    EXPECT_DOUBLE_EQ(view.zoom(), fitted / Canvas::zoomStep);
    click("lifecycles.fit");
    EXPECT_DOUBLE_EQ(view.zoom(), fitted);
}

TEST_F(GraphViews, NamesStayTextInExportsAndAFailedOneIsReported)
{
    startWith(door);
    press("Ctrl+3");
    EXPECT_TRUE(has(textsOfSvg(exportAs("lifecycles", "SVG")), "shut_tight"));
    const std::string tikz = exportAs("lifecycles", "TikZ");
    EXPECT_TRUE(has(tikz, R"({shut\_tight};)"));
    EXPECT_TRUE(has(tikz, R"({$\omega$pen};)"));
    EXPECT_TRUE(has(exportAs("lifecycles", "PDF"), "/ToUnicode"));
    const QImage image = QImage::fromData(QByteArray::fromStdString(exportAs("lifecycles", "PNG")));
    EXPECT_EQ(image.size(), (canvas("lifecycles").sceneRect().size() * 2).toSize());

    prompts.files = {path("missing/picture.svg")};
    ide->window.findChild<QAction*>(u"lifecycles.svg"_s)->trigger();
    settle();
    EXPECT_TRUE(has(textOf("notice"), "Could not write"));
}

TEST_F(GraphViews, AFaultOfTheLayoutProgramEndsInAMessage)
{
    startWith(door);
    settings->set(u"graphs/helper"_s, path("helper"));
    press("Ctrl+3");
    EXPECT_TRUE(has(textOf("lifecycles.state"), "could not be started"));

    const auto tryWith = [&](const std::string& script) {
        QFile::setPermissions(write("helper", "#!/bin/sh\n" + script),
                              QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        click("Try Again");
        return textOf("lifecycles.state");
    };
    EXPECT_TRUE(has(tryWith("kill -KILL $$"), "crashed"));
    EXPECT_TRUE(has(tryWith("echo no route >&2; exit 1"), "failed: no route"));
    EXPECT_TRUE(has(tryWith("echo 1 1 10 10 0 0"), "could not be read"));
    EXPECT_TRUE(has(tryWith("exec yes"), "wrote far too much"));

    write("helper", "#!/bin/sh\nexec sleep 1000");
    patient = false;
    click("Try Again");
    waitUntil([&] { return shows("busy"); });
    patient = true;
    press("Shift+F5");
    EXPECT_TRUE(has(textOf("lifecycles.state"), "stopped before it was done"));

    settings->set(u"graphs/seconds"_s, u"0.05"_s);
    EXPECT_TRUE(has(tryWith("exec yes >&2"), "was stopped"));
    EXPECT_TRUE(has(tryWith("exec sleep 1000"), "was stopped"));

    settings->set(u"graphs/helper"_s, {});
    settings->set(u"graphs/seconds"_s, {});
    click("Try Again");
    EXPECT_TRUE(has(names("lifecycles"), "scrap: ωpen → (gone)"));
}

} // namespace
} // namespace nestor::test
