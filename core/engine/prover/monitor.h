#pragma once

#include "core/engine/engine.h"
#include "core/engine/prover/translation.h"

namespace nestor::prover {

/// A system, and what it is not to reach.
struct Problem {
    System system;
    Fo goal;
    std::vector<Fo> implied; ///< Violations of lemmas that the monitor keeps by its construction.
    /// For runs: after the goal, every way to go on is as the query asks, fairness aside.
    bool isConclusive = false;
    const Formula* lost = nullptr; ///< For runs: a quantifier of which the monitor knows only a part.
};

/// How much of an infinite run a monitor waits to see.
struct Rounds {
    int count = 0;
    bool ranked = false; ///< As in ranks.h.
};

/// Every infinite run that the query asks for has a beginning that reaches the goal.
///
/// A monitor follows the query's automaton. Once that is where it can accept, the monitor counts *rounds*. A
/// round ends when the automaton has accepted, and each instance of a fair action that was waiting at its
/// start has been served. A database is finite, so a fair run ends every round. The goal is to end so many.
[[nodiscard]] Problem monitored(Translation translation, const engine::RunQuery& query, Rounds rounds);

} // namespace nestor::prover
