#include "core/engine/prover/instance.h"

#include "core/model/build.h"

#include <algorithm>

// What an instance's state and moves are. Formulas are grounded in grounding.cpp.

namespace nestor::prover {
namespace {

constexpr size_t manyTuples = size_t{1} << 40;

} // namespace

Instance::Instance(const System& system, Slots slots, engine::Effort& effort)
    : m_system(system)
    , m_effort(effort)
    , m_elementOfConstant(system.vocabulary.constants.size())
    , m_values(system.vocabulary.variables.size())
    , m_tables(system.predicates.size())
{
    for (TypeId type = 0; type < std::ssize(system.vocabulary.types); ++type) {
        if (system.members.contains(type))
            slots[type] = std::min(slots[type], static_cast<int>(system.vocabulary.types[type].pool.size()));
        m_sizes.push_back(constants(type) + (system.grows[type] ? slots[type] : 0));
        for (Element element = 0; element < constants(type); ++element)
            m_elementOfConstant[system.vocabulary.types[type].constants[element]] = element;
    }
    declareState();
    const Wire isMove = declareMoves();
    defineNextState();

    Wires conditions{ground(system.monitor.guard)};
    for (size_t rule = 0; rule < system.rules.size(); ++rule)
        conditions.push_back(
            m_circuit.any({inverse(m_ruleChoice[rule]), ground(system.conditionOf(system.rules[rule]))}));
    m_meetsGuards = m_circuit.all(conditions);
    m_keepsConstraints = ground(system.constraint, When::Next);
    m_canMove = m_circuit.all({isMove, m_meetsGuards, m_keepsConstraints});
    m_isState = m_circuit.all({m_isState, ground(system.constraint), ground(system.given)});
}

int Instance::constants(TypeId type) const
{
    return static_cast<int>(m_system.vocabulary.types[type].constants.size());
}

size_t Instance::tupleCount(const std::vector<VariableId>& variables) const
{
    size_t count = 1;
    for (const VariableId variable : variables)
        count = std::min(count * size(m_system.typeOf(variable)), manyTuples);
    return count;
}

Elements Instance::tuple(const std::vector<VariableId>& variables, size_t index) const
{
    Elements values(variables.size());
    for (size_t place = variables.size(); place-- > 0;) {
        const int radix = size(m_system.typeOf(variables[place]));
        values[place] = static_cast<Element>(index % radix);
        index /= radix;
    }
    return values;
}

const Instance::Choice& Instance::choiceOf(VariableId variable) const
{
    return m_choices[~m_values[variable]];
}

void Instance::drive(Signals& signals, const Move& move, int lane) const
{
    const Lanes bit = Lanes{1} << lane;
    signals.input(m_ruleChoice[move.rule]) |= bit;
    for (size_t index = 0; index < move.values.size(); ++index)
        signals.input(choiceOf(m_moveVariables[move.rule][index])[move.values[index]]) |= bit;
}

int Instance::newChoice(int alternatives, std::vector<Wire>& inputs)
{
    Choice& choice = m_choices.emplace_back();
    for (int alternative = 0; alternative < alternatives; ++alternative)
        choice.push_back(inputs.emplace_back(m_circuit.input()));
    return ~static_cast<int>(m_choices.size() - 1);
}

void Instance::declareState()
{
    std::vector<Wire> rigid;
    for (const VariableId variable : m_system.followed) {
        m_values[variable] = newChoice(size(m_system.typeOf(variable)), rigid);
        m_isState = m_circuit.all({m_isState, m_circuit.exactlyOne(choiceOf(variable))});
    }
    for (PredicateId id = 0; id < std::ssize(m_system.predicates); ++id) {
        const Predicate& predicate = m_system.predicates[id];
        m_firstBits.push_back(m_state.size());
        if (predicate.kind != Predicate::Kind::Stored)
            continue;
        for (size_t index = 0; index < tupleCount(predicate.parameters); ++index) {
            const Elements arguments = tuple(predicate.parameters, index);
            const Wire now = cell(id, arguments, When::Now) = m_circuit.input();
            m_state.push_back(
                {now, now,
                 predicate.startsFree ? now : ground(predicate.body, predicate.parameters, arguments)});
        }
    }
    m_firstBits.push_back(m_state.size());
    for (const Wire wire : rigid)
        m_state.push_back({wire, wire, wire});
}

/// The first variable of a type is the same inputs in every rule, and so on, so that rules share gates.
Wire Instance::declareMoves()
{
    m_ruleChoice = m_choices[~newChoice(static_cast<int>(m_system.rules.size()), m_moveInputs)];
    Wires wellFormed{m_circuit.exactlyOne(m_ruleChoice)};
    std::map<std::pair<TypeId, int>, int> shared;
    for (const Rule& rule : m_system.rules) {
        std::map<TypeId, int> seen;
        for (const VariableId variable :
             m_moveVariables.emplace_back(build::joined(rule.variables(), m_system.monitor.choices))) {
            const TypeId type = m_system.typeOf(variable);
            const auto [entry, added] = shared.try_emplace({type, seen[type]++});
            if (added) {
                entry->second = newChoice(size(type), m_moveInputs);
                wellFormed.push_back(m_circuit.exactlyOne(m_choices.back()));
            }
            m_values[variable] = entry->second;
        }
    }
    return m_circuit.all(wellFormed);
}

/// All at once, while the rules' variables still stand for their inputs: a definition may bind them anew.
void Instance::defineNextState()
{
    std::vector<std::vector<std::pair<Wire, const Update*>>> updates(m_system.predicates.size());
    for (size_t rule = 0; rule < m_system.rules.size(); ++rule) {
        for (const Update& update : m_system.rules[rule].updates)
            updates[update.predicate].emplace_back(m_ruleChoice[rule], &update);
    }
    for (const Update& update : m_system.monitor.updates)
        updates[update.predicate].emplace_back(wireTrue, &update);

    auto bit = m_state.begin();
    for (PredicateId id = 0; id < std::ssize(m_system.predicates); ++id) {
        const std::vector<VariableId>& parameters = m_system.predicates[id].parameters;
        if (m_system.predicates[id].kind != Predicate::Kind::Stored)
            continue;
        for (size_t index = 0; index < tupleCount(parameters); ++index, ++bit) {
            const Elements arguments = tuple(parameters, index);
            Wires causes;
            Wires kept{bit->now};
            for (const auto& [taken, update] : updates[id]) {
                causes.push_back(m_circuit.all({taken, ground(update->added, parameters, arguments)}));
                kept.push_back(
                    inverse(m_circuit.all({taken, ground(update->removed, parameters, arguments)})));
            }
            causes.push_back(m_circuit.all(kept));
            bit->next = cell(id, arguments, When::Next) = m_circuit.any(causes);
        }
    }
}

} // namespace nestor::prover
