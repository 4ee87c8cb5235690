#pragma once

#include "core/base/diagnostic.h"
#include "core/typing/model_files.h"

#include <memory>
#include <string>

namespace nestor {

/// What each `include` has read, by the path that it names. Unset for a file that could not be read.
using IncludeReadings = std::map<std::string, std::optional<std::string>>;

/// A document's text at one moment, with what it means. Immutable, so that jobs and results can keep it.
struct Snapshot {
    std::string text;
    std::shared_ptr<const Model> model; ///< Null if the text has an error.
    std::vector<Diagnostic> diagnostics;
    IncludedFiles included;
    IncludeReadings readings;
    std::map<std::string, int> overrides; ///< Of parameters.

    /// Whether both were made of the same texts and parameters, and so mean the same.
    [[nodiscard]] bool isLike(const Snapshot& other) const
    {
        return this == &other
               || (text == other.text && overrides == other.overrides && readings == other.readings);
    }
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

/// Null if the offset lies in the model's own text.
[[nodiscard]] inline const IncludedFile* includedAt(const IncludedFiles& files, size_t offset)
{
    const IncludedFile* found = nullptr;
    for (const auto& file : files)
        found = file->offset <= offset ? file.get() : found;
    return found;
}

} // namespace nestor
