#pragma once

#include "core/nested/run_word.h"

#include <map>
#include <set>

namespace nestor {

/// The paper's Eq on one finite word, valid or not, as the closure of its arcs. Each position stands for its
/// block, and with an index it names a value: `pop i` or `push i` there carries it.
class ValueTracks {
public:
    explicit ValueTracks(const RunWord& word);

    /// Whether arcs lead, in no or more steps, from index `i` in the block of `x` to `j` in that of `y`.
    [[nodiscard]] bool reaches(size_t x, int i, size_t y, int j) const;
    /// Whether the block of `x` has `pop i`, or `push i` if `i` is negative.
    [[nodiscard]] bool isUsed(size_t x, int i) const { return m_used.contains({m_blockOf[x], i}); }
    [[nodiscard]] bool equal(size_t x, int i, size_t y, int j) const;
    /// Whether two pushes or pops carry one value. False for any other letter.
    [[nodiscard]] bool carrySameValue(size_t x, size_t y) const;

private:
    using Place = std::pair<size_t, int>; ///< A block and an index.

    std::vector<size_t> m_blockOf;
    std::vector<std::optional<int>> m_indexAt;
    std::set<Place> m_used;
    std::multimap<Place, Place> m_steps;
};

} // namespace nestor
