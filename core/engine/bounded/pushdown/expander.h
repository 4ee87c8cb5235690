#pragma once

#include "core/base/crew.h"
#include "core/engine/bounded/pushdown/symmetry.h"
#include "core/engine/bounded/pushdown/system.h"

namespace nestor::engine {

/// Finds the moves of many heads at once, which lets it prefetch from the table of heads, and use spare
/// cores. Helpers only read: new heads are added afterwards, in order, so they get the same numbers with any
/// number of threads. Steps that change nothing are left out.
class Expander {
public:
    /// With a symmetry, each move leads to a sorted head.
    Expander(System& system, SpareCores& cores, const Symmetry* symmetry = nullptr);

    /// How many heads the next batch should have at most.
    [[nodiscard]] size_t batchSize() const;
    void expand(std::span<const HeadId> heads);
    /// Of the head with this index in the last batch. An exit has none.
    [[nodiscard]] std::span<const Move> moves(size_t index) const;

private:
    /// The part of a batch that one thread takes at a time.
    struct alignas(64) Chunk {
        std::span<const HeadId> heads;
        Successors successors;
        size_t width = 0; ///< Of the successors.
        std::vector<uint32_t> ends; ///< By head, in the successors.
        std::vector<uint64_t> hashes;
        std::vector<Move> moves;
        std::vector<uint32_t> unknown; ///< The successors that were not in the table.
        bool done = false;
    };

    void generate(Chunk& chunk);
    void lookUp(Chunk& chunk);
    void addUnknown(Chunk& chunk);

    System& m_system;
    SpareCores& m_cores;
    const Symmetry* m_symmetry;
    std::vector<Chunk> m_chunks;
    size_t m_chunkSize = 1; ///< In the last batch.
    size_t m_wordsPerHead = SIZE_MAX; ///< Likewise.
    bool m_settledDown = false; ///< Few of its chunks made a table grow.
    std::vector<Word> m_padded;
    Crew m_crew;
};

} // namespace nestor::engine
