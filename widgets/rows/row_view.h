#pragma once

#include "widgets/rows/row_model.h"

#include <QTreeView>

namespace nestor {

class RowDelegate;
class ValueFocus;

/// The IDE's list, table and tree. With a ValueFocus, a click on a value selects it everywhere, and Space
/// goes through the values of the current row.
class RowView : public QTreeView {
    Q_OBJECT

public:
    explicit RowView(const Theme& theme, ValueFocus* focus = nullptr);

    /// The header shows unless all titles are empty. New titles clear the rows.
    void setTitles(const QStringList& titles);
    /// Lets rows of one cell take several lines.
    void setWrapping(bool wrapping);
    /// Unfolds a row when the user moves to it.
    void setUnfoldsChosen(bool unfolds) { m_unfoldsChosen = unfolds; }
    /// Keeps the scroll position, and the current row if its key is still there.
    void setRows(std::vector<Row> rows);
    [[nodiscard]] const std::vector<Row>& rows() const { return m_model->rows(); }

    /// -1 if there is no current row.
    [[nodiscard]] int currentKey() const;
    void setCurrentKey(int key);
    /// Scrolls back to the current row whenever the view or its font changes size.
    void setKeepsCurrentInView(bool keeps) { m_keepsCurrentInView = keeps; }
    /// The size that shows all columns and up to this many rows.
    [[nodiscard]] QSize sizeFor(int maxRows) const;

signals:
    /// The user moved to a row, or clicked the current one. Not sent for changes made by the program.
    void rowChosen(int key);
    /// By Return, a double click, or a click on a link.
    void rowActivated(int key);

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                 const QModelIndex& index) const override;
    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool event(QEvent* event) override;

private:
    void fitColumns();
    [[nodiscard]] int widthOfColumn(int column) const;
    void keepCurrentInView();
    void copyCurrentRow() const;
    void selectNextValue();
    void choose(const QModelIndex& before);

    const Theme& m_theme;
    ValueFocus* m_focus;
    RowModel* m_model;
    RowDelegate* m_delegate;
    bool m_unfoldsChosen = false;
    bool m_keepsCurrentInView = false;
};

} // namespace nestor
