#pragma once

#include "core/nested/logic/evaluator.h"

namespace nestor {

struct NestedWitness {
    VisibleWord letters;
    std::optional<size_t> loop; ///< Of an infinite word: the letters from here on repeat, with their marks.
    NestedValuation valuation; ///< Of the formula's free variables.
};

/// A short nested word of that length in which some values of its free variables make `f` true, or nothing
/// if there is none. The cost is non-elementary in the quantifier alternations; throws Interrupted at a
/// limit.
[[nodiscard]] std::optional<NestedWitness> findNestedWitness(const NestedFormulas& formulas, NestedFormula f,
                                                             WordLength length, Budget& budget);

} // namespace nestor
