#include "core/search/saturation.h"

#include <algorithm>

namespace nestor::engine {
namespace {

constexpr size_t maxPathLength = 10'000'000;

} // namespace

Saturation::Saturation(PushdownGraph& graph, Budget& budget)
    : m_graph(graph)
    , m_budget(budget)
{
    m_states.reach(0).distance = 0;
    bucket(0).states.push_back(0);
}

Saturation::Bucket& Saturation::bucket(uint32_t key)
{
    if (m_lastBucket == m_queue.end() || m_lastBucket->first != key)
        m_lastBucket = m_queue.try_emplace(key).first;
    return m_lastBucket->second;
}

std::optional<StateId> Saturation::settleNext()
{
    while (!m_queue.empty()) {
        m_budget.poll();
        Bucket& nearest = m_queue.begin()->second;
        if (m_statesTaken < nearest.states.size()) {
            const StateId state = nearest.states[m_statesTaken++];
            if (m_states[state].settled)
                continue;
            m_states[state].settled = 1;
            ++m_settledCount;
            expand(state);
            addSummaryEdges();
            return state;
        }
        if (nearest.ways.empty()) {
            m_queue.erase(m_queue.begin());
            m_lastBucket = m_queue.end();
            m_statesTaken = 0;
        } else {
            const WayId way = nearest.ways.back();
            nearest.ways.pop_back();
            settleWay(way);
            addSummaryEdges();
        }
    }
    return std::nullopt;
}

void Saturation::expand(StateId state)
{
    const StateTraits traits = m_graph.traits(state);
    if (traits.kind == StateKind::Thaw) {
        if (traits.mayReturn) {
            const auto way = static_cast<WayId>(m_ways.size());
            m_ways.append({.state = state, .exit = static_cast<uint32_t>(m_exits.size()), .rest = way});
            m_exits.append({state});
            settleWay(way);
        }
        return;
    }
    m_graph.moves(state, m_moves);
    const bool freezes = traits.kind == StateKind::Freeze;
    for (uint32_t index = 0; index < m_moves.size(); ++index) {
        const Move& move = m_moves[index];
        const Link link{freezes ? move.frame : index, traits.kind == StateKind::Position ? 1U : 0U,
                        freezes ? Link::Freeze : Link::Move, move.accepting};
        // A step stays on its level of the stack.
        addLink(state, traits, freezes ? m_graph.traits(move.target) : traits, move, link);
    }
}

void Saturation::addLink(StateId from, StateTraits source, StateTraits target, const Move& move, Link link)
{
    const uint32_t distance = sum(m_states[from].distance, link.length);
    if (State& reached = m_states.reach(move.target); distance < reached.distance) {
        reached = {distance, 0, from, link};
        bucket(distance).states.push_back(move.target);
    }
    if (source.mayRecur && target.mayRecur)
        m_recurring.append({from, move.target, move.label, link});
    if (!target.mayReturn)
        return;
    Neighbours& neighbours = m_neighbours.reach(move.target);
    m_incoming.append(neighbours.incoming, {from, link});
    for (const WayId way : m_wayLists[neighbours.ways])
        extend({from, link}, way);
}

/// Joins a link with a way out of its target. Each such pair comes here once.
void Saturation::extend(const Incoming& incoming, WayId way)
{
    m_budget.poll();
    if (incoming.link.kind == Link::Freeze) {
        m_matches.emplace_back(incoming, way);
        return;
    }
    const Way& rest = m_ways[way];
    const uint32_t length = sum(incoming.link.length, rest.length);
    const uint32_t accepting = incoming.link.accepting | rest.accepting;
    const auto next = static_cast<WayId>(m_ways.size());
    const auto [best, added] =
        m_exits[rest.exit].ways.try_emplace(incoming.from * 2 + accepting, Best{length, next});
    if (!added && best->second.length <= length)
        return;
    if (next == UINT32_MAX)
        throw Interrupted(StopReason::SizeLimit, "there are more than 4,000 million summaries of paths");
    best->second.length = length;
    m_ways.reach(best->second.way) = {incoming.from, rest.exit, length, accepting, 0, way, incoming.link};
    bucket(sum(m_states[incoming.from].distance, length)).ways.push_back(best->second.way);
}

void Saturation::settleWay(WayId id)
{
    Way& way = m_ways[id];
    if (way.settled)
        return;
    way.settled = 1;
    if (!way.accepting) {
        const auto& others = m_exits[way.exit].ways;
        const auto better = others.find(way.state * 2 + 1);
        if (better != others.end() && better->second.length <= way.length)
            return;
    }
    Neighbours& neighbours = m_neighbours.reach(way.state);
    m_wayLists.append(neighbours.ways, id);
    for (const Incoming& incoming : m_incoming[neighbours.incoming])
        extend(incoming, id);
}

void Saturation::addSummaryEdges()
{
    while (!m_matches.empty()) {
        const auto [freeze, id] = m_matches.back();
        m_matches.pop_back();
        const Way& way = m_ways[id];
        const StateTraits level = m_graph.traits(freeze.from);
        m_graph.thaws(m_exits[way.exit].state, freeze.link.via, m_moves);
        for (const Move& move : m_moves) {
            const bool accepting = freeze.link.accepting || way.accepting || move.accepting;
            addLink(freeze.from, level, level, move, {id, way.length, Link::Summary, accepting});
        }
    }
}

Path Saturation::pathTo(StateId state) const
{
    std::vector<StateId> backwards;
    for (; state != 0; state = m_states[state].parent)
        backwards.push_back(state);
    Path path;
    for (auto reached = backwards.rbegin(); reached != backwards.rend(); ++reached)
        unfold(m_states[*reached].parent, m_states[*reached].link, path);
    return path;
}

void Saturation::unfold(StateId from, Link link, Path& path) const
{
    if (path.size() + link.length > maxPathLength)
        throw Interrupted(StopReason::SizeLimit, "the shortest trace has more than 10 million steps");
    std::vector<WayId> pending;
    for (;;) {
        m_budget.poll();
        if (link.kind == Link::Move)
            path.push_back({from, link.via});
        else if (link.kind == Link::Summary)
            pending.push_back(link.via);
        while (!pending.empty() && m_ways[pending.back()].rest == pending.back())
            pending.pop_back();
        if (pending.empty())
            return;
        const Way& way = m_ways[pending.back()];
        pending.back() = way.rest;
        from = way.state;
        link = way.link;
    }
}

} // namespace nestor::engine
