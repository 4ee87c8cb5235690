#include "app/lsp/framing.h"

#include "core/text/spelling.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace nestor::lsp {
namespace {

constexpr std::string_view lengthHeader = "content-length:";
constexpr std::string_view endOfHeaders = "\r\n\r\n";
constexpr size_t mostHeaderBytes = 4096;

/// What follows the last such header: before it may be the rest of a message whose length was wrong.
std::optional<size_t> lengthIn(std::string_view headers)
{
    const size_t at = asciiLowerCase(headers).rfind(lengthHeader);
    if (at == std::string::npos)
        return std::nullopt;
    std::string_view value = headers.substr(at + lengthHeader.size());
    value = value.substr(0, value.find('\r'));
    value.remove_prefix(std::min(value.find_first_not_of(" \t"), value.size()));
    value = value.substr(0, value.find_last_not_of(" \t") + 1);
    size_t length = 0;
    const auto [stop, error] = std::from_chars(value.data(), value.data() + value.size(), length);
    return error == std::errc() && stop == std::to_address(value.end()) ? std::optional(length)
                                                                        : std::nullopt;
}

/// The unit that an escape such as `\u00e9` at the offset stands for, or 0.
unsigned unitAt(std::string_view json, size_t offset)
{
    unsigned unit = 0;
    if (offset + 6 <= json.size() && json.substr(offset, 2) == "\\u")
        std::from_chars(&json[offset + 2], &json[offset + 5] + 1, unit, 16);
    return unit;
}

} // namespace

void MessageReader::feed(std::string_view bytes)
{
    m_buffer.erase(0, std::exchange(m_taken, 0)).append(bytes);
}

std::optional<MessageReader::Fault> MessageReader::readHeaders()
{
    while (!m_length) {
        const size_t skipped = std::min(m_toSkip, rest().size());
        m_taken += skipped;
        m_toSkip -= skipped;
        const size_t end = rest().find(endOfHeaders);
        if (end == std::string_view::npos && rest().size() <= 2 * mostHeaderBytes)
            return std::nullopt;
        std::optional<size_t> length;
        if (end == std::string_view::npos) {
            m_taken = m_buffer.size() - mostHeaderBytes;
        } else {
            length = lengthIn(rest().substr(0, end));
            m_taken += end + endOfHeaders.size();
        }
        if (length > m_mostBytes) {
            m_toSkip = *length;
            return Fault{"The message is larger than the limit of " + std::to_string(m_mostBytes)
                         + " bytes."};
        }
        m_length = length;
        if (!std::exchange(m_lost, !length) && !length)
            return Fault{"The message has no valid Content-Length header."};
    }
    return std::nullopt;
}

std::optional<std::variant<std::string, MessageReader::Fault>> MessageReader::next()
{
    if (std::optional<Fault> fault = readHeaders())
        return std::move(*fault);
    if (!m_length || rest().size() < *m_length)
        return std::nullopt;
    std::string body(rest().substr(0, *m_length));
    m_taken += *std::exchange(m_length, std::nullopt);
    return body;
}

std::string framed(std::string_view body)
{
    return ("Content-Length: " + std::to_string(body.size())).append(endOfHeaders).append(body);
}

std::string withoutLoneSurrogates(std::string json)
{
    const auto isHalf = [&](size_t offset, unsigned first) {
        return (unitAt(json, offset) & 0xFC00U) == first;
    };
    for (size_t at = json.find('\\'); at != std::string::npos; at = json.find('\\', at + 2)) {
        if (isHalf(at, 0xD800) && isHalf(at + 6, 0xDC00))
            at += 6;
        else if (isHalf(at, 0xD800) || isHalf(at, 0xDC00))
            json.replace(at + 2, 4, "fffd");
    }
    return json;
}

} // namespace nestor::lsp
