#pragma once

#include "core/base/message.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace nestor {

/// The largest file of any kind that is read.
constexpr size_t maxFileBytes = size_t{64} << 20;

enum class Encoding { Utf8, Utf8WithBom, Utf16LittleEndian, Utf16BigEndian, Windows1252 };
enum class LineEnding { Lf, CrLf, Cr };

struct DecodedText {
    std::string text; ///< Valid UTF-8 without a byte order mark. Line ends are as in the file.
    Encoding encoding = Encoding::Utf8;
    LineEnding lineEnding = LineEnding::Lf; ///< The commonest one: what a new line should end with.
    std::optional<Message> error; ///< Why this is no text. It does not name the file.
    std::string bytes; ///< As they were read.
};

/// Reads UTF-8, or UTF-16 after a byte order mark. A byte that is not UTF-8 is taken as Windows-1252, which
/// includes Latin-1; a file that mixes the two counts as UTF-8. Binary data is refused.
[[nodiscard]] DecodedText decodeText(std::string_view bytes);

/// Reads and decodes a file or a pipe, and never holds more than `maxFileBytes` of it.
[[nodiscard]] DecodedText readTextFile(const std::filesystem::path& path);

/// The bytes to save, with the encoding's byte order mark. Unset if the encoding lacks one of the characters.
[[nodiscard]] std::optional<std::string> encodeText(std::string_view utf8, Encoding encoding);

/// The bytes to save when a file's text becomes `utf8`. What the file already says keeps its bytes, so its
/// real code page need not be known. What is new is in the file's encoding or, if that lacks it, in UTF-8.
[[nodiscard]] std::string rewriteText(const DecodedText& file, std::string_view utf8);

[[nodiscard]] LineEnding detectLineEnding(std::string_view text);

/// The text with every line end, of whatever style, replaced by this one.
[[nodiscard]] std::string withLineEnding(std::string_view text, LineEnding ending);

} // namespace nestor
