// The engine against the plain semantics, on seeded random models.

#include "core/check/explore.h"
#include "core/engine/bounded/pushdown/run_builder.h"
#include "core/model/print.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/steps.h"
#include "core/typing/load.h"
#include "tests/check/checking.h"
#include "tests/support/random_model.h"
#include "tests/support/reference_search.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <random>

namespace nestor::test {
namespace {

using engine::StateKind;

/// One run, taken in the engine and in the plain semantics together.
class Lockstep {
public:
    /// It watches each check's query, and then whether the bound forbids a step.
    Lockstep(const Model& model, int bound)
        : m_model(model)
        , m_logic(model, m_budget)
        , m_system(m_logic, bound, watched())
        , m_run(m_system)
        , m_database(model)
    {
    }

    void compareQueries()
    {
        for (uint32_t index = 0; index < m_model.checks.size(); ++index) {
            ASSERT_EQ(m_system.holds(m_head, index),
                      holds(m_model, m_database, *m_model.checks[index].formula, {}, m_budget))
                << m_model.checks[index].name;
        }
        ASSERT_EQ(m_system.holds(m_head, m_model.checks.size()),
                  leastBlockedStep(m_model, m_database, m_system.bound(), m_budget).has_value());
    }

    /// Compares the queries and the enabled steps along a random run.
    void walk(uint64_t seed)
    {
        std::mt19937_64 random(seed);
        for (int index = 0; index < 30; ++index) {
            ASSERT_NO_FATAL_FAILURE(compareQueries()) << "at step " << index;
            ASSERT_NO_FATAL_FAILURE(step(random)) << "at step " << index;
        }
    }

    /// Compares the enabled steps, and takes one if there is any.
    void step(std::mt19937_64& random)
    {
        const std::vector<engine::System::Step> steps = m_system.steps(m_head, false);
        std::vector<Step> named;
        named.reserve(steps.size());
        for (const engine::System::Step& each : steps)
            named.push_back(engine::RunBuilder(m_run).append(m_head, each));
        std::ranges::sort(named);
        const std::vector<Transition> transitions =
            enabledSteps(m_model, m_database, m_system.bound(), m_budget);
        ASSERT_TRUE(std::ranges::equal(named, transitions, {}, {}, &Transition::step));
        if (steps.empty())
            return;

        const engine::System::Step& chosen = steps[random() % steps.size()];
        m_database = std::ranges::find(transitions, m_run.append(m_head, chosen), &Transition::step)->target;
        for (m_head = chosen.target; m_system.kind(m_head) == StateKind::Freeze;)
            std::tie(m_head, m_stack.emplace_back()) = m_system.freeze(m_head);
        for (; m_system.kind(m_head) == StateKind::Thaw; m_stack.pop_back(), ++thaws)
            m_head = m_system.thaw(m_head, m_stack.back());
        ASSERT_EQ(m_system.shape(m_head).size + m_stack.size(), m_database.stack().size());
    }

    size_t thaws = 0;

private:
    std::vector<engine::Residual> watched()
    {
        std::vector<engine::Residual> queries;
        queries.reserve(m_model.checks.size() + 1);
        for (const Check& check : m_model.checks)
            queries.push_back(m_logic.compiler.compile(*check.formula));
        std::vector<engine::Residual> blocked;
        blocked.reserve(m_model.actions.size());
        for (ActionId action = 0; action < std::ssize(m_model.actions); ++action)
            blocked.push_back(m_logic.compiler.blocked(action));
        queries.push_back(m_logic.residuals.any(blocked));
        return queries;
    }

    const Model& m_model;
    Budget m_budget;
    engine::Logic m_logic;
    engine::System m_system;
    engine::RunBuilder m_run;
    engine::HeadId m_head = 0;
    std::vector<engine::FrameId> m_stack;
    Database m_database;
};

TEST(Differential, SameStepsAndQueriesAlongRandomRuns)
{
    size_t thaws = 0;
    for (uint64_t seed = 0; seed < seedCount(400); ++seed) {
        const std::string text =
            randomModelText(seed, {.extensions = seed % 4 != 0, .dense = seed % 10 == 3, .checks = 6});
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        Lockstep run(model, seed % 16 == 1 ? 0 : model.bound);
        ASSERT_NO_FATAL_FAILURE(run.walk(seed));
        thaws += run.thaws;
    }
    EXPECT_GT(thaws, seedCount(200));
}

/// The model with the first of its checks' queries, or their negations, that will do as a constraint, and
/// with checks that ask what is enabled. Unlike the generator's own constraints, these may count values that
/// are in no fact of theirs.
std::optional<std::string> withAnyConstraint(const std::string& text)
{
    const Model model = modelOf(text);
    std::string questions;
    for (const Action& action : model.actions)
        questions += "reachable can_" + action.name + ": enabled " + action.name + "\n";
    for (const Check& check : model.checks) {
        for (const char* sign : {"", "not "}) {
            std::string constrained = fmt::format("{}{}constraint any: {}({})\n", text, questions, sign,
                                                  printFormula(model, *check.formula));
            if (loadModel(constrained).model)
                return constrained;
        }
    }
    return std::nullopt;
}

TEST(Differential, SameStepsAndQueriesUnderAnyConstraint)
{
    size_t compared = 0;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        const std::optional<std::string> text = withAnyConstraint(randomModelText(seed, {.checks = 3}));
        if (!text)
            continue;
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + *text);
        const Model model = modelOf(*text);
        ASSERT_NO_FATAL_FAILURE(Lockstep(model, model.bound).walk(seed));
        ++compared;
    }
    EXPECT_GT(compared, seedCount(150));
}

