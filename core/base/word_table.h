#pragma once

#include "core/base/budget.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

namespace nestor {

using Word = uint64_t;

/// Numbers distinct rows of machine words from 0, in the order of their first appearance. Rows lie in an
/// arena under an open-addressing table of four bytes a place, so a row costs little more than its words.
/// Rows are compared in full: no hash stands in for one.
class WordTable {
public:
    WordTable(size_t width, Budget& budget);

    [[nodiscard]] size_t width() const { return m_width; }
    [[nodiscard]] uint32_t size() const { return m_size; }
    /// Valid until the next widen().
    const Word* operator[](uint32_t id) const
    {
        return m_blocks[id >> blockBits].get() + (id & blockMask) * m_width;
    }

    /// Zero words at the end do not count, so that a row keeps its hash when the table widens.
    [[nodiscard]] uint64_t hash(const Word* row) const
    {
        uint64_t sum = 0;
        uint64_t factor = 0x9e3779b97f4a7c15;
        for (size_t i = 0; i < m_width; ++i, factor += 0xd1342543de82ef96)
            sum += mix(row[i] * factor);
        return mix(sum);
    }

    /// Starts to load what intern() will read first. A batch of these hides the memory's latency.
    void prefetch(uint64_t hash) const { __builtin_prefetch(&m_places[hash & m_mask]); }

    uint32_t intern(const Word* row) { return intern(row, hash(row)); }
    uint32_t intern(const Word* row, uint64_t hash)
    {
        const uint32_t tag = tagOf(hash);
        for (size_t place = hash & m_mask;; place = (place + 1) & m_mask) {
            const uint32_t entry = m_places[place];
            if (entry == 0)
                return append(row, place, tag);
            const uint32_t id = (entry & m_mask) - 1;
            if ((entry & ~m_mask) == tag && equal(row, (*this)[id]))
                return id;
        }
    }

    /// Pads every row with zeros.
    void widen(size_t width);

private:
    static constexpr int blockBits = 10;
    static constexpr uint32_t blockMask = (1U << blockBits) - 1;

    static uint64_t mix(uint64_t bits)
    {
        bits = (bits ^ (bits >> 32)) * 0xd6e8feb86659fd93;
        return bits ^ (bits >> 32);
    }
    [[nodiscard]] bool equal(const Word* left, const Word* right) const
    {
        Word difference = 0;
        for (size_t i = 0; i < m_width; ++i)
            difference |= left[i] ^ right[i];
        return difference == 0;
    }
    /// An entry is an id plus one; the bits that ids do not need yet hold more of the hash.
    [[nodiscard]] uint32_t tagOf(uint64_t hash) const { return static_cast<uint32_t>(hash >> 32) & ~m_mask; }
    uint32_t append(const Word* row, size_t place, uint32_t tag);
    void grow();

    Budget& m_budget;
    size_t m_width;
    uint32_t m_size = 0;
    uint32_t m_mask = 255;
    std::vector<uint32_t> m_places;
    std::vector<std::unique_ptr<Word[]>> m_blocks;
};

} // namespace nestor
