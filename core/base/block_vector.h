#pragma once

#include "core/base/arena.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace nestor {

/// A vector that grows by blocks. It never copies, so references stay valid and its memory has no peaks.
template <class T>
class BlockVector {
public:
    [[nodiscard]] size_t size() const { return m_size; }
    T& operator[](size_t index) { return m_blocks[index / blockSize][index % blockSize]; }
    const T& operator[](size_t index) const { return m_blocks[index / blockSize][index % blockSize]; }

    /// The element at `index`, after adding default ones up to it.
    T& reach(size_t index)
    {
        if (index >= m_size) {
            while (index >= m_blocks.size() * blockSize)
                std::uninitialized_value_construct_n(m_blocks.emplace_back(m_arena.allocate<T>(blockSize)),
                                                     blockSize);
            m_size = index + 1;
        }
        return (*this)[index];
    }
    T& append(T value) { return reach(m_size) = std::move(value); }

private:
    static constexpr size_t blockSize = 1024;
    Arena m_arena;
    std::vector<T*> m_blocks;
    size_t m_size = 0;
};

/// Holds many short growing lists, each contiguous, at eight bytes for an empty one.
template <class T>
class ListPool {
public:
    struct List {
        uint32_t start = 0;
        uint32_t size = 0;
    };

    /// Valid until that list grows.
    std::span<const T> operator[](List list) const
    {
        if (list.size == 0)
            return {};
        const unsigned rank = rankOf(list.size);
        return {at(rank, list.start), list.size};
    }

    [[gnu::always_inline]] void prefetchEnd(List list) const
    {
        if (list.size != 0)
            __builtin_prefetch(&(*this)[list].back());
    }

    void append(List& list, const T& value)
    {
        if (list.size == 0 || std::has_single_bit(list.size)) {
            const unsigned rank = rankOf(list.size + 1);
            const uint32_t start = allocate(rank);
            if (list.size != 0) {
                std::copy_n(at(rank - 1, list.start), list.size, at(rank, start));
                m_ranks[rank - 1].unused.push_back(list.start);
            }
            list.start = start;
        }
        at(rankOf(list.size + 1), list.start)[list.size] = value;
        ++list.size;
    }

private:
    /// The cells of one capacity, two to the power of the rank.
    struct Rank {
        std::vector<T*> blocks;
        std::vector<uint32_t> unused;
        uint32_t cells = 0;
    };
    static constexpr unsigned blockRank = 10;

    static unsigned rankOf(uint32_t size) { return std::bit_width(size - 1); }
    static unsigned cellBits(unsigned rank) { return rank < blockRank ? blockRank - rank : 0; }

    [[nodiscard]] T* at(unsigned rank, uint32_t cell) const
    {
        const size_t offset = cell & ((1U << cellBits(rank)) - 1);
        return m_ranks[rank].blocks[cell >> cellBits(rank)] + (offset << rank);
    }

    uint32_t allocate(unsigned rank)
    {
        m_ranks.resize(std::max<size_t>(m_ranks.size(), rank + 1));
        Rank& cells = m_ranks[rank];
        if (!cells.unused.empty()) {
            const uint32_t cell = cells.unused.back();
            cells.unused.pop_back();
            return cell;
        }
        if (cells.cells >> cellBits(rank) == cells.blocks.size())
            cells.blocks.push_back(m_arena.allocate<T>(size_t{1} << (rank + cellBits(rank))));
        return cells.cells++;
    }

    Arena m_arena;
    std::vector<Rank> m_ranks;
};

} // namespace nestor
