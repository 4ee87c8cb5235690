#include "core/editing/code_tokens.h"

#include "core/syntax/context.h"

namespace nestor {
namespace {

using syntax::TokenKind;
using enum TokenKind;
using Use = CodeToken::Use;

class UseFinder {
public:
    UseFinder(std::string_view text, std::vector<CodeToken>& tokens)
        : m_text(text)
    {
        for (CodeToken& token : tokens) {
            if (token.kind != Comment && token.kind != Invalid)
                m_code.push_back(&token);
        }
    }

    void run()
    {
        for (size_t index = 0; index < m_code.size(); ++index) {
            CodeToken& token = *m_code[index];
            if (token.word && (at(index - 1).use == Use::PathDot || at(index + 1).kind == Colon))
                token.kind = Name;
            token.use = useOf(index);
            if (syntax::isQuantifier(token.kind) || token.use == Use::Count)
                m_inBinder = true;
            else if (token.kind == Dot || syntax::opensDeclaration(token.kind))
                m_inBinder = false;
            if (token.kind == LeftBrace || token.kind == RightBrace)
                m_inSet = token.kind == LeftBrace && token.use == Use::SetBrace;
        }
    }

private:
    /// End, past either end.
    [[nodiscard]] CodeToken at(size_t index) const
    {
        return index < m_code.size() ? *m_code[index] : CodeToken();
    }

    [[nodiscard]] bool isWord(size_t index, std::string_view word) const
    {
        return at(index).kind == Name && at(index - 1).use != Use::PathDot
               && syntax::textOf(m_text, at(index).range) == word;
    }

    [[nodiscard]] bool endsTerm(size_t index) const
    {
        const TokenKind kind = at(index).kind;
        return kind == Name || kind == Number || kind == Wildcard || kind == RightParen;
    }

    /// Of `count(x. A)`, and not of a relation's `count(x)` or `count(x.f)`.
    [[nodiscard]] bool startsCount(size_t index) const
    {
        if (!isWord(index, "count") || at(index + 1).kind != LeftParen)
            return false;
        const auto isOfVariables = [](TokenKind kind) {
            return kind == Name || kind == Comma || kind == Colon || kind == Number || kind == DotDot
                   || syntax::isArithmetic(kind);
        };
        size_t dot = index + 2;
        while (isOfVariables(at(dot).kind))
            ++dot;
        const bool isPath = at(dot + 1).word && (at(dot + 2).kind == RightParen || at(dot + 2).kind == Comma);
        return at(dot).kind == End || (at(dot).kind == Dot && !isPath);
    }

    [[nodiscard]] bool opensSet(size_t brace) const
    {
        const TokenKind before = at(brace - 1).kind;
        return before == In || before == NotIn || before == Colon
               || (isWord(brace - 1, "in") && endsTerm(brace - (at(brace - 2).kind == Not ? 3 : 2)));
    }

    [[nodiscard]] Use useOf(size_t index) const
    {
        const TokenKind kind = at(index).kind;
        if (kind == Dot)
            return m_inBinder ? Use::Plain : Use::PathDot;
        if (kind == Minus)
            return endsTerm(index - 1) ? Use::Plain : Use::Sign;
        if (kind == LeftBrace || kind == RightBrace)
            return (kind == LeftBrace ? opensSet(index) : m_inSet) ? Use::SetBrace : Use::Plain;
        const TokenKind before = at(index - 1).kind;
        if (isWord(index, "else") && (before == RightBrace || before == End))
            return Use::Else;
        return startsCount(index) ? Use::Count : Use::Plain;
    }

    std::string_view m_text;
    std::vector<CodeToken*> m_code;
    bool m_inBinder = false;
    bool m_inSet = false;
};

} // namespace

std::vector<CodeToken> inContext(std::string_view text, std::vector<syntax::Token> tokens)
{
    syntax::markOpeners(text, tokens);
    std::vector<CodeToken> code;
    code.reserve(tokens.size());
    for (const syntax::Token& token : tokens)
        code.push_back({token});
    UseFinder(text, code).run();
    return code;
}

} // namespace nestor
