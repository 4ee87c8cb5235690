#include "core/diagram/sketch.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>
#include <unordered_map>

namespace nestor::bpmn {
namespace {

using Layer = Glyph::Layer;

constexpr double lineHeight = 13;
constexpr double usualLabelWidth = 100;
constexpr double bandWidth = 28;
constexpr size_t mostLinesOutside = 6;

double distance(Point from, Point to)
{
    return std::hypot(to.x - from.x, to.y - from.y);
}

/// The point after this part of the route's length.
Point pointOn(const std::vector<Point>& route, double part)
{
    double left = 0;
    for (size_t i = 1; i < route.size(); ++i)
        left += part * distance(route[i - 1], route[i]);
    for (size_t i = 1; i < route.size(); ++i) {
        const auto [from, to] = std::pair(route[i - 1], route[i]);
        const double length = distance(from, to);
        if (left < length)
            return {from.x + (to.x - from.x) * left / length, from.y + (to.y - from.y) * left / length};
        left -= length;
    }
    return route.back();
}

bool contains(const Box& box, Point point)
{
    return box.x <= point.x && point.x <= box.x + box.width && box.y <= point.y
           && point.y <= box.y + box.height;
}

/// Where the line from a point inside a node to one outside leaves it.
Point borderOf(const Node& node, const Box& box, Point inside, Point outside)
{
    const auto isInside = [&](Point point) {
        const double x = std::abs(point.x - box.centre().x) / box.width * 2;
        const double y = std::abs(point.y - box.centre().y) / box.height * 2;
        return (node.isEvent() ? std::hypot(x, y) : node.isGateway() ? x + y : std::max(x, y)) < 1;
    };
    if (!isInside(inside) || isInside(outside))
        return inside;
    for (int halving = 0; halving < 16; ++halving) {
        const Point middle{(inside.x + outside.x) / 2, (inside.y + outside.y) / 2};
        (isInside(middle) ? inside : outside) = middle;
    }
    return outside;
}

class Sketcher {
public:
    Sketcher(const Diagram& diagram, const ProcessNet& net, const std::vector<Outline>& outlines,
             const TextWidth& widthOf, Budget& budget)
        : m_diagram(diagram)
        , m_net(net)
        , m_outlines(outlines)
        , m_widthOf(widthOf)
        , m_budget(budget)
    {
        for (const Outline& outline : outlines)
            (outline.route.empty() ? m_boxes : m_routes).emplace(outline.id, &outline);
    }

    Sketch run()
    {
        drawOutlines();
        for (const Flow& flow : m_diagram.flows)
            drawFlow(flow);
        for (int move = 0; move < std::ssize(m_net.moves); ++move)
            assign(move);
        for (const Place& place : m_net.places)
            m_sketch.spots.push_back(spotOf(place));
        // By layer, and within one in the order of drawing.
        std::multimap<Layer, Glyph> layers;
        for (const Glyph& glyph : m_sketch.glyphs)
            layers.emplace(glyph.layer, glyph);
        m_sketch.glyphs.clear();
        for (auto& [layer, glyph] : layers)
            m_sketch.glyphs.push_back(std::move(glyph));
        measure();
        return std::move(m_sketch);
    }

private:
    [[nodiscard]] const Box* boxOf(int node) const
    {
        const auto found = m_boxes.find(m_diagram.nodes[node].id);
        return found == m_boxes.end() ? nullptr : &found->second->box;
    }

    [[nodiscard]] std::vector<std::string> wrapped(const std::string& text, double width, size_t most) const
    {
        std::vector<std::string> lines;
        std::istringstream words(text);
        for (std::string word; words >> word;) {
            m_budget.poll();
            if (!lines.empty() && m_widthOf(lines.back() + " " + word) <= width) {
                lines.back() += " " + word;
            } else if (lines.size() < std::max<size_t>(most, 1)) {
                lines.push_back(word);
            } else {
                lines.back() += "…";
                break;
            }
        }
        return lines;
    }

    /// `anchor` is the middle of the text's top, or with a `share` of one half its centre.
    void write(Glyph& glyph, const std::string& text, Point anchor, double share, double width, size_t most,
               bool turned = false) const
    {
        const std::vector<std::string> lines = wrapped(text, width, most);
        double offset = -share * lineHeight * static_cast<double>(lines.size());
        for (const std::string& line : lines) {
            const double length = m_widthOf(line);
            glyph.lines.push_back({line,
                                   turned ? Box{anchor.x + offset, anchor.y - length / 2, lineHeight, length}
                                          : Box{anchor.x - length / 2, anchor.y + offset, length, lineHeight},
                                   turned});
            offset += lineHeight;
        }
    }

