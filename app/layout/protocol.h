#pragma once

#include <iosfwd>
#include <optional>
#include <vector>

// What the IDE and nestor-layout say to each other. It is all whole numbers, so neither a model's text nor a
// locale can disturb it. Lengths are in pixels, and y points down.

namespace nestor::layout {

struct Point {
    int x = 0;
    int y = 0;
};

struct Size {
    int width = 0;
    int height = 0;
};

enum class Method {
    Layers, ///< Places the nodes in layers from left to right.
    Routes, ///< Leaves the nodes where they are, and leads the edges round them.
};

struct Node {
    Size size;
    Point centre; ///< For Method::Routes.
};

struct Edge {
    int from = 0;
    int to = 0;
    Size label; ///< Empty for none.
};

struct Graph {
    Method method = Method::Layers;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
};

struct Route {
    /// The 3k + 1 control points of a Bézier spline, and then the tip of its arrowhead.
    std::vector<Point> points;
    Point label; ///< Its centre.
};

/// With the nodes and edges in the order of the graph.
struct Placement {
    Size size;
    std::vector<Point> centres;
    std::vector<Route> routes;
};

void write(std::ostream& out, const std::vector<Graph>& graphs);
void write(std::ostream& out, const std::vector<Placement>& placements);

/// Nothing if the input is malformed, or of another version.
[[nodiscard]] std::optional<std::vector<Graph>> readGraphs(std::istream& in);
/// Nothing, too, if the placements are not those of these graphs.
[[nodiscard]] std::optional<std::vector<Placement>> readPlacements(std::istream& in,
                                                                   const std::vector<Graph>& graphs);

} // namespace nestor::layout
