#include "app/ide/graphs/states/state_drawing.h"

#include "app/ide/run/run_text.h"
#include "core/semantics/names.h"
#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <algorithm>
#include <set>

namespace nestor {
namespace {

using enum Theme::Color;

constexpr size_t mostLines = 3;
constexpr size_t mostFactsInName = 24;
constexpr double factHeight = chipHeight + 2;
constexpr double titleHeight = 22;
constexpr double padding = 7;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(nestor::StatePane)
};

/// The facts that the step to the state adds come first.
std::vector<Cell> linesOf(const StateSpace& space, size_t index)
{
    const StateSpace::State& state = space.states()[index];
    std::vector<Fact> facts = difference(space.states()[state.parent].database, state.database).added;
    const std::set<Fact> added(facts.begin(), facts.end());
    std::ranges::copy_if(state.database.facts(), std::back_inserter(facts),
                         [&](const Fact& fact) { return !added.contains(fact); });
    // The catalogue is the same in all states, and an entity shows by its fields.
    const Model& model = *space.snapshot()->model;
    std::erase_if(facts, [&](const Fact& fact) {
        const Relation& relation = model.relations[fact.relation];
        const auto isRequired = [&](RelationId field) { return !model.relations[field].optional; };
        return relation.given
               || (relation.kind == Relation::Kind::Entity
                   && std::ranges::any_of(model.types[relation.columns[0].type].fields, isRequired));
    });
    std::vector<Cell> lines;
    for (size_t line = 0; line < std::min(facts.size(), mostLines); ++line)
        lines.push_back(factCell(*space.snapshot()->model, facts[line]));
    if (facts.size() > mostLines)
        lines.back() = textCell(Words::tr("and %1 more").arg(facts.size() - mostLines + 1), MutedText);
    if (facts.empty())
        lines.push_back(textCell(Words::tr("no facts"), MutedText));
    return lines;
}

QString titleOf(size_t state)
{
    return u"S%1"_s.arg(state);
}

/// What is to be said of the steps that leave the state.
QString noteOn(const StateSpace& space, size_t index)
{
    const StateSpace::State& state = space.states()[index];
    const auto edge = space.edges().lower_bound({index, 0});
    if (!state.isExpanded)
        return {};
    if (state.isCut)
        return Words::tr("more steps");
    if (state.isBlocked)
        return Words::tr("at the bound");
    return edge != space.edges().end() && edge->first.first == index ? QString() : Words::tr("dead end");
}

QSizeF sizeOf(const StateSpace& space, size_t state)
{
    const std::vector<Cell> lines = linesOf(space, state);
    double width = textWidth(titleOf(state), Face::Bold) + textWidth(noteOn(space, state), Face::Small) + 24;
    for (const Cell& line : lines)
        width = std::max(width, cellWidth(line));
    return {width + 2 * padding, titleHeight + factHeight * static_cast<double>(lines.size()) + 4};
}

std::set<ActionId> actionsOf(const std::vector<Step>& steps)
{
    std::set<ActionId> actions;
    for (const Step& step : steps)
        actions.insert(step.action);
    return actions;
}

QString nameOf(const StateSpace& space, size_t index, bool isCurrent)
{
    const StateSpace::State& state = space.states()[index];
    QStringList heading{titleOf(index), noteOn(space, index),
                        isCurrent ? Words::tr("the current step") : QString(),
                        state.isExpanded ? QString() : Words::tr("not expanded")};
    heading.removeAll(QString());
    QStringList lines{heading.join(u", "_s) + u':'};
    const std::vector<Phrase> facts = factPhrases(*space.snapshot()->model, state.database.facts());
    for (size_t fact = 0; fact < std::min(facts.size(), mostFactsInName); ++fact)
        lines << toQString(phraseText(facts[fact]));
    if (facts.size() > mostFactsInName)
        lines << u"…"_s;
    return lines.join(u'\n');
}

Figure frameOf(const StateGraph& graph, size_t state, bool isCurrent, bool isChosen)
{
    const QRectF box = boxOf(graph, state);
    const double middle = box.top() + titleHeight / 2 + 1;
    Figure figure{.name = nameOf(graph.space, state, isCurrent),
                  .key = FigureKey{StatePart, static_cast<int>(state)}};
    figure.shapes = {boxShape(box, 6,
                              {.line = Ink{isCurrent  ? Accent
                                           : isChosen ? Text
                                                      : FaintText},
                               .fill = isCurrent ? Ink{Accent, 0.1} : Ink{Window, 0.6},
                               .width = isCurrent  ? 2.6
                                        : isChosen ? 1.8
                                                   : 1}),
                     textShape(titleOf(state), QPointF(box.left() + padding, middle), {}, Face::Bold)};
    if (graph.space.states()[state].isExpanded) {
        const QString note = noteOn(graph.space, state);
        const QPointF start(box.right() - padding - textWidth(note, Face::Small), middle);
        figure.shapes.push_back(textShape(note, start, {Caution}, Face::Small));
    } else {
        const QPointF centre(box.right() - padding - 5, middle);
        figure.shapes.push_back(boxShape(centredAt(centre, {14, 14}), 7, {.fill = Ink{Accent}}));
        for (const QPointF arm : {QPointF(3.5, 0), QPointF(0, 3.5)})
            figure.shapes.push_back(
                lineShape({centre - arm, centre + arm}, {.line = Ink{Base}, .width = 1.5}));
    }
    return figure;
}

/// States name values as their own runs do, so a chip is a value of the timeline only on a shared history.
void keepSharedValues(std::vector<Figure>& chips, const Trace& trace, const RunData& run)
{
    const auto shared = std::ranges::mismatch(trace.steps, run.replay.steps).in1 - trace.steps.begin();
    for (Figure& chip : chips) {
        if (chip.value->number() >= run.replay.databases[shared].nextNumber()) {
            chip.value.reset();
            chip.name.clear();
        }
    }
}

void drawEdge(const Model& model, const std::vector<Step>& steps, const layout::Route& route, bool isTaken,
              Drawing& drawing)
{
    const std::set<ActionId> actions = actionsOf(steps);
    QPointF centre =
        toPoint(route.label) - QPointF(0, lineHeight * static_cast<double>(actions.size() - 1) / 2);
    for (const ActionId action : actions) {
        QStringList instances;
        for (const Step& step : steps) {
            if (step.action == action)
                instances << toQString(stepText(model, step));
        }
        Figure figure{.name = instances.join(u'\n'), .key = FigureKey{ActionPart, action}};
        if (action == *actions.begin())
            addArrow(figure, toPolygon(route),
                     {.line = Ink{isTaken ? Accent : MutedText}, .width = isTaken ? 2.4 : 1.2});
        const QString name = toQString(model.actions[action].name);
        figure.shapes.push_back(
            textShape(name, centredAt(centre, {textWidth(name, Face::Small), lineHeight}), {}, Face::Small));
        drawing.figures.push_back(std::move(figure));
        centre.ry() += lineHeight;
    }
}

} // namespace

