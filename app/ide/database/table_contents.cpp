#include "app/ide/database/table_contents.h"

#include "app/ide/run/run_text.h"
#include "widgets/base/text.h"

namespace nestor {
namespace {

using enum Theme::Color;

/// More would hold up the window at each step. The filters and the CSV export reach the rest.
constexpr size_t mostTables = 60;
constexpr size_t mostRows = 2000;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(nestor::DatabasePane)
};

Row markedRow(Row::Mark mark)
{
    Row row{.cells = {signCell(mark)}, .mark = mark};
    if (mark == Row::Mark::None)
        row.cells.front() = {{u"\u2003"_s}}; // As wide as a sign, so that the columns stay put.
    else
        row.toolTip = mark == Row::Mark::Added     ? Words::tr("Added by this step")
                      : mark == Row::Mark::Removed ? Words::tr("Removed by this step")
                                                   : Words::tr("Changed by this step");
    return row;
}

class Tabulator {
public:
    explicit Tabulator(const Model& model)
        : m_model(model)
    {
    }

    DatabaseContents tabulate(const std::vector<ShownTable>& tables, const DatabaseFilter& filter) &&
    {
        std::vector<TableContents>& shown = m_contents.tables;
        std::optional<TableContents> propositions;
        for (const ShownTable& table : tables) {
            if (table.rows.empty() && (filter.changesOnly || filter.value))
                continue;
            if (table.shape.columns.empty()) {
                if (!propositions)
                    propositions = {.name = Words::tr("True propositions"), .titles = {QString(), QString()}};
                addRows(propositions->rows, table);
            } else if (shown.size() < mostTables) {
                shown.push_back(table.shape.kind == TableShape::Kind::Variables ? variables(table, filter)
                                                                                : ordinary(table));
            } else if (shown.size() == mostTables) {
                shown.push_back(
                    {.name = Words::tr("Other relations"), .titles = {QString()}, .rows = {moreRow()}});
            }
        }
        if (propositions)
            shown.insert(shown.begin(), std::move(*propositions));
        return std::move(m_contents);
    }

private:
    int keyFor(Fact fact)
    {
        m_contents.facts.push_back(std::move(fact));
        return static_cast<int>(m_contents.facts.size()) - 1;
    }

    [[nodiscard]] static bool isChanged(const ShownRow& row, size_t column)
    {
        return row.mark == Row::Mark::Changed && row.before[column] != row.cells[column];
    }

    [[nodiscard]] Cell cellOf(const TableShape& shape, const ShownRow& row, size_t column) const
    {
        const auto spanOf = [&](std::optional<Value> value) {
            return value ? valueSpan(m_model, *value, shape.columns[column].type)
                         : Span{u"none"_s, FaintText};
        };
        Span now = spanOf(row.cells[column]);
        if (!isChanged(row, column))
            return {now};
        Span before = spanOf(row.before[column]);
        before.isStruck = true;
        now.isMarked = true;
        return {before, {u" → "_s, MutedText}, now};
    }

    /// Of too many rows, those that the step changed have room of their own.
    void addRows(std::vector<Row>& rows, const ShownTable& table)
    {
        const TableShape& shape = table.shape;
        bool isCut = false;
        for (const ShownRow& shown : table.rows) {
            if (rows.size() >= (shown.mark == Row::Mark::None ? mostRows : 2 * mostRows)) {
                isCut = true;
                continue;
            }
            Row& row = rows.emplace_back(markedRow(shown.mark));
            Fact fact{shape.relations.front()};
            for (size_t column = 0; column < shape.columns.size(); ++column) {
                row.cells.push_back(cellOf(shape, shown, column));
                if (column == 0 || shape.kind == TableShape::Kind::Relation)
                    fact.values.push_back(*shown.cells[column]);
            }
            if (shape.columns.empty())
                row.cells.push_back(textCell(shape.given ? Words::tr("%1 (given)").arg(toQString(shape.name))
                                                         : toQString(shape.name)));
            row.key = keyFor(std::move(fact));
        }
        if (isCut && rows.back().cells.size() > 1)
            rows.push_back(moreRow());
    }

    TableContents ordinary(const ShownTable& table)
    {
        const QString size = QString::number(table.size);
        TableContents contents{.name = toQString(table.shape.name),
                               .note = table.shape.given ? Words::tr("given, %1").arg(size) : size,
                               .titles = {QString()}};
        for (const Column& column : table.shape.columns)
            contents.titles.append(toQString(column.name));
        addRows(contents.rows, table);
        return contents;
    }

    /// A row for each, since a card has more room downwards.
    TableContents variables(const ShownTable& table, const DatabaseFilter& filter)
    {
        TableContents contents{.name = Words::tr("Variables"), .titles = {QString(), QString(), QString()}};
        for (const ShownRow& shown : table.rows) {
            for (size_t column = 0; column < std::min(shown.cells.size(), mostRows); ++column) {
                const bool changes = isChanged(shown, column);
                if ((filter.changesOnly && !changes)
                    || (filter.value && shown.cells[column] != filter.value
                        && (!changes || shown.before[column] != filter.value)))
                    continue;
                Row& row =
                    contents.rows.emplace_back(markedRow(changes ? Row::Mark::Changed : Row::Mark::None));
                row.cells.push_back(textCell(toQString(table.shape.columns[column].name), MutedText));
                row.cells.push_back(cellOf(table.shape, shown, column));
                row.key = keyFor({table.shape.relations[column]});
            }
        }
        return contents;
    }

    const Model& m_model;
    DatabaseContents m_contents;
};

} // namespace

DatabaseContents contentsOf(const RunData& run, size_t position, const DatabaseFilter& filter)
{
    return Tabulator(run.model()).tabulate(shownTables(run, position, filter), filter);
}

std::vector<Row> stackRows(const RunData& run, size_t position)
{
    const std::vector<StackEntry>& stack = run.replay.databases[position].stack();
    const int size = static_cast<int>(stack.size());
    const int window = run.trace.bound.value_or(size);
    const int listed = std::min<int>(std::max(size, window), mostRows);
    std::vector<Row> rows;
    for (int index = 0; index < listed; ++index) {
        Row& row = rows.emplace_back(Row{.cells = {textCell(QString::number(index), MutedText)}});
        if (index >= size) {
            row.cells.push_back(textCell(Words::tr("free"), FaintText));
            continue;
        }
        const StackEntry& entry = stack[size - 1 - index];
        row.cells.push_back({valueSpan(run.model(), entry.value, entry.type)});
        if (!entry.isActive()) {
            row.cells.back().push_back({u' ' + Words::tr("absent"), MutedText});
            row.toolTip = Words::tr("In no fact, but an input can bring it back");
        }
        if (index >= window) {
            row.mark = Row::Mark::Dimmed;
            row.toolTip = Words::tr("Frozen: outside the window, so no action can pick it");
        }
    }
    if (listed < size)
        rows.push_back(moreRow());
    if (run.trace.bound)
        rows.insert(rows.begin() + window, dividerRow(Words::tr("bound %1").arg(window), Accent));
    return rows;
}

} // namespace nestor
