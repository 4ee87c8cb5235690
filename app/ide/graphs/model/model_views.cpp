#include "app/ide/graphs/graph_pane.h"
#include "app/ide/graphs/graphs.h"
#include "app/ide/graphs/model/cards.h"
#include "widgets/graph/shapes.h"

namespace nestor {
namespace {

constexpr size_t mostCards = 300;
constexpr size_t mostLinks = 600;

/// A picture of the newest text that has no errors. A click on a card shows its declaration.
class ModelView : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::ModelView)

public:
    struct Subject {
        CardGraph (*cardsOf)(const Model&);
        QString caption;
        QString whenEmpty;
        bool marksStep = false; ///< The cards are the actions.
    };

    ModelView(Ide& ide, const Spec& spec, Subject subject)
        : GraphPane(ide, spec)
        , m_subject(std::move(subject))
    {
        connect(&ide.workspace, &Workspace::modelChanged, this, &ModelView::refreshIfVisible);
        connect(&ide.run, &Run::moved, this, &ModelView::refreshIfVisible);
        connect(&canvas(), &Canvas::activated, this, [this, &ide](FigureKey key) {
            if (m_shown)
                ide.workspace.current()->reveal(*m_snapshot, m_shown->graph.cards[key.index].range);
        });
    }

private:
    struct Shown {
        CardGraph graph;
        CardDrawing drawn;
    };

    void refresh() override
    {
        const Document* document = ide().workspace.current();
        const SnapshotPtr snapshot = document ? document->lastGoodSnapshot() : nullptr;
        if (std::exchange(m_snapshot, snapshot) == snapshot && snapshot) {
            annotate();
            return;
        }
        runner().cancel();
        m_shown.reset();
        if (!snapshot) {
            showMessage(tr("The picture appears here once the model has no errors."));
            return;
        }
        showMessageSoon(tr("Laying out the picture…"));
        const auto work = [snapshot, cardsOf = m_subject.cardsOf,
                           helper = LayoutHelper(ide().settings)](const Job& job) {
            const auto ensureSmall = [](size_t cards, size_t links) {
                if (cards > mostCards || links > mostLinks)
                    throw JobError(
                        tr("This model is too large to draw: a picture has up to %1 cards and %2 arrows.")
                            .arg(mostCards)
                            .arg(mostLinks));
            };
            ensureSmall(cardsOf == processCardsOf ? snapshot->model->actions.size() : 0, 0);
            CardGraph graph = cardsOf(*snapshot->model);
            ensureSmall(graph.cards.size(), graph.links.size());
            CardDrawing drawn = drawCards(graph, helper, job.stop);
            return Shown{std::move(graph), std::move(drawn)};
        };
        runner().start(work, [this](Shown shown) {
            if (shown.graph.cards.empty()) {
                showMessage(m_subject.whenEmpty);
                return;
            }
            showDrawing(std::move(shown.drawn.drawing));
            m_shown = std::move(shown);
            if (isVisible())
                annotate();
        });
    }

    void tryAgain() override
    {
        m_snapshot.reset();
        refresh();
    }

    void annotate()
    {
        if (!m_shown)
            return;
        setCaption(ide().workspace.current()->snapshot() == m_snapshot
                       ? m_subject.caption
                       : tr("This is of the last text that had no errors."));
        const Run& run = ide().run;
        std::optional<ActionId> action;
        if (m_subject.marksStep && run.position() > 0)
            action = findByName(
                m_snapshot->model->actions,
                run.data()->model().actions[run.data()->replay.steps[run.position() - 1].action].name);
        if (!action) {
            canvas().setMarks({});
            return;
        }
        const QRectF box = m_shown->drawn.boxes[*action];
        canvas().setMarks({{.name = tr("Taken by this step: %1").arg(m_shown->graph.cards[*action].title),
                            .layer = 2,
                            .shapes = {boxShape(box, 5, {.line = Ink{Theme::Color::Accent}, .width = 3})}}});
        follow(box);
    }

    Subject m_subject;
    SnapshotPtr m_snapshot; ///< What the picture is of, or will be.
    std::optional<Shown> m_shown;
};

} // namespace

void installModelViews(Ide& ide)
{
    const QString schema = ModelView::tr("Schema");
    ide.addPane(
        {"pane.schema", Area::Views, schema, "schema", ModelView::tr("Ctrl+7")},
        new ModelView(
            ide, {"schema", schema, "schema", true},
            {schemaOf,
             ModelView::tr("An arrow is a reference, dashed if it may be none. A dashed card is given."),
             ModelView::tr("Declare an entity or a relation to see it here.")}));
    const QString process = ModelView::tr("Process");
    ide.addPane({"pane.process", Area::Views, process, "process", ModelView::tr("Ctrl+8"), true},
                new ModelView(ide, {"process", process, "process", true},
                              {processCardsOf,
                               ModelView::tr("An arrow says that one action writes what another asks for."),
                               ModelView::tr("Declare an action to see it here."), true}));
}

} // namespace nestor
