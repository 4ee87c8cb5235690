#pragma once

#include "core/automata/buchi_automaton.h"

#include <string>

namespace nestor {

// `propositions` names every proposition that the automaton tests, by number.

/// In the Hanoi Omega-Automata format, version 1.
[[nodiscard]] std::string toHoa(const BuchiAutomaton& automaton, const std::string& name,
                                const std::vector<std::string>& propositions, Budget& budget);

/// For Graphviz. Accepting edges are bold, and have a dot before their label.
[[nodiscard]] std::string toDot(const BuchiAutomaton& automaton, const std::string& name,
                                const std::vector<std::string>& propositions, Budget& budget);

} // namespace nestor
