#include "core/syntax/token_stream.h"

#include "core/base/limits.h"
#include "core/model/data.h"
#include "core/syntax/context.h"
#include "core/syntax/habits.h"
#include "core/syntax/lexer.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <charconv>
#include <utility>

namespace nestor::syntax {
namespace {

using enum TokenKind;

/// Cuts a word that is past the limit, so that no message grows with it.
std::string_view shortened(std::string_view word)
{
    size_t size = std::min(word.size(), maxNameBytes);
    while (size < word.size() && isContinuationByte(word[size]))
        --size;
    return word.substr(0, size);
}

} // namespace

TokenStream::TokenStream(std::string_view text, size_t begin, Tree& tree, Reporter& reporter)
    : m_text(text)
    , m_begin(static_cast<uint32_t>(begin))
    , m_tree(tree)
    , m_reporter(reporter)
{
    if (text.size() > maxModelBytes) {
        reporter.error("limit-file-size", {},
                       NESTOR_TEXT("core", "The model is larger than the file size limit of %1 MB."),
                       maxModelBytes >> 20);
    } else {
        read(begin);
    }
    if (m_tokens.empty()) {
        m_tokens = {Token{}};
        m_dropped.clear();
        m_lastFailure = 0;
    }
}

void TokenStream::read(size_t begin)
{
    Lexer lexer(m_text);
    lexer.startAt(begin);
    std::vector<Token> all;
    // Of a run of invalid tokens only the first matters, and of comments only the flawed.
    for (size_t valid = 0; valid <= maxTokens + 1 && (all.empty() || all.back().kind != End);) {
        const Token token = lexer.next();
        if (token.kind == Comment ? token.flaw != Flaw::None
                                  : token.kind != Invalid || all.empty() || all.back().kind != Invalid)
            all.push_back(token);
        valid += token.kind != Comment && token.kind != Invalid ? 1 : 0;
    }
    all.front().startsLine = all.front().startsLine || all.front().range.begin == begin;
    joinDashedNames(m_text, all);
    markOpeners(m_text, all);

    m_tokens.reserve(all.size());
    std::unordered_set<std::string_view> badNames;
    for (const Token& token : all) {
        if (token.kind == Invalid) {
            m_dropped.emplace(m_tokens.size(), token);
            continue;
        }
        if (token.flaw != Flaw::None && token.flaw != Flaw::ForeignSpelling
            && (token.kind != Name || badNames.insert(textOf(m_text, token.range)).second))
            reportFlaw(m_reporter, m_text, token);
        if (token.flaw == Flaw::UnclosedComment)
            m_dropped[m_tokens.size()] = {};
        if (token.kind == Comment)
            continue;
        if (m_tokens.size() > maxTokens || (&token == &all.back() && token.kind != End)) {
            m_reporter.error(
                "limit-tokens", token.range,
                NESTOR_TEXT("core", "The model has more than the limit of %1 words and symbols."), maxTokens);
            m_tokens.clear();
            return;
        }
        m_tokens.push_back(token);
    }
}

void TokenStream::reportDropped()
{
    const auto dropped = m_dropped.find(m_next);
    if (dropped == m_dropped.end())
        return;
    Token& token = dropped->second;
    if (!m_inDoubt)
        reportFlaw(m_reporter, m_text, token);
    m_inDoubt = m_inDoubt || (token.flaw != Flaw::None && token.flaw != Flaw::Semicolon);
    token.flaw = Flaw::None;
}

void TokenStream::advance()
{
    if (kind() == End)
        return;
    reportDropped();
    if (peek().flaw == Flaw::ForeignSpelling && !m_inDoubt)
        reportFlaw(m_reporter, m_text, peek());
    ++m_next;
}

const Token& TokenStream::peek(size_t ahead) const
{
    return m_failed || m_next + ahead >= m_tokens.size() ? m_tokens.back() : m_tokens[m_next + ahead];
}

std::string_view TokenStream::spelling(size_t ahead) const
{
    return shortened(textOf(m_text, peek(ahead).range));
}

bool TokenStream::atWord(std::string_view word, size_t ahead) const
{
    return kind(ahead) == Name && spelling(ahead) == word;
}

bool TokenStream::atOpener(size_t ahead) const
{
    const TokenKind keyword = kind(ahead);
    if (!opensDeclaration(keyword) && !opensClause(keyword))
        return false;
    if (isBetween(keyword, Entity, Diagram))
        return true;
    const Token& after = peek(ahead + 1);
    const size_t index = m_next + ahead;
    const TokenKind before = index == 0 ? End : m_tokens[index - 1].kind;
    if (before == Dot && !peek(ahead).startsLine) // It names a field.
        return false;
    switch (after.kind) {
    case Name:
    case Number: return true;
    case LeftBrace: return keyword == Init && before != Action && before != Enum;
    case LeftParen: return (keyword == When || keyword == If) && before != Action && before != Relation;
    case Comma:
    case Colon:
    case RightParen: return false;
    default:
        if (startsFormula(after.kind) || (keyword == Bulk && after.kind == Action))
            return true;
        // What is left is a keyword whose own name is missing or reserved, or a name that ends a list.
        return after.kind != RightBrace && !isComparison(after.kind) && !isInfix(after.kind)
               && (peek(ahead).startsLine || (after.word && !after.startsLine && kind(ahead + 2) != Name));
    }
}

bool TokenStream::atExpectedFailure() const
{
    return kind() == Expect && atWord("fail", 1)
           && (isBetween(kind(2), Invariant, Property) || kind(2) == Scenario || atWord(misfitCheckName, 2));
}

bool TokenStream::atName(size_t ahead) const
{
    return kind(ahead) == Name || (peek(ahead).isReservedWord() && !atOpener(ahead));
}

bool TokenStream::atMisusedWord(size_t ahead) const
{
    return m_misusedWords[static_cast<size_t>(kind(ahead))] && atName(ahead);
}

SourceRange TokenStream::since(uint32_t begin) const
{
    const uint32_t end = m_next == 0 ? m_begin : m_tokens[m_next - 1].range.end;
    return {std::min(begin, end), end};
}

std::optional<size_t> TokenStream::numberUpTo(size_t most) const
{
    const std::string_view digits = spelling();
    size_t number = 0;
    const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const bool valid = kind() == Number && parsed.ec == std::errc() && number <= most;
    return valid && digits.size() < maxNameBytes ? std::optional(number) : std::nullopt;
}

Identifier TokenStream::writtenSince(uint32_t begin) const
{
    return {shortened(textOf(m_text, since(begin))), since(begin)};
}

Identifier TokenStream::take()
{
    Identifier name{spelling(), peek().range};
    if (kind() == Name && std::ranges::any_of(name.text, isContinuationByte)) {
        if (std::string normal = composed(name.text); normal != name.text)
            name.text = m_tree.composedNames.emplace_back(std::move(normal));
    }
    advance();
    return name;
}

bool TokenStream::accept(TokenKind wanted)
{
    const bool found = kind() == wanted;
    if (found)
        advance();
    return found;
}

bool TokenStream::acceptWord(std::string_view word)
{
    return atWord(word) && accept(Name);
}

bool TokenStream::acceptComma()
{
    return accept(Comma) && kind() != End && kind() != RightParen && kind() != RightBrace && kind() != Dot
           && kind() != Colon && !atOpener();
}

bool TokenStream::acceptTypeColon()
{
    if (spelling() == "::")
        reinterpret(Colon);
    return accept(Colon);
}

void TokenStream::expect(TokenKind wanted)
{
    if (!accept(wanted))
        failExpecting(NESTOR_TEXT("core", "Expected '%2' before '%1'."), spellingOf(wanted));
}

void TokenStream::close(TokenKind wanted, SourceRange opening)
{
    if (accept(wanted))
        return;
    if (kind() == End || atOpener()) {
        fail("unclosed-bracket", opening,
             sentence(NESTOR_TEXT("core", "This '%1' has no closing '%2'."), textOf(m_text, opening),
                      spellingOf(wanted)));
        return;
    }
    const bool news = !followsError();
    failExpecting(NESTOR_TEXT("core", "Expected '%2' before '%1'."), spellingOf(wanted));
    if (news)
        m_reporter.note(opening, sentence(NESTOR_TEXT("core", "It would close this bracket.")));
}

Identifier TokenStream::expectName()
{
    // In `x = or y` a name is missing, and none is misused.
    const bool atOperator = hasRole(kind(), LexicalRole::Infix, LexicalRole::Prefix, LexicalRole::Quantifier,
                                    LexicalRole::BuiltIn)
                            && kind(1) == Name && !peek(1).startsLine && !atWord("under", 1)
                            && !atMisusedWord();
    if (!atName() || atOperator) {
        failExpecting(NESTOR_TEXT("core", "Expected a name, but found '%1'."));
        return {{}, since(UINT32_MAX)};
    }
    if (kind() != Name && !atMisusedWord() && !m_inDoubt && !m_dropped.contains(m_next)) {
        m_misusedWords.set(static_cast<size_t>(kind()));
        m_reporter.error("reserved-word", peek().range,
                         NESTOR_TEXT("core", "'%1' is a reserved word and cannot be used as a name."),
                         spelling());
    }
    return take();
}

Identifier TokenStream::expectWord()
{
    // At the start of a line, a keyword more likely opens what follows a name that is missing.
    const bool opensNext = peek().startsLine && atOpener();
    return peek().word && kind() != Wildcard && !opensNext ? take() : expectName();
}

void TokenStream::reinterpret(TokenKind meant)
{
    if (!m_inDoubt)
        reportSpelling(m_reporter, peek().range, spelling(), meant);
    assume(meant);
}

void TokenStream::assume(TokenKind meant)
{
    m_tokens[m_next].kind = meant;
    m_tokens[m_next].word = false;
    m_tokens[m_next].flaw = Flaw::None;
}

void TokenStream::failExpecting(const char* pattern, std::string_view detail)
{
    if (kind() != End) {
        // A missing piece belongs to the line that lacks it, not to the declaration below.
        const bool nextDeclaration = peek().startsLine && atOpener() && m_next > 0;
        fail("syntax", nextDeclaration ? since(UINT32_MAX) : peek().range,
             sentence(pattern, spelling(), detail));
    } else if (!m_failed) {
        const SourceRange last = m_next == 0 ? SourceRange{} : m_tokens[m_next - 1].range;
        fail("unexpected-end", since(UINT32_MAX),
             sentence(NESTOR_TEXT("core", "The text ends too early: something must follow '%1'."),
                      shortened(textOf(m_text, last))));
    }
}

void TokenStream::fail(std::string_view code, SourceRange range, Message message)
{
    if (m_failed)
        return;
    if (!followsError()) {
        m_reporter.withdrawSpellings({m_tokens[m_unit].range.begin, peek().range.end});
        m_reporter.report(Severity::Error, code, range, std::move(message));
    }
    giveUp();
}

void TokenStream::giveUp()
{
    if (m_failed)
        return;
    reportDropped();
    m_failed = m_inDoubt = true;
    m_lastFailure = m_next;
}

bool TokenStream::followsError() const
{
    const Flaw flaw = m_tokens[m_next].flaw;
    return m_inDoubt || m_lastFailure == m_next || m_dropped.contains(m_next)
           || (flaw != Flaw::None && flaw != Flaw::ForeignSpelling);
}

void TokenStream::resumeUnit()
{
    if (peek().startsLine || m_next == 0)
        return;
    m_unit = m_lastUnit;
    m_inDoubt = m_reporter.isInDoubt(m_tokens[m_next - 1].range);
}

bool TokenStream::recover(Level level)
{
    if (std::exchange(m_failed, false)) {
        const auto atDeclaration = [&] {
            return opensDeclaration(kind()) && atOpener()
                   && (level != Level::Scenario || kind() != Expect || atExpectedFailure());
        };
        for (int depth = 0; kind() != End && !atDeclaration(); advance()) {
            if (level == Level::Clause && depth == 0 && (kind() == RightBrace || atOpener()))
                break;
            depth += kind() == LeftBrace ? 1 : kind() == RightBrace ? -1 : 0;
        }
        if (level != Level::Clause || kind() == End || opensDeclaration(kind()))
            m_lastFailure = m_next;
    }
    // What trails a line belongs to it, and what starts one to the next unit.
    if (const auto dropped = m_dropped.find(m_next);
        dropped != m_dropped.end() && (kind() == End || !dropped->second.startsLine))
        reportDropped();
    if (m_inDoubt && m_unit < m_next) {
        m_reporter.doubt(since(m_tokens[m_unit].range.begin));
        for (size_t index = m_unit; index < m_next; ++index)
            m_tree.doubtedNames.insert(composed(shortened(textOf(m_text, m_tokens[index].range))));
    }
    m_lastUnit = std::exchange(m_unit, m_next);
    return std::exchange(m_inDoubt, false);
}

TokenKind TokenStream::intendedKeyword(TokenKind first, TokenKind last) const
{
    const TokenKind after = kind(1);
    if (kind() != Name || !(startsFormula(after) || after == Number || after == LeftBrace || after == Action))
        return Name;
    TokenKind meant = habitualMeaning(spelling());
    if (meant == Name && after != LeftParen && spelling() != "let") {
        Suggestion suggestion(spelling());
        const std::vector<std::string_view> keywords = spellingsBetween(first, last);
        for (const std::string_view keyword : keywords)
            suggestion.consider(keyword);
        if (const auto best = std::ranges::find(keywords, suggestion.best()); best != keywords.end())
            meant = static_cast<TokenKind>(static_cast<int>(first) + (best - keywords.begin()));
    }
    return isBetween(meant, first, last) ? meant : Name;
}

void TokenStream::mendKeyword(TokenKind first, TokenKind last)
{
    if (const TokenKind meant = intendedKeyword(first, last); meant != Name) {
        if (spelling() != spellingOf(meant)) {
            m_reporter.error("unknown-keyword", peek().range,
                             NESTOR_TEXT("core", "Unknown keyword '%1'; did you mean '%2'?"), spelling(),
                             spellingOf(meant));
        }
        assume(meant);
    }
}

} // namespace nestor::syntax
