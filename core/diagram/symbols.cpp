#include "core/diagram/sketch.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nestor::bpmn {
namespace {

using Fill = Stroke::Fill;
using Line = Stroke::Line;
using Strokes = std::vector<Stroke>;

constexpr double markerSize = 7;

/// Draws round a centre, in units of `size`.
struct Pen {
    Strokes& strokes;
    Point centre;
    double size = 1;

    void line(std::vector<Point> points, double width = 1, Fill fill = Fill::None) const
    {
        for (Point& point : points)
            point = {centre.x + point.x * size, centre.y + point.y * size};
        strokes.push_back({.points = std::move(points), .fill = fill, .width = width});
    }

    void shape(std::vector<Point> points, Fill fill = Fill::None) const
    {
        points.push_back(Point(points.front()));
        line(std::move(points), 1, fill);
    }

    Stroke& circle(double radius, double width = 1, Fill fill = Fill::None) const
    {
        const double r = radius * size;
        return strokes.emplace_back(Stroke{{}, {centre.x - r, centre.y - r, 2 * r, 2 * r}, r, fill, width});
    }

    /// From and to a number of turns, clockwise from the top.
    static std::vector<Point> arc(double radius, double from, double to, int steps)
    {
        std::vector<Point> points;
        for (int step = 0; step <= steps; ++step) {
            const double angle = 2 * std::numbers::pi * (from + (to - from) * step / steps);
            points.push_back({radius * std::sin(angle), -radius * std::cos(angle)});
        }
        return points;
    }

    void envelope(Fill fill) const
    {
        if (fill == Fill::Ink) {
            shape({{-0.8, -0.7}, {0.8, -0.7}, {0, -0.12}}, fill);
            shape({{-1, -0.5}, {0, 0.25}, {1, -0.5}, {1, 0.7}, {-1, 0.7}}, fill);
        } else {
            shape({{-1, -0.7}, {1, -0.7}, {1, 0.7}, {-1, 0.7}});
            line({{-1, -0.7}, {0, 0.1}, {1, -0.7}});
        }
    }