StateGraph layOutStates(StateSpace space, const LayoutHelper& helper, const std::stop_token& stop)
{
    layout::Graph graph;
    for (size_t state = 0; state < space.states().size(); ++state)
        graph.nodes.push_back({toSize(sizeOf(space, state))});
    for (const auto& [ends, steps] : space.edges()) {
        QSizeF label(0, 2);
        for (const ActionId action : actionsOf(steps)) {
            const double width =
                textWidth(toQString(space.snapshot()->model->actions[action].name), Face::Small);
            label = {std::max(label.width(), width + 4), label.height() + lineHeight};
        }
        graph.edges.push_back({static_cast<int>(ends.first), static_cast<int>(ends.second), toSize(label)});
    }
    return {std::move(space), helper.place({graph}, stop).front()};
}

QRectF boxOf(const StateGraph& graph, size_t state)
{
    return centredAt(toPoint(graph.placement.centres[state]), sizeOf(graph.space, state));
}

Drawing drawStates(const StateGraph& graph, const RunData& run, size_t position, size_t chosen)
{
    const StateSpace& space = graph.space;
    const std::optional<size_t> current = space.find(run.replay.databases[position]);
    const std::optional<size_t> before =
        position > 0 ? space.find(run.replay.databases[position - 1]) : std::nullopt;
    Drawing drawing;
    std::vector<Figure> allChips;
    for (size_t state = 0; state < space.states().size(); ++state) {
        Figure figure = frameOf(graph, state, state == current, state == chosen);
        std::vector<Figure> chips;
        QPointF start = boxOf(graph, state).topLeft() + QPointF(padding, titleHeight + factHeight / 2);
        for (const Cell& line : linesOf(space, state)) {
            addCell(line, start, figure, chips);
            start.ry() += factHeight;
        }
        keepSharedValues(chips, space.traceTo(state), run);
        drawing.figures.push_back(std::move(figure));
        std::ranges::move(chips, std::back_inserter(allChips));
    }
    auto route = graph.placement.routes.begin();
    for (const auto& [ends, steps] : space.edges())
        drawEdge(run.model(), steps, *route++, ends.first == before && ends.second == current, drawing);
    std::ranges::move(allChips, std::back_inserter(drawing.figures));
    return drawing;
}

} // namespace nestor
