#include "core/check/confirm.h"

#include "core/base/ensure.h"
#include "core/check/loop.h"
#include "core/engine/lassos.h"
#include "core/semantics/effects.h"
#include "core/semantics/replay.h"

namespace nestor::engine {
namespace {

/// Evaluates the property and its assumptions on the lasso, with no automaton. That can cost more than the
/// search did, so it gets a few milliseconds' work, and what it cannot settle counts as true.
bool mayAnswer(const Model& model, const RunQuery& query, const Trace& lasso, const Limits& rest)
{
    constexpr uint64_t effort = 100'000;
    constexpr double mostSeconds = 0.05;
    constexpr size_t mostBytes = size_t{32} << 20;
    Budget trial({.seconds = std::min(rest.seconds.value_or(mostSeconds), mostSeconds),
                  .memoryBytes = std::min(rest.memoryBytes.value_or(mostBytes), mostBytes),
                  .polls = effort});
    try {
        LassoEvaluator evaluator(model, lasso, trial);
        return answers(evaluator, query).value_or(true);
    } catch (const Interrupted&) {
        return true;
    } catch (const std::bad_alloc&) {
        return true;
    }
}

} // namespace

Database replayed(const Model& model, const Trace& trace, Budget& budget)
{
    ReplayEnd end = replayToEnd(model, trace, budget);
    ensure(!end.refusal, "a trace does not replay");
    return std::move(end.database);
}

void confirmTrace(const Model& model, const Question& question, const Trace& trace, Budget& budget)
{
    if (const auto* query = std::get_if<ReachQuery>(&question)) {
        ensure(holds(model, replayed(model, trace, budget), *query->goal, {}, budget) == query->wanted,
               "a trace does not end where the engine says");
        return;
    }
    ensure(closeLoop(model, trace, budget).closed, "a lasso does not replay");
    ensure(mayAnswer(model, std::get<RunQuery>(question), trace, budget.rest()),
           "a lasso is no counterexample");
}

void confirmStuck(const Model& model, const ReachQuery& query, const StuckStep& stuck, Budget& budget)
{
    const Outcome outcome = fire(model, stuck.database, stuck.step, std::nullopt, budget);
    const auto* transition = std::get_if<Transition>(&outcome);
    ensure(transition && !brokenConstraint(model, stuck.database, budget)
               && holds(model, stuck.database, *query.goal, {}, budget) != query.wanted
               && holds(model, transition->target, *query.goal, {}, budget) == query.wanted,
           "a stuck step does not break the check");
}

Verdict verdictOf(const Check& check, bool hasTrace)
{
    return hasTrace == (check.kind == CheckKind::Reachable) ? Verdict::Pass : Verdict::Fail;
}

} // namespace nestor::engine
