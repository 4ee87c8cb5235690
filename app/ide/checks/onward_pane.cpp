#include "app/ide/checks/checks_pane.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/run/run_text.h"
#include "core/model/data.h"
#include "core/runs/onward.h"
#include "core/runs/variation.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

namespace nestor {
namespace {

using enum Theme::Color;

/// Checks that start at the current step. Their verdicts are not the model's, so they have a pane of their
/// own. A row's key is its place in `m_results`.
class OnwardPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::OnwardPane)

public:
    explicit OnwardPane(Ide& ide)
        : m_ide(ide)
        , m_list(new RowView(ide.theme))
        , m_state(new EmptyState(ide.theme, "check-one", m_list))
        , m_runner(ide.jobs, [this](const QString& reason) { m_state->showMessage(reason); })
        , m_start(
              ide.actions.add({"check.onward", Menu::Check, 10, tr("Check from &Here"), tr("Ctrl+Shift+F5")},
                              [this] { start(); }))
    {
        identify(m_list, "onward", tr("Verdicts from the chosen step on"));
        m_list->setTitles({{}, {}});
        m_list->setWrapping(true);
        makeColumn(this, {m_state});
        setFocusProxy(m_state);
        ide.addPane({"pane.onward", Area::Model, tr("From here"), "check-one", {}, true}, this);
        connect(m_list, &RowView::rowChosen, this, &OnwardPane::open);
        connect(&ide.workspace, &Workspace::textChanged, this, &OnwardPane::forget);
        connect(&ide.run, &Run::changed, this, [this] { isAboutCurrentRun() ? enable() : forget(); });
        forget();
    }

private:
    [[nodiscard]] bool isAboutCurrentRun() const
    {
        const RunDataPtr& run = m_ide.run.data();
        return !m_run
               || (run && !run->supposed && run->length() >= m_position
                   && run->trace.catalogue == m_run->trace.catalogue
                   && run->traceTo(m_position).steps == m_run->traceTo(m_position).steps);
    }

    void enable()
    {
        const RunDataPtr& run = m_ide.run.data();
        m_start->setEnabled(run && !run->supposed && !run->hasBadCatalogue() && !run->model().checks.empty());
    }

    void forget()
    {
        m_runner.cancel();
        m_run.reset();
        m_results.clear();
        m_list->setRows({});
        m_state->showMessage(tr("This checks the runs that go on from the current step."), m_start);
        m_ide.window.offerPane(this, false);
        enable();
    }

    void start()
    {
        if (!m_ide.requireCurrentRun())
            return;
        m_run = m_ide.run.data();
        m_position = m_ide.run.position();
        m_results.clear();
        m_ide.window.showPane(this);
        m_state->showMessage(tr("Checking from step %1…").arg(m_position));
        const auto work = [run = m_run, position = m_position,
                           bound = m_ide.workspace.current()->bound()](const Job& job) {
            const CheckOptions options{.bound = bound,
                                       .limits = job.limits({.memoryBytes = defaultMemoryLimit()})};
            return checkOnward(run->model(), run->traceTo(position), options, job.stop);
        };
        m_runner.start(work, [this](std::vector<OnwardResult> results) { present(std::move(results)); });
    }

    void present(std::vector<OnwardResult> results)
    {
        m_results = std::move(results);
        std::vector<Row> rows{
            dividerRow((hasCatalogue(m_run->model()) ? tr("after step %1, with this run’s catalogue")
                                                     : tr("after step %1"))
                           .arg(m_position))};
        for (int key = 0; key < std::min<int>(std::ssize(m_results), mostChecksListed); ++key) {
            const OnwardResult& result = m_results[key];
            const bool passes = result.verdict == Verdict::Pass;
            const Theme::Color color = passes ? Good : result.verdict == Verdict::Fail ? Bad : MutedText;
            rows.push_back({.cells = {textCell(toQString(m_run->model().checks[result.check].name)),
                                      textCell(translated(result.text), color)},
                            .key = key,
                            .icon = color == MutedText ? "verdict-unknown"
                                    : result.exact
                                        ? (passes ? "verdict-pass" : "verdict-fail")
                                        : (passes ? "verdict-bounded-pass" : "verdict-bounded-fail"),
                            .iconColor = color,
                            .toolTip = translated(result.text)});
            if (result.trace)
                rows.back().cells.back().push_back({u". "_s + ChecksPane::tr("Show the run."), Accent});
        }
        m_list->setRows(std::move(rows));
        m_state->showContent();
    }

