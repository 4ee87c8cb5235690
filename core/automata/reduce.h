#pragma once

#include "core/automata/buchi_automaton.h"

namespace nestor {

/// An automaton of the same language that is no larger and no stronger: trimmed, and quotiented by
/// bisimulation and, unless it is very large, by direct simulation. A deterministic automaton stays so, and
/// comes out minimal if its language is that of a weak one.
[[nodiscard]] BuchiGraph reduce(BuchiGraph graph, Bdds& bdds);

} // namespace nestor
