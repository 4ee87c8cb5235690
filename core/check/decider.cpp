#include "core/check/decider.h"

#include "core/base/ensure.h"
#include "core/check/confirm.h"
#include "core/check/premises.h"
#include "core/check/proof_race.h"
#include "core/check/scenarios.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/semantics/steps.h"

#include <numeric>

namespace nestor::engine {

Decider::Decider(const Forms& forms, Extent extent, Budget& budget, SpareCores& cores,
                 SharedFindings& findings, size_t& states, Reductions reductions, ProofRace* race)
    : m_forms(forms)
    , m_model(forms.written())
    , m_extent(extent)
    , m_budget(budget)
    , m_states(states)
    , m_engine(forms, extent, budget, cores, findings, states, reductions)
    , m_race(race)
{
}

Finding Decider::find(const Question& question)
{
    const auto search = [&] { return m_engine.find(question); };
    return m_race ? m_race->run(question, search) : search();
}

std::optional<Trace> Decider::runToDeadEnd()
{
    const FormulaPtr deadlock = build::leaf(FormulaKind::Deadlock);
    const auto search = [&] { return Finding{.trace = m_engine.runToDeadEnd()}; };
    return (m_race ? m_race->run(ReachQuery{deadlock.get()}, search) : search()).trace;
}

CheckResult Decider::decide(CheckId check, const std::function<void(const CheckResult&)>& decided)
{
    if (m_model.checks[check].scenario)
        return checkScenario(m_model, check, m_extent.bound, m_budget);
    CheckResult result{.check = check, .bound = m_extent.bound};
    if (hasCatalogue(m_model))
        result.catalogue = m_extent.catalogue;
    if (m_engine.hasNoStart()) {
        const CheckKind kind = m_model.checks[check].kind;
        result.verdict = kind == CheckKind::Reachable ? Verdict::Fail : Verdict::Vacuous;
        result.noCatalogue = true;
        if (kind == CheckKind::Property)
            result.coverage = {.hasInfiniteRun = false};
        return result;
    }
    const Question question = questionOf(m_forms.plain(), m_forms.plain().checks[check]);
    if (const auto* query = std::get_if<ReachQuery>(&question))
        decideQuery(*query, result);
    else
        decideProperty(std::get<RunQuery>(question), result);
    if (!result.exact) {
        if (decided)
            decided(result);
        addNotes(question, result);
    }
    return result;
}

bool Decider::takeTrace(const Question& question, Finding& finding, CheckResult& result)
{
    result.states = m_states;
    result.verdict = verdictOf(m_model.checks[result.check], finding.trace.has_value());
    if (!finding.trace)
        return false;
    m_forms.restrictToWritten(finding);
    result.onlyReplayed =
        confirmTrace(m_forms, question, *finding.trace, m_budget) == Confirmation::OnlyReplayed;
    result.exact = true;
    result.trace = std::move(finding.trace);
    result.choices = std::move(finding.choices);
    return true;
}

void Decider::decideQuery(const ReachQuery& query, CheckResult& result)
{
    Finding finding = find(query);
    if (!takeTrace(query, finding, result))
        result.exact = finding.sawAllRuns;
}

void Decider::decideProperty(const RunQuery& query, CheckResult& result)
{
    // Assumptions cost states, and with no counterexample at all they matter only for vacuity.
    Finding finding = find(RunQuery{query.refuted});
    Coverage coverage{.neededAssumptions = finding.trace.has_value()};
    if (finding.trace && query.assumes())
        finding = find(query);
    if (takeTrace(query, finding, result))
        return;

    const bool anyRun = find(RunQuery{nullptr, query.assumed, query.fairness}).trace.has_value();
    coverage.hasInfiniteRun =
        anyRun || coverage.neededAssumptions || (query.assumes() && find(RunQuery{}).trace);
    result.verdict = anyRun ? Verdict::Pass : Verdict::Vacuous;
    result.coverage = std::move(coverage);
}

void Decider::addNotes(const Question& question, CheckResult& result)
{
    result.blocked = blockedRun(allActions());
    result.exact = !result.blocked && !result.catalogue;
    if (const auto* query = std::get_if<RunQuery>(&question)) {
        findRunsLeftOut(*result.coverage, !result.blocked);
        if (result.blocked)
            findStarvedRun(*query, result);
    }
}

void Decider::findStarvedRun(const RunQuery& query, CheckResult& result)
{
    Coverage& coverage = *result.coverage;
    const bool assumptionsMatter = coverage.neededAssumptions || result.verdict == Verdict::Vacuous;
    if (assumptionsMatter && !query.fairness.empty()) {
        std::vector<ActionId> fairActions;
        std::ranges::transform(query.fairness, std::back_inserter(fairActions), &Fairness::action);
        coverage.starved = blockedRun(fairActions);
    }
    std::vector<const Formula*> assumed = premisesOnRuns(*query.refuted);
    if (assumptionsMatter)
        assumed.insert(assumed.end(), query.assumed.begin(), query.assumed.end());
    if (const std::vector<ActionId> awaited = actionsAwaitedBy(m_forms.plain(), assumed);
        !coverage.starved && !awaited.empty()) {
        coverage.starved = blockedRun(awaited);
        coverage.starvedByFormula = coverage.starved.has_value();
    }
}

/// Most models never get stuck, which one search with no query to track will show.
void Decider::findRunsLeftOut(Coverage& coverage, bool exact)
{
    const auto endsDead = [&](const Trace& trace) {
        return isDeadlock(m_model, replayed(m_model, trace, m_budget), m_budget);
    };
    std::optional<Trace> stopped = m_engine.runToStandstill();
    if (!stopped)
        return;
    if (endsDead(*stopped)) {
        coverage.deadEnd = std::exchange(stopped, std::nullopt);
        if (!exact)
            stopped = m_engine.runToStop();
    } else {
        coverage.deadEnd = runToDeadEnd();
        ensure(!coverage.deadEnd || endsDead(*coverage.deadEnd), "a dead end has a step");
    }
    if (stopped)
        coverage.stopped = withBlockedStep(std::move(*stopped), allActions());
}

std::optional<BlockedRun> Decider::blockedRun(const std::vector<ActionId>& actions)
{
    std::optional<Trace> trace = m_engine.runToBlockedStep(actions);
    return trace ? std::optional(withBlockedStep(std::move(*trace), actions)) : std::nullopt;
}

BlockedRun Decider::withBlockedStep(Trace trace, const std::vector<ActionId>& actions)
{
    const Database database = replayed(m_model, trace, m_budget);
    std::optional<Transition> least;
    for (const ActionId action : actions) {
        std::optional<Transition> step =
            leastBlockedStep(m_model, database, m_extent.bound, m_budget, action);
        if (step && (!least || step->needs < least->needs))
            least = std::move(step);
    }
    ensure(least.has_value(), "a blocked run has no step that the bound forbids");
    return {std::move(trace), std::move(least->step), least->needs};
}

std::vector<ActionId> Decider::allActions() const
{
    std::vector<ActionId> actions(m_model.actions.size());
    std::iota(actions.begin(), actions.end(), 0);
    return actions;
}

} // namespace nestor::engine
