#include "core/export/page.h"

#include "core/lifecycle/lifecycles.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>

namespace nestor::markup {
namespace {

constexpr size_t mostStates = 60;
constexpr size_t mostEdges = 400;
constexpr int margin = 12;
constexpr int nodeHeight = 32;
constexpr int dotWidth = 16;
constexpr int leastGap = 36;
constexpr int lineHeight = 16;
constexpr int portSpacing = 12;
constexpr int corner = 8;

/// One lifecycle, laid out with no help from Graphviz: the states stand in a row, in the order in which edges
/// reach them. An edge to the next state is straight; the others run in lanes, forward above and back below.
class LifecycleDrawing {
public:
    LifecycleDrawing(const Model& model, size_t lifecycle, const LifecycleDiagram& diagram)
        : m_model(model)
        , m_lifecycle(lifecycle)
    {
        orderNodes(diagram);
        bundleEdges(diagram);
        assignPorts();
        placeNodes();
        assignLanes();
    }

    [[nodiscard]] Markup draw() const
    {
        Markup content;
        for (const Arrow& arrow : m_arrows)
            content += line(arrow);
        for (const Arrow& arrow : m_arrows)
            content += labels(arrow);
        for (const Node& node : m_nodes)
            content += shape(node);
        const int width = m_nodes.empty() ? 0 : m_nodes.back().right();
        return drawing(m_model.lifecycles[m_lifecycle].name, width + margin,
                       m_reach[Above] + m_reach[Below] + 2 * margin, content);
    }

private:
    enum Side { Above, Below, Straight };

    /// With no state, it is the dot where artifacts enter, or the last one, where they leave.
    struct Node {
        std::optional<LifecycleState> state;
        int width = dotWidth;
        int left = 0;

        [[nodiscard]] int right() const { return left + width; }
    };

    /// All the edges between two nodes.
    struct Arrow {
        int from = 0;
        int to = 0;
        std::vector<LifecycleEdge> edges;
        Side side = Straight;
        int fromPort = 0; ///< From the node's centre, as is `toPort`.
        int toPort = 0;
        int distance = 0; ///< Of its lane from the middle of the row.

        [[nodiscard]] int first() const { return std::min(from, to); }
        [[nodiscard]] int last() const { return std::max(from, to); }
    };

    void orderNodes(const LifecycleDiagram& diagram)
    {
        std::vector<LifecycleState> order;
        std::vector<LifecycleState> rest = diagram.states;
        const auto follows = [&](const LifecycleState& state, std::optional<ConstantId> from) {
            return std::ranges::any_of(diagram.edges, [&](const LifecycleEdge& edge) {
                return edge.change.from == from && edge.change.to == state.constant;
            });
        };
        // Depth first, with the final states last.
        while (!rest.empty()) {
            const auto next = std::ranges::min_element(rest, {}, [&](const LifecycleState& state) {
                const auto parent =
                    std::find_if(order.rbegin(), order.rend(), [&](const LifecycleState& placed) {
                        return follows(state, placed.constant);
                    });
                return std::tuple(state.final, parent - order.rbegin(), !state.initial);
            });
            order.push_back(*next);
            rest.erase(next);
        }
        if (std::ranges::any_of(diagram.edges, [](const LifecycleEdge& edge) { return !edge.change.from; }))
            m_nodes.emplace_back();
        for (const LifecycleState& state : order)
            m_nodes.push_back({state, labelWidth(m_model.constants[state.constant].name) + 28});
        if (std::ranges::any_of(diagram.edges, [](const LifecycleEdge& edge) { return !edge.change.to; }))
            m_nodes.emplace_back();
    }

    [[nodiscard]] int nodeOf(ConstantId state) const
    {
        return std::ranges::find_if(
                   m_nodes, [&](const Node& node) { return node.state && node.state->constant == state; })
               - m_nodes.begin();
    }

    void bundleEdges(const LifecycleDiagram& diagram)
    {
        std::map<std::pair<int, int>, std::vector<LifecycleEdge>> bundles;
        for (const LifecycleEdge& edge : diagram.edges) {
            const StateChange& change = edge.change;
            bundles[{change.from ? nodeOf(*change.from) : 0,
                     change.to ? nodeOf(*change.to) : m_nodes.size() - 1}]
                .push_back(edge);
        }
        for (auto& [ends, edges] : bundles) {
            const auto [from, to] = ends;
            const Side side = to < from ? Below : to == from + 1 && edges.size() <= 2 ? Straight : Above;
            m_arrows.push_back({from, to, std::move(edges), side});
        }
        std::ranges::sort(m_arrows, {}, [](const Arrow& arrow) {
            return std::pair(arrow.last() - arrow.first(), arrow.from);
        });
    }

