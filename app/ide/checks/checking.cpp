#include "app/ide/checks/checks_pane.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/base/limits.h"
#include "core/model/data.h"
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
        , m_catalogue(new QSpinBox)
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
        connect(m_pane, &ChecksPane::visited, this, [this] { m_hasUserMovedOn = true; });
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
        const auto key = "briefProofs"_L1;
        actions.addToggle({"check.briefProofs", Menu::Check, 30, tr("Try &Proofs Only Briefly")},
                          m_ide.settings.choice(key, {u"true"_s, u"false"_s}) == u"true",
                          [this, key](bool on) { m_ide.settings.set(key, on ? u"true"_s : u"false"_s); });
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

        identify(m_catalogue, "catalogueSize", tr("Size of the catalogues"));
        m_catalogue->setRange(0, maxCatalogueValues);
        m_catalogue->setToolTip(tr(
            "A search covers the catalogues with up to this many values of each type. A proof covers all."));
        m_catalogueControls = {bar.addSeparator(), bar.addWidget(makeLabel(tr("Catalogue") + u' ')),
                               bar.addWidget(m_catalogue)};
        connect(m_catalogue, &QSpinBox::valueChanged, this,
                [this](int size) { m_ide.workspace.current()->setCatalogueSize(size); });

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
        connect(attached, &CheckResults::started, this, [this] {
            m_ide.withdraw(Attempt::Run);
            m_runAtStart = m_ide.run.data();
            m_opened.reset();
            m_hasUserMovedOn = false;
        });
        connect(attached, &CheckResults::answered, this, [this, attached] {
            if (attached == results())
                openBestRun();
        });
        connect(attached, &CheckResults::finished, this, [this, attached] {
            if (attached == results())
                sumUp();
        });
    }

    void start(const std::optional<std::string>& only)
    {
        Document* document = m_ide.workspace.current();
        m_ide.window.showPane(m_pane);
        whenCheckable(m_ide, [this, document, only] {
            const bool automatic = m_ide.actions["check.automatic"]->isChecked();
            CheckResults::of(document)->start({.only = only,
                                               .firstBound = document->bound(),
                                               .lastBound = document->bound(),
                                               .automatic = automatic,
                                               .effort = proofEffort(m_ide)});
        });
    }

    void stop()
    {
        if (results())
            results()->stop();
        emit m_ide.jobs.stopped();
    }

    void sumUp()
    {
        const std::vector<const CheckRecord*> records = results()->answers();
        const auto count = [&](Standing wanted) {
            return std::ranges::count(records, wanted, &CheckRecord::standing);
        };
        const auto bounded = std::ranges::count_if(records, [](const CheckRecord* record) {
            return !record->isExact() && record->standing() != Standing::Undecided;
        });
        QString summary = (!records.empty() && std::ranges::all_of(records, &CheckRecord::isExact)
                               ? tr("For every bound: %1 as expected, %2 not as expected, %3 undecided.")
                               : tr("%1 as expected, %2 not as expected, %3 undecided."))
                              .arg(count(Standing::AsExpected))
                              .arg(count(Standing::Unexpected))
                              .arg(count(Standing::Undecided));
        if (bounded > 0)
            summary += u' ' + tr("Known only up to a bound: %1.").arg(bounded);
        m_ide.inform(results()->isOutdated()
                         ? tr("The text has changed since this check began. %1").arg(summary)
                         : summary);
    }

    /// Opens the most telling run so far, unless the user has gone on to something else meanwhile.
    void openBestRun()
    {
        const std::vector<const CheckRecord*> records = results()->answers();
        const auto interest = [chosen = m_pane->chosenCheck()](const CheckRecord* record) {
            return std::tuple(record->trace().has_value(), record->standing() == Standing::Unexpected,
                              record->check().name == chosen);
        };
        const auto best = std::ranges::max_element(records, {}, interest);
        const RunDataPtr& shown = m_ide.run.data();
        const bool isUntouched = shown == m_runAtStart.lock() || shown->length() == 0
                                 || (m_opened && isAsOpened(m_ide, *m_opened));
        if (best == records.end() || !(*best)->trace() || m_hasUserMovedOn || !isUntouched
            || (m_opened && m_opened->check == (*best)->result.check && m_opened->trace == *(*best)->trace()))
            return;
        m_opened = (*best)->run();
        m_pane->present(**best);
    }

    void refresh()
    {
        const Document* document = m_ide.workspace.current();
        const bool searching = document && results()->isSearching();
        for (const char* id : {"check.all", "check.one"})
            m_ide.actions[id]->setEnabled(document && !searching);
        for (const char* id : {"check.raiseBound", "check.lowerBound"})
            m_ide.actions[id]->setEnabled(document != nullptr);
        m_bound->setEnabled(document != nullptr);
        if (const QSignalBlocker quiet(m_bound); document && document->bound() != m_bound->value())
            m_bound->setValue(document->bound());
        const SnapshotPtr snapshot = document ? document->lastGoodSnapshot() : nullptr;
        for (QAction* control : m_catalogueControls)
            control->setVisible(snapshot && hasCatalogue(*snapshot->model));
        if (const QSignalBlocker quiet(m_catalogue);
            document && document->catalogueSize() != m_catalogue->value())
            m_catalogue->setValue(document->catalogueSize());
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
    QSpinBox* m_catalogue;
    std::vector<QAction*> m_catalogueControls; ///< Shown for a model with a `given`.
    QLabel* m_progress;
    QProgressBar* m_busy;
    std::weak_ptr<const RunData> m_runAtStart;
    std::optional<RunSource> m_opened; ///< By openBestRun(), since the start.
    bool m_hasUserMovedOn = false;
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

ProofEffort proofEffort(const Ide& ide)
{
    return ide.actions["check.briefProofs"]->isChecked() ? ProofEffort::Brief : ProofEffort::Full;
}

void installChecks(Ide& ide)
{
    new Checking(ide);
}

} // namespace nestor
