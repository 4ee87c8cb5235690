#pragma once

#include <cstdint>
#include <vector>

namespace nestor::engine {

/// The best known way to one exit from each state. Saturation asks it far more often than it changes it, in
/// the worst case a cubic number of times, so an answer takes one read of memory.
class WayTable {
public:
    static constexpr uint32_t unused = UINT32_MAX;

    struct Entry {
        uint32_t key = unused;
        uint32_t length = UINT32_MAX;
        uint32_t way = 0;
    };

    /// The key's entry, or else the unused one where it would go.
    Entry& operator[](uint32_t key)
    {
        // Fibonacci hashing spreads nearby keys evenly, so that the first place nearly always decides.
        uint32_t place = key * 0x9e3779b9U >> m_shift;
        while (m_entries[place].key != key && m_entries[place].key != unused)
            place = (place + 1) & UINT32_MAX >> m_shift;
        return m_entries[place];
    }

    /// The key must be new.
    void add(const Entry& entry)
    {
        (*this)[entry.key] = entry;
        if (++m_size * size_t{2} <= m_entries.size())
            return;
        std::vector<Entry> old(m_entries.size() * 2);
        old.swap(m_entries);
        --m_shift;
        for (const Entry& each : old) {
            if (each.key != unused)
                (*this)[each.key] = each;
        }
    }

private:
    std::vector<Entry> m_entries{2};
    uint32_t m_size = 0;
    uint32_t m_shift = 31;
};

} // namespace nestor::engine
