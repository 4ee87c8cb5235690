#include "app/ide/run/run_data.h"

#include "app/ide/shell/jobs.h"
#include "core/check/loop.h"
#include "core/runs/watching.h"
#include "core/semantics/names.h"
#include "widgets/base/text.h"

#include <algorithm>

namespace nestor {

RunSource recall(const RunSketch& sketch, const SnapshotPtr& snapshot, const QString& name, Budget& budget)
{
    auto fitted = fit(*snapshot->model, sketch, budget);
    if (const auto* refusal = std::get_if<Message>(&fitted))
        throw JobError(QCoreApplication::translate("nestor::Run", "The run does not fit the edited model: %1")
                           .arg(translated(*refusal)));
    // What fires on the new model need not be a counterexample any more, so it is not called one.
    auto& [trace, check, notes] = std::get<FittedRun>(fitted);
    if (sketchOf(*snapshot->model, {}).parameters != sketch.parameters)
        notes.push_back({NESTOR_TEXT("core", "The run was made with other values of the parameters.")});
    return {.snapshot = snapshot,
            .kind = RunSource::Kind::File,
            .name = name,
            .trace = std::move(trace),
            .check = check,
            .isRecalled = true,
            .notes = std::move(notes)};
}

RunData::RunData(RunSource source, Budget& budget)
    : RunSource(std::move(source))
{
    if (supposed) {
        replay.databases = {*supposed};
        for (const Step& step : trace.steps) {
            replay.databases.push_back(
                std::get<Transition>(fire(model(), replay.databases.back(), step, {}, budget)).target);
        }
        replay.steps = trace.steps;
        return;
    }
    if (trace.loop) {
        // A check has closed its own loop. Any other may fire for some passes, and then no more.
        const LoopReplay loop =
            kind == Kind::File ? closeLoop(model(), trace, budget) : LoopReplay{.closed = true};
        if (loop.refusal)
            passes = std::max(passes, loop.passes);
        replay = unroll(model(), trace, passes, budget);
        if (loop.closed && !replay.refusal)
            growth = loopGrowth(model(), trace, budget);
    } else {
        replay = nestor::replay(model(), trace, budget);
    }
    if (isRecalled && check)
        outcome = outcomeOf(model(), *check, trace, replay, growth.has_value(), budget);
}

RunData::RunData(const RunData& run, size_t kept, std::vector<Transition> more)
    : RunSource{.snapshot = run.snapshot, .check = run.check, .supposed = run.supposed}
{
    std::copy_n(run.replay.steps.begin(), kept, std::back_inserter(replay.steps));
    std::copy_n(run.replay.databases.begin(), kept + 1, std::back_inserter(replay.databases));
    for (Transition& transition : more) {
        replay.steps.push_back(std::move(transition.step));
        replay.databases.push_back(std::move(transition.target));
    }
    trace = {.bound = run.trace.bound, .steps = replay.steps, .catalogue = run.trace.catalogue};
}

RunSketch RunData::sketch(Budget& budget) const
{
    const Database& last = replay.databases.back();
    const bool isOwn =
        check
        && (isRecalled || (growth && kind == Kind::Counterexample) || settles(model(), *check, last, budget));
    const std::vector<CheckId> settled =
        isOwn ? std::vector{*check} : brokenInvariants(model(), last, budget);
    return sketchOf(model(), trace, settled.empty() ? std::nullopt : std::optional(settled.front()));
}

Trace RunData::traceTo(size_t position) const
{
    Trace prefix{.bound = trace.bound, .catalogue = trace.catalogue};
    std::copy_n(replay.steps.begin(), position, std::back_inserter(prefix.steps));
    return prefix;
}

Change RunData::changeAt(size_t position) const
{
    return position == 0 ? Change() : difference(replay.databases[position - 1], replay.databases[position]);
}

QString RunData::nameOf(Value value) const
{
    // Numbers only grow, so a value is born in the first database whose next number is past it.
    const auto birth = std::ranges::upper_bound(replay.databases, value.number(), {}, &Database::nextNumber);
    const StackEntry* entry = birth == replay.databases.end() ? nullptr : birth->find(value);
    return toQString(entry ? valueName(model(), value, entry->type) : valueId(model(), value));
}

} // namespace nestor
