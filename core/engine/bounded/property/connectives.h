#pragma once

#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// Accepts the runs that all the operands accept.
[[nodiscard]] AutomatonPtr intersect(Workspace& workspace, std::vector<AutomatonPtr> operands);
/// Accepts the runs that some operand accepts.
[[nodiscard]] AutomatonPtr unite(std::vector<AutomatonPtr> operands);

} // namespace nestor::engine
