#include "widgets/rows/row_delegate.h"

#include "widgets/base/values.h"

#include <QPainter>
#include <QTreeView>

#include <limits>

namespace nestor {
namespace {

/// Cuts after each run of spaces and after each line feed.
QStringList wordsOf(const QString& text)
{
    QStringList words;
    qsizetype start = 0;
    for (qsizetype end = 1; end <= text.size(); ++end) {
        if (end == text.size() || text[end - 1] == u'\n' || (text[end - 1] == u' ' && text[end] != u' ')) {
            words.append(text.mid(start, end - start));
            start = end;
        }
    }
    return words;
}

} // namespace

RowDelegate::RowDelegate(QTreeView& view, const RowModel& model, const Theme& theme, const ValueFocus* focus)
    : QStyledItemDelegate(&view)
    , m_view(view)
    , m_model(model)
    , m_theme(theme)
    , m_focus(focus)
{
}

int RowDelegate::lineHeight() const
{
    return m_view.fontMetrics().height() * 3 / 2;
}

int RowDelegate::padding() const
{
    return m_view.fontMetrics().height() * 2 / 5;
}

QFont RowDelegate::fontOf(const Span& span) const
{
    QFont font = m_view.font();
    font.setBold(span.bold);
    font.setUnderline(span.isLink);
    return font;
}

int RowDelegate::wrapWidth(const QModelIndex& index) const
{
    const bool isAlone = m_model.rowAt(index).cells.size() == 1;
    if (!m_wrapping || (!isAlone && index.column() + 1 < m_model.columnCount()))
        return std::numeric_limits<int>::max();
    if (!isAlone) {
        int before = 0;
        for (int column = 0; column < index.column(); ++column)
            before += m_view.columnWidth(column);
        return std::max(m_view.viewport()->width() - before, leastLastColumn()) - padding();
    }
    int depth = m_view.rootIsDecorated() ? 1 : 0;
    for (QModelIndex above = index.parent(); above.isValid(); above = above.parent())
        ++depth;
    return std::max(m_view.viewport()->width() - depth * m_view.indentation() - padding(), 8 * lineHeight());
}

std::vector<RowDelegate::Piece> RowDelegate::layOut(const QModelIndex& index) const
{
    const bool hasIcon = index.column() == 0 && m_model.rowAt(index).icon;
    const int left = padding() + (hasIcon ? lineHeight() + 2 : 0);
    const int right = wrapWidth(index);
    std::vector<Piece> pieces;
    QPoint pen(left, 0);
    const Cell& cell = m_model.cellAt(index);
    for (const Span& span : cell) {
        const QFontMetrics metrics(fontOf(span));
        if (span.text == gapText && m_wrapping && &span != &cell.back()
            && metrics.horizontalAdvance(plainText({&span, &cell.back() + 1})) + 2 * padding()
                   > right - pen.x())
            pen = {left, pen.y() + lineHeight()};
        const int margin = !span.value ? 0 : span.value->isConstant() ? padding() / 2 : padding() * 3 / 2;
        for (QString word : m_wrapping && !span.value ? wordsOf(span.text) : QStringList{span.text}) {
            const bool endsLine = word.endsWith(u'\n');
            word.chop(endsLine ? 1 : 0);
            const int width = metrics.horizontalAdvance(word) + margin;
            const bool mayStartLine =
                !word.startsWith(u',') && !word.startsWith(u')') && !word.startsWith(u' ');
            if (pen.x() > left && width > right - pen.x() && mayStartLine)
                pen = {left, pen.y() + lineHeight()};
            pieces.push_back({&span, word, {pen, QSize(width, lineHeight())}});
            pen = endsLine ? QPoint(left, pen.y() + lineHeight()) : pen + QPoint(width, 0);
        }
    }
    return pieces;
}

Span RowDelegate::spanAt(const QPoint& point) const
{
    const QModelIndex index = m_view.indexAt(point);
    if (!index.isValid())
        return {};
    for (const Piece& piece : layOut(index)) {
        if (piece.rect.contains(point - m_view.visualRect(index).topLeft()))
            return *piece.span;
    }
    return {};
}

QSize RowDelegate::sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const
{
    QRect extent(0, 0, 1, lineHeight());
    for (const Piece& piece : layOut(index))
        extent |= piece.rect;
    // A spanning cell must not widen the first column.
    const bool spans = m_model.rowAt(index).cells.size() < static_cast<size_t>(m_model.columnCount());
    return {spans ? 0 : extent.width() + padding(), extent.height()};
}

void RowDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Row& row = m_model.rowAt(index);
    const std::vector<Piece> pieces = layOut(index);
    const int middle = lineHeight() / 2;
    painter->save();
    painter->setClipRect(option.rect, Qt::IntersectClip);
    painter->translate(option.rect.topLeft());
    painter->setOpacity(row.mark == Row::Mark::Dimmed ? 0.55 : 1);
    if (index.column() == 0 && row.icon) {
        const int side = lineHeight() * 4 / 5;
        m_theme.icon(row.icon, row.iconColor).paint(painter, {padding(), middle - side / 2, side, side});
    }
    for (const Piece& piece : pieces) {
        if (piece.span->isStruck || piece.span->isMarked) {
            const auto back =
                piece.span->isStruck ? Theme::Color::RemovedBackground : Theme::Color::AddedBackground;
            painter->fillRect(piece.rect.adjusted(-2, 1, 2, 0), m_theme.color(back));
        }
        paintPiece(*painter, piece, option.rect.width());
        if (piece.span->isStruck) {
            painter->setPen(m_theme.color(Theme::Color::Bad));
            painter->drawLine(piece.rect.left(), piece.rect.top() + middle, piece.rect.right(),
                              piece.rect.top() + middle);
        }
    }
    if (!pieces.empty() && row.mark == Row::Mark::Removed && pieces.front().span->value) {
        painter->setPen(m_theme.color(Theme::Color::Bad));
        painter->drawLine(padding(), middle, pieces.back().rect.right(), middle);
    } else if (!pieces.empty() && row.mark == Row::Mark::Divider) {
        painter->setPen(QPen(m_theme.color(pieces.front().span->color), 1, Qt::DashLine));
        const int start = pieces.back().rect.right() + padding();
        painter->drawLine(start, middle, std::max(start, option.rect.width() - padding()), middle);
    }
    painter->restore();
}

void RowDelegate::paintPiece(QPainter& painter, const Piece& piece, int right) const
{
    const Span& span = *piece.span;
    painter.setFont(fontOf(span));
    if (span.value) {
        paintValueChip(painter, piece.rect.adjusted(0, 2, 0, -1), m_theme, *span.value, piece.text,
                       m_focus && m_focus->isLit(*span.value));
        return;
    }
    const int room = right - piece.rect.left();
    painter.setPen(m_theme.color(span.color));
    painter.drawText(piece.rect, Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine,
                     piece.rect.width() > room
                         ? painter.fontMetrics().elidedText(piece.text, Qt::ElideRight, room)
                         : piece.text);
}

} // namespace nestor
