#include "core/model/lexicon.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace nestor::syntax {
namespace {

constexpr auto lexicon = [] {
    using enum TokenKind;
    using enum LexicalRole;
    return std::to_array<Lexeme>({
        {End, "", Other},
        {Invalid, "", Other},
        {Comment, "//", Other},
        {Name, "", Other},
        {Number, "", Other},
        {String, "", Other},
        {Wildcard, "_", Other},
        {LeftParen, "(", Punctuation},
        {RightParen, ")", Punctuation},
        {LeftBrace, "{", Punctuation},
        {RightBrace, "}", Punctuation},
        {Comma, ",", Punctuation},
        {Colon, ":", Punctuation},
        {Dot, ".", Punctuation},
        {Slash, "/", Punctuation},
        {DotDot, "..", Punctuation},
        {Question, "?", Punctuation},
        {At, "@", Postfix, FormulaKind::At, atLevel},
        {Plus, "+", Arithmetic, {}, 1},
        {Minus, "-", Arithmetic, {}, 1},
        {Star, "*", Arithmetic, {}, 2},
        {Equal, "=", Equality},
        {NotEqual, "!=", Equality},
        {Less, "<", Order},
        {Greater, ">", Order},
        {LessEqual, "<=", Order},
        {GreaterEqual, ">=", Order},
        {In, "in", Order},
        {NotIn, "not in", Order},
        {Iff, "<->", Infix, FormulaKind::Iff, 1},
        {Implies, "->", Infix, FormulaKind::Implies, 2},
        {Or, "or", Infix, FormulaKind::Or, 3},
        {And, "and", Infix, FormulaKind::And, 4},
        {Until, "until", Infix, FormulaKind::Until, 5},
        {Unless, "unless", Infix, FormulaKind::Unless, 5},
        {Releases, "releases", Infix, FormulaKind::Releases, 5},
        {Since, "since", Infix, FormulaKind::Since, 5},
        {Not, "not", Prefix, FormulaKind::Not, prefixLevel},
        {Always, "always", Prefix, FormulaKind::Always, prefixLevel},
        {Eventually, "eventually", Prefix, FormulaKind::Eventually, prefixLevel},
        {Next, "next", Prefix, FormulaKind::Next, prefixLevel},
        {Previously, "previously", Prefix, FormulaKind::Previously, prefixLevel},
        {Once, "once", Prefix, FormulaKind::Once, prefixLevel},
        {Historically, "historically", Prefix, FormulaKind::Historically, prefixLevel},
        {Forall, "forall", Quantifier, FormulaKind::Forall},
        {Exists, "exists", Quantifier, FormulaKind::Exists},
        {Distinct, "distinct", BuiltIn},
        {Active, "active", BuiltIn},
        {True, "true", Truth, FormulaKind::True},
        {False, "false", Truth, FormulaKind::False},
        {Enabled, "enabled", Instance},
        {Fires, "fires", Instance},
        {Entity, "entity", Declaration},
        {Given, "given", Declaration},
        {Var, "var", Declaration},
        {Param, "param", Declaration},
        {Scenario, "scenario", Declaration},
        {Include, "include", Declaration},
        {Diagram, "diagram", Declaration},
        {Type, "type", Declaration},
        {Enum, "enum", Declaration},
        {Const, "const", Declaration},
        {Relation, "relation", Declaration},
        {Init, "init", Declaration},
        {Bound, "bound", Declaration},
        {Lifecycle, "lifecycle", Declaration},
        {Query, "query", Declaration},
        {Bulk, "bulk", Declaration},
        {Action, "action", Declaration},
        {Fair, "fair", Declaration},
        {Constraint, "constraint", Declaration},
        {Assume, "assume", Declaration},
        {Expect, "expect", Declaration},
        {Invariant, "invariant", Declaration},
        {Reachable, "reachable", Declaration},
        {Property, "property", Declaration},
        {Fresh, "fresh", Clause},
        {Input, "input", Clause},
        {When, "when", Clause},
        {Del, "del", Clause},
        {Add, "add", Clause},
        {Set, "set", Clause},
        {For, "for", Clause},
        {If, "if", Clause},
    });
}();

constexpr bool isIndexedByKind()
{
    for (size_t index = 0; index < lexicon.size(); ++index) {
        if (lexicon[index].kind != static_cast<TokenKind>(index))
            return false;
    }
    return lexicon.back().kind == TokenKind::If;
}
static_assert(isIndexedByKind(), "each TokenKind needs its row, in the order of the enum");

std::unordered_map<std::string_view, TokenKind> reservedWords()
{
    std::unordered_map<std::string_view, TokenKind> words;
    for (const Lexeme& lexeme : lexicon) {
        const bool isWord = lexeme.spelling.find_first_of("_abcdefghijklmnopqrstuvwxyz") == 0;
        if (isWord && lexeme.role != LexicalRole::Order && lexeme.role != LexicalRole::Instance
            && !isBetween(lexeme.kind, TokenKind::Entity, TokenKind::Diagram))
            words.emplace(lexeme.spelling, lexeme.kind);
    }
    return words;
}

constexpr auto comparisons = std::to_array<std::pair<Comparison, TokenKind>>({
    {Comparison::Less, TokenKind::Less},
    {Comparison::LessOrEqual, TokenKind::LessEqual},
    {Comparison::Greater, TokenKind::Greater},
    {Comparison::GreaterOrEqual, TokenKind::GreaterEqual},
});

} // namespace

TokenKind tokenOf(Comparison comparison)
{
    return std::ranges::find(comparisons, comparison, &std::pair<Comparison, TokenKind>::first)->second;
}

std::optional<Comparison> comparisonOf(TokenKind kind)
{
    const auto* found = std::ranges::find(comparisons, kind, &std::pair<Comparison, TokenKind>::second);
    return found == comparisons.end() ? std::nullopt : std::optional(found->first);
}

const Lexeme& lexemeOf(TokenKind kind)
{
    return lexicon[static_cast<size_t>(kind)];
}

const Lexeme* operatorOf(FormulaKind kind)
{
    const auto* found = std::ranges::find(lexicon, std::optional(kind), &Lexeme::meaning);
    return found == lexicon.end() || found->role == LexicalRole::Truth ? nullptr : found;
}

TokenKind kindOfWord(std::string_view word)
{
    static const auto words = reservedWords();
    const auto found = words.find(word);
    return found == words.end() ? TokenKind::Name : found->second;
}

bool isTemporal(TokenKind kind)
{
    const std::optional<FormulaKind> meaning = lexemeOf(kind).meaning;
    return meaning && nestor::isTemporal(*meaning);
}

bool startsFormula(TokenKind kind)
{
    using enum LexicalRole;
    return kind == TokenKind::Name || kind == TokenKind::LeftParen || kind == TokenKind::Number
           || kind == TokenKind::Minus || hasRole(kind, Prefix, Quantifier, BuiltIn, Truth);
}

std::vector<std::string_view> temporalSpellings(LexicalRole role)
{
    std::vector<std::string_view> spellings;
    for (const Lexeme& lexeme : lexicon) {
        if (lexeme.role == role && isTemporal(lexeme.kind))
            spellings.push_back(lexeme.spelling);
    }
    return spellings;
}

std::vector<std::string_view> spellingsBetween(TokenKind first, TokenKind last)
{
    std::vector<std::string_view> spellings;
    for (auto index = static_cast<size_t>(first); index <= static_cast<size_t>(last); ++index)
        spellings.push_back(lexicon[index].spelling);
    return spellings;
}

} // namespace nestor::syntax
