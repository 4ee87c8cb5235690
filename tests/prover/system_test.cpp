// The judge reads the same first-order system as the search does, so it would not notice a fault in that.
// Here the system is held against the plain semantics, one step at a time.

#include "core/base/sorted.h"
#include "core/engine/prover/orders.h"
#include "core/engine/prover/sat_solver.h"
#include "core/engine/prover/translation.h"
#include "core/engine/prover/walker.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/steps.h"
#include "tests/check/checking.h"
#include "tests/support/random_model.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

using prover::Element;
using prover::Elements;
using prover::Instance;

constexpr int slotsOfType = 3;
constexpr size_t movesOfRule = 12;

/// A state of an instance, as a database.
class Decoded {
public:
    Decoded(const Model& model, const Instance& instance, const std::vector<bool>& state)
        : m_model(model)
        , m_instance(instance)
        , m_database(model)
    {
        const std::vector<Fact> facts = factsOf(state);
        const std::vector<Fact> initial = m_database.facts();
        Change change;
        std::ranges::set_difference(facts, initial, std::back_inserter(change.added));
        std::ranges::set_difference(initial, facts, std::back_inserter(change.removed));
        m_database = m_database.after(model, change);
    }

    [[nodiscard]] const Database& database() const { return m_database; }

    /// From here on, a free slot that the move takes stands for a new value.
    prover::Move withNewValues(const prover::Move& move)
    {
        m_born.clear();
        const prover::Rule& rule = m_instance.system().rules[move.rule];
        for (size_t index = 0; index < rule.newVariables.size(); ++index) {
            const Value value =
                valueOf(rule.newVariables[index].variable, move.values[rule.parameters.size() + index]);
            if (!m_database.isActive(value) && value.number() < firstNew)
                m_born.emplace(value, Value::fresh(firstNew + static_cast<int>(m_born.size())));
        }
        return move;
    }

    [[nodiscard]] Step stepOf(const prover::Move& move) const
    {
        const prover::Rule& rule = m_instance.system().rules[move.rule];
        Step step{rule.action};
        for (size_t index = 0; const VariableId variable : rule.variables()) {
            (index < rule.parameters.size() ? step.arguments : step.newValues)
                .push_back(valueOf(variable, move.values[index]));
            ++index;
        }
        return step;
    }

    [[nodiscard]] std::vector<Fact> factsOf(const std::vector<bool>& state) const
    {
        std::vector<Fact> facts;
        size_t bit = 0;
        for (RelationId relation = 0; relation < std::ssize(m_model.relations); ++relation) {
            const prover::Predicate& predicate = m_instance.system().predicates[relation];
            if (predicate.kind != prover::Predicate::Kind::Stored) {
                std::ranges::copy_if(Database(m_model).facts(), std::back_inserter(facts),
                                     [&](const Fact& fact) { return fact.relation == relation; });
                continue;
            }
            for (size_t index = 0; index < m_instance.tupleCount(predicate.parameters); ++index) {
                if (!state[bit++])
                    continue;
                Fact& fact = facts.emplace_back(Fact{relation});
                for (const Element element : m_instance.tuple(predicate.parameters, index))
                    fact.values.push_back(valueOf(predicate.parameters[fact.values.size()], element));
            }
        }
        sortUniquely(facts);
        return facts;
    }

private:
    static constexpr int firstNew = 1000;

    [[nodiscard]] Value valueOf(VariableId variable, Element element) const
    {
        const TypeId type = m_instance.system().typeOf(variable);
        if (element < m_instance.constants(type))
            return Value::constant(m_model.types[type].constants[element]);
        const Value value = Value::fresh(1 + 20 * type + element);
        return m_born.contains(value) ? m_born.at(value) : value;
    }

    const Model& m_model;
    const Instance& m_instance;
    Database m_database;
    std::map<Value, Value> m_born;
};

struct Tally {
    size_t fired = 0;
    size_t refused = 0;
    size_t truths = 0;
};

