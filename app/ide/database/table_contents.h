#pragma once

#include "app/ide/database/shown_facts.h"
#include "widgets/rows/table_board.h"

// A database as rows to show.

namespace nestor {

struct DatabaseContents {
    std::vector<TableContents> tables;
    std::vector<Fact>
        facts; ///< By the key of a row, the fact that it stands for. That of a `var` has no value.
};

[[nodiscard]] DatabaseContents contentsOf(const RunData& run, size_t position, const DatabaseFilter& filter);

/// The recency stack, newest first, with a line under the window.
[[nodiscard]] std::vector<Row> stackRows(const RunData& run, size_t position);

} // namespace nestor
