#include "core/engine/prover/ranks.h"

#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {
namespace {

constexpr size_t mostSets = 32;
constexpr size_t mostStatesToTellApart = 8;

class Ranks {
public:
    Ranks(System& system, Fo turn)
        : m_system(system)
        , m_turn(std::move(turn))
    {
    }

    /// The facts of a relation that gives states make one set for each state. Those about a followed value
    /// make one of their own, such as the jobs that are ahead of it.
    void addSetsOf(RelationId relation)
    {
        const std::vector<VariableId> columns = m_system.predicates[relation].parameters;
        const auto isEmpty = [&](VariableId each) { return m_system.isEmpty(m_system.typeOf(each)); };
        const auto grows = [&](VariableId each) -> bool { return m_system.grows[m_system.typeOf(each)]; };
        if (m_system.predicates[relation].kind != Predicate::Kind::Stored
            || m_system.predicates[relation].startsFree || std::ranges::any_of(columns, isEmpty)
            || std::ranges::none_of(columns, grows))
            return;
        for (const VariableId followed : m_system.followed) {
            for (const VariableId column : columns) {
                if (m_system.typeOf(column) == m_system.typeOf(followed)
                    && std::ranges::count_if(columns, grows) > 1)
                    addSet(relation, {{column, Term::variable(followed)}}, truth(true));
            }
        }
        // So do the values that are older than it. No birth adds to those, unless an input can bring one
        // back.
        const Term first = Term::variable(columns[0]);
        for (const VariableId followed : m_system.followed) {
            const auto precedes =
                m_system.ages.precedes.find({m_system.typeOf(first.id), m_system.typeOf(followed)});
            if (precedes != m_system.ages.precedes.end()
                && !m_system.ages.known.contains(m_system.typeOf(first.id)))
                addSetsByState(relation, allOf({atom(precedes->second, {first, Term::variable(followed)}),
                                                m_system.isActive(first)}));
        }
        addSetsByState(relation, truth(true));
    }

private:
    void addSetsByState(RelationId relation, const Fo& among)
    {
        const VariableId last = m_system.predicates[relation].parameters.back();
        const std::vector<ConstantId> states = m_system.vocabulary.types[m_system.typeOf(last)].constants;
        if (m_system.grows[m_system.typeOf(last)] || states.size() > mostStatesToTellApart) {
            addSet(relation, {}, among);
            return;
        }
        for (const ConstantId state : states)
            addSet(relation, {{last, Term::constant(state)}}, among);
    }

    void addSet(RelationId relation, const Substitution& fixed, const Fo& among)
    {
        if (++m_sets > mostSets)
            return;
        const std::string name = m_system.predicates[relation].name;
        const std::vector<VariableId> columns = m_system.predicates[relation].parameters;
        const Fo fact = atom(relation, build::termsOf(columns));
        std::vector<Fo> gains;
        std::vector<Fo> losses;
        std::vector<Fo> births;
        for (const Rule& rule : m_system.rules) {
            const auto isOfColumn = [&](const NewVariable& created) {
                const TypeId type = m_system.typeOf(created.variable);
                return m_system.grows[type] && std::ranges::any_of(columns, [&](VariableId each) {
                           return m_system.typeOf(each) == type;
                       });
            };
            births.push_back(step(rule, "bears", truth(std::ranges::any_of(rule.newVariables, isOfColumn))));
            const auto update = std::ranges::find(rule.updates, relation, &Update::predicate);
            if (update == rule.updates.end())
                continue;
            const auto some = [&](const Fo& change) {
                return exists(columns, substituted(allOf({change, among}), fixed));
            };
            gains.push_back(step(rule, "adds " + name, some(allOf({update->added, negation(fact)}))));
            losses.push_back(
                step(rule, "deletes " + name, some(allOf({fact, update->removed, negation(update->added)}))));
        }
        const Fo gained = seenInRound("gained " + name, anyOf(gains));
        const Fo renewed = seenInRound("renewed " + name, anyOf(build::joined(losses, births)));
        const Fo frozen = bit("frozen " + name);
        m_system.monitor.updates.push_back(
            {frozen->predicate, allOf({m_turn, negation(allOf({gained, renewed}))}), truth(false)});
        m_system.monitor.guard =
            allOf({m_system.monitor.guard, implies(frozen, negation(anyOf(build::joined(gains, losses))))});
    }

    /// The step is one of this rule, and the condition holds of it.
    Fo step(const Rule& rule, std::string name, const Fo& condition)
    {
        if (condition->isFalse())
            return condition;
        return atom(m_system.add({.name = std::move(name),
                                  .kind = Predicate::Kind::Firing,
                                  .body = condition,
                                  .action = rule.action}));
    }

    Fo bit(std::string name)
    {
        return atom(m_system.add({.name = std::move(name),
                                  .kind = Predicate::Kind::Stored,
                                  .role = Role::Bit,
                                  .body = truth(false)}));
    }

    Fo seenInRound(std::string name, const Fo& event)
    {
        Fo seen = bit(std::move(name));
        m_system.monitor.updates.push_back({seen->predicate, event, m_turn});
        return seen;
    }

    System& m_system;
    Fo m_turn;
    size_t m_sets = 0;
};

} // namespace

void addRanks(System& system, const Fo& turn)
{
    Ranks ranks(system, turn);
    for (RelationId relation = 0; relation < std::ssize(system.vocabulary.relations); ++relation)
        ranks.addSetsOf(relation);
}

} // namespace nestor::prover
