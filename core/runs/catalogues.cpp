#include "core/runs/catalogues.h"

#include "core/base/combinations.h"
#include "core/model/data.h"

#include <algorithm>
#include <set>

namespace nestor {
namespace {

constexpr unsigned mostDraws = 12;

using Kind = Relation::Kind;

} // namespace

std::vector<Value> valuesOf(const Model& model, const Catalogue& catalogue, TypeId type)
{
    std::vector<Value> values;
    std::ranges::transform(model.types[type].constants, std::back_inserter(values), Value::constant);
    std::ranges::copy_if(catalogue.values, std::back_inserter(values),
                         [&](Value value) { return model.constants[value.constantId()].type == type; });
    return values;
}

void addFact(Catalogue& catalogue, Fact fact)
{
    const auto place = std::ranges::lower_bound(catalogue.facts, fact);
    if (place == catalogue.facts.end() || *place != fact)
        catalogue.facts.insert(place, std::move(fact));
}

bool addValue(const Model& model, Catalogue& catalogue, TypeId type)
{
    for (const ConstantId id : model.types[type].pool) {
        const Value value = Value::constant(id);
        const auto place = std::ranges::lower_bound(catalogue.values, value);
        if (place != catalogue.values.end() && *place == value)
            continue;
        catalogue.values.insert(place, value);
        if (const std::optional<RelationId> entity = model.types[type].entity;
            entity && model.relations[*entity].given)
            addFact(catalogue, {*entity, {value}});
        complete(model, catalogue);
        return true;
    }
    return false;
}

void removeValue(const Model& model, Catalogue& catalogue, Value value)
{
    std::erase(catalogue.values, value);
    std::erase_if(catalogue.facts,
                  [&](const Fact& fact) { return std::ranges::count(fact.values, value) > 0; });
    complete(model, catalogue);
}

bool addSomeFact(const Model& model, Catalogue& catalogue, RelationId relation)
{
    std::vector<Tuple> domains;
    for (const Column& column : model.relations[relation].columns) {
        if (domains.emplace_back(valuesOf(model, catalogue, column.type)).empty())
            return false;
    }
    const Database database(model, catalogue);
    for (size_t number = 0; const std::optional<Tuple> values = combinationNumbered(number, domains);
         ++number) {
        if (!database.contains({relation, *values})) {
            addFact(catalogue, {relation, *values});
            return true;
        }
    }
    return false;
}

void setField(Catalogue& catalogue, RelationId field, Value owner, std::optional<Value> value)
{
    std::erase_if(catalogue.facts,
                  [&](const Fact& fact) { return fact.relation == field && fact.values[0] == owner; });
    if (value)
        addFact(catalogue, {field, {owner, *value}});
}

void complete(const Model& model, Catalogue& catalogue)
{
    const Database database(model, catalogue);
    for (RelationId id = 0; id < std::ssize(model.relations); ++id) {
        const Relation& field = model.relations[id];
        if (!field.given || field.kind != Kind::Field)
            continue;
        const Table& owners = database.table(*model.types[field.columns[0].type].entity);
        std::erase_if(catalogue.facts, [&](const Fact& fact) {
            return fact.relation == id && !owners.contains(std::span(fact.values).first(1));
        });
        const std::vector<Value> choices = valuesOf(model, catalogue, field.columns[1].type);
        const Table& facts = database.table(id);
        for (size_t row = 0; row < owners.size() && !field.optional && !choices.empty(); ++row) {
            const size_t found = facts.lowerBound(owners.row(row));
            if (found == facts.size() || facts.row(found)[0] != owners.row(row)[0])
                addFact(catalogue, {id, {owners.row(row)[0], choices.front()}});
        }
    }
}

Catalogue someCatalogue(const Model& model, int most, unsigned seed, Budget& budget)
{
    const auto richness = [&](const Catalogue& catalogue) {
        std::set<TypeId> types;
        std::set<RelationId> relations;
        for (const Value value : catalogue.values)
            types.insert(model.constants[value.constantId()].type);
        for (const Fact& fact : catalogue.facts)
            relations.insert(fact.relation);
        return std::tuple(types.size(), relations.size(), catalogue.values.size());
    };
    std::optional<Catalogue> best;
    for (unsigned draw = 0; draw < mostDraws; ++draw) {
        std::optional<Catalogue> drawn = randomCatalogue(model, most, seed * mostDraws + draw, budget);
        if (!drawn)
            break;
        if (!best || richness(*drawn) > richness(*best))
            best = std::move(drawn);
    }
    return best.value_or(Catalogue());
}

} // namespace nestor
