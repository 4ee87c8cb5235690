#pragma once

#include "core/editing/symbol_index.h"

namespace nestor {

struct QuickFix {
    Message title;
    TextEdits edits; ///< All in the file of the diagnostic, with ranges as the index has them.
};

/// Ways to mend one of the index's diagnostics, the likeliest first. Each has been tried, and does away with
/// it; so each costs as much as loading the model.
[[nodiscard]] std::vector<QuickFix> quickFixesFor(const SymbolIndex& index, const Diagnostic& diagnostic);

} // namespace nestor