    void writeInside(Glyph& glyph, const std::string& text, const Box& box) const
    {
        write(glyph, text, box.centre(), 0.5, box.width - 6, static_cast<size_t>(box.height / lineHeight));
    }

    void writeBeside(Glyph& glyph, const std::string& text, const std::optional<Box>& given,
                     Point usual) const
    {
        if (given)
            write(glyph, text, given->centre(), given->height > 0 ? 0.5 : 0,
                  std::max(given->width + 8, 0.9 * usualLabelWidth), mostLinesOutside);
        else
            write(glyph, text, usual, 0, usualLabelWidth, mostLinesOutside);
    }

    void writeInBand(Glyph& glyph, const std::string& text, const Outline& outline, bool ruled) const
    {
        const auto [x, y, width, height] = outline.box;
        if (outline.upright)
            write(glyph, text, {x + width / 2, y + bandWidth / 2}, 0.5, width, 2);
        else
            write(glyph, text, {x + bandWidth / 2, y + height / 2}, 0.5, height, 2, true);
        if (ruled)
            glyph.strokes.push_back(
                {.box = {x, y, outline.upright ? width : bandWidth, outline.upright ? bandWidth : height}});
    }

    Glyph& add(const Element& element, Layer layer, std::vector<Stroke> strokes)
    {
        m_budget.poll();
        m_glyphs.emplace(element.id, m_sketch.glyphs.size());
        return m_sketch.glyphs.emplace_back(
            Glyph{element.label, layer, layer == Layer::Frame, std::move(strokes)});
    }

    [[nodiscard]] bool isOnTopOfHost(const Node& node, const Box& box) const
    {
        const Box* host = node.host == nowhere ? nullptr : boxOf(node.host);
        return host != nullptr && box.y < host->y;
    }

    void drawNode(const Node& node, const Outline& outline)
    {
        const Box& box = outline.box;
        // Not every tool says that a sub-process is expanded.
        const bool open = std::ranges::any_of(node.children, [&](int child) {
            return boxOf(child) != nullptr && contains(box, boxOf(child)->centre());
        });
        const Layer layer = node.kind == Kind::Pool       ? Layer::Frame
                            : open                        ? Layer::SubProcess
                            : node.kind == Kind::Boundary ? Layer::Boundary
                                                          : Layer::Node;
        Glyph& glyph = add(node, layer, strokesOf(node, box, open));
        if (node.kind == Kind::Pool && !node.children.empty())
            writeInBand(glyph, node.label, outline, true);
        else if (open)
            write(glyph, node.label, {box.centre().x, box.y + 4}, 0, box.width - 20, 1);
        else if (node.isActivity() || node.kind == Kind::Pool)
            writeInside(glyph, node.label, box);
        else if (!outline.label && isOnTopOfHost(node, box))
            write(glyph, node.label, {box.centre().x, box.y - 3}, 1, usualLabelWidth, mostLinesOutside);
        else
            writeBeside(glyph, node.label, outline.label, {box.centre().x, box.y + box.height + 3});
    }

    void drawOrnament(const Element& ornament, const Outline& outline)
    {
        const Box& box = outline.box;
        Glyph& glyph = add(ornament, Layer::Frame, strokesOfOrnament(ornament.tag, outline));
        if (ornament.tag == "lane")
            writeInBand(glyph, ornament.label, outline, false);
        else if (ornament.tag == "textAnnotation")
            write(glyph, ornament.label, box.centre(), 0.5, box.width - 6, 2 * mostLinesOutside);
        else if (outline.route.empty())
            writeBeside(glyph, ornament.label, outline.label, {box.centre().x, box.y + box.height + 3});
    }

    void drawOutlines()
    {
        std::unordered_map<std::string_view, const Node*> nodes;
        for (const Node& node : m_diagram.nodes)
            nodes.emplace(node.id, &node);
        std::unordered_map<std::string_view, const Element*> ornaments;
        for (const Element& ornament : m_diagram.ornaments)
            ornaments.emplace(ornament.id, &ornament);
        for (const Outline& outline : m_outlines) {
            if (nodes.contains(outline.id) && outline.route.empty())
                drawNode(*nodes[outline.id], outline);
            else if (ornaments.contains(outline.id))
                drawOrnament(*ornaments[outline.id], outline);
        }
    }

    /// Some tools let a route end at the centres, and some leave it out.
    [[nodiscard]] std::vector<Point> routeOf(const Flow& flow) const
    {
        const Box* from = boxOf(flow.from);
        const Box* to = boxOf(flow.to);
        const auto found = flow.id.empty() ? m_routes.end() : m_routes.find(flow.id);
        if (found == m_routes.end() && (from == nullptr || to == nullptr))
            return {};
        std::vector<Point> route =
            found != m_routes.end() ? found->second->route : std::vector{from->centre(), to->centre()};
        if (from != nullptr)
            route.front() = borderOf(m_diagram.nodes[flow.from], *from, route.front(), route[1]);
        if (to != nullptr)
            route.back() = borderOf(m_diagram.nodes[flow.to], *to, route.back(), route[route.size() - 2]);
        return route;
    }

