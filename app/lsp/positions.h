#pragma once

#include "core/editing/edits.h"
#include "core/json/json.h"

#include <filesystem>

// How the protocol names a file, and a place in it.

namespace nestor::lsp {

/// What a column counts.
enum class Units { Utf8, Utf16, Utf32 };

/// Turns offsets in a text, which must outlive it, into positions and back. Offsets that are asked for in
/// order cost one pass in all, however long the lines are.
class Positions {
public:
    struct Position {
        int line = 0; ///< From 0, as is the column.
        size_t column = 0;
    };

    Positions(std::string_view text, Units units);

    /// A position past the end of its line, or of the text, counts as that end. Throws JsonError.
    [[nodiscard]] uint32_t offsetOf(const JsonNode& position) const;
    [[nodiscard]] SourceRange rangeOf(const JsonNode& range) const;

    [[nodiscard]] Position positionOf(uint32_t offset);
    [[nodiscard]] std::string json(SourceRange range);
    [[nodiscard]] std::string json(const TextEdits& edits);
    [[nodiscard]] const LineMap& lines() const { return m_lines; }

private:
    std::string_view m_text;
    Units m_units;
    LineMap m_lines;
    uint32_t m_lastOffset = 0;
    Position m_last;
};

/// Empty unless the URI names a file of this machine.
[[nodiscard]] std::filesystem::path pathOf(std::string_view uri);
[[nodiscard]] std::string uriOf(const std::filesystem::path& path);

} // namespace nestor::lsp