    /// Shorter arrows take the outer ports, so that those of one node do not cross.
    void assignPorts()
    {
        for (int index = 0; index < std::ssize(m_nodes); ++index) {
            for (const Side side : {Above, Below}) {
                std::vector<int*> ports;
                std::vector<int*> rightward;
                for (Arrow& arrow : m_arrows) {
                    if (arrow.side == side && arrow.from == index)
                        (arrow.to < index ? ports : rightward).push_back(&arrow.fromPort);
                    else if (arrow.side == side && arrow.to == index)
                        (arrow.from < index ? ports : rightward).push_back(&arrow.toPort);
                }
                ports.insert(ports.end(), rightward.rbegin(), rightward.rend());
                const int span = (static_cast<int>(ports.size()) - 1) * portSpacing;
                if (!m_nodes[index].state)
                    continue;
                m_nodes[index].width = std::max(m_nodes[index].width, span + nodeHeight);
                for (int port = 0; port < std::ssize(ports); ++port)
                    *ports[port] = port * portSpacing - span / 2;
            }
        }
    }

    [[nodiscard]] int widthOfLabels(const Arrow& arrow) const
    {
        int width = 0;
        for (const LifecycleEdge& edge : arrow.edges)
            width = std::max(width, labelWidth(nameOf(edge)));
        return width + 24;
    }

    void placeNodes()
    {
        int left = margin;
        for (int index = 0; index < std::ssize(m_nodes); ++index) {
            for (const Arrow& arrow : m_arrows) {
                if (arrow.last() == index && index > 0)
                    left = std::max(left, m_nodes[index - 1].right() + widthOfLabels(arrow));
            }
            m_nodes[index].left = left;
            left += m_nodes[index].width + leastGap;
        }
    }

    void assignLanes()
    {
        for (auto arrow = m_arrows.begin(); arrow != m_arrows.end(); ++arrow) {
            if (arrow->side == Straight)
                continue;
            int clear = nodeHeight / 2 + corner;
            for (const Arrow& inner : std::span(m_arrows.begin(), arrow)) {
                if (inner.side == arrow->side && inner.first() < arrow->last()
                    && arrow->first() < inner.last())
                    clear = std::max(clear, reachOf(inner));
            }
            arrow->distance = clear + corner;
            m_reach[arrow->side] = std::max(m_reach[arrow->side], reachOf(*arrow));
        }
    }

    [[nodiscard]] static int reachOf(const Arrow& arrow)
    {
        return arrow.distance + static_cast<int>(arrow.edges.size()) * lineHeight;
    }

    [[nodiscard]] int middle() const { return margin + m_reach[Above]; }

    /// Where the arrow leaves and where it arrives.
    [[nodiscard]] std::pair<int, int> endsOf(const Arrow& arrow) const
    {
        const Node& from = m_nodes[arrow.from];
        const Node& to = m_nodes[arrow.to];
        if (arrow.side == Straight)
            return {from.right(), to.left};
        return {from.left + from.width / 2 + arrow.fromPort, to.left + to.width / 2 + arrow.toPort};
    }

    [[nodiscard]] Markup line(const Arrow& arrow) const
    {
        const auto [start, end] = endsOf(arrow);
        std::string path = fmt::format("M{} {}H{}", start, middle(), end - 6);
        std::string head = fmt::format("M{} {}l-8 -4v8z", end, middle());
        if (arrow.side != Straight) {
            const int out = arrow.side == Above ? -1 : 1;
            const auto rim = [&](int node) {
                return middle() + out * (m_nodes[node].state ? nodeHeight : dotWidth) / 2;
            };
            const int turn = end > start ? corner : -corner;
            path = fmt::format("M{0} {1}V{2}q0 {3} {4} {3}H{5}q{4} 0 {4} {6}V{7}", start, rim(arrow.from),
                               middle() + out * (arrow.distance - corner), out * corner, turn, end - turn,
                               -out * corner, rim(arrow.to) + out * 6);
            head = fmt::format("M{} {}l-4 {}h8z", end, rim(arrow.to), out * 8);
        }
        std::string moves;
        for (const LifecycleEdge& edge : arrow.edges)
            moves.append(moves.empty() ? "" : " ").append(moveKey(edge.change));
        const bool fires =
            std::ranges::any_of(arrow.edges, [](const LifecycleEdge& edge) { return edge.fires == true; });
        return element("g", {{"class", fires ? "edge" : "edge idle"}, {"data-move", moves}},
                       element("path", {{"d", path}}) + element("path", {{"class", "tip"}, {"d", head}}));
    }

