#include "core/import/xml.h"

#include "core/import/net.h"

#include <charconv>

namespace nestor::importing {
namespace {

constexpr std::string_view xmlSpace = " \t\r\n";

std::string_view localName(std::string_view name)
{
    return name.substr(name.rfind(':') + 1);
}

} // namespace

std::optional<std::string_view> rootElementOf(std::string_view text)
{
    size_t offset = spaceAt(text, 0);
    while (text.substr(offset).starts_with("<?") || text.substr(offset).starts_with("<!")) {
        const std::string_view closing = text.substr(offset).starts_with("<!--") ? "-->" : ">";
        const size_t end = text.find(closing, offset);
        offset = end == std::string_view::npos ? end : text.find('<', end);
        if (offset == std::string_view::npos)
            return std::nullopt;
    }
    if (!text.substr(offset).starts_with('<'))
        return std::nullopt;
    const std::string_view tag = text.substr(offset + 1);
    return localName(tag.substr(0, tag.find_first_of(" \t\r\n/>")));
}

pugi::xml_node parseXml(Source& source, pugi::xml_document& document)
{
    // The text is UTF-8 by now, whatever its declaration says.
    const pugi::xml_parse_result parsed = document.load_buffer(source.text.data(), source.text.size(),
                                                               pugi::parse_default, pugi::encoding_utf8);
    if (!parsed) {
        source.fail("xml-syntax", rangeOf(parsed.offset, parsed.offset),
                    NESTOR_TEXT("core", "This is not well-formed XML: %1."), parsed.description());
    }
    return document.document_element();
}

std::string_view nameOf(pugi::xml_node element)
{
    return localName(element.name());
}

SourceRange rangeOf(pugi::xml_node element)
{
    const size_t begin = std::max<ptrdiff_t>(element.offset_debug(), 0);
    return rangeOf(begin, begin + std::string_view(element.name()).size());
}

std::vector<pugi::xml_node> childrenOf(pugi::xml_node element, std::string_view name)
{
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : element.children()) {
        if (child.type() == pugi::node_element && (name.empty() || nameOf(child) == name))
            found.push_back(child);
    }
    return found;
}

pugi::xml_node childOf(pugi::xml_node element, std::string_view name)
{
    return element.find_child([&](pugi::xml_node child) { return nameOf(child) == name; });
}

std::string textOf(pugi::xml_node element)
{
    for (const std::string_view wrapper : {"text", "value"}) {
        if (const pugi::xml_node inner = childOf(element, wrapper))
            element = inner;
    }
    std::string text;
    for (const pugi::xml_node piece : element.children())
        text += piece.value();
    text.erase(text.find_last_not_of(xmlSpace) + 1);
    return text.erase(0, text.find_first_not_of(xmlSpace));
}

int countIn(Source& source, pugi::xml_node element)
{
    const std::string text = textOf(element);
    // PIPE writes the one class of tokens before their number.
    constexpr std::string_view tokenClass = "Default,";
    const char* begin = text.data() + (text.starts_with(tokenClass) ? tokenClass.size() : 0);
    const char* end = text.data() + text.size();
    int count = 0;
    const auto [stop, error] = std::from_chars(begin, end, count);
    if (error != std::errc() || stop != end || count < 0 || count > maxCount) {
        source.fail("bad-count", rangeOf(element),
                    NESTOR_TEXT("core", "'%1' is no whole number from 0 to %2."), excerpt(text), maxCount);
    }
    return count;
}

} // namespace nestor::importing
