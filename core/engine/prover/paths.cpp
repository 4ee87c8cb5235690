#include "core/engine/prover/paths.h"

#include "core/base/sorted.h"
#include "core/engine/prover/sat_solver.h"
#include "core/engine/prover/simulation.h"

#include <bit>
#include <set>

namespace nestor::prover {
namespace {

/// The moves from `first` up to `end` are left out.
struct Gap {
    size_t first = 0;
    size_t end = 0;
};

/// Replays the path with one gap in each lane. A move that has become impossible is left out too. Returns the
/// shortest of these paths to meet the goal.
std::optional<Path> bestWithGaps(Instance& instance, Simulation& simulation, const Path& path,
                                 std::span<const Gap> gaps, Wire goal, std::span<const uint32_t> goalCone)
{
    simulation.start([&](int) { return path.start; });
    Lanes running = gaps.size() == laneCount ? allLanes : (Lanes{1} << gaps.size()) - 1;
    std::vector<Lanes> taken;
    std::optional<Path> best;
    for (size_t index = 0; running != 0; ++index) {
        simulation.evaluate(goalCone);
        for (Lanes arrived = running & simulation.signals()[goal]; arrived != 0; arrived &= arrived - 1) {
            Path found{path.start};
            for (size_t earlier = 0; earlier < index; ++earlier) {
                if ((taken[earlier] >> std::countr_zero(arrived) & 1U) != 0)
                    found.moves.push_back(path.moves[earlier]);
            }
            if (!best || found.moves.size() < best->moves.size())
                best = std::move(found);
        }
        running &= ~simulation.signals()[goal];
        if (index == path.moves.size())
            break;
        simulation.clearMoves();
        Lanes moving = 0;
        for (int lane = 0; lane < std::ssize(gaps); ++lane) {
            instance.drive(simulation.signals(), path.moves[index], lane);
            moving |= index < gaps[lane].first || index >= gaps[lane].end ? Lanes{1} << lane : 0;
        }
        taken.push_back(simulation.advance(moving & running));
    }
    return best;
}

} // namespace

Path shortened(Instance& instance, Path path, Wire goal)
{
    Simulation simulation(instance);
    const std::vector<uint32_t> goalCone = instance.circuit().coneOf(std::array{goal});
    const auto shortenBy = [&](std::span<const Gap> gaps) {
        std::optional<Path> found = bestWithGaps(instance, simulation, path, gaps, goal, goalCone);
        const bool shorter = found && found->moves.size() < path.moves.size();
        if (shorter)
            path = std::move(*found);
        return shorter;
    };
    // What has been gained stands, if the work runs out.
    instance.effort().within(100 * engine::millisecond, [&] {
        shortenBy(std::array{Gap()});
        for (bool gained = true; gained;) {
            std::vector<Gap> gaps;
            const size_t length = path.moves.size();
            for (size_t width = length / 2 + 1; width > 0; width = width > 6 ? width / 2 : width - 1) {
                for (size_t first = 0; first + width <= length; first += width > 6 ? width / 2 : 1)
                    gaps.push_back({first, first + width});
            }
            gained = false;
            for (size_t first = 0; first < gaps.size() && !gained; first += laneCount)
                gained = shortenBy(
                    std::span(gaps).subspan(first, std::min<size_t>(laneCount, gaps.size() - first)));
        }
    });
    return path;
}

std::optional<Path> shortestPath(Instance& instance, Wire goal, size_t limit)
{
    SatSolver solver(instance);
    solver.require(instance.isState());
    for (const SatLiteral literal : solver.initially())
        solver.addClause(std::array{literal});
    // Slots are interchangeable, so `fresh` may as well take the first that is free.
    Wires inOrder{instance.canMove()};
    const System& system = instance.system();
    for (size_t rule = 0; rule < system.rules.size() && system.followed.empty(); ++rule) {
        std::set<TypeId> seen;
        for (const NewVariable& created : system.rules[rule].newVariables) {
            const TypeId type = system.typeOf(created.variable);
            if (created.input || !seen.insert(type).second)
                continue;
            for (Element slot = instance.constants(type); slot < instance.size(type); ++slot) {
                for (Element later = slot + 1; later < instance.size(type); ++later)
                    inOrder.push_back(
                        instance.circuit().any({inverse(instance.ruleChoice()[rule]),
                                                inverse(instance.choiceOf(created.variable)[later]),
                                                instance.atom(system.taken[type], std::array{slot})}));
            }
        }
    }
    const Wire moves = instance.circuit().all(inOrder);
    for (size_t length = 0; length < limit; ++length) {
        if (length > 0)
            solver.require(moves, length - 1);
        if (solver.solve(std::array{solver.literal(goal, length)}))
            return solver.pathOf(length);
        solver.require(inverse(goal), length);
    }
    return std::nullopt;
}

void shrinkCatalogue(Instance& instance, Path& path, Wire goal)
{
    const System& system = instance.system();
    SatSolver solver(instance);
    solver.require(instance.isState());
    for (const SatLiteral literal : solver.initially())
        solver.addClause(std::array{literal});
    for (size_t frame = 0; frame < path.moves.size(); ++frame) {
        solver.require(instance.canMove(), frame);
        solver.require(instance.ruleChoice()[path.moves[frame].rule], frame);
    }
    solver.require(goal, path.moves.size());

    std::vector<PredicateId> parts;
    parts.reserve(system.members.size());
    for (const auto& [type, member] : system.members)
        parts.push_back(member);
    for (RelationId relation = 0; relation < std::ssize(system.vocabulary.relations); ++relation) {
        if (system.predicates[relation].startsFree)
            parts.push_back(relation);
    }
    for (const PredicateId part : parts) {
        for (bool gained = true; gained;) {
            std::vector<SatLiteral> oneFewer;
            for (size_t bit = instance.firstBitOf(part); bit < instance.firstBitOf(part + 1); ++bit) {
                const SatLiteral absent = -solver.literal(instance.state()[bit].now);
                path.start.state[bit] ? oneFewer.push_back(absent) : solver.addClause(std::array{absent});
            }
            gained = !oneFewer.empty() && solver.solve({}, oneFewer);
            if (gained)
                path = solver.pathOf(path.moves.size());
        }
    }
}

} // namespace nestor::prover
