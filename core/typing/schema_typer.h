#pragma once

#include "core/typing/environment.h"

namespace nestor {

/// Declares the parameters, types, constants, entities, relations and vars.
void declareSchema(Environment& environment, const syntax::Tree& tree, const LoadOptions& options);

/// A proposition or query of that name is the one use of the word that a check could not tell from the
/// built-in.
void refuseDeadlock(const syntax::Signature& signature, Reporter& reporter);

} // namespace nestor
