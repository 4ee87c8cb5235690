#include "core/check/checker.h"

#include "core/base/attempt.h"
#include "core/base/process_memory.h"
#include "core/check/decider.h"

#include <array>
#include <atomic>
#include <thread>

namespace nestor {
namespace {

/// The parts of a time limit that are shared out first, so that one hard check cannot starve the easier ones.
constexpr std::array sharesOfEarlyRounds{0.05, 0.25};

/// Runs the checks of one call, in rounds: a check that a round's own limits cut short goes on to the next.
class CheckRun {
public:
    CheckRun(const Model& model, const std::vector<CheckId>& checks, const CheckOptions& options,
             std::stop_token stop, const CheckObserver& observer)
        : m_model(model)
        , m_options(options)
        , m_stop(std::move(stop))
        , m_observer(observer)
        , m_memoryAtStart(residentBytes())
        , m_memoryLimit(options.limits.memoryBytes ? *options.limits.memoryBytes : defaultMemoryLimit())
        , m_cores(options.threads)
    {
        for (const CheckId check : checks) {
            m_open.push_back(m_results.size());
            m_results.push_back(
                {.check = check, .bound = options.autoBound ? 1 : options.bound.value_or(model.bound)});
        }
    }

    std::vector<CheckResult> run() &&
    {
        for (const double share : sharesOfEarlyRounds) {
            if (m_options.limits.seconds && m_open.size() > 1)
                round(true, *m_options.limits.seconds * share / static_cast<double>(m_open.size()));
        }
        round(true, std::nullopt);
        round(false, std::nullopt);
        return std::move(m_results);
    }

private:
    void round(bool sideBySide, std::optional<double> slice)
    {
        const std::vector<size_t> jobs = std::exchange(m_open, {});
        const unsigned others = m_cores.take(sideBySide && !jobs.empty() ? jobs.size() - 1 : 0);
        std::atomic<size_t> next = 0;
        const auto work = [&] {
            for (size_t job = next++; job < jobs.size(); job = next++) {
                CheckResult& result = m_results[jobs[job]];
                advance(result, slice);
                // Memory is the process's, so a check may fit once it runs alone.
                const bool again = (slice && result.stopReason == StopReason::TimeLimit)
                                   || (others > 0 && result.stopReason == StopReason::MemoryLimit);
                const std::scoped_lock lock(m_mutex);
                if (again)
                    m_open.insert(std::ranges::upper_bound(m_open, jobs[job]), jobs[job]);
                else if (m_observer.finished)
                    m_observer.finished(result);
            }
            m_cores.giveBack(1); // The checks that still run can use it.
        };
        std::vector<std::jthread> threads;
        try {
            while (threads.size() < others)
                threads.emplace_back(work);
        } catch (const std::system_error&) {
            m_cores.giveBack(others - threads.size()); // The threads that did start share the work.
        }
        work();
        threads.clear();
        m_cores.take(1);
    }

    /// Decides the check at its bound or, with an automatic bound, at those that it has not finished.
    void advance(CheckResult& result, std::optional<double> slice)
    {
        CheckProgress progress{result.check, result.bound + (result.verdict == Verdict::Unknown ? 0 : 1)};
        Budget budget(limitsNow(slice), m_stop, [&] {
            if (const std::scoped_lock lock(m_mutex); m_observer.progress)
                m_observer.progress(progress);
        });
        const double secondsBefore = result.seconds;
        attempt(result, [&] {
            do {
                progress.states = 0;
                result =
                    engine::Decider(m_model, progress.bound, budget, m_cores, m_findings, progress.states)
                        .decide(result.check);
            } while (m_options.autoBound && !result.exact && progress.bound++ < m_options.maxAutoBound);
        });
        if (result.verdict == Verdict::Unknown)
            result.states = progress.states;
        if (progress.states > manyStates || result.stopReason == StopReason::MemoryLimit)
            releaseFreeMemory();
        result.seconds = secondsBefore + budget.elapsedSeconds();
    }

    [[nodiscard]] Limits limitsNow(std::optional<double> slice) const
    {
        Limits limits = m_options.limits;
        if (limits.seconds)
            limits.seconds =
                std::min(*limits.seconds - m_clock.elapsedSeconds(), slice.value_or(*limits.seconds));
        const size_t used = std::max(residentBytes(), m_memoryAtStart) - m_memoryAtStart;
        limits.memoryBytes = m_memoryLimit - std::min(used, m_memoryLimit);
        return limits;
    }

    static constexpr size_t manyStates = 10'000;

    const Model& m_model;
    const CheckOptions& m_options;
    std::stop_token m_stop;
    const CheckObserver& m_observer;
    Budget m_clock;
    size_t m_memoryAtStart;
    size_t m_memoryLimit;
    SpareCores m_cores;
    engine::SharedFindings m_findings;
    std::vector<CheckResult> m_results;
    std::mutex m_mutex; ///< Guards the observer and m_open.
    std::vector<size_t> m_open;
};

} // namespace

std::vector<CheckResult> runChecks(const Model& model, const std::vector<CheckId>& checks,
                                   const CheckOptions& options, const std::stop_token& stop,
                                   const CheckObserver& observer)
{
    return CheckRun(model, checks, options, stop, observer).run();
}

} // namespace nestor
