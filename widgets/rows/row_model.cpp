#include "widgets/rows/row_model.h"

#include <algorithm>

namespace nestor {
namespace {

bool sameShape(const std::vector<Row>& left, const std::vector<Row>& right)
{
    return std::ranges::equal(left, right, [](const Row& a, const Row& b) {
        return a.key == b.key && a.cells.size() == b.cells.size() && sameShape(a.children, b.children);
    });
}

} // namespace

RowModel::RowModel(QObject* parent)
    : QAbstractItemModel(parent)
{
}

void RowModel::setTitles(const QStringList& titles)
{
    if (titles == m_titles)
        return;
    beginResetModel();
    m_titles = titles;
    m_rows.clear();
    m_nodes.clear();
    endResetModel();
}

bool RowModel::setRows(std::vector<Row> rows)
{
    const bool reshaped = !sameShape(m_rows, rows);
    if (reshaped)
        beginResetModel();
    m_rows = std::move(rows);
    number();
    if (reshaped)
        endResetModel();
    else if (!m_rows.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    return reshaped;
}

void RowModel::number()
{
    m_nodes.clear();
    const auto append = [this](const std::vector<Row>& rows, int parent) {
        for (size_t place = 0; place < rows.size(); ++place)
            m_nodes.push_back({&rows[place], parent, static_cast<int>(place)});
    };
    append(m_rows, -1);
    for (size_t id = 0; id < m_nodes.size(); ++id) {
        m_nodes[id].firstChild = static_cast<int>(m_nodes.size());
        append(m_nodes[id].row->children, static_cast<int>(id));
    }
}

const Cell& RowModel::cellAt(const QModelIndex& index) const
{
    static const Cell empty;
    const std::vector<Cell>& cells = rowAt(index).cells;
    return index.column() < std::ssize(cells) ? cells[index.column()] : empty;
}

QModelIndexList RowModel::allRows() const
{
    QModelIndexList indices;
    for (size_t id = 0; id < m_nodes.size(); ++id)
        indices.append(createIndex(m_nodes[id].place, 0, id));
    return indices;
}

QModelIndex RowModel::index(int row, int column, const QModelIndex& parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    const int first = parent.isValid() ? m_nodes[parent.internalId()].firstChild : 0;
    return createIndex(row, column, static_cast<quintptr>(first) + row);
}

QModelIndex RowModel::parent(const QModelIndex& child) const
{
    const int id = child.isValid() ? m_nodes[child.internalId()].parent : -1;
    return id < 0 ? QModelIndex() : createIndex(m_nodes[id].place, 0, static_cast<quintptr>(id));
}

int RowModel::rowCount(const QModelIndex& parent) const
{
    if (parent.column() > 0)
        return 0;
    return static_cast<int>(parent.isValid() ? rowAt(parent).children.size() : m_rows.size());
}

int RowModel::columnCount(const QModelIndex& /*parent*/) const
{
    return std::max(1, static_cast<int>(m_titles.size()));
}

QVariant RowModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    switch (role) {
    case Qt::DisplayRole:
    case Qt::AccessibleTextRole: return plainText(cellAt(index));
    case Qt::AccessibleDescriptionRole: return rowAt(index).toolTip;
    case Qt::ToolTipRole: return rowAt(index).toolTip.isEmpty() ? QVariant() : rowAt(index).toolTip;
    default: return {};
    }
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_titles.value(section) : QVariant();
}

} // namespace nestor
