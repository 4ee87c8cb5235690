#include "core/engine/prover/diagram.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace nestor::prover {
namespace {

constexpr size_t mostTuplesOfPredicate = 600;
constexpr int costOfBeingNoCause = 3;
constexpr int costOfChain = 16;

int costOf(Role role)
{
    switch (role) {
    case Role::Mark: return 0;
    case Role::Bit: return 2;
    case Role::Fact:
    case Role::View: return 4;
    case Role::GuardView: return 6;
    case Role::JoinView:
    case Role::Hidden: break;
    }
    return 7;
}

/// Where a lemma could be true of the samples by accident, it pays more.
int costOf(const Literal& literal, const System& system)
{
    const Predicate& predicate = system.predicates[literal.predicate];
    int cost = costOf(predicate.role) + (literal.positive ? 0 : 1);
    int open = 0;
    for (size_t column = 0; column < literal.places.size() && predicate.role != Role::Mark; ++column) {
        if (system.grows[system.typeOf(predicate.parameters[column])]) {
            ++open;
            cost += literal.places[column] < 0 ? 2 : 0;
        }
    }
    if (!literal.positive && predicate.role == Role::Fact && open > 1)
        ++cost;
    if (predicate.chains[literal.positive ? 0 : 1]) {
        const bool isProjection =
            predicate.body->op == Op::Exists && predicate.body->operands[0]->op == Op::Atom;
        cost += isProjection ? 1 : costOfChain;
    }
    return cost;
}

/// Calls `visit` with each way to take one place from each list.
void forEachTuple(const std::vector<std::vector<Place>>& options, Literal& literal,
                  const std::function<void()>& visit)
{
    if (literal.places.size() == options.size()) {
        visit();
        return;
    }
    for (const Place place : options[literal.places.size()]) {
        literal.places.push_back(place);
        forEachTuple(options, literal, visit);
        literal.places.pop_back();
    }
}

} // namespace

Pattern Diagram::patternOf(const Subset& subset, const System& system) const
{
    Pattern pattern{variables};
    uint32_t used = 0;
    for (size_t index = 0; index < entries.size(); ++index) {
        if (subset[index]) {
            pattern.literals.push_back(entries[index].literal);
            used |= entries[index].variables;
        }
    }
    for (Place variable = 0; variable < std::ssize(variables); ++variable) {
        if ((used >> variable & 1U) == 0)
            continue;
        for (const ConstantId constant : system.vocabulary.types[variables[variable]].constants)
            pattern.apart.emplace_back(variable, ~constant);
        for (Place other = 0; other < variable; ++other) {
            if ((used >> other & 1U) != 0 && variables[other] == variables[variable])
                pattern.apart.emplace_back(other, variable);
        }
    }
    return pattern;
}

Diagram::Subset Diagram::causes() const
{
    uint32_t held = 0;
    for (const Entry& entry : entries)
        held |= entry.isCause ? entry.holds : 0;
    Subset subset;
    for (size_t index = 0; index < entries.size(); ++index)
        subset[index] = entries[index].isCause && (entries[index].variables & ~held) == 0;
    return subset;
}

BreakingStep::BreakingStep(Instance& instance, const std::vector<bool>& state, const Move& move, Wire broken)
    : m_instance(instance)
    , m_signals(instance.circuit())
{
    for (size_t bit = 0; bit < state.size(); ++bit)
        m_signals.input(instance.state()[bit].now) = state[bit] ? 1 : 0;
    instance.drive(m_signals, move, 0);
    markCauses(std::array{broken, instance.meetsGuards()});
}

/// A true And needs all its operands, and a false one only its cheapest false one. The move is free.
void BreakingStep::markCauses(std::span<const Wire> roots)
{
    const Circuit& circuit = m_instance.circuit();
    const std::vector<uint32_t> cone = circuit.coneOf(roots);
    m_instance.effort().spend(10 * static_cast<engine::Work>(m_signals.evaluate(cone) + circuit.size()));
    std::vector<float> price(circuit.size());
    for (const Instance::StateBit& bit : m_instance.state())
        price[gateOf(bit.now)] = isTrue(bit.now) ? 3 : 1;
    const auto cheapestFalse = [&](uint32_t gate) {
        return gateOf(std::ranges::min(circuit.operands(gate), {}, [&](Wire operand) {
            return std::pair(isTrue(operand), price[gateOf(operand)]);
        }));
    };
    for (const uint32_t gate : cone) {
        if (!isTrue(2 * gate)) {
            price[gate] = price[cheapestFalse(gate)];
            continue;
        }
        for (const Wire operand : circuit.operands(gate))
            price[gate] += price[gateOf(operand)];
    }

    m_isCause.assign(circuit.size(), false);
    for (const Wire root : roots)
        m_isCause[gateOf(root)] = true;
    for (auto gate = cone.rbegin(); gate != cone.rend(); ++gate) {
        if (m_isCause[*gate] && !isTrue(2 * *gate)) {
            m_isCause[cheapestFalse(*gate)] = true;
        } else if (m_isCause[*gate]) {
            for (const Wire operand : circuit.operands(*gate))
                m_isCause[gateOf(operand)] = true;
        }
    }
}

std::vector<bool> BreakingStep::nextState()
{
    std::vector<Wire> wires;
    for (const Instance::StateBit& bit : m_instance.state())
        wires.push_back(bit.next);
    m_signals.evaluate(m_instance.circuit().coneOf(wires));
    std::vector<bool> state;
    state.reserve(wires.size());
    for (const Wire wire : wires)
        state.push_back(isTrue(wire));
    return state;
}

