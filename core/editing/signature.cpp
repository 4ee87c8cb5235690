#include "core/editing/signature.h"

#include "core/model/print.h"
#include "core/model/scenario.h"
#include "core/model/walk.h"

#include <fmt/core.h>

#include <span>
#include <unordered_set>

namespace nestor {
namespace {

std::string typed(const Model& model, const std::string& name, TypeId type, bool optional = false)
{
    const std::string typeName = type == unknownType ? "?" : model.types[type].name + (optional ? "?" : "");
    return name.empty() ? typeName : name + ": " + typeName;
}

std::string typedVariable(const Model& model, VariableId id)
{
    const Variable& variable = model.variables[id];
    if (variable.sort == Sort::Data)
        return typed(model, variable.name, variable.type, variable.optional);
    return variable.name + (variable.sort == Sort::Position ? ": pos" : ": set");
}

template <class Item, class Describe>
std::string listOf(const std::vector<Item>& items, const Describe& describe)
{
    constexpr size_t mostShown = 16;
    std::string list;
    for (size_t i = 0; i < std::min(items.size(), mostShown); ++i)
        list += (i == 0 ? "" : ", ") + describe(items[i]);
    return items.size() > mostShown ? list + ", ..." : list;
}

std::string head(std::string_view keyword, const std::string& name, const std::string& list)
{
    return list.empty() ? fmt::format("{} {}", keyword, name) : fmt::format("{} {}({})", keyword, name, list);
}

std::string typeSignature(const Model& model, const Type& type)
{
    if (type.entity) {
        const std::string fields = listOf(type.fields, [&](RelationId id) {
            const Column& column = model.relations[id].columns[1];
            return typed(model, column.name, column.type, model.relations[id].optional);
        });
        return fmt::format("{}entity {} {{ {}}}", model.relations[*type.entity].given ? "given " : "",
                           type.name, fields.empty() ? "" : fields + " ");
    }
    if (type.numbers)
        return fmt::format("type {} = {}..{}", type.name, type.numbers->least, type.numbers->most);
    if (!type.closed)
        return "type " + type.name;
    return fmt::format("enum {} {{ {} }}", type.name,
                       listOf(type.constants, [&](ConstantId id) { return model.constants[id].name; }));
}

std::string relationSignature(const Model& model, const Relation& relation, const std::string& columns)
{
    const auto slot = [&] {
        return typed(model, relation.name, relation.columns.back().type, relation.optional);
    };
    switch (relation.kind) {
    case Relation::Kind::Entity: return typeSignature(model, model.types[relation.columns[0].type]);
    case Relation::Kind::Field: return slot();
    case Relation::Kind::Var: return "var " + slot();
    case Relation::Kind::Plain: break;
    }
    return head(relation.given ? "given relation" : "relation", relation.name, columns);
}

} // namespace

const std::string& nameOf(const Model& model, Symbol symbol)
{
    switch (symbol.kind) {
    case SymbolKind::Type: return model.types[symbol.id].name;
    case SymbolKind::Constant: return model.constants[symbol.id].name;
    case SymbolKind::Relation: return model.relations[symbol.id].name;
    case SymbolKind::Query: return model.queries[symbol.id].name;
    case SymbolKind::Action: return model.actions[symbol.id].name;
    case SymbolKind::Check: return model.checks[symbol.id].name;
    case SymbolKind::Constraint: return model.constraints[symbol.id].name;
    case SymbolKind::Assumption: return model.assumptions[symbol.id].name;
    case SymbolKind::Lifecycle: return model.lifecycles[symbol.id].name;
    case SymbolKind::Parameter: return model.parameters[symbol.id].name;
    case SymbolKind::Variable: break;
    }
    return model.variables[symbol.id].name;
}

const std::string& writtenNameOf(const Model& model, Symbol symbol)
{
    if (symbol.kind == SymbolKind::Relation && model.relations[symbol.id].kind == Relation::Kind::Field)
        return model.relations[symbol.id].columns[1].name;
    return nameOf(model, symbol);
}

std::vector<Argument> argumentsOf(const Model& model, Symbol symbol)
{
    std::vector<Argument> arguments;
    if (symbol.kind == SymbolKind::Relation) {
        for (const Column& column : model.relations[symbol.id].columns)
            arguments.push_back({typed(model, column.name, column.type), column.type});
    } else if (symbol.kind == SymbolKind::Query || symbol.kind == SymbolKind::Action) {
        for (const VariableId id : symbol.kind == SymbolKind::Query ? model.queries[symbol.id].parameters
                                                                    : model.actions[symbol.id].parameters)
            arguments.push_back(
                {typedVariable(model, id), model.variables[id].type, model.variables[id].optional});
    }
    return arguments;
}

std::string signatureOf(const Model& model, Symbol symbol)
{
    const std::string& name = nameOf(model, symbol);
    const std::string arguments =
        listOf(argumentsOf(model, symbol), [](const Argument& argument) { return argument.text; });
    const int id = symbol.id;
    switch (symbol.kind) {
    case SymbolKind::Type: return typeSignature(model, model.types[id]);
    case SymbolKind::Constant: return "const " + typed(model, name, model.constants[id].type);
    case SymbolKind::Relation: return relationSignature(model, model.relations[id], arguments);
    case SymbolKind::Query: return head("query", name, arguments);
    case SymbolKind::Action: return head(model.actions[id].bulk ? "bulk action" : "action", name, arguments);
    case SymbolKind::Check:
        return fmt::format("{}{} {}", model.checks[id].expectFail ? "expect fail " : "",
                           keywordOf(model.checks[id].kind), name);
    case SymbolKind::Constraint: return "constraint " + name;
    case SymbolKind::Assumption: return "assume " + name;
    case SymbolKind::Lifecycle: return "lifecycle " + name;
    case SymbolKind::Parameter: return fmt::format("param {} = {}", name, model.parameters[id].value);
    case SymbolKind::Variable: break;
    }
    return typedVariable(model, id);
}

std::vector<const Formula*> writtenQuantifiers(const Model& model)
{
    std::vector<const Formula*> pending;
    pending.reserve(model.queries.size());
    for (const Query& query : model.queries)
        pending.push_back(query.body.get());
    for (const Action& action : model.actions) {
        pending.push_back(action.guard.get());
        for (const Effect& effect : action.effects)
            pending.push_back(effect.condition.get());
    }
    for (const auto* list : {&model.constraints, &model.assumptions}) {
        for (const NamedFormula& named : *list)
            pending.push_back(named.formula.get());
    }
    for (const Check& check : model.checks)
        pending.push_back(check.formula.get());
    for (const Check& check : model.checks) {
        for (const ScenarioLine& line :
             check.scenario ? check.scenario->lines : std::span<const ScenarioLine>()) {
            if (line.expectation)
                pending.push_back(line.expectation.get());
        }
    }

    std::vector<const Formula*> quantifiers;
    std::unordered_set<const Formula*> seen; // Effects share their conditions.
    while (!pending.empty()) {
        const Formula* formula = pending.back();
        pending.pop_back();
        for (const Term& term : formula->terms)
            forEachCounted(term, [&](const Formula& counted) { pending.push_back(&counted); });
        if (formula->operands.empty() || !seen.insert(formula).second)
            continue;
        if (!formula->variables.empty() && model.variables[formula->variables.front()].name != "_")
            quantifiers.push_back(formula);
        for (const FormulaPtr& operand : formula->operands)
            pending.push_back(operand.get());
    }
    std::ranges::sort(quantifiers, {}, &Formula::range);
    return quantifiers;
}

} // namespace nestor
