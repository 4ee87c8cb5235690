#include "core/engine/prover/naming.h"

#include "core/base/sorted.h"
#include "core/engine/prover/simulation.h"

#include <set>

namespace nestor::prover {
namespace {

using Slot = std::pair<TypeId, Element>;

/// Numbers the values in the slots, and gives those of a catalogue their constants.
class SlotValues {
public:
    SlotValues(const Instance& instance, const std::vector<bool>& state)
        : m_instance(instance)
        , m_system(instance.system())
        , m_state(state)
    {
        for (const auto& [type, member] : m_system.members) {
            std::set<Slot> picked;
            forEachTrue(member, [&, type = type](const Elements& value) { picked.emplace(type, value[0]); });
            auto constant = m_system.vocabulary.types[type].pool.begin();
            for (const Slot& slot : byAge(picked))
                m_catalogue.values.push_back(m_values[slot] = Value::constant(*constant++));
        }
        std::ranges::sort(m_catalogue.values);
        const Database declared(m_system.vocabulary);
        for (RelationId relation = 0; relation < std::ssize(m_system.vocabulary.relations); ++relation) {
            if (!m_system.predicates[relation].startsFree)
                continue;
            forEachTrue(relation, [&](const Elements& values) {
                if (Fact fact = factOf(relation, values); !declared.contains(fact))
                    m_catalogue.facts.push_back(std::move(fact));
            });
        }
        std::ranges::sort(m_catalogue.facts);
    }

    [[nodiscard]] const Catalogue& catalogue() const { return m_catalogue; }

    void forEachTrue(PredicateId predicate, const std::function<void(const Elements&)>& visit) const
    {
        const size_t first = m_instance.firstBitOf(predicate);
        for (size_t bit = first; bit < m_instance.firstBitOf(predicate + 1); ++bit) {
            if (m_state[bit])
                visit(m_instance.tuple(m_system.predicates[predicate].parameters, bit - first));
        }
    }

    /// From old to new, where the system knows.
    [[nodiscard]] std::vector<Slot> byAge(const std::set<Slot>& slots) const
    {
        std::map<Slot, int> elders;
        for (const auto& [types, order] : m_system.ages.stored) {
            const std::vector<VariableId>& parameters = m_system.predicates[order].parameters;
            for (size_t index = 0; index < m_instance.tupleCount(parameters); ++index) {
                const Elements pair = m_instance.tuple(parameters, index);
                if (m_state[m_instance.firstBitOf(order) + index])
                    ++elders[{types.second, pair[1]}];
                else if (types.first != types.second)
                    ++elders[{types.first, pair[0]}];
            }
        }
        std::vector<Slot> sorted(slots.begin(), slots.end());
        std::ranges::sort(sorted, {}, [&](const Slot& slot) { return std::pair(elders[slot], slot); });
        return sorted;
    }

    [[nodiscard]] bool has(const Slot& slot) const { return m_values.contains(slot); }
    void forget(const Slot& slot) { m_values.erase(slot); }

    Value of(const Slot& slot)
    {
        if (slot.second < m_instance.constants(slot.first))
            return Value::constant(m_system.vocabulary.types[slot.first].constants[slot.second]);
        const auto [entry, added] = m_values.try_emplace(slot);
        return entry->second = added ? Value::fresh(++m_count) : entry->second;
    }

    Fact factOf(RelationId relation, const Elements& elements)
    {
        Fact fact{relation};
        for (size_t column = 0; column < elements.size(); ++column)
            fact.values.push_back(
                of({m_system.vocabulary.relations[relation].columns[column].type, elements[column]}));
        return fact;
    }

    /// `created` gets the slots of its new values.
    Step stepOf(const Move& move, std::vector<Slot>& created)
    {
        const Rule& rule = m_system.rules[move.rule];
        const auto slotOf = [&](size_t index) {
            return Slot{m_system.typeOf(rule.newVariables[index].variable),
                        move.values[rule.parameters.size() + index]};
        };
        Step step{rule.action};
        for (size_t index = 0; index < rule.parameters.size(); ++index)
            step.arguments.push_back(of({m_system.typeOf(rule.parameters[index]), move.values[index]}));
        for (size_t index = 0; index < rule.newVariables.size(); ++index) {
            if (!rule.newVariables[index].input)
                forget(slotOf(index));
        }
        for (size_t index = 0; index < rule.newVariables.size(); ++index) {
            const int before = m_count;
            step.newValues.push_back(of(slotOf(index)));
            if (m_count != before)
                created.push_back(slotOf(index));
        }
        return step;
    }

private:
    const Instance& m_instance;
    const System& m_system;
    const std::vector<bool>& m_state;
    Catalogue m_catalogue;
    std::map<Slot, Value> m_values;
    int m_count = 0;
};

} // namespace

Trace traceOf(Instance& instance, const Path& path)
{
    SlotValues values(instance, path.start.state);
    Trace trace{.catalogue = values.catalogue()};
    Simulation simulation(instance);
    simulation.start([&](int) { return path.start; });
    for (const Move& move : path.moves) {
        std::vector<Slot> created;
        trace.steps.push_back(values.stepOf(move, created));
        simulation.clearMoves();
        instance.drive(simulation.signals(), move, 0);
        simulation.advance(1);
        // A value that ends in no fact was never born, so an input that takes its slot later is another.
        for (const Slot& slot : created) {
            if (!instance.system().vocabulary.types[slot.first].kept)
                continue;
            const Wire active = instance.atom(instance.system().active[slot.first], std::array{slot.second});
            simulation.evaluate(instance.circuit().coneOf(std::array{active}));
            if ((simulation.signals()[active] & 1U) == 0)
                values.forget(slot);
        }
    }
    return trace;
}

std::optional<StuckStep> stuckStepOf(const Instance& instance, const std::vector<bool>& state,
                                     const Move& move)
{
    const System& system = instance.system();
    const Model& model = system.vocabulary;
    SlotValues values(instance, state);
    std::set<Slot> used;
    for (RelationId relation = 0; relation < std::ssize(model.relations); ++relation) {
        values.forEachTrue(relation, [&](const Elements& elements) {
            for (size_t column = 0; column < elements.size(); ++column)
                used.emplace(model.relations[relation].columns[column].type, elements[column]);
        });
    }
    for (const Slot& slot : system.ages.stored.empty() ? std::vector<Slot>() : values.byAge(used))
        values.of(slot);
    for (const auto& [type, known] : system.ages.known) {
        for (Element element = instance.constants(type); element < instance.size(type); ++element) {
            if (state[instance.firstBitOf(known) + element] && !values.has({type, element}))
                return std::nullopt;
        }
    }

    const Database initial(model, values.catalogue());
    std::vector<Fact> facts;
    for (RelationId relation = 0; relation < std::ssize(model.relations); ++relation)
        values.forEachTrue(
            relation, [&](const Elements& elements) { facts.push_back(values.factOf(relation, elements)); });
    sortUniquely(facts);
    std::vector<Fact> before = initial.facts();
    std::erase_if(before, [&](const Fact& fact) {
        return system.predicates[fact.relation].kind != Predicate::Kind::Stored;
    });
    Change change;
    std::ranges::set_difference(before, facts, std::back_inserter(change.removed));
    std::ranges::set_difference(facts, before, std::back_inserter(change.added));
    std::vector<Slot> created;
    return StuckStep{initial.after(model, change), values.stepOf(move, created)};
}

} // namespace nestor::prover
