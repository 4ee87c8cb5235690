#include "app/ide/graphs/graph_pane.h"
#include "app/ide/graphs/graphs.h"
#include "app/ide/graphs/lifecycles/lifecycle_drawing.h"
#include "core/report/wording.h"

namespace nestor {
namespace {

/// The diagram is of use without the search, so that gives up early.
const Limits searchLimits{.seconds = 30, .memoryBytes = size_t{1} << 30};
constexpr std::chrono::milliseconds searchPause{200};

/// The lifecycles of the newest model, with the run on them if it is of that model. They show as written
/// first, and again when the search has ended.
class LifecyclePane : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::LifecyclePane)

public:
    explicit LifecyclePane(Ide& ide)
        : GraphPane(ide, {"lifecycles", tr("Lifecycles"), "lifecycle", true})
        , m_links(addControl("links", tr("Links"), nullptr,
                             tr("Show a dashed link where one action moves two artifacts")))
    {
        m_links->setCheckable(true);
        m_links->setChecked(true);
        connect(m_links, &QAction::toggled, this, &LifecyclePane::refresh);
        connect(&ide.run, &Run::moved, this, &LifecyclePane::refreshIfVisible);
        connect(&ide.workspace, &Workspace::modelChanged, this, &LifecyclePane::refreshIfVisible);
        connect(&ide.workspace, &Workspace::textChanged, this, &LifecyclePane::showCaption);
        connect(&ide.theme, &Theme::changed, this, &LifecyclePane::fitForAnAudience);
        connect(&ide.run.focus(), &ValueFocus::selectedChanged, this, &LifecyclePane::refreshIfVisible);
        connect(&canvas(), &Canvas::activated, this, [this, &ide](FigureKey key) {
            if (m_diagram)
                ide.workspace.current()->reveal(*m_snapshot,
                                                m_snapshot->model->actions[m_actions[key.index]].range);
        });
    }

private:
    struct Diagram {
        LifecycleLayout layout;
        std::map<StateChange, Idleness> idle;
        QString caption;
    };

    static QString unfinishedCaption(const QString& reason)
    {
        return tr("%1 An edge with “?” may still fire.").arg(reason);
    }

    static QString captionOf(const Lifecycles& lifecycles)
    {
        if (lifecycles.stopReason)
            return unfinishedCaption(translated(stopText(*lifecycles.stopReason, lifecycles.stopDetail)));
        if (lifecycles.idle.empty())
            return tr("Every edge fires at bound %1.").arg(lifecycles.bound);
        QStringList legend;
        for (const auto& [edge, idleness] : lifecycles.idle) {
            legend.append(idleness.letBy ? tr("Amber: needs more than bound %1.").arg(lifecycles.bound)
                          : idleness.bound
                              ? tr("Struck out with “?”: never at bound %1.").arg(lifecycles.bound)
                              : tr("Struck out: never fires."));
        }
        legend.sort();
        legend.removeDuplicates();
        return legend.join(u' ');
    }

    void refresh() override
    {
        const RunDataPtr& run = ide().run.data();
        const SnapshotPtr snapshot = run ? ide().workspace.current()->lastGoodSnapshot() : nullptr;
        if (!run || snapshot->model->lifecycles.empty()) {
            forget();
            showMessage(run ? tr("Declare a lifecycle to see how artifacts change state. “lifecycle "
                                 "Order.stage” names a field that holds a value of an enum.")
                            : tr("The lifecycles appear here once the model has no errors."));
        } else if (snapshot != m_snapshot || ide().workspace.current()->bound() != m_bound) {
            forget();
            m_snapshot = snapshot;
            m_bound = ide().workspace.current()->bound();
            showMessageSoon(tr("Laying out the lifecycles…"));
            derive(false);
        } else {
            draw();
        }
    }

    /// An audience cannot scroll.
    void fitForAnAudience()
    {
        if (ide().theme.isPresenting())
            canvas().zoomToFit();
    }

    void forget()
    {
        runner().cancel();
        m_snapshot.reset();
        m_diagram.reset();
    }

    void derive(bool searches)
    {
        const auto work = [model = m_snapshot->model, bound = m_bound, searches,
                           size = ide().workspace.current()->catalogueSize(),
                           helper = LayoutHelper(ide().settings)](const Job& job) {
            Lifecycles lifecycles =
                searches ? deriveLifecycles(*model, bound, job.limits(searchLimits), job.stop, size)
                         : sketchLifecycles(*model, bound, job.limits(searchLimits), job.stop);
            explainIdleEdges(*model, lifecycles, job.limits(searchLimits), job.stop);
            return Diagram{layOutLifecycles(*model, lifecycles, helper, job.stop), lifecycles.idle,
                           searches ? captionOf(lifecycles)
                                    : tr("Searching for the edges that fire at bound %1…").arg(bound)};
        };
        const auto done = [this, searches](Diagram diagram) {
            m_diagram = std::move(diagram);
            if (!searches && ide().workspace.current()) {
                fitForAnAudience();
                derive(true);
            }
            refreshIfVisible();
        };
        runner().start(work, done, searches ? searchPause : std::chrono::milliseconds());
    }

    /// The diagram as written stays, if only the search was cut short.
    void showFailure(const QString& reason) override
    {
        if (!m_diagram) {
            GraphPane::showFailure(reason);
            return;
        }
        m_diagram->caption = unfinishedCaption(reason);
        refreshIfVisible();
    }

    void tryAgain() override { derive(false); }

    void draw()
    {
        if (!m_diagram)
            return;
        Run& run = ide().run;
        const bool fits = showsRun();
        LifecycleDrawing drawn =
            drawLifecycles({m_diagram->layout, m_bound, m_diagram->idle, *m_snapshot->model,
                            fits ? run.data().get() : nullptr, run.position(), run.focus().selected(),
                            m_links->isChecked()});
        m_actions = std::move(drawn.actions);
        showDrawing(std::move(drawn.drawing));
        follow(drawn.moved);
        showCaption();
    }

    [[nodiscard]] bool showsRun() const
    {
        return ide().run.data() && ide().run.data()->snapshot->isLike(*m_snapshot);
    }

    /// What a search has found is said only of the text as it stands.
    void showCaption()
    {
        if (!m_diagram || !ide().workspace.current())
            return;
        setCaption(!ide().workspace.current()->isCurrent(*m_snapshot)
                       ? tr("This is of the text before your edit.")
                   : showsRun() ? m_diagram->caption
                                : m_diagram->caption + u' ' + tr("Replay the run to see it here."));
    }

    QAction* m_links;
    SnapshotPtr m_snapshot; ///< With the bound, what the diagram is of, or will be.
    int m_bound = 0;
    std::optional<Diagram> m_diagram;
    std::vector<ActionId> m_actions;
};

} // namespace

void installLifecycles(Ide& ide)
{
    ide.addPane({"pane.lifecycles", Area::Views, LifecyclePane::tr("Lifecycles"), "lifecycle",
                 LifecyclePane::tr("Ctrl+3")},
                new LifecyclePane(ide));
}

} // namespace nestor
