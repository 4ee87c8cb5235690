#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"
#include "widgets/rows/row_view.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QTabBar>
#include <QToolButton>

#include <cmath>

namespace nestor::test {
namespace {

using Shell = IdeTest;

TEST(Rows, TheModelKeepsItsIndicesWhileTheShapeStays)
{
    RowModel model(nullptr);
    const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    const auto forest = [](const QString& leaf) {
        const Row branch{.cells = {{}, {}}, .children = {{.cells = {textCell(leaf)}}, {}}};
        return std::vector<Row>{{.children = {{}, branch}}, branch};
    };
    model.setTitles({u"a"_s, u"b"_s});
    EXPECT_TRUE(model.setRows(forest(u"old"_s)));
    const QPersistentModelIndex leaf = model.index(0, 0, model.index(1, 0, model.index(0, 0)));
    EXPECT_FALSE(model.setRows(forest(u"new"_s)));
    EXPECT_EQ(leaf.data().toString(), u"new"_s);
    EXPECT_TRUE(model.setRows({}));
    EXPECT_FALSE(leaf.isValid());
}

TEST(Rows, AColumnFitsItsLongestCellHoweverFarDown)
{
    const Theme theme;
    RowView view(theme);
    std::vector<Row> rows(1000, {.cells = {textCell(u"1"_s), {}}});
    rows.back().cells.front() = textCell(u"1234567"_s);
    view.setTitles({{}, {}});
    view.setRows(rows);
    EXPECT_GT(view.columnWidth(0), view.fontMetrics().horizontalAdvance(u"1234567"_s));
}

/// As the Web Content Accessibility Guidelines define it.
double contrast(const QColor& one, const QColor& other)
{
    const auto linear = [](double c) {
        return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    const auto light = [&](const QColor& c) {
        return 0.2126 * linear(c.redF()) + 0.7152 * linear(c.greenF()) + 0.0722 * linear(c.blueF()) + 0.05;
    };
    return std::max(light(one), light(other)) / std::min(light(one), light(other));
}

TEST(Themes, TextIsReadableInBoth)
{
    using enum Theme::Color;
    Theme theme;
    for (const bool dark : {false, true}) {
        theme.setAppearance(dark, 1);
        for (const auto ink : {Text, MutedText, Accent, Good, Bad, Caution, Keyword, Operator, Temporal,
                               Comment, TypeName, RelationName, ActionName, ConstantName})
            EXPECT_GE(contrast(theme.color(ink), theme.color(Base)), 4.5) << static_cast<int>(ink) << dark;
        for (int index = 0; index < 7; ++index)
            EXPECT_GE(contrast(theme.seriesColor(index), theme.color(Base)), 3.0) << index << dark;
    }
}

TEST_F(Shell, PresentationModeEnlargesEveryPane)
{
    startOn("samples/booking.dms");
    const auto heights = [&] {
        return std::vector{editor().textHeight(0), find("checks").fontMetrics().height(),
                           find("table.Customer").fontMetrics().height(),
                           find("nextSteps").fontMetrics().height(), find("position").fontMetrics().height()};
    };
    const std::vector<int> usual = heights();
    press("Ctrl+Shift+P");
    for (size_t i = 0; i < usual.size(); ++i)
        EXPECT_GT(heights()[i], usual[i] * 1.2) << i;
    for (const QTabBar* bar : ide->window.findChildren<QTabBar*>())
        EXPECT_NEAR(bar->font().pointSizeF(), ide->theme.font().pointSizeF(), 0.01);
    EXPECT_LE(ide->window.minimumSizeHint().width(), 1366);
    press("Ctrl+Shift+P");
    EXPECT_EQ(heights(), usual);
}

TEST_F(Shell, NoButtonIsClippedInPresentationMode)
{
    startOn("samples/booking.dms");
    press("Ctrl+Shift+P");
    for (const char* key : {"Ctrl+1", "Alt+2", "Ctrl+2", "Ctrl+4"}) {
        press(key);
        for (const QAbstractButton* button : ide->window.findChildren<QAbstractButton*>()) {
            if (button->isVisible() && !button->text().isEmpty()) {
                EXPECT_GE(button->width(), button->sizeHint().width()) << button->text().toStdString();
            }
        }
    }
    press("Ctrl+Shift+P");
    EXPECT_EQ(find<QToolButton>("run.take").toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
}

TEST_F(Shell, EveryControlHasANameAndNoKeyHasTwoMeanings)
{
    startOn("samples/booking.dms");
    for (QWidget* widget : ide->window.findChildren<QWidget*>()) {
        const QWidget* parent = widget->parentWidget();
        const bool isPart = parent->focusPolicy() != Qt::NoFocus && !parent->inherits("QTabWidget");
        if ((widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() || isPart
            || widget->window() != &ide->window
            || (widget->isHidden() && widget->inherits("QAbstractButton")))
            continue;
        EXPECT_FALSE(QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
            << widget->metaObject()->className() << " in " << parent->metaObject()->className() << ' '
            << parent->objectName().toStdString();
    }
    std::set<QString> taken;
    for (const QAction* action : ide->actions.all()) {
        EXPECT_TRUE(taken.insert(action->objectName()).second) << action->objectName().toStdString();
        for (const QKeySequence& key : action->shortcuts())
            EXPECT_TRUE(taken.insert(key.toString()).second) << key.toString().toStdString();
    }
}

TEST_F(Shell, EachPaneCommandGivesItsPaneTheKeyboard)
{
    startOn("samples/booking.dms");
    click("run.random");
    for (const char* pane : {"pane.checks", "pane.bounds", "pane.database", "pane.steps", "pane.why",
                             "pane.queries", "pane.simulator"}) {
        press("Ctrl+E");
        EXPECT_TRUE(editor().hasFocus());
        press(ide->actions[pane]->shortcut().toString().toLatin1().data());
        EXPECT_TRUE(find(pane).isAncestorOf(QApplication::focusWidget())) << pane;
    }
    press("Alt+9");
    press("Alt+0");
    EXPECT_TRUE(editor().hasFocus());
}

} // namespace
} // namespace nestor::test
