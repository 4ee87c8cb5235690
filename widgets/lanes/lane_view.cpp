#include "widgets/lanes/lane_view.h"

#include "widgets/base/controls.h"
#include "widgets/base/text.h"
#include "widgets/base/values.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>

namespace nestor {
namespace {

using enum Theme::Color;

constexpr double leastUsualWidth = 24;
constexpr double mostUsualWidth = 120;
constexpr double mostWidth = 400;
constexpr double leastTitledWidth = 40;
constexpr double zoomStep = 1.5;

void scrollToShow(QScrollBar& bar, int begin, int end)
{
    bar.setValue(std::min(std::max(bar.value(), end - bar.pageStep()), begin));
}

} // namespace

LaneView::LaneView(const Theme& theme, ValueFocus& focus)
    : m_theme(theme)
    , m_focus(focus)
{
    setFrameShape(NoFrame);
    viewport()->setMouseTracking(true);
    reserveScrollBar(this);
    connect(&theme, &Theme::changed, this, [this] {
        measure();
        setPosition(m_position);
    });
    connect(&focus, &ValueFocus::litChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&focus, &ValueFocus::selectedChanged, this, [this] {
        const auto lane = std::ranges::find(m_lanes, m_focus.selected(), &ShownLane::value);
        if (m_focus.selected() && lane != m_lanes.end())
            revealLane(lane - m_lanes.begin());
    });
}

void LaneView::setLanes(std::vector<ShownLane> lanes, QStringList titles, std::optional<size_t> loop)
{
    m_lanes = std::move(lanes);
    m_titles = std::move(titles);
    m_loop = loop;
    m_cursor.reset();
    measure();
}

void LaneView::measure()
{
    const QFontMetrics metrics(m_theme.font());
    m_laneHeight = metrics.height() * 3 / 2 + 2;
    int widest = 0;
    for (const ShownLane& lane : m_lanes)
        widest = std::max(widest, metrics.horizontalAdvance(lane.name));
    m_namesWidth = std::min(widest + m_theme.scaled(24), viewport()->width() / 4);

    const int room = viewport()->width() - m_namesWidth;
    const double columns = static_cast<double>(std::max<qsizetype>(m_titles.size(), 1));
    const double scale = m_theme.scale();
    const double fitting = room / columns / scale;
    m_columnWidth =
        scale
        * (m_chosenWidth ? std::clamp(*m_chosenWidth, std::min(fitting, mostUsualWidth), mostWidth)
                         : std::clamp(fitting, leastUsualWidth, mostUsualWidth));
    m_columnWidth = std::max(m_columnWidth, 0.01);
    m_rulerHeight =
        metrics.height() * (m_columnWidth >= leastTitledWidth * scale ? 2 : 1) + m_theme.scaled(8);

    horizontalScrollBar()->setPageStep(room);
    horizontalScrollBar()->setSingleStep(m_laneHeight);
    horizontalScrollBar()->setRange(0, std::max(0, static_cast<int>(columns * m_columnWidth) - room));
    const int height = viewport()->height() - m_rulerHeight;
    verticalScrollBar()->setPageStep(height);
    verticalScrollBar()->setSingleStep(m_laneHeight);
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(m_lanes.size()) * m_laneHeight - height));
    viewport()->update();
}

void LaneView::zoomBy(double factor)
{
    m_chosenWidth = m_columnWidth / m_theme.scale() * factor;
    measure();
    setPosition(m_position);
}

void LaneView::setPosition(size_t position)
{
    m_position = position;
    const auto offsetOf = [this](size_t column) {
        return qRound(static_cast<double>(column) * m_columnWidth);
    };
    if (m_loop == position)
        scrollToShow(*horizontalScrollBar(), offsetOf(position), offsetOf(m_titles.size()));
    scrollToShow(*horizontalScrollBar(), offsetOf(position - std::min<size_t>(position, 1)),
                 offsetOf(position + 2));

    // The lanes stay put while they show the selected value, or something that the step touches.
    size_t wanted = m_lanes.size();
    for (size_t lane = 0; lane < m_lanes.size(); ++lane) {
        const bool isSelected = m_focus.selected() && m_lanes[lane].value == m_focus.selected();
        if (!isSelected && !std::ranges::binary_search(m_lanes[lane].marks, position))
            continue;
        const QRect cell = cellRect(lane, position);
        if (cell.top() >= m_rulerHeight && cell.bottom() < viewport()->height()) {
            wanted = m_lanes.size();
            break;
        }
        wanted = lane;
    }
    if (wanted < m_lanes.size())
        revealLane(wanted);
    viewport()->update();
}

void LaneView::revealLane(size_t lane)
{
    const int top = static_cast<int>(lane) * m_laneHeight;
    scrollToShow(*verticalScrollBar(), top, top + m_laneHeight);
}

