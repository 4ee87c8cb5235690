#pragma once

#include "core/import/bpmn/diagram.h"

// For a diagram that comes with no layout: each pool and sub-process is a graph, drawn below the last.

namespace nestor::bpmn {

struct Sheet {
    struct Edge {
        int flow = nowhere;
        int from = 0; ///< Among the sheet's nodes. For a boundary event, its activity.
        int to = 0;
        std::vector<Point> route; ///< Empty for a straight line.
    };

    int scope = nowhere;
    std::vector<int> nodes;
    std::vector<Box> boxes; ///< With their sizes. A layout moves them, and keeps them right of and below 0.
    std::vector<Edge> edges;
};

/// Whether the file says where each node of each pool is.
[[nodiscard]] bool hasLayout(const Diagram& diagram);

[[nodiscard]] std::vector<Sheet> sheetsOf(const Diagram& diagram);
/// A plain layout, for where Graphviz is not at hand.
void placeInColumns(Sheet& sheet);
[[nodiscard]] std::vector<Outline> outlinesOf(const Diagram& diagram, const std::vector<Sheet>& sheets);

} // namespace nestor::bpmn
