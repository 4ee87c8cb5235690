#include "core/check/reachability.h"

#include "core/pushdown/head_graph.h"
#include "core/pushdown/run_builder.h"
#include "core/search/saturation.h"

namespace nestor::engine {

Reached reach(Logic& logic, int bound, Target target, SpareCores& cores, size_t& states)
{
    System system(logic, bound, {target.query});
    HeadGraph graph(system, cores);
    Saturation search(graph, logic.budget);
    while (const std::optional<HeadId> head = search.settleNext()) {
        if (system.kind(*head) != StateKind::Position)
            continue;
        ++states;
        if (!system.holds(*head, 0) || (target.stuck && !system.steps(*head, false).empty()))
            continue;
        RunBuilder run(system);
        for (const PathStep& step : search.pathTo(*head)) {
            logic.budget.poll();
            run.append(step.state, graph.steps(step.state)[step.move]);
        }
        return {std::move(run).trace()};
    }
    return {.neverFroze = system.summaryCount() == 1};
}

} // namespace nestor::engine
