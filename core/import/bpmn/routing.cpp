#include "core/import/bpmn/process_net.h"
#include "core/import/bpmn/reader.h"
#include "core/model/build.h"

#include <algorithm>
#include <map>
#include <set>

namespace nestor::bpmn {
namespace {

using importing::Source;

/// Each subset of them is an action.
constexpr size_t maxOptionalFlows = 8;

/// How well a boundary event fits what is thrown: 0 if not at all.
int fitOf(const Node& boundary, const Node& thrown)
{
    if (boundary.trigger != thrown.trigger)
        return 0;
    if (boundary.subject == thrown.subject)
        return 3;
    return boundary.code.empty() ? 1 : boundary.code == thrown.code ? 2 : 0;
}

int boundaryFor(const Diagram& diagram, const Node& thrown, Budget& budget)
{
    for (int scope = thrown.parent; scope != nowhere; scope = diagram.nodes[scope].parent) {
        const auto fit = [&](int event) {
            budget.poll();
            return fitOf(diagram.nodes[event], thrown);
        };
        const std::vector<int>& events = diagram.nodes[scope].boundaries;
        if (const auto best = std::ranges::max_element(events, {}, fit);
            best != events.end() && fit(*best) > 0)
            return *best;
    }
    return nowhere;
}

/// The places from which a token can come to `target`, in its scope, without passing the gateway. With
/// `again`, the target is full already, and a boundary event that happens once leads there no more.
std::set<int> upstreamOf(const ProcessNet& net, const std::vector<std::vector<const Move*>>& givers,
                         int target, int gateway, const Diagram& diagram, bool again, Source& source)
{
    std::set<int> found{target};
    for (std::vector<int> open{target}; !open.empty();) {
        const int place = open.back();
        open.pop_back();
        for (const Move* move : givers[place]) {
            source.budget.poll();
            const bool spent = again && !diagram.nodes[move->node].recurs;
            for (const int from : spent ? move->takes : build::joined(move->takes, move->needs)) {
                if (move->node != gateway && net.places[from].scope == net.places[target].scope
                    && found.insert(from).second)
                    open.push_back(from);
            }
        }
    }
    return found;
}

} // namespace

std::vector<std::vector<int>> subsetsOf(const std::vector<int>& flows, const Node& node, Source& source)
{
    if (flows.size() > maxOptionalFlows) {
        source.fail("limit-flows", node.range,
                    NESTOR_TEXT("core", "'%1' splits into or joins any of %2 flows, past the limit of %3."),
                    titleOf(node), flows.size(), maxOptionalFlows);
    }
    std::vector<std::vector<int>> subsets;
    for (const int flow : flows) {
        const size_t known = subsets.size();
        subsets.push_back({flow});
        for (size_t i = 0; i < known; ++i)
            subsets.push_back(build::joined(subsets[i], {flow}));
    }
    return subsets;
}

std::vector<std::vector<int>> exitsOf(const Diagram& diagram, const Node& node, Source& source)
{
    if (node.kind == Kind::Parallel || node.outgoing.size() <= 1)
        return {node.outgoing};
    std::vector<std::vector<int>> exits;
    if (node.kind == Kind::Exclusive) {
        for (const int flow : node.outgoing)
            exits.push_back({flow});
        return exits;
    }
    std::vector<int> always;
    std::vector<int> optional;
    std::vector<int> otherwise;
    for (const int index : node.outgoing) {
        const Flow& flow = diagram.flows[index];
        // Most diagrams give a gateway's conditions as labels only.
        const bool isOptional = flow.conditional || node.kind == Kind::Inclusive;
        (flow.isDefault ? otherwise : isOptional ? optional : always).push_back(index);
    }
    for (const std::vector<int>& chosen : subsetsOf(optional, node, source))
        exits.push_back(build::joined(chosen, always));
    if (!always.empty() || !otherwise.empty())
        exits.push_back(build::joined(otherwise, always));
    return exits;
}

std::vector<int> catchersOf(const Diagram& diagram, Source& source)
{
    const auto keyOf = [](const Node& link) {
        return std::pair(link.parent, link.subject.empty() ? link.label : link.subject);
    };
    std::multimap<std::pair<int, std::string>, int> links;
    for (int index = 0; index < std::ssize(diagram.nodes); ++index) {
        if (const Node& node = diagram.nodes[index]; node.trigger == Trigger::Link && !node.throws())
            links.emplace(keyOf(node), index);
    }
    std::vector<int> catchers;
    for (const Node& node : diagram.nodes) {
        int catcher = nowhere;
        if (node.throws() && node.trigger == Trigger::Link) {
            if (const size_t count = links.count(keyOf(node)); count != 1) {
                source.fail("bpmn-structure", node.range,
                            NESTOR_TEXT("core", "The link '%1' must have one catching event of its name at "
                                                "its level, not %2."),
                            titleOf(node), count);
            }
            catcher = links.find(keyOf(node))->second;
        } else if (node.throws() && (node.trigger == Trigger::Error || node.trigger == Trigger::Escalation)) {
            catcher = boundaryFor(diagram, node, source.budget);
        }
        catchers.push_back(catcher);
    }
    return catchers;
}

// BPMN 2.0.2, table 13.3: the gateway waits for a token that has a path to one of its empty flows, unless
// that token also has a path to one of its full ones.
void synchroniseJoins(const Diagram& diagram, ProcessNet& net, Source& source)
{
    std::vector<std::vector<const Move*>> givers(net.places.size());
    std::map<int, std::vector<Move*>> joins;
    for (Move& move : net.moves) {
        for (const int place : move.gives)
            givers[place].push_back(&move);
        const Node& node = diagram.nodes[move.node];
        if (node.kind == Kind::Inclusive && node.incoming.size() > 1
            && net.places[move.takes.front()].node == move.node
            && net.places[move.takes.front()].role == Place::Role::Flow)
            joins[move.node].push_back(&move);
    }
    for (const auto& [gateway, moves] : joins) {
        std::map<int, std::set<int>> upstream; // By the place of each incoming flow.
        std::map<int, std::set<int>> refilling;
        for (const Move* move : moves) {
            if (move->takes.size() != 1)
                continue;
            upstream[move->takes[0]] =
                upstreamOf(net, givers, move->takes[0], gateway, diagram, false, source);
            refilling[move->takes[0]] =
                upstreamOf(net, givers, move->takes[0], gateway, diagram, true, source);
        }
        for (Move* move : moves) {
            std::set<int> awaited;
            for (const auto& [entry, places] : upstream)
                awaited.insert(places.begin(), places.end());
            for (const int taken : move->takes)
                std::erase_if(awaited, [&](int place) { return refilling[taken].contains(place); });
            source.spend(awaited.size(), diagram.nodes[gateway].range);
            move->absent.assign(awaited.begin(), awaited.end());
        }
    }
}

} // namespace nestor::bpmn
