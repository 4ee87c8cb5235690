#pragma once

#include "app/ide/run/run_data.h"
#include "widgets/rows/row.h"

namespace nestor {

/// Two runs of one model in two columns after one of numbers, from where they part, and then how their ends
/// differ. The key of a step's row is the position that it leads to.
[[nodiscard]] std::vector<Row> comparisonRows(const RunData& first, const RunData& second);

} // namespace nestor
