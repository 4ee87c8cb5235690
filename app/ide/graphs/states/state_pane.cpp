#include "app/ide/graphs/graph_pane.h"
#include "app/ide/graphs/graphs.h"
#include "app/ide/graphs/states/state_drawing.h"

namespace nestor {
namespace {

const Limits expansionLimits{.seconds = 20};
/// Of a longer run, the graph does not take in the steps by itself.
constexpr size_t mostStepsFollowed = 40;

/// The states near the initial one and along the run, which the user unfolds by clicking.
class StatePane : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::StatePane)

public:
    explicit StatePane(Ide& ide)
        : GraphPane(ide, {"states", tr("State graph"), "state-graph"})
        , m_open(addControl("open", tr("Open Run"), "simulate",
                            tr("Put the run to the chosen state on the timeline")))
    {
        connect(m_open, &QAction::triggered, this, [this] { openRunTo(m_chosen); });
        connect(addControl("collapse", tr("Collapse"), "undo", tr("Keep only the first states and the run")),
                &QAction::triggered, this, &StatePane::startOver);
        connect(&ide.run, &Run::moved, this, &StatePane::refreshIfVisible);
        connect(&canvas(), &Canvas::activated, this, &StatePane::activate);
        connect(&canvas(), &Canvas::doubleClicked, this, [this](FigureKey key) {
            // The first click may have moved the states, so it is the one that counts.
            if (key.kind == StatePart)
                openRunTo(m_chosen);
        });
    }

private:
    [[nodiscard]] bool fitsRun() const
    {
        const RunDataPtr& run = ide().run.data();
        return m_graph && run && !run->supposed && m_graph->space.snapshot() == run->snapshot
               && m_graph->space.bound() == run->trace.bound
               && m_graph->space.catalogue() == run->trace.catalogue;
    }

    void refresh() override
    {
        if (!fitsRun()) {
            startOver();
        } else if (const std::optional<size_t> current = m_graph->space.find(ide().run.database())) {
            m_chosen = *current;
            draw();
        } else if (ide().run.position() > mostStepsFollowed) {
            draw();
        } else {
            grow(m_graph->space, {});
        }
    }

    void startOver()
    {
        runner().cancel();
        m_graph.reset();
        m_chosen = 0;
        m_open->setEnabled(false);
        const RunDataPtr& run = ide().run.data();
        if (!run) {
            showMessage(tr("The state graph appears here once the model has no errors."));
        } else if (run->supposed || run->hasBadCatalogue()) {
            showMessage(tr("The graph has only reachable states, and these are not known to be."));
        } else {
            showMessageSoon(tr("Laying out the states…"));
            grow(StateSpace(run->snapshot, run->trace.bound, run->trace.catalogue), {});
        }
    }

    /// Expands the state or, with none, takes in the run up to the current step.
    void grow(const StateSpace& before, std::optional<size_t> state)
    {
        const auto work = [before, state, run = ide().run.data(), position = ide().run.position(),
                           helper = LayoutHelper(ide().settings)](const Job& job) {
            StateSpace space = before;
            Budget budget = job.budget(expansionLimits);
            if (state || !space.states().front().isExpanded)
                space.expand(state.value_or(0), budget);
            if (!state && position <= mostStepsFollowed)
                space.follow(*run, position, budget);
            return layOutStates(std::move(space), helper, job.stop);
        };
        runner().start(work, [this, state](StateGraph graph) {
            m_graph = std::move(graph);
            if (!fitsRun())
                return;
            m_chosen = state.value_or(m_graph->space.find(ide().run.database()).value_or(m_chosen));
            draw();
        });
    }

    void showFailure(const QString& reason) override
    {
        m_open->setEnabled(false);
        GraphPane::showFailure(reason);
    }

    void tryAgain() override { refresh(); }

    void draw()
    {
        const Run& run = ide().run;
        const StateSpace& space = m_graph->space;
        showDrawing(drawStates(*m_graph, *run.data(), run.position(), m_chosen));
        QRectF near = boxOf(*m_graph, m_chosen);
        for (size_t state = m_chosen + 1; state < space.states().size(); ++state) {
            if (space.states()[state].parent == m_chosen)
                near.setRight(std::max(near.right(), boxOf(*m_graph, state).right()));
        }
        follow(near);
        m_open->setEnabled(true);
        m_open->setText(tr("Open Run to S%1").arg(m_chosen));
        setCaption(
            space.states().size() == StateSpace::mostStates ? tr("The graph is full. Collapse it to go on.")
            : space.find(run.database())                    ? tr("Click a state with + to expand it.")
                                         : tr("The current step is too far from the start to be shown."));
    }

    void activate(FigureKey key)
    {
        if (!fitsRun())
            return;
        if (key.kind == ActionPart) {
            ide().run.reveal(ide().run.data()->model().actions[key.index].range);
            return;
        }
        m_chosen = key.index;
        if (m_graph->space.states()[m_chosen].isExpanded)
            draw();
        else
            grow(m_graph->space, m_chosen);
    }

    void openRunTo(size_t state)
    {
        if (fitsRun())
            ide().run.show({.snapshot = m_graph->space.snapshot(), .trace = m_graph->space.traceTo(state)});
    }

    QAction* m_open;
    std::optional<StateGraph> m_graph;
    size_t m_chosen = 0;
};

} // namespace

void installStateGraph(Ide& ide)
{
    ide.addPane(
        {"pane.states", Area::Views, StatePane::tr("State graph"), "state-graph", StatePane::tr("Ctrl+4")},
        new StatePane(ide));
}

} // namespace nestor
