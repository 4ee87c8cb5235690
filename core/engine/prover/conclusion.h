#pragma once

#include "core/engine/prover/groundwork.h"

namespace nestor::prover {

/// What comes of a path to a problem's goal: a short trace or, for a RunQuery, a lasso if one can be found
/// with this much persistence. Failing that, it says why the path may be no counterexample.
[[nodiscard]] engine::Finding findingFrom(const Groundwork& groundwork, const engine::Question& question,
                                          const Problem& problem, Instance& instance, Path path,
                                          int persistence);

} // namespace nestor::prover
