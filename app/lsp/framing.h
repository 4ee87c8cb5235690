#pragma once

#include "core/text/encoding.h"

#include <variant>

namespace nestor::lsp {

/// Cuts a stream of bytes into the bodies of its messages. After a fault it goes on at the next
/// `Content-Length`, and it never holds more than one message of the largest size.
class MessageReader {
public:
    struct Fault {
        std::string reason; ///< In English.
    };

    explicit MessageReader(size_t mostBytes = maxFileBytes)
        : m_mostBytes(mostBytes)
    {
    }

    void feed(std::string_view bytes);
    /// Unset until more has been fed.
    [[nodiscard]] std::optional<std::variant<std::string, Fault>> next();

private:
    [[nodiscard]] std::string_view rest() const { return std::string_view(m_buffer).substr(m_taken); }
    std::optional<Fault> readHeaders();

    size_t m_mostBytes;
    std::string m_buffer;
    size_t m_taken = 0;
    std::optional<size_t> m_length; ///< Of the body that comes next.
    size_t m_toSkip = 0; ///< Of a body that is too large.
    bool m_lost = false; ///< A fault has been told, and no good headers have come since.
};

/// The body with its header.
[[nodiscard]] std::string framed(std::string_view body);

/// JSON with U+FFFD for each escape of half a surrogate pair. An editor's buffer may hold one, and no UTF-8
/// can; both are one unit of UTF-16, so columns stay as they are.
[[nodiscard]] std::string withoutLoneSurrogates(std::string json);

} // namespace nestor::lsp
