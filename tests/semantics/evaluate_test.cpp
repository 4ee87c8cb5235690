#include "core/semantics/names.h"
#include "core/typing/load.h"
#include "tests/semantics/runs.h"
#include "tests/support/models.h"
#include "tests/support/random_model.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace nestor::test {
namespace {

/// Quantifiers by their definition alone, to hold the joins against.
struct Exhaustive {
    const Model& model;
    const Database& database;
    Budget& budget;

    /// In sorted order.
    [[nodiscard]] std::vector<Assignment> extensions(const std::vector<VariableId>& variables,
                                                     const Assignment& assignment) const
    {
        std::vector<Assignment> all{assignment};
        for (const VariableId variable : variables) {
            std::vector<Assignment> longer;
            for (const Assignment& shorter : all) {
                for (const Value value : database.activeValues(model, model.variables[variable].type))
                    longer.emplace_back(shorter).push_back({variable, value});
            }
            all = longer;
        }
        return all;
    }

    [[nodiscard]] bool holds(const Formula& formula, const Assignment& assignment) const
    {
        const auto operand = [&](const FormulaPtr& part) { return holds(*part, assignment); };
        const auto body = [&](const Assignment& inner) { return holds(*formula.operands[0], inner); };
        switch (formula.kind) {
        case FormulaKind::Not: return !body(assignment);
        case FormulaKind::And: return std::ranges::all_of(formula.operands, operand);
        case FormulaKind::Or: return std::ranges::any_of(formula.operands, operand);
        case FormulaKind::Implies: return !body(assignment) || operand(formula.operands[1]);
        case FormulaKind::Iff: return body(assignment) == operand(formula.operands[1]);
        case FormulaKind::Exists: return std::ranges::any_of(extensions(formula.variables, assignment), body);
        case FormulaKind::Forall: return std::ranges::all_of(extensions(formula.variables, assignment), body);
        case FormulaKind::Call: {
            const Query& query = model.queries[formula.symbol];
            Assignment inner;
            for (size_t i = 0; i < formula.terms.size(); ++i)
                inner.push_back({query.parameters[i], valueOf(formula.terms[i], assignment)});
            return holds(*query.body, inner);
        }
        default: return nestor::holds(model, database, formula, assignment, budget);
        }
    }

    [[nodiscard]] std::vector<Tuple> answers(const Action& action) const
    {
        std::vector<Tuple> found;
        for (const Assignment& assignment : extensions(action.parameters, {})) {
            if (!holds(*action.guard, assignment))
                continue;
            found.emplace_back();
            for (const Binding& binding : assignment)
                found.back().push_back(binding.value);
        }
        return found;
    }
};

/// Calls `test` on the databases of a random walk through each of some random models.
void onRandomDatabases(uint64_t seeds,
                       const std::function<void(const Model&, const Database&, Budget&)>& test)
{
    for (uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
        const std::string text = randomModelText(seed);
        SCOPED_TRACE(text);
        const Model model = modelOf(text);
        Budget budget;
        Database database(model);
        for (uint64_t length = 0; length < 6; ++length) {
            test(model, database, budget);
            const std::vector<Transition> steps = enabledSteps(model, database, model.bound, budget);
            if (!steps.empty())
                database = steps[(seed + length * length) % steps.size()].target;
        }
    }
}

TEST(Evaluate, JoinsAgreeWithTryingEveryTuple)
{
    onRandomDatabases(150, [](const Model& model, const Database& database, Budget& budget) {
        const Exhaustive exhaustive{model, database, budget};
        for (const Check& check : model.checks)
            EXPECT_EQ(holds(model, database, *check.formula, {}, budget),
                      exhaustive.holds(*check.formula, {}))
                << check.name;
        for (const Action& action : model.actions)
            EXPECT_EQ(answers(model, database, action.parameters, *action.guard, {}, budget),
                      exhaustive.answers(action))
                << action.name;
    });
}

TEST(Evaluate, ListedStepsFireExactlyFromTheBoundThatTheyNeed)
{
    onRandomDatabases(150, [](const Model& model, const Database& database, Budget& budget) {
        const std::vector<Transition> all = enabledSteps(model, database, std::nullopt, budget);
        size_t within = 0;
        std::optional<int> least;
        for (const Transition& listed : all) {
            const Outcome outcome = fire(model, database, listed.step, listed.needs, budget);
            EXPECT_EQ(std::get<Transition>(outcome).target.facts(), listed.target.facts());
            EXPECT_TRUE(
                listed.needs == 0
                || std::get<Refusal>(fire(model, database, listed.step, listed.needs - 1, budget)).needs
                       == listed.needs);
            EXPECT_TRUE(isEnabled(model, database, listed.step.action, listed.instances.back(), budget));
            if (listed.needs <= model.bound)
                ++within;
            else
                least = std::min(least.value_or(listed.needs), listed.needs);
        }
        EXPECT_EQ(enabledSteps(model, database, model.bound, budget).size(), within);
        EXPECT_EQ(blockedSteps(model, database, model.bound, budget).size(), all.size() - within);
        const std::optional<Transition> blocked = leastBlockedStep(model, database, model.bound, budget);
        EXPECT_EQ(blocked ? std::optional(blocked->needs) : std::nullopt, least);
        EXPECT_EQ(isDeadlock(model, database, budget), all.empty());
    });
}

constexpr const char* pairs = R"(
    relation R/1, L/2
    query Linked(x) = exists target. L(x, target)
    query Tidy = forall x. R(x) -> not Linked(x)
    action make { fresh v  add R(v) }
    action link(v, w) { when R(v) and R(w)  add L(v, w) }
    action drop(v) { when R(v)  del R(v) })";

TEST(Evaluate, AnAbsentValueIsInNoFact)
{
    const Model model = modelOf(pairs);
    Budget budget;
    const Database database = replayToEnd(model, traceOf(model, "make make drop:#1"), budget).database;
    const auto holdsOfGone = [&](const char* text) {
        const FormulaResult query = loadQuery(model, text);
        return holds(*query.model, database, *query.formula, {{query.freeVariables.at(0), Value::fresh(1)}},
                     budget);
    };
    EXPECT_TRUE(holdsOfGone("not R(u) and not active(u) and u = u"));
    EXPECT_FALSE(holdsOfGone("exists x. x = u"));
    EXPECT_FALSE(holdsOfGone("enabled drop(u)"));
    EXPECT_TRUE(holdsOfGone("forall x. x != u"));
}

TEST(Evaluate, NamesTheValuesBehindAVerdict)
{
    const Model model = modelOf(pairs);
    Budget budget;
    const Database database =
        replayToEnd(model, traceOf(model, "make make make link:#2:#3"), budget).database;
    const auto valuesFor = [&](const char* text) {
        const FormulaResult query = loadQuery(model, text);
        return assignmentText(*query.model,
                              decisiveValues(*query.model, database, *query.formula, {}, budget));
    };
    EXPECT_EQ(valuesFor("forall a. R(a) -> forall b. not L(a, b)"), "a = e2, b = e3");
    EXPECT_EQ(valuesFor("(forall c. R(c)) and not exists a. L(_, a)"), "a = e3");
    EXPECT_EQ(valuesFor("Tidy"), "x = e2, target = e3");
    EXPECT_EQ(valuesFor("exists a. L(a, _)"), "a = e2");
    EXPECT_EQ(valuesFor("forall a. R(a)"), "");
}

} // namespace
} // namespace nestor::test
