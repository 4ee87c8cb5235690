#include "tests/ide/order_model.h"
#include "widgets/editor/code_editor.h"

#include <QComboBox>
#include <QMenu>
#include <QSpinBox>

namespace nestor::test {
namespace {

using Data = OrderTest;

constexpr std::string_view fleet = R"(enum Size { small, big }
given entity Car { size: Size }
entity Hire { car: Car }
constraint one_big: forall a: Car, b: Car. a.size = big and b.size = big -> a = b
action hire(c: Car) { when Car(c) and not exists h: Hire. h.car = c  fresh h: Hire { car: c } }
invariant two_at_most: count(h: Hire. Hire(h)) <= 2
)";

constexpr std::string_view parties = "type Clerk\nconst ann: Clerk\nrelation Busy(c: Clerk)\n"
                                     "action work(c) { when not Busy(c)  add Busy(c) }\n";
constexpr std::string_view including = "include \"parties.dms\"\ninvariant idle: not Busy(ann)\n";

TEST_F(Data, AnEntityIsOneTableWithItsChangedCellsMarked)
{
    startWith(orderModel);
    take({"place", "place"});
    clickRow("nextSteps", "ship(Order#1)");
    EXPECT_TRUE(has(rows("nextSteps"), "~ Order#1.stage: open → shipped"));
    press("Return");
    EXPECT_EQ(rows("table.Order"),
              (Lines{"~ | Order#1 | open → shipped | none → van | 0", "Order#2 | open | none | 0"}));
    EXPECT_EQ(rows("table.Variables"), Lines{"~ | sent | 0 → 1"});
    EXPECT_FALSE(shows("table.Order.stage"));
    click("Changes only");
    EXPECT_EQ(rows("table.Order").size(), 1U);
    prompts.files = {path("t.csv")};
    ide->actions["database.export"]->menu()->actions().at(0)->trigger();
    settle();
    EXPECT_TRUE(has(read("t.csv"), "Order,changed,Order#1,shipped,van,0\r\n"));
}

TEST_F(Data, EveryViewSpeaksInFields)
{
    startWith(orderModel);
    take({"place", "ship("});
    press("Alt+9");
    type("Order#1.stage = shipped and sent = 1");
    EXPECT_TRUE(has(rows("queries").at(0), "true"));
    click("Graph");
    EXPECT_EQ(names("facts", "+ Order#1.stage"), Lines{"+ Order#1.stage = shipped"});
    press("Ctrl+3");
    EXPECT_EQ(names("lifecycles", "Order#1"), Lines{"Order#1 is shipped"});
    press("Ctrl+4");
    EXPECT_TRUE(has(names("states", "S1"), "Order#1 { stage: open"));
    press("Ctrl+2");
    EXPECT_EQ(names("word", "B₂").size(), 1U);
    press("Ctrl+5");
    EXPECT_TRUE(has(find<CodeEditor>("paper.text").utf8(), "relation"));
}

TEST_F(Data, TheSchemaDrawsReferencesAndIsExported)
{
    startWith(fleet);
    press("Ctrl+7");
    EXPECT_EQ(names("schema", "given entity"), Lines{"given entity Car\nsize Size"});
    EXPECT_EQ(names("schema", "Hire →"), Lines{"Hire → Car: car"});
    expectNoOverlappingText("schema");
    clickFigure("schema", "entity Hire");
    EXPECT_EQ(pointedText(editor()), "Hire");
    EXPECT_TRUE(has(exportAs("schema", "SVG"), ">Hire<"));
    EXPECT_TRUE(has(exportAs("schema", "TikZ"), "tikzpicture"));
}

TEST_F(Data, AParameterIsSetAndMakesResultsStale)
{
    startWith("param Most = 1\nvar n: 0..2 = 0\naction up { when n < 2  set n = n + 1 }\ninvariant low: n <= "
              "Most\n");
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "low | invariant | fails"));
    choose("pane.parameters");
    press("Up");
    EXPECT_EQ(find("pane.parameters").windowTitle(), u"Most = 2"_s);
    press("Alt+1");
    EXPECT_TRUE(has(rows("checks"), "stale: fails"));
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "low | invariant | holds"));
    click("Replay");
    prompts.files = {path("run.json"), path("run.json")};
    choose("run.save");

    choose("pane.parameters");
    click("parameter.reset.Most");
    EXPECT_EQ(find<QSpinBox>("parameter.Most").value(), 1);
    choose("run.open");
    EXPECT_EQ(find<QSpinBox>("parameter.Most").value(), 2);
    EXPECT_FALSE(ide->workspace.current()->isModified());
}

