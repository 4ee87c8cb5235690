#include "core/engine/bounded/pushdown/growth.h"

#include <chrono>
#include <utility>

// Each side says that it is there before it looks for the other, so they never both go on. Both spin, since
// a head or a growth mostly takes less time than to sleep and be woken.

namespace nestor::engine {

void Growth::announce()
{
    if (!isOnOwner() || m_ownerReads)
        throw TablesShared();
    if (m_growing.load(std::memory_order_relaxed))
        return;
    m_growing = true;
    while (m_readers != 0)
        std::this_thread::yield();
}

Growth::Reading::Reading(Growth& growth)
    : m_growth(growth)
{
    enter();
}

void Growth::Reading::enter()
{
    // An owner that is interrupted never finishes.
    using Clock = std::chrono::steady_clock;
    for (const auto until = Clock::now() + std::chrono::milliseconds(2); Clock::now() < until;
         std::this_thread::yield()) {
        if (m_growth.m_growing)
            continue;
        ++m_growth.m_readers;
        m_inside = true;
        if (m_growth.isOnOwner())
            m_growth.m_ownerReads = true;
        if (!m_growth.m_growing)
            return;
        leave();
    }
    throw TablesShared();
}

void Growth::Reading::leave()
{
    if (!std::exchange(m_inside, false))
        return;
    if (m_growth.isOnOwner())
        m_growth.m_ownerReads = false;
    --m_growth.m_readers;
}

} // namespace nestor::engine
