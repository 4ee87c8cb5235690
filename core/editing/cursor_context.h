#pragma once

#include "core/syntax/token.h"

namespace nestor {

/// Where a cursor stands, judged by the tokens before it alone: the text after it is seldom finished.
struct CursorContext {
    /// Reads the text before the cursor's word, which must outlive this.
    explicit CursorContext(std::string_view before);

    struct OpenParenthesis {
        std::string_view callee; ///< The name before it; empty if it only groups.
        bool ofAction = false; ///< That name follows `enabled` or `fires`.
        size_t commas = 0;
    };

    bool inComment = false;
    syntax::TokenKind declaration = syntax::TokenKind::End;
    uint32_t declarationStart = 0;
    syntax::TokenKind clause = syntax::TokenKind::End;
    int braces = 0;
    std::vector<OpenParenthesis> parentheses;
    bool inHead = false; ///< Before the `:`, `=` or `{` that starts the declaration's body.
    bool inBinder = false; ///< In the variables of a quantifier, a `for`, a `fresh` or an `input`.
    bool inFairness = false;

    syntax::TokenKind last = syntax::TokenKind::End; ///< End after the symbol that starts a body.
    std::string_view lastText;
    std::string_view textBeforeLast;

private:
    void advance(const syntax::Token& token, std::string_view text);
    void advanceInBrackets(syntax::TokenKind kind);
};

} // namespace nestor
