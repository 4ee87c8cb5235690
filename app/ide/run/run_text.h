#pragma once

#include "app/ide/run/run_data.h"
#include "core/report/changes.h"
#include "core/semantics/evaluate.h"
#include "widgets/rows/row.h"

// The parts of a run as cells, with each value as its chip. Safe to call on any thread.

namespace nestor {

[[nodiscard]] Span valueSpan(const Model& model, Value value, TypeId type);
[[nodiscard]] Cell phraseCell(const Phrase& phrase);
/// What goes, what comes and what changes, each with its sign and the mark that goes with that.
[[nodiscard]] std::vector<Row> changeRows(const Model& model, const Change& change);
[[nodiscard]] Cell factCell(const Model& model, const Fact& fact);
/// `o = Offer#1, s = avail`.
[[nodiscard]] Cell assignmentCell(const Model& model, const Assignment& assignment);
/// `publish(agent1)`, with an argument for each parameter or none.
[[nodiscard]] Cell instanceCell(const Model& model, ActionId action, const Tuple& arguments);
/// `publish(agent1) → Offer#1`.
[[nodiscard]] Cell stepCell(const Model& model, const Step& step);
/// A sentence from the core, in which the names of the run's values are found again.
[[nodiscard]] Cell messageCell(const RunData& run, const Message& message,
                               Theme::Color color = Theme::Color::Text);

/// `true`, `false`, or a question mark.
[[nodiscard]] Span truthSpan(std::optional<bool> truth);
/// The text in the range, on one line.
[[nodiscard]] QString excerpt(const Snapshot& snapshot, SourceRange range);

/// Why a run that has a loop does not count as infinite.
[[nodiscard]] QString unclosedLoopText(const RunData& run);

/// The names of a model's checks, relations or the like.
template <class Declaration>
[[nodiscard]] QStringList namesOf(const std::vector<Declaration>& declarations)
{
    QStringList names;
    for (const Declaration& declaration : declarations)
        names.append(QString::fromStdString(declaration.name));
    return names;
}

/// The cell in the first column of a row that was added or removed.
[[nodiscard]] Cell signCell(Row::Mark mark);
/// A line that heads the rows after it.
[[nodiscard]] Row dividerRow(const QString& text, Theme::Color color = Theme::Color::MutedText);
/// Ends a list that was cut short.
[[nodiscard]] Row moreRow();

} // namespace nestor