    void rows(int count) const
    {
        for (int row = 0; row < count; ++row) {
            const double y = (row + 0.5) / count * 1.6 - 0.8;
            line({{-0.55, y}, {0.55, y}});
        }
    }
};

void drawTrigger(const Pen& pen, const Node& node)
{
    const Fill fill = node.throws() ? Fill::Ink : Fill::None;
    switch (node.trigger) {
    case Trigger::None: break;
    case Trigger::Message: pen.envelope(fill); break;
    case Trigger::Timer:
        pen.circle(1.15);
        pen.line({{0.2, -0.85}, {0, 0}, {0.65, 0}});
        break;
    case Trigger::Condition:
        pen.shape({{-0.8, -1}, {0.8, -1}, {0.8, 1}, {-0.8, 1}});
        pen.rows(3);
        break;
    case Trigger::Link:
        pen.shape({{-0.9, -0.35}, {0.2, -0.35}, {0.2, -0.8}, {1, 0}, {0.2, 0.8}, {0.2, 0.35}, {-0.9, 0.35}},
                  fill);
        break;
    case Trigger::Error:
        pen.shape({{-0.9, 0.9}, {-0.35, -0.9}, {0.3, 0.15}, {0.9, -0.9}, {0.35, 0.9}, {-0.3, -0.15}}, fill);
        break;
    case Trigger::Escalation: pen.shape({{0, -1}, {0.75, 0.9}, {0, 0.2}, {-0.75, 0.9}}, fill); break;
    case Trigger::Signal: pen.shape({{0, -1}, {0.95, 0.7}, {-0.95, 0.7}}, fill); break;
    case Trigger::Terminate: pen.circle(1.2, 1, Fill::Ink); break;
    }
}

void drawEvent(const Pen& pen, const Node& node)
{
    const Line line = node.kind == Kind::Boundary && !node.interrupts ? Line::Dashed : Line::Solid;
    pen.circle(1, node.kind == Kind::End ? 3.2 : 1.3, Fill::Paper).line = line;
    if (node.kind != Kind::Start && node.kind != Kind::End)
        pen.circle(0.82).line = line;
    drawTrigger({pen.strokes, pen.centre, pen.size * 0.5}, node);
}

void drawGateway(const Pen& pen, Kind kind)
{
    pen.line({{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}, 1.3, Fill::Paper);
    if (kind == Kind::Exclusive) {
        pen.line({{-0.27, -0.3}, {0.27, 0.3}}, 3);
        pen.line({{0.27, -0.3}, {-0.27, 0.3}}, 3);
    } else if (kind == Kind::Parallel) {
        pen.line({{0, -0.45}, {0, 0.45}}, 3);
        pen.line({{-0.45, 0}, {0.45, 0}}, 3);
    } else if (kind == Kind::Inclusive) {
        pen.circle(0.42, 2.5);
    } else {
        pen.circle(0.56);
        pen.circle(0.45);
        pen.line(Pen::arc(0.3, 0, 1, 5));
    }
}

void drawKindOfTask(const Pen& pen, std::string_view tag)
{
    if (tag == "sendTask" || tag == "receiveTask") {
        pen.envelope(tag == "sendTask" ? Fill::Ink : Fill::None);
    } else if (tag == "userTask") {
        Pen{pen.strokes, {pen.centre.x, pen.centre.y - 0.45 * pen.size}, pen.size}.circle(0.45);
        pen.shape({{-0.85, 0.9}, {-0.7, 0.25}, {0, 0.05}, {0.7, 0.25}, {0.85, 0.9}});
    } else if (tag == "serviceTask") {
        std::vector<Point> teeth = Pen::arc(1, 0, 1, 32);
        for (size_t index = 0; index < teeth.size(); ++index) {
            if (index % 4 >= 2)
                teeth[index] = {teeth[index].x * 0.7, teeth[index].y * 0.7};
        }
        pen.line(teeth);
        pen.circle(0.3);
    } else if (tag == "scriptTask" || tag == "businessRuleTask") {
        const double slant = tag == "scriptTask" ? 0.2 : 0;
        pen.shape({{slant - 0.9, -0.9}, {slant + 0.9, -0.9}, {0.9 - slant, 0.9}, {-0.9 - slant, 0.9}});
        pen.rows(2);
    } else if (tag == "manualTask") {
        pen.shape({{-0.9, -0.2},
                   {-0.2, -0.8},
                   {-0.1, -0.3},
                   {1, -0.3},
                   {1, 0.1},
                   {0.5, 0.1},
                   {0.4, 0.7},
                   {-0.9, 0.7}});
    }
}

void drawActivity(Strokes& strokes, const Node& node, const Box& box, bool open)
{
    strokes.push_back({{}, box, 9, open ? Fill::None : Fill::Paper, node.tag == "callActivity" ? 3 : 1.3});
    drawKindOfTask({strokes, {box.x + 12, box.y + 11}, markerSize - 1}, node.tag);
    const bool collapsed = node.kind == Kind::SubProcess && !open;
    const bool repeats = node.repetition != Repetition::Once;
    const double shift = collapsed && repeats ? markerSize + 2 : 0;
    const Point foot{box.centre().x, box.y + box.height - markerSize - 2};
    if (collapsed) {
        const Pen pen{strokes, {foot.x + shift, foot.y}, markerSize - 1};
        pen.shape({{-1, -1}, {1, -1}, {1, 1}, {-1, 1}});
        pen.line({{0, -0.6}, {0, 0.6}});
        pen.line({{-0.6, 0}, {0.6, 0}});
    }
    const Pen pen{strokes, {foot.x - shift, foot.y}, markerSize - 2};
    if (node.repetition == Repetition::Loop) {
        pen.line(Pen::arc(1, -0.38, 0.45, 16));
        pen.line({{-1.4, 0.7}, {-0.7, 0.75}, {-0.55, 0}});
    } else if (repeats) {
        for (const double at : {-0.75, 0.0, 0.75})
            pen.line(node.repetition == Repetition::Parallel ? std::vector<Point>{{at, -1}, {at, 1}}
                                                             : std::vector<Point>{{-1, at}, {1, at}},
                     1.6);
    }
}

/// Points given along and across the line from `origin` to `towards`.
std::vector<Point> along(Point origin, Point towards, std::vector<Point> points)
{
    const double angle = std::atan2(towards.y - origin.y, towards.x - origin.x);
    for (Point& point : points)
        point = {origin.x + point.x * std::cos(angle) - point.y * std::sin(angle),
                 origin.y + point.x * std::sin(angle) + point.y * std::cos(angle)};
    return points;
}

/// The first point that is far enough from the start to give a direction.
Point heading(auto begin, const auto& end)
{
    return *std::find_if(begin + 1, end - 1,
                         [&](Point point) { return std::hypot(point.x - begin->x, point.y - begin->y) > 2; });
}

} // namespace

std::vector<Stroke> strokesOf(const Node& node, const Box& box, bool open)
{
    Strokes strokes;
    const Pen pen{strokes, box.centre(), std::min(box.width, box.height) / 2};
    if (node.isEvent())
        drawEvent(pen, node);
    else if (node.isGateway())
        drawGateway(pen, node.kind);
    else if (node.isActivity())
        drawActivity(strokes, node, box, open);
    else
        strokes.push_back({.box = box});
    return strokes;
}

std::vector<Stroke> strokesOf(const Flow& flow, const Node& from, const std::vector<Point>& route)
{
    Strokes strokes{{.points = route, .width = 1.2, .line = flow.isMessage ? Line::Dashed : Line::Solid}};
    strokes.push_back({.points = along(route.back(), heading(route.rbegin(), route.rend()),
                                       {{1, 0}, {10, 3.8}, {10, -3.8}, {1, 0}}),
                       .fill = flow.isMessage ? Fill::Paper : Fill::Ink});
    const Point ahead = heading(route.begin(), route.end());
    if (flow.isMessage)
        Pen{strokes, along(route.front(), ahead, {{3.5, 0}})[0], 3.5}.circle(1, 1, Fill::Paper);
    else if (flow.isDefault)
        strokes.push_back({.points = along(route.front(), ahead, {{6, -4}, {12, 4}})});
    else if (flow.conditional && !from.isGateway())
        strokes.push_back({.points = along(route.front(), ahead, {{0, 0}, {7, 4}, {14, 0}, {7, -4}, {0, 0}}),
                           .fill = Fill::Paper});
    return strokes;
}

std::vector<Stroke> strokesOfOrnament(std::string_view tag, const Outline& outline)
{
    if (!outline.route.empty())
        return {{.points = outline.route, .line = Line::Dotted}};
    const auto [x, y, width, height] = outline.box;
    if (tag == "lane")
        return {{.box = outline.box}};
    if (tag == "group")
        return {{.box = outline.box, .radius = 9, .line = Line::Dashed}};
    if (tag == "textAnnotation")
        return {{.points = {{x + 10, y}, {x, y}, {x, y + height}, {x + 10, y + height}}}};
    if (tag == "dataStoreReference")
        return {{.box = outline.box, .radius = 8, .fill = Fill::Paper},
                {.points = {
                     {x, y + 8}, {x + width / 4, y + 13}, {x + width * 3 / 4, y + 13}, {x + width, y + 8}}}};
    const double fold = std::min(width, height) / 3;
    const double right = x + width;
    return {{.points =
                 {{x, y}, {right - fold, y}, {right, y + fold}, {right, y + height}, {x, y + height}, {x, y}},
             .fill = Fill::Paper},
            {.points = {{right - fold, y}, {right - fold, y + fold}, {right, y + fold}}}};
}

} // namespace nestor::bpmn
