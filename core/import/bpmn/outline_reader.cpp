#include "core/import/bpmn/reader.h"
#include "core/import/common/xml.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace nestor::bpmn {
namespace {

using namespace importing;
using pugi::xml_node;

constexpr double farthest = 1e6;
constexpr double gapBetweenPlanes = 60;

std::optional<double> lengthOf(xml_node element, const char* name)
{
    const std::string text = attributeOf(element, name);
    double length = 0;
    const bool read = std::from_chars(text.data(), text.data() + text.size(), length).ec == std::errc();
    return read && std::abs(length) <= farthest ? std::optional(length) : std::nullopt;
}

std::optional<Point> pointOf(xml_node element)
{
    const std::optional<double> x = lengthOf(element, "x");
    const std::optional<double> y = lengthOf(element, "y");
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

/// Unset for an empty one.
std::optional<Box> boxOf(xml_node owner)
{
    const xml_node bounds = childOf(owner, "Bounds");
    const std::optional<Point> corner = pointOf(bounds);
    const double width = lengthOf(bounds, "width").value_or(0);
    const double height = lengthOf(bounds, "height").value_or(0);
    if (!corner || width <= 0 || height <= 0)
        return std::nullopt;
    return Box{corner->x, corner->y, width, height};
}

/// Bizagi gives a label its corner and no size. Others put one of no size at 0 for "in the usual place".
std::optional<Box> labelBoxOf(xml_node label)
{
    constexpr double usualWidth = 92;
    const std::optional<Box> box = boxOf(label);
    const Point corner = pointOf(childOf(label, "Bounds")).value_or(Point());
    return box || corner.x == 0 ? box : Box{corner.x, corner.y, usualWidth, 0};
}

std::vector<Outline> readPlane(xml_node plane, Budget& budget)
{
    std::vector<Outline> outlines;
    for (const xml_node element : childrenOf(plane)) {
        budget.poll();
        const std::optional<Box> box = boxOf(element);
        Outline outline{.id = referenceIn(attributeOf(element, "bpmnElement")),
                        .box = box.value_or(Box()),
                        .label = labelBoxOf(childOf(element, "BPMNLabel")),
                        .upright = !flagOf(element, "isHorizontal", true)};
        for (const xml_node waypoint : childrenOf(element, "waypoint")) {
            if (const std::optional<Point> point = pointOf(waypoint))
                outline.route.push_back(*point);
        }
        if (box)
            outline.route.clear();
        if (box || outline.route.size() >= 2)
            outlines.push_back(std::move(outline));
    }
    return outlines;
}

} // namespace

std::vector<Outline> readOutlines(xml_node definitions, Budget& budget)
{
    std::vector<Outline> all;
    double free = 0;
    for (const xml_node diagram : childrenOf(definitions, "BPMNDiagram")) {
        std::vector<Outline> plane = readPlane(childOf(diagram, "BPMNPlane"), budget);
        double top = farthest;
        for (const Outline& outline : plane)
            top = std::min(top, outline.route.empty() ? outline.box.y : outline.route.front().y);
        const double shift = free - top;
        for (Outline& outline : plane) {
            for (Point& point : outline.route)
                point.y += shift;
            if (outline.label)
                outline.label->y += shift;
            if (outline.route.empty()) {
                outline.box.y += shift;
                free = std::max(free, outline.box.y + outline.box.height + gapBetweenPlanes);
            }
            all.push_back(std::move(outline));
        }
    }
    return all;
}

} // namespace nestor::bpmn
