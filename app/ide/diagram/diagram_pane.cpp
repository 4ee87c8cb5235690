#include "app/ide/diagram/diagram_pane.h"

#include "app/ide/diagram/diagram_drawing.h"
#include "app/ide/graphs/graph_pane.h"
#include "core/semantics/names.h"
#include "core/semantics/next_steps.h"

#include <QMenu>

namespace nestor {
namespace {

constexpr size_t mostStepsOfAnAction = 20;

/// The model's BPMN diagram, with the tokens at the run's position.
class DiagramPane : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::DiagramPane)

public:
    explicit DiagramPane(Ide& ide)
        : GraphPane(ide, {"diagram", tr("Diagram"), "diagram", true})
        , m_openCase(
              addControl("openCase", tr("New Case"), nullptr, tr("Take the step that opens another case")))
        , m_choices(new QMenu(this))
        , m_lister(ide.jobs)
    {
        m_choices->setObjectName(u"diagram.choices"_s);
        connect(m_openCase, &QAction::triggered, this, [this] { offer(stepsOf(m_openers)); });
        connect(&ide.run, &Run::changed, this, [this, &ide] {
            if (const RunDataPtr& run = ide.run.data())
                ide.window.offerPane(this, run->model().diagram.has_value());
        });
        connect(&ide.run, &Run::moved, this, &DiagramPane::refreshIfVisible);
        connect(&canvas(), &Canvas::activated, this, [this](FigureKey key) { click(key.index); });
    }

private:
    using Steps = std::map<ActionId, std::vector<Step>>;

    struct Shown {
        SnapshotPtr snapshot;
        std::shared_ptr<const bpmn::LinkedDiagram> linked;
        bpmn::Sketch sketch;
    };

    /// Empty if there is a diagram.
    [[nodiscard]] static QString reasonForNone(const RunDataPtr& run)
    {
        if (!run)
            return tr("The diagram appears here once the model has no errors.");
        for (const Diagnostic& diagnostic : run->snapshot->diagnostics) {
            if (diagnostic.code == "unread-diagram")
                return translated(diagnostic.message) + u' ' + translated(diagnostic.notes.front().message);
        }
        if (run->model().diagram)
            return {};
        return tr("Open a BPMN file to see it here with its tokens. A model names its own with the line "
                  "“diagram \"order.bpmn\"”.");
    }

    void refresh() override
    {
        const RunDataPtr& run = ide().run.data();
        m_lister.cancel();
        m_choices->close();
        m_steps.clear();
        m_openers.clear();
        if (const auto opener = run ? findByName(run->model().actions, "open_case") : std::nullopt)
            m_openers = {*opener};
        m_openCase->setEnabled(false);
        for (QObject* button : m_openCase->associatedObjects())
            button->setProperty("visible", !m_openers.empty());

        if (const QString reason = reasonForNone(run); !reason.isEmpty()) {
            runner().cancel();
            m_snapshot.reset();
            m_shown.reset();
            showMessage(reason);
        } else if (std::exchange(m_snapshot, run->snapshot) != run->snapshot) {
            tryAgain();
        } else if (isReady()) {
            listSteps();
        }
    }

    [[nodiscard]] bool isReady() const
    {
        return m_shown && ide().run.data() && m_shown->snapshot == ide().run.data()->snapshot;
    }

    void tryAgain() override
    {
        showMessageSoon(tr("Laying out the diagram…"));
        const auto work = [snapshot = m_snapshot, before = m_shown,
                           helper = LayoutHelper(ide().settings)](const Job& job) {
            Budget budget = job.budget();
            const Model& model = *snapshot->model;
            const std::string& text = snapshot->readings.at(model.diagram->path).value();
            Shown shown{snapshot, bpmn::linkDiagram(model, text, budget).linked};
            // An edit of the model changes the links, and leaves the drawing as it is.
            shown.sketch = before && before->linked->text == text
                               ? before->sketch
                               : sketchDiagram(*shown.linked, helper, job.stop, budget);
            return std::make_shared<const Shown>(std::move(shown));
        };
        runner().start(work, [this](std::shared_ptr<const Shown> shown) {
            m_shown = std::move(shown);
            refreshIfVisible();
        });
    }

