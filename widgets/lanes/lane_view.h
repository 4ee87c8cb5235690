#pragma once

#include "core/model/trace.h"
#include "widgets/base/theme.h"

#include <QAbstractScrollArea>

#include <optional>

namespace nestor {

class ValueFocus;

struct ShownBand {
    size_t first = 0; ///< The positions [first, end).
    size_t end = 0;
    QString label;
    std::optional<Theme::Color> color; ///< Unset: that of the lane's value.
};

struct ShownLane {
    QString name;
    std::optional<Value> value;
    std::vector<ShownBand> bands; ///< In order, and not overlapping.
    std::vector<size_t> marks; ///< Sorted positions that get a tick.
};

/// Lanes of bands over the positions of a run, under a ruler and beside their names, which do not scroll
/// away. A frame costs what is in view, however long the run.
class LaneView : public QAbstractScrollArea {
    Q_OBJECT

public:
    LaneView(const Theme& theme, ValueFocus& focus);

    /// There is a title for each position. The positions after `loop` are marked as repeating.
    void setLanes(std::vector<ShownLane> lanes, QStringList titles, std::optional<size_t> loop);
    [[nodiscard]] const std::vector<ShownLane>& lanes() const { return m_lanes; }
    /// Marks the position and scrolls to it, and to a lane that its step touches.
    void setPosition(size_t position);
    /// Where a lane meets a position, in the viewport.
    [[nodiscard]] QRect cellRect(size_t lane, size_t position) const;

    /// Widens or narrows the columns. A factor of 0 makes them all fit.
    void zoomBy(double factor);

signals:
    void positionChosen(size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void measure();
    void revealLane(size_t lane);
    void moveToLane(int direction);
    [[nodiscard]] double xOf(size_t position) const;
    [[nodiscard]] size_t positionAt(int x) const;
    [[nodiscard]] std::optional<size_t> laneAt(int y) const;
    [[nodiscard]] QString describe(size_t lane, size_t position) const;
    void paintRuler(QPainter& painter) const;
    void paintBands(QPainter& painter, size_t index) const;
    void paintName(QPainter& painter, size_t index) const;

    const Theme& m_theme;
    ValueFocus& m_focus;
    std::vector<ShownLane> m_lanes;
    QStringList m_titles;
    std::optional<size_t> m_loop;
    size_t m_position = 0;
    std::optional<size_t> m_cursor; ///< The lane that the keyboard is at.
    std::optional<double> m_chosenWidth; ///< Of a column, before the theme's scale.
    double m_columnWidth = 1;
    int m_laneHeight = 1;
    int m_rulerHeight = 0;
    int m_namesWidth = 0;
};

} // namespace nestor
