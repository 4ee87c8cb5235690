#include "app/ide/database/database_pane.h"
#include "app/ide/graphs/facts/fact_drawing.h"
#include "app/ide/graphs/graph_pane.h"
#include "app/ide/graphs/graphs.h"

namespace nestor {
namespace {

/// The Database view's other mode: values as cards, and facts as their lines and as arrows between them.
class FactPane : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::FactPane)

public:
    FactPane(Ide& ide, DatabasePane& database)
        : GraphPane(ide, {"facts", tr("Graph of values and facts"), "fact-graph"})
        , m_database(database)
    {
        connect(&database, &DatabasePane::factsChanged, this, &FactPane::refreshIfVisible);
    }

private:
    /// What a layout is good for.
    struct Scope {
        RunDataPtr run;
        size_t first = 0;
        std::optional<RelationId> relation;
        bool changesOnly = false;
        std::optional<Value> value;

        bool operator==(const Scope&) const = default;
    };

    void refresh() override
    {
        const Run& run = ide().run;
        const DatabaseFilter filter = m_database.filter();
        const Scope scope{run.data(), run.position() - run.position() % FactLayout::stretch, filter.relation,
                          filter.changesOnly, filter.value};
        if (std::exchange(m_scope, scope) != scope)
            layOut();
        else if (m_layout)
            draw();
    }

    void layOut()
    {
        runner().cancel();
        m_layout.reset();
        if (!m_scope.run) {
            showMessage({}); // The Database view says why.
            return;
        }
        showMessageSoon(tr("Laying out the database…"));
        const auto work = [scope = m_scope, filter = m_database.filter(),
                           helper = LayoutHelper(ide().settings)](const Job& job) {
            return layOutFacts(*scope.run, scope.first, filter, helper, job);
        };
        runner().start(work, [this](FactLayout layout) {
            m_layout = std::move(layout);
            refreshIfVisible();
        });
    }

    void tryAgain() override { layOut(); }

    void draw()
    {
        const size_t position = ide().run.position();
        const std::vector<ShownFact> facts = shownFacts(*m_scope.run, position, m_database.filter());
        if (facts.empty()) {
            showMessage(tr("There is no fact to show at this step. Take a step that adds one."));
            return;
        }
        FactDrawing drawn = drawFacts(*m_layout, *m_scope.run, position, facts);
        showDrawing(std::move(drawn.drawing));
        follow(drawn.changed);
        setCaption(
            drawn.leftOut > 0
                ? tr("Facts left out for lack of room: %1. A filter brings them in.").arg(drawn.leftOut)
                : tr("• is the value on the card, or at an end of the arrow."));
    }

    DatabasePane& m_database;
    Scope m_scope;
    std::optional<FactLayout> m_layout;
};

} // namespace

void installFactGraph(Ide& ide)
{
    auto* database = ide.window.findChild<DatabasePane*>();
    database->addMode(FactPane::tr("Graph"), "fact-graph", new FactPane(ide, *database));
}

} // namespace nestor
