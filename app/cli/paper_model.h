#pragma once

#include "app/cli/inputs.h"

namespace nestor::cli {

/// The model as the paper's constructions need it: with no constant, type or extension.
[[nodiscard]] Model paperModelOf(const ModelFile& file);

} // namespace nestor::cli
