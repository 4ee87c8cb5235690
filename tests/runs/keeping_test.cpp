#include "core/runs/catalogues.h"
#include "core/runs/comparison.h"
#include "core/runs/history.h"
#include "core/runs/kept_runs.h"
#include "core/runs/process.h"
#include "core/runs/watching.h"
#include "core/semantics/next_steps.h"
#include "tests/runs/running.h"
#include "tests/support/files.h"

namespace nestor::test {
namespace {

const Strings twoShipped{"place", "place", "ship(o = Order#1", "ship(o = Order#2"};

const std::string fleet = R"(enum Size { small, big }
given entity Car { size: Size }
relation Hired(car: Car)
action hire(c: Car) { when c.size = big  add Hired(c) }
)";

FittedRun fitted(const Model& model, const RunSketch& sketch)
{
    Budget budget;
    return std::get<FittedRun>(fit(model, sketch, budget));
}

std::string outcomeOn(const std::string& text)
{
    const Model before = modelOf(shop);
    const Model after = modelOf(text);
    const FittedRun run = fitted(after, sketchOf(before, traceOf(before, twoShipped), 0));
    Budget budget;
    return outcomeOf(after, run.check.value(), run.trace, replay(after, run.trace, budget), false, budget)
        .english();
}

TEST(Lanes, AValueHasABandForEachStateUntilItIsGone)
{
    const Model model = modelOf(shop);
    Budget budget;
    const Replay run = replay(
        model, traceOf(model, {"place", "place", "pay(o = Order#1", "ship(o = Order#1", "archive"}), budget);
    const std::vector<Lane> lanes = lanesOf(model, run, budget);
    ASSERT_EQ(lanes.size(), 2U);
    EXPECT_EQ(lanes[0].name, "Order#1");
    EXPECT_EQ(lanes[0].bands, (std::vector<Band>{{1, 3, "open"}, {3, 4, "paid"}, {4, 5, "shipped"}}));
    EXPECT_EQ(lanes[0].touches, (std::vector<size_t>{1, 3, 4, 5}));
    EXPECT_EQ(lanes[1].bands, (std::vector<Band>{{2, 6, "open"}}));

    std::vector<size_t> positions;
    for (const FactEvent& event :
         historyOf(model, run, {*findByName(model.relations, "Order"), {Value::fresh(1)}}, budget))
        positions.push_back(event.position);
    EXPECT_EQ(positions, lanes[0].touches);
}

TEST(Lanes, PropositionsAndConstantsHaveOneOnlyIfTheyChange)
{
    const Model model =
        modelOf(R"(type Site  const a, b: Site  relation Working(s: Site), Ready(s: Site), go, still
        init { Working(a), Working(b), still }
        action ready(s) { when Working(s)  del Working(s)  add Ready(s), go })");
    Budget budget;
    const std::vector<Lane> lanes =
        lanesOf(model, replay(model, traceOf(model, {"ready(s = b"}), budget), budget);
    ASSERT_EQ(lanes.size(), 2U);
    EXPECT_EQ(lanes[0].bands, (std::vector<Band>{{1, 2, "go"}}));
    EXPECT_EQ(lanes[1].name, "b");
    EXPECT_EQ(lanes[1].bands, (std::vector<Band>{{0, 1, "Working"}, {1, 2, "Ready"}}));
}

TEST(Lanes, EachParticipantHasOneWithItsNewestFactFirst)
{
    const Model model = modelOf(
        R"(type Txn  enum Node { a, b }  relation Open(t: Txn), Asked(t: Txn, n: Node), Yes(t: Txn, n: Node)
        action begin { fresh t  add Open(t) }
        action ask(t, n) { add Asked(t, n) }
        action vote(t, n) { when Asked(t, n)  add Yes(t, n) })");
    Budget budget;
    const Trace trace = traceOf(model, {"begin", "ask(t = Txn#1, n = b", "vote"});
    const std::vector<Lane> lanes = lanesOf(model, replay(model, trace, budget), budget);
    ASSERT_EQ(lanes.size(), 2U);
    EXPECT_EQ(lanes[0].name, "b");
    EXPECT_EQ(lanes[0].bands,
              (std::vector<Band>{{2, 3, "Asked(Txn#1)"}, {3, 4, "Yes(Txn#1), Asked(Txn#1)"}}));
    EXPECT_EQ(lanes[1].bands.back().label, "Open, Asked(b), Yes(b)");
}

TEST(Fitting, ARunOfTheSameModelComesBackThroughItsFile)
{
    for (const std::string& text : assortedModelTexts(40)) {
        const Model model = modelOf(text);
        Budget budget;
        Trace trace{.bound = model.bound, .catalogue = someCatalogue(model, 2, 1, budget)};
        if (refusalOf(model, trace.catalogue, budget))
            continue;
        for (const Transition& step :
             randomSteps(model, Database(model, trace.catalogue), model.bound, 12, 1, budget))
            trace.steps.push_back(step.step);
        const auto read = std::get<std::vector<KeptRun>>(
            readKeptRuns(writeKeptRuns({{"a \"run\"", sketchOf(model, trace)}})));
        EXPECT_EQ(read.at(0).name, "a \"run\"");
        EXPECT_EQ(textsOf(model, fitted(model, read[0].sketch).trace), textsOf(model, trace)) << text;
    }
}

TEST(Fitting, ItFollowsRenamesAndSaysWhetherTheRuleIsStillBroken)
{
    const std::string broken = "one_on_the_road is still broken, at step 4.";
    EXPECT_EQ(outcomeOn(replaced(shop, "ship(", "send(")), broken);
    EXPECT_EQ(outcomeOn(replaced(replaced(shop, "Order", "Sale"), "place", "sell")), broken);
    EXPECT_EQ(outcomeOn(replaced(shop, "(o: Order) { when o.stage in {open, paid}  set o.",
                                 "(x: Order) { when x.stage = open  set x.")),
              broken);
    EXPECT_EQ(outcomeOn(replaced(shop, "one_on_the_road", "one_van")), "one_van is still broken, at step 4.");
    EXPECT_THAT(outcomeOn(replaced(shop, "in {open, paid}", "= paid")),
                testing::StartsWith("This run no longer breaks"));
}

TEST(Fitting, ANewVariableGetsAValueThatKeepsTheFault)
{
    const std::string added =
        replaced(shop, "ship(o: Order) { when o.stage in {open, paid}  set o.stage = shipped",
                 "ship(to: Stage, o: Order) { when o.stage = open  set o.stage = to");
    EXPECT_EQ(outcomeOn(replaced(added, "{ open, paid, shipped }", "{ shipped, open, paid }")),
              "one_on_the_road is still broken, at step 4.");
    // A new fresh value moves the numbers of all later ones.
    const std::string noted =
        "relation Note/1 bound 4\n" + replaced(shop, "place { fresh", "place { fresh n  add Note(n)  fresh");
    const Model before = modelOf(shop + "bound 4");
    const Model after = modelOf(noted);
    EXPECT_EQ(textsOf(after, fitted(after, sketchOf(before, traceOf(before, twoShipped))).trace).back(),
              "ship(o = Order#4)");
}

TEST(Fitting, AStepWhoseActionIsGoneIsNamed)
{
    const Model before = modelOf(shop);
    Budget budget;
    const auto result = fit(modelOf(replaced(shop, "action ship", "// action ship")),
                            sketchOf(before, traceOf(before, twoShipped)), budget);
    EXPECT_THAT(std::get<Message>(result).english(), testing::StartsWith("Step 3, ship,"));
}

TEST(Fitting, ACatalogueFollowsARenameAndGetsANewField)
{
    const Model before = modelOf(fleet);
    Catalogue catalogue;
    ASSERT_TRUE(addValue(before, catalogue, *findByName(before.types, "Car")));
    setField(catalogue, *findByName(before.relations, "Car.size"), catalogue.values[0],
             Value::constant(*findByName(before.constants, "big")));
    const RunSketch sketch = sketchOf(before, traceOf(before, {"hire"}, catalogue));
    for (const std::string& text :
         {replaced(fleet, "Car", "Van"), replaced(fleet, "size: Size }", "size: Size, seats: 2..5 }")}) {
        const Model after = modelOf(text);
        Budget budget;
        const Replay run = replay(after, fitted(after, sketch).trace, budget);
        EXPECT_FALSE(run.refusal) << text;
        EXPECT_EQ(run.steps.size(), 1U);
    }
}

TEST(KeptRuns, AStoredFileIsStillReadAndADamagedOneIsLocated)
{
    const std::string json = readFile(sourcePath("tests/formats/0.2/shop.runs.json"));
    const Model model = modelOf(shop);
    const FittedRun run = fitted(model, std::get<std::vector<KeptRun>>(readKeptRuns(json)).at(0).sketch);
    EXPECT_EQ(run.trace, traceOf(model, twoShipped));
    EXPECT_EQ(run.check, 0);
    for (const std::string& damaged :
         {json.substr(0, json.size() / 2), replaced(json, "\"loop\": null", "\"loop\": 9"),
          replaced(json, "\"format\": 1", "\"format\": 2")})
        EXPECT_GT(std::get<JsonError>(readKeptRuns(damaged)).range.begin, 0U);
}

TEST(Comparing, RunsPartAtTheirFirstDifferentStep)
{
    const Model model = modelOf(shop);
    Budget budget;
    const RunComparison comparison = compare(replay(model, traceOf(model, {"place", "pay"}), budget),
                                             replay(model, traceOf(model, {"place", "ship"}), budget));
    EXPECT_EQ(comparison.shared, 1U);
    EXPECT_EQ(factText(model, comparison.ends.removed.at(0)), "Order#1.stage = paid");
    EXPECT_EQ(factText(model, comparison.ends.added.at(0)), "Order#1.stage = shipped");
}

TEST(Process, ActionsHandOverByTheStatesThatTheyWriteAndAskFor)
{
    const Model model = modelOf(shop);
    const Process process = processOf(model);
    Strings arrows;
    for (const auto& [from, to, labels] : process.handovers)
        arrows.push_back(model.actions[from].name + ' ' + *labels.begin() + ' ' + model.actions[to].name);
    EXPECT_EQ(arrows,
              (Strings{"place open pay", "place open ship", "pay paid ship", "ship shipped archive"}));
    EXPECT_EQ(process.actions[0].writes, std::set{*findByName(model.relations, "Order")});
    EXPECT_EQ(process.actions[1].reads, std::set{*findByName(model.relations, "Order.stage")});
}

} // namespace
} // namespace nestor::test
