#include "core/report/growth.h"

#include "core/report/changes.h"
#include "core/semantics/periodic_run.h"

#include <algorithm>

namespace nestor {
namespace {

/// What stays of the period that begins at `from`. A fact counts for the period of its newest value.
LoopGrowth growthFrom(PeriodicRun& run, size_t from, size_t passes)
{
    const PeriodicRun::Rhythm& rhythm = run.rhythm();
    const Value first = Value::fresh(run.database(from).nextNumber());
    const Value end = Value::fresh(run.database(from + rhythm.period).nextNumber());
    const auto isForeign = [&](Value value) { return value < first || value >= end; };
    const Database& settled = run.database(rhythm.start + (rhythm.lifespan + 1) * rhythm.period);
    LoopGrowth growth{passes, settled.stack(), settled.facts()};
    std::erase_if(growth.values, [&](const StackEntry& entry) { return isForeign(entry.value); });
    std::erase_if(growth.facts, [&](const Fact& fact) {
        return fact.values.empty() || isForeign(std::ranges::max(fact.values));
    });
    return growth;
}

} // namespace

LoopGrowth loopGrowth(const Model& model, const Trace& lasso, Budget& budget)
{
    try {
        PeriodicRun run(model, lasso, budget);
        const size_t passes = run.rhythm().period / (lasso.steps.size() - *lasso.loop);
        const LoopGrowth first = growthFrom(run, *lasso.loop, passes);
        const LoopGrowth steady = growthFrom(run, run.rhythm().start, passes);
        const bool alike =
            std::ranges::equal(first.values, steady.values, {}, &StackEntry::type, &StackEntry::type)
            && std::ranges::equal(first.facts, steady.facts, {}, &Fact::relation, &Fact::relation);
        return alike ? first : steady;
    } catch (const PeriodicRun::CannotTell&) {
        return {};
    }
}

LoopGrowth briefLoopGrowth(const Model& model, const Trace& lasso)
{
    constexpr uint64_t polls = 20'000'000;
    Budget budget({.polls = polls});
    try {
        return loopGrowth(model, lasso, budget);
    } catch (const Interrupted&) {
        return {};
    }
}

Message growthText(const Model& model, const LoopGrowth& growth)
{
    if (growth.passes == 0)
        return {NESTOR_TEXT("core", "The database may grow with every pass.")};
    if (growth.facts.empty())
        return {NESTOR_TEXT("core", "The database does not grow from pass to pass.")};
    const std::string facts = phraseText(factPhrases(model, growth.facts));
    if (growth.passes == 1)
        return {NESTOR_TEXT("core", "Each pass adds facts like these, about new values, for good: %1."),
                {facts}};
    return {NESTOR_TEXT("core", "Every %2 passes add facts like these, about new values, for good: %1."),
            {facts, std::to_string(growth.passes)}};
}

} // namespace nestor
