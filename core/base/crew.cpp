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

Crew::Crew(SpareCores& cores, std::function<void(size_t)> work)
    : m_cores(cores)
    , m_work(std::move(work))
{
}

Crew::~Crew()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_closing = true;
        m_cores.giveBack(m_invited);
    }
    m_changed.notify_all();
}

bool Crew::collect()
{
    invite();
    const size_t job = m_collected++;
    if (size_t next = job; m_begun.compare_exchange_strong(next, job + 1))
        return false;
    // A job takes less time than to sleep and be woken.
    std::atomic<Outcome>& outcome = m_outcomes[job % lead];
    while (outcome == Outcome::Pending) {
        if (!doNextJob())
            std::this_thread::yield();
    }
    return outcome.exchange(Outcome::Pending) == Outcome::Done;
}

void Crew::invite()
{
    constexpr size_t jobsWorthWaking = 16;
    const size_t wanted = (m_offered - m_begun) / jobsWorthWaking;
    const unsigned busy = m_busy;
    unsigned taken = wanted > busy && m_cores.any() ? m_cores.take(wanted - busy) : 0;
    if (taken == 0)
        return;
    try {
        while (m_helpers.size() < busy + taken)
            m_helpers.emplace_back([this] { help(); });
    } catch (const std::system_error&) {
        // The threads that did start share the work.
        const auto missing = static_cast<unsigned>(busy + taken - m_helpers.size());
        m_cores.giveBack(missing);
        taken -= missing;
    }
    {
        const std::scoped_lock lock(m_mutex);
        m_invited += taken;
        m_busy += taken;
    }
    m_changed.notify_all();
}

void Crew::help()
{
    for (std::unique_lock lock(m_mutex);; lock.lock()) {
        m_changed.wait(lock, [&] { return m_closing || m_invited > 0; });
        if (m_closing)
            return;
        --m_invited;
        lock.unlock();
        while (!m_closing && doNextJob())
            continue;
        --m_busy;
        m_cores.giveBack(1);
    }
}

bool Crew::doNextJob()
{
    size_t job = m_begun;
    do {
        if (job >= m_offered)
            return false;
    } while (!m_begun.compare_exchange_weak(job, job + 1));
    try {
        m_work(job);
    } catch (...) {
        // The owner does it again, and so meets for itself whatever was more than bad timing.
        m_outcomes[job % lead] = Outcome::Failed;
        return false;
    }
    m_outcomes[job % lead] = Outcome::Done;
    return true;
}

} // namespace nestor
