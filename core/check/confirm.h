#pragma once

#include "core/check/result.h"
#include "core/engine/forms.h"

// The plain semantics confirms what any engine finds. If it disagrees, these throw std::logic_error, which
// makes the verdict `unknown`. A question is about the plain form, and is put to the model as it is written.

namespace nestor::engine {

/// The database at the end of a finite trace.
Database replayed(const Model& model, const Trace& trace, Budget& budget);

enum class Confirmation {
    Whole,
    OnlyReplayed, ///< A lasso, on which the formulas could not be evaluated with the work that is allowed.
};

/// The trace is a run under its own bound, and is of the kind that the question asks for.
Confirmation confirmTrace(const Forms& forms, const Question& asked, const Trace& trace, Budget& budget);

/// The database meets the constraints and is not yet what is sought, and the step leads to one that is.
void confirmStuck(const Forms& forms, const ReachQuery& asked, const StuckStep& stuck, Budget& budget);

/// The verdict of a check whose question has a trace, or has none.
[[nodiscard]] Verdict verdictOf(const Check& check, bool hasTrace);

} // namespace nestor::engine
