#pragma once

#include "core/engine/effort.h"
#include "core/engine/prover/system.h"

namespace nestor::prover {

/// Says of the rule's parameters, in the state before the step, that some choice of its new variables keeps
/// the constraints. It does not depend on there being inactive values to choose from, as a few slots may
/// have none left.
[[nodiscard]] Fo keepsConstraints(System& system, const Rule& rule, engine::Effort& effort);

} // namespace nestor::prover
