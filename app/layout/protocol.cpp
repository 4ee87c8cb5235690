#include "app/layout/protocol.h"

#include <algorithm>
#include <istream>
#include <string>
#include <type_traits>

namespace nestor::layout {
namespace {

constexpr int version = 1;
constexpr int mostElements = 100'000;
/// Drawing a line costs time by its length, and sums of lengths must not overflow.
constexpr int largestNumber = 10'000'000;

struct Writer {
    void number(int value) { out << std::to_string(value) << '\n'; }
    std::ostream& out;
};

struct Reader {
    void number(int& value)
    {
        if (in >> value && (value < -largestNumber || value > largestNumber))
            in.setstate(std::ios::failbit);
    }
    std::istream& in;
};

/// Writes or reads the parts, so that the two cannot disagree on their order.
template <class Channel, class... Parts>
void transfer(Channel& channel, Parts&... parts);

template <class Channel, class Element>
void transferPart(Channel& channel, std::vector<Element>& elements)
{
    int count = static_cast<int>(elements.size());
    channel.number(count);
    if constexpr (std::is_same_v<Channel, Reader>) {
        if (count < 0 || count > mostElements)
            channel.in.setstate(std::ios::failbit);
        elements.resize(channel.in ? count : 0);
    }
    for (Element& element : elements)
        transfer(channel, element);
}

template <class Channel, class Part>
void transferPart(Channel& channel, Part& part)
{
    if constexpr (std::is_same_v<Part, Point>) {
        transfer(channel, part.x, part.y);
    } else if constexpr (std::is_same_v<Part, Size>) {
        transfer(channel, part.width, part.height);
    } else if constexpr (std::is_same_v<Part, Node>) {
        transfer(channel, part.size, part.centre);
    } else if constexpr (std::is_same_v<Part, Edge>) {
        transfer(channel, part.from, part.to, part.label);
    } else if constexpr (std::is_same_v<Part, Graph>) {
        transfer(channel, part.method, part.nodes, part.edges);
    } else if constexpr (std::is_same_v<Part, Route>) {
        transfer(channel, part.points, part.label);
    } else if constexpr (std::is_same_v<Part, Placement>) {
        transfer(channel, part.size, part.centres, part.routes);
    } else {
        int value = static_cast<int>(part);
        channel.number(value);
        part = static_cast<Part>(value);
    }
}

template <class Channel, class... Parts>
void transfer(Channel& channel, Parts&... parts)
{
    (transferPart(channel, parts), ...);
}

template <class Element>
void writeAll(std::ostream& out, std::vector<Element> elements)
{
    Writer writer{out};
    writer.number(version);
    transfer(writer, elements);
}

template <class Element>
std::optional<std::vector<Element>> readAll(std::istream& in)
{
    Reader reader{in};
    int written = 0;
    std::vector<Element> elements;
    transfer(reader, written, elements);
    return in && written == version ? std::optional(std::move(elements)) : std::nullopt;
}

bool isWellFormed(const Graph& graph)
{
    return std::ranges::all_of(graph.edges, [&](const Edge& edge) {
        return std::min(edge.from, edge.to) >= 0 && std::max(edge.from, edge.to) < std::ssize(graph.nodes);
    });
}

bool fits(const Placement& placement, const Graph& graph)
{
    return placement.centres.size() == graph.nodes.size() && placement.routes.size() == graph.edges.size()
           && std::ranges::all_of(placement.routes,
                                  [](const Route& route) { return route.points.size() % 3 == 2; });
}

} // namespace

void write(std::ostream& out, const std::vector<Graph>& graphs)
{
    writeAll(out, graphs);
}

void write(std::ostream& out, const std::vector<Placement>& placements)
{
    writeAll(out, placements);
}

std::optional<std::vector<Graph>> readGraphs(std::istream& in)
{
    auto graphs = readAll<Graph>(in);
    return graphs && std::ranges::all_of(*graphs, isWellFormed) ? graphs : std::nullopt;
}

std::optional<std::vector<Placement>> readPlacements(std::istream& in, const std::vector<Graph>& graphs)
{
    auto placements = readAll<Placement>(in);
    return placements && std::ranges::equal(*placements, graphs, fits) ? placements : std::nullopt;
}

} // namespace nestor::layout
