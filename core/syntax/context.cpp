#include "core/syntax/context.h"

#include "core/base/limits.h"

#include <algorithm>
#include <array>
#include <unordered_set>

namespace nestor::syntax {
namespace {

using enum TokenKind;

/// The tokens that are no comments. Past either end there is End.
class Code {
public:
    Code(std::string_view text, std::vector<Token>& tokens)
        : m_text(text)
    {
        for (Token& token : tokens) {
            if (token.kind != Comment && token.kind != Invalid)
                m_tokens.push_back(&token);
        }
    }

    [[nodiscard]] size_t size() const { return m_tokens.size(); }
    Token& operator[](size_t index) { return index < size() ? *m_tokens[index] : m_end; }
    std::string_view spelling(size_t index) { return textOf(m_text, (*this)[index].range); }
    bool isWord(size_t index, std::initializer_list<std::string_view> words)
    {
        return (*this)[index].kind == Name && std::ranges::count(words, spelling(index)) != 0;
    }

private:
    std::string_view m_text;
    std::vector<Token*> m_tokens;
    Token m_end;
};

bool followsWholeDeclaration(Code& code, size_t index)
{
    constexpr std::array endings{End, RightParen, RightBrace, Number, String, Question, True, False, Name};
    return std::ranges::count(endings, code[index - 1].kind) != 0
           && !code.isWord(index - 1, {"weak", "strong", "enabled", "fires", "in"});
}

/// `entity E {`, `var x:` or `param N =`; or what must be a faulty one of those.
bool opensNamed(Code& code, size_t index, TokenKind afterName)
{
    const Token& name = code[index + 1];
    if (!name.word || opensDeclaration(name.kind) || opensClause(name.kind) || isInfix(name.kind)
        || name.kind == Not || code.isWord(index + 1, {"in"}))
        return false;
    return code[index + 2].kind == afterName
           || (code[index].startsLine && !name.startsLine && name.kind == Name
               && !code.isWord(index + 1, {"under"}) && followsWholeDeclaration(code, index)
               && !code.isWord(index - 1, {"overlapping"}));
}

bool opens(Code& code, size_t index, TokenKind kind)
{
    const TokenKind next = code[index + 1].kind;
    if (kind == Given)
        return next == Entity || (next == Relation && followsWholeDeclaration(code, index));
    if (kind == Include || kind == Diagram)
        return next == String;
    return opensNamed(code, index, kind == Param ? Equal : kind == Var ? Colon : LeftBrace);
}

/// One past the last token of the words that hyphens join, with no space, to the one at `first`.
size_t endOfChain(const std::vector<Token>& tokens, size_t first)
{
    size_t end = first + 1;
    while (tokens[first].word && tokens[first].kind != Bound && end + 1 < tokens.size()
           && tokens[end].kind == Minus && (tokens[end + 1].word || tokens[end + 1].kind == Number)
           && tokens[end - 1].range.end == tokens[end].range.begin
           && tokens[end].range.end == tokens[end + 1].range.begin)
        end += 2;
    return end;
}

} // namespace

void markOpeners(std::string_view text, std::vector<Token>& tokens)
{
    Code code(text, tokens);
    // From the right, so that the name which ends one declaration is not taken to open the next.
    for (size_t index = code.size(); index-- > 0;) {
        for (const TokenKind kind : {Entity, Given, Var, Param, Scenario, Include, Diagram}) {
            if (code.isWord(index, {spellingOf(kind)}) && opens(code, index, kind))
                code[index].kind = kind;
        }
    }
}

void joinDashedNames(std::string_view text, std::vector<Token>& tokens)
{
    const auto rangeOf = [&](size_t first, size_t end) {
        return SourceRange{tokens[first].range.begin, tokens[end - 1].range.end};
    };
    std::unordered_set<std::string_view> names;
    TokenKind declaration = End;
    TokenKind before = End;
    bool inParentheses = false;
    bool inHead = false;
    for (size_t first = 0, end = 0; first < tokens.size(); first = end) {
        end = endOfChain(tokens, first);
        const TokenKind after = end < tokens.size() ? tokens[end].kind : End;
        const bool isField = tokens[first].word && (before == Dot || after == Colon);
        const TokenKind kind = isField ? Name : tokens[first].kind;
        if (end > first + 1) {
            const bool listed = (before == Comma || before == LeftBrace || before == LeftParen)
                                && (isBetween(declaration, Type, Relation) || declaration == Fair
                                    || (inHead && inParentheses));
            const bool applied = after == LeftParen && textOf(text, tokens[end - 1].range) != "count";
            if (listed || applied || after == Colon || after == Slash || opensDeclaration(before)
                || isQuantifier(before) || (opensClause(before) && before != When && before != If))
                names.insert(textOf(text, rangeOf(first, end)));
        } else if (opensDeclaration(kind)) {
            declaration = kind;
            inHead = kind == Action || kind == Query;
        } else if (kind == LeftParen || kind == RightParen) {
            inParentheses = kind == LeftParen;
        } else if (kind == LeftBrace || kind == Equal) {
            inHead = false;
        }
        if (kind != Comment)
            before = end > first + 1 ? Name : kind;
    }
    if (names.empty())
        return;
    std::vector<Token> joined;
    for (size_t first = 0, end = 0; first < tokens.size(); first = end) {
        end = endOfChain(tokens, first);
        const SourceRange range = rangeOf(first, end);
        const Flaw flaw = range.end - range.begin > maxNameBytes ? Flaw::LongName : Flaw::DashInName;
        if (names.contains(textOf(text, range)))
            joined.push_back({Name, flaw, true, tokens[first].startsLine, range});
        else
            joined.insert(joined.end(), &tokens[first], &tokens[end - 1] + 1);
    }
    tokens = std::move(joined);
}

} // namespace nestor::syntax
