#pragma once

#include "core/automata/buchi_automaton.h"

#include <optional>

namespace nestor {

/// The automaton, not yet reduced, of the words that `graph` rejects.
[[nodiscard]] BuchiGraph complement(const BuchiGraph& graph, Bdds& bdds);

/// A deterministic automaton of the same language, not yet reduced, and weak if any is. Gives nothing if
/// there is none, or if looking for it passes `mostStates` or a matching number of edges.
[[nodiscard]] std::optional<BuchiGraph> tryToDeterminize(const BuchiGraph& graph, size_t mostStates,
                                                         Bdds& bdds);

/// The classes of letters that the labels cannot tell apart, or nothing if there are more than `most`.
[[nodiscard]] std::optional<std::vector<Bdd>> letterClasses(std::vector<Bdd> labels, size_t most, Bdds& bdds);

} // namespace nestor
