#pragma once

#include "widgets/rows/row_model.h"

#include <QStyledItemDelegate>

class QTreeView;

namespace nestor {

class ValueFocus;

/// Draws the cells of a RowModel: styled text with values as chips. Lone cells, and those of the last column,
/// can wrap.
class RowDelegate : public QStyledItemDelegate {
public:
    RowDelegate(QTreeView& view, const RowModel& model, const Theme& theme, const ValueFocus* focus);

    void setWrapping(bool wrapping) { m_wrapping = wrapping; }
    [[nodiscard]] int leastLastColumn() const { return 5 * lineHeight(); }
    [[nodiscard]] bool isWrapping() const { return m_wrapping; }
    [[nodiscard]] int lineHeight() const;

    /// What is drawn at this point of the viewport; an empty span if nothing is.
    [[nodiscard]] Span spanAt(const QPoint& point) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    /// A word or chip, placed relative to the cell's corner.
    struct Piece {
        const Span* span;
        QString text;
        QRect rect;
    };

    [[nodiscard]] std::vector<Piece> layOut(const QModelIndex& index) const;
    [[nodiscard]] int wrapWidth(const QModelIndex& index) const;
    [[nodiscard]] QFont fontOf(const Span& span) const;
    [[nodiscard]] int padding() const;
    void paintPiece(QPainter& painter, const Piece& piece, int right) const;

    QTreeView& m_view;
    const RowModel& m_model;
    const Theme& m_theme;
    const ValueFocus* m_focus;
    bool m_wrapping = false;
};

} // namespace nestor
