#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/run/run_text.h"
#include "core/runs/history.h"
#include "core/runs/watching.h"
#include "core/semantics/names.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>

namespace nestor {
namespace {

using enum Theme::Color;

/// Nobody asked for the invariants to be watched, so that gives up early.
const Limits watchLimits{.seconds = 10};

/// By position, the invariants that are broken there and were not before.
using Breaks = std::map<size_t, QStringList>;

Breaks breaksOf(const RunData& run, const Job& job)
{
    Breaks breaks;
    std::vector<CheckId> before;
    try {
        Budget budget = job.budget(watchLimits);
        for (size_t position = 0; position <= run.length() && !run.hasBadCatalogue(); ++position) {
            const std::vector<CheckId> broken =
                brokenInvariants(run.model(), run.replay.databases[position], budget);
            for (const CheckId id : broken) {
                // The title says so already of a counterexample's own check.
                if (!std::ranges::binary_search(before, id)
                    && (id != run.check || run.kind != RunSource::Kind::Counterexample))
                    breaks[position].append(toQString(run.model().checks[id].name));
            }
            before = broken;
        }
    } catch (const Interrupted&) {
        return breaks;
    }
    return breaks;
}

/// The run as a list. A row's key is the position that its step leads to.
class StepsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::StepsPane)

public:
    explicit StepsPane(Ide& ide)
        : m_ide(ide)
        , m_list(new RowView(ide.theme, &ide.run.focus()))
        , m_state(new EmptyState(ide.theme, "list", m_list))
        , m_valueOnly(new QCheckBox)
        , m_watcher(ide.jobs)
    {
        identify(m_list, "steps", tr("Steps of the run"));
        m_list->setTitles({{}, {}});
        m_list->setKeepsCurrentInView(true);
        identify(m_valueOnly, "steps.valueOnly", tr("Only steps that touch the selected value"));
        addStrip(makeColumn(this, {m_state}), "footer")->addWidget(m_valueOnly);
        ide.actions.add({"run.copy", Menu::Run, 45, tr("&Copy the Listed Steps"), tr("Ctrl+Shift+C"), "copy"},
                        [this] { copy(); });
        connect(m_valueOnly, &QCheckBox::toggled, this, &StepsPane::list);
        connect(&ide.run.focus(), &ValueFocus::selectedChanged, this, [this] {
            offerFilter();
            if (m_valueOnly->isChecked())
                list();
        });
        setFocusProxy(m_state);
        ide.addPane({"pane.steps", Area::Steps, tr("Steps"), "list", tr("Alt+5")}, this);

        connect(&ide.run, &Run::changed, this, &StepsPane::showRun);
        connect(&ide.run, &Run::moved, this, &StepsPane::showPosition);
        connect(m_list, &RowView::rowChosen, this, [this](int key) {
            if (key >= 0)
                m_ide.run.goTo(key);
        });
        connect(m_list, &RowView::rowActivated, ide.actions["run.source"], &QAction::trigger);
        showRun();
    }

private:
    void showRun()
    {
        const RunDataPtr& run = m_ide.run.data();
        m_ide.window.setPaneTitle(this, run ? title(*run) : tr("Steps"));
        m_ide.actions["run.copy"]->setEnabled(run && run->length() > 0);
        m_breaks.clear();
        m_watcher.cancel();
        if (run && run->length() > 0) {
            m_watcher.start([run](const Job& job) { return breaksOf(*run, job); },
                            [this](Breaks breaks) {
                                m_breaks = std::move(breaks);
                                if (!m_breaks.empty())
                                    list();
                            });
        }
        offerFilter();
        list();
        if (run && run->trace.steps.empty() && !run->blockedStep && run->kind == RunSource::Kind::Simulation
            && !run->supposed)
            m_state->showMessage(tr("Pick a step under “Next steps”, or check the model to get a run."));
        else if (run)
            m_state->showContent();
        else
            m_state->showMessage(tr("The steps of a run appear here once the model has no errors."));
    }

    void offerFilter()
    {
        const std::optional<Value> selected = m_ide.run.focus().selected();
        m_valueOnly->parentWidget()->setVisible(selected && m_ide.run.data()->length() > 0);
        if (selected)
            m_valueOnly->setText(tr("Only steps that touch %1").arg(m_ide.run.data()->nameOf(*selected)));
    }

