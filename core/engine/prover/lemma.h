#pragma once

#include "core/engine/prover/pattern.h"

namespace nestor::prover {

/// A claim about all reachable states: a guess, or an invariant that the model writes.
struct Lemma {
    Fo violation; ///< Closed.
    std::optional<Pattern> pattern; ///< Of a guess.
    FormulaPtr written; ///< Of an invariant.
    bool proved = false; ///< For an earlier check. It is proved again with each check that needs it.
    bool goesWithoutSaying = false; ///< The language guarantees it. Only the certificate has it.
};

/// The lemma in the model's language, over new variables of the system's vocabulary. It must not speak of a
/// monitor.
[[nodiscard]] FormulaPtr formulaOf(const Lemma& lemma, System& system);

} // namespace nestor::prover
