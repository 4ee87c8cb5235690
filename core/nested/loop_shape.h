#pragma once

#include "core/base/budget.h"
#include "core/nested/run_word.h"

namespace nestor {

using Block = std::vector<RunLetter>;

/// Where a lasso's loop starts, and how long it is, in steps.
struct LoopShape {
    size_t start = 0;
    size_t length = 0;

    [[nodiscard]] size_t end() const { return start + length; }
    [[nodiscard]] size_t fold(size_t step) const
    {
        return step < start ? step : start + (step - start) % length;
    }
    bool operator==(const LoopShape&) const = default;
};

// In both, `blocks` has one per step and repeats with the shape `known`.

/// The least shape that the blocks have and that is made of whole passes of `lasso`.
[[nodiscard]] LoopShape inWholePasses(const std::vector<Block>& blocks, LoopShape known, LoopShape lasso,
                                      Budget& budget);

/// The shortest lasso that encode() would unroll to these very blocks.
[[nodiscard]] LoopShape folded(const std::vector<Block>& blocks, LoopShape known, Budget& budget);

} // namespace nestor
