#pragma once

#include "core/base/source_range.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace nestor::syntax {

/// The order matters: the predicates below test ranges of it.
enum class TokenKind : uint8_t {
    End,
    Invalid,
    Comment,
    Name,
    Number,
    Wildcard,
    LeftParen,
    RightParen,
    LeftBrace,
    RightBrace,
    Comma,
    Colon,
    Dot,
    Slash,
    At,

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

constexpr bool isBetween(TokenKind kind, TokenKind first, TokenKind last)
{
    return kind >= first && kind <= last;
}

constexpr bool isComparison(TokenKind kind)
{
    return isBetween(kind, TokenKind::Equal, TokenKind::NotIn);
}

constexpr bool isInfix(TokenKind kind)
{
    return isBetween(kind, TokenKind::Iff, TokenKind::Since);
}

constexpr bool isPrefix(TokenKind kind)
{
    return isBetween(kind, TokenKind::Not, TokenKind::Historically);
}

constexpr bool isQuantifier(TokenKind kind)
{
    return kind == TokenKind::Forall || kind == TokenKind::Exists;
}

constexpr bool isTemporal(TokenKind kind)
{
    return isBetween(kind, TokenKind::Until, TokenKind::Historically) && kind != TokenKind::Not;
}

constexpr bool startsFormula(TokenKind kind)
{
    return kind == TokenKind::Name || kind == TokenKind::LeftParen
           || isBetween(kind, TokenKind::Not, TokenKind::False);
}

constexpr bool opensDeclaration(TokenKind kind)
{
    return isBetween(kind, TokenKind::Type, TokenKind::Property);
}

constexpr bool opensClause(TokenKind kind)
{
    return isBetween(kind, TokenKind::Fresh, TokenKind::If);
}

/// What is wrong with a token. Unless its kind is Invalid, it is read as what its author must have meant.
enum class Flaw : uint8_t {
    None,
    ForeignSpelling, ///< Such as `==`.
    ForeignComment,
    UnclosedComment,
    LeadsTo,
    Semicolon,
    Quote,
    DigitFirst,
    DashInName,
    LongName,
    UnknownCharacter,
};

struct Token {
    TokenKind kind = TokenKind::End;
    Flaw flaw = Flaw::None;
    bool word = false; ///< Spelled like a name: true of `and`, false of `&&`.
    bool startsLine = false;
    SourceRange range;

    [[nodiscard]] bool isReservedWord() const { return word && kind > TokenKind::Wildcard; }
};

[[nodiscard]] inline std::string_view textOf(std::string_view text, SourceRange range)
{
    return text.substr(range.begin, range.end - range.begin);
}

/// The usual way to write a keyword, an operator or a punctuation mark.
[[nodiscard]] std::string_view spellingOf(TokenKind kind);

/// The kind of a reserved word, else Name.
[[nodiscard]] TokenKind kindOfWord(std::string_view word);

/// The spellings of the kinds from `first` to `last`.
[[nodiscard]] std::vector<std::string_view> spellingsBetween(TokenKind first, TokenKind last);

} // namespace nestor::syntax
