#include "core/check/checker.h"

#include "core/base/supervision.h"
#include "core/check/decider.h"
#include "core/check/proof_race.h"
#include "core/check/scoreboard.h"
#include "core/os/memory.h"

#include <array>
#include <atomic>
#include <thread>

namespace nestor {
namespace {

/// The parts of a time limit that are shared out first, so that one hard check cannot starve the easier ones.
constexpr std::array sharesOfEarlyRounds{0.05, 0.25};
/// An automatic bound may never end, so there the checks take turns that grow until few are left.
constexpr double firstAutoTurn = 0.25;
constexpr double autoTurnGrowth = 4;

using CheckBoard = Scoreboard<CheckResult, CheckObserver>;

/// Runs the checks of one call, in rounds: a check that a round's own limits cut short goes on to the next.
class CheckRun {
public:
    /// The scoreboard may be touched only through the handover.
    CheckRun(const Model& model, std::vector<CheckResult> results, const CheckOptions& options,
             std::stop_token stop, Handover& handover, CheckBoard* scoreboard)
        : m_model(model)
        , m_options(options)
        , m_stop(std::move(stop))
        , m_handover(handover)
        , m_scoreboard(scoreboard)
        , m_whole(options.limits)
        , m_cores(options.threads)
        , m_results(std::move(results))
        , m_lacksNotes(m_results.size())
        , m_unconcluded(m_results.size())
    {
        for (size_t job = 0; job < m_results.size(); ++job)
            m_open.push_back(job);
    }

    void run()
    {
        for (const double share : sharesOfEarlyRounds) {
            if (m_options.limits.seconds && m_open.size() > 1 && !m_options.autoBound)
                round(true, *m_options.limits.seconds * share / static_cast<double>(m_open.size()));
        }
        if (m_options.autoBound)
            takeTurns();
        round(true, std::nullopt);
        round(false, std::nullopt);
    }

private:
    /// The terms on which the checks of one round run.
    struct Turn {
        std::optional<double> slice;
        bool alone = true;

        /// Memory is the process's, so a check may fit once it runs alone.
        [[nodiscard]] bool leavesOpen(std::optional<StopReason> reason) const
        {
            return (slice && reason == StopReason::TimeLimit)
                   || (!alone && reason == StopReason::MemoryLimit);
        }
    };

    void takeTurns()
    {
        const unsigned lanes = m_cores.take(m_open.size()) + 1;
        m_cores.giveBack(lanes - 1);
        for (double turn = firstAutoTurn; m_open.size() > lanes; turn *= autoTurnGrowth) {
            const std::optional<double> left = m_whole.rest().seconds;
            // Half of what is left stays for a later round, in which fewer checks share it.
            const double share = left ? *left * lanes / 2 / static_cast<double>(m_open.size()) : turn;
            const size_t before = m_open.size();
            round(true, std::min(turn, share));
            if (m_open.size() == before && (share < turn || m_outgrewMemory))
                return;
        }
    }

