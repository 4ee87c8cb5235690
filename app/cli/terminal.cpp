#include "app/cli/terminal.h"

#include "core/text/unicode.h"

namespace nestor::cli {

std::string paint(const Console& console, Ink ink, const std::string& text)
{
    return console.colour ? "\033[" + std::to_string(static_cast<int>(ink)) + "m" + text + "\033[0m" : text;
}

std::string withoutColour(std::string text)
{
    for (size_t at = text.find("\033["); at != std::string::npos; at = text.find("\033[", at))
        text.erase(at, std::min(text.find('m', at), text.size()) - at + 1);
    return text;
}

std::string printable(std::string_view text)
{
    std::string shown;
    for (size_t at = 0; at < text.size();) {
        const Character character = characterAt(text, at);
        shown += character.valid && isPrintable(character.code) ? text.substr(at, character.size) : "?";
        at += character.size;
    }
    return shown;
}

std::string counted(size_t count, const std::string& noun)
{
    std::string digits = std::to_string(count);
    for (size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, ",");
    return digits + " " + noun + (count == 1 ? "" : "s");
}

void ProgressLine::show(const std::string& text)
{
    if (!m_console.progress)
        return;
    // Wrapping is off meanwhile, since a wrapped line could not be erased.
    m_console.err << "\r\033[K\033[?7l" + text + "\033[?7h" << std::flush;
    m_shown = true;
}

void ProgressLine::clear()
{
    if (m_shown)
        m_console.err << "\r\033[K" << std::flush;
    m_shown = false;
}

} // namespace nestor::cli
