#include "core/engine/prover/samples.h"

#include <algorithm>
#include <bit>

namespace nestor::prover {

SampleId Samples::append(std::span<const Lanes> state, Block block, std::vector<Origin> origins)
{
    m_instance.effort().spend(8 * std::ssize(state));
    m_columns.resize(m_instance.circuit().size());
    for (size_t bit = 0; bit < state.size(); ++bit)
        m_columns[gateOf(m_instance.state()[bit].now)].push_back(state[bit]);
    m_columns[0].push_back(allLanes);
    m_blocks.push_back(block);
    m_origins.push_back(std::move(origins));
    return static_cast<SampleId>(m_blocks.size() - 1) * laneCount;
}

SampleId Samples::appendOne(const std::vector<bool>& state, bool real, Origin origin)
{
    return append(std::vector<Lanes>(state.begin(), state.end()), {1, real}, {std::move(origin)});
}

void Samples::forgetSupposed()
{
    for (Block& block : m_blocks)
        block.present = block.real ? block.present : 0;
}

std::span<const Lanes> Samples::column(uint32_t gate)
{
    if (gate >= m_columns.size())
        m_columns.resize(m_instance.circuit().size());
    std::vector<Lanes>& column = m_columns[gate];
    if (column.size() < m_blocks.size()) {
        Scratch scratch;
        const std::vector<Lanes> rest = compute(gate, column.size(), scratch);
        column.insert(column.end(), rest.begin(), rest.end());
    }
    return column;
}

/// Inner gates are not kept: they far outnumber the wires that are asked for.
std::vector<Lanes> Samples::compute(uint32_t gate, size_t from, Scratch& scratch)
{
    std::vector<Lanes> lanes(m_blocks.size() - from, allLanes);
    for (const Wire operand : m_instance.circuit().operands(gate)) {
        m_instance.effort().spend(40 + std::ssize(lanes));
        const uint32_t inner = gateOf(operand);
        const bool kept = m_columns[inner].size() == m_blocks.size();
        if (!kept && !scratch.contains(inner))
            scratch.emplace(inner, compute(inner, from, scratch));
        const Lanes* values = kept ? &m_columns[inner][from] : scratch.at(inner).data();
        const Lanes flip = Lanes{0} - (operand & 1U);
        for (size_t block = 0; block < lanes.size(); ++block)
            lanes[block] &= values[block] ^ flip;
    }
    return lanes;
}

SampleId Samples::findWith(std::span<const Wire> wires, size_t firstBlock)
{
    absl::InlinedVector<const Lanes*, 8> columns;
    for (const Wire wire : wires)
        columns.push_back(column(gateOf(wire)).data());
    m_instance.effort().spend(30 + 2 * static_cast<engine::Work>(m_blocks.size() - firstBlock));
    SampleId supposed = noSample;
    for (size_t block = firstBlock; block < m_blocks.size(); ++block) {
        Lanes lanes = m_blocks[block].present;
        for (size_t index = 0; index < wires.size() && lanes != 0; ++index)
            lanes &= columns[index][block] ^ (Lanes{0} - (wires[index] & 1U));
        if (lanes == 0)
            continue;
        supposed = static_cast<SampleId>(block) * laneCount + std::countr_zero(lanes);
        if (m_blocks[block].real)
            break;
    }
    return supposed;
}

bool Samples::valueIn(SampleId sample, Wire input) const
{
    return (m_columns[gateOf(input)][sample / laneCount] >> (sample % laneCount) & 1U) != 0;
}

std::vector<bool> Samples::stateOf(SampleId sample) const
{
    std::vector<bool> state;
    for (const Instance::StateBit& bit : m_instance.state())
        state.push_back(valueIn(sample, bit.now));
    return state;
}

Path Samples::pathTo(SampleId sample) const
{
    Path path;
    for (const VariableId variable : m_instance.system().followed) {
        const Instance::Choice& choice = m_instance.choiceOf(variable);
        path.start.followed.push_back(static_cast<Element>(
            std::ranges::find_if(choice, [&](Wire wire) { return valueIn(sample, wire); }) - choice.begin()));
    }
    for (;;) {
        const Origin& origin = m_origins[sample / laneCount][sample % laneCount];
        if (origin.parent == noSample)
            break;
        path.moves.push_back(origin.move);
        sample = origin.parent;
    }
    path.start.state = stateOf(sample);
    std::ranges::reverse(path.moves);
    return path;
}

} // namespace nestor::prover
