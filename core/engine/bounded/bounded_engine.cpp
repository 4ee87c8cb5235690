#include "core/engine/bounded/bounded_engine.h"

#include "core/engine/bounded/catalogues.h"
#include "core/engine/bounded/property/find_run.h"
#include "core/engine/bounded/standstill.h"
#include "core/model/data.h"

// Each question gets a System of its own, as the queries that it watches split heads, and a slice of the
// model.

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

BoundedEngine::BoundedEngine(const Forms& forms, Extent extent, Budget& budget, SpareCores& cores,
                             SharedFindings& findings, size_t& states, Reductions reductions)
    : m_forms(forms)
    , m_extent(extent)
    , m_budget(budget)
    , m_cores(cores)
    , m_findings(findings)
    , m_states(states)
    , m_reductions(reductions)
{
}

Finding BoundedEngine::find(const Question& question)
{
    if (const auto* query = std::get_if<ReachQuery>(&question)) {
        Reached reached = shortestRun(
            {{query->goal}},
            [&](Logic& logic) {
                return Target{logic.compiler.compile(*query->goal).negatedIf(!query->wanted)};
            },
            !hasCatalogue(m_forms.written()));
        if (reached.trace)
            return {.trace = std::move(reached.trace)};
        return {.exhausted = true, .sawAllRuns = reached.neverFroze};
    }
    const auto& runs = std::get<RunQuery>(question);
    Interest interest{runs.assumed, true};
    if (runs.refuted)
        interest.formulas.push_back(runs.refuted);
    Starts starts(m_forms, m_extent.catalogue, m_budget, m_reductions, interest);
    Finding finding;
    finding.exhausted = starts.forEach([&](Logic& logic, const Catalogue& catalogue) {
        std::optional<FoundRun> run = findRun(logic, m_extent.bound, runs, m_states);
        if (!run)
            return true;
        run->lasso.catalogue = catalogue;
        finding = {.trace = std::move(run->lasso), .choices = std::move(run->choices)};
        return false;
    });
    return finding;
}

/// A larger catalogue is taken only for a shorter run, which is sought among a fixed number of them.
Reached BoundedEngine::shortestRun(const Interest& interest, const Aim& aim, bool tellsExactness)
{
    constexpr size_t cataloguesForShorterRun = 3'000;
    Starts starts(m_forms, m_extent.catalogue, m_budget, m_reductions, interest);
    Reached best;
    size_t tried = 0;
    const auto search = [&](Logic& logic, const Catalogue& catalogue) {
        Target target = aim(logic);
        if (best.trace)
            target.shorterThan = best.trace->steps.size();
        if (!target.query.isFalse() || tellsExactness) {
            Reached reached = reach(logic, m_extent.bound, target, m_cores, m_states);
            best.neverFroze = reached.neverFroze && !starts.areSome();
            if (reached.trace) {
                best.trace = std::move(reached.trace);
                best.trace->catalogue = catalogue;
            }
        }
        return !best.trace || (!best.trace->steps.empty() && ++tried < cataloguesForShorterRun);
    };
    try {
        starts.forEach(search);
    } catch (const TooManyCatalogues&) {
        if (!best.trace)
            throw;
    }
    return best;
}

std::optional<Trace> BoundedEngine::runToBlockedStep(const std::vector<ActionId>& actions)
{
    return shared(Topic::Blocked, actions, [&](Logic& logic) {
        std::vector<Residual> cases;
        for (size_t index = 0; logic.signature.anyTypeGrows() && index < actions.size(); ++index)
            cases.push_back(logic.compiler.blocked(actions[index]));
        return Target{logic.residuals.any(std::move(cases))};
    });
}

std::optional<Trace> BoundedEngine::runToStandstill()
{
    return shared(Topic::Stuck, {}, [](Logic& logic) {
        return Target{Residual::truth(!logic.reductions.permanence || !alwaysHasStep(logic)), true};
    });
}

std::optional<Trace> BoundedEngine::runToDeadEnd()
{
    return shared(Topic::DeadEnd, {}, [](Logic& logic) { return Target{logic.compiler.deadlock()}; });
}

std::optional<Trace> BoundedEngine::runToStop()
{
    return shared(Topic::Stopped, {}, [](Logic& logic) { return Target{!logic.compiler.deadlock(), true}; });
}

std::optional<Trace> BoundedEngine::shared(Topic topic, const std::vector<ActionId>& actions, const Aim& aim)
{
    return m_findings.answer({topic, m_extent, actions},
                             [&] { return shortestRun({.inEveryStep = true}, aim, false).trace; });
}

} // namespace nestor::engine
