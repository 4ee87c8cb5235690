#pragma once

#include <cstddef>
#include <random>

namespace nestor::prover {

/// Seeded, and the same with every standard library, which its distributions are not.
class Random {
public:
    explicit Random(unsigned seed)
        : m_engine(seed)
    {
    }

    /// `count` is positive and fits 32 bits.
    size_t below(size_t count) { return static_cast<uint64_t>(m_engine()) * count >> 32U; }
    bool oneIn(size_t count) { return below(count) == 0; }

    template <class Items>
    const auto& among(const Items& items)
    {
        return items[below(items.size())];
    }

private:
    std::mt19937 m_engine;
};

} // namespace nestor::prover