    void list()
    {
        const RunDataPtr& run = m_ide.run.data();
        std::vector<Row> listed = run ? rows(*run) : std::vector<Row>();
        if (const std::optional<Value> selected = m_ide.run.focus().selected();
            selected && m_valueOnly->isChecked()) {
            std::erase_if(listed, [&](const Row& row) {
                return row.key > 0
                       && (std::cmp_greater(row.key, run->length())
                           || !touches(run->replay, row.key, *selected));
            });
        }
        for (Row& row : listed) {
            if (const auto found = m_breaks.find(row.key); found != m_breaks.end()) {
                const QString text = tr("breaks %1").arg(found->second.join(u", "_s));
                row.cells.back() += {gapSpan(), {text, Bad, true}};
                row.toolTip += u'\n' + text;
                row.mark = Row::Mark::Stressed;
            }
        }
        m_list->setRows(std::move(listed));
        showPosition();
    }

    /// Where a loop is about to begin, it comes into view with the step.
    void showPosition()
    {
        const size_t position = m_ide.run.position();
        if (m_list->currentKey() != static_cast<int>(position))
            m_list->selectionModel()->clear();
        m_list->setCurrentKey(static_cast<int>(position));
        if (m_ide.run.data() && m_ide.run.data()->trace.loop == position)
            m_list->scrollTo(m_list->currentIndex(), QAbstractItemView::PositionAtTop);
    }

    void copy()
    {
        QStringList lines;
        for (const Row& row : m_list->rows()) {
            QStringList cells;
            std::ranges::transform(row.cells, std::back_inserter(cells), plainText);
            if (row.key != 0)
                lines.append(cells.join(u'\t'));
        }
        QGuiApplication::clipboard()->setText(lines.join(u'\n') + u'\n');
        m_ide.inform(tr("The steps are on the clipboard."));
    }

    static QString title(const RunData& run)
    {
        if (run.kind == RunSource::Kind::Counterexample
            && run.model().checks[*run.check].kind == CheckKind::Scenario)
            return tr("Scenario %1").arg(run.name);
        switch (run.kind) {
        case RunSource::Kind::Simulation:
            if (run.supposed)
                return tr("Simulation from a supposed database");
            return run.trace.bound ? tr("Simulation") : tr("Simulation with no bound");
        case RunSource::Kind::Counterexample: return tr("Counterexample to %1").arg(run.name);
        case RunSource::Kind::Witness: return tr("Witness of %1").arg(run.name);
        case RunSource::Kind::Remark:
            return (run.blockedStep ? tr("Blocked run of %1") : tr("Dead end left out of %1")).arg(run.name);
        case RunSource::Kind::Prefix: return tr("Finite run that breaks %1").arg(run.name);
        case RunSource::Kind::Stuck: return tr("Where the proof of %1 is stuck").arg(run.name);
        case RunSource::Kind::TwoStates: return tr("Run to two states at once");
        case RunSource::Kind::File: break;
        }
        return run.name;
    }

    static Row stepRow(const Model& model, const Step& step, size_t position)
    {
        return {.cells = {textCell(QString::number(position), MutedText), stepCell(model, step)},
                .key = static_cast<int>(position),
                .toolTip = toQString(stepText(model, step))};
    }

    static std::vector<Row> rows(const RunData& run)
    {
        const Cell start = run.supposed ? textCell(tr("A database not known to be reachable"), Caution)
                                        : textCell(tr("Initial database"));
        std::vector<Row> rows{{.cells = {textCell(u"0"_s, MutedText), start}, .key = 0}};
        const std::optional<size_t> loop = run.trace.loop;
        int pass = 0;
        for (size_t i = 0; i < run.length(); ++i) {
            if (loop && i >= *loop && (i - *loop) % (run.trace.steps.size() - *loop) == 0)
                rows.push_back(
                    dividerRow(run.passes > 1 ? tr("↻ loop, pass %1").arg(++pass) : tr("↻ loop"), Accent));
            rows.push_back(stepRow(run.model(), run.replay.steps[i], i + 1));
        }
        const auto addUnfired = [&](const Step& step, size_t position) {
            Row& row = rows.emplace_back(stepRow(run.model(), step, position));
            row.mark = Row::Mark::Dimmed;
        };
        if (run.replay.refusal) {
            rows.push_back(dividerRow(tr("cannot go on"), Bad));
            for (size_t i = run.length(); i < run.trace.steps.size(); ++i)
                addUnfired(run.trace.steps[i], i + 1);
        } else if (run.blockedStep) {
            rows.push_back(dividerRow(tr("forbidden by the bound"), Caution));
            addUnfired(*run.blockedStep, run.length() + 1);
        } else if (loop) {
            rows.push_back(run.growth ? dividerRow(tr("and so on, forever"), Accent)
                                      : dividerRow(tr("not known to repeat forever"), Caution));
        }
        return rows;
    }

    Ide& m_ide;
    RowView* m_list;
    EmptyState* m_state;
    QCheckBox* m_valueOnly;
    Breaks m_breaks;
    JobRunner m_watcher;
};

} // namespace

void installSteps(Ide& ide)
{
    new StepsPane(ide);
}

} // namespace nestor
