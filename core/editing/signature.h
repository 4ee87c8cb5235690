#pragma once

#include "core/typing/analysis.h"

#include <string>

namespace nestor {

// These take the model of an Analysis, which may have errors.

[[nodiscard]] const std::string& nameOf(const Model& model, Symbol symbol);

/// The head of the symbol's declaration with all types written out, such as `query Idle(a: Agent)`.
[[nodiscard]] std::string signatureOf(const Model& model, Symbol symbol);

/// The quantifiers that the text spells out, in its order; not those that stand for a `_`.
[[nodiscard]] std::vector<const Formula*> writtenQuantifiers(const Model& model);

} // namespace nestor
