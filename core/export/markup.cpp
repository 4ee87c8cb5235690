#include "core/export/markup.h"

#include "core/text/unicode.h"

namespace nestor::markup {
namespace {

/// XML has no way to write the others, not even by number.
bool isAllowed(const Character& character)
{
    const char32_t code = character.code;
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    return character.valid && code != 0xFFFE && code != 0xFFFF
           && (!control || code == '\n' || code == '\r' || code == '\t');
}

std::string escaped(std::string_view text)
{
    std::string result;
    for (size_t at = 0; at < text.size();) {
        const Character character = characterAt(text, at);
        switch (text[at]) {
        case '<': result += "&lt;"; break;
        case '>': result += "&gt;"; break;
        case '&': result += "&amp;"; break;
        case '"': result += "&quot;"; break;
        default: result += isAllowed(character) ? text.substr(at, character.size) : "\uFFFD";
        }
        at += character.size;
    }
    return result;
}

} // namespace

Markup::Markup(const std::string& text)
    : m_markup(escaped(text))
{
}

Markup::Markup(const char* text)
    : m_markup(escaped(text))
{
}

Markup Markup::trusted(std::string_view markup)
{
    Markup piece;
    piece.m_markup = markup;
    return piece;
}

Markup& Markup::operator+=(const Markup& more)
{
    m_markup += more.m_markup;
    return *this;
}

Attribute::Attribute(const char* key, std::string text)
    : name(key)
    , value(std::move(text))
{
}

Attribute::Attribute(const char* key, long long number)
    : Attribute(key, std::to_string(number))
{
}

Markup element(const char* name, const std::vector<Attribute>& attributes, const Markup& content)
{
    std::string text = std::string("<") + name;
    for (const Attribute& attribute : attributes)
        text.append(" ").append(attribute.name).append("=\"").append(escaped(attribute.value)).append("\"");
    return Markup::trusted(text.append(">").append(content.str()).append("</").append(name).append(">"));
}

Markup tag(const char* name, const std::string& className, const Markup& content)
{
    return className.empty() ? element(name, {}, content) : element(name, {{"class", className}}, content);
}

} // namespace nestor::markup
