#include "core/semantics/least_bound.h"

#include "core/semantics/replay.h"

namespace nestor {

std::optional<int> leastBound(const Model& model, const Trace& trace, Budget& budget)
{
    int bound = 0;
    std::ignore = replayToEnd(model, {.steps = trace.steps, .catalogue = trace.catalogue}, budget,
                              [&](const Transition& step) { bound = std::max(bound, step.needs); });
    return bound <= maxBound ? std::optional(bound) : std::nullopt;
}

} // namespace nestor
