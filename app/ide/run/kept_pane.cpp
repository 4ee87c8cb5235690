#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/run/comparison_rows.h"
#include "app/ide/run/kept_store.h"
#include "app/ide/run/run_text.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QSplitter>
#include <QToolButton>

namespace nestor {
namespace {

using enum Theme::Color;

/// The runs that are kept with the model, and the selected one beside the run on the timeline. The key of a
/// row is the place of its run in the store.
class KeptPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::KeptPane)

public:
    explicit KeptPane(Ide& ide)
        : m_ide(ide)
        , m_name(new QLineEdit)
        , m_list(new RowView(ide.theme))
        , m_comparison(new RowView(ide.theme))
        , m_comparisonState(new EmptyState(ide.theme, "beside", m_comparison))
        , m_keeper(ide.jobs, [&ide](const QString& reason) { ide.warnOf(Attempt::Run, reason); })
        , m_comparer(ide.jobs, [this](const QString& reason) { m_comparisonState->showMessage(reason); })
    {
        identify(m_name, "kept.name", tr("Name for the run"));
        identify(m_list, "kept", tr("Kept runs"));
        identify(m_comparison, "comparison", tr("The run on the timeline beside the selected one"));
        m_name->setPlaceholderText(m_name->accessibleName());
        m_list->setWrapping(true);
        auto* splitter = new QSplitter;
        splitter->setHandleWidth(1);
        splitter->addWidget(m_list);
        splitter->addWidget(m_comparisonState);
        splitter->setSizes({2200, 7800});
        QVBoxLayout* column = makeColumn(this);
        QHBoxLayout* strip = addStrip(column);
        strip->addWidget(m_name, 1);
        const auto addButton = [&](const char* icon, const QString& text, void (KeptPane::*handler)()) {
            auto* action = new QAction(ide.theme.icon(icon), text, this);
            action->setObjectName(u"kept."_s + toQString(icon));
            connect(action, &QAction::triggered, this, handler);
            strip->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
            return action;
        };
        m_keep = addButton("kept", tr("Keep the Current Run"), &KeptPane::keep);
        m_onSelected = {addButton("open", tr("Open"), &KeptPane::open),
                        addButton("word-edit", tr("Rename"), &KeptPane::rename),
                        addButton("close", tr("Delete"), &KeptPane::remove)};
        column->addWidget(splitter, 1);
        setFocusProxy(m_list);
        ide.addPane({"pane.kept", Area::Views, tr("Runs"), "kept", tr("Ctrl+9"), true}, this);
        ide.actions.add({"run.keep", Menu::Run, 40, tr("Keep t&his Run…"), tr("Ctrl+K"), "kept"},
                        [this] { askForName(); });

        connect(m_name, &QLineEdit::returnPressed, m_keep, &QAction::trigger);
        connect(m_list, &RowView::rowChosen, this, &KeptPane::compare);
        connect(m_list, &RowView::rowActivated, this, &KeptPane::open);
        connect(m_comparison, &RowView::rowChosen, this, [this](int key) {
            if (key >= 0)
                m_ide.run.goTo(key);
        });
        connect(&ide.workspace, &Workspace::opened, this, &KeptPane::attach);
        connect(&ide.workspace, &Workspace::closing, this,
                [this](const Document* document) { m_stores.erase(document); });
        connect(&ide.workspace, &Workspace::currentChanged, this, [this] {
            m_keeper.cancel();
            m_ide.window.offerPane(this, isVisible() || (store() && !store()->runs().empty()));
            list();
        });
        connect(&ide.workspace, &Workspace::modelChanged, this, &KeptPane::compare);
        connect(&ide.run, &Run::changed, this, &KeptPane::compare);
        compare();
    }

private:
    [[nodiscard]] KeptStore* store()
    {
        const auto found = m_stores.find(m_ide.workspace.current());
        return found == m_stores.end() ? nullptr : &found->second;
    }

    [[nodiscard]] const KeptRun* selected()
    {
        const int key = m_list->currentKey();
        return store() && key >= 0 && key < std::ssize(store()->runs()) ? &store()->runs()[key] : nullptr;
    }

    bool report(const std::optional<QString>& error)
    {
        if (error)
            m_ide.warnOf(Attempt::Save, *error);
        list();
        return !error;
    }

    void attach(Document* document)
    {
        report(m_stores.try_emplace(document, *document).first->second.refresh());
        connect(document, &Document::fileStateChanged, this,
                [this, document, path = document->path()]() mutable {
                    if (std::exchange(path, document->path()) != path)
                        report(m_stores.at(document).refresh());
                });
    }

    void showEvent(QShowEvent* /*event*/) override { report(store() ? store()->refresh() : std::nullopt); }

    void list()
    {
        std::vector<Row> rows;
        for (size_t key = 0; store() && key < store()->runs().size(); ++key) {
            const auto& [name, sketch] = store()->runs()[key];
            rows.push_back({.cells = {{{toQString(name)},
                                       gapSpan(),
                                       {tr("steps: %1").arg(sketch.steps.size()), MutedText}}},
                            .key = static_cast<int>(key),
                            .icon = sketch.loop ? "loop" : "list"});
        }
        m_list->setRows(std::move(rows));
        compare();
    }

