#pragma once

#include "core/nested/logic/nested_automaton.h"
#include "core/nested/logic/satisfiability.h"

namespace nestor {

/// A nested word that the automaton accepts, if any. A finite one is a shortest.
[[nodiscard]] std::optional<NestedWitness> acceptedWord(const NestedAutomaton& automaton,
                                                        const Symbols& symbols);

} // namespace nestor
