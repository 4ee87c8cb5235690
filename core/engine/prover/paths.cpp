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
    simulation.start([&](int) { return path.followed; });
    Lanes running = gaps.size() == laneCount ? allLanes : (Lanes{1} << gaps.size()) - 1;
    std::vector<Lanes> taken;
    std::optional<Path> best;
    for (size_t index = 0; running != 0; ++index) {
        simulation.evaluate(goalCone);
        for (Lanes arrived = running & simulation.signals()[goal]; arrived != 0; arrived &= arrived - 1) {
            Path found{path.followed};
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

/// Numbers the values in the slots.
class SlotValues {
public:
    explicit SlotValues(const Instance& instance)
        : m_instance(instance)
    {
    }

    Value of(VariableId variable, Element element)
    {
        const TypeId type = m_instance.system().typeOf(variable);
        if (element < m_instance.constants(type))
            return Value::constant(m_instance.system().vocabulary.types[type].constants[element]);
        const auto [entry, added] = m_values.try_emplace({type, element});
        return entry->second = added ? Value::fresh(++m_count) : entry->second;
    }

    Step stepOf(const Move& move)
    {
        const System& system = m_instance.system();
        const Rule& rule = system.rules[move.rule];
        const auto elementOf = [&](size_t index) { return move.values[rule.parameters.size() + index]; };
        Step step{rule.action};
        for (size_t index = 0; index < rule.parameters.size(); ++index)
            step.arguments.push_back(of(rule.parameters[index], move.values[index]));
        for (size_t index = 0; index < rule.newVariables.size(); ++index) {
            if (!rule.newVariables[index].input)
                m_values.erase({system.typeOf(rule.newVariables[index].variable), elementOf(index)});
        }
        for (size_t index = 0; index < rule.newVariables.size(); ++index)
            step.newValues.push_back(of(rule.newVariables[index].variable, elementOf(index)));
        return step;
    }

private:
    const Instance& m_instance;
    std::map<std::pair<TypeId, Element>, Value> m_values;
    int m_count = 0;
};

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
        if (solver.solve(std::array{solver.literal(goal, length)})) {
            Path path{solver.followedValues()};
            for (size_t frame = 0; frame < length; ++frame)
                path.moves.push_back(solver.moveAt(frame));
            return path;
        }
        solver.require(inverse(goal), length);
    }
    return std::nullopt;
}

Trace traceOf(const Instance& instance, const Path& path)
{
    SlotValues values(instance);
    Trace trace;
    for (const Move& move : path.moves)
        trace.steps.push_back(values.stepOf(move));
    return trace;
}

StuckStep stuckStepOf(const Instance& instance, const std::vector<bool>& state, const Move& move)
{
    const System& system = instance.system();
    const Database initial(system.vocabulary);
    SlotValues values(instance);
    Change change;
    size_t bit = 0;
    for (RelationId relation = 0; relation < std::ssize(system.vocabulary.relations); ++relation) {
        const Predicate& predicate = system.predicates[relation];
        const size_t count =
            predicate.kind == Predicate::Kind::Stored ? instance.tupleCount(predicate.parameters) : 0;
        for (size_t index = 0; index < count; ++index, ++bit) {
            const Elements elements = instance.tuple(predicate.parameters, index);
            bool constantsOnly = true;
            for (size_t column = 0; column < elements.size(); ++column)
                constantsOnly =
                    constantsOnly
                    && elements[column] < instance.constants(system.typeOf(predicate.parameters[column]));
            if (!state[bit] && !constantsOnly)
                continue;
            Fact fact{relation};
            for (size_t column = 0; column < elements.size(); ++column)
                fact.values.push_back(values.of(predicate.parameters[column], elements[column]));
            if (state[bit] != initial.contains(fact))
                (state[bit] ? change.added : change.removed).push_back(std::move(fact));
        }
    }
    sortUniquely(change.added);
    sortUniquely(change.removed);
    return {initial.after(system.vocabulary, change), values.stepOf(move)};
}

} // namespace nestor::prover
