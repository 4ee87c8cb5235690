#pragma once

#include "core/text/line_map.h"

#include <string>

namespace nestor {

/// Tells where a range lies among the texts of a model, which must outlive the map. The first text has the
/// ranges from 0 on, and each other those from its offset on.
class SourceMap {
public:
    struct File {
        std::string name;
        std::string_view text;
        uint32_t offset = 0;
        LineMap lines;
    };

    struct Place {
        size_t file = 0; ///< An index into files().
        SourceRange range; ///< Within that file's text, and cut off at its end.
        LineColumn position; ///< Of the start.
    };

    SourceMap(std::string name, std::string_view text);
    /// The offset must lie past the end of the text that was added last.
    void add(std::string name, std::string_view text, uint32_t offset);

    [[nodiscard]] const std::vector<File>& files() const { return m_files; }
    [[nodiscard]] size_t fileOf(size_t offset) const;
    /// As in Place.
    [[nodiscard]] SourceRange localRange(SourceRange range) const;
    [[nodiscard]] Place placeOf(SourceRange range) const;
    [[nodiscard]] std::string_view textOf(SourceRange range) const;
    /// `file:line:column`.
    [[nodiscard]] std::string locationOf(SourceRange range) const;

private:
    std::vector<File> m_files;
};

} // namespace nestor
