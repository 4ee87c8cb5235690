#pragma once

#include "core/check/result.h"
#include "core/semantics/database.h"

namespace nestor {

/// What decided a check with no bound.
enum class ProofMethod {
    Induction, ///< Lemmas that Z3 has confirmed.
    Bounded, ///< A search under a bound: it found the trace, or it was exact.
    RandomWalk, ///< A random walk with no bound found the trace.
    Sat, ///< The SAT solver found the trace, among the runs over a few values.
};

/// A step that the known lemmas cannot rule out. Its database meets them, the constraints and the check, but
/// is not known to be reachable. After the step an invariant is false, or the goal of a `reachable` true.
struct StuckStep {
    Database database;
    Step step;
};

/// Why a check stays unknown, apart from any limit that was met.
struct Obstacle {
    enum class Kind {
        Unsupported, ///< The prover cannot take a part of the check, which `detail` quotes as a formula.
        TooLarge, ///< Even a few values of each type outgrow the prover.
        JudgeMissing, ///< There are lemmas, but `z3` could not be started. `detail` has the system's reason.
        JudgeFailed, ///< There are lemmas, but `z3` crashed or gave no answer. `detail` says how, in English.
        JudgeUndecided, ///< There are lemmas, but `z3` neither confirmed nor refuted them within its limits.
        NoLoop, ///< A finite run, the `prefix`, breaks the property, but no way to go on forever was found.
        NoRun, ///< No run breaks the property, but none was found that meets the assumptions.
    };

    Kind kind = Kind::Unsupported;
    std::string detail;
};

/// The answer for the unbounded system. Every trace in it has been replayed, and every proof confirmed.
struct ProofResult {
    CheckId check = 0;
    Verdict verdict = Verdict::Unknown; ///< Exact, unless it is Unknown.
    std::optional<ProofMethod> method; ///< Unset with Unknown.

    /// By induction, of an `invariant` or an unreachable `reachable`: closed formulas in the model's language,
    /// inductive together with the check and the constraints. There may be none.
    std::vector<std::string> lemmas;
    std::string certificate; ///< By induction: SMT-LIB 2, in which every condition is `unsat`.
    bool restsOnAssumptions = false; ///< The proof of a property uses assumptions or fairness.

    std::optional<Trace> trace; ///< Its `bound` is the least under which it is a run. It may not be shortest.
    std::vector<Choice> choices;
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
};

} // namespace nestor