TEST_F(Data, TheCatalogueIsEditedAndStaysWithItsRun)
{
    startWith(fleet);
    EXPECT_TRUE(has(textOf("database.tables"), "given, 2"));
    choose("pane.catalogue");
    click("catalogue.add.Car");
    EXPECT_EQ(rows("table.Car").size(), 3U);
    for (const char* field : {"catalogue.Car#a.size", "catalogue.Car#b.size"}) {
        find(field).setFocus();
        press("End");
    }
    EXPECT_TRUE(has(textOf("catalogue.refusal"), "one_big"));
    click("catalogue.close.Car#a");
    EXPECT_FALSE(shows("catalogue.refusal"));
    const Lines cars{"Car#b | big", "Car#c | small"};
    EXPECT_EQ(rows("table.Car"), cars);

    take({"hire(Car#c)"});
    press("Alt+9");
    type("Car#b.size = big");
    EXPECT_TRUE(has(rows("queries").at(0), "true"));
    prompts.files = {path("run.json"), path("run.json")};
    choose("run.save");
    choose("run.unbounded");
    replaceInEditor("<= 2", "<= 3");
    click("Replay");
    EXPECT_EQ(rows("table.Car"), cars);
    press("Ctrl+R");
    EXPECT_EQ(rows("table.Car"), cars);
    choose("run.drawCatalogue");
    EXPECT_NE(rows("table.Car"), cars);
    choose("run.open");
    EXPECT_EQ(rows("table.Car"), cars);
    press("Ctrl+4");
    EXPECT_TRUE(has(names("states", "S0"), "Car#b { size: big }"));
}

TEST_F(Data, TheSizeOfTheCatalogueDecidesWhatASearchFinds)
{
    startWith(fleet);
    press("F6");
    EXPECT_FALSE(has(rows("bounds"), "fails"));
    find("catalogueSize").setFocus();
    press("Up");
    press("F6");
    EXPECT_TRUE(has(rows("bounds"), "fails"));
    press("Ctrl+N");
    EXPECT_FALSE(shows("catalogueSize"));
}

TEST_F(Data, AnIncludedFileIsReadFromItsTabAndElseFromTheDisk)
{
    write("parties.dms", parties);
    startWith(including);
    press("F5");
    press("Ctrl+J");
    EXPECT_EQ(ide->workspace.current()->name(), u"parties.dms"_s);
    EXPECT_EQ(pointedText(editor()), "work");
    replaceInEditor("not Busy(c)", "false");
    press("Ctrl+PgUp");
    EXPECT_TRUE(has(rows("checks"), "stale: fails"));
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "holds"));

    press("Ctrl+PgDown");
    prompts.answers = {1};
    press("Ctrl+W");
    EXPECT_TRUE(has(rows("checks"), "stale: holds"));
    write("parties.dms", std::string(parties) + "invariant bad: Nope(ann)\n");
    waitUntil([this] { return !ide->workspace.current()->snapshot()->model; });
    press("Alt+3");
    EXPECT_TRUE(has(rows("problems").at(0), "parties.dms:5:16"));
    for (size_t offset = 0; offset < including.size(); ++offset)
        EXPECT_FALSE(editor().underlineAt(offset)) << offset;
    clickRow("problems", "parties.dms");
    EXPECT_EQ(pointedText(editor()), "Nope");
}

TEST_F(Data, AMissingIncludeIsNoticedWhenItComes)
{
    startWith(including);
    EXPECT_FALSE(ide->run.data());
    write("parties.dms", parties);
    waitUntil([this] { return ide->run.data() != nullptr; });
    settle();
    EXPECT_EQ(rows("nextSteps").at(0), "work(ann)  breaks idle");
}

TEST_F(Data, NamesAreFollowedAndRenamedAcrossFiles)
{
    write("parties.dms", parties);
    start({write("other.dms", "include \"parties.dms\"\nreachable some: Busy(ann)\n"),
           write("model.dms", including)});
    const auto place = static_cast<uint32_t>(including.find("Busy"));
    editor().select({place, place});
    press("F2");
    type("AtWork\n");
    EXPECT_TRUE(has(editor().utf8(), "not AtWork(ann)"));
    EXPECT_TRUE(has(status(), "other.dms, parties.dms"));
    EXPECT_TRUE(has(ide->workspace.find(path("other.dms"))->text(), "some: AtWork(ann)"));
    EXPECT_EQ(read("parties.dms"), parties);
    EXPECT_TRUE(ide->workspace.current()->snapshot()->model);

    press("F12");
    EXPECT_EQ(ide->workspace.current()->name(), u"parties.dms"_s);
    EXPECT_EQ(pointedText(editor()), "AtWork");
    press("F2");
    type("Occupied\n");
    EXPECT_TRUE(has(ide->workspace.find(path("model.dms"))->text(), "not Occupied(ann)"));
}

TEST_F(Data, ADotOffersTheFields)
{
    startWith(orderModel);
    press("Ctrl+End");
    type("reachable r: exists o: Order.");
    EXPECT_FALSE(shows("choices"));
    type(" o.");
    EXPECT_TRUE(has(rows("choices"), "courier"));
    type("co");
    press("Down");
    press("Return");
    EXPECT_TRUE(editor().utf8().ends_with("o.courier"));
}

TEST_F(Data, ANewModelWorksAndAnErrorHasAQuickFix)
{
    start();
    press("Ctrl+N");
    press("F5");
    EXPECT_TRUE(has(status(), "2 as expected, 0 not"));
    const std::string sound = editor().utf8();
    replaceInEditor("set o.stage = paid", "set o.stage = piad");
    press("Alt+Return");
    press("Return");
    EXPECT_EQ(editor().utf8(), sound);
    replaceInEditor("del o\n", "add Gone(o)\n");
    press("Alt+3");
    clickRowLink("problems", "Declare");
    EXPECT_TRUE(has(editor().utf8(), "relation Gone("));
    EXPECT_TRUE(ide->workspace.current()->snapshot()->model);
}

} // namespace
} // namespace nestor::test
