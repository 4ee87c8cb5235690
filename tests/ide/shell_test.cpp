#include "app/ide/shell/jobs.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"
#include "widgets/rows/row_view.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QAccessible>
#include <QMenuBar>
#include <QMetaEnum>
#include <QTabBar>
#include <QTest>

#include <atomic>
#include <cmath>
#include <random>

namespace nestor::test {
namespace {

using Shell = IdeTest;

int waitForStop(const Job& job)
{
    while (!job.stop.stop_requested())
        std::this_thread::yield();
    return 1;
}

TEST(Jobs, ASupersededJobIsStoppedAndItsValueDropped)
{
    JobPool pool;
    JobRunner runner(pool);
    std::vector<int> values;
    const auto keep = [&](int value) { values.push_back(value); };
    runner.start(waitForStop, keep);
    runner.start([](const Job&) { return 2; }, keep);
    Driver::waitUntil([&] { return pool.isIdle(); });
    EXPECT_EQ(values, std::vector{2});

    runner.start(waitForStop, keep);
    runner.stop();
    Driver::waitUntil([&] { return !runner.isBusy(); });
    EXPECT_EQ(values, (std::vector{2, 1}));
}

TEST(Jobs, OnlyThePoolWaits)
{
    std::atomic<bool> released = false;
    std::atomic<bool> ended = false;
    {
        JobPool pool;
        const auto stubborn = [&](const Job&) {
            released.wait(false);
            return ended = true;
        };
        JobRunner(pool).start(stubborn, [](bool) { FAIL() << "delivered to a runner that is gone"; });
        EXPECT_FALSE(ended);
        released = true;
        released.notify_one();
    }
    EXPECT_TRUE(ended);
}

TEST_F(Shell, AJobThatThrowsIsReported)
{
    start();
    JobRunner runner(ide->jobs);
    runner.start([](const Job&) -> int { throw std::logic_error("planted"); }, [](int) { FAIL(); });
    settle();
    EXPECT_TRUE(has(textOf("notice"), "planted"));
    EXPECT_FALSE(runner.isBusy());
}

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

/// A user who does anything at all, and often does not wait for the work to end.
class RandomWalk : public IdeTest, public testing::WithParamInterface<unsigned> {
protected:
    template <class List>
    auto pick(const List& list)
    {
        return *std::next(std::begin(list), m_random() % std::size(list));
    }

    bool oneIn(unsigned chances) { return m_random() % chances == 0; }

    void trigger(const char* prefix)
    {
        std::vector<QAction*> choices;
        for (QAction* action : ide->actions.all()) {
            if (action->isEnabled() && action->objectName().startsWith(toQString(prefix))
                && action->objectName() != u"file.quit")
                choices.push_back(action);
        }
        prompts.answers = {static_cast<int>(m_random() % 3) - 1};
        prompts.files = {path(pick(std::array{"model.dms", "other.dms", "run.json", "no/such/folder"}))};
        if (!choices.empty())
            pick(choices)->trigger();
    }

    void clickSomeRow()
    {
        const QAbstractItemView* view = pick(ide->window.findChildren<QAbstractItemView*>());
        if (!view->isVisible())
            return;
        const QPoint point(static_cast<int>(m_random() % 150), static_cast<int>(m_random() % 70));
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, point);
        press(pick(std::array{"Return", "Down", "Space"}));
    }

    void edit()
    {
        press("Ctrl+E");
        if (oneIn(2))
            press("Ctrl+Z");
        else
            type(pick(std::array{" ", "(", "relation extra ", "action more { } ", "invariant also: true "}));
    }

    std::mt19937 m_random{GetParam()};
};

TEST_P(RandomWalk, EndsWithNoCrashHangOrFault)
{
    const std::string model = R"(relation R/1, S/1
        action make { fresh x  add R(x) }
        action move(x) { when R(x)  del R(x)  add S(x) }
        invariant none_moved: not S(_)
        invariant apart: forall x. not (R(x) and S(x))
        property all_move: forall x. always (R(x) -> eventually S(x)))";
    startWith(model);
    QObject::connect(&ide->jobs, &JobPool::failed,
                     [](const QString& what) { ADD_FAILURE() << what.toStdString(); });
    for (int move = 0; move < 250; ++move) {
        patient = oneIn(3);
        if (!ide->workspace.current() || oneIn(40))
            ide->open(write("model.dms", model));
        else if (oneIn(6))
            edit();
        else if (oneIn(2))
            clickSomeRow();
        else
            trigger(pick(
                std::array{"run.", "run.", "run.", "check.", "check.", "pane.", "pane.", "file.", "tabs."}));
        if (patient)
            settle();
        if (ide->workspace.current()) {
            ASSERT_EQ(editor().utf8(), ide->workspace.current()->text()) << "after move " << move;
        }
    }
    settle();
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomWalk, testing::Values(1, 2, 3));

} // namespace
} // namespace nestor::test
