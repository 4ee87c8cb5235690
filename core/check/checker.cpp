#include "core/check/checker.h"

#include "core/base/attempt.h"
#include "core/base/process_memory.h"
#include "core/check/decider.h"

#include <atomic>
#include <thread>

namespace nestor {
namespace {

/// The part of a time limit that is shared out first, so that one hard check cannot starve the easy ones.
constexpr double firstRoundShare = 0.1;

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
    {
        for (const CheckId check : checks) {
            m_open.push_back(m_results.size());
            m_results.push_back(
                {.check = check, .bound = options.autoBound ? 1 : options.bound.value_or(model.bound)});
        }
    }

    std::vector<CheckResult> run() &&
    {
        const size_t cores = m_options.threads != 0 ? m_options.threads : std::thread::hardware_concurrency();
        if (m_options.limits.seconds && m_open.size() > cores)
            round(cores, *m_options.limits.seconds * firstRoundShare / static_cast<double>(m_open.size()));
        round(cores, std::nullopt);
        round(1, std::nullopt);
        return std::move(m_results);
    }

private:
    void round(size_t cores, std::optional<double> slice)
    {
        const std::vector<size_t> jobs = std::exchange(m_open, {});
        const size_t workers = std::min(cores, jobs.size());
        std::atomic<size_t> next = 0;
        const auto work = [&] {
            for (size_t job = next++; job < jobs.size(); job = next++) {
                CheckResult& result = m_results[jobs[job]];
                advance(result, slice);
                // Memory is the process's, so a check may fit once it runs alone.
                const bool again = (slice && result.stopReason == StopReason::TimeLimit)
                                   || (workers > 1 && result.stopReason == StopReason::MemoryLimit);
                const std::scoped_lock lock(m_mutex);
                if (again)
                    m_open.insert(std::ranges::upper_bound(m_open, jobs[job]), jobs[job]);
                else if (m_observer.finished)
                    m_observer.finished(result);
            }
        };
        std::vector<std::jthread> threads;
        try {
            while (threads.size() + 1 < workers)
                threads.emplace_back(work);
        } catch (const std::system_error&) {
            threads.shrink_to_fit(); // The threads that did start share the work.
        }
        work();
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
                result = engine::Decider(m_model, progress.bound, budget, m_findings, progress.states)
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
