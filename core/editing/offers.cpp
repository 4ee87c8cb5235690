#include "core/editing/offers.h"

#include "core/editing/signature.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

namespace nestor {

Offers::Offers(const Model& model, CursorScope scope, std::string_view typed)
    : m_model(model)
    , m_scope(std::move(scope))
    , m_prefix(asciiLowerCase(composed(typed)))
{
}

std::vector<Completion> Offers::take()
{
    m_items.insert(m_items.end(), m_words.begin(), m_words.end());
    return std::move(m_items);
}

bool Offers::matches(std::string_view candidate) const
{
    return !candidate.empty() && asciiLowerCase(candidate).starts_with(m_prefix)
           && !candidate.starts_with(standIn);
}

void Offers::offer(Symbol symbol)
{
    if (const std::string& name = writtenNameOf(m_model, symbol); matches(name))
        m_items.push_back({name, symbol.kind, signatureOf(m_model, symbol)});
}

void Offers::offerAll(SymbolKind kind, size_t count, const std::function<bool(int)>& fits)
{
    for (int id = 0; id < static_cast<int>(count); ++id) {
        if (!fits || fits(id))
            offer({kind, id});
    }
}

void Offers::offerWords(const std::vector<std::string_view>& words)
{
    for (const std::string_view word : words) {
        if (matches(word))
            m_words.push_back({std::string(word)});
    }
}

void Offers::offerTypes()
{
    // A range that has no name is no word to complete.
    offerAll(SymbolKind::Type, m_model.types.size(),
             [&](TypeId id) { return m_model.types[id].name.find("..") == std::string::npos; });
}

void Offers::offerRelations(const std::function<bool(const Relation&)>& fits)
{
    offerAll(SymbolKind::Relation, m_model.relations.size(),
             [&](RelationId id) { return fits(m_model.relations[id]); });
}

bool Offers::isEntity(TypeId type) const
{
    return type != unknownType && m_model.types[type].entity;
}

bool Offers::isNumber(TypeId type) const
{
    return type != unknownType && m_model.types[type].numbers;
}

void Offers::offerConstants(const std::function<bool(TypeId)>& fits)
{
    offerAll(SymbolKind::Constant, m_model.constants.size(), [&](ConstantId id) {
        return m_model.constants[id].kind == Constant::Kind::Declared && fits(m_model.constants[id].type);
    });
}

void Offers::offerVars(const std::function<bool(TypeId)>& fits)
{
    offerRelations([&](const Relation& relation) {
        return relation.kind == Relation::Kind::Var && fits(relation.columns[0].type);
    });
}

void Offers::offerTerms(const CursorScope::Meaning& wanted)
{
    const auto fits = [&](TypeId other) {
        return wanted.type == unknownType || other == unknownType || other == wanted.type
               || (isNumber(other) && isNumber(wanted.type))
               || (isEntity(other) && !m_model.types[other].fields.empty());
    };
    for (const VariableId id : m_scope.variables()) {
        const Variable& variable = m_model.variables[id];
        const bool undecided = variable.sort == Sort::Data && !m_scope.isTyped(id);
        if (undecided || (variable.sort == wanted.sort && (wanted.sort != Sort::Data || fits(variable.type))))
            offer({SymbolKind::Variable, id});
    }
    if (wanted.sort != Sort::Data)
        return;
    offerConstants(fits);
    offerVars(fits);
    if (wanted.type == unknownType || isNumber(wanted.type))
        offerAll(SymbolKind::Parameter, m_model.parameters.size());
    if (wanted.optional)
        offerWords({"none"});
}

void Offers::offerNumbers()
{
    const auto range =
        std::ranges::find_if(m_model.types, [](const Type& type) { return type.numbers.has_value(); });
    offerTerms({.type = range == m_model.types.end() ? unknownType
                                                     : static_cast<TypeId>(range - m_model.types.begin())});
}

} // namespace nestor
