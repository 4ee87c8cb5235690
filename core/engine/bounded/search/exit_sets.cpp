#include "core/engine/bounded/search/exit_sets.h"

#include <array>
#include <bit>

// A node's span is a power of two, its first number a multiple of that, and neither half of an inner node is
// empty. So each set has one tree, and equal sets have equal ids. The cache of unions may forget at any time.

namespace nestor::engine {

ExitSets::ExitSets(Budget& budget)
    : m_budget(budget)
    , m_nodes(2, budget)
    , m_recent(size_t{1} << 12)
{
    intern({});
}

ExitSets::Node ExitSets::nodeOf(Set set) const
{
    return std::bit_cast<Node>(std::array{m_nodes[set][0], m_nodes[set][1]});
}

ExitSets::Set ExitSets::intern(Node node)
{
    m_budget.poll();
    ++m_work;
    return m_nodes.intern(std::bit_cast<std::array<Word, 2>>(node).data());
}

ExitSets::Set ExitSets::unite(Set left, Set right)
{
    if (left > right)
        std::swap(left, right);
    if (left == empty || left == right)
        return right;
    if (m_recent.size() < m_nodes.size())
        m_recent.assign(m_recent.size() * 2, {});
    const auto place = [&] {
        return ((Word{left} << 32 | right) * 0x9e3779b97f4a7c15 >> 32) & (m_recent.size() - 1);
    };
    if (const Union& recent = m_recent[place()]; recent.left == left && recent.right == right)
        return recent.result;
    const Set result = merge(left, right);
    m_recent[place()] = {left, right, result};
    return result;
}

ExitSets::Set ExitSets::merge(Set left, Set right)
{
    ++m_work;
    if (nodeOf(left).span < nodeOf(right).span)
        std::swap(left, right);
    const Node wide = nodeOf(left);
    const Node narrow = nodeOf(right);
    if (narrow.first - wide.first >= wide.span) {
        const uint32_t span = std::bit_floor(wide.first ^ narrow.first) * 2;
        if (narrow.first < wide.first)
            std::swap(left, right);
        return intern({wide.first & ~(span - 1), span, left, right});
    }

    Node node = wide;
    if (wide.span == leafSpan) {
        node.low |= narrow.low;
    } else if (wide.span == narrow.span) {
        node.low = unite(wide.low, narrow.low);
        node.high = unite(wide.high, narrow.high);
    } else {
        Set& half = narrow.first - wide.first < wide.span / 2 ? node.low : node.high;
        half = unite(half, right);
    }
    if (node.low == wide.low && node.high == wide.high)
        return left;
    return wide.span == narrow.span && node.low == narrow.low && node.high == narrow.high ? right
                                                                                          : intern(node);
}

std::optional<uint32_t> ExitSets::onlyMember(Set set) const
{
    const Node node = nodeOf(set);
    if (node.span != leafSpan || !std::has_single_bit(node.low))
        return std::nullopt;
    return node.first + std::countr_zero(node.low);
}

std::pair<ExitSets::Set, ExitSets::Set> ExitSets::halves(Set set)
{
    const Node node = nodeOf(set);
    if (node.span != leafSpan)
        return {node.low, node.high};
    // A leaf splits where a tree over its bits would, so that its halves are often another leaf's too.
    const unsigned last = std::bit_width(node.low) - 1;
    const unsigned middle = last & ~(std::bit_floor(last ^ std::countr_zero(node.low)) - 1);
    const uint32_t below = node.low & ((1U << middle) - 1);
    return {leaf(node.first, below), leaf(node.first, node.low ^ below)};
}

} // namespace nestor::engine
