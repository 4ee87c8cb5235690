#include "app/ide/features.h"
#include "app/ide/run/run_text.h"
#include "app/ide/stepping/step_pane.h"
#include "core/semantics/names.h"
#include "core/typing/load.h"
#include "widgets/base/controls.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QRegularExpression>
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
        strip->addWidget(makeButton(remove));
        setFocusProxy(m_input);

        connect(m_input, &QLineEdit::textChanged, this, &QueriesPane::refresh);
        connect(m_input, &QLineEdit::returnPressed, this, &QueriesPane::addWatch);
        connect(remove, &QAction::triggered, this, &QueriesPane::removeWatch);
        connect(&ide.workspace, &Workspace::closing, this,
                [this](const Document* document) { m_watches.erase(document); });
    }

protected:
    [[nodiscard]] Lister lister() const override
    {
        const auto found = m_watches.find(ide().workspace.current());
        return [typed = m_input->text().trimmed(),
                watches = found == m_watches.end() ? QStringList() : found->second](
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
        QStringList& watches = m_watches[ide().workspace.current()];
        if (const QString query = m_input->text().trimmed(); !query.isEmpty() && !watches.contains(query))
            watches.prepend(query);
        m_input->clear();
    }

    void removeWatch()
    {
        QStringList& watches = m_watches[ide().workspace.current()];
        if (const int key = list().currentKey(); key >= 0 && key < watches.size())
            watches.removeAt(key);
        refresh();
    }

    static Row faultRow(const QString& query, const QString& fault)
    {
        return {.cells = {{{query + u'\n'}, {fault, Bad}}}};
    }

    /// A value such as `Offer#3` is read as the variable `Offer__3`, and `e3` as itself; both are then bound.
    static Row answerRow(const RunData& run, size_t position, const QString& query, Budget& budget)
    {
        static const QRegularExpression hash(uR"((?<=\w)#(?=\d))"_s,
                                             QRegularExpression::UseUnicodePropertiesOption);
        static const QRegularExpression valueName(uR"(^(?:(.+)__|e)(\d+)$)"_s);
        const FormulaResult read =
            loadQuery(run.model(), QString(query).replace(hash, u"__"_s).toStdString());
        if (!read.model)
            return faultRow(
                query,
                translated(
                    std::ranges::find(read.diagnostics, Severity::Error, &Diagnostic::severity)->message));

        Assignment named;
        std::vector<VariableId> open;
        for (const VariableId id : read.freeVariables) {
            const Variable& variable = read.model->variables[id];
            const QRegularExpressionMatch match = valueName.match(toQString(variable.name));
            const Value value = Value::fresh(match.captured(2).toInt());
            const QString name =
                match.hasCaptured(1) ? match.captured(1) + u'#' + match.captured(2) : match.captured();
            if (run.nameOf(value) == name && valueSpan(*read.model, value, variable.type).text == name)
                named.push_back({id, value});
            else if (match.hasCaptured(1) && query.contains(name))
                return faultRow(query, tr("This run has no value %1 that fits here.").arg(name));
            else
                open.push_back(id);
        }
        const Database& database = run.replay.databases[position];
        Row row{.cells = {textCell(query + u"  "_s)}};
        if (open.empty())
            row.cells.front().push_back(
                truthSpan(holds(*read.model, database, *read.formula, named, budget)));
        else
            addAnswers(row, *read.model, open,
                       answers(*read.model, database, open, *read.formula, named, budget));
        return row;
    }

    static void addAnswers(Row& row, const Model& model, const std::vector<VariableId>& variables,
                           const std::vector<Tuple>& found)
    {
        const QString count = found.empty()       ? tr("no answers")
                              : found.size() == 1 ? tr("1 answer")
                                                  : tr("%L1 answers").arg(found.size());
        row.cells.front().push_back({count, Accent, true});
        for (const Tuple& answer : std::span(found).first(std::min(found.size(), mostAnswersListed))) {
            Assignment assignment;
            for (size_t i = 0; i < variables.size(); ++i)
                assignment.push_back({variables[i], answer[i]});
            row.children.push_back({.cells = {assignmentCell(model, assignment)}});
        }
        if (found.size() > mostAnswersListed)
            row.children.push_back(moreRow());
    }

    QLineEdit* m_input;
    std::map<const Document*, QStringList> m_watches;
};

} // namespace

void installQueries(Ide& ide)
{
    new QueriesPane(ide);
}

} // namespace nestor
