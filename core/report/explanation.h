#pragma once

#include "core/semantics/evaluate.h"
#include "core/semantics/replay.h"

// Why a check is true or false on a run, as data that any front end can show.

namespace nestor {

/// A part of a formula, with its truth at one position and for some values.
struct ExplainedPart {
    FormulaPtr formula;
    std::optional<bool> truth; ///< Unset if it could not be worked out.
    std::vector<Choice> values; ///< Those of its free variables.
    /// Its operands, or the body of a called query. None if they are not in the text, if no values decide a
    /// quantifier, or if the tree is large enough already.
    std::vector<ExplainedPart> parts;
    std::vector<Choice> picked; ///< The values for which a quantifier's operand is shown.
    std::optional<size_t> elsewhere; ///< The position at which the operand is read, if it is another.
    std::optional<size_t> turningPoint; ///< Where a false `always` breaks or a true `eventually` is met.
};

struct Explanation {
    std::optional<bool> truth; ///< Of a query at the position, or of a property on the whole run.
    std::vector<Choice> decisive; ///< The values that break the check, or that reach it.
    ExplainedPart tree; ///< The check's formula at the position.
};

/// `run` is the replay of the trace, which for a property must be a lasso. `given` are the choices of the
/// check's own counterexample, if that is what the trace is. Throws Interrupted at a limit.
[[nodiscard]] Explanation explanationOf(const Model& model, CheckId check, const Trace& trace,
                                        const Replay& run, const std::vector<Choice>& given, size_t position,
                                        Budget& budget);

/// The choices for data variables.
[[nodiscard]] Assignment dataOf(const std::vector<Choice>& choices);

} // namespace nestor
