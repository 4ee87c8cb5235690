#include "core/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace nestor {
namespace {

constexpr char32_t zeroWidthSpace = 0x200B;
constexpr char32_t zeroWidthNonJoiner = 0x200C;
constexpr char32_t zeroWidthJoiner = 0x200D;
constexpr char32_t byteOrderMark = 0xFEFF;
constexpr char32_t emojiSelector = 0xFE0F;
constexpr char32_t dosEndOfFile = 0x1A;

bool isInCategories(char32_t code, utf8proc_category_t first, utf8proc_category_t last)
{
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    return category >= first && category <= last;
}

const utf8proc_uint8_t* bytesOf(std::string_view text)
{
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

} // namespace

Character wideCharacterAt(std::string_view text, size_t offset)
{
    const auto byte = static_cast<unsigned char>(text[offset]);
    utf8proc_int32_t code = 0;
    const auto size = utf8proc_iterate(bytesOf(text) + offset, std::ssize(text.substr(offset)), &code);
    if (size <= 0)
        return {byte, 1, false};
    return {static_cast<char32_t>(code), static_cast<unsigned>(size)};
}

void appendCharacter(std::string& text, char32_t code)
{
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    text.append(bytes.begin(), bytes.begin() + size);
}

bool isLetter(char32_t code)
{
    if (code < 0x80)
        return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
    return isInCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO);
}

bool isNameCharacter(char32_t code)
{
    if (code < 0x80)
        return isLetter(code) || (code >= '0' && code <= '9') || code == '_';
    return isInCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_NL) || code == zeroWidthNonJoiner
           || code == zeroWidthJoiner;
}

bool isSpace(char32_t code)
{
    if (code < 0x80)
        return code == ' ' || (code >= '\t' && code <= '\r') || code == dosEndOfFile;
    return isInCategories(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP) || code == zeroWidthSpace
           || code == byteOrderMark || code == emojiSelector;
}

size_t spaceAt(std::string_view text, size_t offset)
{
    size_t end = offset;
    for (Character next = characterAt(text, end); next.size > 0 && next.valid && isSpace(next.code);
         next = characterAt(text, end))
        end += next.size;
    return end - offset;
}

bool isDash(char32_t code)
{
    return std::u32string_view(U"-‐‑–—−").find(code) != std::u32string_view::npos;
}

bool isQuotationMark(char32_t code)
{
    return std::u32string_view(U"\"'`‘’‚“”„«»").find(code) != std::u32string_view::npos;
}

bool isPrintable(char32_t code)
{
    return isInCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_ZS);
}

int displayWidth(char32_t code)
{
    return utf8proc_charwidth(static_cast<utf8proc_int32_t>(code));
}

std::string composed(std::string_view text)
{
    // Sorting a run of accents takes quadratic time.
    constexpr size_t longestComposed = 4000;
    if (text.size() > longestComposed || std::ranges::none_of(text, isContinuationByte))
        return std::string(text);
    utf8proc_uint8_t* bytes = nullptr;
    const auto size = utf8proc_map(bytesOf(text), std::ssize(text), &bytes, UTF8PROC_COMPOSE);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    return size < 0 ? std::string(text) : std::string(bytes, bytes + size);
}

std::string excerpt(std::string_view text, size_t longest)
{
    std::string shown;
    size_t offset = 0;
    while (offset < text.size() && offset < longest) {
        const Character character = characterAt(text, offset);
        const bool safe = character.valid && (isPrintable(character.code) || isNameCharacter(character.code));
        appendCharacter(shown, safe ? character.code : '?');
        offset += character.size;
    }
    return offset < text.size() ? shown + "..." : shown;
}

} // namespace nestor
