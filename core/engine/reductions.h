#pragma once

namespace nestor {

/// Ways in which a bounded search saves states. None changes a verdict, or the length of a shortest trace.
struct Reductions {
    bool slicing = true; ///< Leaves out the relations and actions that cannot bear on a check.
    bool permanence = true; ///< Uses what no step can undo: where no value dies, none thaws.
    bool symmetry = true; ///< Takes databases that differ by a swap of like constants for one.
    bool lazyFairness = true; ///< Does not follow a frozen instance whose fate is settled.

    static constexpr Reductions none() { return {false, false, false, false}; }
};

} // namespace nestor
