#include "core/engine/prover/simulation.h"

namespace nestor::prover {

Simulation::Simulation(Instance& instance)
    : m_instance(instance)
    , m_signals(instance.circuit())
{
    std::vector<Wire> roots{instance.meetsGuards(), instance.keepsConstraints()};
    for (const Instance::StateBit& bit : instance.state())
        roots.push_back(bit.next);
    m_stepCone = instance.circuit().coneOf(roots);
}

void Simulation::evaluate(std::span<const uint32_t> cone)
{
    m_instance.effort().spend(100 + 2 * static_cast<engine::Work>(m_signals.evaluate(cone)));
}

void Simulation::start(const std::function<Start(int)>& startOf)
{
    std::vector<Wire> initial;
    for (const Instance::StateBit& bit : m_instance.state()) {
        m_signals.input(bit.now) = 0;
        initial.push_back(bit.initial);
    }
    for (int lane = 0; lane < laneCount; ++lane) {
        const auto [values, state] = startOf(lane);
        for (size_t bit = 0; bit < state.size(); ++bit)
            m_signals.input(m_instance.state()[bit].now) |= Lanes{state[bit]} << lane;
        for (size_t index = 0; index < values.size(); ++index)
            m_signals.input(m_instance.choiceOf(m_instance.system().followed[index])[values[index]]) |=
                Lanes{1} << lane;
    }
    evaluate(m_instance.circuit().coneOf(initial));
    for (const Instance::StateBit& bit : m_instance.state())
        m_signals.input(bit.now) = m_signals[bit.initial];
}

void Simulation::setState(const std::vector<bool>& state, Lanes lanes)
{
    m_instance.effort().spend(4 * std::ssize(state));
    for (size_t bit = 0; bit < state.size(); ++bit) {
        Lanes& word = m_signals.input(m_instance.state()[bit].now);
        word = state[bit] ? word | lanes : word & ~lanes;
    }
}

void Simulation::setStates(const std::vector<Lanes>& words)
{
    for (size_t bit = 0; bit < words.size(); ++bit)
        m_signals.input(m_instance.state()[bit].now) = words[bit];
}

std::vector<Lanes> Simulation::state() const
{
    std::vector<Lanes> words;
    words.reserve(m_instance.state().size());
    for (const Instance::StateBit& bit : m_instance.state())
        words.push_back(m_signals[bit.now]);
    return words;
}

void Simulation::clearMoves()
{
    for (const Wire input : m_instance.moveInputs())
        m_signals.input(input) = 0;
}

Lanes Simulation::advance(Lanes lanes)
{
    evaluate(m_stepCone);
    lanes &= m_signals[m_instance.meetsGuards()] & m_signals[m_instance.keepsConstraints()];
    m_next.clear();
    for (const Instance::StateBit& bit : m_instance.state())
        m_next.push_back((m_signals[bit.next] & lanes) | (m_signals[bit.now] & ~lanes));
    setStates(m_next);
    return lanes;
}

} // namespace nestor::prover
