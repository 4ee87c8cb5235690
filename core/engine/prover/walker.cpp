#include "core/engine/prover/walker.h"

#include "core/model/data.h"

#include <algorithm>
#include <bit>

namespace nestor::prover {
namespace {

constexpr size_t mostCandidates = 3000;
constexpr int shortestWalk = 8;
constexpr int longestWalk = 56;
constexpr int costOfStandingStill = 6;
constexpr int stepsBetweenCatalogues = 48;

bool inLane(Lanes lanes, int lane)
{
    return (lanes >> lane & 1U) != 0;
}

} // namespace

Walker::Walker(Samples& samples, unsigned seed)
    : m_samples(samples)
    , m_instance(samples.instance())
    , m_random(seed)
    , m_simulation(m_instance)
    , m_starts(m_instance, m_random)
    , m_afterRule(m_instance.system().rules.size())
{
    const System& system = m_instance.system();
    Circuit& circuit = m_instance.circuit();
    const auto anyPossible = [&](const std::vector<Candidate>& candidates) {
        Wires wires;
        for (const Candidate& candidate : candidates)
            wires.push_back(candidate.possible);
        return circuit.any(wires);
    };
    std::vector<Wire> roots;
    const auto addRoots = [&](const std::vector<Candidate>& candidates) {
        std::ranges::transform(candidates, std::back_inserter(roots), &Candidate::possible);
    };
    for (const PredicateId taken : system.taken) {
        const std::vector<VariableId>& value = system.predicates[taken].parameters;
        addRoots(
            m_unused.emplace_back(candidatesFor(negation(atom(taken, {Term::variable(value[0])})), value)));
    }
    for (const Rule& rule : system.rules) {
        addRoots(m_arguments.emplace_back(candidatesFor(rule.guard, rule.parameters)));
        Wires needs{anyPossible(m_arguments.back())};
        for (const NewVariable& created : rule.newVariables) {
            if (!created.input)
                needs.push_back(anyPossible(m_unused[system.typeOf(created.variable)]));
        }
        roots.push_back(m_ruleIsPossible.emplace_back(circuit.all(needs)));
    }
    m_ruleCone = circuit.coneOf(std::exchange(roots, {}));
    addRoots(m_monitorChoices = candidatesFor(system.monitor.guard, system.monitor.choices));
    m_monitorCone = circuit.coneOf(roots);

    for (PredicateId id = 0; id < std::ssize(system.predicates); ++id) {
        const Predicate& predicate = system.predicates[id];
        for (size_t index = 0;
             predicate.role == Role::Bit && index < m_instance.tupleCount(predicate.parameters); ++index)
            m_milestones.push_back(m_instance.atom(id, m_instance.tuple(predicate.parameters, index)));
    }
    m_afterMilestone.resize(m_milestones.size());

    addStarts();
    for (int lane = 0; lane < laneCount && hasStart(); ++lane) {
        m_lanes[lane].at = m_initial[0] + lane;
        redraw(m_lanes[lane]);
    }
}

void Walker::addStarts()
{
    const std::optional<std::vector<Lanes>> states = m_starts.draw();
    if (!states)
        return;
    if (m_initial.empty())
        m_simulation.setStates(*states);
    m_initial.push_back(m_samples.append(*states, {allLanes}, std::vector<Samples::Origin>(laneCount)));
}

/// If there are too many tuples, some random ones stand for all: the walks are still runs.
std::vector<Walker::Candidate> Walker::candidatesFor(const Fo& condition,
                                                     const std::vector<VariableId>& variables)
{
    const size_t count = m_instance.tupleCount(variables);
    std::vector<Candidate> candidates;
    for (size_t index = 0; index < std::min(count, 10 * mostCandidates) && candidates.size() < mostCandidates;
         ++index) {
        Elements values = m_instance.tuple(variables, index);
        for (size_t place = 0; count > mostCandidates && place < values.size(); ++place)
            values[place] = static_cast<Element>(
                m_random.below(m_instance.size(m_instance.system().typeOf(variables[place]))));
        const Wire possible = m_instance.ground(condition, variables, values);
        if (possible != wireFalse)
            candidates.push_back({possible, std::move(values)});
    }
    return candidates;
}

void Walker::redraw(Lane& lane)
{
    lane.stepsLeft = shortestWalk + static_cast<int>(m_random.below(longestWalk - shortestWalk));
    lane.laziness = size_t{1} << m_random.below(6);
    const bool seeksRare = m_random.oneIn(3);
    lane.weights.clear();
    for (const std::vector<SampleId>& taken : m_afterRule) {
        const uint32_t weight = 1U << (2 * m_random.below(4));
        lane.weights.push_back(seeksRare ? weight * (1 + 4096 / (16 + taken.size())) : weight);
    }
}

void Walker::restart(int lane)
{
    SampleId from = m_initial.back() + static_cast<SampleId>(m_random.below(laneCount));
    if (!m_afterRule.empty() && !m_random.oneIn(3)) {
        const auto& events = m_milestones.empty() || m_random.oneIn(2) ? m_afterRule : m_afterMilestone;
        const std::vector<SampleId>& one = m_random.among(events);
        const std::vector<SampleId>& other = m_random.among(events);
        const std::vector<SampleId>& rarer =
            other.empty() || (!one.empty() && one.size() < other.size()) ? one : other;
        from = rarer.empty() ? from : m_random.among(rarer);
    }
    m_simulation.setState(m_samples.stateOf(from), Lanes{1} << lane);
    m_lanes[lane].at = from;
    redraw(m_lanes[lane]);
}

void Walker::restartAt(SampleId sample)
{
    m_simulation.setState(m_samples.stateOf(sample), allLanes);
    for (Lane& lane : m_lanes) {
        lane.at = sample;
        redraw(lane);
    }
}

void Walker::walk(int steps)
{
    for (int count = 0; count < steps && hasStart(); ++count) {
        if (++m_steps % stepsBetweenCatalogues == 0 && hasCatalogue(m_instance.system().vocabulary))
            addStarts();
        step();
    }
}

void Walker::step()
{
    for (int lane = 0; lane < laneCount; ++lane) {
        if (m_lanes[lane].stepsLeft <= 0)
            restart(lane);
    }
    m_simulation.evaluate(m_ruleCone);
    m_simulation.clearMoves();
    std::vector<Samples::Origin> origins(laneCount);
    Lanes moving = 0;
    for (int lane = 0; lane < laneCount; ++lane) {
        if (std::optional<Move> move = chooseMove(lane)) {
            m_instance.drive(m_simulation.signals(), *move, lane);
            origins[lane] = {m_lanes[lane].at, std::move(*move)};
            moving |= Lanes{1} << lane;
        }
    }
    if (!m_instance.system().monitor.choices.empty()) {
        m_simulation.evaluate(m_monitorCone);
        for (int lane = 0; lane < laneCount; ++lane) {
            if (inLane(moving, lane) && chooseForMonitor(origins[lane].move, lane))
                m_instance.drive(m_simulation.signals(), origins[lane].move, lane);
            else
                moving &= ~(Lanes{1} << lane);
        }
    }
    std::vector<Lanes> before;
    before.reserve(m_milestones.size());
    for (const Wire milestone : m_milestones)
        before.push_back(m_simulation.signals()[milestone]);
    moving = m_simulation.advance(moving);

    const auto first = static_cast<SampleId>(m_samples.blocks().size()) * laneCount;
    for (size_t index = 0; index < m_milestones.size(); ++index) {
        for (Lanes lanes = m_simulation.signals()[m_milestones[index]] & ~before[index]; lanes != 0;
             lanes &= lanes - 1)
            m_afterMilestone[index].push_back(first + std::countr_zero(lanes));
    }
    std::array<int, laneCount> rules{};
    std::ranges::transform(origins, rules.begin(),
                           [](const Samples::Origin& origin) { return origin.move.rule; });
    m_samples.append(m_simulation.state(), {moving}, std::move(origins));
    for (int lane = 0; lane < laneCount; ++lane) {
        m_lanes[lane].stepsLeft -= inLane(moving, lane) ? 1 : costOfStandingStill;
        if (inLane(moving, lane))
            m_afterRule[rules[lane]].push_back(m_lanes[lane].at = first + lane);
    }
}

std::optional<size_t> Walker::pick(const std::vector<Candidate>& candidates, int lane)
{
    m_instance.effort().spend(30 + 2 * std::ssize(candidates));
    m_picks.resize(candidates.size() + 1);
    size_t count = 0;
    for (size_t index = 0; index < candidates.size(); ++index) {
        m_picks[count] = index;
        count += m_simulation.signals()[candidates[index].possible] >> lane & 1U;
    }
    return count == 0 ? std::nullopt : std::optional(m_picks[m_random.below(count)]);
}

std::optional<Move> Walker::chooseMove(int lane)
{
    m_instance.effort().spend(100 + 6 * std::ssize(m_ruleIsPossible));
    const auto weightOf = [&](size_t rule) -> size_t {
        return inLane(m_simulation.signals()[m_ruleIsPossible[rule]], lane) ? m_lanes[lane].weights[rule] : 0;
    };
    size_t total = 0;
    for (size_t rule = 0; rule < m_ruleIsPossible.size(); ++rule)
        total += weightOf(rule);
    if (total == 0)
        return std::nullopt;
    Move move;
    for (size_t drawn = m_random.below(std::min<size_t>(total, UINT32_MAX)); drawn >= weightOf(move.rule);
         ++move.rule)
        drawn -= weightOf(move.rule);
    move.values = m_arguments[move.rule][pick(m_arguments[move.rule], lane).value()].values;
    return chooseNewValues(move, lane) ? std::optional(std::move(move)) : std::nullopt;
}

/// Two fresh values that must differ may come out the same, after a few tries. The move then fails.
bool Walker::chooseNewValues(Move& move, int lane)
{
    const System& system = m_instance.system();
    const Rule& rule = system.rules[move.rule];
    const std::vector<VariableId>& variables = m_instance.variablesOfMove(move.rule);
    for (const NewVariable& created : rule.newVariables) {
        const TypeId type = system.typeOf(created.variable);
        if (created.input) {
            move.values.push_back(static_cast<Element>(m_random.below(m_instance.size(type))));
            continue;
        }
        const auto isTaken = [&](Element value) {
            for (size_t index = rule.parameters.size(); index < move.values.size(); ++index) {
                if (move.values[index] == value && system.typeOf(variables[index]) == type)
                    return true;
            }
            return false;
        };
        Element value = 0;
        int tries = created.overlapGroup == 0 ? 8 : 1;
        do {
            const std::optional<size_t> index = pick(m_unused[type], lane);
            if (!index)
                return false;
            value = m_unused[type][*index].values[0];
        } while (--tries > 0 && isTaken(value));
        move.values.push_back(value);
    }
    return true;
}

bool Walker::chooseForMonitor(Move& move, int lane)
{
    size_t& choice = m_lanes[lane].monitorChoice;
    if (m_monitorChoices.empty())
        return false;
    if (m_random.oneIn(m_lanes[lane].laziness)
        || !inLane(m_simulation.signals()[m_monitorChoices[choice].possible], lane)) {
        const std::optional<size_t> index = pick(m_monitorChoices, lane);
        if (!index)
            return false;
        choice = *index;
    }
    const Elements& values = m_monitorChoices[choice].values;
    move.values.insert(move.values.end(), values.begin(), values.end());
    return true;
}

} // namespace nestor::prover
