#pragma once

#include "core/base/message.h"
#include "core/base/source_range.h"

#include <span>
#include <string_view>

namespace nestor {

/// A declaration to start from. In its pattern, a word between backquotes is for the author to replace.
struct Snippet {
    const char* title; ///< A NESTOR_TEXT.
    std::string_view pattern;
};

[[nodiscard]] std::span<const Snippet> snippets();

struct ExpandedSnippet {
    std::string text;
    /// For each word to replace, in the order of first use, all the places where it stands.
    std::vector<std::vector<SourceRange>> fields;
};

[[nodiscard]] ExpandedSnippet expand(const Snippet& snippet, std::string_view lineEnd = "\n");

} // namespace nestor
