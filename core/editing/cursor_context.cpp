#include "core/editing/cursor_context.h"

#include "core/syntax/lexer.h"

#include <utility>

namespace nestor {

using enum syntax::TokenKind;
using syntax::TokenKind;
using Use = CodeToken::Use;

CursorContext::CursorContext(std::string_view before)
{
    for (const CodeToken& token : inContext(before, syntax::tokenize(before))) {
        const std::string_view text = syntax::textOf(before, token.range);
        const bool closed =
            (text.starts_with("/*") || token.kind == String) && token.flaw == syntax::Flaw::None;
        inComment =
            (token.kind == Comment || token.kind == String) && token.range.end == before.size() && !closed;
        if (token.kind != Comment && token.kind != Invalid)
            advance(token, text);
    }
}

void CursorContext::advance(const CodeToken& token, std::string_view text)
{
    const bool isColumn = declaration == Relation && !parentheses.empty() && !token.startsLine;
    const bool isSetType = token.kind == Set && last == Colon;
    syntax::TokenKind kind = token.word && (isColumn || isSetType) ? Name : token.kind;
    followPath(token, text);
    afterIf = false;
    if (inBinder && last == Colon && kind == Name)
        typed.emplace_back(textBeforeLast, text);

    const bool inScenario = declaration == TokenKind::Scenario && braces > 0;
    // Only a name after a finished formula tells that the next step has begun.
    if (inScenario && kind == Name && parentheses.empty() && text != "in" && lastText != "enabled"
        && (last == Name || last == Number || last == RightParen || last == RightBrace))
        clause = End;

    if (inScenario && (kind == Expect || kind == Input)) {
        clause = kind;
    } else if (syntax::opensDeclaration(kind)) {
        declaration = kind;
        declarationStart = token.range.begin;
        clause = End;
        braces = 0;
        m_blocks.clear();
        typed.clear();
        parentheses.clear();
        fields.reset();
        inHead = true;
        inBinder = inSet = false;
        inFairness = kind == Fair;
    } else if (syntax::opensClause(kind)) {
        clause = kind;
        parentheses.clear();
        fields.reset();
        inSet = false;
        inBinder = kind == Fresh || kind == Input || kind == For;
    } else if (syntax::isQuantifier(kind) || token.use == Use::Count || kind == Dot) {
        inBinder = kind != Dot;
    } else if (kind == LeftBrace || kind == RightBrace) {
        advanceAtBrace(token);
    } else if (fields && parentheses.empty() && (kind == Colon || kind == Comma)) {
        fields->inValue = kind == Colon;
        if (kind == Colon)
            fields->named.push_back(lastText);
    } else if (inHead && text == "under" && last == Name) {
        inFairness = true;
    } else if (inHead && parentheses.empty() && declaration != Const
               && (kind == Equal || (kind == Colon && declaration != Var))) {
        inHead = inFairness = false;
        kind = End;
    } else {
        advanceInBrackets(kind);
    }
    last = kind;
    lastUse = token.use;
    textBeforeLast = std::exchange(lastText, text);
}

void CursorContext::followPath(const CodeToken& token, std::string_view text)
{
    if (token.use == Use::PathDot)
        return;
    if (lastUse == Use::PathDot && token.word) {
        if (!path.empty())
            path.push_back(text);
        return;
    }
    if ((syntax::isComparison(token.kind) || token.kind == Not || text == "in"
         || (token.kind == Colon && clause == Set))
        && last != Not)
        compared = path;
    path = token.kind == Name ? Path{text} : Path();
}

void CursorContext::advanceInBrackets(syntax::TokenKind kind)
{
    if (kind == LeftParen) {
        const bool call = (last == Name && lastUse != Use::Count) || last == Active || last == Distinct;
        parentheses.push_back(
            {call ? lastText : "", textBeforeLast == "enabled" || textBeforeLast == "fires"});
    } else if (kind == RightParen && !parentheses.empty()) {
        parentheses.pop_back();
    } else if (kind == Comma && !parentheses.empty() && !inSet) {
        ++parentheses.back().commas;
    }
}

void CursorContext::advanceAtBrace(const CodeToken& brace)
{
    const bool opens = brace.kind == LeftBrace;
    if (brace.use == Use::SetBrace) {
        inSet = opens;
        return;
    }
    parentheses.clear();
    if (opens && textBeforeLast == ":"
        && (clause == Fresh || declaration == Const || declaration == TokenKind::Scenario)) {
        fields = {lastText};
        return;
    }
    if (!opens && fields) {
        fields.reset();
        return;
    }
    if (opens) {
        m_blocks.push_back(clause);
    } else if (!m_blocks.empty()) {
        afterIf = m_blocks.back() == If;
        m_blocks.pop_back();
    }
    braces = static_cast<int>(m_blocks.size());
    clause = End;
    inHead = inBinder = false;
}

} // namespace nestor
