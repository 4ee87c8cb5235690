#pragma once

#include "core/base/budget.h"
#include "core/engine/bounded/search/edge.h"
#include "core/engine/bounded/search/way_table.h"

#include <deque>
#include <map>

namespace nestor::engine {

/// Finds the reachable states of a pushdown graph, nearest first, each with a shortest path.
///
/// A *way out* is a path from a state to an exit on which every freeze is undone. Ways out spread backwards
/// over steps and summary edges; one that reaches the target of a freeze gives that freeze a summary edge.
/// States and ways share one queue, as in Knuth's generalisation of Dijkstra's algorithm. A way's key is its
/// state's distance plus its own length. That is never below the key of anything that it is made of, so each
/// item is final when it leaves the queue, and a search for a near goal does only near work.
class Saturation {
public:
    /// With `goalsFirst`, a Position is expanded only once the search has come to the next distance, and what
    /// it leads to is settled at once. A search that ends at a Position then pays for no more than a part of
    /// that distance, which is most often larger than all before it.
    Saturation(PushdownGraph& graph, Budget& budget, bool goalsFirst);

    /// Settles some of the nearest states or ways, and returns the states.
    std::span<const StateId> advance();
    [[nodiscard]] bool isDone() const { return m_queue.empty(); }
    /// No state that is yet to be settled is nearer than this. Not once it is done.
    [[nodiscard]] uint32_t frontier() const { return m_queue.begin()->first; }
    /// What the ways have cost so far, in units of about one read of memory.
    [[nodiscard]] size_t exitWork() const { return m_exitWork; }

    [[nodiscard]] size_t settledCount() const { return m_settledCount; }
    /// One more than the largest state met.
    [[nodiscard]] size_t stateCount() const { return m_states.size(); }
    [[nodiscard]] uint32_t distance(StateId state) const { return m_states[state].distance; }
    [[nodiscard]] const EdgeList& recurringEdges() const { return m_recurring; }

    [[nodiscard]] Path pathTo(StateId state) const;
    void unfold(StateId from, Link link, Path& path) const;

private:
    using WayId = uint32_t;
    /// Lengths stop growing here, so that a pass does not fail on paths too long to count.
    static constexpr uint32_t farAway = (1U << 29) - 1;

    struct State {
        uint32_t distance : 31 = INT32_MAX;
        uint32_t settled : 1 = 0;
        StateId parent = 0;
        Link link;
    };
    struct Incoming {
        StateId from = 0;
        Link link;
    };
    struct Way {
        StateId state = 0;
        uint32_t exit = 0; ///< An index of m_exits.
        uint32_t length : 30 = 0;
        uint32_t accepting : 1 = 0;
        uint32_t settled : 1 = 0;
        WayId rest = 0; ///< What follows `link`; the way itself if it is empty.
        Link link;
    };
    /// What a link needs to know of a settled way.
    struct WayOut {
        WayId id = 0;
        uint32_t exit = 0;
        uint32_t length : 31 = 0;
        uint32_t accepting : 1 = 0;
    };
    /// Kept for the states that may return.
    struct Neighbours {
        ListPool<Incoming>::List incoming;
        ListPool<WayOut>::List ways;
    };
    struct Exit {
        StateId state = 0;
        WayTable ways; ///< By twice the state, plus one if accepting.
    };
    /// A freeze and a way out of its target, which await their summary edges.
    using Match = std::pair<Incoming, WayId>;
    struct Bucket {
        std::vector<StateId> states;
        std::vector<WayId> ways;
    };

    static uint32_t sum(uint32_t left, uint32_t right) { return std::min(left + right, farAway); }
    Bucket& bucket(uint32_t key);
    void settleStates(Bucket& nearest);
    void addExit(StateId state);
    void offerBatches(bool moreToSettle);
    void nextBucket();
    void prefetchTargets(size_t batchSize) const;
    void takeMoves(std::span<const StateId> expanded);
    void addLinks(StateId state, std::span<const Move> moves);
    void addLink(StateId from, StateTraits source, StateTraits target, const Move& move, Link link);
    void extend(Incoming incoming, WayOut way);
    void improve(WayTable::Entry& best, uint32_t key, uint32_t length, Incoming incoming, WayOut rest);
    void settleWay(WayId way);
    void addSummaryEdges();

    PushdownGraph& m_graph;
    Budget& m_budget;
    bool m_goalsFirst;
    BlockVector<State> m_states;
    BlockVector<Neighbours> m_neighbours;
    BlockVector<Way> m_ways;
    std::vector<Exit> m_exits;
    EdgeList m_recurring;
    ListPool<Incoming> m_incoming;
    ListPool<WayOut> m_wayLists;

    std::map<uint32_t, Bucket> m_queue;
    std::map<uint32_t, Bucket>::iterator m_lastBucket = m_queue.end();
    size_t m_statesTaken = 0; ///< Of the first bucket.
    std::vector<StateId> m_batch;
    std::vector<StateId> m_passing; ///< Settled states that are to be expanded in this bucket.
    std::vector<StateId> m_waiting; ///< The settled Positions of the first bucket.
    std::vector<StateId> m_due; ///< Those of the bucket before, and
    size_t m_dueTaken = 0; ///< how many of them are offered.
    size_t m_offered = 0; ///< Batches that the graph has and has not given back.
    std::deque<Match> m_matches; ///< May be too many to double at once.
    size_t m_settledCount = 0;
    size_t m_exitWork = 0;
};

} // namespace nestor::engine
