#include "app/ide/features.h"
#include "app/ide/run/run_text.h"
#include "app/ide/stepping/asked_query.h"
#include "app/ide/stepping/random_runs.h"
#include "app/ide/stepping/step_pane.h"
#include "widgets/base/controls.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace nestor {
namespace {

using enum Theme::Color;

constexpr size_t mostAnswersListed = 100;

/// A console for queries about the current database. Those that are kept as watches are asked at every step.
class QueriesPane : public StepPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::QueriesPane)

public:
    explicit QueriesPane(Ide& ide)
        : StepPane(ide, {"pane.queries", Area::Tools, tr("Queries"), "console", tr("Alt+9")}, "queries")
        , m_input(new QLineEdit)
    {
        identify(m_input, "query", tr("Query about the current database"));
        m_input->setPlaceholderText(tr("Type a query; Enter keeps it as a watch"));
        m_input->setClearButtonEnabled(true);
        auto* remove = new QAction(ide.theme.icon("close"), tr("Remove the Selected Watch"), this);
        remove->setShortcut(QKeySequence::Delete);
        remove->setShortcutContext(Qt::WidgetShortcut);
        list().addAction(remove);
        list().setRootIsDecorated(true);
        QHBoxLayout* strip = addControls();
        strip->addWidget(m_input);
        QAction* until = ide.actions.add({"run.untilQuery", Menu::Run, 20, tr("Run Until the &Query Holds"),
                                          tr("Ctrl+Shift+F10"), "until"},
                                         [this] { runUntilItHolds(); });
        strip->addWidget(makeButton(until));
        strip->addWidget(makeButton(remove));
        setFocusProxy(m_input);

        connect(m_input, &QLineEdit::textChanged, this, &QueriesPane::refresh);
        connect(m_input, &QLineEdit::returnPressed, this, &QueriesPane::addWatch);
        connect(remove, &QAction::triggered, this, &QueriesPane::removeWatch);
        connect(&ide.run, &Run::changed, this,
                [&run = ide.run, until] { until->setEnabled(run.data() && !run.data()->hasBadCatalogue()); });
        until->setEnabled(false);
    }

protected:
    [[nodiscard]] Lister lister() const override
    {

        return [typed = m_input->text().trimmed(), watches = ide().workspace.current()->watches()](
                   const RunData& run, size_t position, Budget& budget) {
            Listing listing{.message =
                                tr("Ask about the database at this step. Free variables list the answers.")};
            if (!typed.isEmpty())
                listing.rows.push_back(answerRow(run, position, typed, budget));
            if (!watches.isEmpty())
                listing.rows.push_back(dividerRow(tr("watches")));
            for (int key = 0; key < watches.size(); ++key) {
                listing.rows.push_back(answerRow(run, position, watches[key], budget));
                listing.rows.back().key = key;
            }
            return listing;
        };
    }

private:
    void addWatch()
    {
        Document& document = *ide().workspace.current();
        if (const QString query = m_input->text().trimmed();
            !query.isEmpty() && !document.watches().contains(query))
            document.setWatches(QStringList(query) + document.watches());
        m_input->clear();
    }

    void removeWatch()
    {
        QStringList watches = ide().workspace.current()->watches();
        if (const int key = list().currentKey(); key >= 0 && key < watches.size())
            watches.removeAt(key);
        ide().workspace.current()->setWatches(watches);
        refresh();
    }

    /// The typed query, or else the selected watch, or else the newest.
    void runUntilItHolds()
    {
        const QStringList& watches = ide().workspace.current()->watches();
        const QString typed = m_input->text().trimmed();
        const QString text = typed.isEmpty() ? watches.value(std::max(list().currentKey(), 0)) : typed;
        if (text.isEmpty()) {
            ide().actions["pane.queries"]->trigger();
            ide().inform(tr("Type a query first."));
        } else if (const AskedQuery query(*ide().run.data(), text); !query.fault().isEmpty()) {
            ide().inform(query.fault());
        } else {
            ide().window.findChild<RandomRuns*>()->runUntil(
                [query, text](const Database& database, Budget& budget) {
                    return query.answersIn(database, budget).empty() ? QString()
                                                                     : tr("“%1” holds.").arg(text);
                },
                tr("No random run from here made the query hold. A “reachable” check can tell whether any "
                   "does."));
        }
    }

    static Row answerRow(const RunData& run, size_t position, const QString& text, Budget& budget)
    {
        const AskedQuery query(run, text);
        if (!query.fault().isEmpty())
            return {.cells = {{{text + u'\n'}, {query.fault(), Bad}}}};
        const std::vector<Tuple> found = query.answersIn(run.replay.databases[position], budget);
        Row row{.cells = {textCell(text + u"  "_s)}};
        if (query.open().empty()) {
            row.cells.front().push_back(truthSpan(!found.empty()));
            return row;
        }
        row.cells.front().push_back({query.summary(found.size()), Accent, true});
        for (const Tuple& answer : std::span(found).first(std::min(found.size(), mostAnswersListed))) {
            Assignment assignment;
            for (size_t i = 0; i < answer.size(); ++i)
                assignment.push_back({query.open()[i], answer[i]});
            row.children.push_back({.cells = {assignmentCell(query.model(), assignment)}});
        }
        if (found.size() > mostAnswersListed)
            row.children.push_back(moreRow());
        return row;
    }

    QLineEdit* m_input;
};

} // namespace

void installQueries(Ide& ide)
{
    new QueriesPane(ide);
}

} // namespace nestor
