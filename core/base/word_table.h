#pragma once

#include "core/base/arena.h"
#include "core/base/budget.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <vector>

namespace nestor {

using Word = uint64_t;

/// Rows are short, and most often one word: a call to memcmp would cost more than the comparison.
inline bool sameRow(const Word* left, const Word* right, size_t width)
{
    Word difference = left[0] ^ right[0];
    for (size_t i = 1; i < width; ++i)
        difference |= left[i] ^ right[i];
    return difference == 0;
}

/// Numbers distinct rows of machine words from 0, in the order of their first appearance. Rows lie in an
/// arena under an open-addressing table of four bytes a place, so a row costs little more than its words.
/// Rows are compared in full: no hash stands in for one.
///
/// Other threads may read while one adds rows, if `beforeMoving` holds them off when it is called.
class WordTable {
public:
    static constexpr uint32_t none = UINT32_MAX;

    WordTable(size_t width, Budget& budget, std::function<void()> beforeMoving = [] {});

    [[nodiscard]] size_t width() const { return m_width; }
    [[nodiscard]] uint32_t size() const { return m_size; }
    /// Valid until the next widen().
    const Word* operator[](uint32_t id) const
    {
        // A checked subscript would read the size, which the writer changes.
        return *(m_blocks.data() + (id >> blockBits)) + (id & blockMask) * m_width;
    }

    /// Zero words at the end do not count, so that a row keeps its hash when the table widens.
    [[nodiscard]] uint64_t hash(const Word* row) const
    {
        uint64_t factor = 0x9e3779b97f4a7c15;
        uint64_t sum = fold(row[0], factor);
        for (size_t i = 1; i < m_width; ++i)
            sum += fold(row[i], factor += 0xd1342543de82ef96);
        return fold(sum, 0xd6e8feb86659fd93);
    }

    /// Starts to load what intern() will read first. A batch of these hides the memory's latency.
    void prefetch(uint64_t hash) const { __builtin_prefetch(&m_places[hash & m_mask]); }

    /// The first row whose hash looks like this one. If it is none, no row has this hash.
    [[nodiscard]] uint32_t candidate(uint64_t hash) const
    {
        return idOf(search(hash, [](uint32_t) { return true; }).entry);
    }
    [[nodiscard]] uint32_t find(const Word* row) const { return idOf(search(row, hash(row)).entry); }
    uint32_t intern(const Word* row) { return intern(row, hash(row)); }
    uint32_t intern(const Word* row, uint64_t hash)
    {
        const Place place = search(row, hash);
        return place.entry != 0 ? idOf(place.entry) : append(row, place.index, tagOf(hash));
    }

    /// Pads every row with zeros.
    void widen(size_t width);

private:
    static constexpr int blockBits = 10;
    static constexpr uint32_t blockMask = (1U << blockBits) - 1;

    /// Both halves of the full product, so that every bit of the input moves every bit of the result.
    static uint64_t fold(uint64_t bits, uint64_t factor)
    {
        const __uint128_t product = static_cast<__uint128_t>(bits) * factor;
        return static_cast<uint64_t>(product >> 64) ^ static_cast<uint64_t>(product);
    }
    struct Place {
        size_t index = 0;
        uint32_t entry = 0;
    };
    /// The place of the first row with this hash's tag that is accepted, or else the free place after them.
    template <class Accept>
    [[nodiscard]] Place search(uint64_t hash, const Accept& accept) const
    {
        const uint32_t tag = tagOf(hash);
        const uint32_t mask = m_mask;
        for (size_t index = hash & mask;; index = (index + 1) & mask) {
            const uint32_t entry = std::atomic_ref(m_places[index]).load(std::memory_order_acquire);
            if (entry == 0 || ((entry & ~mask) == tag && accept((entry & mask) - 1)))
                return {index, entry};
        }
    }
    [[nodiscard]] Place search(const Word* row, uint64_t hash) const
    {
        return search(hash, [&](uint32_t id) { return sameRow(row, (*this)[id], m_width); });
    }
    [[nodiscard]] uint32_t idOf(uint32_t entry) const { return (entry & m_mask) - 1; }
    /// An entry is an id plus one; the bits that ids do not need yet hold more of the hash.
    [[nodiscard]] uint32_t tagOf(uint64_t hash) const { return static_cast<uint32_t>(hash >> 32) & ~m_mask; }
    uint32_t append(const Word* row, size_t place, uint32_t tag);
    void grow();

    size_t m_width;
    uint32_t m_mask = 255;
    Pages m_placePages;
    uint32_t* m_places = nullptr;
    std::vector<Word*> m_blocks;
    // These keep what changes with each row out of the lines of the cache that readers use.
    Budget& m_budget;
    std::function<void()> m_beforeMoving;
    Arena m_arena;
    uint32_t m_size = 0;
};

} // namespace nestor
