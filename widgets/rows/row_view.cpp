#include "widgets/rows/row_view.h"

#include "widgets/base/controls.h"
#include "widgets/base/values.h"
#include "widgets/rows/row_delegate.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <QTimer>
#include <algorithm>

namespace nestor {

RowView::RowView(const Theme& theme, ValueFocus* focus)
    : m_theme(theme)
    , m_focus(focus)
    , m_model(new RowModel(this))
    , m_delegate(new RowDelegate(*this, *m_model, theme, focus))
{
    setModel(m_model);
    setItemDelegate(m_delegate);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);
    setVerticalScrollMode(ScrollPerPixel);
    setMouseTracking(true);
    header()->setMinimumSectionSize(1);
    header()->setSectionsMovable(false);
    header()->setResizeContentsPrecision(30);
    if (focus)
        connect(focus, &ValueFocus::litChanged, viewport(), qOverload<>(&QWidget::update));
}

void RowView::setTitles(const QStringList& titles)
{
    m_model->setTitles(titles);
    setHeaderHidden(titles.join(QString()).isEmpty());
}

void RowView::setWrapping(bool wrapping)
{
    m_delegate->setWrapping(wrapping);
    setUniformRowHeights(!wrapping);
    if (wrapping)
        reserveScrollBar(this);
}

void RowView::setRows(std::vector<Row> rows)
{
    const int key = currentKey();
    const int scrolled = verticalScrollBar()->value();
    if (m_model->setRows(std::move(rows))) {
        for (const QModelIndex& index : m_model->allRows()) {
            const Row& row = m_model->rowAt(index);
            if (row.cells.size() == 1 && m_model->columnCount() > 1)
                setFirstColumnSpanned(index.row(), index.parent(), true);
            if (row.expanded && !row.children.empty())
                expand(index);
        }
        setCurrentKey(key);
    }
    fitColumns();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

int RowView::currentKey() const
{
    return currentIndex().isValid() ? m_model->rowAt(currentIndex()).key : -1;
}

void RowView::setCurrentKey(int key)
{
    if (key < 0)
        return;
    for (const QModelIndex& index : m_model->allRows()) {
        if (m_model->rowAt(index).key == key) {
            setCurrentIndex(index);
            return;
        }
    }
}

int RowView::widthOfColumn(int column) const
{
    // Qt measures only some rows, so the one with the most characters is measured as well.
    const auto length = [column](const Row& row) {
        qsizetype characters = 0;
        for (size_t i = 0;
             row.cells.size() > 1 && column < std::ssize(row.cells) && i < row.cells[column].size(); ++i)
            characters += row.cells[column][i].text.size();
        return characters;
    };
    const auto longest = std::ranges::max_element(rows(), {}, length);
    const int widest =
        longest == rows().end()
            ? 0
            : sizeHintForIndex(m_model->index(static_cast<int>(longest - rows().begin()), column)).width();
    // The header's own hint lags behind a change of font.
    const QString title = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    return std::max(
        {sizeHintForColumn(column), widest, fontMetrics().horizontalAdvance(title) + m_theme.scaled(16)});
}

void RowView::fitColumns()
{
    setIndentation(m_delegate->lineHeight() * 4 / 5);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const bool wraps = m_delegate->isWrapping() && column + 1 == m_model->columnCount();
        setColumnWidth(column, !wraps        ? widthOfColumn(column)
                               : column == 0 ? 1
                                             : m_delegate->leastLastColumn());
    }
}

QSize RowView::sizeFor(int maxRows) const
{
    const int count = m_model->rowCount();
    QSize size(count > maxRows ? verticalScrollBar()->sizeHint().width() : 0,
               std::clamp(count, 1, maxRows) * m_delegate->lineHeight());
    for (int column = 0; column < m_model->columnCount(); ++column)
        size.rwidth() += widthOfColumn(column);
    size.rheight() += isHeaderHidden() ? 0 : header()->sizeHint().height();
    return size;
}

