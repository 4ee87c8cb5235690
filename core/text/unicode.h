#pragma once

#include <string>
#include <string_view>

namespace nestor {

struct Character {
    char32_t code = 0;
    unsigned size = 0; ///< In bytes; 0 at the end of the text.
    bool valid = true; ///< False for a byte that is not UTF-8, which is then the `code`.
};

[[nodiscard]] Character characterAt(std::string_view text, size_t offset);
void appendCharacter(std::string& text, char32_t code);

[[nodiscard]] inline bool isContinuationByte(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

[[nodiscard]] bool isLetter(char32_t code);
/// A letter, a digit, `_`, or a mark that combines with a letter.
[[nodiscard]] bool isNameCharacter(char32_t code);
/// Also the no-break and zero-width spaces that come with pasted text.
[[nodiscard]] bool isSpace(char32_t code);
/// False for control and formatting characters, which a message must not echo.
[[nodiscard]] bool isPrintable(char32_t code);
/// The columns that a terminal gives the character: 0, 1 or 2.
[[nodiscard]] int displayWidth(char32_t code);

/// Normal form C, in which all names are compared. Text that is not UTF-8 comes back unchanged.
[[nodiscard]] std::string composed(std::string_view text);

} // namespace nestor
