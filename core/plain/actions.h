#pragma once

#include "core/plain/conditions.h"

namespace nestor::plain {

/// Translates the action in place, and tells `conditions` what its Misfit means. Returns the condition, over
/// the parameters and new variables, under which a step must not exist and which no guard can say; or false.
[[nodiscard]] FormulaPtr translateAction(const Model& original, Model& model, ActionId action,
                                         Conditions& conditions, Budget& budget);

} // namespace nestor::plain
