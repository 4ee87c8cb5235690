#pragma once

#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// Follows all the runs, or *threads*, of a nondeterministic automaton at once, and leaves it to a subclass
/// to judge them.
///
/// Threads in one state may differ in their stacks. So between a freeze and its thaw the state is a relation:
/// from where a thread was just after the freeze to where it is now (Alur and Madhusudan). The thaw joins
/// that with what the frame saved, and the subclass sees the whole stretch as one move. Outside all such
/// stretches, no frame will ever be popped, and threads are as alike as on words.
class AllThreads : public RunAutomaton {
protected:
    using Marks = uint8_t; ///< What happened on the way. Those of consecutive moves are joined by `or`.

    struct ThreadMove {
        StateId from = 0;
        StateId to = 0;
        Marks marks = 0;
        FrameId frame = 0;

        auto operator<=>(const ThreadMove&) const = default;
        NESTOR_HASH_BY(ThreadMove, from, to, marks, frame)
    };
    /// Sorted.
    using Relation = std::vector<ThreadMove>;
    static std::span<const ThreadMove> movesFrom(const Relation& relation, StateId thread);

    explicit AllThreads(Workspace& workspace)
        : m_workspace(workspace)
    {
    }

    /// Appends the moves of one thread. False if it is sure to refute the whole.
    virtual bool follow(StateId thread, FrameId frame, Letter& letter, Relation& moves) = 0;
    /// The marks of the one path that stands for two between the same states.
    [[nodiscard]] virtual Marks merge(Marks left, Marks right) const = 0;
    /// Forgets the marks that can no longer matter.
    [[nodiscard]] virtual Marks reduce(Marks marks) const { return marks; }

    /// What every stretch does to a thread that no move within one can change. Such a thread waits in the
    /// frame.
    [[nodiscard]] virtual std::optional<Marks> marksAtRest(StateId /*thread*/) const { return std::nullopt; }
    /// Whether what a thaw does to a thread follows from the thread and its frame alone.
    [[nodiscard]] virtual bool thawsAlike() const { return false; }
    /// The threads of one of the subclass's own states, which are those outside all stretches.
    [[nodiscard]] virtual std::vector<StateId> threadsOf(StateId own) const = 0;
    /// The moves between own states; at the start there is none to leave, and all threads come from 0.
    virtual Moves advance(std::optional<StateId> own, const Relation& relation) = 0;

    Workspace& m_workspace;

private:
    struct State {
        std::optional<StateId> own;
        Relation stretch; ///< If there is no own state.
        NESTOR_HASH_BY(State, own, stretch)
    };
    struct Saved {
        StateId state = 0;
        Relation freezes;
        NESTOR_HASH_BY(Saved, state, freezes)
    };

    Moves readOpen(StateId state, FrameId frame, Letter& letter) final;
    [[nodiscard]] bool seesAllThreads(std::optional<StateId> state) const;
    Moves enterStretch(StateId state, Relation freezes);
    bool leaveStretch(const Relation& stretch, const Saved& saved, Letter& letter, Relation& relation);
    Moves apply(std::optional<StateId> state, Relation relation, const Letter& letter);
    void normalise(Relation& relation) const;

    OpenStates<State> m_states;
    OpenStates<Saved> m_frames;
    absl::flat_hash_map<std::pair<StateId, FrameId>, Moves> m_thaws;
    bool m_someRest = false; ///< So a stretch with no thread in it does not show that none is left.
};

} // namespace nestor::engine
