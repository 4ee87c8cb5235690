#include "core/engine/bounded/pushdown/expander.h"

// Most of a search is spent waiting for the table of heads. So a chunk goes through three stages, each of
// which prefetches for the next: generate the successors, look them up, add the unknown ones.
//
// The first two stages may run on any thread, and then write only to their chunk. The third runs on the
// owner's thread, chunk by chunk, so the number of a head never depends on which thread met it.

namespace nestor::engine {
namespace {

/// A chunk's successors should fit the fastest cache, yet be enough to hide the wait for memory.
constexpr size_t wordsPerChunk = 1024;
constexpr size_t maxHeadsPerChunk = 32;
constexpr size_t chunksPerSharedBatch = 128;

size_t chunkSizeFor(size_t wordsPerHead)
{
    return std::clamp<size_t>(wordsPerChunk / wordsPerHead, 1, maxHeadsPerChunk);
}

} // namespace

Expander::Expander(System& system, SpareCores& cores, const Symmetry* symmetry)
    : m_system(system)
    , m_cores(cores)
    , m_symmetry(symmetry != nullptr && !symmetry->isTrivial() ? symmetry : nullptr)
    , m_crew(cores)
{
}

size_t Expander::batchSize() const
{
    return chunkSizeFor(m_wordsPerHead) * (m_cores.any() ? chunksPerSharedBatch : 1);
}

void Expander::expand(std::span<const HeadId> heads)
{
    m_chunkSize = chunkSizeFor(m_wordsPerHead);
    const size_t count = (heads.size() + m_chunkSize - 1) / m_chunkSize;
    m_chunks.resize(std::max(m_chunks.size(), count));
    const std::span chunks = std::span(m_chunks).first(count);
    for (size_t index = 0; index < count; ++index) {
        chunks[index].heads =
            heads.subspan(index * m_chunkSize, std::min(m_chunkSize, heads.size() - index * m_chunkSize));
        chunks[index].done = false;
    }

    Budget& budget = m_system.logic().budget;
    // A chunk that needs a table to grow is done again below, so sharing pays only once that is not the rule.
    if (m_settledDown && count >= 8 && m_cores.any()) {
        m_system.growth().setShared(true);
        m_crew.share(count, [&](size_t index, bool onOwner) {
            for (size_t head = 0; onOwner && head < m_chunkSize; ++head)
                budget.poll();
            try {
                generate(chunks[index]);
                lookUp(chunks[index]);
            } catch (const TablesShared&) {
                chunks[index].done = false;
            }
        });
        m_system.growth().setShared(false);
    }

    size_t words = 0;
    size_t growing = 0;
    for (Chunk& chunk : chunks) {
        if (!chunk.done) {
            for (size_t head = 0; head < chunk.heads.size(); ++head)
                budget.poll();
            const size_t before = m_system.growth().count();
            m_system.widening([&] { generate(chunk); });
            growing += m_system.growth().count() != before ? 1 : 0;
            lookUp(chunk);
        }
        addUnknown(chunk);
        words += chunk.moves.size() * chunk.width;
    }
    m_wordsPerHead = words / heads.size() + 1;
    m_settledDown = growing * 4 <= count * 3;
}

void Expander::generate(Chunk& chunk)
{
    chunk.successors.clear();
    chunk.ends.clear();
    chunk.width = m_system.heads().width();
    for (const HeadId head : chunk.heads)
        __builtin_prefetch(m_system.heads()[head]);
    for (const HeadId head : chunk.heads) {
        m_system.appendSuccessors(head, chunk.successors, true);
        chunk.ends.push_back(chunk.successors.size());
    }
    for (size_t index = 0; m_symmetry != nullptr && index < chunk.successors.size(); ++index)
        m_symmetry->sort(&chunk.successors.words[index * chunk.width]);
}

void Expander::lookUp(Chunk& chunk)
{
    const WordTable& table = m_system.heads();
    const size_t count = chunk.successors.size();
    const Word* rows = chunk.successors.words.data();
    chunk.hashes.resize(count);
    chunk.moves.resize(count);
    chunk.unknown.resize(count);
    for (size_t index = 0; index < count; ++index) {
        chunk.hashes[index] = table.hash(rows + index * chunk.width);
        table.prefetch(chunk.hashes[index]);
    }
    // Whether a head is new cannot be predicted, so these loops do not branch on it: head 0 stands in for
    // none.
    for (size_t index = 0; index < count; ++index) {
        const uint32_t candidate = table.candidate(chunk.hashes[index]);
        chunk.moves[index] = {candidate == WordTable::none ? 0 : candidate,
                              chunk.successors.entries[index].frame};
        __builtin_prefetch(table[chunk.moves[index].target]);
    }
    size_t unknown = 0;
    for (uint32_t index = 0; index < count; ++index) {
        chunk.unknown[unknown] = index;
        unknown += sameRow(table[chunk.moves[index].target], rows + index * chunk.width, chunk.width) ? 0 : 1;
    }
    chunk.unknown.resize(unknown);
    chunk.done = true;
}

void Expander::addUnknown(Chunk& chunk)
{
    WordTable& table = m_system.heads();
    for (const uint32_t index : chunk.unknown)
        table.prefetch(chunk.hashes[index]);
    for (const uint32_t index : chunk.unknown) {
        const Word* row = chunk.successors.words.data() + index * chunk.width;
        // A later chunk may have widened the heads. New bits are zero, and zero words do not alter a hash.
        if (chunk.width < table.width()) [[unlikely]] {
            m_padded.assign(row, row + chunk.width);
            m_padded.resize(table.width());
            row = m_padded.data();
        }
        chunk.moves[index].target = table.intern(row, chunk.hashes[index]);
    }
}

std::span<const Move> Expander::moves(size_t index) const
{
    const Chunk& chunk = m_chunks[index / m_chunkSize];
    const size_t head = index % m_chunkSize;
    const size_t first = head == 0 ? 0 : chunk.ends[head - 1];
    return std::span(chunk.moves).subspan(first, chunk.ends[head] - first);
}

} // namespace nestor::engine
