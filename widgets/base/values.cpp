#include "widgets/base/values.h"

#include "widgets/base/theme.h"

#include <QPainter>

#include <utility>

namespace nestor {

QColor valueColor(const Theme& theme, Value value)
{
    return value.isConstant() ? theme.color(Theme::Color::MutedText) : theme.seriesColor(value.number() - 1);
}

void paintValueChip(QPainter& painter, const QRectF& rect, const Theme& theme, Value value,
                    const QString& name, bool lit)
{
    const QColor color = valueColor(theme, value);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (lit || !value.isConstant()) {
        painter.setPen(lit ? color : theme.tint(color, 0.55));
        painter.setBrush(lit ? color : theme.tint(color));
        painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), rect.height() / 4, rect.height() / 4);
    }
    painter.setPen(theme.color(lit ? Theme::Color::Base : Theme::Color::Text));
    painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip, name);
    painter.restore();
}

void ValueFocus::select(std::optional<Value> value)
{
    if (std::exchange(m_selected, value) == value)
        return;
    emit selectedChanged();
    emit litChanged();
}

void ValueFocus::hover(std::optional<Value> value)
{
    if (std::exchange(m_hovered, value) != value)
        emit litChanged();
}

} // namespace nestor
