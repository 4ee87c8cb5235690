#pragma once

#include "core/editing/symbol_index.h"

#include <string>

namespace nestor {

struct Completion {
    std::string text;
    std::optional<SymbolKind> kind; ///< Unset for a word of the language.
    std::string signature; ///< Empty for a word of the language.
};

struct Completions {
    SourceRange replaces; ///< The part of the word that lies before the cursor; it may be empty.
    std::vector<Completion> items; ///< Those that start with it, in any case: names first, then keywords.
    bool inPath =
        false; ///< After the dot of a path, where a name must follow; not after that of a quantifier.
};

/// The start of the name, word or number that ends at the byte offset; the offset itself if there is none.
[[nodiscard]] uint32_t startOfWord(std::string_view text, size_t offset);

/// What may be written at the byte offset, whatever errors the text has. Costs as much as loading the model.
[[nodiscard]] Completions complete(std::string_view text, size_t offset, const LoadOptions& options = {});
/// The same anywhere in the texts of an index, such as an included file that means little by itself.
[[nodiscard]] Completions completeIn(const SymbolIndex& index, size_t offset);

} // namespace nestor
