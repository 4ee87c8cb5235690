#include "app/ide/run/run_data.h"

#include "core/check/loop.h"
#include "core/semantics/names.h"
#include "widgets/base/text.h"

#include <algorithm>

namespace nestor {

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
    if (!trace.loop) {
        replay = nestor::replay(model(), trace, budget);
        return;
    }
    // A check has closed its own loop. Any other may fire for some passes, and then no more.
    const LoopReplay loop =
        kind == Kind::File ? closeLoop(model(), trace, budget) : LoopReplay{.closed = true};
    if (loop.refusal)
        passes = std::max(passes, loop.passes);
    replay = unroll(model(), trace, passes, budget);
    if (loop.closed && !replay.refusal)
        growth = loopGrowth(model(), trace, budget);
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
    trace = {.bound = run.trace.bound, .steps = replay.steps};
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
