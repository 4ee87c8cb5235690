#pragma once

#include "core/nested/logic/evaluator.h"
#include "core/nested/reduction/vocabulary.h"

namespace nestor {

/// A check as a question of satisfiability over nested words (the paper's Section 6.6).
///
/// The words that satisfy the formula encode just the counterexamples of an invariant or a property, or the
/// witnesses of a reachable. They are infinite for a property, and else finite.
struct Reduction {
    RunAlphabet alphabet;
    NestedProblem problem;
    NestedFormula valid = 0; ///< The validity formula, less its demand for an infinite word.
    /// The check's own formula: at position 0 for a property, and else in some database of the run, negated
    /// for an invariant.
    NestedFormula translated = 0;
    ReachAbbreviations reach;
};

/// The model must meet isPaperModel(). Throws Interrupted at a limit, or past five million parts.
[[nodiscard]] Reduction reduceCheck(const Model& model, CheckId check, int bound, Budget& budget);

/// Evaluates the reduction's formulas on a finite word, with Eq as the closure that it defines. Nothing if
/// the word is empty or is over another alphabet. The reduction and the budget must outlive the result.
[[nodiscard]] std::optional<NestedEvaluator> evaluatorOn(const Reduction& reduction, const RunWord& word,
                                                         Budget& budget);

} // namespace nestor
