#include "widgets/graph/canvas.h"

#include "widgets/base/text.h"
#include "widgets/base/values.h"

#include <QApplication>
#include <QGraphicsItem>
#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace nestor {
namespace {

constexpr double leastZoom = 0.1;
constexpr double mostZoom = 6;
constexpr double leastLegibleZoom = 0.75;

constexpr double mostFittedZoom = 1.2;
constexpr double besideScrollBar = 0.94;
constexpr double widestPen = 4;

bool takesClicks(const Figure& figure)
{
    return figure.key || figure.value;
}

class FigureItem : public QGraphicsItem {
public:
    FigureItem(const Canvas& canvas, const Figure& figure)
        : figure(figure)
        , m_canvas(canvas)
        , m_bounds(figure.bounds().adjusted(-widestPen, -widestPen, widestPen, widestPen))
    {
        setZValue(figure.layer);
    }

    [[nodiscard]] QRectF boundingRect() const override { return m_bounds; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override
    {
        paintFigure(*painter, figure, m_canvas.theme(), m_canvas.isLit(figure));
    }

    const Figure& figure;

private:
    const Canvas& m_canvas;
    QRectF m_bounds;
};

} // namespace

Canvas::Canvas(const Theme& theme, ValueFocus& focus)
    : m_theme(theme)
    , m_focus(focus)
{
    setScene(new QGraphicsScene(this));
    setFrameShape(NoFrame);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    viewport()->setMouseTracking(true);
    applyTheme();
    connect(&theme, &Theme::changed, this, &Canvas::applyTheme);
    connect(&focus, &ValueFocus::litChanged, viewport(), qOverload<>(&QWidget::update));
}

void Canvas::applyTheme()
{
    setBackgroundBrush(m_theme.color(Theme::Color::Base));
    m_zoom = Zoom::Legible;
    refit();
}

void Canvas::setDrawing(Drawing drawing)
{
    const std::optional<Figure> before = m_cursor ? std::optional(*m_cursor) : std::nullopt;
    setMarks({});
    scene()->clear();
    m_drawing = std::move(drawing);
    scene()->setSceneRect(m_drawing.bounds());
    const Figure* cursor = nullptr;
    for (const Figure& figure : m_drawing.figures) {
        scene()->addItem(new FigureItem(*this, figure));
        if (before && !cursor && figure.key == before->key && figure.value == before->value)
            cursor = &figure;
    }
    m_revealed = {};
    if (m_drawing.figures.empty())
        m_zoom = Zoom::Legible;
    refit();
    setCursorFigure(cursor);
}

// Marks are not items: adding one makes the scene sort all its items again, which a long word would feel.
void Canvas::setMarks(std::vector<Figure> marks)
{
    m_marks = std::move(marks);
    viewport()->update();
}

void Canvas::paintMarks(QPainter& painter, bool behind) const
{
    for (const Figure& mark : m_marks) {
        if ((mark.layer < 0) == behind)
            paintFigure(painter, mark, m_theme, false);
    }
}

bool Canvas::isLit(const Figure& figure) const
{
    return figure.value && m_focus.isLit(*figure.value);
}

void Canvas::reveal(const QRectF& area)
{
    m_revealed = area;
    if (area.isNull())
        return;
    // Of an area that is too large, the top left corner is shown.
    const QSizeF room = QSizeF(viewport()->size()) / zoom();
    const QRectF shown(area.topLeft(), area.size().boundedTo(room));
    const QSizeF spare = (room - shown.size()) * zoom() / 3;
    ensureVisible(shown, std::min(80, qRound(spare.width())), std::min(16, qRound(spare.height())));
}

void Canvas::setZoom(double zoom)
{
    zoom = std::clamp(zoom, leastZoom, mostZoom);
    setTransform(QTransform::fromScale(zoom, zoom));
}

void Canvas::zoomBy(double factor)
{
    m_zoom = Zoom::Chosen;
    setZoom(zoom() * factor);
}

void Canvas::zoomToFit()
{
    m_zoom = Zoom::Fitted;
    refit();
}

void Canvas::refit()
{
    if (m_zoom == Zoom::Chosen || m_drawing.figures.empty())
        return;
    // Measured without the scroll bars, so that their coming and going cannot change the zoom.
    const double across = (width() - 4) / sceneRect().width();
    const double down = (height() - 4) / sceneRect().height();
    const double fitting = std::min(across, down);
    const double least = leastLegibleZoom * m_theme.scale();
    if (m_zoom == Zoom::Fitted || fitting >= least)
        setZoom(std::min(fitting, mostFittedZoom * m_theme.scale()));
    else // It must scroll one way, and is as large as the other way allows beside a scroll bar.
        setZoom(std::clamp(std::max(across, down) * besideScrollBar, least, m_theme.scale()));
    reveal(m_revealed);
}

void Canvas::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    refit();
}

const Figure* Canvas::figureAt(QPoint point) const
{
    for (const QGraphicsItem* item : items(QRect(point, QSize(1, 1)), Qt::IntersectsItemBoundingRect)) {
        const auto& shown = static_cast<const FigureItem&>(*item);
        if (!shown.figure.name.isEmpty() && shown.figure.covers(mapToScene(point)))
            return &shown.figure;
    }
    return nullptr;
}

