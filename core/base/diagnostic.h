#pragma once

#include "core/base/message.h"
#include "core/base/source_range.h"

#include <algorithm>
#include <string_view>
#include <vector>

namespace nestor {

enum class Severity { Error, Warning, Hint };

/// Another place that explains a diagnostic, such as the first of two declarations.
struct Note {
    Message message;
    SourceRange range;
};

/// Something to tell the author about a place in their text.
struct Diagnostic {
    Severity severity = Severity::Error;
    std::string_view code; ///< A literal such as "unknown-relation". It stays when the wording changes.
    Message message;
    SourceRange range;
    std::vector<Note> notes;
};

[[nodiscard]] inline bool hasErrors(const std::vector<Diagnostic>& diagnostics)
{
    return std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity) != diagnostics.end();
}

} // namespace nestor
