#include "core/semantics/catalogue.h"

#include "core/base/sorted.h"
#include "core/model/data.h"
#include "core/semantics/effects.h"
#include "core/semantics/names.h"

#include <random>

namespace nestor {
namespace {

constexpr int mostDraws = 3000;
constexpr size_t mostFactsDrawn = 64; ///< Of one relation.

Refusal refusal(const char* pattern, std::vector<std::string> arguments, SourceRange range = {})
{
    return {Refusal::Kind::Catalogue, {pattern, std::move(arguments)}, range};
}

bool isConstantOf(const Model& model, Value value)
{
    return value.isConstant() && value.constantId() >= 0 && value.constantId() < std::ssize(model.constants);
}

bool isWellFormed(const Model& model, const Catalogue& catalogue)
{
    const auto isOfPool = [&](Value value) {
        return isConstantOf(model, value)
               && model.constants[value.constantId()].kind == Constant::Kind::Catalogue;
    };
    const auto isTyped = [&](const Fact& fact) {
        return fact.relation >= 0 && fact.relation < std::ssize(model.relations)
               && std::ranges::equal(
                   fact.values, model.relations[fact.relation].columns,
                   [&](Value value, const Column& column) {
                       return isConstantOf(model, value)
                              && model.constants[value.constantId()].type == column.type;
                   });
    };
    return std::ranges::is_sorted(catalogue.values) && std::ranges::all_of(catalogue.values, isOfPool)
           && std::ranges::all_of(catalogue.facts, isTyped);
}

std::optional<Refusal> faultOfFact(const Model& model, const Database& declared, const Database& database,
                                   const Fact& fact)
{
    const Relation& relation = model.relations[fact.relation];
    const auto refuse = [&](const char* pattern) {
        return refusal(pattern, {factText(model, fact)}, relation.range);
    };
    if (!relation.given)
        return refuse(NESTOR_TEXT("core", "The catalogue cannot hold %1, which is not 'given'."));
    if (!std::ranges::all_of(fact.values, [&](Value value) { return database.isActive(value); }))
        return refuse(NESTOR_TEXT("core", "%1 names a value that is not in the catalogue."));
    if (relation.kind != Relation::Kind::Field)
        return std::nullopt;
    const Fact owner{model.types[relation.columns[0].type].entity.value(), {fact.values[0]}};
    if (!database.contains(owner))
        return refuse(NESTOR_TEXT("core", "The catalogue has %1, whose owner does not exist."));
    if (declared.contains(owner) && !declared.contains(fact))
        return refuse(
            NESTOR_TEXT("core", "The catalogue has %1, but the model declares that constant otherwise."));
    return std::nullopt;
}

std::optional<Refusal> faultOfField(const Model& model, const Database& database, RelationId id)
{
    const Relation& field = model.relations[id];
    const TypeId type = field.columns[0].type;
    const Table& owners = database.table(model.types[type].entity.value());
    const Table& table = database.table(id);
    for (size_t index = 0; index < owners.size(); ++index) {
        const Value owner = owners.row(index)[0];
        size_t values = 0;
        for (size_t row = table.lowerBound(owners.row(index));
             row < table.size() && table.row(row)[0] == owner; ++row)
            ++values;
        if (values > 1 || (values == 0 && !field.optional)) {
            return refusal(values == 0
                               ? NESTOR_TEXT("core", "The catalogue gives %1 no value for its field '%2'.")
                               : NESTOR_TEXT("core", "The catalogue gives %1 two values for its field '%2'."),
                           {valueName(model, owner, type), field.columns[1].name}, field.range);
        }
    }
    return std::nullopt;
}

/// The standard fixes the numbers of this generator, but not those of its distributions.
class Drawing {
public:
    Drawing(const Model& model, unsigned seed)
        : m_model(model)
        , m_declared(model)
        , m_random(seed)
    {
    }

