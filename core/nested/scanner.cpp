#include "core/nested/scanner.h"

#include <array>
#include <charconv>

namespace nestor {
namespace {

constexpr auto wideSymbols =
    std::to_array<std::string_view>({"∀", "∃", "¬", "∧", "∨", "→", "↔", "⇒", "⇔", "∈", "≤", "≥", "≠", "⤳"});

constexpr auto blanks =
    std::to_array<std::string_view>({" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\u3000"});

size_t leadingBlank(std::string_view text)
{
    const auto* const blank =
        std::ranges::find_if(blanks, [&](std::string_view b) { return text.starts_with(b); });
    return blank == blanks.end() ? 0 : blank->size();
}

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

std::string_view leadingName(std::string_view text)
{
    size_t length = 0;
    for (; length < text.size(); ++length) {
        const char c = text[length];
        const auto startsHere = [&](std::string_view symbol) {
            return text.substr(length).starts_with(symbol);
        };
        const bool isLetter =
            static_cast<unsigned char>(c) >= 0x80
                ? std::ranges::none_of(wideSymbols, startsHere) && leadingBlank(text.substr(length)) == 0
                : (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
        if (!isLetter && (length == 0 || !isDigit(c)))
            break;
    }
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
        while (const size_t blank = leadingBlank(m_text.substr(m_next)))
            m_next += blank;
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
    return found;
}

std::string Scanner::bracketed()
{
    const size_t close = m_text.find_first_of("]\r\n", m_next);
    if (close == std::string_view::npos || m_text[close] != ']')
        fail({NESTOR_TEXT("core", "This bracket is not closed on its line.")});
    std::string found(m_text.substr(m_next, close + 1 - m_next));
    take(found.size());
    return found;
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

void Scanner::fail(Message message) const
{
    fail(std::move(message), {offset(), static_cast<uint32_t>(m_next + peekName().size())});
}

void Scanner::fail(Message message, SourceRange range)
{
    throw Diagnostic{Severity::Error, "nested-word-syntax", std::move(message), range};
}

} // namespace nestor
