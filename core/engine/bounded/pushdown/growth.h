#pragma once

#include <cstddef>

namespace nestor::engine {

/// Thrown when a table would have to grow while it is shared.
struct TablesShared {};

/// A system's tables grow on demand, with no locks. They soon have nearly all that heads ask for, so threads
/// can share them by only reading, and leave the odd head that needs more for later. Every place that adds
/// to a table on the way from a head to its successors calls announce() first.
class Growth {
public:
    void announce()
    {
        if (m_shared)
            throw TablesShared();
        ++m_count;
    }
    [[nodiscard]] size_t count() const { return m_count; }
    void setShared(bool shared) { m_shared = shared; }

private:
    bool m_shared = false;
    size_t m_count = 0;
};

} // namespace nestor::engine
