#pragma once

#include <cstddef>
#include <exception>

namespace nestor::prover {

/// Thrown when a formula or an instance would outgrow what is worth solving.
struct TooLarge : std::exception {};

/// Of a formula written out, with each shared part as often as it occurs. So a walk over one is brief, and
/// need not be charged for.
constexpr size_t largestFormula = 300'000;

} // namespace nestor::prover
