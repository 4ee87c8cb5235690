#include "core/model/data.h"

#include "core/model/walk.h"

#include <algorithm>

namespace nestor {

std::optional<int64_t> numberOf(const Model& model, ConstantId constant)
{
    if (model.constants[constant].kind != Constant::Kind::Number)
        return std::nullopt;
    const Type& type = model.types[model.constants[constant].type];
    return type.numbers->least + (constant - type.constants.front());
}

std::optional<ConstantId> constantFor(const Model& model, TypeId type, int64_t number)
{
    const std::optional<Interval>& numbers = model.types[type].numbers;
    if (!numbers || !numbers->contains(number))
        return std::nullopt;
    return model.types[type].constants[number - numbers->least];
}

std::optional<ConstantId> findConstant(const Model& model, TypeId type, std::string_view name)
{
    const Type& declared = model.types[type];
    for (const std::vector<ConstantId>* list : {&declared.constants, &declared.pool}) {
        const auto found =
            std::ranges::find_if(*list, [&](ConstantId id) { return model.constants[id].name == name; });
        if (found != list->end())
            return *found;
    }
    return declared.none && model.constants[*declared.none].name == name ? declared.none : std::nullopt;
}

std::string qualifiedName(const Model& model, ConstantId constant)
{
    const Constant& named = model.constants[constant];
    const auto isNamesake = [&](const Constant& other) {
        return other.kind == Constant::Kind::Declared && other.type != named.type && other.name == named.name
               && model.types[other.type].closed;
    };
    const bool shared = named.kind == Constant::Kind::Declared && model.types[named.type].closed
                        && std::ranges::any_of(model.constants, isNamesake);
    return shared ? model.types[named.type].name + "." + named.name : named.name;
}

std::optional<RelationId> findField(const Model& model, TypeId entity, std::string_view name)
{
    for (const RelationId field : model.types[entity].fields) {
        if (model.relations[field].columns.back().name == name)
            return field;
    }
    return std::nullopt;
}

bool hasCatalogue(const Model& model)
{
    return std::ranges::any_of(model.relations, &Relation::given);
}

void forEachFormula(const Model& model, const std::function<void(const Formula&)>& visit)
{
    for (const Query& query : model.queries)
        visit(*query.body);
    for (const Action& action : model.actions) {
        visit(*action.guard);
        for (const Effect& effect : action.effects)
            visit(*effect.condition);
    }
    for (const std::vector<NamedFormula>* list : {&model.constraints, &model.assumptions}) {
        for (const NamedFormula& named : *list)
            visit(*named.formula);
    }
    for (const Check& check : model.checks)
        visit(*check.formula);
}

bool comparesAges(const Model& model)
{
    bool found = false;
    forEachFormula(model, [&](const Formula& formula) {
        found =
            found || anyPart(formula, [](const Formula& part) { return part.kind == FormulaKind::Older; });
    });
    return found;
}

bool mayBeNew(const Model& model, const NewVariable& variable)
{
    const Type& type = model.types[model.variables[variable.variable].type];
    return !type.closed && !isCatalogueType(type);
}

} // namespace nestor
