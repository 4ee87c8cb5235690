#pragma once

#include "core/model/model.h"
#include "core/syntax/reporter.h"

namespace nestor {

/// Warns of each property or assumption that probably lacks an `always`, or the parentheses after one: it
/// would pass while saying far less than its reader thinks. The model must have no errors.
void warnOfMissingAlways(const Model& model, Reporter& reporter);

} // namespace nestor
