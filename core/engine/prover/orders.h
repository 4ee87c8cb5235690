#pragma once

#include "core/engine/prover/pattern.h"

// A finite order has ends. An instance knows that by itself, but the judge has to be told.

namespace nestor::prover {

/// The relations that are strict orders in all the samples, and that put three values in a row in some.
[[nodiscard]] std::vector<RelationId> ordersIn(Samples& samples);

/// What a strict order never has: a value before itself, or a missing transitive fact.
[[nodiscard]] std::vector<Pattern> flawsOfOrder(const System& system, RelationId relation);

/// "If this is a strict order, then what has anything before it has something first before it; and likewise
/// after it." That is true of every database, but not of every first-order structure.
[[nodiscard]] Fo endsOfOrder(System& system, RelationId relation);

} // namespace nestor::prover