    /// The tokens show at once, and what is enabled when that is known.
    void listSteps()
    {
        const Run& run = ide().run;
        draw();
        const auto work = [data = run.data(), database = run.database()](const Job& job) {
            Budget budget = job.budget();
            Steps steps;
            for (ActionId action = 0; action < std::ssize(data->model().actions); ++action) {
                for (Transition& transition : someSteps(data->model(), database, action, data->trace.bound,
                                                        mostStepsOfAnAction, budget))
                    steps[action].push_back(std::move(transition.step));
            }
            return steps;
        };
        m_lister.start(work, [this, data = run.data(), position = run.position()](Steps steps) {
            // While the pane is hidden, the run moves on without it.
            if (data != ide().run.data() || position != ide().run.position())
                return;
            m_steps = std::move(steps);
            m_openCase->setEnabled(!stepsOf(m_openers).empty());
            draw();
        });
    }

    void draw()
    {
        const Run& run = ide().run;
        std::set<ActionId> enabled;
        for (const auto& [action, steps] : m_steps)
            enabled.insert(action);
        DiagramDrawing drawn =
            drawDiagram({*m_shown->linked, m_shown->sketch, *run.data(), run.position(), enabled});
        showDrawing(std::move(drawn.drawing));
        follow(drawn.active);
        setCaption(tr("Click a green shape to take its step, or any other to go to its action."));
    }

    /// If a case is selected and has some of them, only those.
    [[nodiscard]] std::vector<Step> stepsOf(const std::vector<ActionId>& actions) const
    {
        std::vector<Step> steps;
        for (const ActionId action : actions) {
            if (const auto found = m_steps.find(action); found != m_steps.end())
                steps.insert(steps.end(), found->second.begin(), found->second.end());
        }
        const std::optional<Value> selected = ide().run.focus().selected();
        const auto isOther = [&](const Step& step) {
            return bpmn::caseOf(ide().run.data()->model(), step) != selected;
        };
        if (selected && !std::ranges::all_of(steps, isOther))
            std::erase_if(steps, isOther);
        return steps;
    }

    void click(int glyph)
    {
        if (!isReady())
            return;
        const std::vector<ActionId> actions = actionsOf(*m_shown->linked, m_shown->sketch.glyphs[glyph]);
        if (const std::vector<Step> steps = stepsOf(actions); !steps.empty())
            offer(steps);
        else if (!actions.empty())
            ide().run.reveal(ide().run.data()->model().actions[actions.front()].range);
    }

    void offer(const std::vector<Step>& steps)
    {
        if (steps.size() == 1) {
            take(steps.front());
            return;
        }
        m_choices->clear();
        for (const Step& step : steps)
            m_choices->addAction(toQString(stepText(ide().run.data()->model(), step)), this,
                                 [this, step] { take(step); });
        m_choices->popup(canvas().underMouse() ? QCursor::pos()
                                               : canvas().mapToGlobal(canvas().rect().center()));
    }

    void take(const Step& step)
    {
        Run& run = ide().run;
        run.branch([data = run.data(), database = run.database(), step](Budget& budget) {
            return std::vector{
                std::get<Transition>(fire(data->model(), database, step, data->trace.bound, budget))};
        });
    }

    QAction* m_openCase;
    QMenu* m_choices;
    JobRunner m_lister;
    SnapshotPtr m_snapshot; ///< What is shown, or will be.
    std::shared_ptr<const Shown> m_shown;
    std::vector<ActionId> m_openers;
    Steps m_steps; ///< At the run's position, or empty until they are known.
};

} // namespace

void installDiagram(Ide& ide)
{
    ide.addPane({"pane.diagram", Area::Views, DiagramPane::tr("Diagram"), "diagram",
                 DiagramPane::tr("Ctrl+Shift+D"), true},
                new DiagramPane(ide));
}

} // namespace nestor
