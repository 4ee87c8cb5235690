#pragma once

#include "core/model/model.h"

#include <map>

namespace nestor::syntax {

/// The text of a model with all that it includes, one after the other, so that one offset tells both the file
/// and the place.
struct Sources {
    std::string text;
    size_t ownSize = 0; ///< Of the model's own text, which comes first.
    std::vector<std::shared_ptr<const IncludedFile>> included;
    /// By the offset of the string that first names a file: where that file lies in `text`.
    std::map<uint32_t, SourceRange> files;
    bool lacksFile = false;
};

/// What a file's name is written as, without the quotes.
[[nodiscard]] inline std::string_view contentsOf(std::string_view string)
{
    return string.substr(1, string.size() - 2);
}

} // namespace nestor::syntax
