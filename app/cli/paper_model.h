#pragma once

#include "app/cli/inputs.h"

namespace nestor::cli {

struct PaperModel {
    Model model;
    int extraBound = 0; ///< What lowering adds to any bound.
};

/// The model as the paper's constructions need it: lowered, if it has a constant, a type or an extension.
/// Prints the lowering's warnings to standard error.
[[nodiscard]] PaperModel paperModelOf(const ModelFile& file, Budget& budget, const Console& console);

} // namespace nestor::cli
