#include "core/engine/bounded/bounded_engine.h"

#include "core/engine/bounded/property/find_run.h"

// Each question gets a System of its own, as the queries that it watches split heads. Only the residuals are
// shared between questions.

namespace nestor::engine {

using Topic = SharedFindings::Topic;

std::optional<Trace> SharedFindings::answer(const Key& key,
                                            const std::function<std::optional<Trace>()>& search)
{
    if (const std::scoped_lock lock(m_mutex); m_answers.contains(key))
        return m_answers[key];
    // Two threads may search for one answer. Waiting instead would tie one check to another's limits.
    std::optional<Trace> trace = search();
    const std::scoped_lock lock(m_mutex);
    return m_answers.try_emplace(key, std::move(trace)).first->second;
}

BoundedEngine::BoundedEngine(const Model& model, int bound, Budget& budget, SpareCores& cores,
                             SharedFindings& findings, size_t& states)
    : m_bound(bound)
    , m_cores(cores)
    , m_findings(findings)
    , m_states(states)
    , m_logic(model, budget)
{
}

Finding BoundedEngine::find(const Question& question)
{
    if (const auto* query = std::get_if<ReachQuery>(&question)) {
        Reached reached =
            reach(m_logic, m_bound, {m_logic.compiler.compile(*query->goal).negatedIf(!query->wanted)},
                  m_cores, m_states);
        if (reached.trace)
            return {.trace = std::move(reached.trace)};
        return {.exhausted = true, .sawAllRuns = reached.neverFroze};
    }
    if (std::optional<FoundRun> run = findRun(m_logic, m_bound, std::get<RunQuery>(question), m_states))
        return {.trace = std::move(run->lasso), .choices = std::move(run->choices)};
    return {.exhausted = true};
}

std::optional<Trace> BoundedEngine::runToBlockedStep(const std::vector<ActionId>& actions)
{
    if (!m_logic.signature.anyTypeGrows())
        return std::nullopt;
    return shared(Topic::Blocked, actions, [&] {
        std::vector<Residual> cases;
        cases.reserve(actions.size());
        for (const ActionId action : actions)
            cases.push_back(m_logic.compiler.blocked(action));
        return Target{m_logic.residuals.any(std::move(cases))};
    });
}

std::optional<Trace> BoundedEngine::runToStandstill()
{
    return shared(Topic::Stuck, {}, [] { return Target{.stuck = true}; });
}

std::optional<Trace> BoundedEngine::runToDeadEnd()
{
    return shared(Topic::DeadEnd, {}, [&] { return Target{m_logic.compiler.deadlock()}; });
}

std::optional<Trace> BoundedEngine::runToStop()
{
    return shared(Topic::Stopped, {}, [&] { return Target{!m_logic.compiler.deadlock(), true}; });
}

std::optional<Trace> BoundedEngine::shared(Topic topic, const std::vector<ActionId>& actions,
                                           const std::function<Target()>& target)
{
    return m_findings.answer({topic, m_bound, actions}, [&] {
        const Target sought = target();
        return sought.query.isFalse() ? std::nullopt
                                      : reach(m_logic, m_bound, sought, m_cores, m_states).trace;
    });
}

} // namespace nestor::engine
