#include "core/diagram/sketch.h"

#include <algorithm>

namespace nestor::bpmn {
namespace {

constexpr ptrdiff_t mostHeapsOfAPlace = 3;
constexpr double gap = 1;

std::string textOf(const Model& model, const Heap& heap)
{
    std::string count = heap.count > 1 ? std::to_string(heap.count) : "";
    if (!heap.owner)
        return count;
    return (count.empty() ? "" : count + "×")
           + (heap.owner->isConstant() ? model.constants[heap.owner->constantId()].name
                                       : "#" + std::to_string(heap.owner->number()));
}

} // namespace

std::vector<Counter> countersOf(const Model& model, const Sketch& sketch, const std::vector<Heap>& heaps,
                                const TextWidth& widthOf)
{
    std::vector<Counter> counters;
    for (auto begin = heaps.begin(); begin != heaps.end();) {
        const int place = begin->place;
        const auto end =
            std::find_if(begin, heaps.end(), [&](const Heap& heap) { return heap.place != place; });
        std::vector<Counter> row;
        if (end - begin > mostHeapsOfAPlace) {
            Heap rest{place};
            for (; end - begin >= mostHeapsOfAPlace; ++begin)
                rest.count += begin->count;
            row.push_back({rest, {}, "+" + std::to_string(rest.count)});
        }
        for (; begin != end; ++begin)
            row.push_back({*begin, {}, textOf(model, *begin)});
        double width = 0;
        for (Counter& counter : row) {
            counter.box = {width, 0, std::max(2 * tokenRadius, widthOf(counter.text) + tokenRadius),
                           2 * tokenRadius};
            width += counter.box.width + gap;
        }
        if (const std::optional<Point> spot = sketch.spots[place]) {
            for (Counter& counter : row) {
                counter.box.x += spot->x - (width - gap) / 2;
                counter.box.y = spot->y - tokenRadius;
                counters.push_back(std::move(counter));
            }
        }
    }
    return counters;
}

} // namespace nestor::bpmn
