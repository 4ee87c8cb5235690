#include "core/check/premises.h"
#include "core/check/survey.h"
#include "core/model/print.h"
#include "core/report/account.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/steps.h"
#include "tests/check/checking.h"
#include "tests/support/random_model.h"
#include "tests/support/reference_search.h"

#include <gmock/gmock.h>

#include <numeric>

namespace nestor::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using Texts = std::vector<std::string>;

SurveyOptions ofAllChecks(const Model& model, std::optional<int> bound)
{
    SurveyOptions options{.bound = bound, .passes = std::vector<CheckId>(model.checks.size())};
    std::iota(options.passes.begin(), options.passes.end(), 0);
    return options;
}

Texts said(const Model& model, const Survey& survey, std::optional<int> bound)
{
    Texts texts;
    for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
        for (const Remark& remark : premiseRemarks(model, survey, check, bound))
            texts.push_back(remark.message.english());
    }
    for (const ModelNote& note : surveyNotes(model, survey))
        texts.push_back(note.remark.message.english());
    return texts;
}

Texts surveyed(const std::string& text, std::optional<int> bound)
{
    const Model model = modelOf(text);
    return said(model, surveyModel(model, ofAllChecks(model, bound)), bound);
}

/// `three` needs bound 3, and `lost` can never be true.
const std::string boxes = R"(relation Box/1, Lost/1, three
    action pack { fresh b  add Box(b) }
    action gather(a, b, c) { when Box(a) and Box(b) and Box(c) and distinct(a, b, c)  add three }
    )";

TEST(Premises, AreFoundWhereTheCheckClaimsAnImplication)
{
    const auto premises = [](const std::string& check) {
        const Model model = modelOf(
            "relation a, b, c, R/1, S/1  action go(x) { when R(x)  add a }  query Q = forall x. R(x) -> S(x) "
            + check);
        Texts texts;
        for (const Premise& premise : premisesOf(model, 0))
            texts.push_back(printFormula(model, *premise.formula)
                            + (premise.probe.kind == CheckKind::Property ? " on runs" : ""));
        return texts;
    };
    EXPECT_THAT(premises("invariant i: (a -> b) and (c or (b -> a))"), ElementsAre("a", "b"));
    EXPECT_THAT(premises("invariant i: a -> forall x. R(x) -> b"), ElementsAre("a", "a and R(x)"));
    EXPECT_THAT(premises("invariant i: Q and Q"), ElementsAre("R(x)"));
    EXPECT_THAT(premises("invariant i: not (a -> b) and (a -> false) and ((a -> b) <-> c)"), IsEmpty());
    EXPECT_THAT(premises("reachable r: a -> b"), IsEmpty());
    EXPECT_THAT(premises("property p: always (a -> next (b -> c))"), ElementsAre("a", "b"));
    EXPECT_THAT(premises("property p: forall x. always (R(x) -> eventually S(x))"), ElementsAre("R(x)"));
    // A value that is not in the database makes this one true, which no `reachable` would see.
    EXPECT_THAT(premises("property p: forall x. always (not R(x) -> next a)"),
                ElementsAre("not R(x) on runs"));
    EXPECT_THAT(premises("property p: always (fires go -> next a)"), ElementsAre("fires go on runs"));
    EXPECT_THAT(premises("assume s: always b  property p: always (a -> c)"), ElementsAre("a on runs"));
}

TEST(Survey, TellsWhatCanNeverHappenFromWhatTheBoundKeepsIdle)
{
    const std::string model = boxes + R"(action find(b) { when Lost(b)  del Lost(b) }
        invariant deep: three -> Box(_)  invariant never: forall b. Lost(b) -> (three -> Box(b)))";
    EXPECT_THAT(surveyed(model, 1),
                ElementsAre("The premise 'three' is never true at bound 1, but can be at bound 3.",
                            "The premise 'Lost(b)' is never true, whatever the bound.",
                            "The action find never fires, whatever the bound.",
                            "The action gather never fires at bound 1, but can at bound 3."));
    for (const std::optional<int> bound : {std::optional(3), std::optional<int>()})
        EXPECT_THAT(surveyed(model, bound),
                    ElementsAre("The premise 'Lost(b)' is never true, whatever the bound.",
                                "The action find never fires, whatever the bound."));
}

TEST(Survey, APremiseThatALargerBoundLetsIsNotIdleUnderAProof)
{
    const Model model = modelOf(boxes + "invariant deep: three -> Box(_)");
    const Survey survey = surveyModel(model, ofAllChecks(model, 2));
    EXPECT_EQ(premiseRemarks(model, survey, 0, 2).size(), 1U);
    EXPECT_THAT(premiseRemarks(model, survey, 0, 3), IsEmpty());
    EXPECT_THAT(premiseRemarks(model, survey, 0, std::nullopt), IsEmpty());
}

