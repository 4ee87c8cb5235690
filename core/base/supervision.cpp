#include "core/base/supervision.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace nestor {
namespace {

/// Long enough for small work to end by itself, and twice this is still a prompt answer.
constexpr std::chrono::milliseconds grace{250};
/// A clock's ticks would overflow at some time limits that users can give.
constexpr double longestWait = 1e9;

/// What the caller and the work share. It lives until both are done with it.
class Meeting final : public Handover {
public:
    void tell(const std::function<void()>& touch) override
    {
        const std::scoped_lock lock(m_mutex);
        m_told = true;
        if (!m_left)
            touch();
    }

    void finish() override
    {
        const std::scoped_lock lock(m_mutex);
        m_finished = true;
        m_changed.notify_all();
    }

    void run(std::function<void(Handover&)>& work)
    {
        std::exception_ptr failure;
        try {
            work(*this);
        } catch (...) {
            failure = std::current_exception();
        }
        work = nullptr; // What it owns may be large too.
        const std::scoped_lock lock(m_mutex);
        m_failure = std::move(failure);
        m_finished = m_ended = true;
        m_changed.notify_all();
    }

    std::optional<StopReason> await(std::thread worker, double seconds, const std::stop_token& stop,
                                    bool awaitsEnd)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, stop, std::chrono::duration<double>(seconds), [&] { return m_finished; });
        if (awaitsEnd)
            m_changed.wait(lock, stop, [&] { return m_ended; });
        do {
            m_told = false;
            m_changed.wait_for(lock, grace, [&] { return m_ended; });
        } while (m_told && !m_finished);
        m_left = true;
        if (worker.joinable())
            m_ended ? worker.join() : worker.detach();
        if (m_failure)
            std::rethrow_exception(m_failure);
        if (m_finished)
            return std::nullopt;
        return stop.stop_requested() ? StopReason::Cancelled : StopReason::TimeLimit;
    }

private:
    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::exception_ptr m_failure;
    bool m_told = false;
    bool m_finished = false;
    bool m_ended = false;
    bool m_left = false;
};

} // namespace

std::optional<StopReason> supervise(std::function<void(Handover&)> work, std::optional<double> seconds,
                                    const std::stop_token& stop, bool awaitsEnd)
{
    const auto meeting = std::make_shared<Meeting>();
    const auto run = [meeting, owned = std::make_shared<decltype(work)>(std::move(work))] {
        meeting->run(*owned);
    };
    std::thread worker;
    try {
        worker = std::thread(run);
    } catch (const std::system_error&) {
        run(); // With no thread to be had, a late answer is better than none.
    }
    return meeting->await(std::move(worker), std::clamp(seconds.value_or(longestWait), 0.0, longestWait),
                          stop, awaitsEnd);
}

} // namespace nestor
