#pragma once

#include "core/base/crew.h"
#include "core/engine/bounded/pushdown/symmetry.h"
#include "core/engine/bounded/pushdown/system.h"

namespace nestor::engine {

/// Finds the moves of a batch of heads at once, which lets it prefetch from the table of heads. Spare cores
/// work ahead on batches that are offered, whatever the owner does meanwhile. They only read: the owner adds
/// what is new, in order, so heads get the same numbers with any number of threads. Steps that change nothing
/// are left out.
class Expander {
public:
    /// With a symmetry, each move leads to a sorted head.
    Expander(System& system, SpareCores& cores, const Symmetry* symmetry = nullptr);

    // These are as in PushdownGraph.

    [[nodiscard]] size_t batchSize() const;
    /// With `frames`, the heads are exits, and each pops its frame.
    void expand(std::span<const HeadId> heads, std::span<const FrameId> frames = {});
    [[nodiscard]] bool hasRoom() const;
    void offer(std::span<const HeadId> heads);
    std::span<const HeadId> collect();
    [[nodiscard]] std::span<const Move> moves(size_t index) const { return m_moves[index]; }

private:
    struct alignas(64) Batch {
        std::vector<HeadId> heads;
        std::span<const FrameId> frames;
        Successors successors;
        size_t width = 0; ///< Of the successors.
        std::vector<uint32_t> ends; ///< By head, in the successors.
        std::vector<uint32_t> skipped; ///< The indices of the heads that a reader left to the owner.
        std::vector<uint64_t> hashes;
        std::vector<Move> moves;
        std::vector<uint32_t> unknown; ///< The successors that were not in the table, and
        size_t added = 0; ///< how many of those now are.
    };

    void prepare(Batch& batch);
    void prepareAhead(Batch& batch);
    void begin(Batch& batch);
    void generateNext(Batch& batch);
    void lookUp(Batch& batch);
    void finish(Batch& batch);
    std::span<const Move> addUnknown(Batch& batch, size_t head);

    System& m_system;
    const Symmetry* m_symmetry;
    std::array<std::unique_ptr<Batch>, Crew::lead> m_ahead; ///< By job of the crew, in a ring.
    Crew m_crew;

    std::vector<std::unique_ptr<Batch>> m_collected; ///< To be used again.
    Batch m_own;
    Batch m_leftovers;
    size_t m_wordsPerHead; ///< In the successors of the heaviest of the last few batches.
    std::vector<std::span<const Move>> m_moves;
    std::vector<Word> m_padded;
};

} // namespace nestor::engine
