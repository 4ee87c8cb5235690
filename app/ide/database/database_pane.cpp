#include "app/ide/database/database_pane.h"

#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/run/run_text.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace nestor {
namespace {

using enum Theme::Color;

/// More would hold up the window at each step. The filters and the CSV export reach the rest.
constexpr size_t mostTables = 60;
constexpr size_t mostRows = 2000;

Row factRow(const Model& model, const ShownFact& shown)
{
    Row row{.cells = {signCell(shown.mark)}, .mark = shown.mark};
    if (shown.mark == Row::Mark::None)
        row.cells.front() = {{u"\u2003"_s}}; // As wide as a sign, so that the columns stay put.
    else
        row.toolTip = shown.mark == Row::Mark::Added ? DatabasePane::tr("Added by this step")
                                                     : DatabasePane::tr("Removed by this step");
    const std::vector<Column>& columns = model.relations[shown.fact.relation].columns;
    for (size_t i = 0; i < columns.size(); ++i)
        row.cells.push_back({valueSpan(model, shown.fact.values[i], columns[i].type)});
    if (columns.empty())
        row.cells.push_back(textCell(toQString(model.relations[shown.fact.relation].name)));
    return row;
}

/// Of too many facts, those that the step changed have room of their own.
void addFactRows(std::vector<Row>& rows, const Model& model, std::span<const ShownFact> facts)
{
    bool isCut = false;
    for (const ShownFact& shown : facts) {
        if (rows.size() < (shown.mark == Row::Mark::None ? mostRows : 2 * mostRows))
            rows.push_back(factRow(model, shown));
        else
            isCut = true;
    }
    if (isCut && rows.back().cells.size() > 1)
        rows.push_back(moreRow());
}

TableContents emptyTable(const Relation& relation, size_t size)
{
    TableContents table{
        .name = toQString(relation.name), .note = QString::number(size), .titles = {QString()}};
    for (const Column& column : relation.columns)
        table.titles.append(toQString(column.name));
    return table;
}

} // namespace

DatabasePane::DatabasePane(Ide& ide)
    : m_ide(ide)
    , m_modeBar(new QHBoxLayout)
    , m_modeButtons(new QButtonGroup(this))
    , m_modes(new QStackedWidget)
    , m_relation(new QComboBox)
    , m_changesOnly(new QCheckBox(tr("Changes only")))
    , m_valueOnly(new QCheckBox)
    , m_board(new TableBoard(ide.theme, ide.run.focus()))
    , m_state(new EmptyState(ide.theme, "database", m_modes))
    , m_stack(new RowView(ide.theme, &ide.run.focus()))
{
    identify(m_relation, "database.relation", tr("Relation to show"));
    identify(m_changesOnly, "database.changesOnly", m_changesOnly->text());
    identify(m_valueOnly, "database.valueOnly", tr("Only facts about the selected value"));
    identify(m_board, "database.tables", tr("Tables"));
    identify(m_stack, "database.stack", tr("Recency stack"));
    m_stack->setTitles({QString(), tr("Recency")});
    m_stack->setSelectionMode(QAbstractItemView::NoSelection);
    m_modeBar->setSpacing(2);
    addMode(tr("Tables"), "table", m_board);

    QVBoxLayout* column = makeColumn(this);
    QHBoxLayout* strip = addStrip(column);
    strip->setSpacing(12);
    strip->addLayout(m_modeBar);
    for (QWidget* control : std::initializer_list<QWidget*>{m_relation, m_changesOnly, m_valueOnly})
        strip->addWidget(control);
    strip->addStretch();
    strip->addWidget(makeExportButton());
    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->addWidget(m_state);
    splitter->addWidget(m_stack);
    splitter->setSizes({8100, 1900});
    column->addWidget(splitter, 1);
    setFocusProxy(m_state);

    connect(m_modeButtons, &QButtonGroup::idClicked, m_modes, &QStackedWidget::setCurrentIndex);
    connect(m_relation, &QComboBox::activated, this, &DatabasePane::refresh);
    connect(m_changesOnly, &QCheckBox::toggled, this, &DatabasePane::refresh);
    connect(m_valueOnly, &QCheckBox::toggled, this, &DatabasePane::refresh);
    connect(&ide.run, &Run::changed, this, &DatabasePane::listRelations);
    connect(&ide.run, &Run::moved, this, &DatabasePane::refresh);
    connect(&ide.run.focus(), &ValueFocus::selectedChanged, this, &DatabasePane::refresh);
    listRelations();
}

