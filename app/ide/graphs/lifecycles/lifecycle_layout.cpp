#include "app/ide/graphs/lifecycles/lifecycle_layout.h"

#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <algorithm>
#include <map>

namespace nestor {
namespace {

constexpr double stateHeight = 42;
constexpr double leastStateWidth = 66;
constexpr double widestTokenRow = 120;
constexpr QSizeF dotSize(9, 9);
constexpr double framePadding = 10;
constexpr double titleHeight = 27;
constexpr double frameGap = 10;
/// More would hide the diagram, and take long to route.
constexpr size_t mostLinks = 40;

class Planner {
public:
    Planner(const Model& model, const Lifecycles& lifecycles)
        : m_model(model)
        , m_lifecycles(lifecycles)
    {
    }

    LifecycleLayout layOut(const LayoutHelper& helper, const std::stop_token& stop)
    {
        std::vector<layout::Graph> graphs(m_lifecycles.diagrams.size());
        for (size_t lifecycle = 0; lifecycle < graphs.size(); ++lifecycle)
            describe(lifecycle, graphs[lifecycle]);
        stack(helper.place(graphs, stop));
        const layout::Graph links = describeLinks();
        if (!links.edges.empty()) {
            const layout::Placement routed = helper.place({links}, stop).front();
            for (size_t link = 0; link < routed.routes.size(); ++link)
                m_layout.links[link].route = toPolygon(routed.routes[link]);
        }
        return std::move(m_layout);
    }

private:
    /// A lifecycle and one of its constants, or one of these.
    using PlaceKey = std::pair<size_t, ConstantId>;
    static constexpr ConstantId entrance = -1;
    static constexpr ConstantId exit = -2;

    static PlaceKey sourceOf(const StateChange& change)
    {
        return {change.lifecycle, change.from.value_or(entrance)};
    }
    static PlaceKey targetOf(const StateChange& change)
    {
        return {change.lifecycle, change.to.value_or(exit)};
    }

    /// Wide enough for the state's name and for one token.
    [[nodiscard]] QSizeF sizeOf(size_t lifecycle, ConstantId state) const
    {
        const TypeId type = m_model.relations[m_model.lifecycles[lifecycle].relation].columns[0].type;
        double token = chipWidth(toQString(m_model.types[type].name) + u"#0"_s);
        for (const ConstantId artifact : m_model.types[type].constants)
            token = std::max(token, chipWidth(toQString(m_model.constants[artifact].name) + u" +0"_s));
        const double name = textWidth(toQString(m_model.constants[state].name), Face::Bold);
        return {std::max({name + 16, std::min(token + 10, widestTokenRow), leastStateWidth}), stateHeight};
    }

    void describe(size_t lifecycle, layout::Graph& graph)
    {
        const LifecycleDiagram& diagram = m_lifecycles.diagrams[lifecycle];
        const int firstPlace = static_cast<int>(m_layout.places.size());
        const size_t firstArrow = m_layout.arrows.size();
        const auto nodeOf = [&](PlaceKey key) {
            const auto [entry, isNew] = m_places.try_emplace(key, m_layout.places.size());
            if (isNew) {
                const auto state = std::ranges::find(diagram.states, key.second, &LifecycleState::constant);
                const bool isDot = state == diagram.states.end();
                const QSizeF size = isDot ? dotSize : sizeOf(lifecycle, key.second);
                m_layout.places.push_back(
                    {lifecycle, isDot ? std::nullopt : std::optional(*state), {{}, size}});
                graph.nodes.push_back({toSize(size)});
            }
            return entry->second - firstPlace;
        };
        // dot breaks cycles by searching from the first node, so the way in comes first.
        if (std::ranges::any_of(diagram.edges, [](const LifecycleEdge& edge) { return !edge.change.from; }))
            nodeOf({lifecycle, entrance});
        for (const bool initial : {true, false}) {
            for (const LifecycleState& state : diagram.states) {
                if (state.initial == initial)
                    nodeOf({lifecycle, state.constant});
            }
        }
        for (const auto* edges : {&diagram.edges, &diagram.stays}) {
            for (const LifecycleEdge& edge : *edges) {
                const std::pair ends(sourceOf(edge.change), targetOf(edge.change));
                const auto [entry, isNew] = m_arrows.try_emplace(ends, m_layout.arrows.size());
                if (isNew) {
                    m_layout.arrows.emplace_back();
                    graph.edges.push_back({nodeOf(ends.first), nodeOf(ends.second)});
                }
                LifecycleLayout::Arrow& arrow = m_layout.arrows[entry->second];
                arrow.edges.push_back(edge);
                // Room for a question mark, so that nothing moves when the search has answered.
                const double width = textWidth(edgeLabel(m_model, edge.change, true), Face::Small);
                arrow.label.setSize(
                    {std::max(arrow.label.width(), width), arrow.label.height() + lineHeight});
                graph.edges[entry->second - firstArrow].label = toSize(arrow.label.size() + QSizeF(0, 2));
            }
        }
    }

