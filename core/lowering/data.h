#pragma once

#include "core/lowering/draft.h"

// The first pass: from a plain form (core/plain) to a model that release 0.1 of the language could spell.

namespace nestor::lowering {

/// Whether the model has an entity, a `var`, a range, a count, `older`, a `given` or a name that enums share.
[[nodiscard]] bool usesData(const Model& model);

/// For what has no form in the paper.
[[nodiscard]] std::optional<Diagnostic> refusalOfData(const Model& model);

[[nodiscard]] Model withoutData(const Model& model, Budget& budget);

/// Whether a condition names a new variable, or a step may put one in no fact. No text can say either, so
/// the passes for inputs, overlap and effects must follow.
[[nodiscard]] bool hasIrregularNewValues(const Model& model);

/// Keeps run-wide quantifiers from the values that those passes create for a step that puts them in no fact.
void allowUnbornValues(Draft& draft);
void dropUnusedFreshVariables(Model& model);

/// Decides what the action's conditions ask of its fresh variables, but for two that may overlap.
void settleFreshVariables(Action& action);

} // namespace nestor::lowering
