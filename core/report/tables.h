#pragma once

#include "core/semantics/database.h"

// A database as people see it: a table for each relation, one for each entity, and one for all that is `var`.

namespace nestor {

struct TableShape {
    enum class Kind {
        Relation, ///< A row for each fact.
        Entity, ///< A row for each that exists: itself in an unnamed column, then its fields.
        Variables, ///< One row, with a column for each `var`.
    };

    Kind kind = Kind::Relation;
    std::string name; ///< `var` for the variables.
    std::vector<Column> columns;
    /// What it shows: the one relation, or else that of each column. The first tells the table from others.
    std::vector<RelationId> relations;
    bool given = false;
};

/// The variables first, then the others as they are declared.
[[nodiscard]] std::vector<TableShape> tablesOf(const Model& model);

/// How many of its first cells tell a row from the others: all of a fact, or the entity, or none.
[[nodiscard]] size_t keyLength(const TableShape& table);

/// A cell for each column, which is unset for `none`.
using TableRow = std::vector<std::optional<Value>>;

/// Sorted.
[[nodiscard]] std::vector<TableRow> rowsOf(const TableShape& table, const Database& database);

struct RowChange {
    std::optional<TableRow> before; ///< Unset for a new row.
    std::optional<TableRow> after; ///< Unset for one that is gone.
};

/// The rows that differ, sorted. `change` is what leads from the one database to the other; the cost depends
/// on its size, and hardly on theirs.
[[nodiscard]] std::vector<RowChange> rowChanges(const TableShape& table, const Database& before,
                                                const Database& after, const Change& change);

} // namespace nestor
