#pragma once

#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <stop_token>

namespace nestor {

struct Limits {
    std::optional<double> seconds;
    std::optional<size_t> memoryBytes; ///< Growth of the process. Unset: defaultMemoryLimit().
    std::optional<uint64_t> polls; ///< Stops at this poll, so that tests can force a stop without a clock.
};

enum class StopReason {
    Cancelled,
    TimeLimit,
    MemoryLimit,
    SizeLimit, ///< Something outgrew what the engine can represent.
    InternalError,
};

/// Thrown through the core when work is cut short. Entry points catch it and report `unknown`.
struct Interrupted : std::exception {
    explicit Interrupted(StopReason why, const char* detail = "")
        : reason(why)
        , m_detail(detail)
    {
    }
    [[nodiscard]] const char* what() const noexcept override { return m_detail; }

    StopReason reason;

private:
    const char* m_detail;
};

/// What one piece of long work may spend. Every loop that can grow polls it. For one thread at a time.
class Budget {
public:
    /// `heartbeat` is called from poll(), about ten times a second.
    explicit Budget(const Limits& limits = {}, std::stop_token stop = {},
                    std::function<void()> heartbeat = {});

    /// Throws Interrupted at a limit. It costs a decrement on most calls.
    void poll()
    {
        if (--m_countdown == 0) [[unlikely]]
            inspect();
    }

    /// As poll(), but looks at the limits now. For after a piece of work that is worth many polls.
    void inspect();

    /// Throws Interrupted if allocating this much more would pass the memory limit.
    void willAllocate(size_t bytes) const;

    [[nodiscard]] double elapsedSeconds() const;
    /// The limits of work that starts now and is to stay within this budget.
    [[nodiscard]] Limits rest() const;

    /// `notify` is called just before Interrupted is thrown, since the way to the handler may be slow.
    void onInterruption(std::function<void(StopReason)> notify) { m_onInterruption = std::move(notify); }

private:
    [[noreturn]] void interrupt(StopReason reason) const;
    void rewind();

    Limits m_limits;
    std::stop_token m_stop;
    std::function<void()> m_heartbeat;
    std::function<void(StopReason)> m_onInterruption;
    std::chrono::steady_clock::time_point m_start;
    size_t m_memoryCeiling;
    double m_nextMemoryReading = 0;
    double m_nextHeartbeat;
    uint64_t m_countdown = 1;
};

/// Half of the least of the machine's memory, the control group's limit and the address-space limit, but no
/// more than two thirds of what is free now.
[[nodiscard]] size_t defaultMemoryLimit();

/// False where the system does not tell how much memory a process has. No memory limit then stops anything.
[[nodiscard]] bool canKeepMemoryLimit();

} // namespace nestor
