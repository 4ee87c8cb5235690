#pragma once

#include "core/syntax/token.h"

namespace nestor::syntax {

/// Splits any bytes into tokens, comments included. Only a block comment spans lines, so lexing can start
/// at any line if it is known whether one is open there.
class Lexer {
public:
    explicit Lexer(std::string_view text, bool inComment = false);

    /// Skips to this offset, at which no comment is open.
    void startAt(size_t offset) { m_offset = offset; }

    /// After the last token, End again and again.
    Token next();

private:
    [[nodiscard]] std::string_view rest() const { return m_text.substr(m_offset); }
    [[nodiscard]] size_t endOfWord(size_t offset) const;
    bool skipSpace();
    Token scan();
    Token scanWord();
    Token scanSymbol();
    Token scanString();
    Token finishBlockComment();
    Token finishLineComment(Flaw flaw);

    std::string_view m_text;
    size_t m_offset = 0;
    bool m_inComment;
    bool m_takesString = false; ///< After `include` or `diagram`. Elsewhere a quotation mark is a slip.
};

/// All tokens but End.
[[nodiscard]] std::vector<Token> tokenize(std::string_view text);

/// The first that is no comment.
[[nodiscard]] Token firstToken(std::string_view text);

} // namespace nestor::syntax
