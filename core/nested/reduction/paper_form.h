#pragma once

#include "core/lowering/lower.h"

namespace nestor {

/// The model as the paper's constructions need it. One that meets isPaperModel() is kept as it is, with an
/// empty `text`, and any other goes through all passes of the lowering.
[[nodiscard]] Lowering paperFormOf(const Model& model, Budget& budget);

} // namespace nestor
