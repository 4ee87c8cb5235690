#include "app/cli/command.h"
#include "core/formats/lifecycle_text.h"
#include "core/json/json.h"
#include "core/semantics/steps.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/random_model.h"
#include "tests/support/reference_search.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

namespace nestor::test {
namespace {

using Texts = std::set<std::string>;

std::string textOf(const Model& model, const StateChange& change)
{
    const auto name = [&](std::optional<ConstantId> state) {
        return state ? model.constants[*state].name : "-";
    };
    return name(change.from) + ' ' + model.actions[change.action].name + ' ' + name(change.to);
}

Texts textsOf(const Model& model, const std::vector<LifecycleEdge>& edges)
{
    Texts texts;
    for (const auto& [change, fires] : edges)
        texts.insert(textOf(model, change) + (fires == false ? " never" : ""));
    return texts;
}

Texts statesThatAre(const Model& model, const Lifecycles& lifecycles, bool LifecycleState::* property)
{
    Texts names;
    for (const LifecycleDiagram& diagram : lifecycles.diagrams) {
        for (const LifecycleState& state : diagram.states) {
            if (state.*property)
                names.insert(model.constants[state.constant].name);
        }
    }
    return names;
}

Model jobsWith(const std::string& actions)
{
    return modelOf(
        "type Job\nenum Stage { a, b, c }\nrelation At(job: Job, stage: Stage), Urgent(job: Job), p\n"
        "lifecycle Work: At\n"
        + actions);
}

/// The edges that are read from the text alone.
Texts written(const std::string& actions)
{
    const Model model = jobsWith(actions);
    return textsOf(model, sketchLifecycles(model, 2).diagrams[0].edges);
}

TEST(Lifecycles, BookingHasTheStateChangesOfThePapersFigure)
{
    const Model model = sharedModel("booking.dms");
    const Lifecycles found = deriveLifecycles(model, 4);
    ASSERT_FALSE(found.stopReason);
    EXPECT_EQ(textsOf(model, found.diagrams[0].edges),
              (Texts{"- newOffer avail", "- preempt avail", "avail preempt onhold", "onhold resume avail",
                     "avail closeOffer closed", "avail newBooking booking", "booking reject avail",
                     "booking cancel avail", "booking acceptGold closed", "booking confirm closed"}));
    EXPECT_EQ(
        textsOf(model, found.diagrams[1].edges),
        (Texts{"- newBooking drafting", "drafting submit submitted", "submitted reject canceled",
               "submitted propose finalized", "finalized cancel canceled", "finalized acceptGold accepted",
               "finalized acceptRegular tbi", "tbi reject canceled", "tbi confirm accepted"}));
    EXPECT_EQ(textsOf(model, found.diagrams[1].stays),
              (Texts{"drafting addCustomer drafting", "drafting addGuest drafting",
                     "submitted checkGuest submitted"}));
    EXPECT_EQ(statesThatAre(model, found, &LifecycleState::initial), (Texts{"avail", "drafting"}));
    EXPECT_EQ(statesThatAre(model, found, &LifecycleState::final), (Texts{"closed", "accepted", "canceled"}));

    Texts links;
    for (const auto& [cause, consequence] : found.links)
        links.insert(model.constants[*cause.to].name + ' ' + model.constants[*consequence.to].name);
    EXPECT_EQ(links, (Texts{"booking drafting", "canceled avail", "accepted closed", "onhold avail"}));
}

TEST(Lifecycles, AnEdgeThatTheBoundForbidsNeverFires)
{
    const Model model = sharedModel("booking.dms");
    const Texts edges = textsOf(model, deriveLifecycles(model, 2).diagrams[1].edges);
    EXPECT_TRUE(edges.contains("finalized acceptRegular tbi never"));
    EXPECT_TRUE(edges.contains("submitted propose finalized"));
}

TEST(Lifecycles, ArithmeticGivesOnlyTheEdgesThatItCan)
{
    const Model model = modelOf(R"(entity O { n: 0..2 }  lifecycle O.n
        action make { fresh o: O { n: 0 } }
        action up(o: O) { when o.n + 1 <= 2  set o.n = o.n + 1 })");
    EXPECT_EQ(textsOf(model, sketchLifecycles(model, 2).diagrams[0].edges),
              (Texts{"- make 0", "0 up 1", "1 up 2"}));
}

TEST(Lifecycles, AnEdgeUnderAFalseGuardIsShownAsOneThatNeverFires)
{
    const Model model =
        modelOf(R"(enum Stage { open, paid }  entity O { stage: Stage, n: 0..1 }  lifecycle O.stage
        action make { fresh o: O { stage: open, n: 0 } }
        action pay(o: O) { when o.n >= 2  set o.stage: open -> paid })");
    EXPECT_EQ(textsOf(model, deriveLifecycles(model, 2).diagrams[0].edges),
              (Texts{"- make open", "open pay paid never"}));
}

TEST(Lifecycles, SetLeavesEachStateThatTheGuardAllows)
{
    EXPECT_EQ(written("action go(j) { set At(j, c) }"), (Texts{"a go c", "b go c"}));
    EXPECT_EQ(written("action go(j) { when not At(j, a)  set At(j, c) }"), Texts{"b go c"});
    EXPECT_EQ(written("action go(j) { when Urgent(j) and not At(j, _)  set At(j, c) }"), Texts{"- go c"});
    EXPECT_EQ(written("action go { fresh j  set At(j, a) }"), Texts{"- go a"});
}

TEST(Lifecycles, QueriesAndStateVariablesAreLookedInto)
{
    EXPECT_EQ(written("query Early(x) = exists s. At(x, s) and s != b and s != c\n"
                      "action go(j) { when Early(j)  set At(j, b) }"),
              Texts{"a go b"});
    EXPECT_EQ(written("action go(j, s, t) { when At(j, s) and (s = a and t = b or s = b and t = c)\n"
                      "  del At(j, s)  add At(j, t) }"),
              (Texts{"a go b", "b go c"}));
    EXPECT_EQ(written("action go(j) { input s  when At(j, a)  set At(j, s) }"), (Texts{"a go b", "a go c"}));
}

TEST(Lifecycles, BlocksAndBulkActionsMoveTheirAnswers)
{
    EXPECT_EQ(written("action go { for j when At(j, a) { set At(j, b) } }"), Texts{"a go b"});
    EXPECT_EQ(written("bulk action go(j) { when At(j, b)  del At(j, _) }"), Texts{"b go -"});
    EXPECT_EQ(written("action go(j) { when At(j, a)  del At(j, a)  if p { add At(j, b) } }"),
              (Texts{"a go b", "a go -"}));
    EXPECT_EQ(written("action go(j) { when At(j, a)  del At(j, a)\n"
                      "  if p { add At(j, b) }  if not p { add At(j, c) } }"),
              (Texts{"a go b", "a go c"}));
}

TEST(Lifecycles, AChangeThatFiresIsAnEdgeThoughNoActionSpellsItOut)
{
    const Model model = jobsWith("action make { fresh j  add At(j, a) }\n"
                                 "action go(j, k) { when j = k and At(j, a)  del At(j, a)  add At(k, b) }");
    EXPECT_EQ(textsOf(model, deriveLifecycles(model, 2).diagrams[0].edges),
              (Texts{"- make a", "a go b", "a go - never", "- go b never"}));
}

Texts movesIn(const Model& model, const ReferenceSearch& search)
{
    Texts moves;
    Budget budget;
    for (const auto& configuration : search.configurations()) {
        for (const Transition& step : enabledSteps(model, configuration.database, model.bound, budget)) {
            for (const auto& [change, artifact] : movesOf(model, step.step.action, step.change))
                moves.insert(textOf(model, change));
        }
    }
    return moves;
}

TEST(Lifecycles, OneActionMayMoveManyArtifacts)
{
    const Model model = sharedModel("effects.dms");
    const Texts moves = movesIn(model, ReferenceSearch(model, model.bound, 300));
    EXPECT_EQ(moves.size(), 7);
    EXPECT_EQ(textsOf(model, deriveLifecycles(model, model.bound).diagrams[0].edges), moves);
}

TEST(Lifecycles, TheEdgesThatFireAreTheMovesOfThePlainSemantics)
{
    int withMoves = 0;
    for (uint64_t seed = 0; seed < 600; ++seed) {
        Model model = modelOf(randomModelText(seed, {.finite = true, .dense = true, .checks = 0}));
        const auto states = std::ranges::find_if(model.relations, [&](const Relation& relation) {
            return relation.columns.size() == 2 && model.types[relation.columns[1].type].closed;
        });
        if (states == model.relations.end())
            continue;
        model.lifecycles = {{"Life", static_cast<RelationId>(states - model.relations.begin())}};
        const ReferenceSearch search(model, model.bound, 200);
        if (!search.complete())
            continue;
        Lifecycles found = deriveLifecycles(model, model.bound);
        ASSERT_FALSE(found.stopReason) << seed;
        std::erase_if(found.diagrams[0].edges, [](const LifecycleEdge& edge) { return edge.fires != true; });
        EXPECT_EQ(textsOf(model, found.diagrams[0].edges), movesIn(model, search)) << seed;
        withMoves += found.diagrams[0].edges.empty() ? 0 : 1;
    }
    EXPECT_GE(withMoves, 50);
}

TEST(Lifecycles, AnEdgeThatCanNeverFireIsToldFromOneThatTheBoundBlocks)
{
    const Model model = jobsWith(R"(action make { fresh j  add At(j, a) }
        action pair(j, k) { when At(j, a) and At(k, a) and j != k  set At(j, b) }
        action rush(j) { when At(j, a)  if Urgent(j) { set At(j, c) }  add p }
        action keep(j) { when At(j, c)  add p })");
    Lifecycles found = deriveLifecycles(model, 1);
    explainIdleEdges(model, found);
    Texts idle;
    for (const auto& [edge, idleness] : found.idle)
        idle.insert(textOf(model, edge) + " " + idleEdgeText(idleness).english());
    EXPECT_EQ(idle, (Texts{"a pair a never fires at bound 1, but can at bound 2",
                           "a pair b never fires at bound 1, but can at bound 2",
                           "a rush c never fires, whatever the bound",
                           "c keep c never fires, whatever the bound"}));
    EXPECT_NE(writeLifecyclesJson(model, found).find(R"("fires": false, "bound": 1, "letBy": 2})"),
              std::string::npos);
    EXPECT_NE(writeLifecyclesDot(model, found).find(R"(xlabel="never")"), std::string::npos);
}

TEST(Lifecycles, WhatIsSaidOfIdleEdgesAgreesWithThePlainSemantics)
{
    int never = 0;
    int let = 0;
    for (uint64_t seed = 0; seed < 120; ++seed) {
        Model model = modelOf(randomModelText(seed, {.finite = true, .dense = true, .checks = 0}));
        const auto states = std::ranges::find_if(model.relations, [&](const Relation& relation) {
            return relation.columns.size() == 2 && model.types[relation.columns[1].type].closed;
        });
        if (states == model.relations.end())
            continue;
        model.lifecycles = {{"Life", static_cast<RelationId>(states - model.relations.begin())}};
        Lifecycles found = deriveLifecycles(model, 0);
        explainIdleEdges(model, found);
        std::map<int, std::pair<Texts, bool>> plain; // By bound: the moves, and whether they are all.
        for (const auto& [edge, idleness] : found.idle) {
            if (edge.from == edge.to || (idleness.bound && !idleness.letBy))
                continue;
            model.bound = idleness.letBy.value_or(3);
            if (!plain.contains(model.bound)) {
                const ReferenceSearch search(model, model.bound, 100);
                plain[model.bound] = {movesIn(model, search), search.complete()};
            }
            const bool fires = plain[model.bound].first.contains(textOf(model, edge));
            EXPECT_TRUE(idleness.letBy ? fires || !plain[model.bound].second : !fires)
                << seed << ' ' << textOf(model, edge);
            ++(idleness.letBy ? let : never);
        }
    }
    EXPECT_GT(never, 10);
    EXPECT_GT(let, 10);
}

TEST(Lifecycles, ASearchCutShortNeverSaysThatAnEdgeNeverFires)
{
    const Model model = sharedModel("booking.dms");
    int cut = 0;
    for (uint64_t polls = 1; polls < 100'000; polls *= 3) {
        const Lifecycles found = deriveLifecycles(model, 4, {.polls = polls});
        cut += found.stopReason ? 1 : 0;
        EXPECT_EQ(writeLifecyclesJson(model, found).find("\"fires\": false"), std::string::npos) << polls;
    }
    EXPECT_GT(cut, 5);
}

struct Output {
    int status = 0;
    std::string text;
};

Output runOnBooking(std::vector<std::string> words)
{
    words.insert(words.begin(), {"lifecycle", sourcePath("tests/models/booking.dms")});
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::runCommandLine(words, {out, err});
    return {status, out.str()};
}

TEST(LifecycleCommand, PrintsTextJsonAndDot)
{
    EXPECT_NE(runOnBooking({"--bound", "2"}).text.find("confirm: tbi -> accepted  never fires at bound 2"),
              std::string::npos);
    EXPECT_NE(runOnBooking({"--bound", "2", "--dot"}).text.find("[label=\"confirm\", style=dotted"),
              std::string::npos);
    const auto [status, json] = runOnBooking({"--bound", "2", "--json"});
    EXPECT_EQ(status, cli::exitSuccess);
    EXPECT_EQ(parseJson(json).at("lifecycles").elements().at(0).at("name").string(), "Offer");
    EXPECT_NE(json.find(R"({"from": null, "to": "avail", "action": "newOffer", "fires": true})"),
              std::string::npos);
    EXPECT_EQ(runOnBooking({"--json", "--dot"}).status, cli::exitBadInput);
}

TEST(LifecycleCommand, IsUndecidedAtALimit)
{
    const auto [status, json] = runOnBooking({"--json", "--time-limit", "0"});
    EXPECT_EQ(status, cli::exitUndecided);
    EXPECT_EQ(parseJson(json).at("complete").number, 0);
}

} // namespace
} // namespace nestor::test
