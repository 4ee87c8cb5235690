#pragma once

#include "core/semantics/evaluate.h"
#include "core/semantics/steps.h"

namespace nestor {

/// What a step does, whatever the bound and the constraints say.
struct StepEffects {
    Change change;
    int needs = 0; ///< One more than the recency index of the oldest value that it touches.
    std::optional<Refusal> misfit; ///< Then the step does not exist, and the rest means nothing.
};

/// `instances` are the step's arguments, or all answers of a bulk step.
[[nodiscard]] StepEffects effectsOf(const Model& model, const Database& database, const Step& step,
                                    const std::vector<Tuple>& instances, Budget& budget);

/// The first constraint that the database breaks, or null.
[[nodiscard]] const NamedFormula* brokenConstraint(const Model& model, const Database& database,
                                                   Budget& budget);

/// Whether the later of two fresh or input variables may take the new value of the earlier one.
[[nodiscard]] bool mayShare(const Model& model, const NewVariable& earlier, const NewVariable& later);

} // namespace nestor
