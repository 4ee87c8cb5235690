#include "core/nested/loop_shape.h"

#include <algorithm>

namespace nestor {
namespace {

/// Whether the loop that `items` make under `known` also has this period.
template <class Item>
bool hasPeriod(const std::vector<Item>& items, LoopShape known, size_t period, Budget& budget)
{
    if (known.length % period != 0)
        return false;
    for (size_t step = known.start; step < known.end(); ++step) {
        budget.poll();
        if (items[step] != items[known.fold(step + period)])
            return false;
    }
    return true;
}

/// The first step from which the items repeat with this period, as they must from `known.start` on.
template <class Item>
size_t earliestStart(const std::vector<Item>& items, LoopShape known, size_t period, Budget& budget)
{
    size_t start = known.start;
    for (; start > 0 && items[start - 1] == items[known.fold(start - 1 + period)]; --start)
        budget.poll();
    return start;
}

} // namespace

LoopShape inWholePasses(const std::vector<Block>& blocks, LoopShape known, LoopShape lasso, Budget& budget)
{
    LoopShape shape = lasso;
    while (!hasPeriod(blocks, known, shape.length, budget))
        shape.length += lasso.length;
    for (const size_t earliest = earliestStart(blocks, known, shape.length, budget); shape.start < earliest;)
        shape.start += lasso.length;
    return shape;
}

LoopShape folded(const std::vector<Block>& blocks, LoopShape known, Budget& budget)
{
    std::vector<RunLetter> heads(blocks.size());
    std::ranges::transform(blocks, heads.begin(), [](const Block& block) { return block.front(); });
    for (size_t length = 1; length <= known.length; ++length) {
        LoopShape lasso{known.start, length};
        if (!hasPeriod(heads, known, length, budget))
            continue;
        lasso.start -= (known.start - earliestStart(heads, known, length, budget)) / length * length;
        if (inWholePasses(blocks, known, lasso, budget) == known)
            return lasso;
    }
    return known;
}

} // namespace nestor
