#pragma once

#include "core/model/trace.h"

#include <QColor>
#include <QObject>

#include <optional>

class QPainter;
class QRectF;

namespace nestor {

class Theme;

/// The one colour of a value in every view. Its one name comes from valueName() in the core.
[[nodiscard]] QColor valueColor(const Theme& theme, Value value);

/// Draws the rounded label that stands for a value, in the painter's font. A lit one is filled in.
void paintValueChip(QPainter& painter, const QRectF& rect, const Theme& theme, Value value,
                    const QString& name, bool lit);

/// The value that the user follows across the views: one is selected by a click, one is under the pointer.
class ValueFocus : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] std::optional<Value> selected() const { return m_selected; }
    [[nodiscard]] std::optional<Value> hovered() const { return m_hovered; }
    [[nodiscard]] bool isLit(Value value) const { return value == m_selected || value == m_hovered; }

    void select(std::optional<Value> value);
    /// What a click does: selects the value, or nothing if it is selected already.
    void toggle(Value value) { select(value == m_selected ? std::nullopt : std::optional(value)); }
    void hover(std::optional<Value> value);

signals:
    void selectedChanged();
    void litChanged(); ///< The selected or the hovered value changed.

private:
    std::optional<Value> m_selected;
    std::optional<Value> m_hovered;
};

} // namespace nestor
