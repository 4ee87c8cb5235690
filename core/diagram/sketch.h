#pragma once

#include "core/diagram/link.h"

// A diagram as lines and text, which the IDE and the HTML report paint in their own colours.

namespace nestor::bpmn {

constexpr double sketchFontSize = 11;
constexpr double tokenRadius = 8;

struct Stroke {
    enum class Fill { None, Paper, Ink };
    enum class Line { Solid, Dashed, Dotted };

    std::vector<Point> points; ///< Empty for a box.
    Box box;
    double radius = 0; ///< Of the box's corners.
    Fill fill = Fill::None;
    double width = 1;
    Line line = Line::Solid;
};

struct TextLine {
    std::string text;
    Box box;
    bool turned = false; ///< It reads upwards.
};

/// What is drawn of one element.
struct Glyph {
    enum class Layer { Frame, SubProcess, Flow, Node, Boundary };

    std::string title;
    Layer layer = Layer::Frame;
    bool faint = false; ///< It has no part in the behaviour.
    std::vector<Stroke> strokes; ///< The first is its outline, or its route.
    std::vector<TextLine> lines;
    std::vector<int> moves; ///< Those of the node and of what it hides, or those that use the flow.
};

struct Sketch {
    std::vector<Glyph> glyphs; ///< From the bottom up.
    std::vector<std::optional<Point>> spots; ///< For each place, where its tokens lie if they can be seen.
    Box bounds;
};

/// Gives the width of a text at `sketchFontSize`.
using TextWidth = std::function<double(const std::string&)>;

[[nodiscard]] Sketch sketchOf(const Diagram& diagram, const ProcessNet& net,
                              const std::vector<Outline>& outlines, const TextWidth& widthOf, Budget& budget);

/// A heap of tokens as it is drawn.
struct Counter {
    Heap heap;
    Box box;
    std::string text; ///< Empty for one token of no case.
};

/// The heaps of a place lie side by side. Of many, the first stands for all but the newest.
[[nodiscard]] std::vector<Counter> countersOf(const Model& model, const Sketch& sketch,
                                              const std::vector<Heap>& heaps, const TextWidth& widthOf);

// The parts of sketchOf().

/// `open` is for a sub-process whose parts lie inside.
[[nodiscard]] std::vector<Stroke> strokesOf(const Node& node, const Box& box, bool open);
[[nodiscard]] std::vector<Stroke> strokesOf(const Flow& flow, const Node& from,
                                            const std::vector<Point>& route);
[[nodiscard]] std::vector<Stroke> strokesOfOrnament(std::string_view tag, const Outline& outline);

} // namespace nestor::bpmn
