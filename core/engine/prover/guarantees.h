#pragma once

#include "core/engine/prover/counters.h"

namespace nestor::prover {

/// The ways in which a field or a `var` could be wrong: two values, one for what does not exist, or none
/// where one is required. Each is closed. No database has any. Other relations have none.
[[nodiscard]] std::vector<Fo> flawsOfField(System& system, Counters& counters, RelationId relation);

/// True if the given relations are a catalogue, and if no fact names a value that it has not picked.
[[nodiscard]] Fo isCatalogue(System& system, Counters& counters);

} // namespace nestor::prover
