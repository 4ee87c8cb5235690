#include "core/base/budget.h"

#include "core/base/process_memory.h"

#include <algorithm>
#include <fstream>
#include <limits>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#include <sys/resource.h>
#include <unistd.h>

namespace nestor {
namespace {

constexpr uint64_t pollsPerInspection = 256;
constexpr double secondsPerMemoryReading = 0.005;
constexpr double secondsPerHeartbeat = 0.1;
constexpr size_t smallAllocation = size_t{1} << 20;

} // namespace

size_t residentBytes()
{
    size_t mapped = 0;
    size_t resident = 0;
    std::ifstream("/proc/self/statm") >> mapped >> resident;
    return resident * static_cast<size_t>(sysconf(_SC_PAGESIZE));
}

void releaseFreeMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

size_t defaultMemoryLimit()
{
    size_t bytes = static_cast<size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<size_t>(sysconf(_SC_PAGESIZE));
    if (size_t group = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> group)
        bytes = std::min(bytes, group);
    if (rlimit space{}; getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY)
        bytes = std::min<size_t>(bytes, space.rlim_cur);
    return bytes / 2;
}

Budget::Budget(const Limits& limits, std::stop_token stop, std::function<void()> heartbeat)
    : m_limits(limits)
    , m_stop(std::move(stop))
    , m_heartbeat(std::move(heartbeat))
    , m_start(std::chrono::steady_clock::now())
    , m_memoryCeiling(residentBytes()
                      + std::min(limits.memoryBytes ? *limits.memoryBytes : defaultMemoryLimit(),
                                 std::numeric_limits<size_t>::max() / 2))
    , m_nextHeartbeat(secondsPerHeartbeat)
{
}

void Budget::willAllocate(size_t bytes) const
{
    if (bytes >= smallAllocation && residentBytes() + bytes > m_memoryCeiling)
        throw Interrupted(StopReason::MemoryLimit);
}

double Budget::elapsedSeconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

void Budget::inspect()
{
    m_countdown = 1; // A poll after an interruption looks again.
    if (m_stop.stop_requested() || m_limits.polls == 0U)
        throw Interrupted(StopReason::Cancelled);
    const double now = elapsedSeconds();
    if (m_limits.seconds && now >= *m_limits.seconds)
        throw Interrupted(StopReason::TimeLimit);
    if (now >= m_nextMemoryReading) {
        if (residentBytes() > m_memoryCeiling)
            throw Interrupted(StopReason::MemoryLimit);
        m_nextMemoryReading = now + secondsPerMemoryReading;
    }
    if (m_heartbeat && now >= m_nextHeartbeat) {
        m_nextHeartbeat = now + secondsPerHeartbeat;
        m_heartbeat();
    }
    rewind();
}

void Budget::rewind()
{
    m_countdown = std::min(pollsPerInspection, m_limits.polls.value_or(pollsPerInspection));
    if (m_limits.polls)
        *m_limits.polls -= m_countdown;
}

} // namespace nestor
