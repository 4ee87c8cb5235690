#pragma once

#include "core/syntax/formula_parser.h"

namespace nestor::syntax {

/// Reads `{ line line ... }`, and notes where each line stands.
[[nodiscard]] WrittenScenario parseScenario(TokenStream& tokens, std::vector<Extent>& extents);

} // namespace nestor::syntax
