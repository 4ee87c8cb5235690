#include "core/engine/bounded/search/search.h"

#include "core/engine/bounded/search/shortcut.h"

#include <array>

namespace nestor::engine {
namespace {

/// Saturation finds short traces, and is the faster while states have few exits. Once its work on exits
/// outgrows that on states, a Closure joins in and gets most of the time, to show that there is no trace.
/// If there is one, the two share the time, for the sake of a shortcut.
class Race {
public:
    Race(PushdownGraph& graph, Budget& budget, size_t& states, bool goalsFirst)
        : shortest(graph, budget, goalsFirst)
        , m_graph(graph)
        , m_budget(budget)
        , m_states(states)
        , m_statesBefore(states)
    {
    }

    /// Lets one of the two do a little more, and returns the Positions that this found.
    std::span<const StateId> advance()
    {
        const size_t allowance = shortest.settledCount() * exitWorkPerState + leastExitWork;
        const size_t excess = std::max(shortest.exitWork(), allowance) - allowance;
        if (excess > 0 && !closure && !m_dropped)
            closure.emplace(m_graph, m_budget);
        closureMoved = closure && closure->work() < excess * (closureSawGoal ? 1 : closureShare);

        m_positions.clear();
        for (const StateId state : closureMoved ? closure->advance() : shortest.advance()) {
            if (m_graph.traits(state).kind == StateKind::Position)
                m_positions.push_back(state);
        }
        m_counts[closureMoved ? 1 : 0] += m_positions.size();
        m_states = m_statesBefore + std::ranges::max(m_counts);
        return m_positions;
    }

    void dropClosure()
    {
        closure.reset();
        m_dropped = true;
    }

    /// Leaves out of the count some Positions that were found beside a goal, as their number depends on
    /// threads.
    void countUpToGoal(size_t beside) { m_states = m_statesBefore + m_counts[0] - beside; }

    Saturation shortest;
    std::optional<Closure> closure;
    bool closureMoved = false;
    bool closureSawGoal = false;

private:
    static constexpr size_t exitWorkPerState = 40;
    static constexpr size_t leastExitWork = 200;
    static constexpr size_t closureShare = 16;

    PushdownGraph& m_graph;
    Budget& m_budget;
    size_t& m_states;
    size_t m_statesBefore;
    std::array<size_t, 2> m_counts{};
    std::vector<StateId> m_positions;
    bool m_dropped = false;
};

constexpr size_t firstLook = 512;
constexpr size_t growthBetweenLooks = 4;

} // namespace

std::optional<Path> findPath(PushdownGraph& graph, const std::function<bool(StateId)>& isGoal, Budget& budget,
                             size_t& states, size_t shorterThan)
{
    for (Race race(graph, budget, states, true);
         !race.shortest.isDone() && race.shortest.frontier() < shorterThan;) {
        const std::span<const StateId> found = race.advance();
        const auto goal = std::ranges::find_if(found, isGoal);
        if (goal != found.end() && !race.closureMoved) {
            race.countUpToGoal(found.end() - goal - 1);
            return race.shortest.pathTo(*goal);
        }
        race.closureSawGoal |= goal != found.end();
        if (!race.closure || !race.closure->isDone())
            continue;
        if (!race.closureSawGoal)
            break;
        if (std::optional<Path> path = shortcut(graph, *race.closure, isGoal, budget))
            return path;
        race.dropClosure();
    }
    return std::nullopt;
}

/// It looks for a cycle each time the explored part has grown by a factor. So a near lasso is found at once,
/// and none at all costs a few looks at the whole graph.
std::optional<Lasso> findLasso(PushdownGraph& graph, const ObligationsOf& obligationsOf, Budget& budget,
                               size_t& states)
{
    Race race(graph, budget, states, false);
    for (size_t nextLook = firstLook;; race.advance()) {
        if (race.closure && race.closure->isDone()) {
            const EdgeList edges = race.closure->recurringEdges();
            if (FairCycles(edges, race.closure->nodeCount(), obligationsOf, budget).components().empty())
                return std::nullopt;
            race.dropClosure();
        }
        const size_t size = race.shortest.settledCount() + race.shortest.recurringEdges().size() / 16;
        if (!race.shortest.isDone() && size < nextLook)
            continue;
        if (auto lasso = shortLasso(graph, race.shortest, obligationsOf, budget);
            lasso || race.shortest.isDone())
            return lasso;
        nextLook = size * growthBetweenLooks;
    }
}

} // namespace nestor::engine