/// Those that a cause names come first.
std::vector<BreakingStep::Slot> BreakingStep::slotsInUse(bool all)
{
    const System& system = m_instance.system();
    std::vector<Slot> slots;
    const auto note = [&](VariableId variable, Element element) {
        const Slot slot{system.typeOf(variable), element};
        if (element >= m_instance.constants(slot.first) && std::ranges::count(slots, slot) == 0
            && slots.size() < mostDiagramVariables)
            slots.push_back(slot);
    };
    for (const VariableId variable : system.followed) {
        for (Element element = 0; element < m_instance.size(system.typeOf(variable)); ++element) {
            if (isTrue(m_instance.choiceOf(variable)[element]))
                note(variable, element);
        }
    }
    for (const bool causesOnly : {true, !all}) {
        auto bit = m_instance.state().begin();
        for (const Predicate& predicate : system.predicates) {
            const size_t count =
                predicate.kind == Predicate::Kind::Stored ? m_instance.tupleCount(predicate.parameters) : 0;
            const bool isAge = predicate.role == Role::Hidden && count > 0 && !predicate.holds.empty()
                               && !predicate.holds[0];
            for (size_t index = 0; index < count; ++index, ++bit) {
                if (isAge || !isTrue(bit->now) || (causesOnly && !m_isCause[gateOf(bit->now)]))
                    continue;
                const Elements arguments = m_instance.tuple(predicate.parameters, index);
                for (size_t place = 0; place < arguments.size(); ++place)
                    note(predicate.parameters[place], arguments[place]);
            }
        }
    }
    return slots;
}

Diagram BreakingStep::diagram(bool ofAllSlots, Reach reach)
{
    const System& system = m_instance.system();
    const std::vector<Slot> slots = slotsInUse(ofAllSlots);
    Diagram diagram;
    std::vector<std::vector<Place>> placesOfType(system.vocabulary.types.size());
    for (const auto& [type, element] : slots) {
        placesOfType[type].push_back(static_cast<Place>(diagram.variables.size()));
        diagram.variables.push_back(type);
    }
    for (size_t type = 0; type < placesOfType.size(); ++type) {
        for (const ConstantId constant : system.vocabulary.types[type].constants)
            placesOfType[type].push_back(~constant);
    }

    std::vector<Wire> wires;
    absl::flat_hash_set<uint32_t> gates{0};
    for (PredicateId id = 0; id < std::ssize(system.predicates); ++id) {
        const Predicate& predicate = system.predicates[id];
        std::vector<std::vector<Place>> options;
        size_t count = 1;
        for (const VariableId parameter : predicate.parameters)
            count *= options.emplace_back(placesOfType[system.typeOf(parameter)]).size();
        if (predicate.role > reach.lastRole
            || (predicate.kind != Predicate::Kind::Stored && count > mostTuplesOfPredicate))
            continue;
        Literal literal{id};
        forEachTuple(options, literal, [&] {
            m_instance.effort().spend(200);
            Elements arguments;
            for (const Place place : literal.places)
                arguments.push_back(place < 0 ? m_instance.elementOf(~place) : slots[place].second);
            const Wire wire = m_instance.atom(id, arguments);
            if (gates.insert(gateOf(wire)).second) {
                wires.push_back(wire);
                diagram.entries.push_back({literal});
            }
        });
    }
    weigh(diagram, wires, reach);
    return diagram;
}

/// A view is a cause if the causes among the facts settle it.
void BreakingStep::weigh(Diagram& diagram, const std::vector<Wire>& wires, Reach reach)
{
    const Circuit& circuit = m_instance.circuit();
    const std::vector<uint32_t> cone = circuit.coneOf(wires);
    m_instance.effort().spend(6 * static_cast<engine::Work>(m_signals.evaluate(cone) + circuit.size()));
    m_isCause.resize(circuit.size());
    std::vector<bool> settled = m_isCause;
    for (const uint32_t gate : cone) {
        const auto settles = [&](Wire operand) {
            return settled[gateOf(operand)] && isTrue(operand) == isTrue(2 * gate);
        };
        settled[gate] = isTrue(2 * gate) ? std::ranges::all_of(circuit.operands(gate), settles)
                                         : std::ranges::any_of(circuit.operands(gate), settles);
    }
    for (size_t index = 0; index < wires.size(); ++index) {
        Diagram::Entry& entry = diagram.entries[index];
        const Predicate& predicate = m_instance.system().predicates[entry.literal.predicate];
        entry.order = index;
        entry.literal.positive = isTrue(wires[index]);
        entry.isCause =
            settled[gateOf(wires[index])] || (predicate.role == Role::Mark && entry.literal.positive);
        entry.cost = std::max(1, costOf(entry.literal, m_instance.system())
                                     + (entry.isCause ? 0 : costOfBeingNoCause));
        for (size_t place = 0; place < entry.literal.places.size(); ++place) {
            const uint32_t bit = entry.literal.places[place] < 0 ? 0 : 1U << entry.literal.places[place];
            entry.variables |= bit;
            entry.holds |= entry.literal.positive && predicate.holds[place] ? bit : 0;
        }
    }
    std::erase_if(diagram.entries, [&](const Diagram::Entry& entry) {
        return !reach.chains
               && m_instance.system().predicates[entry.literal.predicate].chains[entry.literal.positive ? 0
                                                                                                        : 1];
    });
    std::ranges::sort(diagram.entries, {},
                      [](const Diagram::Entry& entry) { return std::tie(entry.cost, entry.order); });
    if (diagram.entries.size() > mostDiagramLiterals)
        diagram.entries.resize(mostDiagramLiterals);
}

} // namespace nestor::prover
