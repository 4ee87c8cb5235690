#pragma once

#include "core/model/kinds.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

// The words and signs of the language, with their precedence. The parser, the printer and the editor all read
// the one table in lexicon.cpp.

namespace nestor::syntax {

/// The keywords, from Entity on, are in the order in which completion offers them.
enum class TokenKind : uint8_t {
    End,
    Invalid,
    Comment,
    Name,
    Number,
    String,
    Wildcard,
    LeftParen,
    RightParen,
    LeftBrace,
    RightBrace,
    Comma,
    Colon,
    Dot,
    Slash,
    DotDot,
    Question,
    At,

    Plus,
    Minus,
    Star,

    Equal,
    NotEqual,
    Less,
    Greater,
    LessEqual,
    GreaterEqual,
    In,
    NotIn,

    Iff,
    Implies,
    Or,
    And,
    Until,
    Unless,
    Releases,
    Since,

    Not,
    Always,
    Eventually,
    Next,
    Previously,
    Once,
    Historically,

    Forall,
    Exists,
    Distinct,
    Active,
    True,
    False,
    Enabled, ///< The lexer gives a Name for this word, for `fires` and for `in`: none is reserved.
    Fires,

    Entity, ///< None of the words before Type is reserved: the lexer gives a Name, and markOpeners() this.
    Given,
    Var,
    Param,
    Scenario,
    Include,
    Diagram,
    Type,
    Enum,
    Const,
    Relation,
    Init,
    Bound,
    Lifecycle,
    Query,
    Bulk,
    Action,
    Fair,
    Constraint,
    Assume,
    Expect,
    Invariant,
    Reachable,
    Property,

    Fresh,
    Input,
    When,
    Del,
    Add,
    Set,
    For,
    If,
};

enum class LexicalRole : uint8_t {
    Other,
    Punctuation,
    Postfix,
    Equality,
    Order,
    Arithmetic,
    Infix,
    Prefix,
    Quantifier,
    BuiltIn, ///< Takes terms in parentheses.
    Truth,
    Instance, ///< Is followed by an action.
    Declaration,
    Clause,
};

constexpr int prefixLevel = 6;
constexpr int atLevel = 7;

struct Lexeme {
    TokenKind kind = TokenKind::End;
    std::string_view spelling; ///< The usual one. The lexer knows others, such as `&&`.
    LexicalRole role = LexicalRole::Other;
    std::optional<FormulaKind> meaning; ///< Of an operator on formulas, and of a truth value.
    int level = 0; ///< How tightly an operator binds.
};

[[nodiscard]] const Lexeme& lexemeOf(TokenKind kind);

/// Null for a kind that has no operands.
[[nodiscard]] const Lexeme* operatorOf(FormulaKind kind);

[[nodiscard]] TokenKind tokenOf(Comparison comparison);
/// Unset for a token that is no such operator.
[[nodiscard]] std::optional<Comparison> comparisonOf(TokenKind kind);

[[nodiscard]] inline std::string_view spellingOf(TokenKind kind)
{
    return lexemeOf(kind).spelling;
}

/// The kind of a reserved word, else Name.
[[nodiscard]] TokenKind kindOfWord(std::string_view word);

template <class... Roles>
[[nodiscard]] bool hasRole(TokenKind kind, Roles... roles)
{
    const LexicalRole own = lexemeOf(kind).role;
    return ((own == roles) || ...);
}

[[nodiscard]] inline bool isComparison(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Equality, LexicalRole::Order);
}

[[nodiscard]] inline bool isArithmetic(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Arithmetic);
}

[[nodiscard]] inline bool isInfix(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Infix);
}

[[nodiscard]] inline bool isPrefix(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Prefix);
}

[[nodiscard]] inline bool isQuantifier(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Quantifier);
}

[[nodiscard]] inline bool opensDeclaration(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Declaration);
}

[[nodiscard]] inline bool opensClause(TokenKind kind)
{
    return hasRole(kind, LexicalRole::Clause);
}

[[nodiscard]] bool isTemporal(TokenKind kind);
[[nodiscard]] bool startsFormula(TokenKind kind);

/// The spellings of the temporal operators that have this role.
[[nodiscard]] std::vector<std::string_view> temporalSpellings(LexicalRole role);

/// Whether the kind is among the keywords from `first` to `last`.
constexpr bool isBetween(TokenKind kind, TokenKind first, TokenKind last)
{
    return kind >= first && kind <= last;
}

/// The spellings of the keywords from `first` to `last`.
[[nodiscard]] std::vector<std::string_view> spellingsBetween(TokenKind first, TokenKind last);

} // namespace nestor::syntax
