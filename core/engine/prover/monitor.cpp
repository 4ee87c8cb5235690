#include "core/engine/prover/monitor.h"

#include "core/automata/components.h"
#include "core/automata/translate.h"
#include "core/base/ensure.h"
#include "core/engine/prover/abstraction.h"
#include "core/engine/prover/ranks.h"
#include "core/engine/prover/views.h"
#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {
namespace {

constexpr size_t mostStates = 200;

using build::termsOf;

class MonitorBuilder {
public:
    explicit MonitorBuilder(Translation& translation)
        : m_translation(translation)
        , m_system(translation.system())
        , m_effort(translation.effort())
        , m_views(m_system, m_effort)
    {
    }

    Problem build(const engine::RunQuery& query, Rounds rounds) &&
    {
        std::vector<Demand> demands;
        if (query.refuted)
            demands.push_back({runFormulaOf(*query.refuted, m_translation), false});
        for (const Formula* assumption : query.assumed)
            demands.push_back({runFormulaOf(*assumption, m_translation), true});
        Abstraction abstraction = abstractionOf(demands, m_system, m_effort);
        m_problem.lost = abstraction.lost;
        for (const Fo& proposition : abstraction.propositions) {
            if (proposition)
                m_views.addFrom(proposition);
        }
        m_effort.polling([&](Budget& budget) {
            addAutomaton(translate(abstraction.words, abstraction.formula, budget), abstraction.propositions,
                         budget);
        });
        m_problem.goal = rounds.count == 0 ? m_canAccept : addRounds(query.fairness, rounds);
        m_problem.system = std::move(m_system);
        return std::move(m_problem);
    }

private:
    void addAutomaton(const BuchiAutomaton& automaton, const std::vector<Fo>& propositions, Budget& budget)
    {
        if (automaton.stateCount() > mostStates)
            throw TooLarge();
        BuchiGraph graph;
        std::vector<std::string> names;
        for (uint32_t state = 0; state < automaton.stateCount(); ++state) {
            graph.emplace_back(automaton.edges(state).begin(), automaton.edges(state).end());
            names.push_back("q" + std::to_string(state));
        }
        const TypeId type = m_system.newEnum("Monitor", names);
        const std::vector<ConstantId> states = m_system.vocabulary.types[type].constants;
        const Term column = Term::variable(m_system.newVariable(type, "q"));
        const Term target =
            Term::variable(m_system.monitor.choices.emplace_back(m_system.newVariable(type, "target")));
        const PredicateId current = m_system.add({.name = "monitor",
                                                  .kind = Predicate::Kind::Stored,
                                                  .role = Role::Bit,
                                                  .parameters = {column.id},
                                                  .body = equal(column, Term::constant(states[0]))});
        m_system.monitor.updates.push_back({current, equal(column, target), truth(true)});

        const Components components = findComponents(graph, budget);
        std::vector<bool> accepts(components.members.size());
        std::vector<Fo> edges;
        std::vector<Fo> acceptingEdges;
        Bdds bdds(budget);
        for (uint32_t state = 0; state < graph.size(); ++state) {
            for (const BuchiEdge& edge : graph[state]) {
                budget.poll();
                edges.push_back(allOf(
                    {atom(current, {Term::constant(states[state])}),
                     equal(target, Term::constant(states[edge.target])),
                     labelOf(bdds.cubes(bdds.import(automaton.labels(), {edge.label})[0]), propositions)}));
                if (edge.accepting && components.together(state, edge.target)) {
                    accepts[components.of[state]] = true;
                    acceptingEdges.push_back(edges.back());
                }
            }
        }
        std::vector<Fo> accepting;
        m_problem.isConclusive = !m_problem.lost;
        for (uint32_t state = 0; state < graph.size(); ++state) {
            if (!accepts[components.of[state]])
                continue;
            accepting.push_back(atom(current, {Term::constant(states[state])}));
            m_problem.isConclusive = m_problem.isConclusive && automaton.isUniversal(state);
        }
        m_system.monitor.guard = anyOf(edges);
        m_canAccept = anyOf(accepting);
        // In a weak automaton a run that stays where it can accept does accept.
        m_accepts = automaton.strength() == Strength::General ? anyOf(acceptingEdges) : truth(true);
    }

    static Fo labelOf(const std::vector<Cube>& cubes, const std::vector<Fo>& propositions)
    {
        std::vector<Fo> cases;
        for (const Cube& cube : cubes) {
            std::vector<Fo> parts;
            for (const auto& [number, positive] : cube) {
                ensure(number < std::ssize(propositions) && propositions[number], "a position is free");
                parts.push_back(positive ? propositions[number] : negation(propositions[number]));
            }
            cases.push_back(allOf(parts));
        }
        return anyOf(cases);
    }

