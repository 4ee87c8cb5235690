#pragma once

#include "widgets/graph/drawing.h"

#include <QGraphicsView>

namespace nestor {

class ValueFocus;

/// Shows a drawing, with an item per figure. It pans by dragging and zooms by Ctrl and the wheel, or by
/// `+`, `-` and `0`. The arrow keys go from figure to figure, and Return or Space is a click.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    static constexpr double zoomStep = 1.25;

    Canvas(const Theme& theme, ValueFocus& focus);

    /// Keeps the zoom and the scroll position, and the keyboard's figure if it is still there.
    void setDrawing(Drawing drawing);
    /// Figures that take no clicks and change more often than the drawing, such as the current step's mark.
    /// Those of a negative layer lie behind the whole drawing, and the others in front.
    void setMarks(std::vector<Figure> marks);
    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] const std::vector<Figure>& marks() const { return m_marks; }
    [[nodiscard]] bool isLit(const Figure& figure) const;
    [[nodiscard]] const Theme& theme() const { return m_theme; }

    /// Scrolls no more than it takes to show the area.
    void reveal(const QRectF& area);
    [[nodiscard]] double zoom() const { return transform().m11(); }
    void zoomBy(double factor);
    /// Shows as much as can be made out, and keeps doing so until the user zooms.
    void zoomToFit();

signals:
    /// A figure with a key was clicked. If it has a value too, that has been selected.
    void activated(nestor::FigureKey key);
    void doubleClicked(nestor::FigureKey key);
    /// The name of the figure that the keyboard is at, or nothing once it has left.
    void pointedAt(const QString& name);
    void copyRequested();

protected:
    void drawBackground(QPainter* painter, const QRectF& area) override;
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool event(QEvent* event) override;

private:
    enum class Zoom {
        Legible, ///< Fits the drawing, unless its text would get too small.
        Fitted,
        Chosen,
    };

    void applyTheme();
    void paintMarks(QPainter& painter, bool behind) const;
    void refit();
    void setZoom(double zoom);
    [[nodiscard]] const Figure* figureAt(QPoint point) const;
    void click(const Figure& figure);
    void moveCursor(qsizetype from, int direction);
    void setCursorFigure(const Figure* figure);

    const Theme& m_theme;
    ValueFocus& m_focus;
    Drawing m_drawing;
    std::vector<Figure> m_marks;
    Zoom m_zoom = Zoom::Legible;
    QRectF m_revealed;
    const Figure* m_cursor = nullptr;
    std::optional<QPoint> m_pressedAt; ///< Unset once the press has become a drag.
    QPoint m_draggedTo;
};

} // namespace nestor
