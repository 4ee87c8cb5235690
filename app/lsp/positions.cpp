#include "app/lsp/positions.h"

#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace nestor::lsp {
namespace {

size_t widthOf(Character character, Units units)
{
    switch (units) {
    case Units::Utf8: return character.size;
    case Units::Utf16: return character.code > 0xFFFF ? 2 : 1;
    case Units::Utf32: break;
    }
    return 1;
}

} // namespace

Positions::Positions(std::string_view text, Units units)
    : m_text(text)
    , m_units(units)
    , m_lines(text)
{
}

uint32_t Positions::offsetOf(const JsonNode& position) const
{
    const int64_t line = position.at("line").integer(0, INT64_MAX);
    auto left = static_cast<size_t>(position.at("character").integer(0, INT64_MAX));
    if (line >= m_lines.lineCount())
        return static_cast<uint32_t>(m_text.size());
    auto [offset, end] = m_lines.lineRange(static_cast<int>(line) + 1);
    while (offset < end) {
        const Character character = characterAt(m_text, offset);
        if (widthOf(character, m_units) > left)
            break;
        left -= widthOf(character, m_units);
        offset += character.size;
    }
    return offset;
}

SourceRange Positions::rangeOf(const JsonNode& range) const
{
    const auto [begin, end] = std::minmax({offsetOf(range.at("start")), offsetOf(range.at("end"))});
    return {begin, end};
}

Positions::Position Positions::positionOf(uint32_t offset)
{
    const int line = m_lines.lineOf(offset);
    const SourceRange whole = m_lines.lineRange(line);
    if (m_last.line != line - 1 || m_lastOffset > offset) {
        m_last = {line - 1, 0};
        m_lastOffset = whole.begin;
    }
    while (m_lastOffset < std::min(offset, whole.end)) {
        const Character character = characterAt(m_text, m_lastOffset);
        m_last.column += widthOf(character, m_units);
        m_lastOffset += character.size;
    }
    return m_last;
}

std::string Positions::json(SourceRange range)
{
    const Position start = positionOf(range.begin);
    const Position end = positionOf(range.end);
    return fmt::format(
        R"({{"start": {{"line": {}, "character": {}}}, "end": {{"line": {}, "character": {}}}}})", start.line,
        start.column, end.line, end.column);
}

std::string Positions::json(const TextEdits& edits)
{
    std::vector<std::string> elements;
    elements.reserve(edits.size());
    for (const auto& [range, text] : edits)
        elements.push_back(jsonObject({{"range", json(range)}, {"newText", jsonString(text)}}));
    return jsonArray(elements);
}

std::filesystem::path pathOf(std::string_view uri)
{
    if (asciiLowerCase(uri.substr(0, 5)) != "file:")
        return {};
    uri.remove_prefix(5);
    for (const std::string_view host : {"///", "//localhost/"}) {
        if (uri.starts_with(host))
            uri.remove_prefix(host.size() - 1);
    }
    if (!uri.starts_with('/') || uri.starts_with("//"))
        return {};
    std::string path;
    for (size_t at = 0; at < uri.size(); ++at) {
        unsigned char byte = 0;
        const bool escaped =
            uri[at] == '%' && at + 2 < uri.size()
            && std::from_chars(&uri[at + 1], &uri[at + 2] + 1, byte, 16).ptr == &uri[at + 2] + 1;
        path += escaped ? static_cast<char>(byte) : uri[at];
        at += escaped ? 2 : 0;
    }
    return path.find('\0') == std::string::npos ? path : "";
}

std::string uriOf(const std::filesystem::path& path)
{
    std::string uri = "file://";
    for (const unsigned char byte : path.lexically_normal().string()) {
        const bool plain = (byte < 0x80 && std::isalnum(byte) != 0)
                           || std::string_view("/-._~").find(static_cast<char>(byte)) != std::string::npos;
        uri += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
    }
    return uri;
}

} // namespace nestor::lsp
