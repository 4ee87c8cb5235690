#include "app/ide/run/comparison_rows.h"

#include "app/ide/run/run_text.h"
#include "core/runs/comparison.h"
#include "widgets/base/text.h"

namespace nestor {
namespace {

using enum Theme::Color;

constexpr size_t mostFactsListed = 200;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(nestor::KeptPane)
};

Cell stepAt(const RunData& run, size_t index)
{
    if (index < run.length()) {
        Cell cell = run.trace.loop == index ? textCell(u"↻ "_s, Accent) : Cell();
        return cell += stepCell(run.model(), run.replay.steps[index]);
    }
    if (index > run.length())
        return {};
    return run.replay.refusal ? textCell(Words::tr("cannot go on"), Bad)
           : run.growth       ? textCell(Words::tr("and so on, forever"), Accent)
                              : textCell(Words::tr("ends"), MutedText);
}

} // namespace

std::vector<Row> comparisonRows(const RunData& first, const RunData& second)
{
    const RunComparison comparison = compare(first.replay, second.replay);
    const size_t longest = std::max(first.length(), second.length());
    const bool part = !comparison.sameStart || comparison.shared < longest;
    const auto breaksOffAt = [](const RunData& run, size_t index) {
        return run.replay.refusal && run.length() == index;
    };
    const bool breaksOff = breaksOffAt(first, longest) || breaksOffAt(second, longest);
    std::vector<Row> rows;
    const auto addStep = [&](size_t index, Row::Mark mark) {
        rows.push_back({.cells = {textCell(QString::number(index + 1), MutedText), stepAt(first, index),
                                  stepAt(second, index)},
                        .key = static_cast<int>(index) + 1,
                        .mark = mark});
    };
    if (comparison.shared > 0) {
        rows.push_back(dividerRow(Words::tr("the same up to step %1").arg(comparison.shared)));
        addStep(comparison.shared - 1, Row::Mark::Dimmed);
    }
    rows.push_back(
        dividerRow(!comparison.sameStart ? Words::tr("they start from different catalogues")
                   : part                ? Words::tr("they part at step %1").arg(comparison.shared + 1)
                   : breaksOff ? Words::tr("step %1 cannot fire on the model as it stands").arg(longest + 1)
                   : first.trace.loop == second.trace.loop ? Words::tr("they do not part")
                                                           : Words::tr("they differ only in what repeats"),
                   Accent));
    for (size_t index = comparison.shared; index < longest + (breaksOff ? 1 : 0); ++index)
        addStep(index, index == comparison.shared ? Row::Mark::Stressed : Row::Mark::None);

    const std::vector<Phrase> left = factPhrases(first.model(), comparison.ends.removed);
    const std::vector<Phrase> right = factPhrases(first.model(), comparison.ends.added);
    const size_t count = std::max(left.size(), right.size());
    if (part)
        rows.push_back(dividerRow(count == 0 ? Words::tr("they end in the same database")
                                             : Words::tr("at the end, in this run alone")));
    for (size_t index = 0; index < std::min(count, mostFactsListed); ++index) {
        rows.push_back({.cells = {{},
                                  index < left.size() ? phraseCell(left[index]) : Cell(),
                                  index < right.size() ? phraseCell(right[index]) : Cell()}});
    }
    if (count > mostFactsListed)
        rows.push_back(moreRow());
    return rows;
}

} // namespace nestor