    void open(int key)
    {
        if (key < 0 || key >= std::ssize(m_results) || !m_results[key].trace)
            return;
        const OnwardResult& result = m_results[key];
        const QString name = toQString(m_run->model().checks[result.check].name);
        openRun(m_ide, RunSource{m_run->snapshot, RunSource::Kind::File,
                                 tr("%1, from step %2").arg(name).arg(m_position), *result.trace,
                                 result.check, result.trace->loop ? std::vector<Choice>() : result.choices});
    }

    Ide& m_ide;
    RowView* m_list;
    EmptyState* m_state;
    RunDataPtr m_run;
    size_t m_position = 0;
    std::vector<OnwardResult> m_results;
    JobRunner m_runner;
    QAction* m_start;
};

/// Finds one trace after another for the check of the run that is shown.
class Variations : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Variations)

public:
    explicit Variations(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_runner(ide.jobs, [&ide](const QString& reason) { ide.inform(reason); })
    {
        QAction* action =
            ide.actions.add({"check.another", Menu::Check, 10, tr("A&nother Counterexample"), tr("Ctrl+F6")},
                            [this] { start(); });
        action->setEnabled(false);
        connect(&ide.run, &Run::changed, this, [this, action] {
            m_runner.cancel();
            const RunDataPtr& run = m_ide.run.data();
            action->setEnabled(
                run && (run->kind == RunSource::Kind::Counterexample || run->kind == RunSource::Kind::Witness)
                && run->model().checks[*run->check].kind != CheckKind::Scenario);
        });
    }

private:
    void start()
    {
        if (!m_ide.requireCurrentRun())
            return;
        const RunDataPtr run = m_ide.run.data();
        if (std::exchange(m_subject, {run->snapshot, *run->check}) != m_subject)
            m_known.clear();
        std::erase(m_known, run->trace);
        m_known.push_back(run->trace);
        m_ide.inform(tr("Looking for another run…"));
        const int size = std::max<int>(m_ide.workspace.current()->catalogueSize(), largestShare(*run));
        const auto work = [run, known = m_known, size](const Job& job) {
            return anotherTrace(run->model(), *run->check, known, size,
                                job.limits({.memoryBytes = defaultMemoryLimit()}), job.stop);
        };
        m_runner.start(work, [this, run](const std::optional<Variation>& found) {
            if (!found) {
                m_ide.inform(tr(
                    "A brief search at this bound found no run with other actions. There may still be one."));
                return;
            }
            m_ide.inform(found->without ? tr("This one does without %1.")
                                              .arg(toQString(run->model().actions[*found->without].name))
                                        : tr("This one takes other actions, or the same in another order."));
            openRun(m_ide,
                    RunSource{run->snapshot, run->kind, run->name, found->trace, run->check, found->choices});
        });
    }

    /// The most values that the run's catalogue has of one type.
    static int largestShare(const RunData& run)
    {
        std::map<TypeId, int> counts;
        int most = 0;
        for (const Value value : run.trace.catalogue.values)
            most = std::max(most, ++counts[run.model().constants[value.constantId()].type]);
        return most;
    }

    Ide& m_ide;
    std::pair<SnapshotPtr, CheckId> m_subject;
    std::vector<Trace> m_known;
    JobRunner m_runner;
};

} // namespace

void installOnwardChecks(Ide& ide)
{
    new OnwardPane(ide);
    new Variations(ide);
}

} // namespace nestor