void Canvas::click(const Figure& figure)
{
    const std::optional<FigureKey> key = figure.key; // Selecting a value may replace the drawing.
    if (figure.value)
        m_focus.toggle(*figure.value);
    if (key)
        emit activated(*key);
}

void Canvas::setCursorFigure(const Figure* figure)
{
    m_cursor = figure;
    setAccessibleDescription(figure ? figure->name : QString());
    viewport()->update();
    emit pointedAt(accessibleDescription());
}

void Canvas::moveCursor(qsizetype from, int direction)
{
    const std::vector<Figure>& figures = m_drawing.figures;
    for (qsizetype index = from; index >= 0 && index < std::ssize(figures); index += direction) {
        if (takesClicks(figures[index])) {
            setCursorFigure(&figures[index]);
            reveal(figures[index].bounds());
            return;
        }
    }
}

void Canvas::drawBackground(QPainter* painter, const QRectF& area)
{
    QGraphicsView::drawBackground(painter, area);
    paintMarks(*painter, true);
}

void Canvas::drawForeground(QPainter* painter, const QRectF& /*area*/)
{
    paintMarks(*painter, false);
    if (!m_cursor)
        return;
    painter->setPen(QPen(m_theme.color(Theme::Color::Text), 1.2, Qt::DashLine));
    painter->setBrush({});
    painter->drawRoundedRect(m_cursor->bounds().adjusted(-2.5, -2.5, 2.5, 2.5), 4, 4);
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    const std::vector<Figure>& figures = m_drawing.figures;
    const auto step = [&](int direction) {
        const QRectF shown = mapToScene(viewport()->rect()).boundingRect();
        const auto isShown = [&](const Figure& figure) { return shown.contains(figure.bounds().center()); };
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            QGraphicsView::keyPressEvent(event);
        else if (m_cursor)
            moveCursor(m_cursor - figures.data() + direction, direction);
        else
            moveCursor(std::ranges::find_if(figures, isShown) - figures.begin(), 1);
    };
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Down: step(1); break;
    case Qt::Key_Left:
    case Qt::Key_Up: step(-1); break;
    case Qt::Key_Home: moveCursor(0, 1); break;
    case Qt::Key_End: moveCursor(std::ssize(figures) - 1, -1); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(zoomStep); break;
    case Qt::Key_Minus: zoomBy(1 / zoomStep); break;
    case Qt::Key_0: zoomToFit(); break;
    case Qt::Key_Escape:
        setCursorFigure(nullptr);
        m_focus.select({});
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        if (m_cursor)
            click(*m_cursor);
        break;
    default: QGraphicsView::keyPressEvent(event);
    }
}

void Canvas::focusOutEvent(QFocusEvent* event)
{
    QGraphicsView::focusOutEvent(event);
    setCursorFigure(nullptr);
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    m_draggedTo = event->pos();
    m_pressedAt = event->button() == Qt::LeftButton ? std::optional(event->pos()) : std::nullopt;
    setCursorFigure(nullptr);
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    if (!event->buttons()) {
        const Figure* figure = figureAt(event->pos());
        viewport()->setCursor(figure && takesClicks(*figure) ? Qt::PointingHandCursor : Qt::ArrowCursor);
        m_focus.hover(figure ? figure->value : std::nullopt);
    } else if (!m_pressedAt
               || (event->pos() - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance()) {
        m_pressedAt.reset();
        const QPoint moved = event->pos() - std::exchange(m_draggedTo, event->pos());
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - moved.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() - moved.y());
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    const Figure* figure = std::exchange(m_pressedAt, {}) ? figureAt(event->pos()) : nullptr;
    if (figure)
        click(*figure);
    else
        viewport()->unsetCursor();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const Figure* figure = figureAt(event->pos()); figure && figure->key)
        emit doubleClicked(*figure->key);
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        const QPoint pointer = event->position().toPoint();
        const QPointF anchor = mapToScene(pointer);
        zoomBy(std::pow(zoomStep, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}));
        centerOn(anchor + QPointF(viewport()->rect().center() - pointer) / zoom());
    } else if (!verticalScrollBar()->isVisible()) {
        const QPoint turned = event->angleDelta();
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - turned.x() - turned.y());
    } else {
        QGraphicsView::wheelEvent(event);
    }
}

/// The Edit menu would copy from the model's text.
bool Canvas::event(QEvent* event)
{
    if ((event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy))
        return QGraphicsView::event(event);
    if (event->type() == QEvent::KeyPress)
        emit copyRequested();
    event->accept();
    return true;
}

bool Canvas::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave)
        m_focus.hover({});
    if (event->type() != QEvent::ToolTip)
        return QGraphicsView::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Figure* figure = figureAt(help->pos());
    QToolTip::showText(
        help->globalPos(),
        figure ? u"<p style='white-space:pre'>%1</p>"_s.arg(figure->name.toHtmlEscaped()) : QString(), this);
    return true;
}

} // namespace nestor
