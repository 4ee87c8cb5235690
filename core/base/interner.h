#pragma once

#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace nestor {

/// Numbers distinct values from 0 in the order of their first appearance. References stay valid.
template <class T>
class Interner {
public:
    Interner() = default;
    // A copy would point into the original.
    Interner(Interner&&) noexcept = default;
    Interner& operator=(Interner&&) noexcept = default;

    uint32_t intern(T value) // NOLINT(performance-unnecessary-value-param): it is moved.
    {
        const auto [entry, added] = m_ids.try_emplace(std::move(value), size());
        if (added)
            m_values.push_back(&entry->first);
        return entry->second;
    }

    [[nodiscard]] std::optional<uint32_t> find(const T& value) const
    {
        const auto entry = m_ids.find(value);
        return entry == m_ids.end() ? std::nullopt : std::optional(entry->second);
    }

    const T& operator[](uint32_t id) const { return *m_values[id]; }
    [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(m_values.size()); }

private:
    absl::node_hash_map<T, uint32_t> m_ids;
    std::vector<const T*> m_values;
};

template <class T>
const T& hashable(const T& value)
{
    return value; // NOLINT(bugprone-return-const-ref-from-parameter): it is used within the expression.
}

/// Debian's Abseil cannot hash a std::optional.
template <class T>
std::pair<bool, T> hashable(const std::optional<T>& value)
{
    return {value.has_value(), value.value_or(T())};
}

template <class Hash, class... Members>
Hash hashMembers(Hash hash, const Members&... members)
{
    return Hash::combine(std::move(hash), hashable(members)...);
}

/// Makes a struct a key for Interner and the Abseil tables, by the given members.
#define NESTOR_HASH_BY(Type, ...)                                                                            \
    bool operator==(const Type&) const = default;                                                            \
    template <class Hash>                                                                                    \
    Hash hashInto(Hash hash) const                                                                           \
    {                                                                                                        \
        return hashMembers(std::move(hash), __VA_ARGS__);                                                    \
    }                                                                                                        \
    template <class Hash>                                                                                    \
    friend Hash AbslHashValue(Hash hash, const Type& value)                                                  \
    {                                                                                                        \
        return value.hashInto(std::move(hash));                                                              \
    }

} // namespace nestor
