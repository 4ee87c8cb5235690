#pragma once

#include "core/base/source_range.h"

#include <string_view>
#include <vector>

namespace nestor {

enum class TokenClass {
    Name,
    Declaration, ///< `action`, `invariant`, and words that go with one, such as `weak`.
    Clause, ///< `when`, `add` and the like.
    Operator, ///< Connectives, quantifiers, comparisons and built-in atoms.
    Temporal, ///< Operators that only a property may use.
    Literal, ///< Numbers, strings, `true`, `false`, `none` and `_`.
    Punctuation,
    Comment,
    Invalid,
};

struct HighlightedToken {
    SourceRange range;
    TokenClass tokenClass = TokenClass::Name;
};

struct Highlighting {
    std::vector<HighlightedToken> tokens; ///< In order; the gaps between them are white space.
    bool endsInComment = false;
};

/// Classifies the tokens of one or more whole lines, in linear time and whatever errors they have. All that
/// one line needs to know of those above it is whether a `/* */` comment is open.
[[nodiscard]] Highlighting highlight(std::string_view lines, bool startsInComment = false);

/// From its first line to its last; the first stays visible.
struct FoldRange {
    int firstLine = 1; ///< Lines count from 1.
    int lastLine = 1;

    bool operator==(const FoldRange&) const = default;
};

/// From the first word of each declaration to its last token, in the order of the text.
[[nodiscard]] std::vector<SourceRange> declarationRanges(std::string_view text);

/// The declarations, `for` and `if` blocks and comments that span several lines. Sorted by first line, which
/// no two share; a range that starts inside another ends inside it.
[[nodiscard]] std::vector<FoldRange> foldRanges(std::string_view text);

} // namespace nestor
