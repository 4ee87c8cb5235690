#pragma once

#include "core/base/diagnostic.h"

#include <initializer_list>
#include <optional>
#include <string>

namespace nestor {

/// Reads the tokens of the small texts about nested words, skipping blanks and `//` comments. At a fault it
/// throws a Diagnostic, which the function that owns it turns into its result.
class Scanner {
public:
    explicit Scanner(std::string_view text);

    [[nodiscard]] bool atEnd() const { return m_next == m_text.size(); }
    [[nodiscard]] uint32_t offset() const { return static_cast<uint32_t>(m_next); }
    /// From `begin` to the end of the last token taken.
    [[nodiscard]] SourceRange since(uint32_t begin) const { return {begin, static_cast<uint32_t>(m_taken)}; }

    /// A word counts only as a whole name, and a symbol as any prefix.
    [[nodiscard]] bool sees(std::string_view token) const;
    bool accept(std::initializer_list<std::string_view> spellings);
    /// Takes a comma, and tells whether another item follows it: a list may end with a comma.
    bool acceptComma(std::initializer_list<std::string_view> closers);
    void expect(std::string_view token);

    /// The name that comes next, or nothing.
    [[nodiscard]] std::string_view peekName() const;
    std::string name(); ///< In normal form C, as is the next.
    /// Any text on one line in square brackets, with the brackets.
    std::string bracketed();
    [[nodiscard]] bool seesInteger() const;
    int integer(int least, int most);
    /// Takes `format N` if it comes next, and fails unless that is this version.
    void acceptFormat(int version);

    /// Fails, and says what to write, if the text at `begin` is a habit from another language.
    void refuseHabit(uint32_t begin) const;
    /// At the next token. If that is such a habit, the message gives way to the advice.
    [[noreturn]] void fail(Message message) const;
    [[noreturn]] static void fail(Message message, SourceRange range);

private:
    void take(size_t length);

    std::string_view m_text;
    size_t m_next = 0;
    size_t m_taken = 0;
};

/// Whether Scanner::name() reads all of it.
[[nodiscard]] bool isScannedName(std::string_view text);

} // namespace nestor
