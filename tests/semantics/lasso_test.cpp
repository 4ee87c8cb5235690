#include "core/report/growth.h"
#include "core/semantics/lasso.h"
#include "tests/semantics/runs.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"

#include <gtest/gtest.h>

#include <map>

namespace nestor::test {
namespace {

/// A model's text and one of its lassos.
struct Example {
    std::string text;
    std::string script;
    std::optional<int> bound = 2;

    /// The model with this as its last check, which `ask` gets.
    template <class Ask>
    auto with(const std::string& check, Ask ask) const
    {
        const Model model = modelOf(text + "\nproperty asked " + check);
        Budget budget;
        LassoEvaluator evaluator(model, traceOf(model, script, bound), budget);
        return ask(evaluator, model.checks.back());
    }

    [[nodiscard]] std::optional<bool> holds(const std::string& formula, size_t position = 0) const
    {
        return with(": " + formula, [&](LassoEvaluator& run, const Check& check) {
            return run.holds(check.formula, position);
        });
    }

    [[nodiscard]] std::optional<bool> isFair(const std::string& under) const
    {
        return with("under " + under + ": true",
                    [](LassoEvaluator& run, const Check& check) { return run.meetsAssumptions(check); });
    }

    [[nodiscard]] std::string growth() const
    {
        const Model model = modelOf(text);
        return growthText(model, briefLoopGrowth(model, traceOf(model, script, bound))).english();
    }
};

Example shared(const std::string& file, const std::string& script)
{
    return {readFile(sourcePath("tests/models/" + file)), script};
}

const char* const switches = R"(relation p, q
    action on { add p }  action off { del p }  action mark { add q }  action ring { when p })";

const char* const chain = R"(relation Top/1, Link/2
    action start { fresh v  when not Top(_)  add Top(v) }
    action push(t) { fresh v  when Top(t)  del Top(t)  add Top(v), Link(v, t) }
    query Below2(a, c) = exists b. Link(a, b) and Link(b, c)
    query Below4(a, c) = exists b. Below2(a, b) and Below2(b, c)
    query Below8(a, c) = exists b. Below4(a, b) and Below4(b, c)
    action timid(t) { fresh v  when Top(t) and not Below8(t, _)  del Top(t)  add Top(v), Link(v, t) })";

TEST(Lasso, TemporalOperators)
{
    const Example run{switches, "mark | on off"};
    const std::map<std::string, bool> expected{{"always eventually p", true},
                                               {"eventually always p", false},
                                               {"not q until q", true},
                                               {"next (q until not q)", false},
                                               {"next (q unless not q)", true},
                                               {"q releases not p", true},
                                               {"p releases not p", false},
                                               {"previously true", false},
                                               {"always (p -> previously not p)", true},
                                               {"always (p -> once not q)", true},
                                               {"eventually historically q", false},
                                               {"always (p -> (q since fires mark))", true},
                                               {"always (fires on <-> next p)", true},
                                               {"forall x, y. succ(x, y) and p@x -> not p@y", true},
                                               {"exists x. forall y. y > x -> p@y", false},
                                               {"exists x. first(x) and (next next p)@x", true}};
    for (const auto& [formula, truth] : expected)
        EXPECT_EQ(run.holds(formula), truth) << formula;
    EXPECT_EQ(run.holds("p and once not q", 1'000'000), true);
    EXPECT_EQ(run.holds("p", 1'000'001), false);
    EXPECT_EQ(run.growth(), "The database does not grow from pass to pass.");
}

