#pragma once

#include "core/base/source_range.h"
#include "core/model/lexicon.h"

#include <cstdint>
#include <string_view>

namespace nestor::syntax {

/// What is wrong with a token. Unless its kind is Invalid, it is read as what its author must have meant.
enum class Flaw : uint8_t {
    None,
    ForeignSpelling, ///< Such as `==`.
    ForeignComment,
    UnclosedComment,
    LeadsTo,
    Semicolon,
    Quote,
    BadString, ///< It is not between two straight double quotes on one line.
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

    [[nodiscard]] bool isReservedWord() const
    {
        return word && lexemeOf(kind).role != LexicalRole::Other
               && !isBetween(kind, TokenKind::Entity, TokenKind::Diagram);
    }
};

[[nodiscard]] inline std::string_view textOf(std::string_view text, SourceRange range)
{
    return text.substr(range.begin, range.end - range.begin);
}

} // namespace nestor::syntax
