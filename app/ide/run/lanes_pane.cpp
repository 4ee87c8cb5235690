#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/stepping/asked_query.h"
#include "core/runs/history.h"
#include "core/runs/watching.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/lanes/lane_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace nestor {
namespace {

using enum Theme::Color;

/// The values' lanes are of use without the others, so those give up early.
const Limits truthLimits{.seconds = 20};
constexpr size_t mostInvariantLanes = 100;

/// The Timeline view: the whole run as lanes. What has something to tell comes first: the broken invariants,
/// the watches, the values, and then the invariants that hold throughout.
class LanesPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::LanesPane)

public:
    explicit LanesPane(Ide& ide)
        : m_ide(ide)
        , m_view(new LaneView(ide.theme, ide.run.focus()))
        , m_state(new EmptyState(ide.theme, "lanes", m_view))
        , m_runner(ide.jobs, [this](const QString& reason) { m_state->showMessage(reason); })
    {
        identify(m_view, "lanes", tr("States of the values over the run"));
        QVBoxLayout* column = makeColumn(this, {m_state});
        QHBoxLayout* strip = addStrip(column, "surface");
        strip->setContentsMargins(10, 2, 6, 2);
        strip->setSpacing(0);
        QLabel* caption = makeLabel(tr("A line under a band marks a step that touches its value."), "muted");
        caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        strip->addWidget(caption, 1);
        const auto addButton = [&](const char* icon, const QString& text,
                                   const std::function<void()>& handler) {
            auto* action = new QAction(ide.theme.icon(icon), text, this);
            action->setObjectName(u"lanes."_s + toQString(icon));
            connect(action, &QAction::triggered, this, handler);
            strip->addWidget(makeButton(action));
        };
        addButton("view-zoom-out", tr("Narrower Steps (−)"), [this] { m_view->zoomBy(1 / 1.5); });
        addButton("view-zoom-in", tr("Wider Steps (+)"), [this] { m_view->zoomBy(1.5); });
        addButton("view-fit", tr("Fit All Steps (0)"), [this] { m_view->zoomBy(0); });
        addButton("export", tr("Make a Figure"), [&ide] { ide.actions["pane.figure"]->trigger(); });
        setFocusProxy(m_view);
        ide.addPane({"pane.lanes", Area::Views, tr("Timeline"), "lanes", tr("Ctrl+6")}, this);

        connect(m_view, &LaneView::positionChosen, &ide.run, &Run::goTo);
        connect(&ide.run, &Run::changed, this, &LanesPane::invalidate);
        connect(&ide.workspace, &Workspace::watchesChanged, this, &LanesPane::invalidate);
        connect(&ide.run, &Run::moved, this, [this] { m_view->setPosition(m_ide.run.position()); });
    }

private:
    void showEvent(QShowEvent* /*event*/) override
    {
        if (!m_isUpToDate)
            invalidate();
    }

    void invalidate()
    {
        m_runner.cancel();
        m_isUpToDate = isVisible();
        const RunDataPtr& run = m_ide.run.data();
        if (!isVisible() || !run || run->length() == 0) {
            m_view->setLanes({}, {}, {});
            m_state->showMessage(
                tr("Take a step, or open a check’s run, to see what becomes of each value."));
            return;
        }
        m_state->showContent();
        m_runner.start([run, watches = m_ide.workspace.current()->watches()](
                           const Job& job) { return allLanes(*run, watches, job); },
                       [this, run](std::vector<ShownLane> lanes) {
                           QStringList titles{QString()};
                           for (const Step& step : run->replay.steps)
                               titles.append(toQString(run->model().actions[step.action].name));
                           m_view->setLanes(std::move(lanes), titles,
                                            run->growth ? run->trace.loop : std::nullopt);
                           m_view->setPosition(m_ide.run.position());
                       });
    }

    /// `bandAt` gives a position's label and colour. What there is no time for is marked as unknown.
    static ShownLane laneOf(const QString& name, const RunData& run,
                            const std::function<ShownBand(const Database&)>& bandAt)
    {
        ShownLane lane{name};
        size_t position = 0;
        try {
            for (; position <= run.length(); ++position) {
                const ShownBand band = bandAt(run.replay.databases[position]);
                if (lane.bands.empty() || lane.bands.back().label != band.label)
                    lane.bands.push_back({position, position, band.label, band.color});
                ++lane.bands.back().end;
            }
        } catch (const Interrupted&) {
            lane.bands.push_back({position, run.length() + 1, tr("unknown"), FaintText});
        }
        return lane;
    }

    static std::vector<ShownLane> allLanes(const RunData& run, const QStringList& watches, const Job& job)
    {
        Budget budget = job.budget();
        const std::vector<Lane> values = lanesOf(run.model(), run.replay, budget);
        Budget brief = job.budget(truthLimits);
        std::vector<ShownLane> lanes;
        std::vector<ShownLane> holding;
        for (CheckId id = 0;
             id < std::ssize(run.model().checks) && lanes.size() + holding.size() < mostInvariantLanes;
             ++id) {
            if (run.model().checks[id].kind != CheckKind::Invariant)
                continue;
            ShownLane lane =
                laneOf(toQString(run.model().checks[id].name), run, [&](const Database& database) {
                    brief.inspect();
                    return settles(run.model(), id, database, brief)
                               ? ShownBand{.label = tr("broken"), .color = Bad}
                               : ShownBand{.label = tr("holds"), .color = Good};
                });
            (std::ranges::count(lane.bands, Bad, &ShownBand::color) > 0 ? lanes : holding)
                .push_back(std::move(lane));
        }
        for (const QString& watch : watches) {
            const AskedQuery query(run, watch);
            lanes.push_back(laneOf(watch, run, [&](const Database& database) {
                brief.inspect();
                if (!query.fault().isEmpty())
                    return ShownBand{.label = query.fault(), .color = Bad};
                const size_t count = query.answersIn(database, brief).size();
                return ShownBand{.label = query.summary(count), .color = count > 0 ? Accent : FaintText};
            }));
        }
        for (const Lane& lane : values) {
            lanes.push_back({toQString(lane.name), lane.value, {}, lane.touches});
            for (const Band& band : lane.bands)
                lanes.back().bands.push_back({band.first, band.end, toQString(band.label)});
        }
        std::ranges::move(holding, std::back_inserter(lanes));
        return lanes;
    }

    Ide& m_ide;
    LaneView* m_view;
    EmptyState* m_state;
    bool m_isUpToDate = false;
    JobRunner m_runner;
};

} // namespace

void installLanes(Ide& ide)
{
    new LanesPane(ide);
}

} // namespace nestor
