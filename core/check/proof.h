#pragma once

#include "core/check/result.h"
#include "core/engine/obstacle.h"

namespace nestor {

/// What decided a check with no bound.
enum class ProofMethod {
    Induction, ///< Lemmas that Z3 has confirmed.
    Bounded, ///< A search under a bound: it found the trace, or it was exact.
    RandomWalk, ///< A random walk with no bound found the trace.
    Sat, ///< The SAT solver found the trace, among the runs over a few values.
    Scenario, ///< Its steps were taken.
};

/// The answer for the unbounded system. Every trace in it has been replayed, and every proof confirmed.
struct ProofResult {
    CheckId check = 0;
    Verdict verdict = Verdict::Unknown; ///< Exact, unless it is Unknown.
    std::optional<ProofMethod> method; ///< Unset with Unknown.

    /// By induction, of an `invariant` or an unreachable `reachable`: closed formulas in the model's
    /// language, inductive together with the check and the constraints. There may be none.
    std::vector<std::string> lemmas;
    std::string certificate; ///< By induction: SMT-LIB 2, in which every condition is `unsat`.
    bool restsOnAssumptions = false; ///< The proof of a property uses assumptions or fairness.

    std::optional<Trace> trace; ///< Its `bound` is the least under which it is a run. It may not be shortest.
    std::vector<Choice> choices;
    bool deadEndsUnknown = false; ///< With `coverage`: no dead end was found, but none was ruled out.
    std::optional<Coverage> coverage; ///< Set when a property passes or is vacuous. It has no blocked runs.

    // With Unknown. If there is neither an obstacle nor a stop reason, the work that was allowed ran out.
    std::optional<int> searchedBound; ///< The largest bound under which there is known to be no trace.
    std::optional<StuckStep> stuck;
    std::optional<Trace> prefix; ///< With Obstacle::Kind::NoLoop.
    std::optional<Obstacle> obstacle;
    std::optional<StopReason> stopReason;
    std::string stopDetail; ///< In English, for a size limit or an internal error.

    size_t states = 0; ///< Of the bounded searches.
    double seconds = 0;
    bool onlyReplayed = false; ///< As in CheckResult.
    bool noCatalogue =
        false; ///< No catalogue of any size meets the constraints, so there is no run to check.
};

} // namespace nestor
