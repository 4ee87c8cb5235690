#pragma once

#include "core/model/model.h"

// Tells what an effect was written as.

namespace nestor {

[[nodiscard]] bool isUnconditional(const Effect& effect);

/// Whether the effect is what a deletion with `_` inside the block means.
[[nodiscard]] bool isSweepOf(const Effect& block, const Effect& effect);

} // namespace nestor
