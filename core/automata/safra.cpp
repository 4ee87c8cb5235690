#include "core/automata/safra.h"

#include <algorithm>

namespace nestor {
namespace {

/// Numbers the nodes so that each comes after its descendants and after its older siblings. A state that
/// several nodes claim stays in the first of them. Parents must precede their children.
std::vector<uint32_t> postOrder(const std::vector<uint32_t>& parents)
{
    std::vector<uint32_t> sizes(parents.size(), 1);
    for (size_t node = parents.size() - 1; node > 0; --node)
        sizes[parents[node]] += sizes[node];
    std::vector<uint32_t> order(parents.size(), sizes[0] - 1);
    std::vector<uint32_t> nextFree(parents.size(), 0);
    for (size_t node = 1; node < parents.size(); ++node) {
        nextFree[node] = nextFree[parents[node]];
        nextFree[parents[node]] += sizes[node];
        order[node] = nextFree[node] + sizes[node] - 1;
    }
    return order;
}

enum class Content : uint8_t { Nothing, OnlyBelow, OwnStates };

std::vector<Content> contents(const std::vector<uint32_t>& parents,
                              const std::vector<SafraTree::Member>& members)
{
    std::vector<Content> content(parents.size(), Content::Nothing);
    for (const auto& [state, node] : members)
        content[node] = Content::OwnStates;
    for (size_t node = parents.size() - 1; node > 0; --node) {
        if (content[node] != Content::Nothing && content[parents[node]] == Content::Nothing)
            content[parents[node]] = Content::OnlyBelow;
    }
    return content;
}

} // namespace

SafraTree::SafraTree(std::vector<uint32_t> initialStates)
{
    std::ranges::sort(initialStates);
    for (const uint32_t state : initialStates) {
        if (m_members.empty() || m_members.back().first != state)
            m_members.emplace_back(state, 0);
    }
    if (!m_members.empty())
        m_parents.push_back(0);
}

SafraStep SafraTree::advance(std::vector<Member> successors) const
{
    SafraStep result;
    if (successors.empty()) {
        result.removed = 0;
        return result;
    }
    const auto oldCount = static_cast<uint32_t>(nodeCount());
    std::vector<uint32_t> parents = m_parents;
    for (uint32_t node = 0; node < oldCount; ++node)
        parents.push_back(node);

    const std::vector<uint32_t> order = postOrder(parents);
    std::ranges::sort(successors, {}, [&](const Member& m) { return std::pair(m.first, order[m.second]); });
    const auto sameState = [](const Member& a, const Member& b) { return a.first == b.first; };
    successors.erase(std::unique(successors.begin(), successors.end(), sameState), successors.end());

    // A node whose states are all in its children goes green, and takes them back.
    const std::vector<Content> content = contents(parents, successors);
    std::vector<uint32_t> newRank(parents.size(), 0);
    std::vector<bool> absorbs(parents.size(), false);
    for (uint32_t node = 0; node < parents.size(); ++node) {
        const uint32_t parent = parents[node];
        if (content[node] == Content::Nothing || absorbs[parent]) {
            absorbs[node] = true;
            newRank[node] = newRank[parent];
            if (node < oldCount && !result.removed)
                result.removed = node;
            continue;
        }
        newRank[node] = static_cast<uint32_t>(result.tree.m_parents.size());
        result.tree.m_parents.push_back(newRank[parent]);
        absorbs[node] = content[node] == Content::OnlyBelow;
        if (absorbs[node] && !result.green)
            result.green = node;
    }
    for (Member& member : successors)
        member.second = newRank[member.second];
    result.tree.m_members.assign(successors.begin(), successors.end());
    return result;
}

} // namespace nestor