QWidget* DatabasePane::makeExportButton()
{
    QMenu* menu =
        m_ide.actions.addSubmenu({"database.export", Menu::File, 30, tr("Export &Tables"), {}, "export"});
    menu->addAction(u"&CSV…"_s, this, [this] {
        m_ide.exportFile(
            u".csv"_s, u"CSV (*.csv)"_s,
            [run = m_ide.run.data(), position = m_ide.run.position(), wanted = filter()](const Job&) {
                return factsAsCsv(run->model(), shownFacts(*run, position, wanted));
            });
    });
    for (const auto& [format, name] :
         {std::pair(PictureFormat::Svg, u"SVG"_s), std::pair(PictureFormat::Png, u"PNG"_s),
          std::pair(PictureFormat::Pdf, u"PDF"_s)}) {
        menu->addAction(u"&%1…"_s.arg(name), this, [this, format, name] {
            m_ide.window.showPane(this);
            m_modeButtons->button(0)->click();
            const QString suffix = u'.' + name.toLower();
            m_ide.exportFile(
                suffix, u"%1 (*%2)"_s.arg(name, suffix),
                [finish = writeSheet(m_board->record(), format)](const Job&) { return finish(); });
        });
    }
    QToolButton* button = makeButton(menu->menuAction());
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void DatabasePane::addMode(const QString& title, const char* icon, QWidget* view)
{
    auto* button = new QToolButton;
    button->setText(title);
    button->setToolTip(title);
    button->setIcon(m_ide.theme.icon(icon));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCheckable(true);
    button->setChecked(m_modes->count() == 0);
    m_modeButtons->addButton(button, m_modes->addWidget(view));
    m_modeBar->addWidget(button);
    if (m_modes->count() == 1)
        m_modes->setFocusProxy(view);
}

DatabaseFilter DatabasePane::filter() const
{
    const int relation = m_relation->currentIndex() - 1;
    return {.relation = relation >= 0 ? std::optional(relation) : std::nullopt,
            .changesOnly = m_changesOnly->isChecked(),
            .value = m_valueOnly->isChecked() ? m_ide.run.focus().selected() : std::nullopt};
}

void DatabasePane::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void DatabasePane::listRelations()
{
    const RunDataPtr& run = m_ide.run.data();
    setItems(m_relation,
             QStringList(tr("All relations")) + (run ? namesOf(run->model().relations) : QStringList()));
    m_board->clear();
    m_ide.actions["database.export"]->setEnabled(run != nullptr);
}

void DatabasePane::refresh()
{
    if (!isVisible())
        return;
    const RunDataPtr& run = m_ide.run.data();
    const std::optional<Value> selected = m_ide.run.focus().selected();
    m_valueOnly->setText(selected ? tr("Only %1").arg(run->nameOf(*selected))
                                  : tr("Only the selected value"));
    m_stack->setRows(run ? stackRows() : std::vector<Row>());
    // A clipped name loses its number, which is what tells values apart.
    m_stack->setMinimumWidth(std::min(m_stack->sizeFor(1).width(), width() / 3));

    std::vector<TableContents> shown = run ? tables() : std::vector<TableContents>();
    if (!run)
        m_state->showMessage(tr("The database appears here once the model has no errors."));
    else if (run->model().relations.empty())
        m_state->showMessage(tr("Declare a relation to give the database a table."));
    else if (shown.empty())
        m_state->showMessage(tr("No fact at this step passes the filters above."));
    else
        m_state->showContent();
    m_board->setTables(std::move(shown));
    emit factsChanged();
}

std::vector<TableContents> DatabasePane::tables() const
{
    const RunData& run = *m_ide.run.data();
    const DatabaseFilter wanted = filter();
    const std::vector<ShownFact> facts = shownFacts(run, m_ide.run.position(), wanted);
    std::vector<TableContents> tables;
    TableContents propositions{.name = tr("True propositions"), .titles = {QString(), QString()}};
    bool showsPropositions = false;
    auto fact = facts.begin();
    for (RelationId id = 0; id < std::ssize(run.model().relations); ++id) {
        const Relation& relation = run.model().relations[id];
        TableContents own = emptyTable(relation, m_ide.run.database().table(id).size());
        std::vector<Row>& rows = relation.columns.empty() ? propositions.rows : own.rows;
        const auto end =
            std::find_if(fact, facts.end(), [id](const ShownFact& next) { return next.fact.relation != id; });
        addFactRows(rows, run.model(), {std::exchange(fact, end), end});
        const bool shown =
            !rows.empty() || (!wanted.changesOnly && !wanted.value && wanted.relation.value_or(id) == id);
        if (shown && relation.columns.empty())
            showsPropositions = true;
        else if (shown && tables.size() < mostTables)
            tables.push_back(std::move(own));
        else if (shown && tables.size() == mostTables)
            tables.push_back({.name = tr("Other relations"), .titles = {QString()}, .rows = {moreRow()}});
    }
    if (showsPropositions)
        tables.insert(tables.begin(), std::move(propositions));
    return tables;
}

std::vector<Row> DatabasePane::stackRows() const
{
    const RunData& run = *m_ide.run.data();
    const std::vector<StackEntry>& stack = m_ide.run.database().stack();
    const int size = static_cast<int>(stack.size());
    const int window = run.trace.bound.value_or(size);
    const int listed = std::min<int>(std::max(size, window), mostRows);
    std::vector<Row> rows;
    for (int index = 0; index < listed; ++index) {
        Row& row = rows.emplace_back(Row{.cells = {textCell(QString::number(index), MutedText)}});
        if (index >= size) {
            row.cells.push_back(textCell(tr("free"), FaintText));
            continue;
        }
        const StackEntry& entry = stack[size - 1 - index];
        row.cells.push_back({valueSpan(run.model(), entry.value, entry.type)});
        if (!entry.isActive()) {
            row.cells.back().push_back({u' ' + tr("absent"), MutedText});
            row.toolTip = tr("In no fact, but an input can bring it back");
        }
        if (index >= window) {
            row.mark = Row::Mark::Dimmed;
            row.toolTip = tr("Frozen: outside the window, so no action can pick it");
        }
    }
    if (listed < size)
        rows.push_back(moreRow());
    if (run.trace.bound)
        rows.insert(rows.begin() + window, dividerRow(tr("bound %1").arg(window), Accent));
    return rows;
}

void installDatabase(Ide& ide)
{
    ide.addPane(
        {"pane.database", Area::Views, DatabasePane::tr("Database"), "database", DatabasePane::tr("Ctrl+1")},
        new DatabasePane(ide));
}

} // namespace nestor
