#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace nestor {

/// The three parts of a visible alphabet.
enum class LetterKind { Internal, Push, Pop };

/// The nesting relation that the kinds of a finite word's letters induce. Positions count from 0.
struct Nesting {
    std::vector<std::pair<size_t, size_t>> arcs; ///< A push and its pop, sorted.
    std::vector<size_t> pendingPushes; ///< Those that nothing in these letters pops, from the bottom up.
    std::vector<size_t> pendingPops; ///< Those that meet an empty stack.
};

[[nodiscard]] Nesting nestingOf(const std::vector<LetterKind>& kinds);

/// The arcs as a JSON array of pairs.
[[nodiscard]] std::string arcsJson(const Nesting& nesting);

} // namespace nestor
