#pragma once

#include "core/editing/code_tokens.h"

namespace nestor {

/// Where a cursor stands, judged by the tokens before it alone: the text after it is seldom finished.
struct CursorContext {
    /// Reads the text before the cursor's word, which must outlive this.
    explicit CursorContext(std::string_view before);

    using Path = std::vector<std::string_view>; ///< A name, then the fields after it.

    struct OpenParenthesis {
        std::string_view callee; ///< The name before it; empty if it only groups, or is that of a count.
        bool ofAction = false; ///< That name follows `enabled` or `fires`.
        size_t commas = 0;
    };

    /// The braces after a `fresh` variable or a constant.
    struct OpenFields {
        std::string_view entity;
        std::vector<std::string_view> named; ///< So far. The last is the one that a value would be for.
        bool inValue = false;
    };

    bool inComment = false; ///< Or in a string.
    syntax::TokenKind declaration = syntax::TokenKind::End;
    uint32_t declarationStart = 0;
    syntax::TokenKind clause = syntax::TokenKind::End;
    int braces = 0; ///< Not counting those of `fields` or of a set.
    std::vector<OpenParenthesis> parentheses;
    std::optional<OpenFields> fields;
    bool inSet = false; ///< Between the braces after `in`.
    bool inHead = false; ///< Before the `:`, `=` or `{` that starts the declaration's body.
    bool inBinder = false; ///< In the variables of a quantifier, a count, a `for`, a `fresh` or an `input`.
    bool inFairness = false;
    bool afterIf = false; ///< Just after the block of an `if`.

    syntax::TokenKind last = syntax::TokenKind::End; ///< End after the symbol that starts a body.
    CodeToken::Use lastUse = CodeToken::Use::Plain;
    std::string_view lastText;
    std::string_view textBeforeLast;
    Path path; ///< The one that the last token ends, or goes on with a dot. Else empty.
    /// The variables of this declaration that are written with a type, and its name. The parser may have lost
    /// them, in a formula that is not finished.
    std::vector<std::pair<std::string_view, std::string_view>> typed;
    Path compared; ///< The left side of the last comparison or setting, if that is a path.

private:
    void advance(const CodeToken& token, std::string_view text);
    void followPath(const CodeToken& token, std::string_view text);
    void advanceInBrackets(syntax::TokenKind kind);
    void advanceAtBrace(const CodeToken& brace);

    std::vector<syntax::TokenKind> m_blocks; ///< The clause that each open brace belongs to.
};

} // namespace nestor
