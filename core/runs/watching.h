#pragma once

#include "core/semantics/evaluate.h"
#include "core/semantics/replay.h"

// What the checks say of one run, on the plain semantics. All throw Interrupted at a limit.

namespace nestor {

[[nodiscard]] std::vector<CheckId> brokenInvariants(const Model& model, const Database& database,
                                                    Budget& budget);

/// Whether the database breaks the invariant, or meets the `reachable`. False for other checks.
[[nodiscard]] bool settles(const Model& model, CheckId check, const Database& database, Budget& budget);

/// Random steps from the database to the first one after it that is wanted, or nothing if a fixed number of
/// steps finds none. Short runs are tried first. One seed gives one answer.
[[nodiscard]] std::optional<std::vector<Transition>>
randomStepsUntil(const Model& model, const Database& database, std::optional<int> bound, unsigned seed,
                 const std::function<bool(const Database&)>& isWanted, Budget& budget);

/// Whether a run that once broke the check, or reached it, still does. `repeats`: its loop is known to repeat
/// forever.
[[nodiscard]] Message outcomeOf(const Model& model, CheckId check, const Trace& trace, const Replay& run,
                                bool repeats, Budget& budget);

} // namespace nestor
