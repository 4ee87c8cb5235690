#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <type_traits>

namespace nestor {

/// Zeroed memory straight from the system, which it gets back at once. Large pieces ask for huge pages: a
/// search reads at random, and would otherwise wait for the page tables as often as for the data.
class Pages {
public:
    Pages() = default;
    explicit Pages(size_t bytes);

    template <class T>
    [[nodiscard]] T* as() const
    {
        return reinterpret_cast<T*>(m_bytes.get());
    }
    [[nodiscard]] size_t size() const { return m_bytes.get_deleter().size; }

private:
    struct Release {
        size_t size;
        void operator()(std::byte* bytes) const;
    };
    std::unique_ptr<std::byte, Release> m_bytes{nullptr, Release{0}};
};

/// Hands out zeroed arrays that stay where they are. No destructor is run on them.
class Arena {
public:
    template <class T>
    T* allocate(size_t count)
    {
        static_assert(std::is_trivially_destructible_v<T>);
        return static_cast<T*>(allocateBytes(count * sizeof(T)));
    }

    /// Gives back what it can of all that was allocated before this array.
    void releaseBefore(const void* array);

private:
    void* allocateBytes(size_t bytes);

    std::deque<Pages> m_pages;
    size_t m_used = 0; ///< Of the last.
    size_t m_total = 0;
};

} // namespace nestor
