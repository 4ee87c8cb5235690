#pragma once

#include "core/engine/prover/instance.h"

namespace nestor::prover {

/// Runs of an instance in 64 lanes at once, on its circuit.
class Simulation {
public:
    explicit Simulation(Instance& instance);

    /// For the inputs, and for any cone that was evaluated since they last changed.
    [[nodiscard]] Signals& signals() { return m_signals; }
    void evaluate(std::span<const uint32_t> cone);

    /// Puts each lane in the initial state that `startOf(lane)` picks.
    void start(const std::function<Start(int)>& startOf);
    void setState(const std::vector<bool>& state, Lanes lanes);
    void setStates(const std::vector<Lanes>& words);
    [[nodiscard]] std::vector<Lanes> state() const;

    void clearMoves();
    /// Takes the moves that have been driven in these lanes, where they are possible. Returns those lanes.
    Lanes advance(Lanes lanes);

private:
    Instance& m_instance;
    Signals m_signals;
    std::vector<uint32_t> m_stepCone;
    std::vector<Lanes> m_next;
};

} // namespace nestor::prover
