#pragma once

#include "core/base/budget.h"

#include <vector>

// Plays a net on its own, to learn how many tokens its places must be able to hold.

namespace nestor::importing {

struct Tokens {
    int place = 0;
    int count = 0;

    bool operator==(const Tokens&) const = default;

    template <class Hash>
    friend Hash AbslHashValue(Hash hash, const Tokens& tokens)
    {
        return Hash::combine(std::move(hash), tokens.place, tokens.count);
    }
};

struct TokenRule {
    std::vector<Tokens> atLeast;
    std::vector<Tokens> fewerThan;
    std::vector<int> cleared; ///< Emptied before the changes, which cannot take a count below 0.
    std::vector<Tokens> changes; ///< One for each place at most.
    int priority = 0; ///< It waits while a rule of a higher one can fire.
};

struct TokenGame {
    size_t places = 0;
    std::vector<TokenRule> rules;
    std::vector<Tokens> initial;
};

/// Markings are numbered as they are found.
struct Firing {
    int from = 0;
    int rule = 0;
    std::vector<int> to; ///< Several only where a count is saturated.
};

struct Census {
    enum class End { Complete, PastCeiling, TooLarge };

    End end = End::Complete;
    std::vector<int> most; ///< For each place, in the markings that were seen.
    int mostInAll = 0; ///< In one marking, over the places that were to be summed.
    std::vector<bool> inhibited; ///< For each rule: it once had its tokens, and `fewerThan` stopped it.
    std::vector<Firing> firings; ///< These two only if a graph was asked for.
    std::vector<std::vector<int>> piles; ///< For each marking, its saturated places.
};

struct CensusOptions {
    int ceiling = 1;
    /// The ceiling stands for that many tokens or more. That gives all the markings, and perhaps others.
    bool saturates = false;
    bool keepsGraph = false;
    std::vector<bool> summed; ///< For each place, or empty.
};

/// Gives up after an amount of work that is fixed but for a part that grows with the net.
[[nodiscard]] Census takeCensus(const TokenGame& game, const CensusOptions& options, Budget& budget);

} // namespace nestor::importing
