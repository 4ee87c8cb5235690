#include "app/ide/database/shown_facts.h"

#include "core/semantics/names.h"

#include <algorithm>
#include <set>

namespace nestor {

namespace {

bool isInTable(const Model& model, RelationId id, RelationId first)
{
    const Relation& relation = model.relations[id];
    if (relation.kind == Relation::Kind::Var)
        return model.relations[first].kind == Relation::Kind::Var;
    return (relation.kind == Relation::Kind::Field ? model.types[relation.columns[0].type].entity : id)
           == first;
}

std::string changeWord(Row::Mark mark)
{
    return mark == Row::Mark::Added     ? "added"
           : mark == Row::Mark::Removed ? "removed"
           : mark == Row::Mark::Changed ? "changed"
                                        : "";
}

} // namespace

std::vector<ShownFact> shownFacts(const RunData& run, size_t position, const DatabaseFilter& filter)
{
    std::vector<ShownFact> shown;
    const auto offer = [&](Fact& fact, Row::Mark mark) {
        if ((!filter.relation || isInTable(run.model(), fact.relation, *filter.relation))
            && (!filter.value || std::ranges::count(fact.values, *filter.value) > 0))
            shown.push_back({std::move(fact), mark});
    };
    Change change = run.changeAt(position);
    for (Fact& fact : filter.changesOnly ? change.added : run.replay.databases[position].facts())
        offer(fact, std::ranges::binary_search(change.added, fact) ? Row::Mark::Added : Row::Mark::None);
    for (Fact& fact : change.removed)
        offer(fact, Row::Mark::Removed);
    std::ranges::sort(shown, {}, &ShownFact::fact);
    return shown;
}

std::vector<ShownTable> shownTables(const RunData& run, size_t position, const DatabaseFilter& filter)
{
    const Database& database = run.replay.databases[position];
    const Change change = run.changeAt(position);
    std::vector<ShownTable> tables;
    for (TableShape& shape : tablesOf(run.model())) {
        if (filter.relation.value_or(shape.relations.front()) != shape.relations.front())
            continue;
        std::vector<TableRow> rows = rowsOf(shape, database);
        ShownTable table{.size = rows.size()};
        std::set<TableRow> marked;
        for (auto& [before, after] : rowChanges(
                 shape, run.replay.databases[position - std::min<size_t>(position, 1)], database, change)) {
            const Row::Mark mark = !before  ? Row::Mark::Added
                                   : !after ? Row::Mark::Removed
                                            : Row::Mark::Changed;
            table.rows.push_back({after ? *after : *before, mark, before.value_or(TableRow())});
            marked.insert(table.rows.back().cells);
        }
        for (TableRow& row : rows) {
            if (!filter.changesOnly && !marked.contains(row))
                table.rows.push_back({std::move(row)});
        }
        std::erase_if(table.rows, [&](const ShownRow& row) {
            return filter.value
                   && std::ranges::count(row.cells, filter.value)
                              + std::ranges::count(row.before, filter.value)
                          == 0;
        });
        std::ranges::sort(table.rows, {}, &ShownRow::cells);
        table.shape = std::move(shape);
        tables.push_back(std::move(table));
    }
    return tables;
}

std::string tablesAsCsv(const Model& model, const std::vector<ShownTable>& tables)
{
    // Names are letters, digits, `_` and `#`, and a number is one, so no field needs quotes.
    std::vector<const TableShape*> filled;
    size_t width = 0;
    for (const ShownTable& table : tables) {
        if (!table.rows.empty())
            width = std::max(width, filled.emplace_back(&table.shape)->columns.size());
    }
    std::string csv = "relation,change";
    for (size_t i = 0; i < width; ++i) {
        const std::string name = filled.size() == 1 ? filled.front()->columns[i].name : "";
        csv += ',' + (name.empty() ? "column" + std::to_string(i + 1) : name);
    }
    csv += "\r\n";
    for (const auto& [shape, size, rows] : tables) {
        for (const ShownRow& row : rows) {
            csv += shape.name + ',' + changeWord(row.mark);
            for (size_t i = 0; i < width; ++i)
                csv += ','
                       + (i < row.cells.size() && row.cells[i]
                              ? valueName(model, *row.cells[i], shape.columns[i].type)
                              : "");
            csv += "\r\n";
        }
    }
    return csv;
}

} // namespace nestor
