#include "core/engine/effort.h"

#include <algorithm>
#include <utility>

namespace nestor::engine {
namespace {

constexpr Work betweenLooks = 200 * microsecond;
constexpr Work perPoll = 250;

struct AllowanceSpent : std::exception {};

} // namespace

Effort::Effort(const Limits& limits, const std::stop_token& stop, std::function<void()> heartbeat)
    : m_stop(stop)
    , m_heartbeat(std::move(heartbeat))
    , m_budget(limits, stop, m_heartbeat)
{
}

void Effort::look()
{
    m_budget.inspect();
    if (m_spent >= m_end)
        throw AllowanceSpent();
    m_nextLook = std::min(m_spent + betweenLooks, m_end);
}

bool Effort::within(Work allowance, const std::function<void()>& task)
{
    const Work outer = std::exchange(m_end, m_spent + std::min(allowance, left()));
    bool enough = true;
    try {
        look();
        task();
    } catch (const AllowanceSpent&) {
        enough = false;
    } catch (...) {
        m_end = outer;
        throw;
    }
    m_end = outer;
    return enough;
}

void Effort::polling(const std::function<void(Budget&)>& task)
{
    look();
    Limits limits = m_budget.rest();
    const auto polls = static_cast<uint64_t>(left() / perPoll + 1);
    limits.polls = polls;
    Budget share(limits, m_stop, m_heartbeat);
    try {
        task(share);
    } catch (const Interrupted& interrupted) {
        // A budget that is out of polls says that it was stopped.
        if (interrupted.reason != StopReason::Cancelled || m_stop.stop_requested())
            throw;
        m_spent = m_end;
        throw AllowanceSpent();
    }
    m_spent += static_cast<Work>(polls - *share.rest().polls) * perPoll;
}

} // namespace nestor::engine
