#pragma once

#include "core/check/proof.h"

#include <functional>

namespace nestor {

enum class ProofEffort {
    Full, ///< Until the check is decided, or a limit is met.
    Brief, ///< A fixed amount of work for all the checks of the call together: a second or two.
    TracesOnly, ///< The same, but a check that seems to have a proof stays Unknown, to save the judge's time.
};

struct ProofOptions {
    /// The time limit covers all the checks of one call together. With none, each gets `secondsPerCheck`.
    Limits limits;
    double secondsPerCheck = 60;
    ProofEffort effort = ProofEffort::Full;
    std::string judge = "z3"; ///< The program that confirms proofs. A bare name is sought on PATH.
    bool moreFollows = false; ///< As in CheckOptions.
    bool seeksShorterTraces = true; ///< By SAT, which often costs more than to find the first.
};

/// Either may be empty. They are called one at a time, possibly on another thread than the caller's.
struct ProofObserver {
    std::function<void(CheckId)> progress; ///< The check at work, about ten times a second.
    std::function<void(const ProofResult&)> finished; ///< Once per check, in any order.
};

/// Decides the given checks for the unbounded system, and returns their results in that order. The checks
/// take turns on one thread and share their lemmas. The model's invariants serve as hints, whether or not
/// they are among the checks. Short of a limit, the same call gives the same results.
///
/// Safe to call concurrently. It does not throw, returns within a second of a limit, and leaves no child
/// process.
[[nodiscard]] std::vector<ProofResult> proveChecks(const Model& model, const std::vector<CheckId>& checks,
                                                   const ProofOptions& options = {},
                                                   const std::stop_token& stop = {},
                                                   const ProofObserver& observer = {});

} // namespace nestor
