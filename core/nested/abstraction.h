#pragma once

#include "core/nested/run_word.h"
#include "core/semantics/database.h"

// The recency-indexing abstraction of the paper's Section 6.1, a step at a time.

namespace nestor {

[[nodiscard]] int windowSize(const Database& database, int bound);
[[nodiscard]] const StackEntry& byRecency(const Database& database, int index);

/// Abstr: the action letter of a step that fires in `database`.
[[nodiscard]] RunLetter abstractStep(const Model& model, const Database& database, const Step& step);

/// Concr: the canonical step that an action letter stands for in `database`, whether or not it fires.
/// Nothing if a recency index names no value, or a negative index skips a new value or is a parameter's.
[[nodiscard]] std::optional<Step> concreteStep(const Model& model, const Database& database,
                                               const RunLetter& letter);

/// The values that the step creates, in order.
[[nodiscard]] std::vector<Value> createdValues(const Database& database, const Step& step);

} // namespace nestor
