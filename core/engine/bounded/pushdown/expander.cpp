#include "core/engine/bounded/pushdown/expander.h"

// Most of a search is spent waiting for the table of heads. So a batch goes through three stages, each of
// which prefetches for the next: generate the successors, look them up, add the unknown ones.
//
// The first two stages may run ahead on any thread, and then write only to their batch. A successor that they
// miss because it was added later is found in the third, which runs on the owner's thread.

namespace nestor::engine {
namespace {

/// A batch's successors should fit the fastest cache, yet be enough to hide the wait for memory.
constexpr size_t wordsPerBatch = 1024;
constexpr size_t maxHeadsPerBatch = 32;
/// Where heads have very many moves, fewer batches wait, so that more threads need little more memory.
constexpr size_t wordsAhead = size_t{1} << 20;
constexpr size_t minBatchesAhead = 24;

} // namespace

Expander::Expander(System& system, SpareCores& cores, const Symmetry* symmetry)
    : m_system(system)
    , m_symmetry(symmetry != nullptr && !symmetry->isTrivial() ? symmetry : nullptr)
    , m_crew(cores, [this](size_t job) { prepareAhead(*m_ahead[job % Crew::lead]); })
    , m_wordsPerHead(wordsPerBatch)
{
}

size_t Expander::batchSize() const
{
    return std::clamp<size_t>(wordsPerBatch / m_wordsPerHead, 1, maxHeadsPerBatch);
}

bool Expander::hasRoom() const
{
    const size_t waiting = m_crew.offered() - m_crew.collected();
    return waiting < minBatchesAhead || (waiting < Crew::lead && waiting * m_wordsPerHead < wordsAhead);
}

void Expander::expand(std::span<const HeadId> heads, std::span<const FrameId> frames)
{
    m_own.frames = frames;
    m_own.heads.assign(heads.begin(), heads.end());
    prepare(m_own);
    finish(m_own);
}

void Expander::offer(std::span<const HeadId> heads)
{
    if (m_collected.empty())
        m_collected.push_back(std::make_unique<Batch>());
    m_collected.back()->heads.assign(heads.begin(), heads.end());
    m_ahead[m_crew.offered() % Crew::lead] = std::move(m_collected.back());
    m_collected.pop_back();
    m_crew.offer();
}

std::span<const HeadId> Expander::collect()
{
    std::unique_ptr<Batch>& oldest = m_ahead[m_crew.collected() % Crew::lead];
    m_system.growth().finish();
    const bool prepared = m_crew.collect();
    Batch& batch = *m_collected.emplace_back(std::move(oldest));
    if (prepared)
        finish(batch);
    else
        expand(batch.heads);
    return batch.heads;
}

void Expander::prepare(Batch& batch)
{
    m_system.widening([&] {
        begin(batch);
        while (batch.ends.size() < batch.heads.size())
            generateNext(batch);
        return true;
    });
    lookUp(batch);
}

void Expander::prepareAhead(Batch& batch)
{
    Growth::Reading reading(m_system.growth());
    begin(batch);
    while (batch.ends.size() < batch.heads.size()) {
        const size_t before = batch.successors.size();
        try {
            generateNext(batch);
        } catch (const TablesShared&) {
            batch.successors.shrinkTo(before);
            batch.skipped.push_back(batch.ends.size());
            batch.ends.push_back(before);
        }
        reading.giveWay();
        if (batch.width != m_system.heads().width())
            throw TablesShared();
    }
    lookUp(batch);
}

void Expander::begin(Batch& batch)
{
    batch.successors.clear();
    batch.ends.clear();
    batch.skipped.clear();
    batch.width = m_system.heads().width();
    for (const HeadId head : batch.heads)
        __builtin_prefetch(m_system.heads()[head]);
}

void Expander::generateNext(Batch& batch)
{
    const size_t first = batch.successors.size();
    const HeadId head = batch.heads[batch.ends.size()];
    if (batch.frames.empty())
        m_system.appendSuccessors(head, batch.successors, true);
    else
        m_system.appendThaw(head, batch.frames[batch.ends.size()], batch.successors);
    for (size_t index = first; m_symmetry != nullptr && index < batch.successors.size(); ++index)
        m_symmetry->sort(&batch.successors.words[index * batch.width]);
    batch.ends.push_back(batch.successors.size());
}

void Expander::lookUp(Batch& batch)
{
    const WordTable& table = m_system.heads();
    const size_t count = batch.successors.size();
    const Word* rows = batch.successors.words.data();
    batch.hashes.resize(count);
    batch.moves.resize(count);
    batch.unknown.resize(count);
    for (size_t index = 0; index < count; ++index) {
        batch.hashes[index] = table.hash(rows + index * batch.width);
        table.prefetch(batch.hashes[index]);
    }
    // Whether a head is new cannot be predicted, so these loops do not branch on it: head 0 stands in for
    // none.
    for (size_t index = 0; index < count; ++index) {
        const uint32_t candidate = table.candidate(batch.hashes[index]);
        batch.moves[index] = {candidate == WordTable::none ? 0 : candidate,
                              batch.successors.entries[index].frame};
        __builtin_prefetch(table[batch.moves[index].target]);
    }
    size_t unknown = 0;
    for (uint32_t index = 0; index < count; ++index) {
        batch.unknown[unknown] = index;
        unknown += sameRow(table[batch.moves[index].target], rows + index * batch.width, batch.width) ? 0 : 1;
    }
    batch.unknown.resize(unknown);
    batch.added = 0;
}

void Expander::finish(Batch& batch)
{
    for (const uint32_t index : batch.unknown) {
        m_system.heads().prefetch(batch.hashes[index]);
        __builtin_prefetch(&batch.successors.words[index * batch.width]);
    }
    if (!batch.skipped.empty()) {
        m_leftovers.heads.clear();
        for (const uint32_t index : batch.skipped)
            m_leftovers.heads.push_back(batch.heads[index]);
        prepare(m_leftovers);
    }
    m_moves.clear();
    size_t words = 0;
    for (size_t head = 0, left = 0; head < batch.heads.size(); ++head) {
        m_system.logic().budget.poll();
        const bool skipped = left < batch.skipped.size() && batch.skipped[left] == head;
        m_moves.push_back(skipped ? addUnknown(m_leftovers, left++) : addUnknown(batch, head));
        words += m_moves.back().size() * m_system.heads().width();
    }
    m_wordsPerHead = std::max(words / batch.heads.size() + 1, m_wordsPerHead * 3 / 4);
    m_system.growth().finish();
}

std::span<const Move> Expander::addUnknown(Batch& batch, size_t head)
{
    WordTable& table = m_system.heads();
    const uint32_t end = batch.ends[head];
    for (; batch.added < batch.unknown.size() && batch.unknown[batch.added] < end; ++batch.added) {
        const uint32_t index = batch.unknown[batch.added];
        const Word* row = batch.successors.words.data() + index * batch.width;
        // The heads may have widened since. New bits are zero, and zero words do not alter a hash.
        if (batch.width < table.width()) [[unlikely]] {
            m_padded.assign(row, row + batch.width);
            m_padded.resize(table.width());
            row = m_padded.data();
        }
        batch.moves[index].target = table.intern(row, batch.hashes[index]);
    }
    return std::span(batch.moves).first(end).subspan(head == 0 ? 0 : batch.ends[head - 1]);
}

} // namespace nestor::engine
