#pragma once

#include "core/syntax/token.h"

namespace nestor {

/// A token, with what its neighbours tell of it. The words that open a declaration by their place have their
/// own kinds, and a reserved word that names a field or a column is a Name.
struct CodeToken : syntax::Token {
    enum class Use : uint8_t {
        Plain,
        PathDot, ///< Any other dot ends the variables of a quantifier or a count.
        Sign, ///< A minus with one operand.
        Count, ///< The word that starts a count.
        Else,
        SetBrace, ///< Either brace of `in {a, b}`, or of `set x.f: {a, b} -> c`.
    };

    Use use = Use::Plain;
};

/// Takes tokens of the text in their order, and needs no more of them than there are: errors do no harm.
[[nodiscard]] std::vector<CodeToken> inContext(std::string_view text, std::vector<syntax::Token> tokens);

} // namespace nestor
