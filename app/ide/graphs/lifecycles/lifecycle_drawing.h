#pragma once

#include "app/ide/graphs/lifecycles/lifecycle_layout.h"
#include "app/ide/run/run_data.h"
#include "widgets/graph/drawing.h"

namespace nestor {

struct LifecycleDrawing {
    Drawing drawing;
    std::vector<ActionId> actions; ///< By the index of a figure's key.
    QRectF moved; ///< Round the edges that the current step takes, and the states that it enters.
};

struct LifecycleScene {
    const LifecycleLayout& layout;
    int bound = 0; ///< Under which the edges were searched.
    const std::map<StateChange, Idleness>& idle;
    const Model& model;
    const RunData* run = nullptr; ///< Of that model, or null for a diagram with no tokens.
    size_t position = 0;
    std::optional<Value> selected; ///< Its token shows even in a crowded state.
    bool withLinks = true;
};

/// The lifecycles at one step: with a token for each artifact, and the edges that the step takes in bold.
[[nodiscard]] LifecycleDrawing drawLifecycles(const LifecycleScene& scene);

} // namespace nestor
