#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace nestor::engine {

using StateId = uint32_t;
using FrameId = uint32_t;
using LabelId = uint32_t;

enum class StateKind {
    Start, ///< Its moves pick an initial state, and take no time.
    Position, ///< Its moves are steps of the run.
    Freeze, ///< Its moves push a frame.
    Thaw, ///< An exit: where it leads depends on the frame that it pops.
};

struct StateTraits {
    StateKind kind = StateKind::Position;
    bool mayReturn = false; ///< The frame below it may yet be popped.
    bool mayRecur = false; ///< It may lie on the cycle of a lasso, outside any freeze that is undone.
};

struct Move {
    StateId target = 0;
    FrameId frame = 0; ///< Of a freeze.
    LabelId label = 0; ///< What the graph wants to know of the move later; 0 is nothing.
    bool accepting = false;

    bool operator==(const Move&) const = default;
};

/// A pushdown system that is built as it is searched. States are numbered densely, and 0 is the first.
class PushdownGraph {
public:
    virtual ~PushdownGraph() = default;

    virtual StateTraits traits(StateId state) = 0;
    /// How many states expand() would like at once.
    [[nodiscard]] virtual size_t batchSize() const = 0;
    virtual void expand(std::span<const StateId> states) = 0;
    /// Whether offer() would take another batch. It always takes one.
    [[nodiscard]] virtual bool hasRoom() const { return m_offered.empty(); }
    /// Lines up a batch, which the graph may work on ahead.
    virtual void offer(std::span<const StateId> states) { m_offered.assign(states.begin(), states.end()); }
    /// As expand(), for the oldest batch that was offered. Returns it, valid until the next offer().
    virtual std::span<const StateId> collect()
    {
        m_collected.swap(m_offered);
        m_offered.clear();
        expand(m_collected);
        return m_collected;
    }
    /// As expand(), for exits and the frames that they pop.
    virtual void thaw(std::span<const StateId> exits, std::span<const FrameId> frames) = 0;
    /// Of the state with this index in the last batch. An exit has none, but from thaw().
    [[nodiscard]] virtual std::span<const Move> moves(size_t index) const = 0;

    std::span<const Move> thaws(StateId exit, FrameId frame)
    {
        thaw({&exit, 1}, {&frame, 1});
        return moves(0);
    }

private:
    std::vector<StateId> m_offered;
    std::vector<StateId> m_collected;
};

/// One of the moves of a Start or Position state. Freezes and thaws follow from the steps, so paths omit
/// them.
struct PathStep {
    StateId state = 0;
    uint32_t move = 0;
};

using Path = std::vector<PathStep>;

} // namespace nestor::engine
