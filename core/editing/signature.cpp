#include "core/editing/signature.h"

#include "core/model/print.h"

#include <fmt/core.h>

#include <unordered_set>

namespace nestor {
namespace {

std::string typed(const Model& model, const std::string& name, TypeId type)
{
    const std::string typeName = type == unknownType ? "?" : model.types[type].name;
    return name.empty() ? typeName : name + ": " + typeName;
}

std::string typedVariable(const Model& model, VariableId id)
{
    const Variable& variable = model.variables[id];
    if (variable.sort == Sort::Data)
        return typed(model, variable.name, variable.type);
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

std::string signatureOf(const Model& model, Symbol symbol)
{
    const std::string& name = nameOf(model, symbol);
    const auto variable = [&](VariableId id) { return typedVariable(model, id); };
    const auto column = [&](const Column& item) { return typed(model, item.name, item.type); };
    const auto constant = [&](ConstantId id) { return model.constants[id].name; };
    const int id = symbol.id;
    switch (symbol.kind) {
    case SymbolKind::Type:
        return model.types[id].closed
                   ? fmt::format("enum {} {{ {} }}", name, listOf(model.types[id].constants, constant))
                   : "type " + name;
    case SymbolKind::Constant: return "const " + typed(model, name, model.constants[id].type);
    case SymbolKind::Relation: return head("relation", name, listOf(model.relations[id].columns, column));
    case SymbolKind::Query: return head("query", name, listOf(model.queries[id].parameters, variable));
    case SymbolKind::Action:
        return head(model.actions[id].bulk ? "bulk action" : "action", name,
                    listOf(model.actions[id].parameters, variable));
    case SymbolKind::Check:
        return fmt::format("{}{} {}", model.checks[id].expectFail ? "expect fail " : "",
                           keywordOf(model.checks[id].kind), name);
    case SymbolKind::Constraint: return "constraint " + name;
    case SymbolKind::Assumption: return "assume " + name;
    case SymbolKind::Lifecycle: return "lifecycle " + name;
    case SymbolKind::Parameter: return fmt::format("param {} = {}", name, model.parameters[id].value);
    case SymbolKind::Variable: break;
    }
    return variable(id);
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

    std::vector<const Formula*> quantifiers;
    std::unordered_set<const Formula*> seen; // Effects share their conditions.
    while (!pending.empty()) {
        const Formula* formula = pending.back();
        pending.pop_back();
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