TEST(Survey, TheProverFindsABoundThatIsFarOff)
{
    EXPECT_THAT(surveyed(R"(relation First/1, Item/1, made, bad
        action make { fresh a, b, c, d, e, f, g, h  when not made
            add First(a), Item(b), Item(c), Item(d), Item(e), Item(f), Item(g), Item(h), made }
        action spoil(x) { when First(x)  add bad })",
                         1),
                ElementsAre("The action spoil never fires at bound 1, but can at bound 8."));
}

TEST(Survey, JudgesAPremiseOverSeveralDatabasesByTheRunsThatCount)
{
    const std::string lamp = "relation on, dim  action up { when not on  add on }  action down { when on  "
                             "del on }  action fade { when not on  add dim } ";
    EXPECT_THAT(
        surveyed(lamp + "property p: always (on and next on -> dim)", 2),
        ElementsAre(
            "The premise 'on and next on' is never true on the runs that count, whatever the bound."));
    EXPECT_THAT(surveyed(lamp + "property p: always (on and next not on -> next not on)", 2), IsEmpty());
    EXPECT_THAT(surveyed(lamp + "assume bright: always not dim  property p: always (dim -> on)", 2),
                ElementsAre("The premise 'dim' is never true on the runs that count, whatever the bound."));
    EXPECT_THAT(surveyed(boxes + "property p: forall b. always (not Box(b) -> not Lost(b))", 3), IsEmpty());
}

TEST(Survey, FindsAnArtifactInTwoStates)
{
    const std::string parcels =
        R"(type Parcel  enum Stage { packed, sent }  relation At(parcel: Parcel, stage: Stage)
        lifecycle Parcel: At  action pack { fresh p  add At(p, packed) } )";
    const char* warning = "In the lifecycle Parcel, Parcel#1 can be in two states at once: packed and sent.";
    for (const std::optional<int> bound : {std::optional(2), std::optional<int>()}) {
        EXPECT_THAT(
            surveyed(parcels
                         + "action swap(p, q) { when At(p, _) and At(q, _)  set At(p, packed), At(q, sent) }",
                     bound),
            ElementsAre(warning));
        EXPECT_THAT(surveyed(parcels + "action send(p) { when At(p, packed)  add At(p, sent) }", bound),
                    ElementsAre(warning));
        EXPECT_THAT(surveyed(parcels + "action send(p) { when At(p, packed)  set At(p, sent) }", bound),
                    IsEmpty());
    }
}

TEST(Survey, ClaimsNothingOfASearchThatWasCutShort)
{
    const Model model =
        modelOf(boxes + "action tally { when three  del three }  invariant deep: three -> Box(_)");
    SurveyOptions options = ofAllChecks(model, 3);
    size_t unsettled = 0;
    for (uint64_t polls = 0; polls < 1'000'000; polls += 1 + polls / 4) {
        options.proof.limits.polls = polls;
        const Survey survey = surveyModel(model, options);
        ASSERT_THAT(said(model, survey, 3), IsEmpty()) << polls;
        unsettled += survey.unsettled.size();
    }
    EXPECT_GT(unsettled, 5U);
    EXPECT_THAT(surveyModel(model, options).unsettled, IsEmpty());
}

/// What happens on some run under the bound, on the plain semantics.
struct Happenings {
    Happenings(const Model& model, int bound)
    {
        const ReferenceSearch search(model, bound, 150);
        complete = search.complete();
        Budget budget;
        for (const ReferenceSearch::Configuration& configuration : search.configurations()) {
            for (const Transition& transition : enabledSteps(model, configuration.database, bound, budget))
                actions.insert(transition.step.action);
            for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
                // Not through premisesOf(): each check is `forall ... A -> B`, or has no quantifier.
                const Formula* claim = model.checks[check].formula.get();
                const std::vector<VariableId> variables = claim->variables;
                claim = variables.empty() ? claim : claim->operands[0].get();
                if (!answers(model, configuration.database, variables, *claim->operands[0], {}, budget)
                         .empty())
                    premises.insert(check);
            }
        }
    }

    bool complete = false;
    std::set<ActionId> actions;
    std::set<CheckId> premises;
};

/// Each random check becomes the premise of an invariant, with its outer `exists` moved before the
/// implication.
Model withChecksAsPremises(Model model)
{
    for (Check& check : model.checks) {
        const bool opens = check.formula->kind == FormulaKind::Exists;
        const FormulaPtr claim =
            makeFormula({.kind = FormulaKind::Implies,
                         .operands = {opens ? check.formula->operands[0] : check.formula, makeFormula({})}});
        check.kind = CheckKind::Invariant;
        check.formula = opens ? makeFormula({.kind = FormulaKind::Forall,
                                             .operands = {claim},
                                             .variables = check.formula->variables})
                              : claim;
    }
    return model;
}

