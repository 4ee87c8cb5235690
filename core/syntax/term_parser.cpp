#include "core/syntax/formula_parser.h"

#include "core/base/limits.h"

// The part of FormulaParser that reads terms and types.

namespace nestor::syntax {

using enum TokenKind;

WrittenTerm FormulaParser::term()
{
    return arithmetic(1, true);
}

/// Sums and products group to the left. Each operator counts as a level, since the tree grows by one.
WrittenTerm FormulaParser::arithmetic(int level, bool paths)
{
    const size_t depth = m_depth;
    const uint32_t begin = m_tokens.peek().range.begin;
    const auto operand = [&] { return level == 1 ? arithmetic(2, paths) : signedTerm(paths); };
    WrittenTerm left = operand();
    while (isArithmetic(m_tokens.kind()) && lexemeOf(m_tokens.kind()).level == level
           && m_tokens.kind(1) != Equal && enterLevel()) {
        WrittenTerm node{{}, m_tokens.kind()};
        m_tokens.take();
        node.operands.push_back(std::move(left));
        node.operands.push_back(operand());
        left = finished(std::move(node), begin);
    }
    if (m_tokens.kind() == Slash) {
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "There is no '%1' on numbers. Multiply the other side instead."));
    }
    m_depth = depth;
    return left;
}

WrittenTerm FormulaParser::finished(WrittenTerm node, uint32_t begin) const
{
    static_cast<Identifier&>(node) = m_tokens.writtenSince(begin);
    if (m_tokens.failed() && node.kind != Exists)
        return {{{}, node.range}};
    return node;
}

WrittenTerm FormulaParser::signedTerm(bool paths)
{
    const size_t depth = m_depth;
    const uint32_t begin = m_tokens.peek().range.begin;
    WrittenTerm node;
    if (m_tokens.kind() == Minus && enterLevel()) {
        m_tokens.take();
        node = finished({{}, Minus, {signedTerm(paths)}}, begin);
    } else {
        node = simpleTerm(paths);
    }
    while (paths && m_tokens.kind() == Dot && enterLevel()) {
        if (node.kind == Number && m_tokens.kind(1) == Number)
            m_tokens.failExpecting(NESTOR_TEXT("core", "Numbers are whole, and take no '%1'. Count in a "
                                                       "smaller unit."));
        m_tokens.take();
        WrittenTerm path{{}, Dot, {}, m_tokens.expectWord()};
        path.operands.push_back(std::move(node));
        node = finished(std::move(path), begin);
    }
    m_depth = depth;
    return node;
}

WrittenTerm FormulaParser::simpleTerm(bool paths)
{
    const uint32_t begin = m_tokens.peek().range.begin;
    const TokenKind kind = m_tokens.kind();
    if (kind == Number || kind == Wildcard)
        return {m_tokens.take(), kind == Number ? Number : Name};
    if (kind == LeftParen && enterLevel()) {
        const SourceRange opening = m_tokens.take().range;
        WrittenTerm inner = arithmetic(1, paths);
        m_tokens.close(RightParen, opening);
        return inner;
    }
    if (m_tokens.atWord("count") && m_tokens.kind(1) == LeftParen && enterLevel()) {
        Expression counted{.kind = Exists, .head = m_tokens.take()};
        const SourceRange opening = m_tokens.take().range;
        counted.variables = variables();
        if (!m_tokens.accept(Dot))
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected ',' or '.' before '%1', as in "
                                                       "'count(x. R(x))'."));
        counted.operands.push_back(formula());
        m_tokens.close(RightParen, opening);
        counted.range = m_tokens.since(begin);
        WrittenTerm node{{}, Exists};
        node.counted.push_back(std::move(counted));
        return finished(std::move(node), begin);
    }
    if ((kind == True || kind == False) && !m_tokens.atMisusedWord() && m_tokens.kind(1) != Comma
        && m_tokens.kind(1) != RightParen) {
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "'%1' is no value. A fact is a formula by itself: write 'p' or 'not p'."));
    }
    return {m_tokens.expectName()};
}

std::optional<size_t> FormulaParser::endOfTerm(size_t ahead, size_t depth) const
{
    for (;; ++ahead) {
        while (m_tokens.kind(ahead) == Minus)
            ++ahead;
        const TokenKind kind = m_tokens.kind(ahead);
        if (kind == LeftParen) {
            const std::optional<size_t> inner =
                depth < maxNesting ? endOfTerm(ahead + 1, depth + 1) : std::nullopt;
            if (!inner || m_tokens.kind(*inner) != RightParen)
                return std::nullopt;
            ahead = *inner;
        } else if (m_tokens.atWord("count", ahead) && m_tokens.kind(ahead + 1) == LeftParen) {
            ++ahead;
            for (size_t open = 1; open > 0 && m_tokens.kind(++ahead) != End;)
                open += m_tokens.kind(ahead) == LeftParen ? 1 : m_tokens.kind(ahead) == RightParen ? -1 : 0;
        } else if (!m_tokens.atName(ahead) && kind != Wildcard && kind != Number) {
            return std::nullopt;
        }
        ++ahead;
        while (m_tokens.kind(ahead) == Dot
               && (m_tokens.peek(ahead + 1).word || m_tokens.kind(ahead + 1) == Number))
            ahead += 2;
        if (!isArithmetic(m_tokens.kind(ahead)))
            return ahead;
    }
}

WrittenType FormulaParser::type()
{
    const uint32_t begin = m_tokens.peek().range.begin;
    const TokenKind first = m_tokens.kind();
    WrittenType written;
    if (first == Number || first == Minus || first == LeftParen || m_tokens.kind(1) == DotDot
        || isArithmetic(m_tokens.kind(1))) {
        // A dot after a bound ends the variables of a quantifier.
        std::vector bounds{arithmetic(1, false)};
        if (!m_tokens.accept(DotDot))
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected '..' before '%1', as in '0..5'."));
        bounds.push_back(arithmetic(1, false));
        written = {m_tokens.writtenSince(begin), std::move(bounds)};
    } else {
        written = {first == Set ? m_tokens.take() : m_tokens.expectName()};
    }
    if (m_tokens.kind() == Question)
        written.optional = m_tokens.take().range;
    return written;
}

void FormulaParser::readSet(Expression& node)
{
    const SourceRange opening = m_tokens.take().range;
    do {
        node.terms.push_back(term());
    } while (m_tokens.acceptComma());
    if (m_tokens.kind() == Name || m_tokens.kind() == Number)
        m_tokens.expect(Comma);
    m_tokens.close(RightBrace, opening);
}

std::vector<FieldValue> FormulaParser::fieldValues()
{
    std::vector<FieldValue> values;
    const SourceRange opening = m_tokens.take().range;
    while (m_tokens.kind() != RightBrace && m_tokens.kind() != End) {
        const Identifier field = m_tokens.expectWord();
        if (m_tokens.kind() == Equal)
            m_tokens.reinterpret(Colon);
        m_tokens.expect(Colon);
        values.push_back({field, term()});
        if (!m_tokens.accept(Comma))
            break;
    }
    if (m_tokens.peek().word && m_tokens.kind(1) == Colon)
        m_tokens.expect(Comma);
    m_tokens.close(RightBrace, opening);
    return values;
}

} // namespace nestor::syntax
