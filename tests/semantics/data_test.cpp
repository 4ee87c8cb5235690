// What entities, numbers, order and catalogues mean, told in scenarios.

#include "core/model/scenario.h"
#include "core/semantics/canonical_form.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/next_steps.h"
#include "core/semantics/replay.h"
#include "core/semantics/scenario_run.h"
#include "tests/support/models.h"
#include "tests/support/random_data_model.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

constexpr const char* shop = R"(
    type Courier  const van: Courier
    enum Stage { open, paid, gone }
    entity Customer { credit: -1..2 }
    entity Order { buyer: Customer, stage: Stage, via: Courier?, twin: Order? }
    var last: Order?
    relation Seen(o: Order), Noted(n: 0..1)
    action join { fresh c: Customer { credit: 0 } }
    action place(c) { fresh o: Order { buyer: c, stage: open }  set last = o }
    action send(o: Order, k: Courier?) { set o.via = k }
    action hire(o: Order) { input k  set o.via = k }
    action lend(o: Order, n: -2..2) { set o.buyer.credit = o.buyer.credit + n }
    action pay(o: Order) { set o.stage: open -> paid }
    action both(o, p: Order) { set o.stage = paid, p.stage = gone }
    action pair(o, p: Order) { set o.twin = p, p.twin = o }
    action copy(o: Order) { set o.stage = o.twin.stage }
    action drop(o: Order) { set o.stage = gone, o.buyer = o.twin.buyer  del o }
    action quit(o: Order) { del o.buyer }
    action note(o: Order) { add Seen(o.twin), Noted(o.buyer.credit) }
    action sort { for o when Order(o) { if o.stage = open { set o.stage = paid }
        else if o.stage = paid { set o.stage = gone } else { del o } } }
    query Idle(o) = not Seen(o)
)";

/// "passes", or the line that fails with its reason.
std::string outcomeOf(const std::string& lines, const std::string& declarations = shop)
{
    const Model model = modelOf(declarations + "scenario s { " + lines + " }");
    Budget budget;
    const ScenarioRun run = runScenario(model, model.checks[0], budget);
    if (!run.fault)
        return "passes";
    return (run.fault->line ? std::to_string(*run.fault->line + 1) + ": " : "")
           + (run.fault->refusal ? run.fault->refusal->message.english() : "false");
}

std::string afterTwoOrders(const std::string& lines)
{
    return outcomeOf("join -> c  place(c) -> o  place(c) -> p  " + lines);
}

TEST(Data, APathIsNoneIfAFactOnItsWayIsMissing)
{
    EXPECT_EQ(afterTwoOrders(R"(
        expect last = p and o.buyer.credit = 0 and o.via = none and o.twin.stage = none and o.via = p.via
        expect not (o.twin.stage < gone or o.twin.stage >= open or Seen(o.twin) or active(o.twin))
        expect o.twin.buyer.credit + 1 = none and o.twin.stage != open and Idle(o.twin)
        send(o, van)  expect o.via = van and o.via != p.via  send(o, none)  expect o.via = none
        note(o)  expect not Seen(_) and Noted(0))"),
              "passes");
    EXPECT_EQ(afterTwoOrders("expect o.via = van"), "4: false");
}

TEST(Data, WhatRefersToARemovedEntityStillDoes)
{
    EXPECT_EQ(afterTwoOrders(R"(
        quit(o)  expect o.buyer = c and active(c) and not Customer(c) and c.credit = none
        expect exists x: Customer. not Customer(x)
        lend(o, 1)  expect c.credit = none
        drop(p)  expect last = p and p.stage = none and p.buyer = none
        hire(p) input k  expect not active(k)  hire(o) input l  expect active(l))"),
              "passes");
}

TEST(Data, AStepThatWouldStoreWhatDoesNotFitDoesNotExist)
{
    EXPECT_EQ(afterTwoOrders("lend(o, 2)  expect not enabled lend(p, 1) and enabled lend(p, -2)  lend(p, 1)"),
              "6: The step would store 3 in Customer#1.credit, which holds -1..2.");
    EXPECT_EQ(afterTwoOrders("both(o, p)  both(o, o)"),
              "5: The step would set Order#2.stage to both paid and gone.");
    EXPECT_EQ(afterTwoOrders("pair(o, o)  copy(o)  copy(p)"),
              "6: The step would store none in Order#3.stage, whose type has no '?'.");
    EXPECT_EQ(afterTwoOrders("lend(o, -1)  note(o)"),
              "5: The step would store -1 in Noted, which holds 0..1.");
}

