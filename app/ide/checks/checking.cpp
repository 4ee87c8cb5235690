#include "app/ide/checks/checks_pane.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/report/wording.h"
#include "widgets/base/controls.h"

#include <QCheckBox>
#include <QLabel>
#include <QProgressBar>
#include <QSpinBox>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace nestor {
namespace {

/// The commands that start checks, the bound they use, and the progress and stopping of all long work.
class Checking : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Checking)

public:
    explicit Checking(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_pane(new ChecksPane(ide))
        , m_bound(new QSpinBox)
        , m_progress(makeLabel({}, "muted"))
        , m_busy(new QProgressBar)
    {
        ide.addPane({"pane.checks", Area::Model, tr("Checks"), "check-one", tr("Alt+1")}, m_pane);
        addActions();
        addControls();
        connect(&ide.workspace, &Workspace::opened, this, &Checking::attach);
        connect(&ide.workspace, &Workspace::textChanged, this, [this] {
            if (!m_typing) // The first key makes the results stale; the rest can wait for the analysis.
                refresh();
            m_typing = true;
        });
        connect(&ide.jobs, &JobPool::slowWorkChanged, this, &Checking::showProgress);
        connect(&ide.workspace, &Workspace::modelChanged, this, &Checking::refresh);
        refresh();
    }

private:
    void addActions()
    {
        ActionRegistry& actions = m_ide.actions;
        actions.add({"check.all", Menu::Check, 10, tr("Check &All"), tr("F5"), "check"},
                    [this] { start({}); });
        actions.add({"check.one", Menu::Check, 10, tr("Check &Selected"), tr("Ctrl+F5"), "check-one"},
                    [this] {
                        if (const auto name = m_pane->chosenCheck())
                            start(name);
                        else
                            m_ide.inform(tr("Select a check in the list first."));
                    });
        actions.add({"check.stop", Menu::Check, 10, tr("S&top"), tr("Shift+F5"), "stop"}, [this] { stop(); });
        actions.add({"check.raiseBound", Menu::Check, 20, tr("&Raise the Bound"), tr("Ctrl+B")},
                    [this] { m_bound->stepUp(); });
        actions.add({"check.lowerBound", Menu::Check, 20, tr("&Lower the Bound"), tr("Ctrl+Shift+B")},
                    [this] { m_bound->stepDown(); });
        actions.addToggle({"check.automatic", Menu::Check, 20, tr("Find the Bound A&utomatically")}, false,
                          [](bool) {});
    }

    void addControls()
    {
        QToolBar& bar = m_ide.window.toolBar();
        bar.addSeparator();
        QAction* all = m_ide.actions["check.all"];
        all->setIcon(m_ide.theme.icon("check", Theme::Color::Base));
        all->setIconVisibleInMenu(false);
        for (QAction* action : {all, m_ide.actions["check.one"], m_ide.actions["check.stop"]}) {
            QToolButton* button = makeButton(action, Qt::ToolButtonTextBesideIcon);
            setLook(button, action == all ? "primary" : "");
            bar.addWidget(button);
        }
        bar.addSeparator();

        identify(m_bound, "bound", tr("Recency bound"));
        m_bound->setRange(0, maxBound);
        m_bound->setToolTip(tr("Actions can pick only this many of the most recent values."));
        auto* automatic = new QCheckBox(tr("Automatic"));
        identify(automatic, "automatic", tr("Find the bound automatically"));
        automatic->setToolTip(
            tr("Try the bounds from 1 up, until there is a trace or the verdict is exact."));
        for (QWidget* widget : std::initializer_list<QWidget*>{makeLabel(tr("Bound") + u' '), m_bound,
                                                               makeLabel(u" "_s), automatic})
            bar.addWidget(widget);
        connect(automatic, &QCheckBox::toggled, m_ide.actions["check.automatic"], &QAction::setChecked);
        connect(m_ide.actions["check.automatic"], &QAction::toggled, automatic, &QCheckBox::setChecked);
        connect(m_bound, &QSpinBox::valueChanged, this,
                [this](int bound) { m_ide.workspace.current()->setBound(bound); });

        m_progress->setObjectName(u"progress"_s);
        identify(m_busy, "busy", tr("Work is going on"));
        m_busy->setRange(0, 0);
        m_busy->setFixedWidth(100);
        m_ide.window.statusBar()->addPermanentWidget(m_progress);
        m_ide.window.statusBar()->addPermanentWidget(m_busy);
    }

    [[nodiscard]] CheckResults* results() const { return CheckResults::of(m_ide.workspace.current()); }

    void attach(Document* document)
    {
        auto* attached = new CheckResults(*document, m_ide.jobs);
        connect(attached, &CheckResults::changed, this, &Checking::refresh);
        connect(attached, &CheckResults::progressed, this, &Checking::showProgress);
        connect(attached, &CheckResults::finished, this,
                [this, attached](const std::vector<CheckRecord>& records) {
                    if (attached == results())
                        conclude(records);
                });
    }

    void start(const std::optional<std::string>& only)
    {
        Document* document = m_ide.workspace.current();
        m_ide.window.showPane(m_pane);
        whenCheckable(m_ide, [this, document, only] {
            const bool automatic = m_ide.actions["check.automatic"]->isChecked();
            CheckResults::of(document)->start({only, document->bound(), document->bound(), automatic});
            m_runAtStart = m_ide.run.data();
        });
    }

    void stop()
    {
        if (results())
            results()->stop();
        emit m_ide.jobs.stopped();
    }

    /// Sums up, and opens the most telling run, unless the user has gone on to another meanwhile.
    void conclude(const std::vector<CheckRecord>& records)
    {
        const auto standing = [](const CheckRecord& record) {
            return standingOf(record.model(), record.result);
        };
        const auto count = [&](Standing wanted) { return std::ranges::count(records, wanted, standing); };
        const int bound = records.empty() ? 0 : records.front().result.bound;
        const bool oneBound = std::ranges::all_of(
            records, [&](const CheckRecord& record) { return record.result.bound == bound; });
        const QString summary =
            (oneBound ? tr("At bound %1: %2 as expected, %3 not as expected, %4 undecided.").arg(bound)
                      : tr("%1 as expected, %2 not as expected, %3 undecided."))
                .arg(count(Standing::AsExpected))
                .arg(count(Standing::Unexpected))
                .arg(count(Standing::Undecided));
        const bool isStale = !records.empty() && results()->isStale(records.front());
        m_ide.inform(isStale ? tr("The text has changed since this check began. %1").arg(summary) : summary);
        const auto interest = [&](const CheckRecord& record) {
            return std::tuple(record.result.trace.has_value(), standing(record) == Standing::Unexpected,
                              record.check().name == m_pane->chosenCheck());
        };
        const auto best = std::ranges::max_element(records, {}, interest);
        const RunDataPtr& shown = m_ide.run.data();
        if (best != records.end() && best->result.trace
            && (shown == m_runAtStart.lock() || shown->length() == 0))
            m_pane->present(*best);
    }

    void refresh()
    {
        const Document* document = m_ide.workspace.current();
        const bool running = document && results()->isRunning();
        for (const char* id : {"check.all", "check.one"})
            m_ide.actions[id]->setEnabled(document && !running);
        for (const char* id : {"check.raiseBound", "check.lowerBound"})
            m_ide.actions[id]->setEnabled(document != nullptr);
        m_bound->setEnabled(document != nullptr);
        if (const QSignalBlocker quiet(m_bound); document && document->bound() != m_bound->value())
            m_bound->setValue(document->bound());
        m_typing = false;
        showProgress();
        m_pane->refresh();
    }

    void showProgress()
    {
        const bool running = results() && results()->isRunning();
        const bool busy = running || m_ide.jobs.hasSlowWork();
        m_progress->setText(running ? results()->progress() : busy ? tr("Working…") : QString());
        m_busy->setVisible(busy);
        m_ide.actions["check.stop"]->setEnabled(busy);
    }

    Ide& m_ide;
    ChecksPane* m_pane;
    QSpinBox* m_bound;
    QLabel* m_progress;
    QProgressBar* m_busy;
    std::weak_ptr<const RunData> m_runAtStart;
    bool m_typing = false;
};

} // namespace

void whenCheckable(Ide& ide, std::function<void()> start)
{
    const Document* document = ide.workspace.current();
    ide.workspace.current()->whenAnalysed([&ide, document, start = std::move(start)] {
        if (!document->snapshot()->model) {
            ide.actions["pane.problems"]->trigger();
            ide.inform(Checking::tr("The model cannot be checked while it has errors."));
        } else if (document->snapshot()->model->checks.empty()) {
            ide.inform(Checking::tr("The model has no checks."));
        } else {
            start();
        }
    });
}

void installChecks(Ide& ide)
{
    new Checking(ide);
}

} // namespace nestor
