#pragma once

#include "core/base/budget.h"

#include <vector>

namespace nestor {

/// The caller's side of a run: each result as it would stand if the run ended now.
template <class Result, class Observer>
class Scoreboard {
public:
    Scoreboard(std::vector<Result> results, const Observer& observer)
        : m_results(std::move(results))
        , m_concluded(m_results.size())
        , m_observer(observer)
    {
    }

    void record(size_t job, const Result& result) { m_results[job] = result; }

    void show(const auto& progress) const
    {
        if (m_observer.progress)
            m_observer.progress(progress);
    }

    void conclude(size_t job)
    {
        m_concluded[job] = true;
        if (m_observer.finished)
            m_observer.finished(m_results[job]);
    }

    /// With a reason, the checks that are still open end for it.
    std::vector<Result> close(std::optional<StopReason> reason) &&
    {
        for (size_t job = 0; job < m_results.size(); ++job) {
            if (!m_concluded[job]) {
                m_results[job].stopReason = reason;
                conclude(job);
            }
        }
        return std::move(m_results);
    }

private:
    std::vector<Result> m_results;
    std::vector<bool> m_concluded;
    const Observer& m_observer;
};

} // namespace nestor
