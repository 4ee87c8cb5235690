#pragma once

#include "core/engine/prover/too_large.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <span>
#include <vector>

namespace nestor::prover {

/// A gate's number times two, plus one if it is negated.
using Wire = uint32_t;
using Wires = absl::InlinedVector<Wire, 6>;
constexpr Wire wireTrue = 0;
constexpr Wire wireFalse = 1;

[[nodiscard]] constexpr Wire inverse(Wire wire)
{
    return wire ^ 1U;
}
[[nodiscard]] constexpr Wire signedAs(Wire wire, bool positive)
{
    return positive ? wire : inverse(wire);
}
[[nodiscard]] constexpr uint32_t gateOf(Wire wire)
{
    return wire / 2;
}

/// A truth value for each of 64 cases that are worked on together.
using Lanes = uint64_t;
constexpr Lanes allLanes = ~Lanes{0};
constexpr int laneCount = 64;

/// Inputs and And gates, each made once. A gate's operands have lower numbers. Gate 0 is true.
class Circuit {
public:
    Circuit();

    Wire input();
    Wire all(Wires operands);
    Wire any(Wires operands);
    Wire exactlyOne(std::span<const Wire> wires);

    [[nodiscard]] size_t size() const { return m_starts.size() - 1; }
    /// Empty for an input.
    [[nodiscard]] std::span<const Wire> operands(uint32_t gate) const
    {
        return std::span(m_operands).subspan(m_starts[gate], m_starts[gate + 1] - m_starts[gate]);
    }

    /// The And gates that the wires depend on, in order.
    [[nodiscard]] std::vector<uint32_t> coneOf(std::span<const Wire> roots) const;

private:
    Wire append(std::span<const Wire> operands);

    std::vector<Wire> m_operands;
    std::vector<uint32_t> m_starts;
    absl::flat_hash_map<Wires, Wire> m_known;
};

/// The values of a circuit's gates in 64 cases.
class Signals {
public:
    explicit Signals(const Circuit& circuit)
        : m_circuit(&circuit)
        , m_lanes(circuit.size())
    {
        m_lanes[0] = allLanes;
    }

    [[nodiscard]] Lanes operator[](Wire wire) const
    {
        return m_lanes[gateOf(wire)] ^ (Lanes{0} - (wire & 1U));
    }
    [[nodiscard]] Lanes& input(Wire wire) { return m_lanes[gateOf(wire)]; }
    /// Works out the gates of a cone. Returns the number of operands read.
    size_t evaluate(std::span<const uint32_t> cone);

private:
    const Circuit* m_circuit;
    std::vector<Lanes> m_lanes;
};

} // namespace nestor::prover
