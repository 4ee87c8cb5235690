#pragma once

#include "core/semantics/steps.h"

namespace nestor {

/// The least bound that allows the steps of the trace, as far as they fire. Unset if that is over `maxBound`.
[[nodiscard]] std::optional<int> leastBound(const Model& model, const Trace& trace, Budget& budget);

} // namespace nestor
