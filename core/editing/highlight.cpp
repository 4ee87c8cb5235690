#include "core/editing/highlight.h"

#include "core/editing/code_tokens.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"
#include "core/text/line_map.h"

namespace nestor {
namespace {

using syntax::Token;
using syntax::TokenKind;
using enum TokenKind;
using Use = CodeToken::Use;

/// The token that is being classified, between its neighbours.
struct Neighbourhood {
    CodeToken before;
    CodeToken token;
    CodeToken after;
    TokenKind declaration = End; ///< The last that the line has opened.
};

/// The words that are not reserved count as keywords only where no name could stand.
TokenClass classOfName(std::string_view text, const Neighbourhood& around)
{
    const std::string_view word = syntax::textOf(text, around.token.range);
    const TokenKind before = around.before.kind;
    const TokenKind after = around.after.kind;
    const bool beforeName = after == Name;
    if (around.before.use == Use::PathDot || after == Colon)
        return TokenClass::Name;
    if (around.declaration == Relation || around.declaration == Enum || around.declaration == Type)
        return TokenClass::Name;
    if (around.token.use == Use::Else)
        return TokenClass::Clause;
    // After such a word, a name is being declared or changed.
    const bool isRead =
        before == When || before == If || !(syntax::opensDeclaration(before) || syntax::opensClause(before));
    if (isRead && (around.token.use == Use::Count || (word == "older" && after == LeftParen)))
        return TokenClass::Operator;
    if (word == "in" && around.after.use == Use::SetBrace)
        return TokenClass::Operator;
    if (word == "none" && isRead && after != LeftParen && after != Slash)
        return TokenClass::Literal;
    if ((word == "enabled" && beforeName) || (word == "deadlock" && after != LeftParen))
        return TokenClass::Operator;
    if (beforeName && (word == "fires" || (word == "in" && (before == Name || before == Not))))
        return TokenClass::Temporal;
    if (word == "overlapping" && before == Fresh && beforeName)
        return TokenClass::Clause;
    if ((word == "fail" && before == Expect)
        || (beforeName && (word == "weak" || word == "strong" || word == "under")))
        return TokenClass::Declaration;
    return TokenClass::Name;
}

TokenClass classOf(std::string_view text, const Neighbourhood& around)
{
    const TokenKind kind = around.token.kind;
    if (kind == Comment)
        return TokenClass::Comment;
    if (around.token.flaw != syntax::Flaw::None)
        return TokenClass::Invalid;
    if (kind == Name)
        return classOfName(text, around);
    if (kind == Number || kind == String || kind == Wildcard || kind == True || kind == False)
        return TokenClass::Literal;
    if (syntax::hasRole(kind, syntax::LexicalRole::Other, syntax::LexicalRole::Punctuation))
        return TokenClass::Punctuation;
    // A reserved word as the name of a column, or `set` as a type.
    const TokenKind after = around.after.kind;
    if (around.token.word && (after == Colon || after == Comma || after == RightParen || after == Dot))
        return TokenClass::Name;
    if (syntax::opensDeclaration(kind))
        return TokenClass::Declaration;
    if (syntax::opensClause(kind))
        return TokenClass::Clause;
    const bool ofRuns = kind == At || syntax::isTemporal(kind)
                        || ((kind == In || kind == NotIn) && around.after.use != Use::SetBrace);
    return ofRuns ? TokenClass::Temporal : TokenClass::Operator;
}

void classifyLine(std::string_view text, const std::vector<Token>& line,
                  std::vector<HighlightedToken>& classified)
{
    std::vector<CodeToken> tokens = inContext(text, line);
    for (size_t index = 1; index < tokens.size(); ++index) {
        // A dot with a space after it is more likely to end a quantifier that began on an earlier line.
        if (CodeToken& dot = tokens[index - 1];
            dot.use == Use::PathDot && dot.range.end < tokens[index].range.begin) {
            dot.use = Use::Plain;
            tokens[index].kind = line[index].kind;
        }
    }
    const auto at = [&](size_t index) { return index < tokens.size() ? tokens[index] : CodeToken(); };
    TokenKind declaration = End;
    for (size_t index = 0; index < tokens.size(); ++index) {
        declaration = syntax::opensDeclaration(tokens[index].kind) ? tokens[index].kind : declaration;
        classified.push_back(
            {tokens[index].range, classOf(text, {at(index - 1), at(index), at(index + 1), declaration})});
    }
}

/// Block comments, and runs of line comments that have their lines to themselves.
void addCommentFolds(std::string_view text, const LineMap& lines, std::vector<FoldRange>& folds)
{
    syntax::Lexer lexer(text);
    bool inRun = false;
    for (Token token = lexer.next(); token.kind != End; token = lexer.next()) {
        const bool ownLine = token.kind == Comment && token.startsLine;
        if (ownLine) {
            const FoldRange range{lines.lineOf(token.range.begin), lines.lineOf(token.range.end - 1)};
            if (inRun && folds.back().lastLine + 1 == range.firstLine)
                folds.back().lastLine = range.lastLine;
            else
                folds.push_back(range);
        }
        inRun = ownLine;
    }
}

} // namespace

Highlighting highlight(std::string_view lines, bool startsInComment)
{
    Highlighting result;
    syntax::Lexer lexer(lines, startsInComment);
    // Neighbours on other lines do not count, so that a line looks the same however the text is cut.
    std::vector<Token> line;
    for (Token token = lexer.next(); token.kind != End; token = lexer.next()) {
        if (token.startsLine) {
            classifyLine(lines, line, result.tokens);
            line.clear();
        }
        line.push_back(token);
        result.endsInComment = token.flaw == syntax::Flaw::UnclosedComment;
    }
    classifyLine(lines, line, result.tokens);
    return result;
}

std::vector<SourceRange> declarationRanges(std::string_view text)
{
    Reporter ignored;
    std::vector<SourceRange> ranges;
    std::ranges::transform(syntax::parseModel(text, ignored).declarations, std::back_inserter(ranges),
                           &syntax::Extent::range);
    return ranges;
}

std::vector<FoldRange> foldRanges(std::string_view text)
{
    const LineMap lines(text);
    Reporter ignored;
    const syntax::Tree tree = syntax::parseModel(text, ignored);
    std::vector<FoldRange> candidates;
    for (const auto* extents : {&tree.declarations, &tree.clauses}) {
        for (const syntax::Extent& extent : *extents)
            candidates.push_back({lines.lineOf(extent.range.begin), lines.lineOf(extent.range.end)});
    }
    addCommentFolds(text, lines, candidates);
    std::ranges::sort(candidates, {},
                      [](FoldRange fold) { return std::pair(fold.firstLine, -fold.lastLine); });

    std::vector<FoldRange> folds;
    std::vector<int> openUntil;
    for (const FoldRange fold : candidates) {
        while (!openUntil.empty() && openUntil.back() < fold.firstLine)
            openUntil.pop_back();
        if (fold.lastLine <= fold.firstLine || (!folds.empty() && folds.back().firstLine == fold.firstLine)
            || (!openUntil.empty() && openUntil.back() < fold.lastLine))
            continue;
        folds.push_back(fold);
        openUntil.push_back(fold.lastLine);
    }
    return folds;
}

} // namespace nestor