TEST(Differential, AConstraintDoesNotSpeakOfAValueThatTheStepRemoves)
{
    const Model model = modelOf(R"(
        relation R/1, S/1
        constraint all_in_r: forall x. R(x)
        action make { fresh v  add R(v) }
        action mark(x) { add S(x) }
        action drop(x) { del R(x) }
        invariant droppable: forall x. enabled drop(x) <-> not S(x))");
    EXPECT_EQ(checked(model, 0, 2).verdict, Verdict::Pass);
    Lockstep(model, 2).walk(1);
}

TEST(Differential, AQueryMayHaveMoreVariablesThanAWordHasBits)
{
    // Only the innermost atom of the path names the outermost variable.
    constexpr int length = 70;
    std::string path = "exists x0";
    for (int index = 1; index < length; ++index)
        path += fmt::format(", x{}", index);
    path += fmt::format(". R(x{}, x0)", length - 1);
    for (int index = 2; index < length; ++index)
        path += fmt::format(" and R(x{}, x{})", index - 1, index);
    // A cycle has a closed walk of 70 steps if its length divides that.
    for (const auto& [links, closes] : {std::pair("fresh a, b  add R(a, b), R(b, a)", true),
                                        std::pair("fresh a, b, c  add R(a, b), R(b, c), R(c, a)", false)}) {
        const Model model =
            modelOf(fmt::format("relation R/2, done  action link {{ {0}, done  when not done }}\n"
                                "reachable path: {1}\nreachable ring: {1} and R(x0, x1)",
                                links, path));
        EXPECT_EQ(checked(model, "path", 3).verdict, Verdict::Pass) << links;
        EXPECT_EQ(checked(model, "ring", 3).verdict, closes ? Verdict::Pass : Verdict::Fail) << links;
    }
}

void expectSameVerdicts(const Model& model, const ReferenceSearch& reference)
{
    for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
        SCOPED_TRACE(model.checks[check].name);
        const ReferenceVerdict expected = reference.verdict(check);
        if (expected.verdict == Verdict::Unknown)
            continue;
        const CheckResult result = checked(model, check, model.bound);
        ASSERT_EQ(result.verdict, expected.verdict) << result.stopDetail;
        ASSERT_EQ(result.exact, expected.exact);
        if (expected.trace) {
            ASSERT_EQ(result.trace.value().steps.size(), expected.trace->steps.size());
        } else if (!expected.exact) {
            ASSERT_EQ(result.blocked.value().trace.steps.size(),
                      reference.blocked().value().trace.steps.size());
        }
    }
}

TEST(Differential, SameVerdictsAndCountsOnFiniteSystems)
{
    size_t complete = 0;
    for (uint64_t seed = 0; seed < seedCount(300); ++seed) {
        const std::string text =
            randomModelText(seed, {.extensions = seed % 4 != 0, .finite = true, .dense = seed % 5 == 3});
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const ReferenceSearch reference(model, model.bound, 500);
        ASSERT_NO_FATAL_FAILURE(expectSameVerdicts(model, reference));
        if (!reference.complete())
            continue;
        ++complete;
        const Exploration explored = explore(model, {});
        ASSERT_TRUE(explored.complete) << explored.stopDetail;
        ASSERT_EQ(explored.configurations, reference.configurations().size());
    }
    EXPECT_GT(complete, seedCount(200));
}

TEST(Differential, SameShortestTracesAndCountsToADepthOnInfiniteSystems)
{
    for (uint64_t seed = 0; seed < seedCount(100); ++seed) {
        const std::string text = randomModelText(seed);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const ReferenceSearch reference(model, model.bound, 200, 12);
        ASSERT_NO_FATAL_FAILURE(expectSameVerdicts(model, reference));
        const ReferenceSearch shallow(model, model.bound, SIZE_MAX, 2);
        const Exploration explored = explore(model, {.depth = 2});
        ASSERT_EQ(explored.configurations, shallow.configurations().size());
        ASSERT_EQ(explored.complete, shallow.complete());
    }
}

} // namespace
} // namespace nestor::test
