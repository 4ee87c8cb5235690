#pragma once

#include "core/automata/word_formula.h"
#include "core/engine/prover/run_formula.h"

namespace nestor::prover {

/// What is asked of a run, as a formula about words whose letters are first-order.
///
/// Every run that meets the demands has values for the system's followed variables under which its word meets
/// `formula`. The converse holds only if nothing was `lost`.
struct Abstraction {
    WordFormulas words;
    WordFormula formula = WordFormulas::truth;
    std::vector<Fo> propositions; ///< Null for one that marks a position.
    const Formula* lost = nullptr; ///< The first quantifier that had to be weakened.
};

struct Demand {
    RunFormula formula;
    bool truth = true;
};

/// Gives the system its followed values, and the relations that remember the past.
[[nodiscard]] Abstraction abstractionOf(const std::vector<Demand>& demands, System& system, Effort& effort);

} // namespace nestor::prover
