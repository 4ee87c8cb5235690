#include "core/base/budget.h"

#include "core/os/memory.h"

#include <algorithm>
#include <limits>

namespace nestor {
namespace {

constexpr uint64_t pollsPerInspection = 256;
constexpr double secondsPerMemoryReading = 0.005;
constexpr double secondsPerHeartbeat = 0.1;
constexpr size_t smallAllocation = size_t{1} << 20;

} // namespace

size_t defaultMemoryLimit()
{
    const os::MachineMemory memory = os::machineMemory();
    return std::min(memory.allowed / 2, memory.available / 3 * 2);
}

bool canKeepMemoryLimit()
{
    return os::canMeasureMemory();
}

Budget::Budget(const Limits& limits, std::stop_token stop, std::function<void()> heartbeat)
    : m_limits(limits)
    , m_stop(std::move(stop))
    , m_heartbeat(std::move(heartbeat))
    , m_start(std::chrono::steady_clock::now())
    , m_memoryCeiling(os::residentBytes()
                      + std::min(limits.memoryBytes ? *limits.memoryBytes : defaultMemoryLimit(),
                                 std::numeric_limits<size_t>::max() / 2))
    , m_nextHeartbeat(secondsPerHeartbeat)
{
}

void Budget::willAllocate(size_t bytes) const
{
    if (bytes >= smallAllocation && os::residentBytes() + bytes > m_memoryCeiling)
        interrupt(StopReason::MemoryLimit);
}

double Budget::elapsedSeconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

Limits Budget::rest() const
{
    Limits rest = m_limits;
    if (rest.seconds)
        *rest.seconds -= elapsedSeconds();
    rest.memoryBytes = m_memoryCeiling - std::min(os::residentBytes(), m_memoryCeiling);
    return rest;
}

void Budget::inspect()
{
    m_countdown = 1; // A poll after an interruption looks again.
    if (m_stop.stop_requested() || m_limits.polls == 0U)
        interrupt(StopReason::Cancelled);
    const double now = elapsedSeconds();
    if (m_limits.seconds && now >= *m_limits.seconds)
        interrupt(StopReason::TimeLimit);
    if (now >= m_nextMemoryReading) {
        if (os::residentBytes() > m_memoryCeiling)
            interrupt(StopReason::MemoryLimit);
        m_nextMemoryReading = now + secondsPerMemoryReading;
    }
    if (m_heartbeat && now >= m_nextHeartbeat) {
        m_nextHeartbeat = now + secondsPerHeartbeat;
        m_heartbeat();
    }
    rewind();
}

void Budget::interrupt(StopReason reason) const
{
    if (m_onInterruption)
        m_onInterruption(reason);
    throw Interrupted(reason);
}

void Budget::rewind()
{
    m_countdown = std::min(pollsPerInspection, m_limits.polls.value_or(pollsPerInspection));
    if (m_limits.polls)
        *m_limits.polls -= m_countdown;
}

} // namespace nestor
