#pragma once

#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// Accepts, through its obligations, the runs that are fair to every instance of the given actions.
///
/// It follows one thread for each instance, and keeps the threads in order of age. Threads only ever leave or
/// join an older one, so the rank of one that lives forever comes to rest, and one Streett pair for each rank
/// says all. The order follows from the stack, so the state remembers nothing of who is waiting: fairness
/// multiplies the work on a move, but hardly the number of states.
[[nodiscard]] AutomatonPtr fairRuns(Workspace& workspace, const std::vector<Fairness>& fairness);

/// The same for fewer instances, and so it accepts more runs: for those of constants alone, and those with a
/// value that a quantifier above it follows. `followed` has the types of these.
[[nodiscard]] AutomatonPtr runsFairToFollowed(Workspace& workspace, const std::vector<Fairness>& fairness,
                                              std::vector<TypeId> followed);

} // namespace nestor::engine
