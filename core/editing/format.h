#pragma once

#include "core/base/diagnostic.h"

#include <optional>
#include <string>

namespace nestor {

struct FormatResult {
    std::optional<std::string> text; ///< Unset if the model has syntax errors; other errors do no harm.
    std::vector<Diagnostic> diagnostics;
};

/// Changes white space only: it evens out spacing, indentation and blank lines, and starts each declaration,
/// and each clause of a block that spans lines, on its own line. Other line breaks stay where the author put
/// them, in the text's commonest style. Formatting the result changes nothing.
[[nodiscard]] FormatResult formatModel(std::string_view text);

} // namespace nestor
