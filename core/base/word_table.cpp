#include "core/base/word_table.h"

#include <array>
#include <utility>

namespace nestor {

WordTable::WordTable(size_t width, Budget& budget, std::function<void()> beforeMoving)
    : m_width(width)
    , m_placePages((size_t{m_mask} + 1) * sizeof(uint32_t))
    , m_places(m_placePages.as<uint32_t>())
    , m_budget(budget)
    , m_beforeMoving(std::move(beforeMoving))
{
}

uint32_t WordTable::append(const Word* row, size_t place, uint32_t tag)
{
    const uint32_t id = m_size;
    if ((id & blockMask) == 0) {
        m_budget.willAllocate((m_width << blockBits) * sizeof(Word));
        if (m_blocks.size() == m_blocks.capacity())
            m_beforeMoving();
        m_blocks.push_back(m_arena.allocate<Word>(m_width << blockBits));
    }
    std::copy_n(row, m_width, m_blocks.back() + (id & blockMask) * m_width);
    std::atomic_ref(m_places[place]).store(tag | ++m_size, std::memory_order_release);
    if (m_size > m_mask / 8 * 5)
        grow();
    return id;
}

void WordTable::grow()
{
    if (m_mask >= 1U << 30)
        throw Interrupted(StopReason::SizeLimit, "there are more than 1,300 million states");
    m_budget.willAllocate(m_placePages.size());
    m_beforeMoving();
    // The arena has all that is needed, so the old places can go before the new ones come.
    m_placePages = Pages();
    m_mask = m_mask * 2 + 1;
    m_placePages = Pages((size_t{m_mask} + 1) * sizeof(uint32_t));
    m_places = m_placePages.as<uint32_t>();

    std::array<uint64_t, 64> hashes{};
    for (uint32_t first = 0; first < m_size; first += hashes.size()) {
        m_budget.poll();
        const uint32_t count = std::min<uint32_t>(hashes.size(), m_size - first);
        for (uint32_t i = 0; i < count; ++i) {
            hashes[i] = hash((*this)[first + i]);
            prefetch(hashes[i]);
        }
        for (uint32_t i = 0; i < count; ++i) {
            const size_t place = search(hashes[i], [](uint32_t) { return false; }).index;
            m_places[place] = tagOf(hashes[i]) | (first + i + 1);
        }
    }
}

void WordTable::widen(size_t width)
{
    m_budget.willAllocate((width - m_width) * m_size * sizeof(Word));
    m_beforeMoving();
    Arena arena;
    for (size_t index = 0; index < m_blocks.size(); ++index) {
        m_budget.poll();
        Word* wider = arena.allocate<Word>(width << blockBits);
        for (size_t row = 0; row < std::min<size_t>(blockMask + 1, m_size - (index << blockBits)); ++row)
            std::copy_n(m_blocks[index] + row * m_width, m_width, wider + row * width);
        m_arena.releaseBefore(std::exchange(m_blocks[index], wider));
    }
    m_arena = std::move(arena);
    m_width = width;
}

} // namespace nestor
