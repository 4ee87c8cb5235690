#include "core/engine/bounded/reachability.h"

#include "core/engine/bounded/pushdown/head_graph.h"
#include "core/engine/bounded/pushdown/run_builder.h"
#include "core/engine/bounded/search/search.h"

// The goal is the system's one watched query, so a head tells whether it holds, frozen values and all. If no
// second summary was ever made, nothing froze, and the bound forbade no step.

namespace nestor::engine {

Reached reach(Logic& logic, int bound, Target target, SpareCores& cores, size_t& states)
{
    System system(logic, bound, {target.query});
    HeadGraph graph(system, cores);
    const auto isGoal = [&](HeadId head) {
        return system.holds(head, 0) && (!target.stuck || system.steps(head, false).empty());
    };
    const std::optional<Path> path = findPath(graph, isGoal, logic.budget, states, target.shorterThan);
    if (!path || path->size() >= target.shorterThan)
        return {.neverFroze = system.summaryCount() == 1};
    RunBuilder run(system);
    Symmetry::Renaming renaming;
    for (const PathStep& step : *path) {
        logic.budget.poll();
        const System::Step taken = graph.steps(step.state)[step.move];
        Step& named = run.append(step.state, taken);
        for (std::vector<Value>* values : {&named.arguments, &named.newValues}) {
            for (Value& value : *values) {
                if (value.isConstant() && renaming.contains(value.constantId()))
                    value = Value::constant(renaming.at(value.constantId()));
            }
        }
        renaming = graph.symmetry().afterSorting(system.heads()[taken.target], renaming);
    }
    return {std::move(run).trace()};
}

} // namespace nestor::engine
