#include "core/engine/prover/conclusion.h"

#include "core/engine/prover/loops.h"
#include "core/engine/prover/naming.h"
#include "core/engine/prover/paths.h"
#include "core/model/data.h"
#include "core/semantics/least_bound.h"

namespace nestor::prover {
namespace {

constexpr engine::Work forShorterPath = 40 * engine::millisecond;
constexpr engine::Work forLoop = 10 * engine::millisecond;
constexpr engine::Work forSmallerCatalogue = 100 * engine::millisecond;
constexpr int walksForLoop = 8;

} // namespace

engine::Finding findingFrom(const Groundwork& groundwork, const engine::Question& question,
                            const Problem& problem, Instance& instance, Path path, int persistence)
{
    Effort& effort = groundwork.effort();
    const Model& model = groundwork.model();
    const auto* runs = std::get_if<engine::RunQuery>(&question);
    const Wire goal = instance.ground(problem.goal);
    path = shortened(instance, std::move(path), goal);
    if (groundwork.seeksShorterPaths() && (runs == nullptr || problem.isConclusive)) {
        effort.within(forShorterPath,
                      [&] { path = shortestPath(instance, goal, path.moves.size()).value_or(path); });
    }
    if (hasCatalogue(model))
        effort.within(forSmallerCatalogue, [&] { shrinkCatalogue(instance, path, goal); });
    Trace trace = traceOf(instance, path);
    trace.bound = leastBound(model, trace, effort.budget());
    if (runs == nullptr)
        return {.trace = std::move(trace)};

    engine::Finding finding;
    effort.within(persistence * forLoop, [&] {
        finding = closedToLasso(model, *runs, trace, persistence * walksForLoop, persistence, effort);
    });
    if (finding.trace)
        return finding;
    if (problem.isConclusive && runs->refuted != nullptr)
        return {.prefix = std::move(trace), .obstacle = {{Obstacle::Kind::NoLoop}}};
    if (problem.lost != nullptr)
        return {
            .obstacle = {{Obstacle::Kind::Unsupported, groundwork.forms().wording(model, *problem.lost)}}};
    return {};
}

} // namespace nestor::prover
