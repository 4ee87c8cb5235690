#pragma once

#include "app/ide/graphs/layout_helper.h"
#include "app/ide/run/run_data.h"
#include "core/diagram/sketch.h"
#include "widgets/graph/drawing.h"

#include <set>

namespace nestor {

/// From the file's own layout or, if it has none, from Graphviz's. Not for the GUI thread.
[[nodiscard]] bpmn::Sketch sketchDiagram(const bpmn::LinkedDiagram& linked, const LayoutHelper& helper,
                                         const std::stop_token& stop, Budget& budget);

struct DiagramScene {
    const bpmn::LinkedDiagram& linked;
    const bpmn::Sketch& sketch;
    const RunData& run;
    size_t position = 0;
    const std::set<ActionId>& enabled;
};

struct DiagramDrawing {
    Drawing drawing; ///< The index of a key is that of a glyph.
    QRectF active; ///< Round the step taken, or else the tokens.
};

[[nodiscard]] DiagramDrawing drawDiagram(const DiagramScene& scene);

/// Those of the glyph's moves that the model has.
[[nodiscard]] std::vector<ActionId> actionsOf(const bpmn::LinkedDiagram& linked, const bpmn::Glyph& glyph);

} // namespace nestor
