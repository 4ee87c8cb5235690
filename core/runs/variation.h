#pragma once

#include "core/base/budget.h"
#include "core/check/result.h"
#include "core/model/model.h"

namespace nestor {

struct Variation {
    Trace trace;
    std::vector<Choice> choices;
    std::optional<ActionId> without; ///< An action of the latest known trace that this one does without.
};

/// A counterexample or witness of the check, under the bound of the latest known one, whose sequence of
/// actions is that of none of them. One that does without some action is preferred. It has been confirmed on
/// the model. Each of its searches is brief, so that finding none proves nothing. Throws Interrupted.
[[nodiscard]] std::optional<Variation> anotherTrace(const Model& model, CheckId check,
                                                    const std::vector<Trace>& known, int catalogue,
                                                    const Limits& limits, const std::stop_token& stop);

} // namespace nestor
