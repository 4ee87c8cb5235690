#include "app/ide/checks/checks_pane.h"
#include "app/ide/checks/verdict_look.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/report/wording.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QStandardItemModel>
#include <QTableView>
#include <QToolButton>

namespace nestor {
namespace {

/// The verdicts of every check over a range of bounds, as a grid. A cell opens its run.
class BoundsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::BoundsPane)

public:
    explicit BoundsPane(Ide& ide)
        : m_ide(ide)
        , m_first(makeBound("bounds.first", tr("First bound"), 1))
        , m_last(makeBound("bounds.last", tr("Last bound"), 4))
        , m_model(new QStandardItemModel(this))
        , m_grid(new QTableView)
        , m_state(new EmptyState(ide.theme, "grid", m_grid))
        , m_start(ide.actions.add(
              {"check.range", Menu::Check, 10, tr("Check a Range of &Bounds"), tr("F6"), "grid"},
              [this] { start(); }))
    {
        identify(m_grid, "bounds", tr("Verdicts by check and bound"));
        m_grid->setModel(m_model);
        m_grid->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_grid->setSelectionMode(QAbstractItemView::SingleSelection);
        m_grid->setTabKeyNavigation(false);
        m_grid->setShowGrid(false);
        m_grid->setCornerButtonEnabled(false);
        for (QHeaderView* header : {m_grid->horizontalHeader(), m_grid->verticalHeader()}) {
            header->setSectionResizeMode(QHeaderView::ResizeToContents);
            header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
            header->setSectionsClickable(false);
        }

        QVBoxLayout* column = makeColumn(this);
        QHBoxLayout* strip = addStrip(column);
        for (QWidget* widget :
             std::initializer_list<QWidget*>{makeLabel(tr("From")), m_first, makeLabel(tr("to")), m_last,
                                             makeButton(m_start, Qt::ToolButtonTextBesideIcon)})
            strip->addWidget(widget);
        strip->addStretch();
        column->addWidget(m_state);
        setFocusProxy(m_state);

        connect(m_first, &QSpinBox::valueChanged, m_last, &QSpinBox::setMinimum);
        connect(m_grid, &QTableView::clicked, this, &BoundsPane::open);
        connect(m_grid, &QTableView::activated, this, &BoundsPane::open);
        connect(&ide.workspace, &Workspace::opened, this, [this](const Document* document) {
            connect(CheckResults::of(document), &CheckResults::changed, this, &BoundsPane::refresh);
        });
        connect(&ide.workspace, &Workspace::textChanged, this, &BoundsPane::refresh);
        connect(&ide.workspace, &Workspace::modelChanged, this, &BoundsPane::refresh);
        connect(&ide.theme, &Theme::changed, this, &BoundsPane::refresh);
        refresh();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    QSpinBox* makeBound(const char* id, const QString& name, int value)
    {
        auto* box = new QSpinBox;
        identify(box, id, name);
        box->setRange(0, maxBound);
        box->setValue(value);
        connect(box, &QSpinBox::valueChanged, this, &BoundsPane::refresh);
        return box;
    }

    void start()
    {
        m_ide.window.showPane(this);
        whenCheckable(m_ide, [this, results = CheckResults::of(m_ide.workspace.current())] {
            results->start({.firstBound = m_first->value(),
                            .lastBound = m_last->value(),
                            .wantsEveryBound = true,
                            .effort = proofEffort(m_ide)});
        });
    }

    [[nodiscard]] const CheckRecord* recordAt(int row, int column) const
    {
        const Document* document = m_ide.workspace.current();
        return CheckResults::of(document)->at(document->lastGoodSnapshot()->model->checks[row].name,
                                              m_first->value() + column);
    }

    void open(const QModelIndex& cell)
    {
        if (const CheckRecord* record = recordAt(cell.row(), cell.column()))
            openRun(m_ide, record->run());
    }

    void refresh()
    {
        const Document* document = m_ide.workspace.current();
        m_start->setEnabled(document && !CheckResults::of(document)->isSearching());
        if (!isVisible())
            return;
        const Model* model =
            document && document->lastGoodSnapshot() ? document->lastGoodSnapshot()->model.get() : nullptr;
        m_model->setRowCount(model ? std::min(static_cast<int>(model->checks.size()), mostChecksListed) : 0);
        m_model->setColumnCount(std::max(0, m_last->value() - m_first->value() + 1));
        for (int column = 0; column < m_model->columnCount(); ++column)
            m_model->setHeaderData(column, Qt::Horizontal, tr("Bound %1").arg(m_first->value() + column));
        for (int row = 0; model && row < m_model->rowCount(); ++row) {
            m_model->setHeaderData(row, Qt::Vertical, toQString(model->checks[row].name));
            for (int column = 0; column < m_model->columnCount(); ++column)
                m_model->setItem(row, column, makeCell(recordAt(row, column), *CheckResults::of(document)));
        }
        if (m_model->rowCount() == 0)
            m_state->showMessage(tr("A model’s checks are compared here over a range of bounds."));
        else
            m_state->showContent();
    }

    [[nodiscard]] QStandardItem* makeCell(const CheckRecord* record, const CheckResults& results) const
    {
        const Theme& theme = m_ide.theme;
        if (!record) {
            auto* cell = new QStandardItem(theme.icon("verdict-none", Theme::Color::FaintText), QChar(u'–'));
            cell->setAccessibleText(tr("not checked"));
            return cell;
        }
        const VerdictLook look = lookOf(*record);
        const bool stale = results.isStale(*record);
        const Theme::Color color = stale ? Theme::Color::FaintText : look.color;
        const QString text = translated(verdictText(record->model(), record->result));
        auto* cell = new QStandardItem(theme.icon(look.icon, color), stale ? tr("stale") : look.word);
        cell->setForeground(theme.color(color));
        cell->setToolTip(stale ? tr("stale: %1").arg(text) : text);
        cell->setAccessibleText(cell->toolTip());
        return cell;
    }

    Ide& m_ide;
    QSpinBox* m_first;
    QSpinBox* m_last;
    QStandardItemModel* m_model;
    QTableView* m_grid;
    EmptyState* m_state;
    QAction* m_start;
};

} // namespace

void installBounds(Ide& ide)
{
    ide.addPane({"pane.bounds", Area::Model, BoundsPane::tr("Bounds"), "grid", BoundsPane::tr("Alt+2")},
                new BoundsPane(ide));
}

} // namespace nestor
