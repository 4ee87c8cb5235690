#include "app/ide/database/database_pane.h"

#include "app/ide/database/fact_history.h"
#include "app/ide/database/table_contents.h"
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
    , m_history(new FactHistory(ide))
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
    column->addWidget(m_history);
    setFocusProxy(m_state);
    addZoomKeys();
    m_board->rowChosen = [this](int key) {
        if (key >= 0 && m_ide.run.data()->length() > 0)
            m_history->tellOf(m_facts[key]);
    };

    connect(m_modeButtons, &QButtonGroup::idClicked, m_modes, &QStackedWidget::setCurrentIndex);
    connect(m_relation, &QComboBox::activated, this, &DatabasePane::refresh);
    connect(m_changesOnly, &QCheckBox::toggled, this, &DatabasePane::refresh);
    connect(m_valueOnly, &QCheckBox::toggled, this, &DatabasePane::refresh);
    connect(&ide.run, &Run::changed, this, &DatabasePane::listRelations);
    connect(&ide.run, &Run::moved, this, &DatabasePane::refresh);
    connect(&ide.theme, &Theme::changed, this, &DatabasePane::refresh, Qt::QueuedConnection);
    connect(&ide.run.focus(), &ValueFocus::selectedChanged, this, &DatabasePane::refresh);
    listRelations();
}

/// They zoom a picture, so here they zoom the window.
void DatabasePane::addZoomKeys()
{
    for (const auto& [key, id] :
         {std::pair(Qt::Key_Plus, "view.zoomIn"), std::pair(Qt::Key_Minus, "view.zoomOut"),
          std::pair(Qt::Key_0, "view.zoomReset")})
        m_board->addAction({}, key, this, [this, command = id] { m_ide.actions[command]->trigger(); })
            ->setShortcutContext(Qt::WidgetWithChildrenShortcut);
}

Sheet DatabasePane::record()
{
    m_ide.window.showPane(this);
    m_modeButtons->button(0)->click();
    const RunData& run = *m_ide.run.data();
    std::vector<TableContents> tables = contentsOf(run, m_ide.run.position(), filter()).tables;
    if (!m_ide.run.database().stack().empty())
        tables.push_back({.name = tr("Recency"),
                          .titles = {QString(), QString()},
                          .rows = stackRows(run, m_ide.run.position())});
    m_board->setTables(std::move(tables));
    Sheet sheet = m_board->record();
    refresh();
    return sheet;
}

QWidget* DatabasePane::makeExportButton()
{
    QMenu* menu =
        m_ide.actions.addSubmenu({"database.export", Menu::File, 30, tr("Export &Tables"), {}, "export"});
    menu->addAction(u"&CSV…"_s, this, [this] {
        m_ide.exportFile(
            u".csv"_s, u"CSV (*.csv)"_s,
            [run = m_ide.run.data(), position = m_ide.run.position(), wanted = filter()](const Job&) {
                return tablesAsCsv(run->model(), shownTables(*run, position, wanted));
            });
    });
    for (const auto& [format, name] :
         {std::pair(PictureFormat::Svg, u"SVG"_s), std::pair(PictureFormat::Png, u"PNG"_s),
          std::pair(PictureFormat::Pdf, u"PDF"_s)}) {
        menu->addAction(u"&%1…"_s.arg(name), this, [this, format, name] {
            const QString suffix = u'.' + name.toLower();
            m_ide.exportFile(suffix, u"%1 (*%2)"_s.arg(name, suffix),
                             [finish = writeSheet(record(), format)](const Job&) { return finish(); });
        });
    }
    menu->addAction(tr("Copy as a P&icture"), this,
                    [this] { m_ide.copyPicture(writeSheet(record(), PictureFormat::Png)); });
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
    return {.relation = relation >= 0 ? std::optional(m_listed[relation]) : std::nullopt,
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
    const std::vector<TableShape> tables = run ? tablesOf(run->model()) : std::vector<TableShape>();
    m_listed.clear();
    for (const TableShape& table : tables)
        m_listed.push_back(table.relations.front());
    setItems(m_relation, QStringList(tr("All relations")) + namesOf(tables));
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
    m_stack->setRows(run ? stackRows(*run, m_ide.run.position()) : std::vector<Row>());
    // A clipped name loses its number, which is what tells values apart.
    m_stack->setMinimumWidth(std::min(m_stack->sizeFor(1).width(), width() / 3));

    auto [shown, facts] = run ? contentsOf(*run, m_ide.run.position(), filter()) : DatabaseContents();
    m_facts = std::move(facts);
    if (!run)
        m_state->showMessage(tr("The database appears here once the model has no errors."));
    else if (run->model().relations.empty())
        m_state->showMessage(tr("Declare an entity or a relation to give the database a table."));
    else if (shown.empty())
        m_state->showMessage(tr("No fact at this step passes the filters above."));
    else
        m_state->showContent();
    m_board->setTables(std::move(shown));
    emit factsChanged();
}

void installDatabase(Ide& ide)
{
    ide.addPane(
        {"pane.database", Area::Views, DatabasePane::tr("Database"), "database", DatabasePane::tr("Ctrl+1")},
        new DatabasePane(ide));
}

} // namespace nestor
