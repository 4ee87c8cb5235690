#pragma once

#include "core/model/model.h"
#include "core/syntax/reporter.h"

namespace nestor {

/// Warns of each property or assumption that probably lacks an `always`, or the parentheses after one: it
/// would pass while saying far less than its reader thinks. The model must have no errors.
void warnOfMissingAlways(const Model& model, Reporter& reporter);

/// Whether the check is a property that gets that warning.
[[nodiscard]] bool mayLackAlways(const Model& model, const Check& check);

} // namespace nestor
