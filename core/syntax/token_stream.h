#pragma once

#include "core/syntax/reporter.h"
#include "core/syntax/tree.h"

#include <bitset>

namespace nestor::syntax {

/// The parsers' view of a text: its tokens without comments, and the means to report and survive errors.
///
/// After fail() the stream seems to have ended, so every parsing function returns what it has read so far
/// and reports nothing more, until a caller that knows where to go on calls recover().
class TokenStream {
public:
    /// Reports flawed tokens. A text beyond a limit of size has no tokens.
    TokenStream(std::string_view text, Tree& tree, Reporter& reporter);

    [[nodiscard]] const Token& peek(size_t ahead = 0) const;
    [[nodiscard]] TokenKind kind(size_t ahead = 0) const { return peek(ahead).kind; }
    [[nodiscard]] std::string_view spelling(size_t ahead = 0) const;
    [[nodiscard]] bool atWord(std::string_view word, size_t ahead = 0) const;
    /// At a keyword that does open a declaration or a clause, to judge by its neighbours, and is no name.
    [[nodiscard]] bool atOpener(size_t ahead = 0) const;
    /// At a name, or at a reserved word in a place for one.
    [[nodiscard]] bool atName(size_t ahead = 0) const;
    /// At a reserved word that the text has already used as a name.
    [[nodiscard]] bool atMisusedWord() const;
    /// From `begin` to the end of the last token taken.
    [[nodiscard]] SourceRange since(uint32_t begin) const;

    /// The next token, whatever it is, as a name.
    Identifier take();
    bool accept(TokenKind wanted);
    bool acceptWord(std::string_view word);
    /// Takes a comma, and tells whether another item follows it: a list may end with a comma.
    bool acceptComma();
    void expect(TokenKind wanted);
    /// Expects the partner of the bracket at `opening`.
    void close(TokenKind wanted, SourceRange opening);
    Identifier expectName();
    Identifier expectTerm();
    /// Reports that the next token is how another language spells `meant`, and takes it for that.
    void reinterpret(TokenKind meant);
    /// Takes the next token for `meant`, silently.
    void assume(TokenKind meant);
    /// The keyword from `first` to `last` that the next word is a slip for, or Name.
    [[nodiscard]] TokenKind intendedKeyword(TokenKind first, TokenKind last) const;
    /// If there is such a keyword, reports the slip and takes the word for it.
    void mendKeyword(TokenKind first, TokenKind last);

    /// Fails at the next token. `pattern` has %1 for that token, and %2 for `detail`.
    void failExpecting(const char* pattern, std::string_view detail = {});
    void fail(std::string_view code, SourceRange range, Message message);
    [[nodiscard]] bool failed() const { return m_failed; }

    enum class Level { Declaration, Clause };
    /// After a failure, skips to the next declaration, or also to the next clause or the end of the block.
    /// `declaresNames` says that the skipped names may be ones that the rest of the text refers to.
    void recover(Level level, bool declaresNames);

    [[nodiscard]] Reporter& reporter() const { return m_reporter; }

private:
    void read();
    void reportOnce(const Token& token, std::unordered_set<std::string_view>& badNames);
    [[nodiscard]] bool followsError() const;

    std::string_view m_text;
    Tree& m_tree;
    Reporter& m_reporter;
    std::vector<Token> m_tokens; ///< The last is End.
    std::vector<bool> m_afterFlaw; ///< For each token: an invalid one was dropped just before it.
    size_t m_next = 0;
    bool m_failed = false;
    std::optional<size_t> m_lastFailure;
    std::bitset<static_cast<size_t>(TokenKind::If) + 1> m_misusedWords;
};

} // namespace nestor::syntax
