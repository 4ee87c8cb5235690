#include "core/engine/bounded/search/closure.h"

#include "core/base/component_walk.h"

#include <array>
#include <utility>

namespace nestor::engine {
namespace {

constexpr size_t workPerState = 30;
constexpr size_t workPerHub = 10;

} // namespace

Closure::Closure(PushdownGraph& graph, Budget& budget)
    : m_graph(graph)
    , m_budget(budget)
    , m_sets(budget)
{
    m_nodes.reach(nowhere);
    nodeOf(0);
}

Closure::NodeId Closure::nodeOf(StateId state)
{
    NodeId& node = m_nodeByState.reach(state);
    if (node == nowhere) {
        node = m_nodes.size();
        m_nodes.append({});
        m_pending.push_back(state);
    }
    return node;
}

std::span<const StateId> Closure::advance()
{
    const auto count = static_cast<std::ptrdiff_t>(std::min(m_pending.size(), m_graph.batchSize()));
    m_batch.assign(m_pending.end() - count, m_pending.end());
    m_pending.erase(m_pending.end() - count, m_pending.end());
    if (m_batch.empty()) {
        spreadExits();
        ++m_round;
        m_done = !redirectCalls();
        return {};
    }
    m_graph.expand(m_batch);
    for (size_t index = 0; index < m_batch.size(); ++index)
        expand(m_batch[index], m_graph.moves(index));
    return m_batch;
}

void Closure::expand(StateId state, std::span<const Move> moves)
{
    m_budget.poll();
    m_work += workPerState;
    const StateTraits traits = m_graph.traits(state);
    const NodeId id = nodeOf(state);
    Node& node = m_nodes[id];
    node = {
        .mayReturn = traits.mayReturn, .mayRecur = traits.mayRecur, .isExit = traits.kind == StateKind::Thaw};
    m_scratch.clear();
    for (Move move : moves) {
        move.target = nodeOf(move.target);
        if (traits.kind == StateKind::Freeze) {
            m_calls.append({id, move, static_cast<uint32_t>(m_arcs.size() + m_scratch.size())});
            m_scratch.push_back({.accepting = move.accepting});
            m_scratch.push_back({.accepting = 1});
        } else if (traits.mayReturn || traits.mayRecur) {
            m_scratch.push_back({move.target, move.label, move.accepting});
        }
    }
    setArcs(id, m_scratch);
    if (node.isExit) // It is numbered later, beside the exits that the same states reach.
        node.firstArc = state;
}

void Closure::setArcs(NodeId node, std::span<const Arc> arcs)
{
    if (m_arcs.size() + arcs.size() > m_arcs.capacity())
        m_budget.willAllocate(m_arcs.size() * sizeof(Arc));
    if (m_arcs.size() + arcs.size() > UINT32_MAX)
        throw Interrupted(StopReason::SizeLimit, "there are more than 4,000 million moves");
    m_nodes[node].firstArc = m_arcs.size();
    m_nodes[node].arcCount = arcs.size();
    m_arcs.insert(m_arcs.end(), arcs.begin(), arcs.end());
}

std::span<const Closure::Arc> Closure::arcsOf(NodeId node) const
{
    const Node& from = m_nodes[node];
    return from.isExit ? std::span<const Arc>() : std::span(m_arcs).subspan(from.firstArc, from.arcCount);
}

void Closure::spreadExits()
{
    ComponentWalk walk(m_nodes.size(), m_budget);
    for (size_t index = 0; index < m_calls.size(); ++index) {
        const NodeId entry = m_calls[index].freeze.target;
        if (m_nodes[entry].mayReturn) {
            walk.from(
                entry, [&](NodeId node) { return arcsOf(node); },
                [&](std::span<const NodeId> members) { settleComponent(members, walk); });
        }
    }
}

void Closure::settleComponent(std::span<const NodeId> members, const ComponentWalk& walk)
{
    bool stale = false;
    for (const NodeId member : members) {
        m_work += 2 + m_nodes[member].arcCount;
        const uint32_t settledIn = m_nodes[member].settledIn;
        stale = stale || settledIn == 0 || std::ranges::any_of(arcsOf(member), [&](Arc arc) {
                    return m_nodes[arc.target].changedIn > settledIn;
                });
    }
    if (!stale)
        return;

    Exits exits;
    if (const Node& first = m_nodes[members[0]]; first.isExit) {
        exits.all = m_sets.single(m_exitStates.size());
        m_exitStates.push_back(first.firstArc);
    }
    bool acceptsInside = false;
    for (const NodeId member : members) {
        m_budget.poll();
        for (const Arc arc : arcsOf(member)) {
            const Exits& further = m_nodes[arc.target].exits;
            if (walk.isDone(arc.target)) {
                exits.all = m_sets.unite(exits.all, further.all);
                exits.accepting =
                    m_sets.unite(exits.accepting, arc.accepting ? further.all : further.accepting);
            } else {
                acceptsInside = acceptsInside || arc.accepting;
            }
        }
    }
    exits.accepting = acceptsInside ? exits.all : exits.accepting;
    for (const NodeId member : members) {
        m_nodes[member].settledIn = m_round;
        if (std::exchange(m_nodes[member].exits, exits) != exits)
            m_nodes[member].changedIn = m_round;
    }
}

/// False if every freeze already leads where it should.
bool Closure::redirectCalls()
{
    bool changed = false;
    for (size_t index = 0; index < m_calls.size(); ++index) {
        m_budget.poll();
        const Call& call = m_calls[index];
        const Node& entry = m_nodes[call.freeze.target];
        if (index < m_directedCalls && entry.changedIn + 1U < m_round)
            continue;
        uint32_t arc = call.firstArc;
        for (const Set exits : {entry.exits.all, entry.exits.accepting}) {
            const NodeId hub = hubOf(exits, call.freeze.frame, m_nodes[call.from]);
            if (std::exchange(m_arcs[arc++].target, hub) != hub) {
                m_nodes[call.from].settledIn = 0;
                changed = true;
            }
        }
    }
    m_directedCalls = m_calls.size();
    return changed;
}

/// A frame tells which level it returns to, so any freeze that pushes it will do for `level`.
Closure::NodeId Closure::hubOf(Set exits, FrameId frame, const Node& level)
{
    if (exits == ExitSets::empty)
        return nowhere;
    m_work += 2;
    const auto [entry, added] = m_hubs.try_emplace({exits, frame}, m_nodes.size());
    const NodeId hub = entry->second;
    if (!added)
        return hub;
    m_budget.poll();
    m_work += workPerHub;
    m_nodes.append({.mayReturn = level.mayReturn, .mayRecur = level.mayRecur});
    if (const std::optional<uint32_t> exit = m_sets.onlyMember(exits)) {
        m_scratch.clear();
        for (const Move& move : m_graph.thaws(m_exitStates[*exit], frame))
            m_scratch.push_back({nodeOf(move.target), move.label, move.accepting});
        setArcs(hub, m_scratch);
    } else {
        const auto [low, high] = m_sets.halves(exits);
        setArcs(hub, std::array{Arc{hubOf(low, frame, level)}, Arc{hubOf(high, frame, level)}});
    }
    return hub;
}

std::vector<Closure::Return> Closure::returns() const
{
    std::vector<Return> all;
    for (const auto& [key, hub] : m_hubs) {
        m_budget.poll();
        if (const std::optional<uint32_t> exit = m_sets.onlyMember(key.first)) {
            for (const Move& move : m_graph.thaws(m_exitStates[*exit], key.second))
                all.push_back({m_exitStates[*exit], key.second, move.target});
        }
    }
    std::ranges::sort(all, {},
                      [](const Return& each) { return std::tuple(each.exit, each.frame, each.target); });
    return all;
}

EdgeList Closure::recurringEdges() const
{
    EdgeList edges;
    const auto add = [&](NodeId from, Arc arc) {
        m_budget.poll();
        if (m_nodes[from].mayRecur && m_nodes[arc.target].mayRecur)
            edges.append({from, arc.target, arc.label, {.accepting = arc.accepting}});
    };
    for (NodeId node = 0; node < m_nodes.size(); ++node) {
        for (const Arc arc : arcsOf(node))
            add(node, arc);
    }
    for (size_t index = 0; index < m_calls.size(); ++index) {
        const Move& freeze = m_calls[index].freeze;
        add(m_calls[index].from, {freeze.target, freeze.label, freeze.accepting});
    }
    return edges;
}

} // namespace nestor::engine