TEST(Data, ASettingCanAskForTheOldValue)
{
    EXPECT_EQ(afterTwoOrders("pay(o)  expect o.stage = paid  pay(o)"),
              "6: A condition in the guard of pay is false.");
}

TEST(Data, AllConditionsAreReadBeforeTheStep)
{
    EXPECT_EQ(
        afterTwoOrders("pay(o)  sort  expect o.stage = gone and p.stage = paid  sort  expect not Order(o)"),
        "passes");
}

TEST(Data, CountsAndAges)
{
    EXPECT_EQ(afterTwoOrders(R"(
        expect count(x. x.buyer = c) = 2 and count(x, y. older(x, y) and x.stage = y.stage) = 1
        expect count(s: Stage. s > open) + count(x. Seen(x)) * 2 in {2}
        expect older(van, c) and older(c, o) and older(o, p) and not older(p, o) and not older(o, o)
        drop(o)  expect not older(o, p))"),
              "passes");
}

TEST(Data, OnlyWhatIsWrittenOrRemovedMustBeWithinReach)
{
    const auto needsOf = [](const std::string& last) {
        const Model model =
            modelOf(shop + ("scenario s { join -> c  place(c) -> o  place(c) -> p  " + last + " }"));
        Budget budget;
        int needs = 0;
        std::ignore = replayToEnd(model, runScenario(model, model.checks[0], budget).trace, budget,
                                  [&](const Transition& step) { needs = step.needs; });
        return needs;
    };
    EXPECT_EQ(needsOf("note(p)"), 1);
    EXPECT_EQ(needsOf("pair(o, p)  copy(p)"), 1);
    EXPECT_EQ(needsOf("pair(o, p)  note(p)"), 2);
    EXPECT_EQ(needsOf("pair(o, p)  pair(p, p)"), 2);
    EXPECT_EQ(needsOf("lend(p, 0)"), 3);
    EXPECT_EQ(needsOf("drop(p)"), 3);
}

TEST(Data, ACatalogueMeetsTheConstraints)
{
    const std::string fleet = R"(
        type Driver  given entity Car { seats: 2..4, keeper: Driver? }  given relation Licensed(d: Driver)
        const bus: Car { seats: 4 }, spare: Car
        var driver: Driver?
        constraint kept: forall c: Car. c.keeper != none -> Licensed(c.keeper)
        action start { input d  set driver = d })";
    EXPECT_EQ(
        outcomeOf(R"(given a: Car { seats: 2, keeper: d }, b: Car, d: Driver, e: Driver  given Licensed(d)
        expect Car(a) and Car(bus) and not Car(b) and not Car(spare) and active(b) and older(spare, a)
        start input e  expect driver = e and count(x: Driver. true) = 2)",
                  fleet),
        "passes");
    EXPECT_EQ(outcomeOf("given d: Driver, spare: Car { seats: 2, keeper: d }", fleet),
              "With this catalogue, the first database breaks the constraint kept.");
    EXPECT_EQ(outcomeOf("given bus: Car { seats: 2 }", fleet),
              "The catalogue has bus.seats = 2, but the model declares that constant otherwise.");
    EXPECT_EQ(outcomeOf("expect not enabled start", fleet), "passes");
}

TEST(Scenarios, EveryRunCanBeKept)
{
    size_t steps = 0;
    for (uint64_t seed = 0; seed < 120; ++seed) {
        const std::string text = randomDataModelText(seed, {.catalogue = seed % 3 == 0});
        const Model model = modelOf(text);
        Budget budget;
        const std::optional<Catalogue> catalogue = randomCatalogue(model, 2, seed, budget);
        if (!catalogue)
            continue;
        Trace trace{.catalogue = *catalogue};
        Database last(model, *catalogue);
        for (const Transition& step : randomSteps(model, last, {}, 6, seed, budget)) {
            trace.steps.push_back(step.step);
            last = step.target;
        }
        const std::string scenario = printScenario(model, "kept_run", trace);
        SCOPED_TRACE(text + scenario);
        const Model with = modelOf(text + scenario);
        const Check& check = with.checks[findByName(with.checks, "kept_run").value()];
        const ScenarioRun run = runScenario(with, check, budget);
        ASSERT_FALSE(run.fault);
        ASSERT_EQ(run.trace.catalogue, trace.catalogue);
        ASSERT_EQ(canonicalForm(run.database), canonicalForm(last));
        ASSERT_EQ(printScenario(with, check), scenario);
        steps += run.trace.steps.size();
    }
    EXPECT_GT(steps, 400U);
}

} // namespace
} // namespace nestor::test
