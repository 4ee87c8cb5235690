#pragma once

#include "core/model/trace.h"
#include "widgets/base/theme.h"

#include <QPainterPath>

#include <optional>
#include <variant>
#include <vector>

// A picture as plain values, which jobs can build. The screen and every export are drawn from it.

namespace nestor {

/// A colour of the theme or of a value, looked up when it is painted.
struct Ink {
    std::variant<Theme::Color, Value> source = Theme::Color::Text;
    double strength = 1; ///< Below 1 it is a tint.
};

enum class Dash { Solid, Dashed, Dotted };

struct Style {
    std::optional<Ink> line;
    std::optional<Ink> fill; ///< Also the colour of text.
    double width = 1;
    Dash dash = Dash::Solid;
};

/// Text has one size in a drawing, whatever the desktop's: the view zooms it all.
enum class Face { Plain, Bold, Small };

/// One line, centred in its box.
struct Label {
    QString text;
    QRectF box;
    Face face = Face::Plain;
};

struct Primitive {
    std::variant<QPainterPath, Label> form;
    Style style;
    std::optional<Style> lit; ///< While the figure's value is selected or under the pointer.
};

/// What a figure stands for, in the terms of its view.
struct FigureKey {
    int kind = 0;
    int index = 0;

    bool operator==(const FigureKey&) const = default;
};

/// Shapes that belong together. One with a key or a value can be clicked, and reached by keyboard.
struct Figure {
    QString name; ///< For tool tips and screen readers.
    std::optional<FigureKey> key;
    std::optional<Value> value;
    int layer = 0; ///< Higher ones lie on top.
    std::vector<Primitive> shapes;

    [[nodiscard]] QRectF bounds() const;
    /// Whether the point is on text, close to a line, or inside a shape that is not a mere line.
    [[nodiscard]] bool covers(QPointF point) const;
};

struct Drawing {
    std::vector<Figure> figures; ///< In the order in which the keyboard visits them.
    QRectF room; ///< Kept free even if empty, so that a view stays put while figures come and go.

    /// Of the room and all figures, with a margin.
    [[nodiscard]] QRectF bounds() const;
};

[[nodiscard]] QFont fontOf(Face face);
[[nodiscard]] QColor colorOf(const Theme& theme, const Ink& ink);
[[nodiscard]] const Style& styleOf(const Primitive& shape, bool lit);
void paintFigure(QPainter& painter, const Figure& figure, const Theme& theme, bool lit);

} // namespace nestor
