#include "core/check/scenarios.h"

#include "core/semantics/least_bound.h"
#include "core/semantics/scenario_run.h"

namespace nestor::engine {

CheckResult checkScenario(const Model& model, CheckId check, int bound, Budget& budget)
{
    ScenarioRun run = runScenario(model, model.checks[check], budget);
    const size_t states = run.trace.steps.size() + 1;
    return {.check = check,
            .verdict = run.fault ? Verdict::Fail : Verdict::Pass,
            .bound = bound,
            .exact = true,
            .trace = run.fault && !run.fault->line ? std::nullopt : std::optional(std::move(run.trace)),
            .states = states};
}

ProofResult proveScenario(const Model& model, CheckId check, Budget& budget)
{
    CheckResult played = checkScenario(model, check, 0, budget);
    if (played.trace)
        played.trace->bound = leastBound(model, *played.trace, budget);
    return {.check = check,
            .verdict = played.verdict,
            .method = ProofMethod::Scenario,
            .trace = std::move(played.trace)};
}

} // namespace nestor::engine
