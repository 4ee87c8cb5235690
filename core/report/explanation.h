#pragma once

#include "core/semantics/evaluate.h"
#include "core/semantics/replay.h"

// Why a check is true or false on a run, as data that any front end can show.

namespace nestor {

/// What a path, a parameter, a count or a piece of arithmetic comes to.
struct TermReading {
    Term term;
    TermValue value;
    TypeId type = 0; ///< Of a value that is neither a number nor `none`.
};

/// Those of the first few such terms in a plain formula, as far as the assignment binds their variables. A
/// path counts as a whole, and arithmetic after its operands. Throws Interrupted at a limit.
[[nodiscard]] std::vector<TermReading> termReadings(const Model& model, const Database& database,
                                                    const Formula& formula, const Assignment& assignment,
                                                    Budget& budget);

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
    std::vector<TermReading> terms; ///< Of a part that has no others below it, or is a call.
    size_t position = 0;
    bool matters = false; ///< The truth of the whole rests on it.
    std::vector<Choice> blanks; ///< Of a true atom with `_`: values for which it is.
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

/// The tree at position 0, except that an operand with a turning point is shown there.
[[nodiscard]] ExplainedPart turningPointsOf(const Model& model, CheckId check, const Trace& trace,
                                            const Replay& run, const std::vector<Choice>& given,
                                            Budget& budget);

/// The choices for data variables.
[[nodiscard]] Assignment dataOf(const std::vector<Choice>& choices);

} // namespace nestor
