#pragma once

#include "core/model/trace.h"
#include "core/nested/run_word.h"

#include <random>

namespace nestor::test {

/// A random walk under the model's bound, which is shorter if it meets a dead end.
[[nodiscard]] Trace randomRun(const Model& model, size_t length, std::mt19937& random);

/// The encoding of a trace that fires.
[[nodiscard]] RunWord wordOf(const Model& model, const Trace& trace);

/// A finite word after one small edit, which most often breaks it.
[[nodiscard]] RunWord mutated(const Model& model, RunWord word, std::mt19937& random);

} // namespace nestor::test
