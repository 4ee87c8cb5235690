#pragma once

#include "core/engine/prover/system.h"

namespace nestor::prover {

/// Lets the monitor use that a database is finite.
///
/// A set of facts cannot shrink forever, and cannot grow forever unless values are born. So if it changes
/// forever, it gains forever, and it loses or sees births forever. Whenever a round ends, the monitor
/// *freezes* each set that has not done all that in the round, and follows no step that changes a frozen set.
/// No run is lost if the monitor is free to put off `turn`, the end of the round, as it must be.
void addRanks(System& system, const Fo& turn);

} // namespace nestor::prover
