#pragma once

#include "core/semantics/database.h"

namespace nestor {

/// Equal for two databases exactly if a renaming that keeps the recency order turns one into the other.
[[nodiscard]] std::vector<int> canonicalForm(const Database& database);

} // namespace nestor
