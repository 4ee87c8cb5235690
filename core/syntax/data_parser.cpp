#include "core/syntax/data_parser.h"

#include "core/base/limits.h"

namespace nestor::syntax {

using enum TokenKind;

void DataParser::types()
{
    do {
        m_tree.types.push_back({m_tokens.expectName()});
        if (m_tokens.kind() != Equal)
            continue;
        if (m_tokens.kind(1) == LeftBrace
            || (m_tokens.kind(1) == Name && m_tokens.kind(2) != DotDot && !isArithmetic(m_tokens.kind(2))))
            failAtListedValues();
        m_tokens.take();
        if (!m_tokens.failed())
            m_tree.types.back().numbers = m_formulas.type();
    } while (m_tokens.acceptComma());
}

void DataParser::failAtListedValues()
{
    m_tokens.failExpecting(NESTOR_TEXT("core",
                                       "A 'type' is only a name, or a range such as 'type Name = 0..5'. "
                                       "To list its values, write 'enum Name { a, b }'; to give it "
                                       "fields, 'entity Name { field: Type }'."));
}

TokenKind DataParser::given()
{
    if (m_tokens.accept(Entity)) {
        entity(true);
        return Entity;
    }
    m_tokens.expect(Relation);
    relations(true);
    return Relation;
}

void DataParser::entity(bool given)
{
    TypeDeclaration declared{.name = m_tokens.expectName(), .entity = true, .given = given};
    const SourceRange opening = m_tokens.peek().range;
    m_tokens.expect(LeftBrace);
    while (m_tokens.kind() != RightBrace && m_tokens.kind() != End) {
        Binding field{m_tokens.expectWord()};
        if (!m_tokens.acceptTypeColon())
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected ':' and the field's type before '%1'."));
        field.type = m_formulas.type();
        if (m_tokens.kind() == Equal)
            m_tokens.failExpecting(NESTOR_TEXT("core", "A field takes no '%1' here. It gets its first value "
                                                       "in 'fresh x: %2 { ... }'."),
                                   declared.name.text);
        if (!field.type.isMissing())
            declared.fields.push_back(std::move(field));
        if (!m_tokens.accept(Comma))
            break;
    }
    if (m_tokens.peek().word && m_tokens.kind(1) == Colon)
        m_tokens.expect(Comma);
    m_tokens.close(RightBrace, opening);
    declared.broken = m_tokens.failed();
    m_tree.types.push_back(std::move(declared));
}

void DataParser::var()
{
    do {
        ValueDeclaration declared{{m_tokens.expectName()}};
        if (!m_tokens.acceptTypeColon())
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected ':' and a type before '%1', as in "
                                                       "'var stock: 0..5 = 5'."));
        declared.binding.type = m_formulas.type();
        if (m_tokens.accept(Equal))
            declared.value = m_formulas.term();
        m_tree.vars.push_back(std::move(declared));
    } while (m_tokens.acceptComma());
}

void DataParser::parameters()
{
    do {
        ValueDeclaration declared{{m_tokens.expectName()}};
        if (m_tokens.accept(Equal))
            declared.value = m_formulas.term();
        else
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected '=' and a number before '%1', as in "
                                                       "'param Seats = 2'."));
        m_tree.parameters.push_back(std::move(declared));
    } while (m_tokens.acceptComma());
}

/// `{ item, item, ... }`
template <class ReadItem>
void DataParser::bracedList(const ReadItem& readItem)
{
    const SourceRange opening = m_tokens.peek().range;
    m_tokens.expect(LeftBrace);
    for (bool more = m_tokens.kind() != RightBrace; more; more = m_tokens.acceptComma()) {
        readItem();
        if (m_tokens.kind() == And || m_tokens.kind() == Or)
            m_tokens.reinterpret(Comma);
    }
    if (m_tokens.kind() == Name)
        m_tokens.expect(Comma);
    m_tokens.close(RightBrace, opening);
}

void DataParser::enumeration()
{
    m_tree.types.push_back({m_tokens.expectName(), true});
    bracedList([&] { m_tree.constants.push_back({{m_tokens.expectName()}, m_tree.types.size() - 1}); });
}

void DataParser::initialFacts()
{
    bracedList([&] {
        if (m_tokens.kind() == Not)
            m_tokens.failExpecting(
                NESTOR_TEXT("core", "A fact takes no '%1'. What 'init' does not list is false."));
        m_tree.initialFacts.push_back(m_formulas.application());
    });
}

void DataParser::constants()
{
    size_t untyped = m_tree.constants.size();
    do {
        m_tree.constants.push_back({{m_tokens.expectName()}});
        if (m_tokens.kind() == Comma && m_tokens.kind(1) == Colon)
            m_tokens.take();
        if (m_tokens.acceptTypeColon()) {
            const WrittenType type = m_formulas.type();
            const auto fields =
                m_tokens.kind() == LeftBrace ? std::optional(m_formulas.fieldValues()) : std::nullopt;
            for (; untyped < m_tree.constants.size(); ++untyped) {
                Binding& binding = m_tree.constants[untyped].binding;
                binding = {binding.name, type, fields};
            }
        }
        if (m_tokens.kind() == Equal)
            m_tokens.failExpecting(NESTOR_TEXT("core", "A constant takes no '%1'. To name a number, write "
                                                       "'param Name = 2'."));
    } while (m_tokens.acceptComma());
}

void DataParser::relations(bool given)
{
    do {
        Signature relation{.name = m_tokens.expectName(), .given = given};
        if (m_tokens.accept(Slash))
            relation.parameters.resize(arity(relation.name));
        else if (m_tokens.kind() == LeftParen)
            columns(relation);
        relation.broken = m_tokens.failed();
        m_tree.relations.push_back(std::move(relation));
    } while (m_tokens.acceptComma());
}

void DataParser::failAtArity(const Identifier& relation, SourceRange range)
{
    m_tokens.fail(
        "limit-arity", range,
        sentence(
            NESTOR_TEXT("core", "The number of columns of '%1' must be from 0 to the arity limit of %2."),
            relation.text, maxArity));
}

size_t DataParser::arity(const Identifier& relation)
{
    if (m_tokens.kind() != Number) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected the number of columns, but found '%1'."));
        return 0;
    }
    const std::optional<size_t> count = m_tokens.numberUpTo(maxArity);
    if (!count) {
        failAtArity(relation, m_tokens.peek().range);
        return 0;
    }
    m_unnamedColumns += *count;
    if (m_unnamedColumns > maxImpliedItems) {
        m_tokens.fail(
            "limit-arity", m_tokens.peek().range,
            sentence(
                NESTOR_TEXT("core", "The relations have more than the limit of %1 unnamed columns in all."),
                maxImpliedItems));
        return 0;
    }
    m_tokens.take();
    return *count;
}

void DataParser::columns(Signature& relation)
{
    const SourceRange opening = m_tokens.take().range;
    for (bool more = m_tokens.kind() != RightParen; more; more = m_tokens.acceptComma()) {
        if (relation.parameters.size() == maxArity) {
            failAtArity(relation.name, m_tokens.peek().range);
            break;
        }
        const bool anyWord = m_tokens.peek().word && !m_tokens.atOpener();
        Binding column{anyWord ? m_tokens.take() : m_tokens.expectName()};
        if (m_tokens.acceptTypeColon())
            column.type = m_formulas.type();
        relation.parameters.push_back(std::move(column));
    }
    m_tokens.close(RightParen, opening);
}

} // namespace nestor::syntax
