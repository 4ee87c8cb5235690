#include "app/ide/graphs/lifecycles/lifecycle_drawing.h"

#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <QFontMetricsF>

#include <algorithm>

namespace nestor {
namespace {

using enum Theme::Color;

enum Layer { FrameLayer, LinkLayer, ArrowLayer, PlaceLayer, LabelLayer };

constexpr double tokenGap = 2;

class LifecycleArtist {
    Q_DECLARE_TR_FUNCTIONS(nestor::LifecyclePane)

public:
    explicit LifecycleArtist(const LifecycleScene& scene)
        : m_scene(scene)
        , m_model(scene.model)
    {
        if (scene.run && scene.position > 0) {
            m_action = scene.run->replay.steps[scene.position - 1].action;
            m_moves = movesOf(m_model, *m_action, scene.run->changeAt(scene.position));
        }
    }

    LifecycleDrawing draw()
    {
        for (const auto& [name, box] : m_scene.layout.frames) {
            add({.layer = FrameLayer,
                 .shapes = {boxShape(box, 8, {.line = Ink{Border}, .fill = Ink{Window, 0.6}}),
                            textShape(name, box.topLeft() + QPointF(10, 14), {MutedText}, Face::Bold)}});
        }
        for (const LifecycleLayout::Place& place : m_scene.layout.places)
            drawPlace(place);
        for (const LifecycleLayout::Arrow& arrow : m_scene.layout.arrows)
            drawArrow(arrow);
        for (const LifecycleLayout::Link& link : m_scene.layout.links) {
            if (m_scene.withLinks)
                drawLink(link);
        }
        return std::move(m_result);
    }

private:
    [[nodiscard]] QString nameOf(ConstantId state) const { return toQString(m_model.constants[state].name); }

    [[nodiscard]] QString textOf(const StateChange& change) const
    {
        return u"%1 → %2"_s.arg(change.from ? nameOf(*change.from) : tr("(new)"),
                                change.to ? nameOf(*change.to) : tr("(gone)"));
    }

    [[nodiscard]] bool isTaken(const StateChange& change) const
    {
        if (change.from == change.to)
            return change.action == m_action;
        return std::ranges::count(m_moves, change, &std::pair<StateChange, Value>::first) > 0;
    }

    [[nodiscard]] bool hasMoved(Value artifact) const
    {
        return std::ranges::count(m_moves, artifact, &std::pair<StateChange, Value>::second) > 0;
    }

    /// The selected one first, then those that have just moved, then the newest.
    [[nodiscard]] std::vector<Value> artifactsIn(size_t lifecycle, ConstantId state) const
    {
        if (!m_scene.run)
            return {};
        const Table& table =
            m_scene.run->replay.databases[m_scene.position].table(m_model.lifecycles[lifecycle].relation);
        std::vector<Value> artifacts;
        for (size_t row = 0; row < table.size(); ++row) {
            if (table.row(row)[1] == Value::constant(state))
                artifacts.push_back(table.row(row)[0]);
        }
        std::ranges::sort(artifacts, std::greater(), [&](Value artifact) {
            return std::tuple(artifact == m_scene.selected, hasMoved(artifact), artifact);
        });
        return artifacts;
    }

    void drawPlace(const LifecycleLayout::Place& place)
    {
        const QRectF& box = place.box;
        if (!place.state) {
            add({.layer = PlaceLayer, .shapes = {boxShape(box, box.width() / 2, {.fill = Ink{MutedText}})}});
            return;
        }
        const auto [state, initial, final] = *place.state;
        const std::vector<Value> artifacts = artifactsIn(place.lifecycle, state);
        Figure figure{.name = (initial && final ? tr("%1, an initial and final state")
                               : initial        ? tr("%1, an initial state")
                               : final          ? tr("%1, a final state")
                                                : u"%1"_s)
                                  .arg(nameOf(state)),
                      .layer = PlaceLayer};
        figure.shapes.push_back(boxShape(
            box, 7, {.line = Ink{final ? Text : MutedText}, .fill = Ink{Base}, .width = final ? 2.6 : 1}));
        if (initial)
            figure.shapes.push_back(
                boxShape(box.adjusted(2.5, 2.5, -2.5, -2.5), 5, {.line = Ink{MutedText}}));
        const QRectF title = artifacts.empty() ? box : QRectF(box.left(), box.top() + 4, box.width(), 16);
        figure.shapes.push_back(textShape(nameOf(state), title, {}, Face::Bold));
        add(std::move(figure));
        drawTokens(artifacts, nameOf(state),
                   QRectF(box.left() + 4, box.bottom() - 21, box.width() - 8, chipHeight));
        if (std::ranges::any_of(artifacts, [&](Value artifact) { return hasMoved(artifact); }))
            m_result.moved |= box;
    }

