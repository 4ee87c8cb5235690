#include "core/check/decider.h"

#include "core/base/ensure.h"
#include "core/check/loop.h"
#include "core/property/find_run.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/lasso.h"
#include "core/semantics/replay.h"

#include <numeric>

namespace nestor::engine {
namespace {

using Question = SharedFindings::Question;

/// Evaluates the property and its assumptions on the lasso, with no automaton. That can cost more than the
/// search did, so it gets a few milliseconds' work, and what it cannot settle counts as true.
bool mayRefute(const Model& model, const Trace& lasso, const Check& property, const Limits& rest)
{
    constexpr uint64_t effort = 100'000;
    constexpr double mostSeconds = 0.05;
    constexpr size_t mostBytes = size_t{32} << 20;
    Budget trial({.seconds = std::min(rest.seconds.value_or(mostSeconds), mostSeconds),
                  .memoryBytes = std::min(rest.memoryBytes.value_or(mostBytes), mostBytes),
                  .polls = effort});
    try {
        return LassoEvaluator(model, lasso, trial).refutes(property).value_or(true);
    } catch (const Interrupted&) {
        return true;
    } catch (const std::bad_alloc&) {
        return true;
    }
}

} // namespace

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

Decider::Decider(const Model& model, int bound, Budget& budget, SpareCores& cores, SharedFindings& findings,
                 size_t& states)
    : m_model(model)
    , m_bound(bound)
    , m_budget(budget)
    , m_cores(cores)
    , m_findings(findings)
    , m_states(states)
    , m_logic(model, budget)
{
}

CheckResult Decider::decide(CheckId check)
{
    CheckResult result{.check = check, .bound = m_bound};
    if (m_model.checks[check].kind == CheckKind::Property)
        decideProperty(m_model.checks[check], result);
    else
        decideQuery(m_model.checks[check], result);
    return result;
}

void Decider::decideQuery(const Check& check, CheckResult& result)
{
    const bool sought = check.kind == CheckKind::Reachable;
    Reached reached = reach(m_logic, m_bound, {m_logic.compiler.compile(*check.formula).negatedIf(!sought)},
                            m_cores, m_states);
    result.states = m_states;
    result.verdict = reached.trace.has_value() == sought ? Verdict::Pass : Verdict::Fail;
    if (reached.trace) {
        ensure(holds(m_model, replayed(*reached.trace), *check.formula, {}, m_budget) == sought,
               "a trace does not end where the engine says");
    }
    result.exact = reached.trace || reached.neverFroze;
    result.trace = std::move(reached.trace);
    if (!result.exact)
        settleExactness(result);
}

void Decider::decideProperty(const Check& check, CheckResult& result)
{
    RunQuery assumed{.fairness = m_model.fairness};
    assumed.fairness.insert(assumed.fairness.end(), check.fairness.begin(), check.fairness.end());
    for (const NamedFormula& assumption : m_model.assumptions)
        assumed.assumed.push_back(assumption.formula.get());
    const bool assumes = !assumed.assumed.empty() || !assumed.fairness.empty();
    const auto find = [&](const RunQuery& query) { return findRun(m_logic, m_bound, query, m_states); };

    // Assumptions cost states, and with no counterexample at all they matter only for vacuity.
    std::optional<FoundRun> counterexample = find({check.formula.get()});
    Coverage coverage{.neededAssumptions = counterexample.has_value()};
    if (counterexample && assumes)
        counterexample = find({check.formula.get(), assumed.assumed, assumed.fairness});
    result.states = m_states;
    if (counterexample) {
        const LoopReplay replay = closeLoop(m_model, counterexample->lasso, m_budget);
        ensure(replay.closed, "a lasso does not replay");
        ensure(mayRefute(m_model, counterexample->lasso, check, m_budget.rest()),
               "a lasso is no counterexample");
        result.verdict = Verdict::Fail;
        result.exact = true;
        result.trace = std::move(counterexample->lasso);
        result.choices = std::move(counterexample->choices);
        return;
    }

    const bool anyRun = find(assumed).has_value();
    coverage.hasInfiniteRun = anyRun || coverage.neededAssumptions || (assumes && find({}));
    result.verdict = anyRun ? Verdict::Pass : Verdict::Vacuous;
    settleExactness(result);
    findRunsLeftOut(coverage, result.exact);
    if (!result.exact && !assumed.fairness.empty() && (coverage.neededAssumptions || !anyRun)) {
        std::vector<ActionId> fairActions;
        std::ranges::transform(assumed.fairness, std::back_inserter(fairActions), &Fairness::action);
        coverage.starved = blockedRun(fairActions);
    }
    result.coverage = std::move(coverage);
}

void Decider::settleExactness(CheckResult& result)
{
    result.blocked = blockedRun(allActions());
    result.exact = !result.blocked;
}

/// Most models never get stuck, which one search with no query to track will show.
void Decider::findRunsLeftOut(Coverage& coverage, bool exact)
{
    std::optional<Trace> stopped = shared(Question::Stuck, {}, [] { return Target{.stuck = true}; });
    if (!stopped)
        return;
    if (isDeadlock(m_model, replayed(*stopped), m_budget)) {
        coverage.deadEnd = std::exchange(stopped, std::nullopt);
        if (!exact)
            stopped =
                shared(Question::Stopped, {}, [&] { return Target{!m_logic.compiler.deadlock(), true}; });
    } else {
        coverage.deadEnd = shared(Question::DeadEnd, {}, [&] { return Target{m_logic.compiler.deadlock()}; });
        ensure(!coverage.deadEnd || isDeadlock(m_model, replayed(*coverage.deadEnd), m_budget),
               "a dead end has a step");
    }
    if (stopped)
        coverage.stopped = withBlockedStep(std::move(*stopped), allActions());
}

std::optional<BlockedRun> Decider::blockedRun(const std::vector<ActionId>& actions)
{
    if (!m_logic.signature.anyTypeGrows())
        return std::nullopt;
    std::optional<Trace> trace = shared(Question::Blocked, actions, [&] {
        std::vector<Residual> cases;
        cases.reserve(actions.size());
        for (const ActionId action : actions)
            cases.push_back(m_logic.compiler.blocked(action));
        return Target{m_logic.residuals.any(std::move(cases))};
    });
    return trace ? std::optional(withBlockedStep(std::move(*trace), actions)) : std::nullopt;
}

std::optional<Trace> Decider::shared(Question question, const std::vector<ActionId>& actions,
                                     const std::function<Target()>& target)
{
    return m_findings.answer({question, m_bound, actions}, [&] {
        const Target sought = target();
        return sought.query.isFalse() ? std::nullopt
                                      : reach(m_logic, m_bound, sought, m_cores, m_states).trace;
    });
}

BlockedRun Decider::withBlockedStep(Trace trace, const std::vector<ActionId>& actions)
{
    const Database database = replayed(trace);
    std::optional<Transition> least;
    for (const ActionId action : actions) {
        std::optional<Transition> step = leastBlockedStep(m_model, database, m_bound, m_budget, action);
        if (step && (!least || step->needs < least->needs))
            least = std::move(step);
    }
    ensure(least.has_value(), "a blocked run has no step that the bound forbids");
    return {std::move(trace), std::move(least->step), least->needs};
}

Database Decider::replayed(const Trace& trace)
{
    ReplayEnd end = replayToEnd(m_model, trace, m_budget);
    ensure(!end.refusal, "a trace does not replay");
    return std::move(end.database);
}

std::vector<ActionId> Decider::allActions() const
{
    std::vector<ActionId> actions(m_model.actions.size());
    std::iota(actions.begin(), actions.end(), 0);
    return actions;
}

} // namespace nestor::engine
