#pragma once

#include "core/check/result.h"
#include "core/engine/reductions.h"
#include "core/model/model.h"

#include <functional>

namespace nestor {

struct CheckOptions {
    std::optional<int> bound; ///< Unset: the model's own.
    /// Tries the bounds 1, 2, ... up to `maxAutoBound`, until there is a trace or the bound forbids no step.
    bool autoBound = false;
    int maxAutoBound = 8;
    unsigned threads = 0; ///< At most this many; 0 is the machine's cores.
    Limits limits; ///< The time limit covers all the checks of one call together.
    /// Waits, short of a stop, until the search's memory is freed. The next call's limit counts from what the
    /// process then holds, and would otherwise grow with each call.
    bool moreFollows = false;
    int catalogue = 2; ///< The most values of each type in the catalogues that are searched.
    Reductions reductions;
    /// With this program as the judge, as in ProofOptions, a long search ends once the prover shows that it
    /// would find nothing. The verdict is the same, but `states` then depends on the clock.
    std::optional<std::string> judge;
};

struct CheckProgress {
    CheckId check = 0;
    int bound = 0;
    size_t states = 0;
};

/// Either may be empty. They are called one at a time, possibly on another thread than the caller's.
struct CheckObserver {
    std::function<void(const CheckProgress&)> progress;
    std::function<void(const CheckResult&)> finished; ///< Once per check, in any order.
};

/// Decides the given checks, and returns their results in that order. Safe to call concurrently. It does
/// not throw: a search cut short gives Verdict::Unknown, and the results finished before are kept.
/// It returns within a second of a limit; another thread may then still be freeing what the search held.
[[nodiscard]] std::vector<CheckResult> runChecks(const Model& model, const std::vector<CheckId>& checks,
                                                 const CheckOptions& options,
                                                 const std::stop_token& stop = {},
                                                 const CheckObserver& observer = {});

} // namespace nestor
