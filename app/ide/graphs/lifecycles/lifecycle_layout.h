#pragma once

#include "app/ide/graphs/layout_helper.h"
#include "core/lifecycle/lifecycles.h"

namespace nestor {

/// Where the parts of the lifecycles lie. It is the same at every step, so only the tokens move.
struct LifecycleLayout {
    struct Panel {
        QString name;
        QRectF box;
    };
    /// A state or, without one, the dot at which artifacts enter or leave.
    struct Place {
        size_t lifecycle = 0;
        std::optional<LifecycleState> state;
        QRectF box;
    };
    /// The edges between the same two states, each with a line of the label.
    struct Arrow {
        std::vector<LifecycleEdge> edges;
        QPolygonF route;
        QRectF label;
    };
    /// From the state that the causes enter to the arrow of their consequences.
    struct Link {
        std::vector<LifecycleLink> links;
        QPolygonF route;
    };

    std::vector<Panel> frames;
    std::vector<Place> places;
    std::vector<Arrow> arrows;
    std::vector<Link> links;
};

/// The action's name, with a question mark if it is open whether the edge can fire.
[[nodiscard]] QString edgeLabel(const Model& model, const StateChange& edge, bool isOpen);

/// One lifecycle under another, each from left to right. Throws LayoutError.
[[nodiscard]] LifecycleLayout layOutLifecycles(const Model& model, const Lifecycles& lifecycles,
                                               const LayoutHelper& helper, const std::stop_token& stop);

} // namespace nestor
