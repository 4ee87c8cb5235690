#pragma once

#include "core/base/diagnostic.h"
#include "core/text/source_map.h"

#include <string>
#include <string_view>
#include <vector>

namespace nestor {

struct RenderOptions {
    bool colour = false; ///< With ANSI escape codes.
    size_t maxShown = 50; ///< A last line counts the diagnostics that are left out.
};

/// Writes each diagnostic and note in English as `file:line:column: error: ...`, then its line of `text`
/// (clipped, if long) with carets under the range. The result is empty or ends with a line feed.
[[nodiscard]] std::string renderDiagnostics(std::string_view fileName, std::string_view text,
                                            const std::vector<Diagnostic>& diagnostics,
                                            const RenderOptions& options = {});
/// The same for a model of several files.
[[nodiscard]] std::string renderDiagnostics(const SourceMap& sources,
                                            const std::vector<Diagnostic>& diagnostics,
                                            const RenderOptions& options = {});

} // namespace nestor
