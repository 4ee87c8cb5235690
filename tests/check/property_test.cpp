// What a property's result says beyond its verdict, and cases that random formulas seldom hit.

#include "core/check/activity.h"
#include "core/check/loop.h"
#include "core/engine/bounded/property/word_parts.h"
#include "core/semantics/lasso.h"
#include "tests/check/checking.h"
#include "tests/support/files.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>

namespace nestor::test {
namespace {

using testing::UnorderedElementsAre;

Model extended(const char* file, const std::string& more)
{
    return modelOf(readFile(sourcePath("tests/models") / file) + more);
}

/// Each round links a new pair, buries it under two more values, and digs it out again. Below bound 4,
/// the first pair stays out of reach.
const std::string burying = R"(
    relation Link/2, Marked/1, Cover/1, s0, s1, s2, s3, s4, s5, s6
    init { s0 }
    action begin { fresh a, b  when s0  del s0  add s1, Link(a, b), Marked(b) }
    action link { fresh a, b  when s1  del s1  add s2, Link(a, b) }
    action cover { fresh c, d  when s2  del s2  add s3, Cover(c), Cover(d) }
    action uncover(c, d) { when s3 and Cover(c) and Cover(d) and c != d  del s3, Cover(c), Cover(d)  add s4 }
    action mark(a, b) { when s4 and Link(a, b)  del s4  add s5, Marked(b) }
    action unlink(a, b) { when s5 and Link(a, b)  del s5, Link(a, b), Marked(b)  add s1 }
)";

TEST(Property, FollowsValuesThroughFreezesAndThaws)
{
    const std::vector<std::pair<std::string, bool>> cases{
        {"forall a, b. always (Link(a, b) and s2 -> next Link(a, b) and next next Link(a, b))", true},
        {"forall a, b. always (Link(a, b) and s3 -> eventually Marked(b))", true},
        {"forall a, b. always (Link(a, b) -> eventually not Link(a, b))", false},
        {"forall a, b. always (Link(a, b) and not Marked(b) -> eventually not active(a))", true},
        {"forall a. always (s3 and (exists b. Link(a, b) and not Marked(b)) -> next next fires unlink(a, _))",
         true},
        {"forall b. always (Marked(b) -> once (s3 and Link(_, b)))", false},
        {"exists a. next always exists b. Link(a, b) and Marked(b)", true},
        {"exists a, b. a != b and eventually always (Link(a, _) and Link(b, _))", false},
        {"forall c. (eventually Cover(c)) -> exists b. eventually (Cover(c) and not Marked(b) and next next "
         "Marked(b))",
         true},
        {"forall b. (eventually Marked(b)) -> exists c. eventually (Cover(c) and not Marked(b) and Link(_, "
         "b))",
         false},
        {"exists b. forall v. v = b or eventually always not Marked(v)", true},
        {"forall a, v. (always eventually Link(a, _)) and (always eventually Link(v, _)) -> a = v", true},
        {"exists a. always eventually (s3 and Link(a, _)) and always eventually not s3", true},
        {"exists a. (always eventually Link(a, _)) and always eventually not Link(a, _)", false},
        {"always (s3 -> exists b. not Marked(b) and active(b) and eventually Marked(b))", true},
        {"always (s3 -> forall b. active(b) -> eventually Marked(b))", false},
    };
    for (const auto& [formula, holds] : cases) {
        const Model model =
            modelOf(burying + "property yes: " += formula + "\nproperty no: not (" += formula + ")");
        for (const int bound : {2, 3}) {
            EXPECT_EQ(checked(model, "yes", bound).verdict, holds ? Verdict::Pass : Verdict::Fail) << formula;
            EXPECT_EQ(checked(model, "no", bound).verdict, holds ? Verdict::Fail : Verdict::Pass) << formula;
        }
    }
}

TEST(Property, AnOperatorAboveARunWideQuantifierMeansWhatItDoesAboveAQuery)
{
    const std::vector<std::pair<std::string, std::string>> equals{
        {"(exists c. Cover(c) and next not Cover(c))", "s3"},
        {"(forall c. Cover(c) -> next Cover(c))", "(not s3)"}};
    for (const char* shape :
         {"next {}", "previously {}", "always {}", "eventually {}", "once {}", "historically {}",
          "{} until s4", "s2 until {}", "{} unless s4", "{} releases not s4", "{} since s2", "s4 since {}"}) {
        for (const auto& [quantified, query] : equals) {
            const std::string same =
                fmt::format("({}) <-> ({})", fmt::format(fmt::runtime(shape), quantified),
                            fmt::format(fmt::runtime(shape), query));
            const Model model =
                modelOf(burying + fmt::format("property a: {0}  property b: always ({0})", same));
            EXPECT_EQ(checked(model, "a", 2).verdict, Verdict::Pass) << same;
            EXPECT_EQ(checked(model, "b", 2).verdict, Verdict::Pass) << same;
        }
    }
}

TEST(Property, TheConjunctsOfAFormulaKeepItsOperators)
{
    Budget budget;
    WordFormulas words;
    const WordFormula p = words.proposition(0);
    const WordFormula q = words.eventually(words.proposition(1));
    const WordFormula r = words.proposition(2);
    const WordFormula both = words.conjunction({p, q});
    const auto partsOf = [&](WordFormula formula) { return engine::conjunctsOf(words, formula, budget); };
    EXPECT_THAT(partsOf(words.next(both)), UnorderedElementsAre(words.next(p), words.next(q)));
    EXPECT_THAT(partsOf(words.releases(r, both)),
                UnorderedElementsAre(words.releases(r, p), words.releases(r, q)));
    EXPECT_THAT(partsOf(words.disjunction({r, both})),
                UnorderedElementsAre(words.disjunction({r, p}), words.disjunction({r, q})));
    for (const WordFormula whole : {words.releases(both, r), words.until(r, both)})
        EXPECT_THAT(partsOf(whole), UnorderedElementsAre(whole));
}

TEST(Property, ALoopStartsWhereTheStackIsLowest)
{
    const Model model = modelOf(R"(
        relation Base/1, Top/1
        action begin { fresh a, b  when not Base(_)  add Base(a), Top(b) }
        action drop(x) { when Top(x)  del Top(x) }
        action make { fresh v  when Base(_) and not Top(_)  add Top(v) }
        property ends: eventually always Top(_))");
    const Trace lasso = checked(model, "ends", 1).trace.value();
    EXPECT_EQ(model.actions[lasso.steps.at(lasso.loop.value()).action].name, "make");
}

TEST(Property, EverySharedCounterexampleIsShortAndRefutesWithItsChoices)
{
    size_t withChoices = 0;
    for (const char* file : {"booking.dms", "running.dms", "students.dms", "preemption.dms", "seats.dms",
                             "quantifier_order.dms", "effects.dms", "fairness.dms", "parity.dms"}) {
        const Model model = sharedModel(file);
        for (CheckId id = 0; id < std::ssize(model.checks); ++id) {
            const Check& check = model.checks[id];
            const CheckResult result = checked(model, id, 3);
            if (check.kind != CheckKind::Property || result.verdict != Verdict::Fail)
                continue;
            SCOPED_TRACE(check.name);
            EXPECT_LE(result.trace->steps.size(), 10U);
            Budget budget;
            LassoEvaluator evaluator(model, *result.trace, budget);
            EXPECT_NE(evaluator.refutes(check), false);
            const auto isSet = [&](const Choice& choice) {
                return model.variables[choice.variable].sort == Sort::Set;
            };
            ASSERT_TRUE(std::ranges::none_of(result.choices, isSet));
            if (check.formula->kind == FormulaKind::Forall) {
                ASSERT_GE(result.choices.size(), check.formula->variables.size());
                EXPECT_NE(evaluator.holds(check.formula->operands[0], 0, result.choices), true);
                ++withChoices;
            }
        }
    }
    EXPECT_GE(withChoices, 8U);
}

TEST(Property, NamesAVariableThatTakesTheValueOfAnother)
{
    const Model model =
        extended("students.dms", "property p: forall u, v. always (Enrolled(u) and Enrolled(v) -> u != v)");
    const CheckResult result = checked(model, "p", 2);
    ASSERT_EQ(result.choices.size(), 2U);
    EXPECT_EQ(result.choices[0].value, Value::fresh(1));
    EXPECT_EQ(result.choices[1].value, Value::fresh(1));
}

TEST(Fairness, StrongServesWhatWeakLetsFlickerAndEachInstanceCounts)
{
    const Model model = modelOf(R"(
        relation Job/1, Noise/1, open
        action post { fresh j  when not exists a, b. a != b and Job(a) and Job(b)  add Job(j) }
        action hum { fresh n  when not Noise(_)  add Noise(n) }
        action hush(n) { when Noise(n)  del Noise(n) }
        action serve(j) { when Job(j) and Noise(_)  del Job(j) }
        property weakly under weak serve, weak hum: forall j. always (Job(j) -> eventually not Job(j))
        property strongly under strong serve, weak hum: forall j. always (Job(j) -> eventually not Job(j)))");
    EXPECT_EQ(checked(model, "weakly", 3).verdict, Verdict::Fail);
    const CheckResult strongly = checked(model, "strongly", 3);
    EXPECT_EQ(strongly.verdict, Verdict::Pass);
    EXPECT_TRUE(strongly.exact);
    EXPECT_TRUE(strongly.coverage.value().neededAssumptions);
    EXPECT_FALSE(strongly.coverage->deadEnd || strongly.coverage->stopped || strongly.coverage->starved);
}

TEST(Fairness, ARunThatStopsEnablingAnActionIsStronglyFairToIt)
{
    const Model model = modelOf(R"(
        relation open, done
        action idle { }
        action unlock { add open }
        action lock { del open }
        action finish { when open  add done }
        property ends under strong finish: eventually done
        property ends_if_unlocked under strong finish, weak unlock: eventually done)");
    EXPECT_EQ(checked(model, "ends", 0).verdict, Verdict::Fail);
    EXPECT_EQ(checked(model, "ends_if_unlocked", 0).verdict, Verdict::Pass);
}

TEST(Coverage, APassTellsOfRunsThatTheBoundMakesUnfair)
{
    const std::string three = "not exists a, b, c. distinct(a, b, c) and At(a, _) and At(b, _) and At(c, _)";
    const Model model =
        extended("effects.dms", "invariant few: " + three
                                    + "\nproperty fairly under weak interview, weak hire: always " + three);
    EXPECT_EQ(checked(model, "few", 1).trace.value().steps.size(), 3U);
    const CheckResult result = checked(model, "fairly", 1);
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_FALSE(result.exact);
    EXPECT_TRUE(result.coverage.value().neededAssumptions);
    EXPECT_EQ(result.coverage->starved.value().needs, 2);
}

TEST(Coverage, TellsDeadEndsFromRunsThatTheBoundStops)
{
    const Model model = modelOf(R"(
        relation Old/1, New/1, idle, over
        init { idle }
        action rest { when idle }
        action quit { when idle  del idle  add over }
        action pair { fresh a, b  when idle  del idle  add Old(a), New(b) }
        action clear(a, b) { when Old(a) and New(b)  del Old(a), New(b)  add idle }
        property never_over: always not over)");
    const Coverage narrow = checked(model, "never_over", 1).coverage.value();
    EXPECT_EQ(narrow.deadEnd.value().steps.at(0).action, findByName(model.actions, "quit"));
    EXPECT_EQ(narrow.stopped.value().step.action, findByName(model.actions, "clear"));
    EXPECT_FALSE(narrow.neededAssumptions);
    const Coverage wide = checked(model, "never_over", 2).coverage.value();
    EXPECT_TRUE(wide.deadEnd);
    EXPECT_FALSE(wide.stopped);
}

TEST(Coverage, VacuityHasItsCause)
{
    const auto causeOf = [](const Model& model, const char* name, int bound) {
        const CheckResult result = checked(model, name, bound);
        EXPECT_EQ(result.verdict, Verdict::Vacuous);
        const Coverage& coverage = result.coverage.value();
        return std::tuple(coverage.hasInfiniteRun, coverage.deadEnd.has_value(),
                          coverage.stopped.has_value());
    };
    EXPECT_EQ(causeOf(sharedModel("dead_end.dms"), "never_issued", 2), std::tuple(false, true, false));
    EXPECT_EQ(causeOf(modelOf(burying + "property p: false"), "p", 1), std::tuple(false, false, true));
    EXPECT_EQ(causeOf(modelOf(burying + "assume a: eventually s6  property p: true"), "p", 2),
              std::tuple(true, false, false));
}

TEST(Loop, IsRepeatedUntilAGuardThatCountsFails)
{
    const Model model = modelOf(R"(
        relation R/1
        action grow { fresh v  when not exists a, b, c, d. distinct(a, b, c, d) and R(a) and R(b) and R(c) and R(d)  add R(v) }
        action free { fresh v  add R(v) }
        action drop(v) { when R(v)  del R(v) })");
    const auto adding = [](ActionId action, int number) { return Step{action, {}, {Value::fresh(number)}}; };
    Budget budget;
    const LoopReplay counted = closeLoop(model, {1, {adding(0, 1)}, 0}, budget);
    EXPECT_FALSE(counted.closed);
    EXPECT_EQ(counted.fired, 4U);
    EXPECT_EQ(counted.refusal.value().kind, Refusal::Kind::Guard);
    EXPECT_TRUE(closeLoop(model, {1, {adding(1, 1)}, 0}, budget).closed);
    EXPECT_TRUE(closeLoop(model, {std::nullopt, {adding(1, 1)}, 0}, budget).closed);

    // The head recurs with every pass here, but the stack runs out.
    Trace draining{1, {}, 8};
    for (int number = 1; number <= 8; ++number)
        draining.steps.push_back(adding(1, number));
    draining.steps.push_back({2, {Value::fresh(8)}});
    EXPECT_EQ(closeLoop(model, draining, budget).fired, 16U);
    draining.steps.push_back(adding(1, 9));
    EXPECT_TRUE(closeLoop(model, draining, budget).closed);
}

TEST(Activity, TellsWhyAnActionNeverFires)
{
    const Model model = sharedModel("preemption.dms");
    const ActionActivity finish = findActivity(model, 1).actions.at(*findByName(model.actions, "finish"));
    EXPECT_FALSE(finish.fires);
    EXPECT_EQ(finish.blocked.value().needs, 2);
    EXPECT_EQ(finish.valuesAtOnce, 2);
    EXPECT_TRUE(std::ranges::all_of(findActivity(model, 2).actions, &ActionActivity::fires));
}

} // namespace
} // namespace nestor::test
