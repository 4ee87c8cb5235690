#pragma once

#include <cstddef>

namespace nestor {

/// What the process has in memory now.
[[nodiscard]] size_t residentBytes();

/// Hands freed memory back to the system, so that it counts against no later limit.
void releaseFreeMemory();

} // namespace nestor