void compareAt(const Model& model, Instance& instance, const std::vector<prover::Wire>& checks,
               const std::vector<bool>& state, prover::Random& random, Tally& tally)
{
    Budget budget;
    Decoded decoded(model, instance, state);
    prover::Simulation simulation(instance);
    simulation.setState(state, 1);
    simulation.evaluate(instance.circuit().coneOf(checks));
    for (size_t check = 0; check < checks.size(); ++check) {
        const bool truth = holds(model, decoded.database(), *model.checks[check].formula, {}, budget);
        ASSERT_EQ((simulation.signals()[checks[check]] & 1U) != 0, truth) << model.checks[check].name;
        tally.truths += truth ? 1 : 0;
    }
    for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
        if (std::ranges::count(instance.system().rules, action, &prover::Rule::action) == 0) {
            ASSERT_TRUE(forEachStep(model, decoded.database(), action, {}, budget,
                                    [](Transition&&) { return false; }));
        }
    }
    for (int rule = 0; rule < std::ssize(instance.system().rules); ++rule) {
        const std::vector<VariableId>& variables = instance.variablesOfMove(rule);
        for (size_t count = 0; count < std::min(movesOfRule, 2 * instance.tupleCount(variables)); ++count) {
            const prover::Move move = decoded.withNewValues(
                {rule, instance.tuple(variables, random.below(instance.tupleCount(variables)))});
            const Outcome outcome = fire(model, decoded.database(), decoded.stepOf(move), {}, budget);
            simulation.setState(state, 1);
            simulation.clearMoves();
            instance.drive(simulation.signals(), move, 0);
            const auto* transition = std::get_if<Transition>(&outcome);
            ASSERT_EQ(simulation.advance(1) == 1, transition != nullptr)
                << model.actions[instance.system().rules[rule].action].name;
            ++(transition ? tally.fired : tally.refused);
            std::vector<bool> next;
            std::ranges::transform(simulation.state(), std::back_inserter(next),
                                   [](prover::Lanes lanes) { return (lanes & 1U) != 0; });
            ASSERT_TRUE(!transition || decoded.factsOf(next) == transition->target.facts());
        }
    }
}

TEST(RandomSystem, TakesTheStepsOfThePlainSemanticsAndAgreesOnEveryQuery)
{
    Tally tally;
    for (uint64_t seed = 0; seed < seedCount(400); ++seed) {
        const std::string text = randomModelText(seed, {.dense = seed % 2 == 0, .checks = 8});
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        engine::Effort effort({}, {});
        prover::Translation translation(model, effort);
        std::vector<prover::Fo> formulas;
        formulas.reserve(model.checks.size());
        for (const Check& check : model.checks)
            formulas.push_back(translation.plain(*check.formula));
        Instance instance(translation.system(), prover::Slots(model.types.size(), slotsOfType), effort);
        std::vector<prover::Wire> checks;
        std::ranges::transform(formulas, std::back_inserter(checks),
                               [&](const prover::Fo& each) { return instance.ground(each); });

        prover::Samples samples(instance);
        prover::Walker(samples, seed).walk(10);
        prover::Random random(seed);
        for (int block = 0; block < std::ssize(samples.blocks()); ++block) {
            const prover::Lanes present = samples.blocks()[block].present;
            if (present == 0)
                continue;
            const std::vector<bool> state =
                samples.stateOf(block * prover::laneCount + std::countr_zero(present));
            if (block == 0) {
                ASSERT_EQ(Decoded(model, instance, state).database().facts(), Database(model).facts());
            }
            ASSERT_NO_FATAL_FAILURE(compareAt(model, instance, checks, state, random, tally));
        }
    }
    EXPECT_GT(tally.fired, seedCount(10'000));
    EXPECT_GT(tally.refused, seedCount(10'000));
    EXPECT_GT(tally.truths, seedCount(4'000));
}

TEST(Orders, WhatTheJudgeIsToldOfOrdersIsTrueOfEveryFiniteRelation)
{
    const Model model = modelOf("relation Before/2\naction link { fresh x  input y  add Before(x, y) }");
    engine::Effort effort({}, {});
    prover::Translation translation(model, effort);
    const prover::Fo ends = endsOfOrder(translation.system(), 0);
    Instance instance(translation.system(), {5}, effort);
    prover::SatSolver solver(instance);
    EXPECT_FALSE(solver.solve(std::array{-solver.literal(instance.ground(ends))}));
}

} // namespace
} // namespace nestor::test
