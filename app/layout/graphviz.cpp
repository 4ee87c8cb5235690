#include "app/layout/graphviz.h"

#include <cmath>
#include <memory>
#include <stdexcept>
#include <string>

#include <gvc.h>

namespace nestor::layout {
namespace {

constexpr double pointsPerInch = 72;
/// With more edges than this, curved ones can take dot minutes.
constexpr size_t mostCurvedEdges = 160;

std::string inches(int points)
{
    return std::to_string(points / pointsPerInch);
}

/// An empty label of exactly this size.
std::string blankLabel(Size size)
{
    return R"(<TABLE BORDER="0" CELLPADDING="0" CELLSPACING="0" FIXEDSIZE="TRUE" WIDTH=")"
           + std::to_string(size.width) + R"(" HEIGHT=")" + std::to_string(size.height)
           + R"("><TR><TD></TD></TR></TABLE>)";
}

/// Owns the handles of one layout. Strings are passed by value, since cgraph wants them mutable.
class Graphviz {
public:
    explicit Graphviz(const Graph& graph)
        : m_input(graph)
        , m_context(gvContext(), gvFreeContext)
        , m_graph(agopen(std::string("g").data(), Agdirected, nullptr), agclose)
    {
        configure();
        for (const Node& node : graph.nodes)
            add(node);
        for (const Edge& edge : graph.edges)
            add(edge);
        if (gvLayout(m_context.get(), m_graph.get(), graph.method == Method::Layers ? "dot" : "nop2") != 0)
            throw std::runtime_error("Graphviz lacks a layout engine");
    }
    ~Graphviz() { gvFreeLayout(m_context.get(), m_graph.get()); }
    Graphviz(const Graphviz&) = delete;
    Graphviz& operator=(const Graphviz&) = delete;

    [[nodiscard]] Placement placement() const
    {
        const boxf box = GD_bb(m_graph.get());
        Placement result{{rounded(box.UR.x - box.LL.x), rounded(box.UR.y - box.LL.y)}};
        for (Agnode_t* node : m_nodes)
            result.centres.push_back(pointAt(ND_coord(node)));
        for (Agedge_t* edge : m_edges)
            result.routes.push_back(routeOf(edge));
        return result;
    }

private:
    static int rounded(double length) { return static_cast<int>(std::lround(length)); }

    static void set(void* object, std::string name, std::string value)
    {
        agsafeset(object, name.data(), value.data(), std::string().data());
    }

    void configure()
    {
        set(m_graph.get(), "rankdir", m_input.method == Method::Layers ? "LR" : "TB");
        set(m_graph.get(), "ranksep", inches(18));
        set(m_graph.get(), "nodesep", inches(12));
        set(m_graph.get(), "esep", "+4");
        const bool isLarge = m_input.edges.size() > mostCurvedEdges;
        set(m_graph.get(), "splines", isLarge ? "line" : "true");
        if (isLarge) {
            set(m_graph.get(), "nslimit", "1");
            set(m_graph.get(), "nslimit1", "1");
            set(m_graph.get(), "mclimit", "0.1");
        }
    }

    void add(const Node& node)
    {
        Agnode_t* handle = agnode(m_graph.get(), std::to_string(m_nodes.size()).data(), 1);
        set(handle, "shape", "box");
        set(handle, "fixedsize", "true");
        set(handle, "label", "");
        set(handle, "width", inches(node.size.width));
        set(handle, "height", inches(node.size.height));
        if (m_input.method == Method::Routes)
            set(handle, "pos", std::to_string(node.centre.x) + ',' + std::to_string(-node.centre.y));
        m_nodes.push_back(handle);
    }

    void add(const Edge& edge)
    {
        Agedge_t* handle = agedge(m_graph.get(), m_nodes[edge.from], m_nodes[edge.to], nullptr, 1);
        set(handle, "arrowsize", "0.7");
        if (edge.label.width > 0 && edge.label.height > 0) {
            // agclose() frees it. agstrfree() takes other arguments from one version to the next.
            char* label = agstrdup_html(m_graph.get(), blankLabel(edge.label).data());
            agsafeset(handle, std::string("label").data(), label, std::string().data());
        }
        m_edges.push_back(handle);
    }

    /// Graphviz moves even fixed nodes, all alike, to bring the drawing to the origin.
    [[nodiscard]] Point pointAt(pointf point) const
    {
        const boxf box = GD_bb(m_graph.get());
        if (m_input.method == Method::Layers)
            return {rounded(point.x - box.LL.x), rounded(box.UR.y - point.y)};
        const pointf moved = ND_coord(m_nodes.front());
        const Point fixed = m_input.nodes.front().centre;
        return {fixed.x + rounded(point.x - moved.x), fixed.y - rounded(point.y - moved.y)};
    }

    [[nodiscard]] Route routeOf(Agedge_t* edge) const
    {
        // gvLayout() reports success even when it has lost an edge.
        if (!ED_spl(edge) || ED_spl(edge)->size < 1 || ED_spl(edge)->list[0].size < 1)
            throw std::runtime_error("Graphviz found no route for an edge");
        const bezier& spline = ED_spl(edge)->list[0];
        Route route;
        for (int index = 0; index < static_cast<int>(spline.size); ++index)
            route.points.push_back(pointAt(spline.list[index]));
        route.points.push_back(spline.eflag ? pointAt(spline.ep) : route.points.back());
        if (ED_label(edge))
            route.label = pointAt(ED_label(edge)->pos);
        return route;
    }

    const Graph& m_input;
    std::unique_ptr<GVC_t, int (*)(GVC_t*)> m_context;
    std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> m_graph;
    std::vector<Agnode_t*> m_nodes;
    std::vector<Agedge_t*> m_edges;
};

} // namespace

Placement place(const Graph& graph)
{
    return graph.nodes.empty() ? Placement() : Graphviz(graph).placement();
}

} // namespace nestor::layout
