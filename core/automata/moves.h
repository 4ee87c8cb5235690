#pragma once

#include "core/automata/buchi_automaton.h"

#include <functional>
#include <map>

namespace nestor {

/// What must all be met from the next position on: a sorted set of numbers, whose meaning is the caller's.
using Obligations = std::vector<uint32_t>;

/// An edge of a generalised Büchi automaton. A run accepts if it puts off no goal forever.
///
/// Goals are kept per letter rather than per edge, so `n` goals cost `n` diagrams and not `2^n` edges.
/// Joining parallel edges like that is sound, as a run that takes them forever can take them in turns.
struct Move {
    Bdd label = bddTrue;
    std::map<uint32_t, Bdd> postponed; ///< By goal, the letters of `label` that put it off.

    [[nodiscard]] Bdd postponing(uint32_t goal) const;
};

/// The ways to go on from a position, by what they leave to do.
using Moves = std::map<Obligations, Move>;

/// Adds one more way, which may share its target with another.
void addMove(Moves& moves, const Obligations& target, const Move& move, Bdds& bdds);
/// The ways to do one of `a` and one of `b` at once.
[[nodiscard]] Moves conjoin(const Moves& a, const Moves& b, Bdds& bdds);
/// Takes from each move the letters on which another leaves less to do and puts off no more.
void dropSubsumed(Moves& moves, Bdds& bdds);

/// Explores a generalised automaton, and counts through the goals of each component to make it a plain one.
[[nodiscard]] BuchiGraph degeneralize(const Obligations& initial,
                                      const std::function<Moves(const Obligations&)>& movesFrom, Bdds& bdds);

} // namespace nestor
