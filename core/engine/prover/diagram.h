#pragma once

#include "core/engine/prover/pattern.h"

#include <bitset>

namespace nestor::prover {

constexpr size_t mostDiagramLiterals = 256;
constexpr size_t mostDiagramVariables = 16;

/// What is true of some slots in one state, each slot being a variable. A lemma that excludes the state
/// forbids some of these literals.
struct Diagram {
    struct Entry {
        Literal literal;
        int cost = 0; ///< To a lemma that has it: low for what is simple, and for what caused the step.
        size_t order = 0; ///< Among those of one cost.
        bool isCause = false;
        uint32_t variables = 0; ///< A mask, as is `holds`.
        uint32_t holds = 0;
    };

    std::vector<TypeId> variables;
    std::vector<Entry> entries; ///< The cheapest first.

    using Subset = std::bitset<mostDiagramLiterals>;
    /// With the variables apart from each other and from the constants.
    [[nodiscard]] Pattern patternOf(const Subset& subset, const System& system) const;
    /// The causes whose variables they hold.
    [[nodiscard]] Subset causes() const;
};

/// How far guesses may go.
struct Reach {
    int cost = 0;
    Role lastRole = Role::View;
    bool chains = false; ///< Whether a lemma may, in the sense of System::chains().
};

/// A state and a move that breaks a lemma, and the facts in that state which make it so.
class BreakingStep {
public:
    /// `broken` is true of them, and so are the instance's guards.
    BreakingStep(Instance& instance, const std::vector<bool>& state, const Move& move, Wire broken);

    [[nodiscard]] std::vector<bool> nextState();
    /// Of the slots that the causes name, or of all those in use. It leaves out what is beyond the reach.
    [[nodiscard]] Diagram diagram(bool ofAllSlots, Reach reach);

private:
    using Slot = std::pair<TypeId, Element>;

    [[nodiscard]] bool isTrue(Wire wire) const { return (m_signals[wire] & 1U) != 0; }
    void markCauses(std::span<const Wire> roots);
    std::vector<Slot> slotsInUse(bool all);
    void weigh(Diagram& diagram, const std::vector<Wire>& wires, Reach reach);

    Instance& m_instance;
    Signals m_signals;
    std::vector<bool> m_isCause; ///< By gate.
};

} // namespace nestor::prover
