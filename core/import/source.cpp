#include "core/import/source.h"

#include "core/text/unicode.h"

namespace nestor::importing {

std::string excerpt(std::string_view text)
{
    constexpr size_t longest = 60;
    std::string shown;
    size_t offset = 0;
    while (offset < text.size() && offset < longest) {
        const Character character = characterAt(text, offset);
        appendCharacter(shown, character.valid && isPrintable(character.code) ? character.code : '?');
        offset += character.size;
    }
    return offset < text.size() ? shown + "..." : shown;
}

std::string folded(std::string_view text)
{
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
    }
    return result;
}

size_t spaceAt(std::string_view text, size_t offset)
{
    size_t end = offset;
    for (Character next = characterAt(text, end); next.size > 0 && isSpace(next.code);
         next = characterAt(text, end))
        end += next.size;
    return end - offset;
}

} // namespace nestor::importing
