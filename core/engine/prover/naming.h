#pragma once

#include "core/engine/obstacle.h"
#include "core/engine/prover/instance.h"

// From the runs and states of an instance to those of the model.

namespace nestor::prover {

/// The same steps on the model's values, with no bound. A slot that is taken again is a new value.
[[nodiscard]] Trace traceOf(Instance& instance, const Path& path);

/// A state with no monitor, and a move from it. Unset if it rests on the age of a value that has left.
[[nodiscard]] std::optional<StuckStep> stuckStepOf(const Instance& instance, const std::vector<bool>& state,
                                                   const Move& move);

} // namespace nestor::prover