    void stack(const std::vector<layout::Placement>& placements)
    {
        double width = 0;
        for (size_t lifecycle = 0; lifecycle < placements.size(); ++lifecycle)
            width = std::max({width, static_cast<double>(placements[lifecycle].size.width),
                              textWidth(toQString(m_model.lifecycles[lifecycle].name), Face::Bold)});
        auto place = m_layout.places.begin();
        auto arrow = m_layout.arrows.begin();
        double top = 0;
        for (const layout::Placement& placement : placements) {
            const QString name = toQString(m_model.lifecycles[m_layout.frames.size()].name);
            const double spare = (width - placement.size.width) / 2;
            const double above = spare > textWidth(name, Face::Bold) ? framePadding : titleHeight;
            const QPointF origin(framePadding + spare, top + above);
            for (const layout::Point centre : placement.centres) {
                place->box.moveCenter(origin + toPoint(centre));
                ++place;
            }
            for (const layout::Route& route : placement.routes) {
                arrow->route = toPolygon(route).translated(origin);
                arrow->label.moveCenter(origin + toPoint(route.label));
                ++arrow;
            }
            const QRectF box(0, top, width + 2 * framePadding, above + placement.size.height + framePadding);
            m_layout.frames.push_back({name, box});
            top = box.bottom() + frameGap;
        }
    }

    /// The links, with all places and labels as obstacles.
    layout::Graph describeLinks()
    {
        layout::Graph graph{layout::Method::Routes};
        const auto addObstacle = [&](const QRectF& box) {
            graph.nodes.push_back({toSize(box.size()), {qRound(box.center().x()), qRound(box.center().y())}});
        };
        for (const LifecycleLayout::Place& place : m_layout.places)
            addObstacle(place.box);
        // Graphviz gives up on going round obstacles if two of them touch.
        for (const LifecycleLayout::Arrow& arrow : m_layout.arrows)
            addObstacle(arrow.label.adjusted(2, 2, -2, -2));
        std::map<std::pair<int, int>, size_t> drawn;
        for (const LifecycleLink& link : m_lifecycles.links) {
            const int arrow = m_arrows.at({sourceOf(link.consequence), targetOf(link.consequence)});
            const std::pair ends(m_places.at(targetOf(link.cause)),
                                 static_cast<int>(m_places.size()) + arrow);
            if (!drawn.contains(ends) && drawn.size() == mostLinks)
                continue;
            const auto [entry, isNew] = drawn.try_emplace(ends, drawn.size());
            if (isNew) {
                graph.edges.push_back({ends.first, ends.second});
                m_layout.links.emplace_back();
            }
            m_layout.links[entry->second].links.push_back(link);
        }
        return graph;
    }

    const Model& m_model;
    const Lifecycles& m_lifecycles;
    std::map<PlaceKey, int> m_places;
    std::map<std::pair<PlaceKey, PlaceKey>, int> m_arrows;
    LifecycleLayout m_layout;
};

} // namespace

QString edgeLabel(const Model& model, const StateChange& edge, bool isOpen)
{
    return toQString(model.actions[edge.action].name + (isOpen ? "?" : ""));
}

LifecycleLayout layOutLifecycles(const Model& model, const Lifecycles& lifecycles, const LayoutHelper& helper,
                                 const std::stop_token& stop)
{
    return Planner(model, lifecycles).layOut(helper, stop);
}

} // namespace nestor
