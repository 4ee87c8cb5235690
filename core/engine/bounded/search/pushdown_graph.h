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
    /// Of the state with this index in the last batch. An exit has none.
    [[nodiscard]] virtual std::span<const Move> moves(size_t index) const = 0;
    virtual void thaws(StateId exit, FrameId frame, std::vector<Move>& moves) = 0;
};

/// One of the moves of a Start or Position state. Freezes and thaws follow from the steps, so paths omit
/// them.
struct PathStep {
    StateId state = 0;
    uint32_t move = 0;
};

using Path = std::vector<PathStep>;

} // namespace nestor::engine
