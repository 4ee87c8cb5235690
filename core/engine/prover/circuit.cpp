#include "core/engine/prover/circuit.h"

#include "core/base/sorted.h"

namespace nestor::prover {
namespace {

constexpr size_t mostGates = 600'000;

} // namespace

Circuit::Circuit()
    : m_starts{0, 0}
{
}

Wire Circuit::append(std::span<const Wire> operands)
{
    if (size() >= mostGates)
        throw TooLarge();
    m_operands.insert(m_operands.end(), operands.begin(), operands.end());
    m_starts.push_back(static_cast<uint32_t>(m_operands.size()));
    return static_cast<Wire>(2 * (size() - 1));
}

Wire Circuit::input()
{
    return append({});
}

Wire Circuit::all(Wires operands)
{
    operands.erase(std::remove(operands.begin(), operands.end(), wireTrue), operands.end());
    if (operands.empty())
        return wireTrue;
    sortUniquely(operands);
    const auto opposite = [](Wire left, Wire right) { return left == inverse(right); };
    if (operands.front() == wireFalse || std::ranges::adjacent_find(operands, opposite) != operands.end())
        return wireFalse;
    if (operands.size() == 1)
        return operands.front();
    if (const auto known = m_known.find(operands); known != m_known.end())
        return known->second;
    const Wire gate = append(operands);
    m_known.emplace(std::move(operands), gate);
    return gate;
}

Wire Circuit::any(Wires operands)
{
    for (Wire& operand : operands)
        operand = inverse(operand);
    return inverse(all(std::move(operands)));
}

Wire Circuit::exactlyOne(std::span<const Wire> wires)
{
    Wires conditions;
    Wire earlier = wireFalse;
    for (const Wire wire : wires) {
        conditions.push_back(inverse(all({earlier, wire})));
        earlier = any({earlier, wire});
    }
    conditions.push_back(earlier);
    return all(std::move(conditions));
}

std::vector<uint32_t> Circuit::coneOf(std::span<const Wire> roots) const
{
    std::vector<bool> needed(size());
    for (const Wire root : roots)
        needed[gateOf(root)] = true;
    std::vector<uint32_t> cone;
    for (auto gate = static_cast<uint32_t>(size()); gate-- > 0;) {
        if (!needed[gate] || operands(gate).empty())
            continue;
        cone.push_back(gate);
        for (const Wire operand : operands(gate))
            needed[gateOf(operand)] = true;
    }
    std::ranges::reverse(cone);
    return cone;
}

size_t Signals::evaluate(std::span<const uint32_t> cone)
{
    m_lanes.resize(m_circuit->size());
    size_t read = 0;
    for (const uint32_t gate : cone) {
        const std::span<const Wire> operands = m_circuit->operands(gate);
        Lanes lanes = allLanes;
        for (const Wire operand : operands)
            lanes &= (*this)[operand];
        m_lanes[gate] = lanes;
        read += operands.size();
    }
    return read;
}

} // namespace nestor::prover
