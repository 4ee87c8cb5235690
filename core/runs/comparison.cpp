#include "core/runs/comparison.h"

#include <algorithm>

namespace nestor {

RunComparison compare(const Replay& first, const Replay& second)
{
    RunComparison comparison{.sameStart = first.databases[0].catalogue() == second.databases[0].catalogue(),
                             .ends = difference(first.databases.back(), second.databases.back())};
    if (comparison.sameStart)
        comparison.shared = std::ranges::mismatch(first.steps, second.steps).in1 - first.steps.begin();
    return comparison;
}

} // namespace nestor