    void drawFlow(const Flow& flow)
    {
        const std::vector<Point> route = routeOf(flow);
        if (route.empty() || (!flow.id.empty() && m_glyphs.contains(flow.id)))
            return;
        Glyph& glyph = add(flow, Layer::Flow, strokesOf(flow, m_diagram.nodes[flow.from], route));
        const auto outline = m_routes.find(flow.id);
        const Point middle = pointOn(route, 0.5);
        writeBeside(glyph, flow.label, outline == m_routes.end() ? std::nullopt : outline->second->label,
                    {middle.x, middle.y + tokenRadius});
    }

    bool addMove(const Element& element, int move)
    {
        const auto found = element.id.empty() ? m_glyphs.end() : m_glyphs.find(element.id);
        if (found != m_glyphs.end())
            m_sketch.glyphs[found->second].moves.push_back(move);
        return found != m_glyphs.end();
    }

    void assign(int move)
    {
        int node = m_net.moves[move].node;
        while (!addMove(m_diagram.nodes[node], move) && m_diagram.nodes[node].parent != nowhere)
            node = m_diagram.nodes[node].parent;
        for (const int flow : m_net.moves[move].flows)
            addMove(m_diagram.flows[flow], move);
    }

    [[nodiscard]] std::optional<Point> spotOn(int flow, double part) const
    {
        const std::vector<Point> route = routeOf(m_diagram.flows[flow]);
        return route.empty() ? std::nullopt : std::optional(pointOn(route, part));
    }

    [[nodiscard]] std::optional<Point> spotOf(const Place& place) const
    {
        const Node& node = m_diagram.nodes[place.node];
        if (place.role == Place::Role::Flow)
            return spotOn(place.flow, 0.45);
        if (place.role == Place::Role::Inbox && node.received.size() == 1)
            return spotOn(node.received.front(), 0.7);
        int owner = place.node;
        if (place.role == Place::Role::Ready) {
            const auto start = std::ranges::find_if(node.children, [&](int child) {
                return m_diagram.nodes[child].kind == Kind::Start || m_diagram.nodes[child].instantiates;
            });
            owner = start == node.children.end() ? owner : *start;
        }
        const Box* box = boxOf(owner);
        if (box == nullptr || place.isMark())
            return std::nullopt;
        if (place.role == Place::Role::Inbox)
            return Point{box->centre().x, box->y - tokenRadius};
        const double inset = m_diagram.nodes[owner].isActivity() ? 2 : box->width / 6;
        return Point{place.role == Place::Role::Running ? box->x + box->width - inset : box->x + inset,
                     box->y + inset};
    }

    void measure()
    {
        std::optional<std::pair<Point, Point>> span;
        const auto cover = [&](const Box& box) {
            const auto [least, most] = span.value_or(std::pair(Point{box.x, box.y}, Point{box.x, box.y}));
            span = {{std::min(least.x, box.x), std::min(least.y, box.y)},
                    {std::max(most.x, box.x + box.width), std::max(most.y, box.y + box.height)}};
        };
        for (const Glyph& glyph : m_sketch.glyphs) {
            for (const Stroke& stroke : glyph.strokes) {
                for (const Point point : stroke.points)
                    cover({point.x, point.y});
                if (stroke.points.empty())
                    cover(stroke.box);
            }
            for (const TextLine& line : glyph.lines)
                cover(line.box);
        }
        const auto [least, most] = span.value_or(std::pair<Point, Point>());
        constexpr double margin = 2 * tokenRadius;
        m_sketch.bounds = {least.x - margin, least.y - margin, most.x - least.x + 2 * margin,
                           most.y - least.y + 2 * margin};
    }

    const Diagram& m_diagram;
    const ProcessNet& m_net;
    const std::vector<Outline>& m_outlines;
    const TextWidth& m_widthOf;
    Budget& m_budget;
    // By id, the first of each.
    std::unordered_map<std::string_view, const Outline*> m_boxes;
    std::unordered_map<std::string_view, const Outline*> m_routes;
    std::unordered_map<std::string_view, size_t> m_glyphs;
    Sketch m_sketch;
};

} // namespace

Sketch sketchOf(const Diagram& diagram, const ProcessNet& net, const std::vector<Outline>& outlines,
                const TextWidth& widthOf, Budget& budget)
{
    return Sketcher(diagram, net, outlines, widthOf, budget).run();
}

} // namespace nestor::bpmn
