#pragma once

#include "core/engine/bounded/property/plan.h"
#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// Runs a word automaton on the truth of its propositions at each position. Its state keeps the residuals of
/// the queries that can still matter; a freeze saves them, and the thaw brings them back.
[[nodiscard]] AutomatonPtr readWords(Workspace& workspace, BuchiAutomaton automaton,
                                     const std::vector<Proposition>& propositions);

} // namespace nestor::engine