double LaneView::xOf(size_t position) const
{
    return m_namesWidth + static_cast<double>(position) * m_columnWidth - horizontalScrollBar()->value();
}

size_t LaneView::positionAt(int x) const
{
    const double column = std::max(0.0, (x - xOf(0)) / m_columnWidth);
    return std::min<size_t>(static_cast<size_t>(column), std::max<qsizetype>(m_titles.size(), 1) - 1);
}

std::optional<size_t> LaneView::laneAt(int y) const
{
    const size_t lane = (y - m_rulerHeight + verticalScrollBar()->value()) / m_laneHeight;
    return y >= m_rulerHeight && lane < m_lanes.size() ? std::optional(lane) : std::nullopt;
}

QRect LaneView::cellRect(size_t lane, size_t position) const
{
    return {qRound(xOf(position)),
            m_rulerHeight + static_cast<int>(lane) * m_laneHeight - verticalScrollBar()->value(),
            std::max(1, qRound(m_columnWidth)), m_laneHeight};
}

void LaneView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    const QRect all = viewport()->rect();
    painter.setFont(m_theme.font());
    painter.fillRect(all, m_theme.color(Base));
    painter.setClipRect(all.adjusted(m_namesWidth, 0, 0, 0));
    const QRectF current(xOf(m_position), 0, std::max(m_columnWidth, 2.0), all.height());
    painter.fillRect(current, m_theme.color(Selection));
    paintRuler(painter);

    const size_t first = laneAt(m_rulerHeight).value_or(m_lanes.size());
    const size_t end = std::min(m_lanes.size(), first + all.height() / m_laneHeight + 2);
    painter.setClipRect(all.adjusted(m_namesWidth, m_rulerHeight, 0, 0));
    for (size_t lane = first; lane < end; ++lane)
        paintBands(painter, lane);
    painter.setPen(m_theme.color(Accent));
    painter.setBrush({});
    painter.drawRect(current);
    painter.setClipRect(0, m_rulerHeight, m_namesWidth, all.height());
    for (size_t lane = first; lane < end; ++lane)
        paintName(painter, lane);
}

void LaneView::paintRuler(QPainter& painter) const
{
    const QFontMetrics metrics = painter.fontMetrics();
    const int width = viewport()->width();
    const double needed = metrics.horizontalAdvance(QString::number(m_titles.size())) + m_theme.scaled(6);
    size_t stride = 1;
    for (int turn = 0; static_cast<double>(stride) * m_columnWidth < needed; ++turn)
        stride = turn % 3 == 1 ? stride * 5 / 2 : stride * 2;

    const size_t end = std::min<size_t>(positionAt(width) + 1, m_titles.size());
    for (size_t position = positionAt(m_namesWidth) / stride * stride; position < end; position += stride) {
        const QRectF cell(xOf(position), m_theme.scaled(4), m_columnWidth, metrics.height());
        painter.setPen(m_theme.color(position == m_position ? Text : MutedText));
        painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, QString::number(position));
        if (m_rulerHeight > 2 * metrics.height())
            painter.drawText(cell.translated(0, metrics.height()), Qt::AlignCenter,
                             metrics.elidedText(m_titles[static_cast<qsizetype>(position)], Qt::ElideRight,
                                                qRound(m_columnWidth) - 2));
    }
    painter.fillRect(0, m_rulerHeight - 1, width, 1, m_theme.color(Border));
    if (m_loop) {
        const double left = xOf(*m_loop + 1);
        painter.fillRect(QRectF(left, 0, xOf(m_titles.size()) - left, m_theme.scaled(3)),
                         m_theme.color(Accent));
    }
}

void LaneView::paintBands(QPainter& painter, size_t index) const
{
    const ShownLane& lane = m_lanes[index];
    const QRect row = cellRect(index, 0).adjusted(0, 2, 0, -2);
    const size_t first = positionAt(m_namesWidth);
    const size_t last = positionAt(viewport()->width());
    const bool isLit = lane.value && m_focus.isLit(*lane.value);
    const QColor own = lane.value ? valueColor(m_theme, *lane.value) : m_theme.color(MutedText);
    for (auto band = std::ranges::upper_bound(lane.bands, first, {}, &ShownBand::end);
         band != lane.bands.end() && band->first <= last; ++band) {
        const QColor color = band->color ? m_theme.color(*band->color) : own;
        // Neighbours differ in shade, so that a change shows even where its label has no room.
        const double strength = ((band - lane.bands.begin()) % 2 == 0 ? 0.14 : 0.28) + (isLit ? 0.16 : 0);
        const double left = std::max<double>(xOf(band->first), m_namesWidth - 2);
        const QRectF box(left, row.top(), std::min<double>(xOf(band->end), viewport()->width() + 2) - left,
                         row.height());
        painter.fillRect(box, m_theme.tint(color, strength));
        painter.fillRect(QRectF(box.topLeft(), QSizeF(2, box.height())), color);
        const QRectF room = box.adjusted(m_theme.scaled(6), 0, 0, 0);
        if (room.width() > m_theme.scaled(8)) {
            painter.setPen(m_theme.color(Text));
            painter.drawText(
                room, Qt::AlignVCenter,
                painter.fontMetrics().elidedText(band->label, Qt::ElideRight, qRound(room.width())));
        }
    }
    for (auto mark = std::ranges::lower_bound(lane.marks, first); mark != lane.marks.end() && *mark <= last;
         ++mark)
        painter.fillRect(QRectF(xOf(*mark), row.bottom() - 1, std::max(1.0, m_columnWidth - 1), 2), own);
}

