#pragma once

#include "app/ide/run/run_data.h"
#include "widgets/graph/drawing.h"

// A part of a run, laid out for a slide or a page. All throw Interrupted or JobError.

namespace nestor {

struct FigureOptions {
    size_t first = 0; ///< The positions from `first` to `last`.
    size_t last = 0;
    size_t perLine = 1;
    bool withStack = false; ///< The recency stack after each step.
};

/// A card for each step, with what it changes.
[[nodiscard]] Drawing drawChanges(const RunData& run, const FigureOptions& options, Budget& budget);
/// A card for each step, with the whole database after it.
[[nodiscard]] Drawing drawDatabases(const RunData& run, const FigureOptions& options, Budget& budget);
/// An arc that leaves a line goes on in the next.
[[nodiscard]] Drawing drawWrappedWord(const RunData& run, const FigureOptions& options, Budget& budget);
[[nodiscard]] Drawing drawLanes(const RunData& run, const FigureOptions& options, Budget& budget);

} // namespace nestor
