#include "app/ide/checks/check_results.h"
#include "tests/ide/endless_model.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QAbstractItemView>
#include <QTest>

#include <random>

namespace nestor::test {
namespace {

constexpr std::string_view walkedModel =
    R"(type T  enum Stage { made, moved }  relation R(t: T), S(t: T), At(t: T, s: Stage)
    lifecycle T: At
    action make { fresh x  add R(x), At(x, made) }
    action move(x) { when R(x)  del R(x)  add S(x)  set At(x, moved) }
    invariant none_moved: not S(_)
    invariant apart: forall x. not (R(x) and S(x))
    property all_move: forall x. always (R(x) -> eventually S(x)))";

/// A user who does anything at all, and often does not wait for the work to end.
class RandomWalk : public IdeTest, public testing::WithParamInterface<int> {
protected:
    enum class Feat { Edit, Undo, Check, Stop, Step, Close, CloseWhileChecking, Crash, Count };

    void restart()
    {
        start();
        QObject::connect(&ide->jobs, &JobPool::failed,
                         [](const QString& reason) { ADD_FAILURE() << reason.toStdString(); });
        QObject::connect(&ide->workspace, &Workspace::closing, [this] { reached.insert(Feat::Close); });
    }

    void move()
    {
        patient = oneIn(3);
        if (!ide->workspace.current() || oneIn(40))
            ide->open(write("model.dms", walkedModel));
        else if (oneIn(60))
            disturbALongCheck();
        else if (oneIn(120))
            crash();
        else
            work(pick(
                std::array{"run.", "run.", "run.", "check.", "check.", "pane.", "pane.", "file.", "tabs."}));
        if (patient)
            settle();
    }

    std::set<Feat> reached;

private:
    template <class List>
    std::ranges::range_value_t<List> pick(const List& list)
    {
        return *std::next(std::begin(list), m_random() % std::size(list));
    }

    bool oneIn(unsigned chances) { return m_random() % chances == 0; }

    void work(const char* prefix)
    {
        if (oneIn(6))
            edit();
        else if (oneIn(3))
            clickSomeRow();
        else
            trigger(prefix);
    }

    /// The gallery is a modal dialog, which the walk would go on clicking past.
    static bool isLeftOut(const QAction& action)
    {
        return action.objectName() == u"file.quit" || action.objectName().startsWith(u"file.sample");
    }

    void trigger(const char* prefix)
    {
        std::vector<QAction*> choices;
        for (QAction* action : ide->actions.all()) {
            if (action->isEnabled() && action->objectName().startsWith(toQString(prefix))
                && !isLeftOut(*action))
                choices.push_back(action);
        }
        if (choices.empty())
            return;
        prompts.answers = {static_cast<int>(m_random() % 3) - 1};
        prompts.files = {path(pick(std::array{"model.dms", "other.dms", "run.json", "no/such/folder"}))};
        const RunDataPtr run = ide->run.data();
        const size_t position = ide->run.position();
        pick(choices)->trigger();
        if (ide->run.data() == run && ide->run.position() != position)
            reached.insert(Feat::Step);
        if (hasVerdict("none_moved", Verdict::Fail))
            reached.insert(Feat::Check);
    }

    [[nodiscard]] bool hasVerdict(const char* check, Verdict verdict) const
    {
        const CheckResults* results = CheckResults::of(ide->workspace.current());
        return results && results->latest(check) && results->latest(check)->result.verdict == verdict;
    }

    void clickSomeRow()
    {
        QList<QAbstractItemView*> views = ide->window.findChildren<QAbstractItemView*>();
        views.removeIf(std::not_fn(&QWidget::isVisible));
        if (views.isEmpty())
            return;
        const QPoint point(static_cast<int>(m_random() % 150), static_cast<int>(m_random() % 70));
        QTest::mouseClick(pick(views)->viewport(), Qt::LeftButton, {}, point);
        press(pick(std::array{"Return", "Down", "Space"}));
    }

    void edit()
    {
        choose("tabs.editor");
        const std::string before = editor().utf8();
        const bool undoes = oneIn(2);
        if (undoes)
            press("Ctrl+Z");
        else
            type(pick(std::array{" ", "(", "relation extra ", "action more { } ", "invariant also: true "}));
        if (editor().utf8() != before)
            reached.insert(undoes ? Feat::Undo : Feat::Edit);
    }

    /// The other checks end too soon to be caught in the middle.
    void disturbALongCheck()
    {
        patient = false;
        ide->workspace.create(u"endless.dms"_s, endlessModel());
        const CheckResults& results = *CheckResults::of(ide->workspace.current());
        choose(oneIn(2) ? "check.all" : "check.range");
        waitUntil([&] { return results.isRunning(); });
        for (int moves = 0; moves < 5; ++moves)
            work(pick(std::array{"run.", "pane."}));
        if (oneIn(2)) {
            choose("check.stop");
            waitUntil([&] { return !results.isRunning(); });
            EXPECT_TRUE(hasVerdict("endless", Verdict::Unknown));
            reached.insert(Feat::Stop);
        } else {
            reached.insert(Feat::CloseWhileChecking);
        }
        prompts.answers = {1};
        choose("file.close");
    }

    [[nodiscard]] std::set<std::string> texts(bool onlyUnsaved) const
    {
        std::set<std::string> found;
        for (const auto& document : ide->workspace.documents()) {
            if (document->isModified() || !onlyUnsaved)
                found.insert(document->text());
        }
        return found;
    }

    void crash()
    {
        settle();
        const std::set<std::string> unsaved = texts(true);
        restart();
        EXPECT_TRUE(std::ranges::includes(texts(false), unsaved));
        reached.insert(Feat::Crash);
    }

    std::mt19937 m_random{static_cast<unsigned>(GetParam())};
};

TEST_P(RandomWalk, EndsWithNoCrashHangFaultOrLoss)
{
    restart();
    for (int moves = 0; moves < 250 || reached.size() < static_cast<size_t>(Feat::Count); ++moves) {
        ASSERT_LT(moves, 3000) << "it reached only " << testing::PrintToString(reached);
        move();
        if (ide->workspace.current()) {
            ASSERT_EQ(editor().utf8(), ide->workspace.current()->text()) << "after move " << moves;
        }
    }
    settle();
}

/// NESTOR_WALKS asks for more seeds.
INSTANTIATE_TEST_SUITE_P(Seeds, RandomWalk,
                         testing::Range(1, 1 + std::max(3, qEnvironmentVariableIntValue("NESTOR_WALKS"))));

} // namespace
} // namespace nestor::test
