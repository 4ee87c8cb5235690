#include "core/report/reason.h"
#include "core/runs/catalogues.h"
#include "core/runs/onward.h"
#include "core/runs/variation.h"
#include "core/runs/watching.h"
#include "core/semantics/canonical_form.h"
#include "core/semantics/next_steps.h"
#include "core/typing/model_files.h"
#include "tests/runs/running.h"

#include <deque>

namespace nestor::test {
namespace {

using testing::HasSubstr;

/// Whether a run from the database settles the check, by a plain search. Unset if there are too many states.
std::optional<bool> canSettle(const Model& model, CheckId check, const Database& start)
try {
    Budget budget({.polls = 30'000});
    std::set seen{canonicalForm(start)};
    for (std::deque open{start}; !open.empty(); open.pop_front()) {
        if (settles(model, check, open.front(), budget))
            return true;
        for (const Transition& step : enabledSteps(model, open.front(), model.bound, budget)) {
            if (seen.insert(canonicalForm(step.target)).second)
                open.push_back(step.target);
        }
    }
    return false;
} catch (const Interrupted&) {
    return std::nullopt;
}

TEST(Onward, ItAgreesWithAPlainSearchFromTheSameDatabase)
{
    std::map<bool, int> compared;
    for (const std::string& text : assortedModelTexts(150)) {
        Model model = modelOf(text);
        std::erase_if(model.checks, [](const Check& check) { return check.kind == CheckKind::Scenario; });
        model.bound = std::min(model.bound, 2);
        std::erase_if(model.checks, [](const Check& check) { return check.kind == CheckKind::Property; });
        Budget budget;
        Trace prefix{.bound = model.bound, .catalogue = someCatalogue(model, 2, 1, budget)};
        if (refusalOf(model, prefix.catalogue, budget) || model.actions.size() > 8)
            continue;
        for (const Transition& step :
             randomSteps(model, Database(model, prefix.catalogue), model.bound, 4, 1, budget))
            prefix.steps.push_back(step.step);
        const Database there = replayToEnd(model, prefix, budget).database;
        for (const OnwardResult& result :
             checkOnward(model, prefix, {.threads = 1, .limits = {.polls = 30'000}})) {
            const std::optional<bool> wanted =
                result.verdict == Verdict::Unknown ? std::nullopt : canSettle(model, result.check, there);
            // Without a kept value that is in no fact, the search reaches further than the bound would.
            if (!wanted || (result.trace && result.trace->bound != model.bound))
                continue;
            EXPECT_EQ(result.trace.has_value(), *wanted) << model.checks[result.check].name << " in\n"
                                                         << text;
            ++compared[*wanted];
        }
    }
    EXPECT_GT(compared[true], 20);
    EXPECT_GT(compared[false], 20);
}

TEST(Onward, AVerdictIsOfTheRunsFromThere)
{
    const Model model = modelOf(R"(type T  relation Open(t: T), Lost(t: T), made, safe
        action make { when not made  fresh t  add Open(t), made }
        action lose(t) { when Open(t) and not safe  del Open(t)  add Lost(t) }
        action secure { add safe }
        invariant none_lost: not Lost(_)
        property never_lost: forall t. always not Lost(t)
        property remembers: always (Lost(_) -> once made))");
    const std::vector<OnwardResult> early = checkOnward(model, traceOf(model, {"make"}), {});
    EXPECT_EQ(textsOf(model, early[0].trace.value()), (Strings{"make fresh t = T#1", "lose(t = T#1)"}));
    EXPECT_EQ(early[1].verdict, Verdict::Fail);
    EXPECT_THAT(early[2].text.english(), HasSubstr("not checked"));
    const std::vector<OnwardResult> late = checkOnward(model, traceOf(model, {"make", "secure"}), {});
    EXPECT_EQ(late[0].text.english(), "holds from here, for every bound");
    EXPECT_EQ(late[1].verdict, Verdict::Pass);
}

TEST(Onward, TheCatalogueIsThatOfTheRun)
{
    const Model model =
        modelOf(R"(enum Size { small, big }  given entity Car { size: Size }  relation Hired(car: Car)
        action hire { input c: Car  add Hired(c) }
        invariant no_big: forall c: Car. Hired(c) -> c.size = small)");
    Catalogue catalogue;
    ASSERT_TRUE(addValue(model, catalogue, *findByName(model.types, "Car")));
    EXPECT_EQ(checkOnward(model, traceOf(model, {}, catalogue), {})[0].verdict, Verdict::Pass);
    setField(catalogue, *findByName(model.relations, "Car.size"), catalogue.values[0],
             Value::constant(*findByName(model.constants, "big")));
    EXPECT_EQ(checkOnward(model, traceOf(model, {}, catalogue), {})[0].trace.value().catalogue, catalogue);
}

TEST(Variation, EachTraceDiffersInItsActionsFromAllBefore)
{
    const Model model = modelOf(shop);
    std::vector<Trace> known{
        traceOf(model, {"place", "pay", "place", "ship(o = Order#1", "ship(o = Order#2"})};
    std::set<Strings> seen;
    for (int round = 0; round < 4; ++round) {
        const Variation found = anotherTrace(model, 0, known, 2, {}, {}).value();
        if (round == 0) {
            EXPECT_EQ(found.without, findByName(model.actions, "pay"));
        }
        Strings actions;
        for (const Step& step : found.trace.steps)
            actions.push_back(model.actions[step.action].name);
        EXPECT_TRUE(seen.insert(actions).second);
        Budget budget;
        EXPECT_TRUE(settles(model, 0, replayToEnd(model, found.trace, budget).database, budget));
        known.push_back(found.trace);
    }
    const Model single = modelOf("relation p  action set_p { when not p  add p }  invariant never: not p");
    EXPECT_FALSE(anotherTrace(single, 0, {traceOf(single, {"set_p"})}, 2, {}, {}));
}

Reason reasonFor(const std::string& text)
{
    const Model model = modelOf(text);
    const CheckResult result = runChecks(model, {0}, {}).front();
    return briefReasonOf(model, 0, result.trace.value(), result.choices).value();
}

const std::string jobs = R"(type Job  type Clerk  const ann: Clerk
    relation Open(j: Job), Done(j: Job), By(j: Job, c: Clerk), Ok(j: Job), day
    action file { when not Open(_)  fresh j  add Open(j) }
    action finish(j) { when Open(j)  del Open(j)  add Done(j), By(j, ann) }
    action tick { if day { del day } else { add day } }
)";

TEST(Reason, ItNamesTheRuleTheValuesAndTheStep)
{
    EXPECT_EQ(
        reasonFor(jobs + "invariant checked: forall j. Done(j) and By(j, _) -> Ok(j)").sentence.english(),
        "checked has been broken since step 2 (finish): Done(Job#1), By(Job#1, ann), but not Ok(Job#1).");
    EXPECT_EQ(reasonFor(shop).sentence.english(), "one_on_the_road has been broken since step 4 (ship): "
                                                  "Order#1.stage = shipped, Order#2.stage = shipped.");
    EXPECT_EQ(reasonFor(jobs + "reachable some: Done(_) or Ok(_)").sentence.english(),
              "some has been met since step 2 (finish): Done(Job#1).");
}

TEST(Reason, ItOffersTheFairnessThatALassoNeglects)
{
    const std::string served = "property served: forall j. always (Open(j) -> eventually Done(j))";
    const Reason weak = reasonFor(jobs + served);
    EXPECT_THAT(weak.sentence.english(),
                HasSubstr("(file), Open(Job#1), but it never comes to Done(Job#1)."));
    ASSERT_EQ(weak.offers.size(), 1U);
    EXPECT_EQ(weak.offers[0].declaration, "fair weak finish");
    EXPECT_EQ(
        reasonFor(replaced(jobs, "when Open(j)", "when Open(j) and day") + served).offers.at(0).declaration,
        "fair strong finish");
    EXPECT_TRUE(reasonFor(jobs + "property quiet: always not day").offers.empty());
}

TEST(Reason, TheCommentIsTheOneAboveOrBesideTheCheck)
{
    const std::string text = "relation p\r\n// Not this.\r\n\r\n  // Two\r\n/// lines.\r\ninvariant a: "
                             "p\r\ninvariant b: p // Beside.\r\ninvariant c: p";
    const Model model = modelOf(text);
    Strings comments;
    for (const Check& check : model.checks)
        comments.push_back(commentOn(check, sourcesOf({}, text, {})));
    EXPECT_EQ(comments, (Strings{"Two lines.", "Beside.", ""}));
}

} // namespace
} // namespace nestor::test
