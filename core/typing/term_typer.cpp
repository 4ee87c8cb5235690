#include "core/typing/formula_typer.h"

#include "core/model/arithmetic.h"
#include "core/model/data.h"
#include "core/text/spelling.h"

#include <utility>

// The part of FormulaTyper that types terms. One with an error becomes a variable that agrees with any type.

namespace nestor {

using syntax::TokenKind;
using syntax::WrittenTerm;
using Kind = Typing::Kind;

Term FormulaTyper::spoiledTerm(SourceRange range)
{
    return Term::variable(m_environment.unnamedVariable(range, {Kind::Spoiled}));
}

Term FormulaTyper::term(const WrittenTerm& written)
{
    if (written.kind == TokenKind::Dot)
        return path(written);
    if (written.kind == TokenKind::Exists)
        return count(written.counted.front());
    if (syntax::isArithmetic(written.kind))
        return arithmetic(written);
    if (written.kind == TokenKind::Number) {
        const std::optional<int> number = m_environment.numbers().literal(written);
        return number ? Term::number(*number) : spoiledTerm(written.range);
    }
    if (!written.isWildcard())
        return m_environment.resolveTerm(written);
    m_environment.reporter().error("misplaced-wildcard", written.range,
                                   NESTOR_TEXT("core", "'_' cannot be compared. Give the variable a name."));
    return spoiledTerm(written.range);
}

Term FormulaTyper::arithmetic(const WrittenTerm& written)
{
    std::vector<Term> operands;
    if (written.operands.size() == 1)
        operands.push_back(Term::number(0));
    for (const WrittenTerm& operand : written.operands) {
        operands.push_back(term(operand));
        m_environment.inference().require(operands.back(), operand.range, {Kind::Number});
    }
    if (written.operands.size() == 1 && operands.back().kind == Term::Kind::Number)
        return Term::number(-operands.back().id);
    return Term::compound(arithmeticOf(written.kind), std::move(operands));
}

Term FormulaTyper::count(const Expression& counted)
{
    const bool inProperty = std::exchange(m_inProperty, false);
    const FormulaPtr formula = quantifier(counted);
    m_inProperty = inProperty;
    for (const VariableId variable : freeVariables(*formula))
        m_environment.inference().require(Term::variable(variable), counted.range, {Kind::SomeData});
    return Term::count(formula);
}

std::optional<Term> FormulaTyper::enumConstant(const WrittenTerm& written)
{
    const WrittenTerm& qualifier = written.operands.front();
    const std::optional<Symbol> symbol = m_environment.find(SymbolKind::Type, qualifier.text);
    if (!qualifier.isName() || !symbol || m_environment.isKnownTerm(qualifier.text))
        return std::nullopt;
    m_environment.record(qualifier.range, *symbol);
    const Model& model = m_environment.model();
    const std::optional<ConstantId> constant = findConstant(model, symbol->id, written.field.text);
    if (constant && model.constants[*constant].kind == Constant::Kind::Declared) {
        m_environment.record(written.field.range, {SymbolKind::Constant, *constant});
        return Term::constant(*constant);
    }
    if (model.types[symbol->id].entity) {
        m_environment.reporter().error("type-as-term", written.range,
                                       NESTOR_TEXT("core", "'%1' is a type, and only one of its values has "
                                                           "fields. Write 'x.%2', where x is of that type."),
                                       qualifier.text, written.field.text);
    } else if (!m_environment.mayBeLost(written.field.text)) {
        m_environment.reporter().error("unknown-term", written.field.range,
                                       NESTOR_TEXT("core", "'%1' has no constant '%2'."), qualifier.text,
                                       written.field.text);
    }
    return spoiledTerm(written.range);
}

std::optional<RelationId> FormulaTyper::fieldOf(TypeId entity, const syntax::Identifier& name)
{
    const Model& model = m_environment.model();
    const Type& type = model.types[entity];
    if (const std::optional<RelationId> field = findField(model, entity, name.text)) {
        m_environment.record(name.range, {SymbolKind::Relation, *field});
        return field;
    }
    if (name.isMissing() || m_environment.mayBeLost(name.text))
        return std::nullopt;
    Suggestion suggestion(name.text);
    std::string all;
    for (const RelationId field : type.fields) {
        const std::string& own = model.relations[field].columns.back().name;
        suggestion.consider(own);
        all += (all.empty() ? "" : ", ") + own;
    }
    const char* pattern =
        !type.entity
            ? NESTOR_TEXT("core", "Values of type '%1' have no field '%2'. Only an 'entity' has fields.")
        : !suggestion.best().empty() ? NESTOR_TEXT("core", "'%1' has no field '%2'; did you mean '%3'?")
        : all.empty()                ? NESTOR_TEXT("core", "'%1' has no field '%2'.")
                                     : NESTOR_TEXT("core", "'%1' has no field '%2'. It has: %4.");
    m_environment.reporter().error("unknown-field", name.range, pattern, type.name, name.text,
                                   suggestion.best(), all);
    return std::nullopt;
}

/// Unset after an error, and while the answer is left to Namesakes.
std::optional<TypeId> FormulaTyper::ownerType(const Term& owner, const WrittenTerm& path,
                                              const std::vector<RelationId>& candidates)
{
    const Model& model = m_environment.model();
    const Typing known = m_environment.inference().typingOf(owner);
    if (known.kind == Kind::Data)
        return known.type;
    if (const std::optional<TypeId> decided = m_environment.namesakes().decided(path.field.range))
        return decided;
    if (candidates.size() == 1)
        return model.relations[candidates.front()].columns[0].type;
    if (known.kind == Kind::Spoiled || !m_environment.namesakes().isSolved()
        || m_environment.mayBeLost(path.field.text))
        return std::nullopt;
    if (candidates.empty()) {
        m_environment.reporter().error("unknown-field", path.field.range,
                                       NESTOR_TEXT("core", "No entity has a field '%1'."), path.field.text);
    } else {
        const auto entity = [&](size_t index) {
            return model.types[model.relations[candidates[index]].columns[0].type].name;
        };
        m_environment.reporter().error("ambiguous-field", path.range,
                                       NESTOR_TEXT("core",
                                                   "Both '%2' and '%3' have a field '%4'. Write the "
                                                   "type of '%1' where it is introduced, as in '%1: %2'."),
                                       path.operands.front().text, entity(0), entity(1), path.field.text);
        m_environment.inference().require(owner, path.range, {Kind::Spoiled});
    }
    return std::nullopt;
}

Term FormulaTyper::path(const WrittenTerm& written)
{
    if (const std::optional<Term> constant = enumConstant(written))
        return *constant;
    const Model& model = m_environment.model();
    const Term owner = term(written.operands.front());
    const SourceRange use = written.operands.front().range;
    if (owner.kind == Term::Kind::None) {
        m_environment.reporter().error("unknown-field", written.field.range,
                                       NESTOR_TEXT("core", "'%1' has no field '%2'."), "none",
                                       written.field.text);
        return spoiledTerm(written.range);
    }
    m_environment.inference().require(owner, use, {Kind::SomeData});
    const std::vector<RelationId>& candidates = m_environment.fieldsNamed(written.field.text);
    const std::optional<TypeId> type = ownerType(owner, written, candidates);
    if (!type && !m_environment.namesakes().isSolved()) {
        const VariableId standIn = m_environment.unnamedVariable(written.range, {Kind::SomeData});
        m_environment.namesakes().addField(written.field.range, standIn, owner, candidates);
        return Term::variable(standIn);
    }
    const std::optional<RelationId> field = type ? fieldOf(*type, written.field) : std::nullopt;
    if (!field)
        return spoiledTerm(written.range);
    m_environment.inference().require(owner, use, Typing::data(model.relations[*field].columns[0].type, {}));
    return Term::compound(Term::Kind::Field, {owner}, *field);
}

std::optional<Symbol> FormulaTyper::headOf(const Expression& expression, Environment::Place place)
{
    if (expression.field.isMissing())
        return m_environment.resolve(SymbolKind::Relation, expression.head, place);
    const std::optional<Symbol> entity = m_environment.resolve(SymbolKind::Type, expression.head);
    const std::optional<RelationId> field = entity ? fieldOf(entity->id, expression.field) : std::nullopt;
    return field ? std::optional(Symbol{SymbolKind::Relation, *field}) : std::nullopt;
}

void FormulaTyper::requireInRange(const Term& value, const WrittenTerm& written, TypeId type)
{
    const Model& model = m_environment.model();
    const std::optional<Interval> range = type == unknownType ? std::nullopt : model.types[type].numbers;
    const std::optional<int64_t> number = range ? fixedNumber(model, value) : std::nullopt;
    if (range && number && !range->contains(*number)) {
        m_environment.reporter().error("out-of-range", written.range,
                                       NESTOR_TEXT("core",
                                                   "%1 does not fit here. Write a number from %2 to %3, "
                                                   "or widen that range."),
                                       *number, range->least, range->most);
    }
}

Term FormulaTyper::valueFor(RelationId field, const WrittenTerm& written)
{
    Term value = term(written);
    const Relation& declared = m_environment.model().relations[field];
    const TypeId type = declared.columns.back().type;
    m_environment.inference().require(value, written.range, Typing::data(type, {}));
    requireInRange(value, written, type);
    if (value.kind == Term::Kind::None && !declared.optional && type != unknownType) {
        m_environment.reporter().error("none-not-allowed", written.range,
                                       NESTOR_TEXT("core",
                                                   "'%1' cannot be 'none'. Write its type as '%2?' to "
                                                   "allow that."),
                                       declared.name, m_environment.model().types[type].name);
    }
    return value;
}

} // namespace nestor