void RowView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    using enum Theme::Color;
    const Row& row = m_model->rowAt(index);
    const QRect line(0, option.rect.top(), viewport()->width(), option.rect.height());
    if (selectionModel()->isSelected(index))
        painter->fillRect(line, m_theme.color(Selection));
    else if (row.mark == Row::Mark::Added || row.mark == Row::Mark::Removed)
        painter->fillRect(line,
                          m_theme.color(row.mark == Row::Mark::Added ? AddedBackground : RemovedBackground));
    else if (row.mark == Row::Mark::Stressed)
        painter->fillRect(line, m_theme.color(NoticeBackground));

    QStyleOptionViewItem cell = option;
    for (int column = 0; column < std::min<int>(std::ssize(row.cells), m_model->columnCount()); ++column) {
        cell.rect = visualRect(index.siblingAtColumn(column));
        m_delegate->paint(painter, cell, index.siblingAtColumn(column));
    }
    if (!row.children.empty() && (rootIsDecorated() || index.parent().isValid())) {
        const int left = visualRect(index).left() - indentation();
        drawBranches(painter, {left, line.top(), indentation(), m_delegate->lineHeight()}, index);
    }
    if (hasFocus() && currentIndex().siblingAtColumn(0) == index)
        painter->fillRect(0, line.top(), m_theme.scaled(2), line.height(), m_theme.color(Accent));
}

void RowView::drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const
{
    m_theme.icon(isExpanded(index) ? "down" : "next").paint(painter, rect.adjusted(3, 0, 0, 0));
}

void RowView::keyPressEvent(QKeyEvent* event)
{
    const bool onRow = currentIndex().isValid();
    if (onRow && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        emit rowActivated(currentKey());
    } else if (onRow && event->matches(QKeySequence::Copy)) {
        copyCurrentRow();
    } else if (onRow && m_focus && event->key() == Qt::Key_Space) {
        selectNextValue();
    } else {
        const QModelIndex before = currentIndex();
        QTreeView::keyPressEvent(event);
        if (currentIndex() != before)
            choose(before);
    }
}

void RowView::choose(const QModelIndex& before)
{
    if (m_unfoldsChosen && currentIndex() != before)
        expand(currentIndex());
    emit rowChosen(currentKey());
}

void RowView::copyCurrentRow() const
{
    QStringList cells;
    for (const Cell& cell : m_model->rowAt(currentIndex()).cells)
        cells.append(plainText(cell).trimmed());
    QGuiApplication::clipboard()->setText(cells.join(u'\t'));
}

void RowView::selectNextValue()
{
    std::vector<Value> values;
    for (const Cell& cell : m_model->rowAt(currentIndex()).cells) {
        for (const Span& span : cell) {
            if (span.value && std::ranges::find(values, *span.value) == values.end())
                values.push_back(*span.value);
        }
    }
    auto next = std::find(values.begin(), values.end(), m_focus->selected());
    next = next == values.end() ? values.begin() : next + 1;
    m_focus->select(next == values.end() ? std::nullopt : std::optional(*next));
}

void RowView::mousePressEvent(QMouseEvent* event)
{
    const Span span = m_delegate->spanAt(event->pos());
    const QModelIndex before = currentIndex();
    QTreeView::mousePressEvent(event);
    if (const QModelIndex index = indexAt(event->pos()); index.isValid() && index == currentIndex())
        choose(before);
    if (event->button() != Qt::LeftButton)
        return;
    if (m_focus && span.value)
        m_focus->toggle(*span.value);
    if (span.isLink)
        emit rowActivated(currentKey());
}

void RowView::mouseMoveEvent(QMouseEvent* event)
{
    const Span span = m_delegate->spanAt(event->pos());
    if (m_focus)
        m_focus->hover(span.value);
    if (span.isLink)
        setCursor(Qt::PointingHandCursor);
    else
        unsetCursor();
}

void RowView::mouseDoubleClickEvent(QMouseEvent* event)
{
    // The first click may have moved the rows, so it is the one that counts.
    if (indexAt(event->pos()).isValid() && currentIndex().isValid())
        emit rowActivated(currentKey());
}

bool RowView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave && m_focus)
        m_focus->hover({});
    if (event->type() == QEvent::Resize && m_delegate->isWrapping())
        scheduleDelayedItemsLayout();
    if (event->type() == QEvent::Resize)
        keepCurrentInView();
    return QTreeView::viewportEvent(event);
}

void RowView::keepCurrentInView()
{
    if (m_keepsCurrentInView) // Once the rows have their new heights.
        QTimer::singleShot(0, this, [this] { scrollTo(currentIndex()); });
}

bool RowView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride
        && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->accept();
        return true;
    }
    const bool handled = QTreeView::event(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::StyleChange) {
        fitColumns();
        keepCurrentInView();
    }
    return handled;
}

} // namespace nestor
