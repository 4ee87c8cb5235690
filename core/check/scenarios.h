#pragma once

#include "core/check/proof.h"

// A scenario needs no engine: the plain semantics plays it, with no bound. Its trace is the steps that fired,
// whatever the verdict; it has none if its catalogue is refused. Both throw Interrupted at a limit.

namespace nestor::engine {

[[nodiscard]] CheckResult checkScenario(const Model& model, CheckId check, int bound, Budget& budget);
[[nodiscard]] ProofResult proveScenario(const Model& model, CheckId check, Budget& budget);

} // namespace nestor::engine
