#include "app/ide/checks/checks_pane.h"

#include "app/ide/checks/verdict_look.h"
#include "app/ide/ide.h"
#include "app/ide/run/run_text.h"
#include "core/report/wording.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

namespace nestor {
namespace {

using enum Theme::Color;

/// A row's key is its check times this, plus the number of its remark, counted from 1.
constexpr int keysPerCheck = 16;

} // namespace

ChecksPane::ChecksPane(Ide& ide)
    : m_ide(ide)
    , m_list(new RowView(ide.theme))
    , m_state(new EmptyState(ide.theme, "check-one", m_list))
{
    identify(m_list, "checks", tr("Checks and their verdicts"));
    m_list->setTitles({{}, {}, {}});
    m_list->setWrapping(true);
    makeColumn(this, {m_state});
    setFocusProxy(m_state);
    connect(m_list, &RowView::rowChosen, this, &ChecksPane::choose);
    connect(m_list, &RowView::rowActivated, this, [this](int key) {
        if (key >= 0)
            m_ide.workspace.current()->reveal(*m_listed, m_listed->model->checks[key / keysPerCheck].range);
    });
}

void ChecksPane::refresh()
{
    const Document* document = m_ide.workspace.current();
    m_listed = document ? document->lastGoodSnapshot() : nullptr;
    std::vector<Row> rows;
    const auto count = static_cast<CheckId>(m_listed ? m_listed->model->checks.size() : 0);
    // A run opens with its check chosen, so a fault is shown however far down it is.
    for (CheckId id = 0; id < count; ++id) {
        if (id < mostChecksListed || m_listed->model->checks[id].name == m_chosen)
            rows.push_back(rowOf(id, *CheckResults::of(document)));
    }
    if (std::ssize(rows) < count)
        rows.push_back(moreRow());
    const bool faulty = document && hasErrors(document->snapshot()->diagnostics);
    if (!m_listed)
        m_state->showMessage(tr("The checks appear here once the model has no errors."),
                             faulty ? m_ide.actions["pane.problems"] : nullptr);
    else if (rows.empty())
        m_state->showMessage(
            tr("Write an “invariant”, a “reachable” or a “property” to have something to check."));
    else
        m_state->showContent();
    m_list->setRows(std::move(rows));
    if (chosenCheck()) {
        const CheckId id = *findByName(m_listed->model->checks, m_chosen);
        if (m_list->currentKey() < 0 || m_list->currentKey() / keysPerCheck != id)
            m_list->setCurrentKey(id * keysPerCheck);
    }
}

std::optional<std::string> ChecksPane::chosenCheck() const
{
    return m_listed && findByName(m_listed->model->checks, m_chosen) ? std::optional(m_chosen) : std::nullopt;
}

Row ChecksPane::rowOf(CheckId id, const CheckResults& results) const
{
    const Check& check = m_listed->model->checks[id];
    Row row{.cells = {textCell(toQString(check.name)), textCell(toQString(keywordOf(check.kind)), MutedText),
                      textCell(tr("not checked"), FaintText)},
            .key = id * keysPerCheck,
            .icon = "verdict-none",
            .iconColor = FaintText};
    const CheckRecord* record = results.latest(check.name);
    if (results.isPending(check.name)) {
        row.icon = "verdict-running";
        row.iconColor = Accent;
        row.cells.back() = textCell(tr("checking…"), Accent);
    } else if (record) {
        const VerdictLook look = lookOf(*record);
        const bool stale = results.isStale(*record);
        QString text = translated(verdictText(record->model(), record->result));
        if (record->check().expectFail && standingOf(record->model(), record->result) != Standing::Undecided)
            text =
                (record->result.verdict == Verdict::Fail ? tr("%1, as expected") : tr("%1, but was to fail"))
                    .arg(text);
        row.icon = look.icon;
        row.iconColor = stale ? FaintText : look.color;
        row.cells.back() = textCell(stale ? tr("stale: %1").arg(text) : text, row.iconColor);
        row.toolTip = tr("%1\nBound %2, %L3 states, %L4 s")
                          .arg(plainText(row.cells.back()))
                          .arg(record->result.bound)
                          .arg(record->result.states)
                          .arg(record->result.seconds, 0, 'f', 2);
        if (check.name == m_chosen)
            row.children = detailsOf(*record, row.key);
    }
    return row;
}

std::vector<Row> ChecksPane::detailsOf(const CheckRecord& record, int key) const
{
    std::vector<Row> rows;
    for (const Remark& remark : remarksOn(record.model(), record.result)) {
        Row& row = rows.emplace_back(Row{.cells = {textCell(translated(remark.message), MutedText)},
                                         .key = ++key,
                                         .icon = remark.blockedStep ? "blocked" : "info"});
        if (remark.run)
            row.cells.back().push_back({u' ' + tr("Show the run."), Accent});
    }
    return rows;
}

void ChecksPane::choose(int key)
{
    if (key < 0)
        return;
    m_chosen = m_listed->model->checks[key / keysPerCheck].name;
    refresh();
    if (const CheckRecord* record = CheckResults::of(m_ide.workspace.current())->latest(m_chosen))
        openRun(m_ide, key % keysPerCheck == 0 ? record->run() : record->runOfRemark(key % keysPerCheck - 1));
}

void ChecksPane::present(const CheckRecord& record)
{
    m_chosen = record.check().name;
    refresh();
    openRun(m_ide, record.run());
    if (record.result.verdict == Verdict::Fail)
        m_ide.window.showPane(m_ide.window.findChild<QWidget*>(u"pane.why"_s));
}

void openRun(Ide& ide, std::optional<RunSource> source)
{
    const RunDataPtr& shown = ide.run.data();
    if (!source
        || (shown && shown->snapshot == source->snapshot && shown->kind == source->kind
            && shown->check == source->check && shown->trace == source->trace
            && shown->blockedStep == source->blockedStep))
        return;
    const size_t position = source->trace.loop.value_or(Run::atEnd);
    ide.run.show(std::move(*source), position);
}

} // namespace nestor
