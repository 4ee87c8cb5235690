#pragma once

#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// Accepts the runs that `operand` rejects, by the cheapest construction that its strength allows: subsets,
/// breakpoints, or Safra's trees. The operand must not use obligations. If `outermost` is set the result may,
/// which keeps it deterministic.
[[nodiscard]] AutomatonPtr complement(Workspace& workspace, AutomatonPtr operand, bool outermost);

} // namespace nestor::engine
