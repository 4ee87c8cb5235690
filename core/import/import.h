#pragma once

#include "core/base/budget.h"
#include "core/base/diagnostic.h"
#include "core/import/common/options.h"

#include <optional>
#include <string>

namespace nestor {

/// Told by content. Unset for a `.dms` file and anything else. A PDDL text with both parts is a domain.
[[nodiscard]] std::optional<ImportFormat> importFormatOf(std::string_view text);

struct Imported {
    std::optional<std::string> text; ///< A `.dms` file that loads. Unset if, and only if, there is an error.
    std::vector<std::vector<Diagnostic>> diagnostics; ///< For each file given.
};

/// Makes a model from a PNML net with any contest LTL files, from a PDDL domain and problem, from a
/// BPMN diagram, or from a counter machine. It takes the texts of one or more files as decodeText() gives
/// them, in any order. Throws Interrupted at a limit of the budget. Safe to call concurrently.
[[nodiscard]] Imported importModel(const std::vector<std::string>& texts, const ImportOptions& options,
                                   Budget& budget);

} // namespace nestor
