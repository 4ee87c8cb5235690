#pragma once

#include "core/typing/analysis.h"

#include <string>

namespace nestor {

// These take the model of an Analysis, which may have errors.

[[nodiscard]] const std::string& nameOf(const Model& model, Symbol symbol);

/// The same, except that a field has its own name, without its entity's.
[[nodiscard]] const std::string& writtenNameOf(const Model& model, Symbol symbol);

/// A column of a relation, or a parameter of a query or an action.
struct Argument {
    std::string text; ///< As in the signature: `a: Agent`.
    TypeId type = unknownType;
    bool optional = false;
};

/// Empty for a symbol of any other kind.
[[nodiscard]] std::vector<Argument> argumentsOf(const Model& model, Symbol symbol);

/// The head of the symbol's declaration with all types written out, such as `query Idle(a: Agent)`.
[[nodiscard]] std::string signatureOf(const Model& model, Symbol symbol);

/// The quantifiers and counts that the text spells out, in its order; not those that stand for a `_`.
[[nodiscard]] std::vector<const Formula*> writtenQuantifiers(const Model& model);

} // namespace nestor
