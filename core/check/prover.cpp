#include "core/check/prover.h"

#include "core/base/supervision.h"
#include "core/check/proof_search.h"
#include "core/check/scenarios.h"
#include "core/check/scoreboard.h"

#include <cmath>
#include <list>

namespace nestor {
namespace {

using engine::millisecond;
using engine::Work;

constexpr Work firstTurn = 600 * millisecond;
constexpr Work growthOfTurns = 2;
constexpr Work longestTurn = 1'000'000 * millisecond;
constexpr Work briefWork = 1'500 * millisecond;
constexpr Work leastTurnOfCheck = 2 * millisecond;

using ProofBoard = Scoreboard<ProofResult, ProofObserver>;

/// Gives the open checks turns of growing length, so that the easy ones come first and leave their lemmas to
/// the rest. A turn is an amount of work, not of time. The clock only ever cuts one short.
class ProofRun {
public:
    /// The scoreboard may be touched only through the handover.
    ProofRun(const ProofOptions& options, const std::stop_token& stop, Handover& handover,
             ProofBoard* scoreboard)
        : m_options(options)
        , m_handover(handover)
        , m_scoreboard(scoreboard)
        , m_effort(options.limits, stop, [this] { beat(); })
    {
    }

    void run(const Model& model, const std::vector<CheckId>& checks)
    {
        m_atWork = checks.front();
        Interruption interruption;
        attempt(interruption, [&] { m_context.emplace(model, m_effort, m_options); });
        for (size_t index = 0; index < checks.size(); ++index) {
            ProofResult result{.check = checks[index],
                               .stopReason = interruption.stopReason,
                               .stopDetail = interruption.stopDetail};
            if (model.checks[result.check].scenario) {
                attempt(result,
                        [&] { result = engine::proveScenario(model, checks[index], m_effort.budget()); });
            } else if (m_context) {
                m_open.emplace_back(index, checks[index], *m_context);
                continue;
            }
            m_handover.tell([&] {
                m_scoreboard->record(index, result);
                m_scoreboard->conclude(index);
            });
        }
        // Their lemmas are the likeliest to serve the others.
        m_open.sort([&](const Job& one, const Job& other) {
            return model.checks[one.check].kind < model.checks[other.check].kind;
        });

        for (Work turn = firstTurn; !m_open.empty(); turn = std::min(turn * growthOfTurns, longestTurn)) {
            size_t waiting = m_open.size();
            for (auto job = m_open.begin(); job != m_open.end(); --waiting)
                job = takeTurn(*job, turn, waiting) ? m_open.erase(job) : std::next(job);
        }
        m_handover.finish();
    }

private:
    struct Job {
        Job(size_t index, CheckId check, engine::ProofContext& context)
            : index(index)
            , check(check)
            , search(context, check)
        {
        }

        size_t index;
        CheckId check;
        engine::ProofSearch search;
        double seconds = 0;
    };
    struct TurnOver : std::exception {};
    struct Interruption {
        std::optional<StopReason> stopReason;
        std::string stopDetail;
    };

    /// `waiting` checks, this one too, are yet to have their turn of this round. Returns whether it is over.
    bool takeTurn(Job& job, Work turn, size_t waiting)
    {
        const double start = now();
        const auto shares = static_cast<Work>(waiting);
        const bool brief = m_options.effort != ProofEffort::Full;
        // Most checks need far less than their share, so each may take a few.
        if (brief)
            turn = std::min(turn, (briefWork - m_effort.spent()) / (1 + shares / 4));
        const Work parts = 1 + shares / 2;
        const std::optional<double>& limit = m_options.limits.seconds;
        const double seconds =
            limit ? (*limit - start) / static_cast<double>(parts) : m_options.secondsPerCheck - job.seconds;
        m_turnEnd = start + seconds;
        m_atWork = job.check;

        const bool spent = turn < leastTurnOfCheck;
        Interruption interruption;
        attempt(interruption, [&] {
            try {
                m_effort.budget().inspect();
                if (!spent)
                    job.search.takeTurn(std::max(
                        leastTurnOfCheck, std::min(turn, static_cast<Work>(std::min(seconds, 1e3) * 1e9))));
            } catch (const TurnOver&) {
                m_turnEnd = INFINITY;
            }
        });
        job.seconds += now() - start;
        if (!interruption.stopReason && !limit && job.seconds >= m_options.secondsPerCheck)
            interruption.stopReason = StopReason::TimeLimit;

        ProofResult result = job.search.result();
        result.seconds = job.seconds;
        if (!job.search.isOver()) {
            result.stopReason = interruption.stopReason;
            result.stopDetail = interruption.stopDetail;
        }
        const bool over = job.search.isOver() || interruption.stopReason || spent;
        m_handover.tell([&] {
            m_scoreboard->record(job.index, result);
            if (over)
                m_scoreboard->conclude(job.index);
        });
        return over;
    }

    void beat()
    {
        m_handover.tell([&] { m_scoreboard->show(m_atWork); });
        if (now() > m_turnEnd)
            throw TurnOver();
    }

    double now() { return m_effort.budget().elapsedSeconds(); }

    const ProofOptions& m_options;
    Handover& m_handover;
    ProofBoard* m_scoreboard;
    engine::Effort m_effort;
    std::optional<engine::ProofContext> m_context;
    std::list<Job> m_open;
    CheckId m_atWork = 0;
    double m_turnEnd = INFINITY;
};

} // namespace

std::vector<ProofResult> proveChecks(const Model& model, const std::vector<CheckId>& checks,
                                     const ProofOptions& options, const std::stop_token& stop,
                                     const ProofObserver& observer)
{
    if (checks.empty())
        return {};
    std::vector<ProofResult> results;
    results.reserve(checks.size());
    for (const CheckId check : checks)
        results.push_back({check});
    ProofBoard scoreboard(std::move(results), observer);
    const std::optional<StopReason> left =
        supervise([model, checks, options, stop, board = &scoreboard](
                      Handover& handover) { ProofRun(options, stop, handover, board).run(model, checks); },
                  options.limits.seconds, stop, options.moreFollows);
    return std::move(scoreboard).close(left);
}

} // namespace nestor
