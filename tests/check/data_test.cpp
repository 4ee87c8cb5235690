// Entities, ages, counts and catalogues under a bound.

#include "core/check/explore.h"
#include "core/check/survey.h"
#include "core/engine/bounded/catalogues.h"
#include "core/lifecycle/lifecycles.h"
#include "core/semantics/catalogue.h"
#include "tests/check/checking.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/reference_search.h"

#include <gtest/gtest.h>

#include <set>
#include <sstream>

#include <algorithm>

namespace nestor::test {
namespace {

TEST(DataModels, EveryRowUnderABoundHolds)
{
    std::istringstream table(readFile(sourcePath("tests/models/data/expected.tsv")));
    size_t rows = 0;
    for (std::string file, check, bound, verdict;
         std::getline(table, file, '\t') && std::getline(table, check, '\t')
         && std::getline(table, bound, '\t') && std::getline(table, verdict);) {
        if (bound == "bound" || bound == "none")
            continue;
        SCOPED_TRACE(testing::Message() << file << " " << check << " " << bound);
        ++rows;
        const Model model = sharedModel("data/" + file);
        if (check == "explore --depth 7") {
            EXPECT_EQ(explore(model, {.bound = std::stoi(bound), .depth = 7}).configurations,
                      std::stoul(verdict));
            continue;
        }
        const CheckResult result = checked(model, check, std::stoi(bound));
        EXPECT_EQ(result.verdict, verdict == "pass" ? Verdict::Pass : Verdict::Fail) << result.stopDetail;
    }
    EXPECT_EQ(rows, 33U);
}

/// Each check has a trace of the length that the plain semantics finds, or else none that is so short.
void holdAgainstPlainSemantics(const std::string& text, size_t depth)
{
    const Model model = modelOf(text);
    for (int bound = 1; bound <= 3; ++bound) {
        const ReferenceSearch reference(model, bound, 100'000, depth);
        EXPECT_EQ(explore(model, {.bound = bound, .depth = depth}).configurations,
                  reference.configurations().size());
        for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
            SCOPED_TRACE(testing::Message() << model.checks[check].name << " at bound " << bound);
            const CheckResult result = checked(model, check, bound);
            ASSERT_NE(result.verdict, Verdict::Unknown) << result.stopDetail;
            const std::optional<Trace> expected = reference.verdict(check).trace;
            EXPECT_EQ(result.trace ? std::min(result.trace->steps.size(), depth + 1) : depth + 1,
                      expected ? expected->steps.size() : depth + 1);
        }
    }
}

TEST(Ages, AreComparedAcrossTypesAndBelowTheWindow)
{
    holdAgainstPlainSemantics(R"(
        type A, B  const first: A  const second: B
        relation P(a: A), Q(b: B), Done(a: A)
        action makeA { fresh a  add P(a) }
        action makeB { fresh b  add Q(b) }
        action serve(a) { when P(a) and not exists b. Q(b) and older(b, a)  del P(a)  add Done(a) }
        action dropB(b) { when Q(b) and forall c. Q(c) -> not older(b, c)  del Q(b) }
        reachable between: exists a, b, c. P(a) and P(c) and Q(b) and older(a, b) and older(b, c)
        invariant served_in_time: forall a, b. Done(a) and Q(b) -> older(a, b)
        invariant constants_first: older(first, second) and forall a. P(a) -> older(second, a)
        reachable overtaken: exists a, c. Done(a) and P(c) and older(c, a))",
                              5);
}

TEST(Ages, AreKeptByAValueThatIsEnteredAgainAndReadAfterAStep)
{
    holdAgainstPlainSemantics(R"(
        type T  relation In(t: T), Top(t: T)
        constraint top_is_newest: forall s, t. Top(s) and In(t) -> not older(s, t)
        action enter { input t  add In(t) }
        action crown { input t  add Top(t) }
        action leave(t) { when In(t)  del In(t) }
        reachable refused: Top(_) and not enabled enter
        reachable under_the_top: exists s, t. Top(s) and In(t) and older(t, s)
        invariant lives: not deadlock)",
                              4);
}

