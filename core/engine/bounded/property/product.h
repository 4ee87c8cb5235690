#pragma once

#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

/// A system and an automaton that reads its moves. For an automaton that needs the promise, each freeze
/// outside a stretch is guessed to be undone or not: the first kind can be left only by its thaw, and the
/// second has none.
class Product final : public PushdownGraph {
public:
    Product(System& system, RunAutomaton& automaton, size_t propositionCount);

    StateTraits traits(StateId state) override;
    [[nodiscard]] size_t batchSize() const override { return 1; }
    void expand(std::span<const StateId> states) override;
    [[nodiscard]] std::span<const Move> moves(size_t /*index*/) const override { return m_moves; }
    void thaw(std::span<const StateId> exits, std::span<const FrameId> frames) override;

    /// What a move of a Start or Position state does.
    struct Unfolded {
        HeadId head = 0;
        std::optional<System::Step> step; ///< Unset at the start.
        LabelId label = 0;
    };
    Unfolded unfold(PathStep step);

private:
    struct Pair {
        uint32_t system = 0;
        uint32_t automaton = 0;
        bool inStretch = false;
    };
    /// The steps of a head, kept because many states share it.
    struct StoredStep {
        HeadId target = 0;
        uint32_t effect = 0;
    };

    static Pair pairOf(const WordTable& table, uint32_t id);
    static uint32_t intern(WordTable& table, Pair pair);
    std::span<const StoredStep> stepsOf(HeadId head);
    /// Calls `visit` with each move of a Position, and the step of the system under it.
    template <class Visit>
    void forEachStep(Pair state, const Visit& visit);
    void addFreezes(Pair state);

    System& m_system;
    RunAutomaton& m_automaton;
    bool m_promises;
    WordTable m_states;
    WordTable m_frames;
    Letter m_letter;
    std::vector<Move> m_moves;
    Interner<std::pair<const Firing*, Slots>> m_effects;
    std::vector<StoredStep> m_steps;
    BlockVector<std::optional<std::pair<size_t, size_t>>> m_stepRanges; ///< By head.
};

} // namespace nestor::engine
