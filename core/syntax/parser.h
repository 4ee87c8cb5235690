#pragma once

#include "core/syntax/reporter.h"
#include "core/syntax/sources.h"
#include "core/syntax/tree.h"

namespace nestor::syntax {

/// Reads a model. After an error it goes on at the next clause or declaration.
[[nodiscard]] Tree parseModel(std::string_view text, Reporter& reporter);
/// The same, with each included file read where it is first named.
[[nodiscard]] Tree parseModel(const Sources& sources, Reporter& reporter);

/// Reads a text that is one formula. The tree's `formulas` holds it, without a name.
[[nodiscard]] Tree parseFormula(std::string_view text, Reporter& reporter);

} // namespace nestor::syntax
