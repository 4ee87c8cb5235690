#include "core/check/confirm.h"

#include "core/base/ensure.h"
#include "core/check/loop.h"
#include "core/engine/lassos.h"
#include "core/semantics/effects.h"
#include "core/semantics/replay.h"

namespace nestor::engine {
namespace {

/// Evaluates the property and its assumptions on the lasso, with no automaton; unset if that cannot tell. It
/// can cost more than the search did, so it gets a fixed amount of work, which is the same on every machine.
/// A limit of the caller's that ends it sooner takes no verdict away.
std::optional<bool> answersWithin(const Model& model, const RunQuery& query, const Trace& lasso, Limits rest)
{
    constexpr uint64_t mostPolls = 100'000;
    rest.polls = mostPolls;
    Budget trial(rest);
    try {
        LassoEvaluator evaluator(model, lasso, trial);
        return answers(evaluator, query);
    } catch (const Interrupted&) {
        return std::nullopt;
    } catch (const std::bad_alloc&) {
        return std::nullopt;
    }
}

} // namespace

Database replayed(const Model& model, const Trace& trace, Budget& budget)
{
    ReplayEnd end = replayToEnd(model, trace, budget);
    ensure(!end.refusal, "a trace does not replay");
    return std::move(end.database);
}

Confirmation confirmTrace(const Forms& forms, const Question& asked, const Trace& trace, Budget& budget)
{
    const Model& model = forms.written();
    const Question question = forms.asWritten(asked);
    if (const auto* query = std::get_if<ReachQuery>(&question)) {
        ensure(holds(model, replayed(model, trace, budget), *query->goal, {}, budget) == query->wanted,
               "a trace does not end where the engine says");
        return Confirmation::Whole;
    }
    ensure(closeLoop(forms, trace, budget).closed, "a lasso does not replay");
    const std::optional<bool> answer =
        answersWithin(model, std::get<RunQuery>(question), trace, budget.rest());
    ensure(answer.value_or(true), "a lasso is no counterexample");
    return answer.has_value() ? Confirmation::Whole : Confirmation::OnlyReplayed;
}

void confirmStuck(const Forms& forms, const ReachQuery& asked, const StuckStep& stuck, Budget& budget)
{
    const Model& model = forms.written();
    const ReachQuery query = std::get<ReachQuery>(forms.asWritten(asked));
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