TEST(RandomSurvey, AgreesWithAPlainSearch)
{
    size_t compared = 0;
    std::map<std::string, size_t> claims;
    for (uint64_t seed = 0; seed < seedCount(120); ++seed) {
        const std::string text = randomModelText(seed, {.finite = seed % 8 != 0, .dense = seed % 2 == 0});
        SCOPED_TRACE(text);
        const Model model = withChecksAsPremises(modelOf(text));
        const int bound = static_cast<int>(seed % 3);
        const Survey survey = surveyModel(model, ofAllChecks(model, bound));
        std::map<int, Happenings> plain;
        const auto under = [&](int any) -> const Happenings& {
            return plain.try_emplace(any, model, any).first->second;
        };
        const auto compare = [&](const Idleness& idleness,
                                 const std::function<bool(const Happenings&)>& happens) {
            EXPECT_FALSE(happens(under(idleness.bound.value_or(3))));
            if (idleness.letBy && under(*idleness.letBy).complete) {
                EXPECT_TRUE(happens(under(*idleness.letBy)));
                EXPECT_FALSE(happens(under(*idleness.letBy - 1)));
            }
            ++claims[!idleness.bound ? "never" : idleness.letBy ? "let" : "open"];
        };
        for (const IdleAction& idle : survey.idleActions)
            compare(idle.idleness,
                    [&](const Happenings& seen) { return seen.actions.contains(idle.action); });
        for (const IdlePremise& idle : survey.idlePremises)
            compare(idle.idleness,
                    [&](const Happenings& seen) { return seen.premises.contains(idle.check); });
        if (under(bound).complete) {
            ++compared;
            EXPECT_EQ(survey.idleActions.size() + under(bound).actions.size(), model.actions.size());
            EXPECT_EQ(survey.idlePremises.size() + under(bound).premises.size(), model.checks.size());
        }
    }
    EXPECT_GT(compared, 60U);
    EXPECT_GT(claims["never"], 20U);
    EXPECT_GT(claims["let"], 20U);
}

TEST(Starving, FairnessThatIsWrittenByHandIsNotedToo)
{
    const auto starved = [](const std::string& rest) -> std::string {
        const Model model = modelOf(R"(relation App/1, Hired/1, done
            action apply { fresh a  when not done  add App(a) }
            action hire(a) { when App(a)  for b when App(b) { del App(b) }  add Hired(a), done }
            action idle { when done }
            query Many = exists a, b, c. distinct(a, b, c) and App(a) and App(b) and App(c)
            query Waits = enabled hire )"
                                    + rest);
        const CheckResult result = checked(model, 0, 2);
        EXPECT_EQ(result.verdict, Verdict::Pass) << rest;
        const std::optional<BlockedRun>& run = result.coverage.value().starved;
        return run ? model.actions[run->step.action].name : "none";
    };
    for (const char* fairness :
         {"always eventually (not enabled hire or fires hire)", "always eventually not Waits",
          "eventually done", "not always not done", "exists x. done@x"}) {
        EXPECT_EQ(starved(std::string("assume a: ") + fairness + " property few: always not Many"), "hire")
            << fairness;
        EXPECT_EQ(starved(std::string("property few: (") + fairness + ") -> always not Many"), "hire")
            << fairness;
    }
    EXPECT_EQ(starved("assume a: always not Many  property few: always not Many"), "none");
    EXPECT_EQ(starved("assume a: eventually done  property p: always (Hired(_) -> done)"), "none");
}

TEST(AutoBound, AnEndlessCheckDoesNotStarveALaterOne)
{
    // `good` holds up to bound 5, where there are 2^25 databases.
    const Model model = modelOf(R"(relation First/1, Link/2, Item/1, made, bad
        action make { fresh a, b, c, d, e, f  when not made  add First(a), Item(b), Item(c), Item(d), Item(e), Item(f), made }
        action link(x, y) { when Item(x) and Item(y)  add Link(x, y) }
        action spoil(x) { when First(x) and not Link(x, x)  add bad }
        invariant good: not bad  reachable linked: exists x, y. x != y and Link(x, y))");
    const std::stop_source source;
    const std::vector<CheckResult> results =
        runChecks(model, {0, 1}, {.autoBound = true, .threads = 1}, source.get_token(),
                  {.finished = [&](const CheckResult&) { source.request_stop(); }});
    EXPECT_EQ(results[0].stopReason, StopReason::Cancelled);
    EXPECT_EQ(standingOf(model, results[0]), Standing::Undecided);
    EXPECT_EQ(std::pair(results[1].verdict, results[1].bound), std::pair(Verdict::Pass, 2));
}

} // namespace
} // namespace nestor::test
