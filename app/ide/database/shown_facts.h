#pragma once

#include "app/ide/run/run_data.h"
#include "core/report/tables.h"
#include "widgets/rows/row.h"

namespace nestor {

struct DatabaseFilter {
    std::optional<RelationId> relation; ///< The first of those of one table.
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

struct ShownRow {
    TableRow cells;
    Row::Mark mark = Row::Mark::None;
    TableRow before; ///< Of a row that is Changed.
};

struct ShownTable {
    TableShape shape;
    size_t size = 0; ///< The rows that it has at the position, whatever the filter.
    std::vector<ShownRow> rows;
};

/// The same as tables. One that the filter is not about is left out; others may have no rows.
[[nodiscard]] std::vector<ShownTable> shownTables(const RunData& run, size_t position,
                                                  const DatabaseFilter& filter);

/// A line per row: its table, `added`, `removed`, `changed` or nothing, and its values. The rows of a single
/// table get its column names.
[[nodiscard]] std::string tablesAsCsv(const Model& model, const std::vector<ShownTable>& tables);

} // namespace nestor