TEST(Lasso, ValuesThatDie)
{
    const Example run = shared("quantifier_order.dms", "pickUp | handOver:#1");
    const Model model = modelOf(run.text);
    Budget budget;
    LassoEvaluator evaluator(model, traceOf(model, run.script, 1), budget);
    const std::map<std::string, bool> expected{{"always_someone", true},    {"someone_always", false},
                                               {"has_successor", true},     {"has_predecessor", false},
                                               {"a_first_holder", true},    {"absent_is_in_no_fact", true},
                                               {"at_needs_presence", false}};
    for (const Check& check : model.checks)
        EXPECT_EQ(evaluator.refutes(check), !expected.at(check.name)) << check.name;

    const Formula& predecessor = *model.checks[findByName(model.checks, "has_predecessor").value()].formula;
    const auto holdsFor = [&](int number, size_t position) {
        return evaluator.holds(predecessor.operands[0], position,
                               {{predecessor.variables[0], Value::fresh(number)}});
    };
    EXPECT_EQ(holdsFor(1, 0), false);
    EXPECT_EQ(holdsFor(5000, 4999), true);
    EXPECT_EQ(holdsFor(5000, 5000), false);
    EXPECT_EQ(evaluator.holds(predecessor.operands[0]), std::nullopt) << "a free variable has no value";
}

TEST(Lasso, ADatabaseThatGrows)
{
    const Example run = shared("students.dms", "| enrol enrol graduate:#2");
    EXPECT_EQ(run.holds("forall u. always (Enrolled(u) -> eventually Graduated(u))"), false);
    EXPECT_EQ(run.holds("always eventually exists u. Enrolled(u) and next Graduated(u)"), true);
    EXPECT_EQ(
        run.holds(
            "forall u. exists v. eventually (active(u) and not active(v) and eventually always Enrolled(v))"),
        true);
    EXPECT_EQ(run.holds("exists u. forall v. always (active(u) -> active(v))"), false);
    EXPECT_EQ(
        run.holds(
            "eventually always exists a, b, c, d, e, f, g. distinct(a, b, c, d, e, f, g) and Graduated(a)"
            " and Graduated(b) and Graduated(c) and Graduated(d) and Graduated(e) and Graduated(f) and "
            "Graduated(g)"),
        true);
    EXPECT_EQ(run.growth(),
              "Each pass adds facts like these, about new values, for good: Enrolled(e1), Graduated(e2).");
}

TEST(Lasso, AQuerySeesFarDownAChain)
{
    const Example run{chain, "start | push:#1"};
    EXPECT_EQ(run.holds("always not Below8(_, _)"), false);
    EXPECT_EQ(run.holds("forall u. eventually Below4(_, u)"), true);
    EXPECT_EQ(run.holds("forall u. eventually Below4(u, _)"), false);
    EXPECT_EQ((Example{chain, "start | timid:#1"}.holds("true")), std::nullopt)
        << "the ninth pass cannot fire";
}

TEST(Lasso, APeriodOfSeveralPasses)
{
    const Example run{R"(relation Log/1, Odd/1, odd
        action tick { fresh t  add Log(t)  if odd { del odd  add Odd(t) }  if not odd { add odd } })",
                      "| tick"};
    EXPECT_EQ(run.holds("always (odd <-> next not odd)"), true);
    EXPECT_EQ(run.holds("forall u. (eventually Odd(u)) <-> eventually (odd and not Log(u) and next Log(u))"),
              true);
    EXPECT_EQ(run.growth(),
              "Every 2 passes add facts like these, about new values, for good: Log(e1), Log(e2), Odd(e2).");
}

TEST(Lasso, FairnessIsPerInstance)
{
    EXPECT_EQ(shared("fairness.dms", "| file serve:#1").isFair("strong serve"), true);
    EXPECT_EQ(shared("fairness.dms", "file | file serve:#2").isFair("weak file"), false)
        << "the model's own fairness";
    EXPECT_EQ(shared("students.dms", "| enrol graduate:#1").isFair("strong graduate"), true);
    EXPECT_EQ(shared("students.dms", "| enrol enrol graduate:#2").isFair("weak graduate"), false);

    const Example flicker{switches, "| on off"};
    EXPECT_EQ(flicker.isFair("weak ring"), true);
    EXPECT_EQ(flicker.isFair("strong ring"), false);
    EXPECT_EQ(
        (Example{std::string(switches) + " assume marked: eventually q", "| on off"}.isFair("weak ring")),
        false);

    const std::string far = std::string(chain) + " action span(a, b) { when Below8(a, b) }";
    EXPECT_EQ((Example{far, "start | push:#1"}.isFair("weak span")), false);
}

