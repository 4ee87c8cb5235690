#include "core/formats/trace_json.h"
#include "core/semantics/names.h"
#include "tests/semantics/runs.h"
#include "tests/support/files.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

using Texts = std::vector<std::string>;

class Steps : public testing::Test {
protected:
    void load(const std::string& source)
    {
        text = source;
        model = modelOf(text);
    }

    ReplayEnd run(const std::string& script, std::optional<int> bound = {})
    {
        return replayToEnd(model, traceOf(model, script, bound), budget);
    }

    std::string refusal(const std::string& script, std::optional<int> bound = {})
    {
        const ReplayEnd end = run(script, bound);
        return end.refusal ? end.refusal->message.english() : "fires";
    }

    Texts factsAfter(const std::string& script)
    {
        const ReplayEnd end = run(script);
        EXPECT_FALSE(end.refusal);
        Texts facts;
        for (const Fact& fact : end.database.facts())
            facts.push_back(factText(model, fact));
        return facts;
    }

    Texts named(const std::vector<Transition>& transitions) const
    {
        Texts steps;
        for (const Transition& transition : transitions)
            steps.push_back(stepText(model, transition.step));
        return steps;
    }

    std::string text;
    Model model;
    Budget budget;
};

TEST_F(Steps, ReplayTheRunningExample)
{
    model = sharedModel("running.dms");
    Trace trace = std::get<Trace>(readTrace(model, readFile(sourcePath("tests/models/running.trace.json"))));
    const Replay whole = replay(model, trace, budget);
    ASSERT_FALSE(whole.refusal);
    ASSERT_EQ(whole.databases.size(), 9U);
    const Change change = difference(whole.databases[1], whole.databases[2]);
    ASSERT_EQ(change.removed.size(), 2U);
    EXPECT_EQ(factText(model, change.removed[0]), "p");
    EXPECT_EQ(factText(model, change.removed[1]), "R(e2)");
    EXPECT_EQ(change.added.size(), 2U);

    trace.bound = 1;
    const Replay cut = replay(model, trace, budget);
    EXPECT_EQ(cut.steps.size(), 1U);
    EXPECT_EQ(cut.refusal.value().message.english(), "e2 has recency 1, the bound is 1.");
    EXPECT_EQ(cut.refusal->needs, 2);
}

TEST_F(Steps, ADeadValueLetsAnOlderOneBackIntoTheWindow)
{
    load("relation R/1  action make { fresh v  add R(v) }  action drop(v) { when R(v)  del R(v) }");
    EXPECT_EQ(refusal("make make drop:#1", 1), "e1 has recency 1, the bound is 1.");
    EXPECT_EQ(refusal("make make drop:#2 drop:#1", 1), "fires");
    EXPECT_EQ(refusal("make drop:#1 drop:#1"), "e1 is in no fact, so the parameter v cannot take it.");
}

TEST_F(Steps, AdditionsWinAndConditionsReadTheOldDatabase)
{
    load("relation p, q, r  init { p }  action a { del p  add p, q  if q { add r } }");
    EXPECT_EQ(factsAfter("a"), (Texts{"p", "q"}));
    EXPECT_EQ(factsAfter("a a"), (Texts{"p", "q", "r"}));
    const Transition first = enabledSteps(model, Database(model), 0, budget).at(0);
    EXPECT_TRUE(first.change.removed.empty());
    EXPECT_EQ(first.change.added.size(), 1U);
}

TEST_F(Steps, NewNumbersMaySkipButMustIncrease)
{
    load("relation R/2  action make { fresh v, w  add R(v, w) }");
    EXPECT_EQ(factsAfter("make:#5:#9 make"), (Texts{"R(e5, e9)", "R(e10, e11)"}));
    EXPECT_EQ(refusal("make make:#2"), "e2 is not new, but v must be fresh.");
    EXPECT_EQ(refusal("make:#1:#1"), "w cannot share the new value e1 with another variable.");
    EXPECT_EQ(refusal("make:#2:#1"),
              "w cannot take e1: a new value needs a higher number than all before it.");
    EXPECT_EQ(run("make:#5:#9 make:#7").refusal.value().kind, Refusal::Kind::NotFresh);
}

TEST_F(Steps, ARefusalNamesTheConjunctTheConstraintOrTheType)
{
    load(R"(type A, B  relation P(a: A), Q(b: B), open
            constraint single: forall x, y. P(x) and P(y) -> x = y
            action make { fresh a, b  add P(a), Q(b) }
            action use(a) { when P(a)  when true and open })");
    const Refusal guard = run("make use:#1").refusal.value();
    EXPECT_EQ(guard.kind, Refusal::Kind::Guard);
    EXPECT_EQ(text.substr(guard.range.begin, guard.range.end - guard.range.begin), "open");
    EXPECT_EQ(refusal("make make"), "The step would break the constraint single.");
    EXPECT_EQ(refusal("make use:#2"), "B#2 is not of the type A, which a has.");
    EXPECT_EQ(run("make use").refusal.value().kind, Refusal::Kind::Malformed);
    EXPECT_TRUE(isDeadlock(model, run("make").database, budget));
    EXPECT_EQ(run("make use:#1", 0).refusal.value().kind, Refusal::Kind::Guard)
        << "the bound is the last reason";
}

TEST_F(Steps, OverlappingValuesTakeEveryPartition)
{
    load("relation T/3  action make { fresh overlapping a, b, c  add T(a, b, c) }");
    EXPECT_EQ(named(enabledSteps(model, Database(model), 1, budget)),
              (Texts{"make fresh a = e1, b = e1, c = e1", "make fresh a = e1, b = e1, c = e2",
                     "make fresh a = e1, b = e2, c = e1", "make fresh a = e1, b = e2, c = e2",
                     "make fresh a = e1, b = e2, c = e3"}));
}

