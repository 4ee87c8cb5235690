#include "core/export/page_diagram.h"

#include "core/diagram/sheets.h"
#include "core/export/page.h"
#include "core/semantics/replay.h"

#include <fmt/core.h>

namespace nestor::markup {
namespace {

using namespace bpmn;

constexpr size_t mostGlyphs = 5000;

/// The page cannot measure text, and a proportional font is about this much narrower than its usual one.
double widthOf(const std::string& text)
{
    return 0.8 * labelWidth(text);
}

std::string length(double pixels)
{
    return fmt::format("{:.1f}", pixels);
}

Markup boxView(const Box& box, double radius, std::vector<Attribute> attributes)
{
    attributes.insert(attributes.end(), {{"x", length(box.x)},
                                         {"y", length(box.y)},
                                         {"width", length(box.width)},
                                         {"height", length(box.height)},
                                         {"rx", length(radius)}});
    return element("rect", attributes);
}

Markup strokeView(const Stroke& stroke)
{
    std::vector<Attribute> attributes{{"stroke-width", length(stroke.width)}};
    if (stroke.fill != Stroke::Fill::None)
        attributes.emplace_back("class", stroke.fill == Stroke::Fill::Ink ? "ink" : "paper");
    if (stroke.line != Stroke::Line::Solid)
        attributes.emplace_back("stroke-dasharray", stroke.line == Stroke::Line::Dashed ? "4 4" : "1 3");
    if (stroke.points.empty())
        return boxView(stroke.box, stroke.radius, attributes);
    std::string points;
    for (const Point point : stroke.points)
        points += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
    attributes.emplace_back("points", points);
    return element("polyline", attributes);
}

Markup textView(const TextLine& line)
{
    const Point centre = line.box.centre();
    const std::string place = fmt::format("translate({:.1f} {:.1f})", centre.x, centre.y);
    return element("text", {{"transform", place + (line.turned ? " rotate(-90)" : "")}, {"y", 4}}, line.text);
}

std::vector<Outline> layoutOf(const Diagram& diagram)
{
    if (hasLayout(diagram))
        return diagram.outlines;
    std::vector<Sheet> sheets = sheetsOf(diagram);
    for (Sheet& sheet : sheets)
        placeInColumns(sheet);
    return outlinesOf(diagram, sheets);
}

} // namespace

std::unique_ptr<DiagramView> DiagramView::of(const Model& model, const std::string& text)
{
    // A finished result is shown whatever became of the limits.
    Budget budget({.memoryBytes = SIZE_MAX});
    const auto linked = text.empty() ? nullptr : linkDiagram(model, text, budget).linked;
    if (!linked || linked->diagram.nodes.size() + linked->diagram.flows.size() > mostGlyphs)
        return nullptr;
    return std::make_unique<DiagramView>(model, linked, budget);
}

DiagramView::DiagramView(const Model& model, std::shared_ptr<const LinkedDiagram> linked, Budget& budget)
    : m_model(model)
    , m_linked(std::move(linked))
    , m_sketch(sketchOf(m_linked->diagram, m_linked->net, layoutOf(m_linked->diagram), widthOf, budget))
{
    for (const Glyph& glyph : m_sketch.glyphs) {
        Stroke outline = glyph.strokes.front();
        outline.fill = Stroke::Fill::None;
        outline.width = 3;
        for (const int move : glyph.moves) {
            if (const std::optional<ActionId> action = m_linked->actions[move])
                m_taken[*action] += strokeView(outline);
        }
    }
}

Markup DiagramView::framed(const std::string& title, const Markup& content) const
{
    const Box& bounds = m_sketch.bounds;
    const Markup moved = element(
        "g",
        {{"class", "bpmn"}, {"transform", fmt::format("translate({:.1f} {:.1f})", -bounds.x, -bounds.y)}},
        content);
    return tag(
        "figure", "",
        markup::drawing(title, static_cast<int>(bounds.width), static_cast<int>(bounds.height), moved));
}

Markup DiagramView::drawing(const std::string& title) const
{
    Markup glyphs;
    for (const Glyph& glyph : m_sketch.glyphs) {
        Markup content = glyph.title.empty() ? Markup() : tag("title", "", glyph.title);
        for (const Stroke& stroke : glyph.strokes)
            content += strokeView(stroke);
        for (const TextLine& line : glyph.lines)
            content += textView(line);
        glyphs += tag("g", glyph.faint ? "faint" : "", content) + "\n";
    }
    return framed(title, tag("g", "glyphs", glyphs));
}

Markup DiagramView::moment(size_t position, const Database& database, const Step* step) const
{
    const auto taken = step != nullptr ? m_taken.find(step->action) : m_taken.end();
    Markup content = taken == m_taken.end() ? Markup() : tag("g", "fired", taken->second);
    for (const Counter& counter :
         countersOf(m_model, m_sketch, heapsIn(m_model, *m_linked, database), widthOf)) {
        const std::optional<Value> owner = counter.heap.owner;
        std::string classes = "token";
        if (owner && !owner->isConstant())
            classes += fmt::format(" c{}", (owner->number() - 1) % valueColours);
        const bool isMessage = m_linked->net.places[counter.heap.place].role == Place::Role::Inbox;
        content += tag("g", classes,
                       boxView(counter.box, isMessage ? 2 : tokenRadius, {})
                           + textView({counter.text, counter.box}));
    }
    return element("g", {{"data-position", std::to_string(position)}}, content) + "\n";
}

Markup DiagramView::tokens(const std::string& title, const Trace& trace, size_t first) const
{
    Budget budget({.memoryBytes = SIZE_MAX});
    Markup moments = first == 0 ? moment(0, Database(m_model, trace.catalogue), nullptr) : Markup();
    size_t position = 0;
    std::ignore = replayToEnd(m_model, trace, budget, [&](const Transition& transition) {
        if (++position >= first)
            moments += moment(position, transition.target, &transition.step);
    });
    return framed(title, moments);
}

} // namespace nestor::markup
