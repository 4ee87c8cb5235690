#include "core/editing/cursor_scope.h"

#include "core/editing/signature.h"
#include "core/model/data.h"
#include "core/model/scenario.h"
#include "core/text/unicode.h"

#include <ranges>
#include <span>
#include <unordered_set>

namespace nestor {

using syntax::TokenKind;

CursorScope::CursorScope(const Model& model, const CursorContext& cursor, uint32_t offset)
    : m_model(model)
    , m_cursor(cursor)
{
    const auto addAll = [&](const std::vector<VariableId>& variables) {
        m_variables.insert(m_variables.end(), variables.rbegin(), variables.rend());
    };
    const auto isCurrent = [&](SourceRange name) {
        return name.begin >= cursor.declarationStart && name.begin < offset;
    };
    const auto surrounds = [&](SourceRange range) { return range.begin <= offset && offset < range.end; };
    for (const Query& query : model.queries) {
        if (isCurrent(query.range))
            addAll(query.parameters);
    }
    for (const Action& action : model.actions) {
        if (!isCurrent(action.range))
            continue;
        addAll(action.parameters);
        const bool adding =
            cursor.clause == TokenKind::Add || cursor.clause == TokenKind::Set || cursor.fields;
        for (const NewVariable& created : adding ? action.newVariables : std::span<const NewVariable>())
            m_variables.push_back(created.variable);
        for (const Effect& effect : action.effects) {
            if (surrounds(effect.range))
                addAll(effect.variables);
        }
    }
    for (const Check& check : model.checks) {
        if (!check.scenario || !isCurrent(check.range))
            continue;
        for (const auto& [variable, value] : check.scenario->given)
            m_variables.push_back(variable);
        for (const ScenarioLine& line : check.scenario->lines) {
            for (const Term& created : line.newValues) {
                if (created.isVariable() && isCurrent(model.variables[created.id].range))
                    m_variables.push_back(created.id);
            }
        }
    }
    for (const Formula* quantifier : writtenQuantifiers(model)) {
        if (surrounds(quantifier->range))
            addAll(quantifier->variables);
    }
    std::ranges::reverse(m_variables);
    std::unordered_set<std::string_view> names{"_"};
    std::erase_if(m_variables, [&](VariableId id) { return !names.insert(model.variables[id].name).second; });
}

bool CursorScope::isTyped(VariableId variable) const
{
    const TypeId type = m_model.variables[variable].type;
    return type != unknownType && m_model.types[type].name != "Value";
}

std::optional<CursorScope::Meaning> CursorScope::meaningOfName(std::string_view name) const
{
    for (const VariableId id : m_variables) {
        if (const Variable& variable = m_model.variables[id]; variable.name == name)
            return Meaning{variable.sort,
                           variable.sort == Sort::Data && isTyped(id) ? variable.type : unknownType,
                           variable.optional};
    }
    if (const std::optional<ConstantId> constant = findByName(m_model.constants, name))
        return Meaning{.type = m_model.constants[*constant].type};
    for (const Relation& relation : m_model.relations) {
        if (relation.kind == Relation::Kind::Var && relation.name == name)
            return Meaning{.type = relation.columns[0].type, .optional = relation.optional};
    }
    for (const auto& [variable, type] : m_cursor.typed | std::views::reverse) {
        if (composed(variable) == name)
            return Meaning{.type = findByName(m_model.types, composed(type)).value_or(unknownType)};
    }
    return std::nullopt;
}

std::optional<CursorScope::Meaning> CursorScope::meaningOf(const CursorContext::Path& path) const
{
    std::optional<Meaning> meaning = path.empty() ? std::nullopt : meaningOfName(composed(path[0]));
    for (size_t index = 1; meaning && index < path.size(); ++index) {
        const std::optional<RelationId> field =
            meaning->type == unknownType ? std::nullopt
                                         : findField(m_model, meaning->type, composed(path[index]));
        if (!field)
            return Meaning();
        const Relation& relation = m_model.relations[*field];
        meaning = {.type = relation.columns.back().type, .optional = meaning->optional || relation.optional};
    }
    return meaning;
}

std::optional<Symbol> CursorScope::calleeOf(const CursorContext::OpenParenthesis& call) const
{
    const std::string name = composed(call.callee);
    const bool isStep = m_cursor.declaration == TokenKind::Scenario && m_cursor.clause != TokenKind::Expect;
    if (const auto action = findByName(m_model.actions, name); action && (call.ofAction || isStep))
        return Symbol{SymbolKind::Action, *action};
    if (const auto query = findByName(m_model.queries, name))
        return Symbol{SymbolKind::Query, *query};
    if (const auto relation = findByName(m_model.relations, name))
        return Symbol{SymbolKind::Relation, *relation};
    return std::nullopt;
}

} // namespace nestor
