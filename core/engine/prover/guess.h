#pragma once

#include "core/engine/prover/diagram.h"

namespace nestor::prover {

/// The cheapest pattern out of the diagram that no sample has, if one costs at most `limit`. A pattern costs
/// what its literals do, and a little for each variable. Its variables are apart only where they must be.
[[nodiscard]] std::optional<Pattern> guessLemma(const Diagram& diagram, Samples& samples, int limit);

} // namespace nestor::prover
