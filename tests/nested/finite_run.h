#pragma once

#include "core/semantics/replay.h"

namespace nestor::test {

/// The truth of a closed property on a finite run of at least one step, straight from the definitions. The
/// positions are those that a step leaves, and run-wide quantifiers range over every value of the run.
[[nodiscard]] bool holdsOnFiniteRun(const Model& model, const Replay& run, const Formula& property);

} // namespace nestor::test