TEST(Lasso, SetsAreSettledOrLeftOpen)
{
    const Example run{switches, "| on"};
    const std::string even =
        "(forall x. first(x) -> x in E) and (forall x, y. succ(x, y) -> (x in E <-> not y in E))";
    EXPECT_EQ(run.holds("exists E. " + even), true);
    EXPECT_EQ(run.holds("exists E. " + even + " and forall x. x in E -> p@x"), false);
    EXPECT_EQ(run.holds("forall E. exists x. x in E"), false);
    EXPECT_EQ(
        run.holds(
            "exists E. (forall x. exists y. y > x and y in E) and (exists x. forall y. y > x -> not y in E)"),
        std::nullopt);

    const Model students = sharedModel("students.dms");
    const Check& parity = students.checks[findByName(students.checks, "even_failures").value()];
    Budget budget;
    EXPECT_EQ(
        LassoEvaluator(students, traceOf(students, "enrol flunk:#1 resit:#1 graduate:#1 | enrol"), budget)
            .refutes(parity),
        true);
    EXPECT_EQ(
        LassoEvaluator(students, traceOf(students, "enrol | flunk:#1 resit:#1"), budget).refutes(parity),
        false);
}

/// The run of a one-run model: its loop is `passes` rounds of the program, entered `delay` steps late.
Trace onlyRun(const Model& model, size_t delay, size_t passes)
{
    Budget budget;
    Trace trace{model.bound};
    Database database(model);
    const auto advance = [&] {
        const Transition step = enabledSteps(model, database, model.bound, budget).at(0);
        trace.steps.push_back(step.step);
        database = step.target;
    };
    const auto line = [&] {
        std::vector<Fact> facts = database.facts();
        std::erase_if(facts, [&](const Fact& fact) {
            return !model.relations[fact.relation].name.starts_with("line");
        });
        return facts;
    };
    while (trace.steps.size() < 6 + delay)
        advance();
    trace.loop = trace.steps.size();
    for (const std::vector<Fact> first = line(); passes > 0; passes -= line() == first ? 1 : 0)
        advance();
    return trace;
}

// Writing the run differently moves every horizon, and so does expanding the formula.
TEST(Lasso, TruthDependsNeitherOnHowTheRunNorOnHowTheFormulaIsWritten)
{
    int compared = 0;
    int expanded = 0;
    int truths = 0;
    for (uint64_t seed = 0; seed < 150; ++seed) {
        std::string text = randomModelText(seed, {.oneRun = true, .checks = 0});
        text += "property p: "
                + randomPropertyText(modelOf(text), seed, {.depth = 2 + static_cast<int>(seed % 2)});
        const Model first = modelOf(text);
        text += "\nproperty q: " + expandedIntoPositions(first, *first.checks[0].formula);
        SCOPED_TRACE(text);
        const Model model = modelOf(text);
        Budget budget;
        constexpr size_t effort = 500'000;
        LassoEvaluator early(model, onlyRun(model, 0, 1), budget, effort);
        LassoEvaluator late(model, onlyRun(model, 17, 2), budget, effort);
        const std::optional<bool> truth = early.holds(model.checks[0].formula);
        const std::optional<bool> again = late.holds(model.checks[0].formula);
        const std::optional<bool> positional = early.holds(model.checks[1].formula);
        if (!truth)
            continue;
        EXPECT_EQ(again.value_or(*truth), truth);
        EXPECT_EQ(positional.value_or(*truth), truth);
        compared += again ? 1 : 0;
        expanded += positional ? 1 : 0;
        truths += *truth ? 1 : 0;
    }
    EXPECT_GE(compared, 100);
    EXPECT_GE(expanded, 80);
    EXPECT_GE(truths, 30);
    EXPECT_LE(truths, 120);
}

} // namespace
} // namespace nestor::test
