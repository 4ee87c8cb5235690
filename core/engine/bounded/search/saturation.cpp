#include "core/engine/bounded/search/saturation.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>

namespace nestor::engine {
namespace {

constexpr size_t maxPathLength = 10'000'000;
constexpr size_t workPerRecord = 10;
constexpr size_t usualBatch = 32;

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
    const bool moreToSettle = m_statesTaken < nearest.states.size();
    offerBatches(moreToSettle);
    // Ways and their matches cost the most and seldom lead to a goal, so they come last.
    if (moreToSettle && m_passing.size() < m_graph.batchSize()) {
        settleStates(nearest);
    } else if (m_offered > 0) {
        --m_offered;
        takeMoves(m_graph.collect());
    } else if (m_matches.size() >= (nearest.ways.empty() ? 1 : m_graph.batchSize())) {
        addSummaryEdges();
    } else if (!nearest.ways.empty()) {
        const WayId way = nearest.ways.back();
        nearest.ways.pop_back();
        settleWay(way);
    } else {
        nextBucket();
    }
    return m_batch;
}

/// The states of this bucket go first, but wait to fill a batch while there is other work.
void Saturation::offerBatches(bool moreToSettle)
{
    for (; m_graph.hasRoom(); ++m_offered) {
        const size_t size = m_graph.batchSize();
        const size_t due = std::min(size, m_due.size() - m_dueTaken);
        const size_t passing = std::min(size, m_passing.size());
        if (passing == size || (passing > 0 && due == 0 && m_offered == 0 && !moreToSettle)) {
            m_graph.offer(std::span(m_passing).first(passing));
            m_passing.erase(m_passing.begin(), m_passing.begin() + static_cast<std::ptrdiff_t>(passing));
        } else if (due > 0) {
            m_graph.offer(std::span(m_due).subspan(m_dueTaken, due));
            m_dueTaken += due;
        } else {
            return;
        }
    }
}

void Saturation::nextBucket()
{
    const uint32_t next = sum(frontier(), 1);
    m_queue.erase(m_queue.begin());
    m_lastBucket = m_queue.end();
    m_dueTaken = 0;
    m_due.swap(m_waiting);
    m_waiting.clear();
    if (!m_due.empty())
        bucket(next);
}

void Saturation::settleStates(Bucket& nearest)
{
    const size_t end = std::min(m_statesTaken + m_graph.batchSize(), nearest.states.size());
    for (; m_statesTaken < end; ++m_statesTaken) {
        const StateId state = nearest.states[m_statesTaken];
        if (!m_states[state].settled)
            m_batch.push_back(state);
        m_states[state].settled = 1;
    }
    if (end == nearest.states.size()) {
        nearest.states.clear();
        m_statesTaken = 0;
    }
    m_settledCount += m_batch.size();
    for (const StateId state : m_batch) {
        const StateTraits traits = m_graph.traits(state);
        if (traits.kind != StateKind::Thaw)
            (m_goalsFirst && traits.kind == StateKind::Position ? m_waiting : m_passing).push_back(state);
        else if (traits.mayReturn)
            addExit(state);
    }
}

void Saturation::addExit(StateId state)
{
    const auto way = static_cast<WayId>(m_ways.size());
    m_ways.append({.state = state, .exit = static_cast<uint32_t>(m_exits.size()), .rest = way});
    m_exits.push_back({state});
    settleWay(way);
}

/// GCC drops a call to a function that only prefetches, unless it is inlined.
[[gnu::always_inline]] inline void Saturation::prefetchTargets(size_t batchSize) const
{
    for (size_t index = 0; index < batchSize; ++index) {
        for (const Move& move : m_graph.moves(index)) {
            if (move.target < m_states.size())
                __builtin_prefetch(&m_states[move.target]);
            if (move.target < m_neighbours.size())
                __builtin_prefetch(&m_neighbours[move.target]);
        }
    }
    for (size_t index = 0; index < batchSize && m_neighbours.size() > 0; ++index) {
        for (const Move& move : m_graph.moves(index)) {
            if (move.target < m_neighbours.size()) {
                m_incoming.prefetchEnd(m_neighbours[move.target].incoming);
                m_wayLists.prefetchEnd(m_neighbours[move.target].ways);
            }
        }
    }
}

void Saturation::takeMoves(std::span<const StateId> expanded)
{
    for (const StateId state : expanded)
        __builtin_prefetch(&m_states[state]);
    prefetchTargets(expanded.size());
    for (size_t index = 0; index < expanded.size(); ++index)
        addLinks(expanded[index], m_graph.moves(index));
}

void Saturation::addLinks(StateId state, std::span<const Move> moves)
{
    const StateTraits traits = m_graph.traits(state);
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

/// For one batch of the matches.
void Saturation::addSummaryEdges()
{
    const size_t count = std::min(m_matches.size(), m_graph.batchSize());
    const absl::InlinedVector<Match, usualBatch> matches(
        m_matches.rbegin(), m_matches.rbegin() + static_cast<std::ptrdiff_t>(count));
    m_matches.resize(m_matches.size() - count);
    absl::InlinedVector<StateId, usualBatch> exits;
    absl::InlinedVector<FrameId, usualBatch> frames;
    absl::InlinedVector<StateTraits, usualBatch> levels;
    for (const auto& [freeze, id] : matches) {
        __builtin_prefetch(&m_states[freeze.from]);
        exits.push_back(m_exits[m_ways[id].exit].state);
        frames.push_back(freeze.link.via);
        levels.push_back(m_graph.traits(freeze.from));
    }
    m_exitWork += count * workPerRecord;
    m_budget.poll();
    m_graph.thaw(exits, frames);
    prefetchTargets(count);
    for (size_t index = 0; index < count; ++index) {
        const auto [freeze, id] = matches[index];
        const Way& way = m_ways[id];
        for (const Move& move : m_graph.moves(index)) {
            const bool accepting = freeze.link.accepting || way.accepting || move.accepting;
            addLink(freeze.from, levels[index], levels[index], move,
                    {id, way.length, Link::Summary, accepting});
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