void LaneView::paintName(QPainter& painter, size_t index) const
{
    const ShownLane& lane = m_lanes[index];
    const int margin = m_theme.scaled(6);
    const QString name =
        painter.fontMetrics().elidedText(lane.name, Qt::ElideMiddle, m_namesWidth - 3 * margin);
    const QRect box(margin, cellRect(index, 0).top() + 2,
                    painter.fontMetrics().horizontalAdvance(name) + 3 * margin / 2, m_laneHeight - 4);
    if (hasFocus() && index == m_cursor)
        painter.fillRect(0, box.top(), m_theme.scaled(2), box.height(), m_theme.color(Accent));
    if (lane.value) {
        paintValueChip(painter, box, m_theme, *lane.value, name, m_focus.isLit(*lane.value));
    } else {
        painter.setPen(m_theme.color(Text));
        painter.drawText(box, Qt::AlignCenter, name);
    }
}

QString LaneView::describe(size_t lane, size_t position) const
{
    const std::vector<ShownBand>& bands = m_lanes[lane].bands;
    const auto band = std::ranges::upper_bound(bands, position, {}, &ShownBand::end);
    if (band == bands.end() || band->first > position)
        return m_lanes[lane].name;
    const QString subject =
        band->label.isEmpty() ? m_lanes[lane].name : m_lanes[lane].name + u": "_s + band->label;
    return std::cmp_equal(band->end, m_titles.size())
               ? tr("%1, from step %2 on").arg(subject, QString::number(band->first))
               : tr("%1, from step %2 until step %3")
                     .arg(subject, QString::number(band->first), QString::number(band->end));
}

void LaneView::moveToLane(int direction)
{
    if (m_lanes.empty())
        return;
    const ptrdiff_t from = m_cursor ? static_cast<ptrdiff_t>(*m_cursor) + direction : 0;
    m_cursor = std::clamp<ptrdiff_t>(from, 0, std::ssize(m_lanes) - 1);
    revealLane(*m_cursor);
    setAccessibleDescription(describe(*m_cursor, m_position));
    m_focus.select(m_lanes[*m_cursor].value);
    viewport()->update();
}

void LaneView::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Left: emit positionChosen(m_position - std::min<size_t>(m_position, 1)); break;
    case Qt::Key_Right: emit positionChosen(m_position + 1); break;
    case Qt::Key_Home: emit positionChosen(0); break;
    case Qt::Key_End: emit positionChosen(m_titles.size()); break;
    case Qt::Key_Up: moveToLane(-1); break;
    case Qt::Key_Down: moveToLane(1); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(zoomStep); break;
    case Qt::Key_Minus: zoomBy(1 / zoomStep); break;
    case Qt::Key_0: zoomBy(0); break;
    case Qt::Key_Escape: m_focus.select({}); break;
    default: QAbstractScrollArea::keyPressEvent(event);
    }
}

void LaneView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_cursor = laneAt(event->pos().y());
    if (event->pos().x() >= m_namesWidth)
        emit positionChosen(positionAt(event->pos().x()));
    else if (m_cursor && m_lanes[*m_cursor].value)
        m_focus.toggle(*m_lanes[*m_cursor].value);
}

void LaneView::mouseMoveEvent(QMouseEvent* event)
{
    const std::optional<size_t> lane = laneAt(event->pos().y());
    m_focus.hover(lane && event->pos().x() < m_namesWidth ? m_lanes[*lane].value : std::nullopt);
}

void LaneView::resizeEvent(QResizeEvent* /*event*/)
{
    measure();
    setPosition(m_position);
}

bool LaneView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave)
        m_focus.hover({});
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const size_t position = positionAt(help->x());
    const std::optional<size_t> lane = laneAt(help->y());
    const QString text = !lane                      ? m_titles.value(static_cast<qsizetype>(position))
                         : help->x() < m_namesWidth ? m_lanes[*lane].name
                                                    : describe(*lane, position);
    QToolTip::showText(
        help->globalPos(),
        text.isEmpty() ? text : u"<p style='white-space:pre'>%1</p>"_s.arg(text.toHtmlEscaped()), this);
    return true;
}

} // namespace nestor
