#pragma once

#include "core/engine/effort.h"
#include "core/engine/engine.h"

namespace nestor::prover {

/// Looks for a way to go on forever after a finite run, such that the whole is what the query asks for. It
/// tries until the allowance is spent or it has made so many walks. The lasso has the least bound that allows
/// it, and comes with its choices.
[[nodiscard]] engine::Finding closedToLasso(const Model& model, const engine::RunQuery& query,
                                            const Trace& prefix, int walks, unsigned seed,
                                            engine::Effort& effort);

} // namespace nestor::prover