    [[nodiscard]] std::string nameOf(const LifecycleEdge& edge) const
    {
        return m_model.actions[edge.change.action].name + (edge.fires ? "" : "?");
    }

    /// They stand in the last gap that the arrow spans, where no other arrow can cross them.
    [[nodiscard]] Markup labels(const Arrow& arrow) const
    {
        const int x = (m_nodes[std::max(arrow.last() - 1, 0)].right() + m_nodes[arrow.last()].left) / 2;
        int y = arrow.side == Below ? middle() + arrow.distance + 13 : middle() - arrow.distance - 5;
        Markup content;
        for (const LifecycleEdge& edge : arrow.edges) {
            content += label(x, y, nameOf(edge),
                             {{"class", edge.fires == false ? "action never" : "action"},
                              {"data-move", moveKey(edge.change)}});
            y += arrow.side == Above ? -lineHeight : arrow.side == Below ? lineHeight : lineHeight + 3;
        }
        return content;
    }

    [[nodiscard]] Markup shape(const Node& node) const
    {
        const int centre = node.left + node.width / 2;
        if (!node.state)
            return element("circle", {{"class", &node == m_nodes.data() ? "entry" : "exit"},
                                      {"cx", centre},
                                      {"cy", middle()},
                                      {"r", dotWidth / 2 - 1}});
        const ConstantId state = node.state->constant;
        return element(
            "g",
            {{"class", node.state->final ? "state final" : "state"},
             {"data-state", fmt::format("{}.{}", m_model.lifecycles[m_lifecycle].relation, state)}},
            element("rect", {{"x", node.left},
                             {"y", middle() - nodeHeight / 2},
                             {"width", node.width},
                             {"height", nodeHeight},
                             {"rx", 10}})
                + label(centre, middle() + 4, m_model.constants[state].name));
    }

    const Model& m_model;
    size_t m_lifecycle;
    std::vector<Node> m_nodes;
    std::vector<Arrow> m_arrows; ///< The short ones first.
    std::array<int, 2> m_reach{nodeHeight / 2 + 2, nodeHeight / 2 + 2}; ///< Above and below the middle.
};

/// What is known of the struck-out edges with no bound.
Markup idleEdgesView(const Page& page, const Lifecycles& lifecycles)
{
    const auto nameOf = [&](std::optional<ConstantId> state) {
        return state ? page.model.constants[*state].name : "•";
    };
    Markup items;
    for (const auto& [edge, idleness] : lifecycles.idle | std::views::take(mostEdges)) {
        if (!idleness.bound || idleness.letBy)
            items += tag("li", "",
                         fmt::format("{}, {}: {} → {} {}", page.model.lifecycles[edge.lifecycle].name,
                                     page.model.actions[edge.action].name, nameOf(edge.from), nameOf(edge.to),
                                     page.say(idleEdgeText(idleness))));
    }
    return items.empty() ? Markup() : tag("ul", "note", items);
}

} // namespace

std::string moveKey(const StateChange& change)
{
    return fmt::format("{}.{}.{}.{}", change.lifecycle, change.action, change.from.value_or(-1),
                       change.to.value_or(-1));
}

Markup lifecyclesView(const Page& page, const Lifecycles& lifecycles)
{
    Markup content;
    for (size_t index = 0; index < lifecycles.diagrams.size(); ++index) {
        const LifecycleDiagram& diagram = lifecycles.diagrams[index];
        const Markup picture =
            diagram.states.size() > mostStates || diagram.edges.size() > mostEdges
                ? tag("p", "note", page.say({NESTOR_TEXT("core", "This lifecycle is too large to draw.")}))
                : LifecycleDrawing(page.model, index, diagram).draw();
        content += tag("figure", "", tag("figcaption", "", page.model.lifecycles[index].name) + picture);
    }
    const char* legend =
        lifecycles.stopReason
            ? NESTOR_TEXT("core", "The search at bound %1 was cut short: an edge marked ? may or may not be "
                                  "taken, and some edges may be missing.")
            : NESTOR_TEXT("core", "An action that is struck out never takes its edge at bound %1. No edge "
                                  "leaves a state with a thick border.");
    std::string note = page.say({legend, {std::to_string(lifecycles.bound)}});
    if (lifecycles.catalogue)
        note += " "
                + page.say({NESTOR_TEXT("core", "Only catalogues up to size %1 were searched."),
                            {std::to_string(*lifecycles.catalogue)}});
    return tag("div", "lifecycles", content + tag("p", "note", note)) + idleEdgesView(page, lifecycles);
}

} // namespace nestor::markup
