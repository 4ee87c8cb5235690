#include "app/ide/checks/checks_pane.h"

#include "app/ide/checks/lemmas.h"
#include "app/ide/checks/verdict_look.h"
#include "app/ide/ide.h"
#include "app/ide/run/run_text.h"
#include "core/report/account.h"
#include "core/report/reason.h"
#include "core/report/wording.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

namespace nestor {
namespace {

using enum Theme::Color;

/// The key of a check is its id.
constexpr int firstDetailKey = 1 << 30;

bool isShown(const Ide& ide, const RunSource& source)
{
    const RunDataPtr& shown = ide.run.data();
    return shown && shown->snapshot == source.snapshot && shown->kind == source.kind
           && shown->check == source.check && shown->trace == source.trace
           && shown->blockedStep == source.blockedStep
           && (!source.supposed || shown->supposed->facts() == source.supposed->facts());
}

std::vector<Remark> idlePremisesOf(const CheckRecord& record, const CheckResults& results)
{
    if (record.verdict() != Verdict::Pass)
        return {};
    return premiseRemarks(record.model(), results.surveyOf(record.snapshot), record.result.check,
                          record.isExact() ? std::nullopt : std::optional(record.result.bound));
}

/// Empty unless a pass rests on fairness.
QString fairActionsBehind(const CheckRecord& record)
{
    const ProofResult* proof = record.proof();
    const std::optional<Coverage>& coverage = record.result.coverage;
    const bool rests = (proof && proof->restsOnAssumptions)
                       || (coverage && (coverage->neededAssumptions || coverage->starved));
    return record.verdict() == Verdict::Pass && rests
               ? toQString(fairActionsOf(record.model(), record.check()))
               : QString();
}

QString headlineOf(const CheckRecord& record, bool isIdle)
{
    // A narrow pane cuts the end off, so an overturned verdict must not come first.
    QString text = translated(record.proof() && record.trace() ? proofText(record.model(), *record.proof())
                                                               : verdictText(record.model(), record.result));
    if (record.check().expectFail && record.standing() != Standing::Undecided)
        text = translated(expectedFailureText(text.toStdString(), record.verdict() == Verdict::Fail));
    if (const QString fair = fairActionsBehind(record); !fair.isEmpty())
        text = ChecksPane::tr("%1, if fair to %2").arg(text, fair);
    if (isIdle)
        text = ChecksPane::tr("%1, with an idle premise").arg(text);
    if (record.result.unbounded && !record.proof() && record.verdict() != Verdict::Unknown)
        text = ChecksPane::tr("%1; unknown beyond").arg(text);
    return text;
}

void markAsWarning(Row& row)
{
    row.icon = "warning";
    row.iconColor = Caution;
}

void showPane(Ide& ide, const QString& id)
{
    ide.window.showPane(ide.window.findChild<QWidget*>(id));
}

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
    connect(m_list, &RowView::rowActivated, this, &ChecksPane::activate);
}

void ChecksPane::refresh()
{
    const Document* document = m_ide.workspace.current();
    m_listed = document ? document->lastGoodSnapshot() : nullptr;
    std::vector<Row> rows;
    const auto count = static_cast<CheckId>(m_listed ? m_listed->model->checks.size() : 0);
    // A run opens with its check chosen, so a fault is shown however far down it is.
    m_details.clear();
    for (CheckId id = 0; id < count; ++id) {
        const CheckResults& results = *CheckResults::of(document);
        const bool isChosen = m_listed->model->checks[id].name == m_chosen;
        if (id < mostChecksListed || isChosen)
            rows.push_back(rowOf(id, results));
        if (isChosen && results.latest(m_chosen) && !results.isPending(m_chosen))
            rows.back().children = listDetails(*results.latest(m_chosen), results);
    }
    if (std::ssize(rows) < count)
        rows.push_back(moreRow());
    if (const std::string overrides = count > 0 ? overridesText(*m_listed->model) : ""; !overrides.empty())
        rows.insert(rows.begin(), dividerRow(tr("with %1").arg(toQString(overrides)), Caution));
    if (m_listed)
        std::ranges::move(listNotes(*CheckResults::of(document)), std::back_inserter(rows));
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
    if (chosenCheck() && !detailAt(m_list->currentKey()))
        m_list->setCurrentKey(*findByName(m_listed->model->checks, m_chosen));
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
            .key = id,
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
        row.icon = look.icon;
        const bool isIdle = !idlePremisesOf(*record, results).empty();
        // Until the last word is in, a verdict is neither good nor bad.
        const bool isProving = results.isProving(check.name);
        row.iconColor = stale                          ? FaintText
                        : isProving                    ? Accent
                        : isIdle && look.color == Good ? Caution
                                                       : look.color;
        const QString pattern = stale ? tr("stale: %1") : isProving ? tr("%1; trying every bound…") : u"%1"_s;
        row.cells.back() = textCell(pattern.arg(headlineOf(*record, isIdle)), row.iconColor);
        const ProofResult* proof = record->proof();
        row.toolTip = proof ? tr("%1\nDecided %2, %L3 s")
                                  .arg(plainText(row.cells.back()), translated(methodText(*proof->method)))
                                  .arg(proof->seconds, 0, 'f', 2)
                            : tr("%1\nBound %2, %L3 states, %L4 s")
                                  .arg(plainText(row.cells.back()))
                                  .arg(record->result.bound)
                                  .arg(record->result.states)
                                  .arg(record->result.seconds, 0, 'f', 2);
    }
    return row;
}

