#include "core/base/crew.h"

#include "core/os/process.h"

#include <algorithm>
#include <utility>

namespace nestor {

SpareCores::SpareCores(unsigned threads)
    : m_spare((threads != 0 ? threads : os::usableCores()) - 1)
{
}

unsigned SpareCores::take(size_t wanted)
{
    for (unsigned spare = m_spare;;) {
        const auto taken = static_cast<unsigned>(std::min<size_t>(spare, wanted));
        if (m_spare.compare_exchange_weak(spare, spare - taken))
            return taken;
    }
}

Crew::~Crew()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_closing = true;
    }
    m_changed.notify_all();
}

void Crew::share(size_t count, const std::function<void(size_t, bool)>& work)
{
    const unsigned borrowed = m_cores.take(count / 4);
    {
        const std::scoped_lock lock(m_mutex);
        m_work = &work;
        m_count = count;
        m_next = 0;
        m_invited = borrowed;
    }
    m_changed.notify_all();
    try {
        while (m_helpers.size() < borrowed)
            m_helpers.emplace_back([this] { help(); });
    } catch (const std::system_error&) {
        m_helpers.shrink_to_fit(); // The threads that did start share the work.
    }
    takeIndices(true);
    {
        const std::scoped_lock lock(m_mutex);
        m_invited = 0;
    }
    // A helper has one index left at most, which takes less time than to sleep and be woken.
    while (m_helping != 0)
        std::this_thread::yield();
    m_cores.giveBack(borrowed);
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

void Crew::help()
{
    for (std::unique_lock lock(m_mutex);; lock.lock()) {
        m_changed.wait(lock, [&] { return m_closing || m_invited > 0; });
        if (m_closing)
            return;
        --m_invited;
        ++m_helping;
        lock.unlock();
        takeIndices(false);
        --m_helping;
    }
}

void Crew::takeIndices(bool onOwner)
{
    try {
        for (size_t index = m_next++; index < m_count; index = m_next++)
            (*m_work)(index, onOwner);
    } catch (...) {
        m_next = m_count;
        const std::scoped_lock lock(m_mutex);
        m_failure = std::current_exception();
    }
}

} // namespace nestor
