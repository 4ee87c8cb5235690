#include "core/base/word_table.h"

#include <array>

namespace nestor {

WordTable::WordTable(size_t width, Budget& budget)
    : m_budget(budget)
    , m_width(width)
    , m_places(m_mask + 1)
{
}

uint32_t WordTable::append(const Word* row, size_t place, uint32_t tag)
{
    const uint32_t id = m_size;
    if ((id & blockMask) == 0) {
        m_budget.willAllocate((m_width << blockBits) * sizeof(Word));
        m_blocks.push_back(std::make_unique_for_overwrite<Word[]>(m_width << blockBits));
    }
    std::copy_n(row, m_width, m_blocks.back().get() + (id & blockMask) * m_width);
    m_places[place] = tag | ++m_size;
    if (m_size > m_mask / 4 * 3)
        grow();
    return id;
}

void WordTable::grow()
{
    if (m_mask >= 1U << 30)
        throw Interrupted(StopReason::SizeLimit, "there are more than 1,600 million states");
    m_budget.willAllocate(m_places.size() * sizeof(uint32_t));
    // The arena has all that is needed, so the old places can go before the new ones come.
    m_places = std::vector<uint32_t>();
    m_mask = m_mask * 2 + 1;
    m_places.resize(size_t{m_mask} + 1);

    std::array<uint64_t, 32> hashes{};
    for (uint32_t first = 0; first < m_size; first += hashes.size()) {
        m_budget.poll();
        const uint32_t count = std::min<uint32_t>(hashes.size(), m_size - first);
        for (uint32_t i = 0; i < count; ++i) {
            hashes[i] = hash((*this)[first + i]);
            prefetch(hashes[i]);
        }
        for (uint32_t i = 0; i < count; ++i) {
            size_t place = hashes[i] & m_mask;
            while (m_places[place] != 0)
                place = (place + 1) & m_mask;
            m_places[place] = tagOf(hashes[i]) | (first + i + 1);
        }
    }
}

void WordTable::widen(size_t width)
{
    m_budget.willAllocate((width - m_width) * m_size * sizeof(Word));
    for (size_t index = 0; index < m_blocks.size(); ++index) {
        m_budget.poll();
        auto wider = std::make_unique_for_overwrite<Word[]>(width << blockBits);
        const size_t rows = std::min<size_t>(blockMask + 1, m_size - (index << blockBits));
        for (size_t row = 0; row < rows; ++row) {
            Word* end =
                std::copy_n(m_blocks[index].get() + row * m_width, m_width, wider.get() + row * width);
            std::fill_n(end, width - m_width, 0);
        }
        m_blocks[index] = std::move(wider);
    }
    m_width = width;
}

} // namespace nestor
