#pragma once

#include "core/lowering/variants.h"

// The passes, each with the extensions that must be gone before it runs.

namespace nestor::lowering {

/// Appendix F.3. Each input becomes a parameter or a fresh variable; `Hist` keeps old values within reach.
void lowerInputs(Draft& draft);

/// Appendix F.2: an action for each way in which overlapping values can coincide.
void lowerOverlap(Draft& draft);

/// Guards each action with the constraints as they would read after its step. Needs no inputs or overlap.
void lowerConstraints(Draft& draft);

/// Writes out each `del R(t, _)` and `set` whose `_` can only be a constant. It recognises them by the form
/// that the loader gives them, so it comes before all passes.
void expandSweeps(Draft& draft);

/// An action for each outcome of the conditions, where an action has a few `if` and no `for`.
void splitConditions(Draft& draft);

/// Appendix F.4: takes each step of the chosen actions in many, under a lock. Needs no inputs or constraints.
void serialiseSteps(Draft& draft, const ActionTest& chosen);

/// Appendix F.1: a relation, query and action for each way to put constants in it. Needs no inputs.
void lowerConstants(Draft& draft);

/// Makes all types one, and tells a value's type from the columns that it is in. Needs no inputs or overlap.
void lowerTypes(Draft& draft);

} // namespace nestor::lowering
