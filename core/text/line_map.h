#pragma once

#include "core/base/source_range.h"

#include <string_view>
#include <vector>

namespace nestor {

/// Both count from 1. The column counts characters (code points); a tab is one.
struct LineColumn {
    int line = 1;
    int column = 1;

    bool operator==(const LineColumn&) const = default;
};

/// The lines of a UTF-8 text, which must outlive the map. LF, CRLF and a lone CR each end a line.
class LineMap {
public:
    explicit LineMap(std::string_view text);

    /// An offset past the end counts as the end.
    [[nodiscard]] LineColumn position(size_t offset) const;
    [[nodiscard]] int lineOf(size_t offset) const;
    /// The bytes of a line, without its line end.
    [[nodiscard]] SourceRange lineRange(int line) const;
    [[nodiscard]] int lineCount() const { return static_cast<int>(m_starts.size()); }

private:
    std::string_view m_text;
    std::vector<uint32_t> m_starts;
};

} // namespace nestor
