#include "tests/ide/canvas_user.h"
#include "tests/import/diagrams.h"
#include "tests/support/files.h"
#include "widgets/editor/code_editor.h"

#include <QMenu>
#include <QSpinBox>

namespace nestor::test {
namespace {

class Diagram : public CanvasTest {
protected:
    QString writeOrders() { return write("orders.bpmn", readFile(sourcePath("samples/orders.bpmn"))); }
    [[nodiscard]] Lines tokens() const { return names("diagram", "Tokens"); }

    void import(const QString& file)
    {
        prompts.files = {file};
        choose("file.import");
    }
};

TEST_F(Diagram, AClickTakesAnEnabledStepOrGoesToItsAction)
{
    start({writeOrders()});
    EXPECT_EQ(tokens(), Lines{"Tokens in ready_shop: 1"});
    clickFigure("diagram", "Order received, enabled");
    clickFigure("diagram", "Check stock, enabled");
    EXPECT_EQ(names("diagram", "Check stock"), Lines{"Check stock, just taken"});
    clickFigure("diagram", "In stock?");
    EXPECT_EQ(find<QMenu>("diagram.choices").actions().size(), 2);
    find<QMenu>("diagram.choices").close();
    clickFigure("diagram", "no, enabled");
    EXPECT_EQ(tokens(), Lines{"Tokens in to_decline: 1"});
    clickFigure("diagram", "Take payment");
    EXPECT_EQ(pointedText(editor()), "take_payment");
    EXPECT_EQ(ide->run.position(), 3U);
    EXPECT_TRUE(has(exportAs("diagram", "SVG"), "Check stock"));
}

TEST_F(Diagram, FollowsTheCasesOfAModelWithData)
{
    writeOrders();
    startWith(readFile(sourcePath("samples/orders_bug.dms")));
    choose("pane.diagram");
    EXPECT_EQ(tokens(), Lines{});
    click("New Case");
    click("New Case");
    EXPECT_EQ(tokens(), (Lines{"Tokens in ready_shop(Case#1): 1", "Tokens in ready_shop(Case#2): 1"}));
    clickFigure("diagram", "Tokens in ready_shop(Case#2)");
    clickFigure("diagram", "Order received");
    EXPECT_TRUE(has(tokens(), "to_check_stock(Case#2)"));
    EXPECT_TRUE(has(tokens(), "ready_shop(Case#1)"));
}

TEST_F(Diagram, WithNoLayoutGraphvizPlacesIt)
{
    using namespace drawn;
    start({write("bare.bpmn",
                 pools(drawn::path("a b", "s>a>b>e") + "<task id='c' name='&lt;b>bold'/>" + flows("a>c"),
                       drawn::path("x", "s2>x>e2", "2"), "a~x"))});
    EXPECT_LT(figure("diagram", "a").bounds().right(), figure("diagram", "b").bounds().left());
    EXPECT_EQ(names("diagram", "<b>"), Lines{"<b>bold"});
    expectNoOverlappingText("diagram");
}

TEST_F(Diagram, AMissingOrChangedFileIsAWarning)
{
    startWith(readFile(sourcePath("samples/orders.dms")));
    choose("pane.diagram");
    EXPECT_TRUE(has(textOf("diagram.state"), "The diagram 'orders.bpmn' cannot be read."));
    ASSERT_TRUE(ide->workspace.current()->snapshot()->model);
    write("orders.bpmn", drawn::process(drawn::path("a", "s>a>e")));
    start({path("model.dms")});
    EXPECT_EQ(ide->workspace.current()->diagnostics().at(0).code, "other-diagram");
}

TEST_F(Diagram, ImportOffersTheOptionsOfEachFormat)
{
    start();
    import(writeOrders());
    click("import.cases");
    click("import.accept");
    EXPECT_TRUE(has(editor().utf8(), "action open_case"));

    import(write("net.pnml", readFile(sourcePath("tests/import/files/priority.pnml"))));
    click("import.capacity");
    find<QSpinBox>("import.limit").setValue(3);
    click("import.accept");
    EXPECT_TRUE(has(editor().utf8(), "n2, n3 }"));

    import(write("m.cm", readFile(sourcePath("samples/import/doubling.cm"))));
    click("import.binary");
    click("import.accept");
    EXPECT_TRUE(has(editor().utf8(), "Succ"));
}

} // namespace
} // namespace nestor::test
