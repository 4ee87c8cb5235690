#pragma once

#include "app/ide/stepping/step_pane.h"

namespace nestor {

/// A sentence on how the check stands at a position of the run, with the values at fault, and its formula as
/// a tree with the truth of each part there. A property needs a lasso.
[[nodiscard]] StepPane::Listing explainCheck(const RunData& run, CheckId check, size_t position,
                                             Budget& budget);

} // namespace nestor
