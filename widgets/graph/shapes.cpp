#include "widgets/graph/shapes.h"

#include <QFontMetricsF>

namespace nestor {
namespace {

constexpr int chipLayer = 9;
constexpr double arrowheadLength = 7;

bool isChip(const Span& span)
{
    return span.value && !span.value->isConstant();
}

double spanWidth(const Span& span)
{
    return isChip(span) ? chipWidth(span.text) : textWidth(span.text, Face::Small);
}

} // namespace

double textWidth(const QString& text, Face face)
{
    return QFontMetricsF(fontOf(face)).horizontalAdvance(text);
}

QRectF centredAt(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

Primitive boxShape(const QRectF& box, double radius, Style style)
{
    QPainterPath path;
    path.addRoundedRect(box, radius, radius);
    return {path, style};
}

Primitive lineShape(const QList<QPointF>& points, Style style)
{
    QPainterPath path;
    path.addPolygon(points);
    return {path, style};
}

Primitive textShape(const QString& text, const QRectF& box, Ink ink, Face face)
{
    return {Label{text, box, face}, {.fill = ink}};
}

Primitive textShape(const QString& text, QPointF start, Ink ink, Face face)
{
    return textShape(text, {start.x(), start.y() - lineHeight / 2, textWidth(text, face), lineHeight}, ink,
                     face);
}

Primitive strikeShape(const Primitive& text, Ink ink)
{
    const QRectF& box = std::get<Label>(text.form).box;
    const double y = box.center().y() + 0.5;
    return lineShape({{box.left(), y}, {box.right(), y}}, {.line = ink});
}

Primitive arrowheadShape(QPointF base, QPointF tip, Ink ink)
{
    const QLineF axis = QLineF(tip, base == tip ? tip - QPointF(1, 0) : base).unitVector();
    const QPointF back(axis.dx() * arrowheadLength, axis.dy() * arrowheadLength);
    const QPointF side = QPointF(back.y(), -back.x()) * 0.42;
    return lineShape({tip, tip + back + side, tip + back - side, tip}, {.fill = ink});
}

void addArrow(Figure& figure, const QPolygonF& route, const Style& style)
{
    QPainterPath path(route.front());
    for (qsizetype index = 1; index + 3 < route.size(); index += 3)
        path.cubicTo(route[index], route[index + 1], route[index + 2]);
    const QPointF base = path.currentPosition();
    path.lineTo((base + route.back()) / 2);
    figure.shapes.push_back({path, style});
    figure.shapes.push_back(arrowheadShape(base, route.back(), *style.line));
}

Primitive chipShape(const QRectF& box, Value value)
{
    Primitive shape = boxShape(box, chipHeight / 4, {.line = Ink{value, 0.55}, .fill = Ink{value, 0.16}});
    shape.lit = {.line = Ink{value}, .fill = Ink{value}};
    return shape;
}

Primitive onChip(Primitive shape)
{
    Style lit = shape.style;
    for (std::optional<Ink>* ink : {&lit.line, &lit.fill}) {
        if (*ink)
            *ink = Ink{Theme::Color::Base};
    }
    shape.lit = lit;
    return shape;
}

double chipWidth(const QString& text)
{
    return textWidth(text, Face::Small) + 8;
}

Figure chipFigure(Value value, const QString& name, const QString& text, const QRectF& box)
{
    return {.name = name,
            .value = value,
            .layer = chipLayer,
            .shapes = {chipShape(box, value), onChip(textShape(text, box, {}, Face::Small))}};
}

double cellWidth(const Cell& cell)
{
    double width = 0;
    for (const Span& span : cell)
        width += spanWidth(span);
    return width;
}

void addCell(const Cell& cell, QPointF start, Figure& owner, std::vector<Figure>& chips)
{
    for (const Span& span : cell) {
        const QRectF box(start.x(), start.y() - chipHeight / 2, spanWidth(span), chipHeight);
        if (isChip(span))
            chips.push_back(chipFigure(*span.value, span.text, span.text, box));
        else
            owner.shapes.push_back(textShape(span.text, box, {span.color}, Face::Small));
        start.rx() += box.width();
    }
}

} // namespace nestor