TEST(Ages, OfFollowedValuesOutlastTheWindow)
{
    const Model model = modelOf(R"(
        type T  relation W(t: T), Done(t: T)
        action join { fresh t  add W(t) }
        action serve(t) { when W(t) and not exists s. W(s) and older(s, t)  del W(t)  add Done(t) }
        property in_order: forall s, t. always (older(s, t) -> always (Done(t) -> Done(s)))
        property reversed: forall s, t. always (older(s, t) -> always (Done(s) -> Done(t))))");
    for (int bound = 2; bound <= 3; ++bound) {
        EXPECT_EQ(checked(model, "in_order", bound).verdict, Verdict::Pass);
        EXPECT_EQ(checked(model, "reversed", bound).verdict, Verdict::Fail);
    }
}

TEST(Counts, SeeTheWholeDatabaseAndWhatAStepLeaves)
{
    holdAgainstPlainSemantics(R"(
        type T  relation R(t: T), L(from: T, to: T)
        constraint few_links: count(a, b. L(a, b)) <= 2
        action make { when count(t. R(t)) < 4  fresh t  add R(t) }
        action link(a) { when R(a)  fresh b  add L(a, b) }
        action cut(a, b) { when L(a, b)  del L(a, b) }
        reachable four: count(t. R(t)) = 4
        reachable five: count(t. R(t)) > 4
        reachable fan: exists a. count(b. L(a, b)) = 2
        reachable full: R(_) and not enabled link
        reachable bare: count(t: T. not R(t)) = 2 and R(_))",
                              5);
}

TEST(Counts, CostAFewStatesForEachSeat)
{
    std::string text = readFile(sourcePath("tests/models/data/waiting_list.dms"));
    text.replace(text.find("Seats = 2"), 9, "Seats = 10");
    const Model model = modelOf(text);
    const CheckResult result = checked(model, "within_capacity", 3);
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_LT(result.states, 2'000U);
    EXPECT_EQ(checked(model, "full_with_a_queue", 3).trace.value().steps.size(), 21U);
}

TEST(NewValues, ThatEndInNoFactAreNeverBorn)
{
    holdAgainstPlainSemantics(R"(
        type Tag  entity Box { tag: Tag? }  relation Held(box: Box)
        action make { fresh b: Box { }  add Held(b) }
        action scrap(b: Box) { when Box(b)  del b }
        action label(b: Box) { when Held(b)  input t: Tag  set b.tag = t }
        reachable shared: exists a: Box, b: Box. a != b and a.tag != none and a.tag = b.tag
        invariant tags_are_on_boxes: forall t: Tag. exists b: Box. b.tag = t)",
                              5);
}

std::vector<Catalogue> cataloguesOf(const Model& model, const std::vector<TypeId>& ordered = {})
{
    Budget budget;
    std::vector<Catalogue> all;
    engine::forEachCatalogue(model, 2, ordered, budget, [&](const Catalogue& catalogue) {
        EXPECT_FALSE(refusalOf(model, catalogue, budget));
        all.push_back(catalogue);
        return true;
    });
    return all;
}

TEST(Catalogues, AreListedOnceUpToRenamingAndSmallestFirst)
{
    // The graphs with loops on no, one and two nodes.
    const Model graphs = modelOf("type N  given relation Edge(from: N, to: N)");
    const std::vector<Catalogue> all = cataloguesOf(graphs);
    EXPECT_EQ(all.size(), 1U + 2 + 10);
    EXPECT_TRUE(std::ranges::is_sorted(
        all, {}, [](const Catalogue& each) { return std::pair(each.values.size(), each.facts.size()); }));
    EXPECT_EQ(cataloguesOf(graphs, {*findByName(graphs.types, "N")}).size(), 1U + 2 + 16);
    // A car is a compact, a van or no car at all, and a driver is licensed or not.
    EXPECT_EQ(cataloguesOf(sharedModel("data/fleet.dms")).size(), (1U + 3 + 6) * (1 + 2 + 3));
}

TEST(Catalogues, AVerdictSaysWhichItCoversAndATraceHasTheSmallest)
{
    const Model model = sharedModel("data/fleet.dms");
    const CheckResult pass = checked(model, "one_hire_a_car", 3);
    EXPECT_EQ(pass.verdict, Verdict::Pass);
    EXPECT_EQ(pass.catalogue, 2);
    EXPECT_FALSE(pass.exact);

    const Trace trace = checked(model, "vans_are_licensed", 3).trace.value();
    EXPECT_EQ(trace.steps.size(), 2U);
    EXPECT_EQ(trace.catalogue.values.size(), 3U);

    const CheckId three = *findByName(model.checks, "three_on_the_road");
    const CheckResult tooFew = checked(model, three, 3);
    EXPECT_EQ(tooFew.verdict, Verdict::Fail);
    EXPECT_FALSE(tooFew.exact);
    EXPECT_EQ(runChecks(model, {three}, {.catalogue = 3})[0].verdict, Verdict::Pass);
}

