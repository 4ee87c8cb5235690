#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace nestor {

struct SafraStep;

/// A state of the determinisation of a Büchi automaton with accepting edges (Safra 1988, Piterman 2007).
///
/// Nodes are named by their rank in age, the root being 0. A node holds the states of its children and at
/// least one of its own. The value is canonical: equal trees compare and hash alike.
class SafraTree {
public:
    /// A state, and the deepest node that holds it.
    using Member = std::pair<uint32_t, uint32_t>;

    SafraTree() = default; ///< The empty tree: no run is left.
    explicit SafraTree(std::vector<uint32_t> initialStates);

    [[nodiscard]] bool isEmpty() const { return m_members.empty(); }
    [[nodiscard]] size_t nodeCount() const { return m_parents.size(); }
    [[nodiscard]] const std::vector<Member>& members() const { return m_members; } ///< Sorted by state.

    auto operator<=>(const SafraTree&) const = default;

    template <class Hash>
    friend Hash AbslHashValue(Hash hash, const SafraTree& tree)
    {
        return Hash::combine(std::move(hash), tree.m_parents, tree.m_members);
    }

    /// What step() does once it has the successors. Each comes with the node of its source, plus
    /// nodeCount() if its edge is accepting: that names a new youngest child of the node.
    [[nodiscard]] SafraStep advance(std::vector<Member> successors) const;

private:
    std::vector<uint32_t> m_parents; ///< By rank. The root is its own parent.
    std::vector<Member> m_members;
};

/// The input is accepted iff some rank is green infinitely often, while the ranks up to and including it
/// are removed only finitely often. Ranks are those of the tree before the step.
struct SafraStep {
    static constexpr uint32_t quietPriority = std::numeric_limits<uint32_t>::max();

    SafraTree tree;
    std::optional<uint32_t> removed; ///< The least rank of a node that was removed.
    std::optional<uint32_t> green; ///< The least rank of a node all of whose runs have accepted once more.

    /// The same as a parity condition: accepted iff the least priority that recurs is even.
    [[nodiscard]] uint32_t priority() const
    {
        if (green && (!removed || *green < *removed))
            return 2 * *green + 2;
        return removed ? 2 * *removed + 1 : quietPriority;
    }
};

/// Reads one letter. `successors(state)` gives a range of (target, accepting) pairs, in any order and with
/// any repeats. States are any numbers.
template <class Successors>
[[nodiscard]] SafraStep step(const SafraTree& tree, Successors&& successors)
{
    const auto newChild = static_cast<uint32_t>(tree.nodeCount());
    std::vector<SafraTree::Member> moved;
    for (const auto& [state, node] : tree.members()) {
        for (const auto& [target, accepting] : successors(state))
            moved.emplace_back(target, accepting ? node + newChild : node);
    }
    return tree.advance(std::move(moved));
}

} // namespace nestor
