#include "core/nested/loop_shape.h"

#include <algorithm>

namespace nestor {
namespace {

/// Whether the sequence that `items` make under `known` also has the shape `wanted`.
template <class Item>
bool hasShape(const std::vector<Item>& items, LoopShape known, LoopShape wanted, Budget& budget)
{
    for (size_t step = wanted.start; step < std::max(known.start, wanted.start) + known.length; ++step) {
        budget.poll();
        if (items[known.fold(step)] != items[known.fold(step + wanted.length)])
            return false;
    }
    return true;
}

} // namespace

LoopShape inWholePasses(const std::vector<Block>& blocks, LoopShape known, LoopShape lasso, Budget& budget)
{
    LoopShape shape = lasso;
    while (known.length % shape.length != 0 || !hasShape(blocks, known, {known.start, shape.length}, budget))
        shape.length += lasso.length;
    while (!hasShape(blocks, known, shape, budget))
        shape.start += lasso.length;
    return shape;
}

LoopShape folded(const std::vector<Block>& blocks, LoopShape known, Budget& budget)
{
    std::vector<RunLetter> heads(blocks.size());
    std::ranges::transform(blocks, heads.begin(), [](const Block& block) { return block.front(); });
    for (size_t length = 1; length <= known.length; ++length) {
        LoopShape lasso{known.start, length};
        if (known.length % length != 0 || !hasShape(heads, known, lasso, budget))
            continue;
        while (lasso.start >= length && hasShape(heads, known, {lasso.start - length, length}, budget))
            lasso.start -= length;
        if (inWholePasses(blocks, known, lasso, budget) == known)
            return lasso;
    }
    return known;
}

} // namespace nestor
