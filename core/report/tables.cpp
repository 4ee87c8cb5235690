#include "core/report/tables.h"

#include <algorithm>
#include <set>

namespace nestor {
namespace {

using ShapeKind = TableShape::Kind;

TableShape entityTable(const Model& model, RelationId id)
{
    const Relation& entity = model.relations[id];
    const TypeId type = entity.columns[0].type;
    TableShape table{ShapeKind::Entity, entity.name, {{"", type}}, {id}, entity.given};
    for (const RelationId field : model.types[type].fields) {
        table.columns.push_back(model.relations[field].columns[1]);
        table.relations.push_back(field);
    }
    return table;
}

/// The last value of the first fact that starts with the key.
std::optional<Value> cellOf(const Table& facts, Table::Row key)
{
    const size_t index = facts.lowerBound(key);
    if (index == facts.size() || !std::ranges::equal(facts.row(index).first(key.size()), key))
        return std::nullopt;
    return facts.row(index).back();
}

std::optional<TableRow> rowOf(const TableShape& table, const Database& database, Table::Row key)
{
    if (table.kind != ShapeKind::Variables && !database.table(table.relations[0]).contains(key))
        return std::nullopt;
    if (table.kind == ShapeKind::Relation)
        return TableRow(key.begin(), key.end());
    TableRow row;
    for (const RelationId relation : table.relations)
        row.push_back(cellOf(database.table(relation), key));
    return row;
}

} // namespace

std::vector<TableShape> tablesOf(const Model& model)
{
    std::vector<TableShape> tables;
    TableShape variables{ShapeKind::Variables, "var"};
    for (RelationId id = 0; id < std::ssize(model.relations); ++id) {
        const Relation& relation = model.relations[id];
        switch (relation.kind) {
        case Relation::Kind::Plain:
            tables.push_back({ShapeKind::Relation, relation.name, relation.columns, {id}, relation.given});
            break;
        case Relation::Kind::Entity: tables.push_back(entityTable(model, id)); break;
        case Relation::Kind::Var:
            variables.columns.push_back({relation.name, relation.columns[0].type});
            variables.relations.push_back(id);
            break;
        case Relation::Kind::Field: break;
        }
    }
    if (!variables.columns.empty())
        tables.insert(tables.begin(), std::move(variables));
    return tables;
}

size_t keyLength(const TableShape& table)
{
    switch (table.kind) {
    case ShapeKind::Relation: return table.columns.size();
    case ShapeKind::Entity: return 1;
    case ShapeKind::Variables: break;
    }
    return 0;
}

std::vector<TableRow> rowsOf(const TableShape& table, const Database& database)
{
    if (table.kind == ShapeKind::Variables)
        return {*rowOf(table, database, {})};
    const Table& keys = database.table(table.relations[0]);
    std::vector<TableRow> rows;
    rows.reserve(keys.size());
    for (size_t index = 0; index < keys.size(); ++index)
        rows.push_back(*rowOf(table, database, keys.row(index)));
    return rows;
}

std::vector<RowChange> rowChanges(const TableShape& table, const Database& before, const Database& after,
                                  const Change& change)
{
    std::set<Tuple> keys;
    for (const std::vector<Fact>* facts : {&change.removed, &change.added}) {
        for (const RelationId relation : table.relations) {
            for (const Fact& fact : std::ranges::equal_range(*facts, relation, {}, &Fact::relation))
                keys.emplace(fact.values.begin(), fact.values.begin() + keyLength(table));
        }
    }
    std::vector<RowChange> changes;
    for (const Tuple& key : keys) {
        RowChange row{rowOf(table, before, key), rowOf(table, after, key)};
        if (row.before != row.after)
            changes.push_back(std::move(row));
    }
    return changes;
}

} // namespace nestor
