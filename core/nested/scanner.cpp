#include "core/nested/scanner.h"

#include "core/syntax/habits.h"
#include "core/text/unicode.h"

#include <array>
#include <charconv>

namespace nestor {
namespace {

/// Outside ASCII, all but white space and the signs of the logic may stand in a name, as `↓` or `⊥` may.
bool mayStandInName(char32_t code)
{
    if (code < 0x80)
        return isNameCharacter(code);
    return std::u32string_view(U"∀∃¬∧∨→↔⇒⇔∈≤≥≠⤳").find(code) == std::u32string_view::npos && !isSpace(code)
           && !isDash(code) && !isQuotationMark(code);
}

std::string_view leadingName(std::string_view text)
{
    if (text.empty() || isDigit(text.front()))
        return {};
    size_t length = 0;
    for (Character next = characterAt(text, 0); mayStandInName(next.code); next = characterAt(text, length))
        length += next.size;
    return text.substr(0, length);
}

} // namespace

bool isScannedName(std::string_view text)
{
    return !text.empty() && leadingName(text) == text;
}

Scanner::Scanner(std::string_view text)
    : m_text(text)
{
    take(0);
}

void Scanner::take(size_t length)
{
    m_taken = m_next += length;
    while (true) {
        m_next += spaceAt(m_text, m_next);
        if (!m_text.substr(m_next).starts_with("//"))
            return;
        m_next = std::min(m_text.find_first_of("\r\n", m_next), m_text.size());
    }
}

std::string_view Scanner::peekName() const
{
    return leadingName(m_text.substr(m_next));
}

bool Scanner::sees(std::string_view token) const
{
    return m_text.substr(m_next).starts_with(token) && (!isScannedName(token) || peekName() == token);
}

bool Scanner::accept(std::initializer_list<std::string_view> spellings)
{
    const auto* const seen =
        std::ranges::find_if(spellings, [this](std::string_view token) { return sees(token); });
    if (seen != spellings.end())
        take(seen->size());
    return seen != spellings.end();
}

bool Scanner::acceptComma(std::initializer_list<std::string_view> closers)
{
    return accept({","})
           && std::ranges::none_of(closers, [this](std::string_view token) { return sees(token); });
}

void Scanner::expect(std::string_view token)
{
    if (!accept({token}))
        fail({NESTOR_TEXT("core", "Expected '%1'."), {std::string(token)}});
}

std::string Scanner::name()
{
    std::string found(peekName());
    if (found.empty())
        fail({NESTOR_TEXT("core", "Expected a name.")});
    take(found.size());
    return composed(found);
}

std::string Scanner::bracketed()
{
    const size_t close = m_text.find_first_of("]\r\n", m_next);
    if (close == std::string_view::npos || m_text[close] != ']')
        fail({NESTOR_TEXT("core", "This bracket is not closed on its line.")});
    std::string found;
    for (size_t offset = m_next; offset <= close;) {
        const Character character = characterAt(m_text, offset);
        found += isSpace(character.code) ? " " : m_text.substr(offset, character.size);
        offset += character.size;
    }
    take(close + 1 - m_next);
    return composed(found);
}

bool Scanner::seesInteger() const
{
    const size_t digit = m_next + (sees("-") ? 1 : 0);
    return digit < m_text.size() && isDigit(m_text[digit]);
}

int Scanner::integer(int least, int most)
{
    int value = 0;
    const char* const begin = m_text.data() + m_next;
    const auto [end, error] = std::from_chars(begin, m_text.data() + m_text.size(), value);
    if (error != std::errc() || value < least || value > most)
        fail({NESTOR_TEXT("core", "Expected a whole number from %1 to %2."),
              {std::to_string(least), std::to_string(most)}});
    take(end - begin);
    return value;
}

void Scanner::acceptFormat(int version)
{
    const uint32_t begin = offset();
    if (accept({"format"}) && integer(0, INT32_MAX) != version)
        fail({NESTOR_TEXT("core", "This version of Nestor reads format %1 only."), {std::to_string(version)}},
             since(begin));
}

void Scanner::refuseHabit(uint32_t begin) const
{
    if (const std::optional<Diagnostic> advice = syntax::adviceFor(m_text.substr(begin)))
        fail(advice->message, {begin + advice->range.begin, begin + advice->range.end});
}

void Scanner::fail(Message message) const
{
    refuseHabit(offset());
    fail(std::move(message), {offset(), static_cast<uint32_t>(m_next + peekName().size())});
}

void Scanner::fail(Message message, SourceRange range)
{
    throw Diagnostic{Severity::Error, "nested-word-syntax", std::move(message), range};
}

} // namespace nestor
