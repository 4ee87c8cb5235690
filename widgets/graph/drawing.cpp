#include "widgets/graph/drawing.h"

#include "widgets/base/values.h"

#include <QPainter>

#include <algorithm>

namespace nestor {
namespace {

constexpr double margin = 8;
constexpr double reachOfLine = 3;

QPen penOf(const Theme& theme, const Style& style)
{
    if (!style.line)
        return Qt::NoPen;
    QPen pen(colorOf(theme, *style.line), style.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (style.dash == Dash::Dashed)
        pen.setDashPattern({4 / style.width, 4 / style.width});
    else if (style.dash == Dash::Dotted)
        pen.setDashPattern({0.5 / style.width, 3.5 / style.width});
    return pen;
}

} // namespace

QRectF Figure::bounds() const
{
    QRectF all;
    for (const Primitive& shape : shapes) {
        const Label* text = std::get_if<Label>(&shape.form);
        all |= text ? text->box : std::get<QPainterPath>(shape.form).boundingRect();
    }
    return all;
}

bool Figure::covers(QPointF point) const
{
    return std::ranges::any_of(shapes, [&](const Primitive& shape) {
        if (const Label* text = std::get_if<Label>(&shape.form))
            return text->box.contains(point);
        const auto& path = std::get<QPainterPath>(shape.form);
        if (shape.style.fill || !shape.style.line)
            return path.contains(point);
        QPainterPathStroker stroker;
        stroker.setWidth(2 * reachOfLine);
        return stroker.createStroke(path).contains(point);
    });
}

QRectF Drawing::bounds() const
{
    QRectF all = room;
    for (const Figure& figure : figures)
        all |= figure.bounds();
    return all.adjusted(-margin, -margin, margin, margin);
}

QFont fontOf(Face face)
{
    QFont font;
    font.setPixelSize(face == Face::Small ? 11 : 12);
    font.setBold(face == Face::Bold);
    font.setHintingPreference(QFont::PreferVerticalHinting); // So that widths scale with the zoom.
    font.setStyleStrategy(QFont::PreferNoShaping); // A ligature would hide a name from a search in a PDF.
    return font;
}

QColor colorOf(const Theme& theme, const Ink& ink)
{
    const Value* value = std::get_if<Value>(&ink.source);
    return theme.tint(value ? valueColor(theme, *value) : theme.color(std::get<Theme::Color>(ink.source)),
                      ink.strength);
}

const Style& styleOf(const Primitive& shape, bool lit)
{
    return lit && shape.lit ? *shape.lit : shape.style;
}

void paintFigure(QPainter& painter, const Figure& figure, const Theme& theme, bool lit)
{
    for (const Primitive& shape : figure.shapes) {
        const Style& style = styleOf(shape, lit);
        if (const Label* text = std::get_if<Label>(&shape.form)) {
            const QFont font = fontOf(text->face);
            const QFontMetricsF metrics(font);
            const QPointF offset(-metrics.horizontalAdvance(text->text),
                                 metrics.ascent() - metrics.descent());
            painter.setFont(font);
            painter.setPen(colorOf(theme, style.fill.value_or(Ink())));
            painter.drawText(text->box.center() + offset / 2, text->text);
        } else if (style.line || style.fill) {
            painter.setPen(penOf(theme, style));
            painter.setBrush(style.fill ? QBrush(colorOf(theme, *style.fill)) : QBrush());
            painter.drawPath(std::get<QPainterPath>(shape.form));
        }
    }
}

} // namespace nestor
