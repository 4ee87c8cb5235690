#pragma once

#include "core/automata/buchi_automaton.h"

#include <optional>

namespace nestor {

/// The automaton, not yet reduced, of the words that `graph` rejects.
[[nodiscard]] BuchiGraph complement(const BuchiGraph& graph, Bdds& bdds);

/// Reduces, and goes over to a deterministic automaton where that is cheap to find and worth its size.
[[nodiscard]] BuchiGraph simplify(BuchiGraph graph, Bdds& bdds);

/// The classes of letters that the labels cannot tell apart, or nothing if there are more than `most`.
[[nodiscard]] std::optional<std::vector<Bdd>> letterClasses(std::vector<Bdd> labels, size_t most, Bdds& bdds);

} // namespace nestor