TEST_F(Steps, AnInputMayBeAConstantAKeptValueOrNew)
{
    load(R"(const k  relation R/1, S/1
            action put { fresh v  input w  add R(v), S(w) }
            bulk action clear(v) { when R(v)  del R(v), S(v) })");
    const Database database = run("put:#1:#1 clear put:#2:#2 clear").database;
    ASSERT_EQ(database.stack().size(), 2U);
    EXPECT_EQ(database.activeValues(model, 0).size(), 1U);
    EXPECT_EQ(named(enabledSteps(model, database, 1, budget)),
              (Texts{"put fresh v = e3 input w = k", "put fresh v = e3 input w = e2",
                     "put fresh v = e3 input w = e3", "put fresh v = e3 input w = e4"}));
    EXPECT_EQ(named(blockedSteps(model, database, 1, budget)), Texts{"put fresh v = e3 input w = e1"});
    EXPECT_EQ(run("put:#1:#1 clear put:#2:#1").database.recency(Value::fresh(1)), 1);
}

TEST_F(Steps, AnAnswerOutOfReachBlocksTheStep)
{
    load(R"(relation R/1, L/2, seen
            action make { fresh v  add R(v) }
            action link(v) { fresh w  when R(v)  add L(w, v) }
            bulk action all(v) { when R(v)  add seen }
            action each { for v when R(v) { } }
            action cut(w) { when L(w, _)  del L(w, _) }
            action ask { if R(_) { add seen } })");
    for (const char* last : {"all", "each", "cut:#2"}) {
        EXPECT_EQ(refusal(std::string("make link:#1 ") + last, 1), "e1 has recency 1, the bound is 1.")
            << last;
        EXPECT_EQ(refusal(std::string("make link:#1 ") + last, 2), "fires") << last;
    }
    EXPECT_EQ(refusal("make link:#1 ask", 1), "fires");
    EXPECT_EQ(refusal("all"), "The guard of all has no answer.");
    EXPECT_EQ(refusal("each", 0), "fires");

    const Database database = run("make make make make make").database;
    EXPECT_EQ(leastBlockedStep(model, database, 2, budget).value().needs, 3);
    EXPECT_EQ(leastBlockedStep(model, database, 2, budget, findByName(model.actions, "all")).value().needs,
              5);
    EXPECT_FALSE(leastBlockedStep(model, database, 5, budget));
}

TEST_F(Steps, LaterPassesKeepTheRecencyIndices)
{
    load(R"(relation R/1, L/2
            action make { fresh v  add R(v) }
            action link(v) { input w  when R(v)  add L(v, w) })");
    const Replay passes = unroll(model, traceOf(model, "make | make:#7 link:#1:#9 link:#7:#9"), 2, budget);
    EXPECT_EQ(passes.steps.size(), 5U);
    EXPECT_EQ(passes.refusal.value().kind, Refusal::Kind::Guard);

    const Replay good = unroll(model, traceOf(model, "| make link:#1 link:#1:#2", 2), 3, budget);
    ASSERT_FALSE(good.refusal);
    EXPECT_EQ(stepText(model, good.steps.at(7)), "link(v = e5) input w = e6");
    EXPECT_EQ(stepText(model, good.steps.at(8)), "link(v = e5) input w = e6");
}

TEST_F(Steps, GuardsAreJoinedRatherThanTriedOnAllTuples)
{
    std::string constants = "c0";
    std::string facts = "At(c0)";
    for (int i = 1; i < 50; ++i) {
        constants += ", c" + std::to_string(i);
        facts += ", Road(c" + std::to_string(i - 1) + ", c" + std::to_string(i) + ")";
    }
    load("const " + constants + " relation At/1, Road/2  init { " + facts + R"( }
          action go(f, d, b, e, c, a) {
            when Road(e, f) and Road(c, d) and Road(a, b) and Road(d, e) and Road(b, c) and At(a)
            del At(a)  add At(f) })");
    Budget tight({.polls = 20'000});
    EXPECT_EQ(named(enabledSteps(model, Database(model), 0, tight)),
              Texts{"go(f = c5, d = c3, b = c1, e = c4, c = c2, a = c0)"});
}

TEST_F(Steps, AThousandValuesUnderFiveQuantifiers)
{
    load(R"(relation Log/1, Odd/1
            action log { fresh t  add Log(t)
              when not exists a, b, c, d, e. distinct(a, b, c, d, e) and Log(a) and Log(b) and Log(c) and Log(d) and Odd(e) }
            invariant logged: forall a. Log(a) -> forall b. Log(b) -> forall c. forall d. forall e. a = e or Log(e)
            reachable five: exists a, b, c, d, e. distinct(a, b, c, d, e) and Log(e))");
    Trace trace{1};
    for (int number = 1; number <= 1024; ++number)
        trace.steps.push_back({0, {}, {Value::fresh(number)}});
    Budget tight({.polls = 30'000'000});
    const Replay whole = replay(model, trace, tight);
    ASSERT_FALSE(whole.refusal);
    EXPECT_TRUE(holds(model, whole.databases.back(), *model.checks[0].formula, {}, tight));
    EXPECT_TRUE(holds(model, whole.databases.back(), *model.checks[1].formula, {}, tight));

    Budget spent({.polls = 100});
    EXPECT_THROW(std::ignore = replay(model, trace, spent), Interrupted);
}

} // namespace
} // namespace nestor::test