    void select(const std::string& name)
    {
        m_list->setCurrentKey(findByName(store()->runs(), name).value_or(-1));
        compare();
    }

    void askForName()
    {
        m_ide.actions["pane.kept"]->trigger();
        const QString& name = m_ide.run.data()->name;
        m_name->setText(toQString(
            KeptStore::unusedName(store()->runs(), (name.isEmpty() ? tr("run") : name).toStdString())));
        m_name->selectAll();
        m_name->setFocus();
    }

    /// Empty if there is none, which the user is then told.
    std::string typedName()
    {
        if (m_name->text().trimmed().isEmpty()) {
            m_name->setFocus();
            m_ide.inform(tr("Type a name first."));
        }
        return m_name->text().simplified().toStdString();
    }

    void keep()
    {
        if (m_name->text().trimmed().isEmpty())
            askForName();
        const auto work = [run = m_ide.run.data()](const Job& job) {
            Budget budget = job.budget();
            return run->sketch(budget);
        };
        m_keeper.start(work, [this, wish = typedName()](const RunSketch& sketch) {
            std::string name;
            m_ide.withdraw(Attempt::Save);
            if (!report(store()->change([&](KeptStore::Runs& runs) {
                    runs.push_back({name = KeptStore::unusedName(runs, wish), sketch});
                })))
                return;
            m_name->clear();
            select(name);
            m_ide.inform(
                (m_ide.workspace.current()->path().isEmpty()
                     ? tr("Kept as “%1”, but only until this tab is closed, unless you save the model.")
                     : tr("Kept as “%1”."))
                    .arg(toQString(name)));
        });
    }

    void rename()
    {
        const std::string old = selected()->name;
        std::string name = typedName();
        if (name.empty() || name == old)
            return;
        report(store()->change([&](KeptStore::Runs& runs) {
            if (const std::optional<int> found = findByName(runs, old))
                runs[*found].name = name = KeptStore::unusedName(runs, name);
        }));
        m_name->clear();
    }

    void remove()
    {
        const std::string name = selected()->name;
        const Document* document = m_ide.workspace.current();
        if (m_ide.prompts.ask(this, tr("Delete the kept run “%1”?").arg(toQString(name)), {tr("Delete")}) != 0
            || document != m_ide.workspace.current())
            return;
        report(store()->change([&](KeptStore::Runs& runs) {
            std::erase_if(runs, [&](const KeptRun& run) { return run.name == name; });
        }));
    }

    void open()
    {
        if (!selected())
            return;
        Document* document = m_ide.workspace.current();
        std::map<std::string, int> overrides = document->overrides();
        for (const auto& [name, value] : selected()->sketch.parameters) {
            if (const SnapshotPtr known = document->lastGoodSnapshot();
                known && findByName(known->model->parameters, name))
                overrides[name] = value;
        }
        document->setOverrides(std::move(overrides));
        document->whenAnalysed([this, document, kept = *selected()] {
            if (document != m_ide.workspace.current())
                return;
            if (!document->snapshot()->model) {
                m_ide.inform(tr("A run cannot be replayed while the model has errors."));
                return;
            }
            m_ide.run.load([kept, snapshot = document->snapshot()](Budget& budget) {
                return recall(kept.sketch, snapshot, toQString(kept.name), budget);
            });
        });
    }

    /// Both runs are fitted to the newest model, and so number their values alike.
    void compare()
    {
        m_comparer.cancel();
        const RunDataPtr& run = m_ide.run.data();
        const bool isRun = run && !run->supposed;
        m_keep->setEnabled(isRun);
        m_ide.actions["run.keep"]->setEnabled(isRun);
        for (QAction* action : m_onSelected)
            action->setEnabled(selected() != nullptr);
        const SnapshotPtr snapshot =
            m_ide.workspace.current() ? m_ide.workspace.current()->lastGoodSnapshot() : nullptr;
        if (!isVisible() || !isRun || !selected() || !snapshot) {
            m_comparisonState->showMessage(
                m_list->rows().empty() ? tr("A run that you keep stays with the model, under its name.")
                                       : tr("Select a run to compare it with the one on the timeline."));
            return;
        }
        const auto work = [run, kept = selected()->sketch, snapshot](const Job& job) {
            Budget budget = job.budget();
            const RunData first(recall(sketchOf(run->model(), run->trace), snapshot, {}, budget), budget);
            return comparisonRows(first, RunData(recall(kept, snapshot, {}, budget), budget));
        };
        m_comparer.start(work, [this, name = toQString(selected()->name)](std::vector<Row> rows) {
            m_comparison->setTitles({QString(), tr("On the timeline"), name});
            m_comparison->setRows(std::move(rows));
            m_comparisonState->showContent();
        });
    }

    Ide& m_ide;
    QLineEdit* m_name;
    RowView* m_list;
    RowView* m_comparison;
    EmptyState* m_comparisonState;
    QAction* m_keep = nullptr;
    std::vector<QAction*> m_onSelected;
    std::map<const Document*, KeptStore> m_stores;
    JobRunner m_keeper;
    JobRunner m_comparer;
};

} // namespace

void installKeptRuns(Ide& ide)
{
    new KeptPane(ide);
}

} // namespace nestor
