#pragma once

#include "widgets/graph/drawing.h"
#include "widgets/rows/row.h"

// The parts that all drawings are made of. Safe to call on any thread.

namespace nestor {

constexpr double lineHeight = 14;
constexpr double chipHeight = 16;

[[nodiscard]] double textWidth(const QString& text, Face face = Face::Plain);
[[nodiscard]] QRectF centredAt(QPointF centre, QSizeF size);

[[nodiscard]] Primitive boxShape(const QRectF& box, double radius, Style style);
[[nodiscard]] Primitive lineShape(const QList<QPointF>& points, Style style);
/// Centred in the box.
[[nodiscard]] Primitive textShape(const QString& text, const QRectF& box, Ink ink, Face face = Face::Plain);
/// From the left end of its middle line.
[[nodiscard]] Primitive textShape(const QString& text, QPointF start, Ink ink, Face face = Face::Plain);
/// The line that strikes out a text shape.
[[nodiscard]] Primitive strikeShape(const Primitive& text, Ink ink);
/// A filled triangle that points from `base` to `tip`.
[[nodiscard]] Primitive arrowheadShape(QPointF base, QPointF tip, Ink ink);
/// Adds a spline, given as 3k + 1 control points and then the tip of its arrowhead.
void addArrow(Figure& figure, const QPolygonF& route, const Style& style);

/// The rounded box of a value's chip, and the style of text on it, both as in paintValueChip().
[[nodiscard]] Primitive chipShape(const QRectF& box, Value value);
[[nodiscard]] Primitive onChip(Primitive shape);
[[nodiscard]] double chipWidth(const QString& text);
/// `text` may be short for the value's `name`.
[[nodiscard]] Figure chipFigure(Value value, const QString& name, const QString& text, const QRectF& box);

/// A cell is set in the small face, with its non-constant values as chips.
[[nodiscard]] double cellWidth(const Cell& cell);
/// Adds the cell's text to `owner`, from the left end of its middle line, and its chips to `chips`.
void addCell(const Cell& cell, QPointF start, Figure& owner, std::vector<Figure>& chips);

} // namespace nestor