    /// The first draws are large, as those show most; later ones are of any size.
    Catalogue draw(int most, bool large)
    {
        Catalogue catalogue;
        for (const Type& type : m_model.types) {
            const size_t limit = std::min<size_t>(std::max(most, 0), type.pool.size());
            for (size_t index = 0, size = large ? limit : m_random() % (limit + 1); index < size; ++index)
                catalogue.values.push_back(Value::constant(type.pool[index]));
        }
        sortUniquely(catalogue.values);
        const Database values(m_model, catalogue);
        for (RelationId id = 0; id < std::ssize(m_model.relations); ++id) {
            const Relation& relation = m_model.relations[id];
            if (relation.given && relation.kind == Relation::Kind::Entity)
                drawEntities(id, values, large, catalogue.facts);
            else if (relation.given && relation.kind == Relation::Kind::Plain)
                drawFacts(id, values, catalogue.facts);
        }
        sortUniquely(catalogue.facts);
        return catalogue;
    }

private:
    std::optional<Value> pick(const Database& values, TypeId type)
    {
        const Tuple all = values.activeValues(m_model, type);
        return all.empty() ? std::nullopt : std::optional(all[m_random() % all.size()]);
    }

    void drawEntities(RelationId exists, const Database& values, bool all, std::vector<Fact>& facts)
    {
        const TypeId type = m_model.relations[exists].columns[0].type;
        for (const Value owner : values.activeValues(m_model, type)) {
            if (m_declared.contains({exists, {owner}}) || (!all && m_random() % 4 == 0))
                continue;
            facts.push_back({exists, {owner}});
            for (const RelationId field : m_model.types[type].fields) {
                const std::optional<Value> value = pick(values, m_model.relations[field].columns[1].type);
                if (value && (!m_model.relations[field].optional || m_random() % 3 != 0))
                    facts.push_back({field, {owner, *value}});
            }
        }
    }

    void drawFacts(RelationId relation, const Database& values, std::vector<Fact>& facts)
    {
        size_t possible = 1;
        for (const Column& column : m_model.relations[relation].columns)
            possible = std::min(possible * values.activeValues(m_model, column.type).size(), mostFactsDrawn);
        for (size_t left = m_random() % (2 * possible + 1); left > 0; --left) {
            Fact& fact = facts.emplace_back(Fact{relation});
            for (const Column& column : m_model.relations[relation].columns)
                fact.values.push_back(pick(values, column.type).value());
        }
    }

    const Model& m_model;
    Database m_declared;
    std::mt19937 m_random;
};

} // namespace

std::optional<Refusal> refusalOf(const Model& model, const Catalogue& catalogue, Budget& budget)
{
    if (!hasCatalogue(model) && catalogue == Catalogue())
        return std::nullopt;
    if (!isWellFormed(model, catalogue))
        return refusal(NESTOR_TEXT("core", "The catalogue is not one of this model."), {});
    const Database declared(model);
    const Database database(model, catalogue);
    for (const Fact& fact : catalogue.facts) {
        if (std::optional<Refusal> fault = faultOfFact(model, declared, database, fact))
            return fault;
    }
    for (RelationId id = 0; id < std::ssize(model.relations); ++id) {
        if (!model.relations[id].given || model.relations[id].kind != Relation::Kind::Field)
            continue;
        if (std::optional<Refusal> fault = faultOfField(model, database, id))
            return fault;
    }
    if (const NamedFormula* constraint = brokenConstraint(model, database, budget))
        return refusal(
            NESTOR_TEXT("core", "With this catalogue, the first database breaks the constraint %1."),
            {constraint->name}, constraint->range);
    return std::nullopt;
}

std::optional<Catalogue> randomCatalogue(const Model& model, int most, unsigned seed, Budget& budget)
{
    Drawing drawing(model, seed);
    for (int draw = 0; draw < mostDraws; ++draw) {
        budget.poll();
        Catalogue catalogue = drawing.draw(most, draw < mostDraws / 3);
        if (!refusalOf(model, catalogue, budget))
            return catalogue;
    }
    return std::nullopt;
}

} // namespace nestor
