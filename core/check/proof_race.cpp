#include "core/check/proof_race.h"

#include "core/base/attempt.h"

#include <algorithm>

namespace nestor::engine {
namespace {

constexpr double firstStretch = 0.15;
constexpr double growthOfStretches = 3;
/// The prover's share of the time, past its first turn.
constexpr Work perSecondOfSearch = 400 * millisecond;
constexpr Work leastTurn = 200 * millisecond;

} // namespace

ProofRace::ProofRace(const Forms& forms, std::string judge, const Budget& budget, std::stop_token stop)
    : m_forms(forms)
    , m_judge(std::move(judge))
    , m_budget(budget)
    , m_stop(std::move(stop))
{
}

Finding ProofRace::run(const Question& question, const std::function<Finding()>& search)
{
    m_inquiry.reset();
    m_question = &question;
    m_stretch = firstStretch;
    m_due = m_budget.elapsedSeconds() + m_stretch;
    Finding finding{.exhausted = true};
    try {
        finding = search();
    } catch (const Proved&) {
        finding.argument = m_inquiry->finding().argument;
    } catch (...) {
        m_question = nullptr;
        throw;
    }
    m_question = nullptr;
    return finding;
}

void ProofRace::beat()
{
    if (m_question == nullptr || m_budget.elapsedSeconds() < m_due)
        return;
    // Whatever cuts the prover short, the search can do without it, and meets its own limits.
    ProofResult turn;
    attempt(turn, [&] {
        if (!m_effort)
            m_effort.emplace(m_budget.rest(), m_stop);
        if (!m_groundwork)
            m_groundwork.emplace(m_forms, *m_effort, false);
        if (!m_inquiry)
            m_inquiry.emplace(*m_groundwork, *m_question, m_judge);
        m_inquiry->prove(std::max(leastTurn, static_cast<Work>(m_stretch * perSecondOfSearch)));
    });
    if (!turn.stopReason && m_inquiry->finding().argument)
        throw Proved();
    if (turn.stopReason || m_inquiry->isAnswered() || m_inquiry->lacksJudge())
        m_question = nullptr;
    m_stretch *= growthOfStretches;
    m_due = m_budget.elapsedSeconds() + m_stretch;
}

} // namespace nestor::engine
