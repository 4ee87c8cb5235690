#pragma once

#include "app/ide/stepping/step_pane.h"

namespace nestor {

/// The enabled steps at a position, with their effects; then those that the bound forbids and the disabled
/// instances, each with its reason.
[[nodiscard]] StepPane::Listing listNextSteps(const RunData& run, size_t position, Budget& budget);

} // namespace nestor
