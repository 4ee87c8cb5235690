#include "core/diagram/sheets.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace nestor::bpmn {
namespace {

constexpr Box activityBox{0, 0, 110, 70};
constexpr Box gatewayBox{0, 0, 44, 44};
constexpr Box eventBox{0, 0, 34, 34};
constexpr Point cell{165, 125};
constexpr Point padding{75, 45};
constexpr double gapBetweenSheets = 30;

/// With their flows, which leave downwards so as not to run behind the next node.
void addBoundaries(const Diagram& diagram, const Node& host, const Box& box,
                   const std::unordered_map<int, Box>& boxes, std::vector<Outline>& outlines)
{
    const double step = box.width / static_cast<double>(host.boundaries.size() + 1);
    Box event{box.x - eventBox.width / 2, box.y + box.height - eventBox.height / 2, eventBox.width,
              eventBox.height};
    for (const int boundary : host.boundaries) {
        event.x += step;
        outlines.push_back({diagram.nodes[boundary].id, event});
        for (const int flow : diagram.nodes[boundary].outgoing) {
            const Point from = event.centre();
            const Point to = boxes.at(diagram.flows[flow].to).centre();
            const double level = std::max(from.y + eventBox.height * 0.8, to.y);
            Outline& outline = outlines.emplace_back(
                Outline{diagram.flows[flow].id, {}, {from, {from.x, level}, {to.x, level}}});
            if (to.y < level)
                outline.route.push_back(to);
        }
    }
}

} // namespace

bool hasLayout(const Diagram& diagram)
{
    std::unordered_set<std::string_view> boxed;
    for (const Outline& outline : diagram.outlines) {
        if (outline.route.empty())
            boxed.insert(outline.id);
    }
    return std::ranges::all_of(diagram.nodes, [&](const Node& node) {
        return node.parent == nowhere || diagram.nodes[node.parent].kind != Kind::Pool
               || boxed.contains(node.id);
    });
}

std::vector<Sheet> sheetsOf(const Diagram& diagram)
{
    std::vector<Sheet> sheets;
    std::vector<int> positions(diagram.nodes.size());
    std::unordered_set<std::string_view> drawn; // A process that is called twice is drawn once.
    for (int scope = 0; scope < std::ssize(diagram.nodes); ++scope) {
        const Node& owner = diagram.nodes[scope];
        if (owner.children.empty()
                ? owner.kind != Kind::Pool || owner.sent.size() + owner.received.size() == 0
                : !drawn.insert(diagram.nodes[owner.children.front()].id).second)
            continue;
        Sheet& sheet = sheets.emplace_back(Sheet{scope});
        for (const int child : owner.children) {
            const Node& node = diagram.nodes[child];
            if (node.kind == Kind::Boundary)
                continue;
            positions[child] = static_cast<int>(sheet.nodes.size());
            sheet.nodes.push_back(child);
            sheet.boxes.push_back(node.isActivity() ? activityBox : node.isGateway() ? gatewayBox : eventBox);
        }
        for (const int child : owner.children) {
            const Node& node = diagram.nodes[child];
            for (const int flow : node.outgoing)
                sheet.edges.push_back({flow, positions[node.host == nowhere ? child : node.host],
                                       positions[diagram.flows[flow].to]});
        }
    }
    return sheets;
}

void placeInColumns(Sheet& sheet)
{
    std::vector<std::vector<int>> successors(sheet.nodes.size());
    std::vector<bool> entered(sheet.nodes.size());
    for (const Sheet::Edge& edge : sheet.edges) {
        successors[edge.from].push_back(edge.to);
        entered[edge.to] = true;
    }
    std::vector<int> columns(sheet.nodes.size(), -1);
    std::vector<int> heights(sheet.nodes.size() + 1);
    for (const bool sources : {true, false}) {
        for (int first = 0; first < std::ssize(columns); ++first) {
            if (columns[first] >= 0 || (sources && entered[first]))
                continue;
            columns[first] = 0;
            std::vector<int> queue{first};
            for (size_t next = 0; next < queue.size(); ++next) {
                const int node = queue[next];
                Box& box = sheet.boxes[node];
                box.x = columns[node] * cell.x + (activityBox.width - box.width) / 2;
                box.y = heights[columns[node]]++ * cell.y + (activityBox.height - box.height) / 2;
                for (const int successor : successors[node]) {
                    if (columns[successor] < 0) {
                        columns[successor] = columns[node] + 1;
                        queue.push_back(successor);
                    }
                }
            }
        }
    }
    // What does not lead to the next column goes through the gap above its target.
    for (Sheet::Edge& edge : sheet.edges) {
        const Box& from = sheet.boxes[edge.from];
        const Box& to = sheet.boxes[edge.to];
        const double aside = from.centre().x + cell.x / 2;
        const double above = to.centre().y - activityBox.height / 2 - padding.y / 2;
        if (columns[edge.to] != columns[edge.from] + 1)
            edge.route = {{from.x + from.width, from.centre().y},
                          {aside, from.centre().y},
                          {aside, above},
                          {to.centre().x, above},
                          {to.centre().x, to.y}};
    }
}

std::vector<Outline> outlinesOf(const Diagram& diagram, const std::vector<Sheet>& sheets)
{
    double width = 0;
    for (const Sheet& sheet : sheets) {
        for (const Box& box : sheet.boxes)
            width = std::max(width, box.x + box.width + 2 * padding.x);
    }
    std::vector<Outline> outlines;
    double top = 0;
    for (const Sheet& sheet : sheets) {
        double bottom = top + 2 * padding.y;
        std::unordered_map<int, Box> boxes;
        for (size_t index = 0; index < sheet.nodes.size(); ++index) {
            Box box = sheet.boxes[index];
            box.x += padding.x;
            box.y += top + padding.y;
            bottom = std::max(bottom, box.y + box.height + padding.y);
            outlines.push_back({diagram.nodes[sheet.nodes[index]].id, box});
            boxes.emplace(sheet.nodes[index], box);
        }
        for (const int node : sheet.nodes)
            addBoundaries(diagram, diagram.nodes[node], boxes.at(node), boxes, outlines);
        for (const Sheet::Edge& edge : sheet.edges) {
            const Flow& flow = diagram.flows[edge.flow];
            if (edge.route.size() < 2 || diagram.nodes[flow.from].kind == Kind::Boundary)
                continue;
            Outline& outline = outlines.emplace_back(Outline{flow.id});
            for (const Point point : edge.route) {
                outline.route.push_back({point.x + padding.x, point.y + top + padding.y});
                bottom = std::max(bottom, outline.route.back().y + padding.y / 2);
            }
        }
        outlines.push_back({.id = diagram.nodes[sheet.scope].id, .box = {0, top, width, bottom - top}});
        top = bottom + gapBetweenSheets;
    }
    return outlines;
}

} // namespace nestor::bpmn
