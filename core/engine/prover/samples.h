#pragma once

#include "core/engine/prover/instance.h"

#include <deque>

namespace nestor::prover {

/// A block's number times 64, plus a lane.
using SampleId = int;
constexpr SampleId noSample = -1;

/// States of an instance that no lemma may exclude, in blocks of 64 with a word for each wire.
///
/// A *real* sample is reachable, and knows how. A *supposed* one is only a state that the lemmas now in reach
/// cannot exclude; it rules out the guesses that it breaks, and is never shown.
class Samples {
public:
    struct Origin {
        SampleId parent = noSample; ///< None for an initial state.
        Move move;
    };
    struct Block {
        Lanes present = 0;
        bool real = true;
    };

    explicit Samples(Instance& instance)
        : m_instance(instance)
    {
    }

    [[nodiscard]] Instance& instance() const { return m_instance; }
    [[nodiscard]] const std::vector<Block>& blocks() const { return m_blocks; }

    /// `state` has a word for each state bit. Returns the sample in lane 0.
    SampleId append(std::span<const Lanes> state, Block block, std::vector<Origin> origins);
    SampleId appendOne(const std::vector<bool>& state, bool real, Origin origin);
    void forgetSupposed();

    /// The values of a gate that depends on the state alone, by block. It lasts until the next append.
    std::span<const Lanes> column(uint32_t gate);
    /// A sample from this block on in which all the wires are true. A real one, if there is any.
    SampleId findWith(std::span<const Wire> wires, size_t firstBlock = 0);

    [[nodiscard]] bool isReal(SampleId sample) const { return m_blocks[sample / laneCount].real; }
    [[nodiscard]] std::vector<bool> stateOf(SampleId sample) const;
    [[nodiscard]] Path pathTo(SampleId sample) const;

private:
    using Scratch = absl::flat_hash_map<uint32_t, std::vector<Lanes>>;

    [[nodiscard]] bool valueIn(SampleId sample, Wire input) const;
    std::vector<Lanes> compute(uint32_t gate, size_t from, Scratch& scratch);

    Instance& m_instance;
    std::vector<Block> m_blocks;
    std::vector<std::vector<Origin>> m_origins; ///< By block and lane.
    std::deque<std::vector<Lanes>> m_columns; ///< By gate. Only the state's are always up to date.
};

} // namespace nestor::prover
