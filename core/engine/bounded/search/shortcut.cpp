#include "core/engine/bounded/search/shortcut.h"

#include <map>

// Breadth-first search, in which each state remembers the stack of its best path. Among paths of one length,
// one that keeps to the stack wins. Only one path is kept for each state, so this may miss a true path, but
// it never returns a false one.

namespace nestor::engine {
namespace {

class RelaxedSearch {
public:
    RelaxedSearch(PushdownGraph& graph, const Closure& closure, Budget& budget)
        : m_graph(graph)
        , m_returns(closure.returns())
        , m_budget(budget)
    {
        m_stacks.append({});
        offer(0, {.key = 0});
    }

    std::optional<Path> run(const std::function<bool(StateId)>& isGoal)
    {
        for (auto& [key, states] : m_queue) {
            for (size_t next = 0; next < states.size();) {
                m_budget.poll();
                const StateId state = states[next++];
                if (m_visits[state].key != key)
                    continue;
                if (m_graph.traits(state).kind == StateKind::Position && isGoal(state))
                    return key % 2 == 0 ? std::optional(pathTo(state)) : std::nullopt;
                expand(state);
            }
        }
        return std::nullopt;
    }

private:
    struct Visit {
        uint64_t key = UINT64_MAX; ///< Twice the length of the path, plus one if it broke the stack.
        PathStep from;
        uint32_t stack = 0;
    };
    struct Stack {
        FrameId top = 0;
        uint32_t rest = 0;
    };

    void offer(StateId state, const Visit& visit)
    {
        if (Visit& best = m_visits.reach(state); visit.key < best.key) {
            best = visit;
            m_queue[visit.key].push_back(state);
        }
    }

    void expand(StateId state)
    {
        const Visit here = m_visits[state];
        const StateKind kind = m_graph.traits(state).kind;
        if (kind == StateKind::Thaw) {
            for (const Closure::Return& each :
                 std::ranges::equal_range(m_returns, state, {}, &Closure::Return::exit)) {
                const bool fits = here.stack != 0 && m_stacks[here.stack].top == each.frame;
                offer(each.target, {here.key | (fits ? 0 : 1), {state}, m_stacks[here.stack].rest});
            }
            return;
        }
        m_graph.expand({&state, 1});
        uint32_t index = 0;
        for (const Move& move : m_graph.moves(0)) {
            Visit visit{here.key + (kind == StateKind::Position ? 2 : 0), {state, index++}, here.stack};
            if (kind == StateKind::Freeze) {
                visit.stack = m_stacks.size();
                m_stacks.append({move.frame, here.stack});
            }
            offer(move.target, visit);
        }
    }

    Path pathTo(StateId state)
    {
        Path path;
        for (; state != 0; state = m_visits[state].from.state) {
            const StateKind kind = m_graph.traits(m_visits[state].from.state).kind;
            if (kind == StateKind::Start || kind == StateKind::Position)
                path.push_back(m_visits[state].from);
        }
        std::ranges::reverse(path);
        return path;
    }

    PushdownGraph& m_graph;
    std::vector<Closure::Return> m_returns;
    Budget& m_budget;
    BlockVector<Visit> m_visits;
    BlockVector<Stack> m_stacks; ///< The first is the empty one.
    std::map<uint64_t, std::vector<StateId>> m_queue;
};

} // namespace

std::optional<Path> shortcut(PushdownGraph& graph, const Closure& closure,
                             const std::function<bool(StateId)>& isGoal, Budget& budget)
{
    return RelaxedSearch(graph, closure, budget).run(isGoal);
}

} // namespace nestor::engine
