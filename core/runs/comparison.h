#pragma once

#include "core/semantics/replay.h"

namespace nestor {

/// How two runs of one model differ.
struct RunComparison {
    bool sameStart = true; ///< Their first databases are equal. Else they share no step.
    size_t shared = 0; ///< The steps with which both begin.
    /// The facts at the end of the first alone, as `removed`, and of the second alone. A value that is born
    /// after they part is the same in both only by its number.
    Change ends;
};

/// Both must number their fresh values without gaps, as fit() does.
[[nodiscard]] RunComparison compare(const Replay& first, const Replay& second);

} // namespace nestor