TEST(Catalogues, ALargerOneIsTakenForAShorterTrace)
{
    const Model model = modelOf(R"(
        type T  given relation G(t: T)  relation half, done
        action slowly { add half }
        action finish { when half or G(_)  add done }
        reachable r: done)");
    EXPECT_EQ(checked(model, "r", 1).trace.value().steps.size(), 1U);
}

TEST(Catalogues, WithNoneThatMeetsTheConstraintsNothingPasses)
{
    const Model model = modelOf(R"(
        type T  given relation G(t: T)  relation p
        constraint many: count(t. G(t)) >= 3
        action a { add p }
        invariant i: not p  reachable r: p  property q: always not p)");
    const std::vector<CheckResult> results = runChecks(model, {0, 1, 2}, {});
    EXPECT_TRUE(std::ranges::all_of(results, &CheckResult::noCatalogue));
    EXPECT_EQ(results[0].verdict, Verdict::Vacuous);
    EXPECT_EQ(results[1].verdict, Verdict::Fail);
    EXPECT_EQ(results[2].verdict, Verdict::Vacuous);
    const CheckResult larger = runChecks(model, {2}, {.catalogue = 3})[0];
    EXPECT_EQ(larger.verdict, Verdict::Fail);
    EXPECT_EQ(larger.trace.value().catalogue.values.size(), 3U);
}

TEST(Catalogues, TooManyGiveNoVerdict)
{
    const Model model =
        modelOf("type T  given relation G(t: T, n: 0..40)  invariant i: true  reachable r: G(_, 3)");
    EXPECT_EQ(checked(model, "i", 1).stopReason, StopReason::SizeLimit);
    EXPECT_EQ(checked(model, "r", 1).verdict, Verdict::Pass);
}

TEST(Catalogues, WhatNeedsALargerOneIsNotCalledIdle)
{
    const Model model = modelOf(R"(
        type T  enum S { begun, ended }  given relation G(t: T)
        entity Job { state: S }  lifecycle Job.state
        action begin { fresh j: Job { state: begun } }
        action end(j: Job) { when j.state = begun and count(t. G(t)) >= 3  set j.state = ended })");
    const Survey small = surveyModel(model, {.bound = 2, .prove = false});
    ASSERT_EQ(small.idleActions.size(), 1U);
    EXPECT_EQ(small.idleActions[0].idleness, (Idleness{.bound = 2, .catalogue = 2}));
    EXPECT_TRUE(surveyModel(model, {.bound = 2}).idleActions.empty());

    Lifecycles lifecycles = deriveLifecycles(model, 2);
    ASSERT_EQ(lifecycles.idle.size(), 1U);
    explainIdleEdges(model, lifecycles);
    EXPECT_TRUE(lifecycles.idle.empty());
    EXPECT_TRUE(std::ranges::all_of(lifecycles.diagrams[0].edges,
                                    [](const LifecycleEdge& edge) { return edge.fires == true; }));
}

TEST(DataModels, TheLifecycleOfAFieldFollowsPaths)
{
    const Model model = sharedModel("data/shop.dms");
    const auto name = [&](std::optional<ConstantId> state) {
        return state ? model.constants[*state].name : "-";
    };
    const Lifecycles written = sketchLifecycles(model, 3);
    std::set<std::string> edges;
    for (const LifecycleEdge& edge : written.diagrams.at(0).edges)
        edges.insert(model.actions[edge.change.action].name + " " + name(edge.change.from) + " "
                     + name(edge.change.to));
    EXPECT_EQ(edges, (std::set<std::string>{"place - open", "pay open paid", "ship open shipped",
                                            "ship paid shipped", "deliver shipped closed", "cancel open -",
                                            "cancel paid closed"}));
    const Lifecycles derived = deriveLifecycles(model, 3);
    EXPECT_EQ(derived.diagrams.at(0).edges.size(), edges.size());
    EXPECT_TRUE(derived.idle.empty());
}

} // namespace
} // namespace nestor::test
