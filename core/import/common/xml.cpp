#include "core/import/common/xml.h"

#include "core/text/encoding.h"

#include <algorithm>
#include <array>

namespace nestor::importing {
namespace {

constexpr int maxTags = 8'000'000;

/// The text with blanks in place of the no-break spaces and the like that part the words of its tags, where
/// the parser would take them for letters. Offsets stay as they are.
std::string tidied(std::string_view text)
{
    std::string tidy(text);
    bool inTag = false;
    for (size_t offset = 0; offset < text.size();) {
        const char byte = text[offset];
        const std::string_view rest = text.substr(offset);
        const size_t space = inTag ? spaceAt(text, offset) : 0;
        std::fill_n(&tidy[offset], space, ' ');
        if (inTag && (byte == '"' || byte == '\''))
            offset = std::min(text.find(byte, offset + 1), text.size());
        else if (rest.starts_with("<!--") || rest.starts_with("<![CDATA["))
            offset = std::min(text.find(rest[2] == '-' ? "-->" : "]]>", offset), text.size());
        else
            inTag = byte == '<' || (inTag && byte != '>');
        offset += std::max<size_t>(space, 1);
    }
    return tidy;
}

std::string_view trimmed(std::string_view text)
{
    text.remove_prefix(spaceAt(text, 0));
    size_t end = 0;
    for (size_t offset = 0; offset < text.size(); offset = end + spaceAt(text, end))
        end = offset + characterAt(text, offset).size;
    return text.substr(0, end);
}

std::string_view localName(std::string_view name)
{
    return name.substr(name.rfind(':') + 1);
}

/// Bytes that are not UTF-8 have been read as Windows-1252, which garbles the letters of another code page.
void checkEncoding(Source& source, pugi::xml_node declaration)
{
    const std::string declared = declaration.attribute("encoding").value();
    std::string key = asciiLowerCase(declared);
    std::erase_if(key, [](char letter) { return letter == '-' || letter == '_'; });
    constexpr auto known = std::to_array<std::string_view>(
        {"", "ascii", "usascii", "iso88591", "latin1", "windows1252", "cp1252", "unicode"});
    const auto odd = std::ranges::find_if(source.text, [](unsigned char byte) { return byte >= 0x80; });
    // A letter that Windows-1252 lacks shows that the file is Unicode, whatever it says.
    if (key.starts_with("utf") || std::ranges::count(known, key) > 0 || odd == source.text.end()
        || !encodeText(source.text, Encoding::Windows1252))
        return;
    const size_t offset = odd - source.text.begin();
    source.fail("xml-encoding", rangeOf(offset, offset + characterAt(source.text, offset).size),
                NESTOR_TEXT("core",
                            "This file is in the encoding %1, whose letters cannot be read. Save it as "
                            "UTF-8, and declare that in its first line."),
                excerpt(declared));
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
    size_t end = ++offset;
    while (end < text.size() && text[end] != '/' && text[end] != '>' && spaceAt(text, end) == 0)
        ++end;
    return localName(text.substr(offset, end - offset));
}

pugi::xml_node parseXml(Source& source, pugi::xml_document& document)
{
    if (std::ranges::count(source.text, '<') > maxTags)
        source.fail("limit-size", {}, NESTOR_TEXT("core", "This file has more than the limit of %1 tags."),
                    maxTags);
    const std::string text = tidied(source.text);
    // The text is UTF-8 by now, whatever its declaration says. The parser skips a DOCTYPE, so it expands no
    // entity but XML's own five, and fetches nothing.
    const pugi::xml_parse_result parsed = document.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_declaration, pugi::encoding_utf8);
    if (!parsed) {
        const size_t offset = std::min<size_t>(parsed.offset, text.size());
        if (const Character found = characterAt(text, offset); found.size > 1 && isQuotationMark(found.code))
            source.fail("xml-syntax", rangeOf(offset, offset + found.size),
                        NESTOR_TEXT("core", "Write '%1' instead of '%2'."), "\"",
                        text.substr(offset, found.size));
        source.fail("xml-syntax", rangeOf(offset, offset),
                    NESTOR_TEXT("core", "This is not well-formed XML: %1."), parsed.description());
    }
    checkEncoding(source, document.find_child(
                              [](pugi::xml_node node) { return node.type() == pugi::node_declaration; }));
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

pugi::xml_node textHolderOf(pugi::xml_node element)
{
    for (const std::string_view wrapper : {"text", "value"}) {
        if (const pugi::xml_node inner = childOf(element, wrapper))
            element = inner;
    }
    return element;
}

std::string textOf(pugi::xml_node element)
{
    std::string text;
    for (const pugi::xml_node piece : textHolderOf(element).children())
        text += piece.value();
    return composed(trimmed(text));
}

std::string attributeOf(pugi::xml_node element, const char* name)
{
    pugi::xml_attribute found = element.attribute(name);
    if (!found) {
        found = element.find_attribute([lowered = asciiLowerCase(name)](pugi::xml_attribute attribute) {
            return asciiLowerCase(attribute.name()) == lowered;
        });
    }
    return composed(found.value());
}

} // namespace nestor::importing
