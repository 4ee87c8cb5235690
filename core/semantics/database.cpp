#include "core/semantics/database.h"

#include "core/base/ensure.h"
#include "core/base/sorted.h"

#include <algorithm>

namespace nestor {
namespace {

template <class Stack>
auto placeOf(Stack& stack, Value value)
{
    return std::ranges::lower_bound(stack, value, {}, &StackEntry::value);
}

template <class Part>
Part& unshared(std::shared_ptr<Part>& part)
{
    if (part.use_count() > 1)
        part = std::make_shared<Part>(*part);
    return *part;
}

void countUses(const Model& model, const Fact& fact, int step, std::vector<StackEntry>& stack)
{
    for (size_t column = 0; column < fact.values.size(); ++column) {
        const Value value = fact.values[column];
        if (value.isConstant())
            continue;
        auto entry = placeOf(stack, value);
        if (entry == stack.end() || entry->value != value)
            entry = stack.insert(entry, {value, model.relations[fact.relation].columns[column].type});
        entry->uses += step;
    }
}

void dropDeadValues(const Model& model, const Fact& removed, std::vector<StackEntry>& stack)
{
    for (const Value value : removed.values) {
        const auto entry = placeOf(stack, value);
        if (entry != stack.end() && entry->value == value && !entry->isActive()
            && !model.types[entry->type].kept)
            stack.erase(entry);
    }
}

std::vector<Fact> factsOnlyIn(const Database& database, const Database& other)
{
    std::vector<Fact> facts = database.facts();
    std::erase_if(facts, [&](const Fact& fact) { return other.contains(fact); });
    return facts;
}

} // namespace

size_t Table::lowerBound(Row prefix) const
{
    size_t low = 0;
    size_t high = m_size;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (std::ranges::lexicographical_compare(row(middle), prefix))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool Table::contains(Row values) const
{
    const size_t index = lowerBound(values);
    return index < m_size && std::ranges::equal(row(index), values);
}

void Table::insert(Row values)
{
    ensure(!contains(values), "a fact is added twice");
    m_cells.insert(m_cells.begin() + lowerBound(values) * m_arity, values.begin(), values.end());
    ++m_size;
}

void Table::erase(Row values)
{
    ensure(contains(values), "an absent fact is removed");
    const auto first = m_cells.begin() + lowerBound(values) * m_arity;
    m_cells.erase(first, first + m_arity);
    --m_size;
}

Database::Database(const Model& model)
    : Database(model, {})
{
}

Database::Database(const Model& model, const Catalogue& catalogue)
    : m_stack(std::make_shared<std::vector<StackEntry>>())
{
    Origin origin{catalogue};
    for (ConstantId id = 0; id < std::ssize(model.constants); ++id) {
        const Constant::Kind kind = model.constants[id].kind;
        if (kind == Constant::Kind::None
            || (kind == Constant::Kind::Catalogue
                && !std::ranges::binary_search(catalogue.values, Value::constant(id))))
            origin.absent.push_back(Value::constant(id));
    }
    m_origin = std::make_shared<const Origin>(std::move(origin));
    for (const Relation& relation : model.relations)
        m_tables.push_back(std::make_shared<Table>(relation.columns.size()));
    std::vector<Fact> facts = catalogue.facts;
    for (const Atom& atom : model.initialFacts) {
        facts.push_back({atom.relation});
        for (const Term& term : atom.terms)
            facts.back().values.push_back(Value::constant(term.id));
    }
    sortUniquely(facts);
    apply(model, {.added = std::move(facts)});
}

std::vector<Fact> Database::facts() const
{
    std::vector<Fact> facts;
    for (RelationId relation = 0; relation < std::ssize(m_tables); ++relation) {
        for (size_t index = 0; index < table(relation).size(); ++index) {
            const Table::Row row = table(relation).row(index);
            facts.push_back({relation, Tuple(row.begin(), row.end())});
        }
    }
    return facts;
}

const StackEntry* Database::find(Value value) const
{
    const auto entry = placeOf(stack(), value);
    return entry != stack().end() && entry->value == value ? &*entry : nullptr;
}

std::optional<int> Database::recency(Value value) const
{
    if (const StackEntry* entry = find(value))
        return static_cast<int>(&stack().back() - entry);
    return std::nullopt;
}

bool Database::isActive(Value value) const
{
    if (value.isConstant())
        return !std::ranges::binary_search(m_origin->absent, value);
    const StackEntry* entry = find(value);
    return entry && entry->isActive();
}

std::vector<Value> Database::activeValues(const Model& model, TypeId type) const
{
    std::vector<Value> values;
    for (const ConstantId constant : model.types[type].constants)
        values.push_back(Value::constant(constant));
    for (const Value value : catalogue().values) {
        if (model.constants[value.constantId()].type == type)
            values.push_back(value);
    }
    for (const StackEntry& entry : stack()) {
        if (entry.type == type && entry.isActive())
            values.push_back(entry.value);
    }
    return values;
}

Database Database::after(const Model& model, const Change& change) const
{
    Database next = *this;
    next.apply(model, change);
    return next;
}

void Database::apply(const Model& model, const Change& change)
{
    std::vector<StackEntry>& entries = unshared(m_stack);
    for (const Fact& fact : change.removed) {
        unshared(m_tables[fact.relation]).erase(fact.values);
        countUses(model, fact, -1, entries);
    }
    for (const Fact& fact : change.added) {
        unshared(m_tables[fact.relation]).insert(fact.values);
        countUses(model, fact, 1, entries);
    }
    for (const Fact& fact : change.removed)
        dropDeadValues(model, fact, entries);
    if (!entries.empty())
        m_nextNumber = std::max(m_nextNumber, entries.back().value.number() + 1);
}

Change difference(const Database& before, const Database& after)
{
    return {factsOnlyIn(before, after), factsOnlyIn(after, before)};
}

} // namespace nestor
