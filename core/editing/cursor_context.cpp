#include "core/editing/cursor_context.h"

#include "core/syntax/lexer.h"

#include <algorithm>
#include <utility>

namespace nestor {

using enum syntax::TokenKind;

CursorContext::CursorContext(std::string_view before)
{
    syntax::Lexer lexer(before);
    for (syntax::Token token = lexer.next(); token.kind != End; token = lexer.next()) {
        const std::string_view text = syntax::textOf(before, token.range);
        const bool closed = text.starts_with("/*") && token.flaw == syntax::Flaw::None;
        inComment = token.kind == Comment && token.range.end == before.size() && !closed;
        if (token.kind != Comment && token.kind != Invalid)
            advance(token, text);
    }
}

void CursorContext::advance(const syntax::Token& token, std::string_view text)
{
    const bool isColumn = declaration == Relation && !parentheses.empty() && !token.startsLine;
    const bool isSetType = token.kind == Set && last == Colon;
    syntax::TokenKind kind = token.word && (isColumn || isSetType) ? Name : token.kind;

    if (syntax::opensDeclaration(kind)) {
        declaration = kind;
        declarationStart = token.range.begin;
        clause = End;
        braces = 0;
        parentheses.clear();
        inHead = true;
        inBinder = false;
        inFairness = kind == Fair;
    } else if (syntax::opensClause(kind)) {
        clause = kind;
        parentheses.clear();
        inBinder = kind == Fresh || kind == Input || kind == For;
    } else if (syntax::isQuantifier(kind) || kind == Dot) {
        inBinder = kind != Dot;
    } else if (inHead && text == "under" && last == Name) {
        inFairness = true;
    } else if (inHead && parentheses.empty() && declaration != Const && (kind == Colon || kind == Equal)) {
        inHead = inFairness = false;
        kind = End;
    } else {
        advanceInBrackets(kind);
    }
    last = kind;
    textBeforeLast = std::exchange(lastText, text);
}

void CursorContext::advanceInBrackets(syntax::TokenKind kind)
{
    if (kind == LeftParen) {
        const bool call = last == Name || last == Active || last == Distinct;
        parentheses.push_back(
            {call ? lastText : "", textBeforeLast == "enabled" || textBeforeLast == "fires"});
    } else if (kind == RightParen && !parentheses.empty()) {
        parentheses.pop_back();
    } else if (kind == Comma && !parentheses.empty()) {
        ++parentheses.back().commas;
    } else if (kind == LeftBrace || kind == RightBrace) {
        braces = std::max(0, braces + (kind == LeftBrace ? 1 : -1));
        clause = End;
        parentheses.clear();
        inHead = inBinder = false;
    }
}

} // namespace nestor
