#include "core/engine/bounded/search/saturation.h"

#include <algorithm>

namespace nestor::engine {
namespace {

constexpr size_t maxPathLength = 10'000'000;
constexpr size_t workPerRecord = 10;

} // namespace

Saturation::Saturation(PushdownGraph& graph, Budget& budget, bool goalsFirst)
    : m_graph(graph)
    , m_budget(budget)
    , m_goalsFirst(goalsFirst)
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

std::span<const StateId> Saturation::advance()
{
    m_budget.poll();
    m_batch.clear();
    Bucket& nearest = m_queue.begin()->second;
    if (m_statesTaken < nearest.states.size()) {
        settleStates(nearest);
    } else if (!nearest.ways.empty()) {
        const WayId way = nearest.ways.back();
        nearest.ways.pop_back();
        settleWay(way);
        addSummaryEdges();
    } else if (m_waitingTaken < m_waiting.size()) {
        // A step has a length, so these add nothing to this bucket.
        const size_t count = std::min(m_graph.batchSize(), m_waiting.size() - m_waitingTaken);
        expand(std::span(m_waiting).subspan(m_waitingTaken, count));
        m_waitingTaken += count;
    } else {
        m_queue.erase(m_queue.begin());
        m_lastBucket = m_queue.end();
        m_statesTaken = m_waitingTaken = 0;
        m_waiting.clear();
    }
    return m_batch;
}

void Saturation::settleStates(const Bucket& nearest)
{
    const size_t end = std::min(m_statesTaken + m_graph.batchSize(), nearest.states.size());
    for (; m_statesTaken < end; ++m_statesTaken) {
        const StateId state = nearest.states[m_statesTaken];
        if (!m_states[state].settled)
            m_batch.push_back(state);
        m_states[state].settled = 1;
    }
    m_settledCount += m_batch.size();
    m_passing.clear();
    for (const StateId state : m_batch)
        (m_goalsFirst && m_graph.traits(state).kind == StateKind::Position ? m_waiting : m_passing)
            .push_back(state);
    expand(m_passing);
}

void Saturation::expand(std::span<const StateId> states)
{
    if (states.empty())
        return;
    m_graph.expand(states);
    for (size_t index = 0; index < states.size(); ++index) {
        if (constexpr size_t lead = 4; index + lead < states.size()) {
            for (const Move& move : m_graph.moves(index + lead)) {
                if (move.target < m_states.size())
                    __builtin_prefetch(&m_states[move.target]);
                if (move.target < m_neighbours.size())
                    __builtin_prefetch(&m_neighbours[move.target]);
            }
        }
        settle(states[index], m_graph.moves(index));
        addSummaryEdges();
    }
}

void Saturation::settle(StateId state, std::span<const Move> moves)
{
    const StateTraits traits = m_graph.traits(state);
    if (traits.kind == StateKind::Thaw) {
        if (traits.mayReturn) {
            const auto way = static_cast<WayId>(m_ways.size());
            m_ways.append({.state = state, .exit = static_cast<uint32_t>(m_exits.size()), .rest = way});
            m_exits.push_back({state});
            settleWay(way);
        }
        return;
    }
    const bool freezes = traits.kind == StateKind::Freeze;
    for (uint32_t index = 0; index < moves.size(); ++index) {
        const Move& move = moves[index];
        const Link link{freezes ? move.frame : index, traits.kind == StateKind::Position ? 1U : 0U,
                        freezes ? Link::Freeze : Link::Move, move.accepting};
        // A step stays on its level of the stack.
        addLink(state, traits, freezes ? m_graph.traits(move.target) : traits, move, link);
    }
}

/// Joins a link with a way out of its target. Each such pair comes here once.
[[gnu::always_inline]] inline void Saturation::extend(Incoming incoming, WayOut way)
{
    if (incoming.link.kind == Link::Freeze) {
        m_matches.emplace_back(incoming, way.id);
        return;
    }
    const uint32_t key = incoming.from * 2 + (incoming.link.accepting | way.accepting);
    const uint32_t length = sum(incoming.link.length, way.length);
    if (WayTable::Entry& best = m_exits[way.exit].ways[key]; length < best.length)
        improve(best, key, length, incoming, way);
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
    m_budget.poll();
    m_exitWork += neighbours.ways.size;
    for (const WayOut way : m_wayLists[neighbours.ways])
        extend({from, link}, way);
}

void Saturation::improve(WayTable::Entry& best, uint32_t key, uint32_t length, Incoming incoming, WayOut rest)
{
    m_budget.poll();
    m_exitWork += workPerRecord;
    const bool known = best.key == key;
    const WayId id = known ? best.way : m_ways.size();
    if (id == UINT32_MAX)
        throw Interrupted(StopReason::SizeLimit, "there are more than 4,000 million summaries of paths");
    if (known)
        best.length = length;
    else
        m_exits[rest.exit].ways.add({key, length, id});
    m_ways.reach(id) = {incoming.from, rest.exit, length, key % 2, 0, rest.id, incoming.link};
    bucket(sum(m_states[incoming.from].distance, length)).ways.push_back(id);
}

void Saturation::settleWay(WayId id)
{
    Way& way = m_ways[id];
    if (way.settled)
        return;
    way.settled = 1;
    // An accepting way does all that another does.
    if (!way.accepting && m_exits[way.exit].ways[way.state * 2 + 1].length <= way.length)
        return;
    const WayOut out{id, way.exit, way.length, way.accepting};
    Neighbours& neighbours = m_neighbours.reach(way.state);
    m_wayLists.append(neighbours.ways, out);
    m_exitWork += neighbours.incoming.size;
    for (const Incoming& incoming : m_incoming[neighbours.incoming])
        extend(incoming, out);
}

void Saturation::addSummaryEdges()
{
    while (!m_matches.empty()) {
        const auto [freeze, id] = m_matches.back();
        m_matches.pop_back();
        m_exitWork += workPerRecord;
        m_budget.poll();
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
