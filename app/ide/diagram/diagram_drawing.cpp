#include "app/ide/diagram/diagram_drawing.h"

#include "core/diagram/sheets.h"
#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <algorithm>

namespace nestor {
namespace {

using bpmn::Glyph;
using bpmn::Stroke;
using enum Theme::Color;

struct DiagramText {
    Q_DECLARE_TR_FUNCTIONS(nestor::DiagramText)
};

constexpr int tokenLayer = 9;
constexpr int piecesOfACurve = 8;

double widthOf(const std::string& text)
{
    return textWidth(toQString(text), Face::Small);
}

QRectF toRect(const bpmn::Box& box)
{
    return {box.x, box.y, box.width, box.height};
}

std::vector<bpmn::Point> flattened(const QPolygonF& spline)
{
    std::vector<bpmn::Point> points;
    for (qsizetype index = 0; index + 4 < spline.size(); index += 3) {
        QPainterPath curve(spline[index]);
        curve.cubicTo(spline[index + 1], spline[index + 2], spline[index + 3]);
        for (int piece = 0; piece < piecesOfACurve; ++piece) {
            const QPointF point = curve.pointAtPercent(static_cast<double>(piece) / piecesOfACurve);
            points.push_back({point.x(), point.y()});
        }
    }
    if (!points.empty())
        points.push_back({spline.back().x(), spline.back().y()});
    return points;
}

std::vector<bpmn::Outline> layOut(const bpmn::Diagram& diagram, const LayoutHelper& helper,
                                  const std::stop_token& stop)
{
    // Room for the labels and boundary events that hang below a node, and for the tokens and the label on an
    // edge.
    constexpr int overhang = 44;
    constexpr double narrowestLabel = 24;
    constexpr double widestLabel = 100;
    std::vector<bpmn::Sheet> sheets = bpmn::sheetsOf(diagram);
    std::vector<layout::Graph> graphs;
    for (const bpmn::Sheet& sheet : sheets) {
        layout::Graph& graph = graphs.emplace_back();
        for (const bpmn::Box& box : sheet.boxes)
            graph.nodes.push_back({toSize({box.width, box.height + overhang})});
        for (const bpmn::Sheet::Edge& edge : sheet.edges)
            graph.edges.push_back(
                {edge.from, edge.to,
                 toSize({std::clamp(widthOf(diagram.flows[edge.flow].label), narrowestLabel, widestLabel),
                         bpmn::tokenRadius})});
    }
    const std::vector<layout::Placement> placements = helper.place(graphs, stop);
    for (size_t index = 0; index < sheets.size(); ++index) {
        bpmn::Sheet& sheet = sheets[index];
        for (size_t node = 0; node < sheet.boxes.size(); ++node) {
            bpmn::Box& box = sheet.boxes[node];
            box.x = placements[index].centres[node].x - box.width / 2;
            box.y = placements[index].centres[node].y - box.height / 2;
        }
        for (size_t edge = 0; edge < sheet.edges.size(); ++edge) {
            // A route from centre to centre is cut at the borders of the shapes.
            auto& [flow, from, to, route] = sheet.edges[edge];
            route = flattened(toPolygon(placements[index].routes[edge]));
            if (route.size() > 2) {
                route.front() = sheet.boxes[from].centre();
                route.back() = sheet.boxes[to].centre();
            }
        }
    }
    return bpmn::outlinesOf(diagram, sheets);
}

Primitive shapeOf(const Stroke& stroke, Ink ink, Ink paper, double width)
{
    Style style{.line = ink,
                .width = width,
                .dash = stroke.line == Stroke::Line::Solid    ? Dash::Solid
                        : stroke.line == Stroke::Line::Dashed ? Dash::Dashed
                                                              : Dash::Dotted};
    if (stroke.fill != Stroke::Fill::None)
        style.fill = stroke.fill == Stroke::Fill::Ink ? ink : paper;
    if (stroke.points.empty())
        return boxShape(toRect(stroke.box), stroke.radius, style);
    QList<QPointF> points;
    for (const bpmn::Point point : stroke.points)
        points.append({point.x, point.y});
    return lineShape(points, style);
}

/// A Label cannot be turned, so the name of a pool is drawn by its outline.
Primitive shapeOf(const bpmn::TextLine& line, Ink ink)
{
    if (!line.turned)
        return textShape(toQString(line.text), toRect(line.box), ink, Face::Small);
    QPainterPath letters;
    letters.addText(-line.box.height / 2, bpmn::sketchFontSize / 3, fontOf(Face::Small),
                    toQString(line.text));
    const bpmn::Point centre = line.box.centre();
    return {QTransform::fromTranslate(centre.x, centre.y).rotate(-90).map(letters), {.fill = ink}};
}

/// What a click can take is tinted, and the step taken has a heavy line.
Figure figureOf(const Glyph& glyph, bool enabled, bool taken)
{
    Figure figure{.layer = static_cast<int>(glyph.layer)};
    const Ink ink{taken ? Accent : enabled ? Good : glyph.faint ? FaintText : MutedText};
    const Ink paper = enabled ? Ink{Good, 0.18} : taken ? Ink{Accent, 0.12} : Ink{Base};
    for (const Stroke& stroke : glyph.strokes) {
        const double stress = !figure.shapes.empty() ? 0 : taken ? 1.6 : enabled ? 0.5 : 0;
        figure.shapes.push_back(shapeOf(stroke, ink, paper, stroke.width + stress));
    }
    for (const bpmn::TextLine& line : glyph.lines)
        figure.shapes.push_back(shapeOf(line, {glyph.faint ? MutedText : Text}));
    return figure;
}

Figure figureOf(const DiagramScene& scene, const bpmn::Counter& counter)
{
    const auto& [index, owner, count] = counter.heap;
    const bpmn::Place& place = scene.linked.net.places[index];
    const QRectF box = toRect(counter.box);
    const Ink ink = owner ? Ink{*owner} : Ink{Accent};
    const QString where =
        toQString(place.name) + (owner ? u"(%1)"_s.arg(scene.run.nameOf(*owner)) : QString());
    const bool isMessage = place.role == bpmn::Place::Role::Inbox;
    Figure figure{
        .name = (isMessage ? DiagramText::tr("Messages in %1: %2") : DiagramText::tr("Tokens in %1: %2"))
                    .arg(where, QString::number(count)),
        .value = owner,
        .layer = tokenLayer};
    Primitive& disc = figure.shapes.emplace_back(
        boxShape(box, isMessage ? 2 : bpmn::tokenRadius, {.line = Ink{Base}, .fill = ink}));
    disc.lit = {.line = Ink{Text}, .fill = ink, .width = 2};
    if (!counter.text.empty()) {
        figure.shapes.push_back(textShape(toQString(counter.text), box, {Base}, Face::Small));
    } else if (isMessage) {
        const QRectF flap = box.adjusted(2, 4, -2, -6);
        figure.shapes.push_back(
            lineShape({flap.topLeft(), {flap.center().x(), flap.bottom()}, flap.topRight()},
                      {.line = Ink{Base}, .width = 1.4}));
    }
    return figure;
}

} // namespace

bpmn::Sketch sketchDiagram(const bpmn::LinkedDiagram& linked, const LayoutHelper& helper,
                           const std::stop_token& stop, Budget& budget)
{
    const bpmn::Diagram& diagram = linked.diagram;
    return sketchOf(diagram, linked.net,
                    hasLayout(diagram) ? diagram.outlines : layOut(diagram, helper, stop), widthOf, budget);
}

std::vector<ActionId> actionsOf(const bpmn::LinkedDiagram& linked, const Glyph& glyph)
{
    std::vector<ActionId> actions;
    for (const int move : glyph.moves) {
        // The work of an activity comes first, since that is where its rules are.
        if (const std::optional<ActionId> action = linked.actions[move])
            actions.insert(linked.net.moves[move].performs ? actions.begin() : actions.end(), *action);
    }
    return actions;
}

DiagramDrawing drawDiagram(const DiagramScene& scene)
{
    const Model& model = scene.run.model();
    const ActionId last = scene.position > 0 ? scene.run.replay.steps[scene.position - 1].action : -1;
    DiagramDrawing drawn{{.room = toRect(scene.sketch.bounds)}};
    for (int index = 0; index < std::ssize(scene.sketch.glyphs); ++index) {
        const Glyph& glyph = scene.sketch.glyphs[index];
        const std::vector<ActionId> actions = actionsOf(scene.linked, glyph);
        const bool taken = std::ranges::count(actions, last) > 0;
        const auto enabled =
            std::ranges::count_if(actions, [&](ActionId action) { return scene.enabled.contains(action); });
        // A flow is marked where it is one of a choice, and not wherever a token would go.
        const auto isChoice = [&](int move) { return scene.linked.net.moves[move].chooses; };
        const bool isFlow = glyph.layer == Glyph::Layer::Flow;
        Figure& figure = drawn.drawing.figures.emplace_back(
            figureOf(glyph, enabled > 0 && (!isFlow || std::ranges::any_of(glyph.moves, isChoice)), taken));
        figure.name = toQString(glyph.title);
        if (actions.empty())
            continue;
        figure.key = FigureKey{0, index};
        if (figure.name.isEmpty()) {
            const QString action = toQString(model.actions[actions.front()].name);
            figure.name = isFlow ? DiagramText::tr("Flow of %1").arg(action) : action;
        }
        if (taken)
            figure.name = DiagramText::tr("%1, just taken").arg(figure.name);
        if (enabled > 0)
            figure.name = DiagramText::tr("%1, enabled").arg(figure.name);
        if (taken && !isFlow)
            drawn.active |= figure.bounds();
    }
    const std::vector<bpmn::Heap> heaps =
        heapsIn(model, scene.linked, scene.run.replay.databases[scene.position]);
    for (const bpmn::Counter& counter : countersOf(model, scene.sketch, heaps, widthOf)) {
        drawn.drawing.figures.push_back(figureOf(scene, counter));
        if (drawn.active.isNull())
            drawn.active = toRect(counter.box);
    }
    return drawn;
}

} // namespace nestor
