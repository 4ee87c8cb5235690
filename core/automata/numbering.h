#pragma once

#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <vector>

namespace nestor {

/// Numbers values from 0 in the order in which they are first met. Counting up to a size() that grows
/// meanwhile is a breadth-first search. References to values stay valid.
template <class Key>
class Numbering {
public:
    Numbering() = default;
    Numbering(const Numbering&) = delete;
    Numbering& operator=(const Numbering&) = delete;

    uint32_t numberOf(Key key)
    {
        const auto [entry, isNew] = m_numbers.try_emplace(std::move(key), size());
        if (isNew)
            m_keys.push_back(&entry->first);
        return entry->second;
    }

    [[nodiscard]] const Key& operator[](uint32_t number) const { return *m_keys[number]; }
    [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(m_keys.size()); }

private:
    absl::node_hash_map<Key, uint32_t> m_numbers;
    std::vector<const Key*> m_keys;
};

} // namespace nestor