    PredicateId addMemory(std::string name, Role role, std::vector<VariableId> parameters = {})
    {
        return m_system.add({.name = std::move(name),
                             .kind = Predicate::Kind::Stored,
                             .role = role,
                             .parameters = std::move(parameters),
                             .body = truth(false)});
    }

    /// Returns the goal. The bit of a round stays true in the later ones, so one lemma serves them all.
    Fo addRounds(std::vector<Fairness> fairness, Rounds rounds)
    {
        std::erase_if(fairness, [&](const Fairness& each) {
            return std::ranges::count(m_system.rules, each.action, &Rule::action) == 0;
        });
        std::vector<Fo> begun;
        for (int round = 1; round <= rounds.count + 1; ++round)
            begun.push_back(atom(addMemory("round " + std::to_string(round), Role::Bit)));

        std::vector<Fo> conditions{m_canAccept};
        std::vector<Fo> waiting;
        for (const Fairness& each : fairness) {
            const Action& action = m_system.vocabulary.actions[each.action];
            const std::string name = "waiting " + action.name;
            const std::vector<VariableId> columns = m_system.copiesOf(std::vector(action.parameters));
            waiting.push_back(atom(addMemory(name, Role::Fact, columns), termsOf(columns)));
            m_views.addProjections(waiting.back()->predicate);
            if (!each.strong)
                conditions.push_back(negation(exists(columns, waiting.back())));
        }
        if (rounds.ranked || std::ranges::any_of(fairness, &Fairness::strong)) {
            const TypeId type = m_system.newEnum("Round", {"goes_on", "ends"});
            const VariableId choice =
                m_system.monitor.choices.emplace_back(m_system.newVariable(type, "round"));
            conditions.push_back(
                equal(Term::variable(choice), Term::constant(m_system.vocabulary.types[type].constants[1])));
        }
        const Fo accepted = m_accepts->isTrue() ? m_accepts : atom(addMemory("accepted", Role::Bit));
        conditions.push_back(implies(begun[0], accepted));
        const Fo turn = allOf(conditions);

        if (!accepted->isTrue())
            m_system.monitor.updates.push_back({accepted->predicate, m_accepts, turn});
        for (size_t round = 0; round < begun.size(); ++round) {
            const Fo earlier = round == 0 ? truth(true) : begun[round - 1];
            m_system.monitor.updates.push_back(
                {begun[round]->predicate, allOf({turn, earlier}), truth(false)});
            if (round > 0)
                m_problem.implied.push_back(allOf({begun[round], negation(earlier)}));
        }
        for (size_t index = 0; index < fairness.size(); ++index)
            addWaiting(fairness[index], waiting[index], turn);
        if (rounds.ranked)
            addRanks(m_system, turn);
        return begun.back();
    }

    /// Under weak fairness an instance waits until it fires or is disabled.
    ///
    /// Under strong fairness every instance waits until it fires. The monitor may end the round before that,
    /// by promising that those that are left will never be enabled again.
    void addWaiting(const Fairness& fairness, const Fo& waiting, const Fo& turn)
    {
        const std::vector<VariableId> columns = m_system.predicates[waiting->predicate].parameters;
        const PredicateId enabledOf = m_translation.enabled(fairness.action);
        const Fo enabled = atom(enabledOf, waiting->terms);
        const Fo fires = atom(m_translation.fires(fairness.action), waiting->terms);
        if (columns.size() <= 3)
            m_system.predicates[enabledOf].role = Role::View;
        if (!fairness.strong) {
            const Fo waits = allOf({enabled, negation(fires)});
            m_system.monitor.updates.push_back({waiting->predicate, allOf({turn, waits}), negation(waits)});
            return;
        }
        std::vector<Fo> joins{turn, negation(fires)};
        for (const Term& term : waiting->terms)
            joins.push_back(m_system.isActive(term));
        m_system.monitor.updates.push_back({waiting->predicate, allOf(joins), anyOf({turn, fires})});
        const PredicateId dead =
            addMemory("dead " + m_system.vocabulary.actions[fairness.action].name, Role::Fact, columns);
        m_views.addProjections(dead);
        m_system.monitor.updates.push_back({dead, allOf({turn, waiting}), truth(false)});
        m_system.monitor.guard =
            allOf({m_system.monitor.guard,
                   negation(exists(columns, allOf({atom(dead, waiting->terms), enabled})))});
    }

    Translation& m_translation;
    System& m_system;
    Effort& m_effort;
    Views m_views;
    Problem m_problem;
    Fo m_canAccept; ///< Of a state: the automaton is in a component with an accepting cycle.
    Fo m_accepts; ///< Of a step.
};

} // namespace

Problem monitored(Translation translation, const engine::RunQuery& query, Rounds rounds)
{
    return MonitorBuilder(translation).build(query, rounds);
}

} // namespace nestor::prover
