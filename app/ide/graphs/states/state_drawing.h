#pragma once

#include "app/ide/graphs/layout_helper.h"
#include "app/ide/graphs/states/state_space.h"
#include "widgets/graph/drawing.h"

namespace nestor {

/// The kinds of FigureKey in the state graph: the number of a state, or the action of an edge.
enum StateGraphPart { StatePart, ActionPart };

struct StateGraph {
    StateSpace space;
    layout::Placement placement; ///< With the states and edges in the order of the space.
};

/// Throws LayoutError.
[[nodiscard]] StateGraph layOutStates(StateSpace space, const LayoutHelper& helper,
                                      const std::stop_token& stop);

[[nodiscard]] QRectF boxOf(const StateGraph& graph, size_t state);

/// Marks the state that the run is in at the position, and the one that the user has chosen.
[[nodiscard]] Drawing drawStates(const StateGraph& graph, const RunData& run, size_t position, size_t chosen);

} // namespace nestor
