#pragma once

#include "app/ide/graphs/facts/fact_layout.h"
#include "widgets/graph/drawing.h"

namespace nestor {

struct FactDrawing {
    Drawing drawing;
    QRectF changed; ///< Round what the step adds and removes.
    size_t leftOut = 0; ///< Facts for which the layout has no place.
};

/// Draws the facts of one step where the layout has them.
[[nodiscard]] FactDrawing drawFacts(const FactLayout& layout, const RunData& run, size_t position,
                                    const std::vector<ShownFact>& facts);

} // namespace nestor
