#pragma once

#include <string>
#include <string_view>

namespace nestor {

struct Character {
    char32_t code = 0;
    unsigned size = 0; ///< In bytes; 0 at the end of the text.
    bool valid = true; ///< False for a byte that is not UTF-8, which is then the `code`.
};

/// For an offset at a byte that is not ASCII.
[[nodiscard]] Character wideCharacterAt(std::string_view text, size_t offset);

[[nodiscard]] inline Character characterAt(std::string_view text, size_t offset)
{
    if (offset >= text.size())
        return {};
    const auto byte = static_cast<unsigned char>(text[offset]);
    return byte < 0x80 ? Character{byte, 1} : wideCharacterAt(text, offset);
}

void appendCharacter(std::string& text, char32_t code);

[[nodiscard]] inline bool isContinuationByte(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

[[nodiscard]] inline bool isDigit(char byte)
{
    return byte >= '0' && byte <= '9';
}

[[nodiscard]] bool isLetter(char32_t code);
/// A letter, a digit, `_`, or a mark that combines with a letter.
[[nodiscard]] bool isNameCharacter(char32_t code);
/// Also the no-break and zero-width spaces that come with pasted text.
[[nodiscard]] bool isSpace(char32_t code);
/// The length of the white space that starts at the offset.
[[nodiscard]] size_t spaceAt(std::string_view text, size_t offset);
/// The hyphen, and what a word processor makes of it.
[[nodiscard]] bool isDash(char32_t code);
/// Straight or curly, single or double.
[[nodiscard]] bool isQuotationMark(char32_t code);
/// False for control and formatting characters, which a message must not echo.
[[nodiscard]] bool isPrintable(char32_t code);
/// The columns that a terminal gives the character: 0, 1 or 2.
[[nodiscard]] int displayWidth(char32_t code);

/// Normal form C, in which all names are compared. Text that is not UTF-8, or is far too long for a name,
/// comes back unchanged.
[[nodiscard]] std::string composed(std::string_view text);

/// A piece of a file, short and printable enough to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text, size_t longest = 60);

} // namespace nestor