    /// As many as fit in the row, by their numbers alone if their names are too long, and a count of the
    /// rest.
    void drawTokens(const std::vector<Value>& artifacts, const QString& state, const QRectF& row)
    {
        const auto textOf = [&](Value artifact, double room) {
            QString name = m_scene.run->nameOf(artifact);
            if (artifacts.size() == 1 && chipWidth(name) <= room)
                return name;
            return artifact.isConstant()
                       ? QFontMetricsF(fontOf(Face::Small)).elidedText(name, Qt::ElideRight, room - 8)
                       : u"#%1"_s.arg(artifact.number());
        };
        const auto restAfter = [&](size_t shown) {
            return shown < artifacts.size() ? u"+%1"_s.arg(artifacts.size() - shown) : QString();
        };
        QStringList texts;
        double width = 0;
        for (const Value artifact : artifacts) {
            const double rest = textWidth(restAfter(texts.size() + 1), Face::Small);
            const QString text = textOf(artifact, row.width() - rest);
            if (!texts.isEmpty() && width + chipWidth(text) + rest > row.width())
                break;
            texts << text;
            width += chipWidth(text) + tokenGap;
        }
        const QString rest = restAfter(texts.size());
        double x = row.center().x() - (width - tokenGap + textWidth(rest, Face::Small)) / 2;
        for (qsizetype index = 0; index < texts.size(); ++index) {
            const QRectF box(x, row.top(), chipWidth(texts[index]), row.height());
            add(chipFigure(artifacts[index], tr("%1 is %2").arg(m_scene.run->nameOf(artifacts[index]), state),
                           texts[index], box));
            x = box.right() + tokenGap;
        }
        if (!rest.isEmpty()) {
            add({.name = tr("%1 more are %2").arg(artifacts.size() - texts.size()).arg(state),
                 .layer = LabelLayer,
                 .shapes = {textShape(rest, QPointF(x - 1, row.center().y()), {MutedText}, Face::Small)}});
        }
    }

    [[nodiscard]] QString nameOf(const LifecycleEdge& edge) const
    {
        QString name = toQString(m_model.actions[edge.change.action].name) + u": "_s + textOf(edge.change);
        if (isTaken(edge.change))
            return tr("%1, taken by this step").arg(name);
        if (edge.fires.value_or(false))
            return name;
        if (edge.fires)
            return u"%1, %2"_s.arg(name, translated(idleEdgeText(m_scene.idle.at(edge.change))));
        return tr("%1, not known to fire at bound %2").arg(name).arg(m_scene.bound);
    }

    /// Null for an edge that fires, or may.
    [[nodiscard]] const Idleness* idlenessOf(const LifecycleEdge& edge) const
    {
        return edge.fires == false && !isTaken(edge.change) ? &m_scene.idle.at(edge.change) : nullptr;
    }

    void drawArrow(const LifecycleLayout::Arrow& arrow)
    {
        const auto takes = [&](const LifecycleEdge& edge) { return isTaken(edge.change); };
        const auto isIdle = [&](const LifecycleEdge& edge) { return idlenessOf(edge) != nullptr; };
        const auto isBlocked = [&](const LifecycleEdge& edge) {
            return isIdle(edge) && idlenessOf(edge)->letBy;
        };
        const auto isDead = [&](const LifecycleEdge& edge) { return isIdle(edge) && !isBlocked(edge); };
        const Ink idleInk{std::ranges::any_of(arrow.edges, isBlocked) ? Caution : FaintText};
        const Style style = std::ranges::any_of(arrow.edges, takes) ? Style{.line = Ink{Accent}, .width = 2.4}
                            : std::ranges::all_of(arrow.edges, isIdle)
                                ? Style{.line = idleInk, .width = 1.3, .dash = Dash::Dotted}
                                : Style{.line = Ink{MutedText}, .width = 1.2};
        QRectF line(arrow.label.topLeft(), QSizeF(arrow.label.width(), lineHeight));
        for (const LifecycleEdge& edge : arrow.edges) {
            Figure figure{.name = nameOf(edge),
                          .key = FigureKey{0, static_cast<int>(m_result.actions.size())},
                          .layer = LabelLayer};
            m_result.actions.push_back(edge.change.action);
            if (&edge == &arrow.edges.front())
                addArrow(figure, arrow.route, style);
            const bool isOpen = !edge.fires || (isDead(edge) && idlenessOf(edge)->bound);
            const QString text = edgeLabel(m_model, edge.change, isOpen);
            const QRectF box = centredAt(line.center(), {textWidth(text, Face::Small), lineHeight});
            if (takes(edge)) {
                figure.shapes.push_back(boxShape(box.adjusted(-3, 0, 3, 0), 4, {.fill = Ink{Accent}}));
                m_result.moved |= box;
            }
            figure.shapes.push_back(textShape(text, box,
                                              {takes(edge)       ? Base
                                               : isBlocked(edge) ? Caution
                                               : isDead(edge)    ? FaintText
                                                                 : Text},
                                              Face::Small));
            if (isDead(edge))
                figure.shapes.push_back(strikeShape(figure.shapes.back(), {FaintText}));
            add(std::move(figure));
            line.translate(0, lineHeight);
        }
    }

    void drawLink(const LifecycleLayout::Link& link)
    {
        QStringList lines;
        bool taken = false;
        for (const auto& [cause, consequence] : link.links) {
            lines << tr("%1: %2, and with it %3")
                         .arg(toQString(m_model.actions[cause.action].name), textOf(cause),
                              textOf(consequence));
            taken = taken || (isTaken(cause) && isTaken(consequence));
        }
        Figure figure{.name = lines.join(u'\n'), .layer = LinkLayer};
        addArrow(figure, link.route,
                 {.line = Ink{Operator, taken ? 1 : 0.55}, .width = taken ? 2 : 1.1, .dash = Dash::Dashed});
        add(std::move(figure));
    }

    void add(Figure figure) { m_result.drawing.figures.push_back(std::move(figure)); }

    const LifecycleScene& m_scene;
    const Model& m_model;
    std::optional<ActionId> m_action;
    std::vector<std::pair<StateChange, Value>> m_moves;
    LifecycleDrawing m_result;
};

} // namespace

LifecycleDrawing drawLifecycles(const LifecycleScene& scene)
{
    return LifecycleArtist(scene).draw();
}

} // namespace nestor
