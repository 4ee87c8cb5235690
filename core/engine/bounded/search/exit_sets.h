#pragma once

#include "core/base/word_table.h"

namespace nestor::engine {

/// Interns sets of numbers as Patricia trees with bitsets for leaves. Equal parts of sets are one node, so
/// sets that differ little cost little to keep and to unite.
class ExitSets {
public:
    using Set = uint32_t;
    static constexpr Set empty = 0;

    explicit ExitSets(Budget& budget);

    Set single(uint32_t number) { return leaf(number & ~(leafSpan - 1), 1U << number % leafSpan); }
    Set unite(Set left, Set right);

    /// The one number of a set that has no other.
    [[nodiscard]] std::optional<uint32_t> onlyMember(Set set) const;
    /// Two smaller sets that make up a set of several numbers.
    std::pair<Set, Set> halves(Set set);

    /// Counts the nodes that were looked up.
    [[nodiscard]] size_t work() const { return m_work; }

private:
    static constexpr uint32_t leafSpan = 32;

    /// Of the numbers from `first`, a multiple of `span`, to below `first + span`.
    struct Node {
        uint32_t first = 0;
        uint32_t span = 0;
        uint32_t low = 0; ///< A leaf's bits, or the set in the lower half.
        uint32_t high = 0;
    };
    struct Union {
        Set left = empty;
        Set right = empty;
        Set result = empty;
    };

    [[nodiscard]] Node nodeOf(Set set) const;
    Set intern(Node node);
    Set leaf(uint32_t first, uint32_t bits) { return intern({first, leafSpan, bits}); }
    Set merge(Set left, Set right);

    Budget& m_budget;
    WordTable m_nodes;
    std::vector<Union> m_recent; ///< A cache that overwrites on a clash.
    size_t m_work = 0;
};

} // namespace nestor::engine
