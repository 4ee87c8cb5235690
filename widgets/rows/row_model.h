#pragma once

#include "widgets/rows/row.h"

#include <QAbstractItemModel>

namespace nestor {

/// A forest of rows as an item model. Its text is what a screen reader and the clipboard get.
class RowModel : public QAbstractItemModel {
public:
    explicit RowModel(QObject* parent);

    /// There is a column per title, and at least one.
    void setTitles(const QStringList& titles);
    /// Returns false if the rows kept their shape: then indices, and so the selection, stay valid.
    bool setRows(std::vector<Row> rows);

    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }
    [[nodiscard]] const Row& rowAt(const QModelIndex& index) const
    {
        return *m_nodes[index.internalId()].row;
    }
    [[nodiscard]] const Cell& cellAt(const QModelIndex& index) const;
    /// The first column of every row; parents come before their children.
    [[nodiscard]] QModelIndexList allRows() const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// Rows are numbered breadth first, so the children of one are consecutive.
    struct Node {
        const Row* row;
        int parent;
        int place;
        int firstChild = 0;
    };

    void number();

    QStringList m_titles;
    std::vector<Row> m_rows;
    std::vector<Node> m_nodes;
};

} // namespace nestor
