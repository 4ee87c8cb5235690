#pragma once

#include "core/engine/bounded/property/plan.h"
#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// The automaton of a SomeValue or SomeMarking plan, given that of its body. It guesses the value among the
/// constants or at its creation, or the marks as it goes. If `outer` is set, its labels tell the guess.
[[nodiscard]] AutomatonPtr guess(Workspace& workspace, const Plan& quantifier, AutomatonPtr body, bool outer);

} // namespace nestor::engine