Row ChecksPane::remarkRow(const Remark& remark, std::optional<RunSource> run)
{
    Row row{.cells = {textCell(translated(remark.message), MutedText)},
            .icon = remark.blockedStep ? "blocked" : "info"};
    if (run)
        row.cells.back().push_back(
            {u' ' + (remark.stuck ? tr("Show the step.") : tr("Show the run.")), Accent});
    row.key = keyFor({.run = std::move(run)});
    return row;
}

std::vector<Row> ChecksPane::listNotes(const CheckResults& results)
{
    std::vector<Row> rows;
    Survey survey = results.surveyOf(m_listed);
    // What only the bound holds back is of no concern once no verdict rests on the bound.
    if (std::ranges::all_of(results.answers(), &CheckRecord::isExact))
        std::erase_if(survey.idleActions, [](const IdleAction& idle) { return idle.idleness.letBy; });
    for (const ModelNote& note : surveyNotes(*m_listed->model, survey)) {
        std::optional<RunSource> run;
        if (note.remark.run)
            run = {.snapshot = m_listed, .kind = RunSource::Kind::TwoStates, .trace = *note.remark.run};
        rows.push_back(remarkRow(note.remark, std::move(run)));
        if (note.warning)
            markAsWarning(rows.back());
    }
    return rows;
}

std::vector<Row> ChecksPane::listDetails(const CheckRecord& record, const CheckResults& results)
{
    std::vector<Row> rows;
    for (const Remark& remark : idlePremisesOf(record, results))
        markAsWarning(rows.emplace_back(remarkRow(remark, {})));
    if (const QString fair = fairActionsBehind(record); !fair.isEmpty())
        rows.push_back(remarkRow(
            {{NESTOR_TEXT("core",
                          "Left out as unfair: the runs that keep an enabled step of %1 waiting forever."),
              {fair.toStdString()}}},
            {}));
    for (const Message& conclusion : record.conclusions)
        rows.push_back(remarkRow({conclusion}, {}));
    for (const Remark& remark : record.remarks())
        rows.push_back(remarkRow(remark, record.runOf(remark)));
    const ProofResult* proof = record.proof();
    if (!proof || proof->trace)
        return rows;
    rows.push_back(remarkRow({groundsText(*proof)}, {}));
    for (const std::string& lemma : proof->lemmas) {
        const bool isAdded = hasLemma(*m_ide.workspace.current(), lemma);
        rows.push_back({.cells = {{isAdded ? Span{tr("Added"), MutedText} : linkSpan(tr("Add")),
                                   {u"  "_s + toQString(lemma)}}},
                        .key = keyFor({.lemma = lemma}),
                        .icon = isAdded ? "check" : "lemma"});
    }
    return rows;
}

int ChecksPane::keyFor(Detail detail)
{
    m_details.push_back(std::move(detail));
    return firstDetailKey + static_cast<int>(m_details.size()) - 1;
}

const ChecksPane::Detail* ChecksPane::detailAt(int key) const
{
    return key >= firstDetailKey && key - firstDetailKey < std::ssize(m_details)
               ? &m_details[key - firstDetailKey]
               : nullptr;
}

void ChecksPane::choose(int key)
{
    if (key < 0)
        return;
    emit visited();
    if (const Detail* detail = detailAt(key)) {
        openRun(m_ide, detail->run);
        return;
    }
    m_chosen = m_listed->model->checks[key].name;
    refresh();
    if (const CheckRecord* record = CheckResults::of(m_ide.workspace.current())->latest(m_chosen))
        openRun(m_ide, record->run());
}

void ChecksPane::activate(int key)
{
    Document* document = m_ide.workspace.current();
    if (const Detail* detail = detailAt(key); detail && !detail->lemma.empty())
        addLemma(*document, m_chosen, std::string(detail->lemma)); // The edit lists the details anew.
    else if (key >= 0 && !detail)
        document->reveal(*m_listed, m_listed->model->checks[key].range);
    refresh();
}

void ChecksPane::present(const CheckRecord& record)
{
    if (std::exchange(m_chosen, record.check().name) != m_chosen)
        m_list->selectionModel()->clear();
    refresh();
    openRun(m_ide, record.run());
    if (record.verdict() == Verdict::Fail)
        showPane(m_ide, u"pane.why"_s);
}

bool isAsOpened(const Ide& ide, const RunSource& source)
{
    return isShown(ide, source)
           && ide.run.position() == source.trace.loop.value_or(source.trace.steps.size());
}

void openRun(Ide& ide, std::optional<RunSource> source)
{
    if (source && source->supposed)
        showPane(ide, u"pane.database"_s);
    if (!source || isShown(ide, *source))
        return;
    const size_t position = source->trace.loop.value_or(Run::atEnd);
    ide.run.show(std::move(*source), position);
}

} // namespace nestor
