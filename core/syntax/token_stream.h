#pragma once

#include "core/syntax/reporter.h"
#include "core/syntax/tree.h"

#include <bitset>
#include <map>

namespace nestor::syntax {

/// The parsers' view of a text: its tokens without comments, and the means to report and survive errors.
///
/// After fail() the stream seems to have ended, so every parsing function returns what it has read so far
/// and reports nothing more, until a caller that knows where to go on calls recover().
///
/// The text between two calls of recover() is a *unit*: a declaration, or the head or a clause of an action.
/// A unit that fails gets that one error, and is put in doubt. A flaw is reported only once the parser has
/// found a place for its token, so that the advice is legal there.
class TokenStream {
public:
    /// Reads the file that starts at `begin` and ends with the text. Beyond a limit of size it has no tokens.
    TokenStream(std::string_view text, size_t begin, Tree& tree, Reporter& reporter);

    [[nodiscard]] const Token& peek(size_t ahead = 0) const;
    [[nodiscard]] TokenKind kind(size_t ahead = 0) const { return peek(ahead).kind; }
    [[nodiscard]] std::string_view spelling(size_t ahead = 0) const;
    [[nodiscard]] bool atWord(std::string_view word, size_t ahead = 0) const;
    /// At a keyword that does open a declaration or a clause, to judge by its neighbours, and is no name.
    [[nodiscard]] bool atOpener(size_t ahead = 0) const;
    /// At an `expect` that opens a declaration, and no line of a scenario.
    [[nodiscard]] bool atExpectedFailure() const;
    /// At a name, or at a reserved word in a place for one.
    [[nodiscard]] bool atName(size_t ahead = 0) const;
    /// At a reserved word that the text has already used as a name.
    [[nodiscard]] bool atMisusedWord(size_t ahead = 0) const;
    /// From `begin` to the end of the last token taken.
    [[nodiscard]] SourceRange since(uint32_t begin) const;

    /// The next token as a number, if it is one and no larger than `most`.
    [[nodiscard]] std::optional<size_t> numberUpTo(size_t most) const;
    /// What is written from `begin` to the end of the last token taken, cut short if it is long.
    [[nodiscard]] Identifier writtenSince(uint32_t begin) const;

    /// The next token, whatever it is, as a name.
    Identifier take();
    bool accept(TokenKind wanted);
    bool acceptWord(std::string_view word);
    /// Takes a comma, and tells whether another item follows it: a list may end with a comma.
    bool acceptComma();
    /// The colon before a type.
    bool acceptTypeColon();
    void expect(TokenKind wanted);
    /// Expects the partner of the bracket at `opening`.
    void close(TokenKind wanted, SourceRange opening);
    Identifier expectName();
    /// Any word at all, as names a field.
    Identifier expectWord();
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

    enum class Level { Declaration, Scenario, Clause };
    /// Ends a unit. After a failure, skips to the next declaration, or also to the next clause or the end of
    /// the block; in a scenario, past each `expect` of its own. Returns whether the unit is in doubt.
    bool recover(Level level);
    /// Fails with no error, where an earlier one explains the trouble.
    void giveUp();
    /// At a token that starts nothing: takes it for more of the last unit, if that is on the same line.
    void resumeUnit();

    [[nodiscard]] Reporter& reporter() const { return m_reporter; }

private:
    void read(size_t begin);
    void advance();
    /// Reports the invalid token before the next one, if there is one and it is news.
    void reportDropped();
    [[nodiscard]] bool followsError() const;

    std::string_view m_text;
    uint32_t m_begin;
    Tree& m_tree;
    Reporter& m_reporter;
    std::vector<Token> m_tokens; ///< The last is End.
    std::map<size_t, Token> m_dropped; ///< The first invalid token before the one with this index.
    size_t m_next = 0;
    size_t m_unit = 0; ///< The index of its first token, as is the next.
    size_t m_lastUnit = 0;
    bool m_inDoubt = false; ///< Of the unit.
    bool m_failed = false;
    std::optional<size_t> m_lastFailure;
    std::bitset<static_cast<size_t>(TokenKind::If) + 1> m_misusedWords;
};

} // namespace nestor::syntax
