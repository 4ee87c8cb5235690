#pragma once

#include "app/ide/run/run_data.h"
#include "widgets/rows/row.h"

namespace nestor {

struct DatabaseFilter {
    std::optional<RelationId> relation;
    bool changesOnly = false;
    std::optional<Value> value; ///< Only facts that hold it.
};

struct ShownFact {
    Fact fact;
    Row::Mark mark = Row::Mark::None; ///< Added or Removed, if by the step that leads here.
};

/// The facts at a position and those that its step removed, as far as the filter lets them through. Sorted.
[[nodiscard]] std::vector<ShownFact> shownFacts(const RunData& run, size_t position,
                                                const DatabaseFilter& filter);

/// A line per fact: its relation, `added`, `removed` or nothing, and its values. The facts of a single
/// relation get its column names.
[[nodiscard]] std::string factsAsCsv(const Model& model, const std::vector<ShownFact>& facts);

} // namespace nestor
