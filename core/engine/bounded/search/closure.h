#pragma once

#include "core/engine/bounded/search/edge.h"
#include "core/engine/bounded/search/exit_sets.h"

#include <absl/container/flat_hash_map.h>

namespace nestor {
class ComponentWalk;
}

namespace nestor::engine {

/// Finds the reachable states of a pushdown graph as Saturation does, but with no lengths and no paths, which
/// lets it handle exits by the set. Where most states reach many exits, that is far less work.
///
/// It goes in rounds. Each explores what is new, works out the exits of each strongly connected component,
/// and points each freeze to the *hub* of its frame and those exits. A hub leads to the hubs of the two
/// halves of its set, and that of a single exit to its thaws. So summary edges are paths, shared by all
/// freezes alike.
class Closure {
public:
    Closure(PushdownGraph& graph, Budget& budget);

    /// Does a little more, and returns the states that this expanded, if any.
    std::span<const StateId> advance();
    [[nodiscard]] bool isDone() const { return m_done; }
    /// In units of about one read of memory.
    [[nodiscard]] size_t work() const { return m_work + m_sets.work() * 4; }

    /// Edges over nodes of its own, below nodeCount(). They have a fair cycle just if the graph has.
    [[nodiscard]] EdgeList recurringEdges() const;
    [[nodiscard]] size_t nodeCount() const { return m_nodes.size(); }

    struct Return {
        StateId exit = 0;
        FrameId frame = 0;
        StateId target = 0;
    };
    /// Every thaw that some path takes, sorted by exit.
    [[nodiscard]] std::vector<Return> returns() const;

private:
    using NodeId = uint32_t;
    using Set = ExitSets::Set;
    static constexpr NodeId nowhere = 0; ///< The hub of no exits.

    struct Arc {
        NodeId target = nowhere;
        LabelId label : 31 = idle;
        uint32_t accepting : 1 = 0;
    };
    struct Exits {
        Set all = ExitSets::empty;
        Set accepting = ExitSets::empty; ///< Those with an accepting path.

        bool operator==(const Exits&) const = default;
    };
    /// A state or a hub. Its arcs stay on its level of the stack.
    struct Node {
        uint32_t firstArc = 0;
        uint32_t arcCount = 0;
        Exits exits;
        uint32_t changedIn = 0; ///< The last round in which its exits changed.
        uint32_t settledIn : 29 = 0; ///< The last round that worked them out; 0 if its arcs changed since.
        uint32_t mayReturn : 1 = 0;
        uint32_t mayRecur : 1 = 0;
        uint32_t isExit : 1 = 0;
    };
    struct Call {
        NodeId from = nowhere;
        Move freeze; ///< To a node.
        uint32_t firstArc = 0; ///< Of two: to the hubs of all the exits, and of the accepting ones.
    };

    NodeId nodeOf(StateId state);
    NodeId hubOf(Set exits, FrameId frame, const Node& level);
    void expand(StateId state, std::span<const Move> moves);
    void setArcs(NodeId node, std::span<const Arc> arcs);
    [[nodiscard]] std::span<const Arc> arcsOf(NodeId node) const;
    void spreadExits();
    void settleComponent(std::span<const NodeId> members, const ComponentWalk& walk);
    bool redirectCalls();

    PushdownGraph& m_graph;
    Budget& m_budget;
    ExitSets m_sets;
    BlockVector<Node> m_nodes;
    std::vector<Arc> m_arcs;
    BlockVector<Call> m_calls;
    size_t m_directedCalls = 0; ///< Those from before the last round.
    BlockVector<NodeId> m_nodeByState;
    absl::flat_hash_map<std::pair<Set, FrameId>, NodeId> m_hubs;
    std::vector<StateId> m_exitStates; ///< By their numbers in the sets.
    std::vector<StateId> m_pending;
    std::vector<StateId> m_batch;
    std::vector<Arc> m_scratch;
    uint32_t m_round = 1;
    size_t m_work = 0;
    bool m_done = false;
};

} // namespace nestor::engine
