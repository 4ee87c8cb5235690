#pragma once

#include "core/base/message.h"
#include "core/check/checker.h"

// Checks that start in the middle of a run.

namespace nestor {

struct OnwardResult {
    CheckId check = 0;
    /// Of the runs that go on from there. A property is read from there too, as if the run had no past.
    Verdict verdict = Verdict::Unknown;
    Message text;
    std::optional<Trace> trace; ///< The whole run, from the initial database. It has been replayed.
    std::vector<Choice> choices;
    bool exact = false; ///< The verdict is that of every bound.
};

/// Searches the runs that begin with the finite trace, which must fire, under the bound of the options and
/// with the trace's catalogue. Scenarios are left out. Throws Interrupted.
[[nodiscard]] std::vector<OnwardResult> checkOnward(const Model& model, const Trace& prefix,
                                                    const CheckOptions& options,
                                                    const std::stop_token& stop = {});

} // namespace nestor