    void round(bool sideBySide, std::optional<double> slice)
    {
        const std::vector<size_t> jobs = std::exchange(m_open, {});
        const unsigned others = m_cores.take(sideBySide && !jobs.empty() ? jobs.size() - 1 : 0);
        std::atomic<size_t> next = 0;
        const auto work = [&] {
            for (size_t job = next++; job < jobs.size(); job = next++)
                advance(jobs[job], {slice, others == 0});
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

    /// Decides the check at its bound or, with an automatic bound, at those that it has not finished. Its
    /// outcome is handed over before its tables are freed.
    void advance(size_t job, Turn turn)
    {
        CheckResult& result = m_results[job];
        const bool boundIsDone =
            m_options.autoBound && result.verdict != Verdict::Unknown && m_lacksNotes[job] == 0;
        CheckProgress progress{result.check, result.bound + (boundIsDone ? 1 : 0)};
        const double secondsBefore = result.seconds;
        const double start = m_whole.elapsedSeconds();
        const auto record = [&] {
            if (result.verdict == Verdict::Unknown)
                result.states = progress.states;
            result.seconds = secondsBefore + m_whole.elapsedSeconds() - start;
            m_handover.tell([&] { m_scoreboard->record(job, result); });
        };
        bool ended = false;
        const auto end = [&] {
            if (std::exchange(ended, true))
                return;
            record();
            if (result.stopReason == StopReason::MemoryLimit)
                m_outgrewMemory = true;
            turn.leavesOpen(result.stopReason) ? reopen(job) : conclude(job);
        };
        std::optional<engine::ProofRace> race;
        Budget budget(limitsNow(turn.slice), m_stop, [&] {
            record();
            m_handover.tell([&] { m_scoreboard->show(progress); });
            if (race)
                race->beat();
        });
        budget.onInterruption([&](StopReason reason) {
            result.stopReason = reason;
            end();
        });

        std::optional<engine::Decider> decider;
        attempt(result, [&] {
            if (m_options.judge)
                race.emplace(forms(budget), *m_options.judge, budget, m_stop);
            do {
                budget.poll();
                progress.states = 0;
                decider.emplace(forms(budget), engine::Extent{progress.bound, m_options.catalogue}, budget,
                                m_cores, m_findings, progress.states, m_options.reductions,
                                race ? &*race : nullptr);
                result = decider->decide(result.check, [&](const CheckResult& verdict) {
                    result = verdict;
                    result.onlyNotesCutShort =
                        !m_options.autoBound || progress.bound >= m_options.maxAutoBound;
                    m_lacksNotes[job] = 1;
                    record();
                });
                m_lacksNotes[job] = 0;
                record();
            } while (m_options.autoBound && result.blocked && progress.bound++ < m_options.maxAutoBound);
        });
        if (result.stopReason == StopReason::InternalError
            && m_lacksNotes[job] != 0) // Trust nothing of that search.
            result = {.check = result.check,
                      .bound = result.bound,
                      .stopReason = result.stopReason,
                      .stopDetail = result.stopDetail};
        if (!ended && result.stopReason == StopReason::MemoryLimit)
            decider.reset(); // An allocation has failed, and handing over needs some.
        end();
        decider.reset();
        if (progress.states > manyStates || result.stopReason == StopReason::MemoryLimit)
            os::releaseFreeMemory();
    }

    /// The first check to need them pays for them.
    const engine::Forms& forms(Budget& budget)
    {
        const std::scoped_lock lock(m_formsMutex);
        return m_forms ? *m_forms : m_forms.emplace(m_model, budget);
    }

    void reopen(size_t job)
    {
        const std::scoped_lock lock(m_mutex);
        m_open.insert(std::ranges::upper_bound(m_open, job), job);
    }

    void conclude(size_t job)
    {
        m_handover.tell([&] { m_scoreboard->conclude(job); });
        if (--m_unconcluded == 0)
            m_handover.finish();
    }

    [[nodiscard]] Limits limitsNow(std::optional<double> slice) const
    {
        Limits limits = m_whole.rest();
        if (slice)
            limits.seconds = std::min(limits.seconds.value_or(*slice), *slice);
        return limits;
    }

    static constexpr size_t manyStates = 10'000;

    const Model& m_model;
    const CheckOptions& m_options;
    std::stop_token m_stop;
    Handover& m_handover;
    CheckBoard* m_scoreboard;
    const Budget m_whole;
    SpareCores m_cores;
    engine::SharedFindings m_findings;
    std::mutex m_formsMutex;
    std::optional<engine::Forms> m_forms;
    std::vector<CheckResult> m_results;
    std::vector<char> m_lacksNotes; ///< The result has its verdict, but its bound is not finished.
    std::atomic<bool> m_outgrewMemory = false; ///< Some check waits to run alone.
    std::atomic<size_t> m_unconcluded;
    std::mutex m_mutex; ///< Guards m_open.
    std::vector<size_t> m_open;
};

} // namespace

std::vector<CheckResult> runChecks(const Model& model, const std::vector<CheckId>& checks,
                                   const CheckOptions& options, const std::stop_token& stop,
                                   const CheckObserver& observer)
{
    if (checks.empty())
        return {};
    std::vector<CheckResult> results;
    results.reserve(checks.size());
    for (const CheckId check : checks)
        results.push_back(
            {.check = check, .bound = options.autoBound ? 1 : options.bound.value_or(model.bound)});
    CheckBoard scoreboard(results, observer);
    const std::optional<StopReason> left =
        supervise([model, results, options, stop, board = &scoreboard](
                      Handover& handover) { CheckRun(model, results, options, stop, handover, board).run(); },
                  options.limits.seconds, stop, options.moreFollows);
    return std::move(scoreboard).close(left);
}

} // namespace nestor
