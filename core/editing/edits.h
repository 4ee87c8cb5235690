#pragma once

#include "core/text/source_map.h"

#include <string>
#include <string_view>
#include <vector>

namespace nestor {

struct TextEdit {
    SourceRange range;
    std::string text;
};

/// In the order of the text, and not overlapping. All ranges refer to the text before the first edit.
using TextEdits = std::vector<TextEdit>;

[[nodiscard]] TextEdits replacing(const std::vector<SourceRange>& ranges, std::string_view text);

[[nodiscard]] std::string applied(std::string_view text, const TextEdits& edits);

/// For each of the files, its share of edits that range over all of them, with ranges in its own text.
[[nodiscard]] std::vector<TextEdits> editsByFile(const SourceMap& sources, const TextEdits& edits);

/// One edit that does the work of all. There must be at least one.
[[nodiscard]] TextEdit merged(std::string_view text, const TextEdits& edits);

/// Where an offset is afterwards. From inside a replaced range it goes to the start of the replacement.
[[nodiscard]] uint32_t offsetAfter(const TextEdits& edits, uint32_t offset);

/// Turns one text into another with the same tokens, touching only what differs.
[[nodiscard]] TextEdits respacing(std::string_view before, std::string_view after);

/// Takes `//` off the selected lines if all that are not blank have it, and otherwise puts it on them.
[[nodiscard]] TextEdits togglingComments(std::string_view text, SourceRange selection);

/// Whether what follows this line belongs one level deeper.
[[nodiscard]] bool opensBlock(std::string_view line);

} // namespace nestor
