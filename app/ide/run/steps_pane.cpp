#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/run/run_text.h"
#include "core/semantics/names.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>

namespace nestor {
namespace {

using enum Theme::Color;

/// The run as a list. A row's key is the position that its step leads to.
class StepsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::StepsPane)

public:
    explicit StepsPane(Ide& ide)
        : m_ide(ide)
        , m_list(new RowView(ide.theme, &ide.run.focus()))
        , m_state(new EmptyState(ide.theme, "list", m_list))
    {
        identify(m_list, "steps", tr("Steps of the run"));
        m_list->setTitles({{}, {}});
        makeColumn(this, {m_state});
        setFocusProxy(m_state);
        ide.addPane({"pane.steps", Area::Steps, tr("Steps"), "list", tr("Alt+5")}, this);

        connect(&ide.run, &Run::changed, this, &StepsPane::showRun);
        connect(&ide.run, &Run::moved, this,
                [this] { m_list->setCurrentKey(static_cast<int>(m_ide.run.position())); });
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
        m_list->setRows(run ? rows(*run) : std::vector<Row>());
        if (run && m_list->rows().size() == 1 && run->kind == RunSource::Kind::Simulation && !run->supposed)
            m_state->showMessage(tr("Pick a step under “Next steps”, or check the model to get a run."));
        else if (run)
            m_state->showContent();
        else
            m_state->showMessage(tr("The steps of a run appear here once the model has no errors."));
    }

    static QString title(const RunData& run)
    {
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
};

} // namespace

void installSteps(Ide& ide)
{
    new StepsPane(ide);
}

} // namespace nestor
