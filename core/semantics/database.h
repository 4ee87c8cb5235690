#pragma once

#include "core/model/model.h"
#include "core/model/trace.h"

#include <memory>
#include <span>

namespace nestor {

/// The facts of one relation, sorted. A true proposition has one empty row.
class Table {
public:
    using Row = std::span<const Value>;

    explicit Table(size_t arity)
        : m_arity(arity)
    {
    }

    [[nodiscard]] size_t size() const { return m_size; }
    [[nodiscard]] Row row(size_t index) const { return Row(m_cells).subspan(index * m_arity, m_arity); }
    /// The index of the first row that does not sort before `prefix`.
    [[nodiscard]] size_t lowerBound(Row prefix) const;
    [[nodiscard]] bool contains(Row values) const;

    void insert(Row values); ///< The row must be absent.
    void erase(Row values); ///< The row must be present.

private:
    size_t m_arity;
    size_t m_size = 0;
    std::vector<Value> m_cells;
};

/// A non-constant value with a place in the recency order.
struct StackEntry {
    Value value;
    TypeId type = 0;
    int uses = 0; ///< The cells of facts that hold it.

    /// False only for a value of a kept type that has left the database.
    [[nodiscard]] bool isActive() const { return uses > 0; }
};

/// What tells two databases apart. Both lists are sorted, and no fact is in both.
struct Change {
    std::vector<Fact> removed;
    std::vector<Fact> added;
};

/// A whole database with its recency order. Copies share their tables until one changes.
class Database {
public:
    /// The initial database.
    explicit Database(const Model& model);
    /// The same with a catalogue, whose values and facts must be of the model. It need not be a valid one.
    Database(const Model& model, const Catalogue& catalogue);

    [[nodiscard]] const Catalogue& catalogue() const { return m_origin->catalogue; }

    [[nodiscard]] const Table& table(RelationId relation) const { return *m_tables[relation]; }
    [[nodiscard]] bool contains(const Fact& fact) const { return table(fact.relation).contains(fact.values); }
    [[nodiscard]] std::vector<Fact> facts() const; ///< Sorted.

    /// From old to new, so the window is its end.
    [[nodiscard]] const std::vector<StackEntry>& stack() const { return *m_stack; }
    /// Null for a constant, and for a value that is unborn or gone for good.
    [[nodiscard]] const StackEntry* find(Value value) const;
    /// 0 for the newest value; unset where find() is null.
    [[nodiscard]] std::optional<int> recency(Value value) const;
    [[nodiscard]] bool isActive(Value value) const;
    /// The constants of the type, those of the catalogue, then its active values from old to new.
    [[nodiscard]] std::vector<Value> activeValues(const Model& model, TypeId type) const;
    /// Every number from this one up is fresh.
    [[nodiscard]] int nextNumber() const { return m_nextNumber; }

    /// The removed facts must be present and the added ones absent. Values in those that are not on the
    /// stack must be fresh; they go on top, in the order of their numbers.
    [[nodiscard]] Database after(const Model& model, const Change& change) const;
    /// The same in place. What no copy shares is not copied, so a step costs no more than what it changes.
    /// Copies of this database must not be in use on another thread.
    void apply(const Model& model, const Change& change);

private:
    struct Origin {
        Catalogue catalogue;
        std::vector<Value> absent; ///< Sorted: each `none`, and what the catalogue has left in the pools.
    };

    std::shared_ptr<const Origin> m_origin;
    std::vector<std::shared_ptr<Table>> m_tables;
    std::shared_ptr<std::vector<StackEntry>> m_stack;
    int m_nextNumber = 1;
};

/// The facts that go and come between any two databases of one model.
[[nodiscard]] Change difference(const Database& before, const Database& after);

} // namespace nestor
