#include "core/formats/lifecycle_text.h"

#include "core/formats/results_json.h"
#include "core/json/json.h"

#include <fmt/core.h>

namespace nestor {
namespace {

std::string stateJson(const Model& model, std::optional<ConstantId> state)
{
    return state ? jsonString(model.constants[*state].name) : "null";
}

std::string edgesJson(const Model& model, const Lifecycles& lifecycles,
                      const std::vector<LifecycleEdge>& edges)
{
    std::vector<std::string> objects;
    objects.reserve(edges.size());
    for (const auto& [change, fires] : edges) {
        JsonMembers members{{"from", stateJson(model, change.from)},
                            {"to", stateJson(model, change.to)},
                            {"action", jsonString(model.actions[change.action].name)},
                            {"fires", fires ? jsonBoolean(*fires) : "null"}};
        if (const auto idle = lifecycles.idle.find(change); idle != lifecycles.idle.end()) {
            members.insert(members.end(), {{"bound", jsonInteger(idle->second.bound)},
                                           {"letBy", jsonInteger(idle->second.letBy)}});
            if (idle->second.catalogue)
                members.emplace_back("catalogue", jsonInteger(idle->second.catalogue));
        }
        objects.push_back(jsonObject(members));
    }
    return jsonArray(objects, 4);
}

std::string diagramJson(const Model& model, const Lifecycles& lifecycles, size_t index)
{
    const Lifecycle& lifecycle = model.lifecycles[index];
    const LifecycleDiagram& diagram = lifecycles.diagrams[index];
    std::vector<std::string> states;
    states.reserve(diagram.states.size());
    for (const LifecycleState& state : diagram.states) {
        states.push_back(jsonObject({{"name", stateJson(model, state.constant)},
                                     {"initial", jsonBoolean(state.initial)},
                                     {"final", jsonBoolean(state.final)}}));
    }
    return jsonObject({{"name", jsonString(lifecycle.name)},
                       {"relation", jsonString(model.relations[lifecycle.relation].name)},
                       {"states", jsonArray(states, 4)},
                       {"edges", edgesJson(model, lifecycles, diagram.edges)},
                       {"stays", edgesJson(model, lifecycles, diagram.stays)}});
}

std::string linkEndJson(const Model& model, const StateChange& change)
{
    return jsonObject({{"lifecycle", jsonString(model.lifecycles[change.lifecycle].name)},
                       {"from", stateJson(model, change.from)},
                       {"to", stateJson(model, change.to)}});
}

/// Nodes are numbered, so that a model's names occur in quoted labels only, where none needs an escape.
std::string dotNode(size_t lifecycle, std::optional<ConstantId> state, std::string_view outside)
{
    return fmt::format("l{}_{}", lifecycle, state ? std::to_string(*state) : outside);
}

std::string dotTarget(const StateChange& change)
{
    return dotNode(change.lifecycle, change.to, "out");
}

std::string dotRemark(const Lifecycles& lifecycles, const StateChange& edge)
{
    const auto idle = lifecycles.idle.find(edge);
    if (idle == lifecycles.idle.end())
        return "";
    if (idle->second.letBy)
        return fmt::format(R"(, xlabel="at bound {}")", *idle->second.letBy);
    return idle->second.bound ? "" : R"(, xlabel="never")";
}

std::string dotCluster(const Model& model, const Lifecycles& lifecycles, size_t index)
{
    const LifecycleDiagram& diagram = lifecycles.diagrams[index];
    std::string dot =
        fmt::format("  subgraph cluster_{} {{\n    label=\"{}\";\n", index, model.lifecycles[index].name);
    for (const LifecycleState& state : diagram.states) {
        dot += fmt::format("    {} [label=\"{}\"{}{}];\n", dotNode(index, state.constant, ""),
                           model.constants[state.constant].name, state.initial ? ", peripheries=2" : "",
                           state.final ? ", penwidth=3" : "");
    }
    std::set<std::string> points;
    for (const auto* edges : {&diagram.edges, &diagram.stays}) {
        for (const auto& [change, fires] : *edges) {
            const std::string source = dotNode(index, change.from, "in");
            if (!change.from || !change.to)
                points.insert(change.from ? dotTarget(change) : source);
            dot += fmt::format("    {} -> {} [label=\"{}{}\"{}{}];\n", source, dotTarget(change),
                               model.actions[change.action].name, fires ? "" : "?",
                               fires.value_or(true) ? "" : ", style=dotted, color=gray50, fontcolor=gray50",
                               dotRemark(lifecycles, change));
        }
    }
    for (const std::string& point : points)
        dot += fmt::format("    {} [shape=point, width=0.12];\n", point);
    return dot + "  }\n";
}

} // namespace

std::string writeLifecyclesJson(const Model& model, const Lifecycles& lifecycles)
{
    std::vector<std::string> diagrams;
    diagrams.reserve(lifecycles.diagrams.size());
    for (size_t index = 0; index < lifecycles.diagrams.size(); ++index)
        diagrams.push_back(diagramJson(model, lifecycles, index));
    std::vector<std::string> links;
    links.reserve(lifecycles.links.size());
    for (const auto& [cause, consequence] : lifecycles.links) {
        links.push_back(jsonObject({{"action", jsonString(model.actions[cause.action].name)},
                                    {"cause", linkEndJson(model, cause)},
                                    {"consequence", linkEndJson(model, consequence)}}));
    }
    JsonMembers members{{"format", "1"},
                        {"bound", std::to_string(lifecycles.bound)},
                        {"complete", jsonBoolean(!lifecycles.stopReason)}};
    if (lifecycles.catalogue)
        members.emplace_back("catalogue", jsonInteger(lifecycles.catalogue));
    if (lifecycles.stopReason)
        members.emplace_back("reason", jsonString(reasonKey(*lifecycles.stopReason)));
    members.emplace_back("lifecycles", jsonArray(diagrams, 2));
    members.emplace_back("links", jsonArray(links, 2));
    return jsonObject(members) + '\n';
}

std::string writeLifecyclesDot(const Model& model, const Lifecycles& lifecycles)
{
    std::string dot = "digraph lifecycles {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n";
    for (size_t index = 0; index < lifecycles.diagrams.size(); ++index)
        dot += dotCluster(model, lifecycles, index);
    std::set<std::pair<std::string, std::string>> links;
    for (const auto& [cause, consequence] : lifecycles.links)
        links.emplace(dotTarget(cause), dotTarget(consequence));
    for (const auto& [from, to] : links)
        dot += fmt::format("  {} -> {} [style=dashed, arrowhead=open, constraint=false];\n", from, to);
    return dot + "}\n";
}

} // namespace nestor
