#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/formats/lifecycle_text.h"
#include "core/report/wording.h"

#include <utility>

namespace nestor::cli {
namespace {

std::string arrowText(const Model& model, const StateChange& change)
{
    const std::string from = change.from ? model.constants[*change.from].name : "(new)";
    if (change.from == change.to)
        return "stays " + from;
    return from + " -> " + (change.to ? model.constants[*change.to].name : "(gone)");
}

void printStates(const Model& model, const LifecycleDiagram& diagram, const Console& console)
{
    const char* separator = ": ";
    for (const LifecycleState& state : diagram.states) {
        console.out << std::exchange(separator, ", ") << model.constants[state.constant].name
                    << (state.initial ? " (initial)" : "") << (state.final ? " (final)" : "");
    }
    console.out << '\n';
}

void printLifecycles(const Model& model, const Lifecycles& lifecycles, const Console& console)
{
    if (model.lifecycles.empty())
        console.out << "The model has no lifecycle. Declare one with 'lifecycle Name: Relation'.\n";
    for (size_t index = 0; index < model.lifecycles.size(); ++index) {
        const LifecycleDiagram& diagram = lifecycles.diagrams[index];
        console.out << (index == 0 ? "" : "\n") << paint(console, Ink::Bold, model.lifecycles[index].name);
        printStates(model, diagram, console);
        for (const auto* edges : {&diagram.edges, &diagram.stays}) {
            for (const auto& [change, fires] : *edges) {
                console.out << "  " << model.actions[change.action].name << ": " << arrowText(model, change);
                if (!fires.value_or(false))
                    console.out << paint(console, Ink::Yellow,
                                         fires ? "  " + idleEdgeText(lifecycles.idle.at(change)).english()
                                               : "  unknown whether it fires");
                console.out << '\n';
            }
        }
    }
    if (!lifecycles.links.empty())
        console.out << '\n' << paint(console, Ink::Bold, "In one step") << '\n';
    for (const auto& [cause, consequence] : lifecycles.links) {
        console.out << "  " << model.actions[cause.action].name << ": "
                    << model.lifecycles[cause.lifecycle].name << ' ' << arrowText(model, cause) << ", "
                    << model.lifecycles[consequence.lifecycle].name << ' ' << arrowText(model, consequence)
                    << '\n';
    }
}

int runLifecycle(const Arguments& arguments, const Console& console)
{
    if (arguments.has("--json") && arguments.has("--dot"))
        throw BadUsage("Give either --json or --dot.");
    const std::optional<int> bound = boundOf(arguments);
    const Limits limits = limitsOf(arguments);
    const Model model = readModel(arguments, console).model;
    ProgressLine progress(console);
    progress.show("Searching for the edges that fire");
    const Budget whole(limits);
    Lifecycles lifecycles =
        deriveLifecycles(model, bound.value_or(model.bound), limits, console.stop, catalogueOf(arguments));
    explainIdleEdges(model, lifecycles, whole.rest(), console.stop);
    progress.clear();
    if (arguments.has("--json"))
        console.out << writeLifecyclesJson(model, lifecycles);
    else if (arguments.has("--dot"))
        console.out << writeLifecyclesDot(model, lifecycles);
    else
        printLifecycles(model, lifecycles, console);
    if (!lifecycles.stopReason)
        return exitSuccess;
    console.err << stopText(*lifecycles.stopReason, lifecycles.stopDetail).english()
                << " More edges may fire.\n";
    return exitUndecided;
}

} // namespace

Command lifecycleCommand()
{
    return {"lifecycle", "Print how artifacts change state, and which changes never fire",
            "nestor lifecycle booking.dms --bound 3",
            withLimitOptions({modelOption(),
                              setOption(),
                              boundOption(),
                              catalogueOption(),
                              jsonOption(),
                              {"--dot", "", "Print a graph for Graphviz"}}),
            runLifecycle};
}

} // namespace nestor::cli
