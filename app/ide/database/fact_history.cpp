#include "app/ide/database/fact_history.h"

#include "app/ide/run/run_text.h"
#include "core/runs/history.h"
#include "widgets/base/controls.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace nestor {
namespace {

constexpr int rowsWithoutScrolling = 3;

std::vector<Row> rowsOf(const RunData& run, const Fact& fact, Budget& budget)
{
    std::vector<Row> rows;
    for (const auto& [position, change] : historyOf(run.model(), run.replay, fact, budget)) {
        for (Row& row : changeRows(run.model(), change)) {
            const QString when =
                position == 0                    ? FactHistory::tr("there from the start")
                : row.mark == Row::Mark::Added   ? FactHistory::tr("added by step %1").arg(position)
                : row.mark == Row::Mark::Removed ? FactHistory::tr("removed by step %1").arg(position)
                                                 : FactHistory::tr("changed by step %1").arg(position);
            Cell step =
                position == 0 ? Cell() : instanceCell(run.model(), run.replay.steps[position - 1].action, {});
            rows.push_back({.cells = {textCell(when, Theme::Color::Accent), std::move(step),
                                      std::move(row.cells.front())},
                            .key = static_cast<int>(position)});
        }
    }
    if (rows.empty())
        rows.push_back({.cells = {textCell(FactHistory::tr("No step of this run changes it."),
                                           Theme::Color::MutedText)}});
    return rows;
}

} // namespace

FactHistory::FactHistory(Ide& ide)
    : m_ide(ide)
    , m_title(makeLabel({}, "title"))
    , m_list(new RowView(ide.theme, &ide.run.focus()))
    , m_runner(ide.jobs, [this](const QString&) { hide(); })
{
    identify(m_list, "history", tr("Steps that change the chosen row"));
    m_list->setTitles({{}, {}, {}});
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* close = new QAction(ide.theme.icon("close"), tr("Close the History"), this);
    close->setObjectName(u"history.close"_s);
    QVBoxLayout* column = makeColumn(this);
    QHBoxLayout* strip = addStrip(column, "footer");
    strip->setContentsMargins(8, 0, 4, 0);
    strip->addWidget(m_title, 1);
    strip->addWidget(makeButton(close));
    column->addWidget(m_list);
    hide();

    connect(close, &QAction::triggered, this, &FactHistory::dismiss);
    connect(&ide.run, &Run::changed, this, &FactHistory::dismiss);
    connect(m_list, &RowView::rowChosen, this, [this](int key) {
        if (key >= 0)
            m_ide.run.goTo(key);
    });
    connect(&ide.theme, &Theme::changed, this,
            [this] { m_list->setFixedHeight(m_list->sizeFor(rowsWithoutScrolling).height()); });
}

void FactHistory::dismiss()
{
    m_runner.cancel();
    hide();
}

void FactHistory::tellOf(const Fact& fact)
{
    const RunDataPtr& run = m_ide.run.data();
    const Relation& relation = run->model().relations[fact.relation];
    const QString subject = relation.kind == Relation::Kind::Var ? toQString(relation.name)
                            : relation.kind == Relation::Kind::Entity
                                ? run->nameOf(fact.values[0])
                                : plainText(factCell(run->model(), fact));
    m_runner.start(
        [run, fact](const Job& job) {
            Budget budget = job.budget();
            return rowsOf(*run, fact, budget);
        },
        [this, subject](std::vector<Row> rows) {
            m_title->setText(tr("History of %1").arg(subject));
            m_list->setRows(std::move(rows));
            m_list->setFixedHeight(m_list->sizeFor(rowsWithoutScrolling).height());
            show();
        });
}

} // namespace nestor
