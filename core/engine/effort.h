#pragma once

#include "core/base/budget.h"

namespace nestor::engine {

/// An amount of computing. It is counted, not timed, so that a search with a fixed amount always ends the
/// same way. The charges are set so that a unit takes roughly a nanosecond.
using Work = int64_t;
constexpr Work microsecond = 1'000;
constexpr Work millisecond = 1'000'000;

/// Shares out the work of one budget. For one thread at a time.
class Effort {
public:
    /// `heartbeat` is as for a Budget.
    Effort(const Limits& limits, const std::stop_token& stop, std::function<void()> heartbeat = {});

    /// Leaves the innermost within() if its allowance is used up. Throws Interrupted at a limit.
    void spend(Work work)
    {
        m_spent += work;
        if (m_spent >= m_nextLook) [[unlikely]]
            look();
    }

    /// For work that is done already. What follows it may find its allowance used up.
    void charge(Work work) { m_spent += work; }

    /// Runs `task` with this much of the present allowance. Returns whether that was enough.
    bool within(Work allowance, const std::function<void()>& task);
    /// Runs a task that polls a budget, with all of the present allowance.
    void polling(const std::function<void(Budget&)>& task);

    [[nodiscard]] Work spent() const { return m_spent; }
    [[nodiscard]] Work left() const { return m_end - m_spent; }
    /// For small tasks, which are charged as a whole.
    [[nodiscard]] Budget& budget() { return m_budget; }

private:
    void look();

    std::stop_token m_stop;
    std::function<void()> m_heartbeat;
    Budget m_budget;
    Work m_spent = 0;
    Work m_end = INT64_MAX / 2;
    Work m_nextLook = 0;
};

} // namespace nestor::engine
