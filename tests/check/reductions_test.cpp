// Each reduction against the search with none.

#include "tests/check/checking.h"

#include "tests/support/models.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <random>

namespace nestor::test {
namespace {

CheckResult checkedWith(const Model& model, CheckId check, int bound, Reductions reductions,
                        const Limits& limits = {})
{
    return runChecks(model, {check},
                     {.bound = bound, .threads = 1, .limits = limits, .reductions = reductions})
        .at(0);
}

Reductions only(bool Reductions::* reduction)
{
    Reductions reductions = Reductions::none();
    reductions.*reduction = true;
    return reductions;
}

/// All that a reduction must leave as it is.
std::string outcomeOf(const CheckResult& result)
{
    const auto length = [](const std::optional<Trace>& trace) {
        return !trace ? -1 : trace->loop ? 0 : std::ssize(trace->steps);
    };
    const auto stem = [](const std::optional<BlockedRun>& run) {
        return run ? std::ssize(run->trace.steps) : -1;
    };
    const Coverage coverage = result.coverage.value_or(Coverage());
    return fmt::format(
        "verdict {} exact {} trace {} blocked {} dead end {} stopped {} starved {} assumed {} infinite {} {}",
        static_cast<int>(result.verdict), result.exact, length(result.trace), stem(result.blocked),
        length(coverage.deadEnd), stem(coverage.stopped), stem(coverage.starved), coverage.neededAssumptions,
        coverage.hasInfiniteRun, result.stopDetail);
}

/// A workflow of the kind that the reductions are for: cases that may stay for good, marks that few actions
/// read, and clerks who are all alike.
std::string randomWorkflowText(std::mt19937_64& random)
{
    const auto among = [&](const std::vector<std::string>& options) {
        return options[random() % options.size()];
    };
    const auto state = [&] { return among({"a", "b", "c"}); };
    const auto condition = [&] {
        return among({"true", "Mark(x)", "not Mark(x)", "Busy(k)", "not Busy(k)", "not Tired(k)", "Of(x, _)",
                      "not Of(_, x)", "flag", "not At(_, " + state() + ")", "Senior(k)",
                      "forall j. Busy(j)"});
    };
    const auto effect = [&] {
        return among({"", "add Mark(x)", "del Mark(x)", "add Busy(k)", "del Busy(k) add Tired(k)", "add flag",
                      "del flag", "add Note(x)", "fresh y add At(y, a), Of(y, x)",
                      "for y when Of(y, x) { add Note(y) }", "if Note(x) { del Tired(k) }"});
    };
    std::string text = R"(type Case  enum State { a, b, c }  enum Clerk { k1, k2, k3 }
        relation At(x: Case, s: State), Of(x: Case, y: Case), Mark(x: Case), Note(x: Case), Busy(k: Clerk), Tired(k: Clerk), Senior(k: Clerk), flag
        )";
    text += among({"", "init { Senior(k1) }", "init { Busy(k2), flag }"});
    text += "\naction start { when " + among({"true", "true", "not flag", "flag", "not At(_, a)"})
            + " fresh x add At(x, a) }";
    text += "\naction rest(k: Clerk) { when " + among({"Busy(k)", "not Tired(k)"}) + " "
            + among({"del Busy(k)", "add Tired(k)", "add Busy(k)"}) + " }";
    for (int index = 0; index < 4; ++index) {
        const bool ends = index == 3 && random() % 2 == 0;
        text += fmt::format("\naction act{}(x: Case, k: Clerk) {{ when At(x, {}) ", index,
                            index == 0 ? "a" : state());
        text += "and (" + condition() + ") ";
        text += ends ? "del At(x, _), Mark(x), Note(x), Of(x, _) }" : "set At(x, " + state() + ") ";
        text += ends ? "" : effect() + " }";
    }
    for (int index = 0; index < 2; ++index) {
        text += fmt::format("\nreachable r{}: exists x: Case, k: Clerk. At(x, {})", index, state());
        for (int part = 0; part < 2; ++part)
            text += " and (" + condition() + ")";
    }
    text += "\nproperty p under "
            + among({"weak act0", "strong act0, weak act1", "weak act0, weak act1, weak act2, strong act3"});
    return text + ": forall x. always (At(x, a) -> eventually "
           + among({"At(x, c)", "not At(x, a)", "Mark(x)"}) + ")\n";
}

void compareOnAndOff(const std::string& text, int bound, std::map<std::string, size_t>& savings)
{
    SCOPED_TRACE(text + "\nbound " + std::to_string(bound));
    const Model model = modelOf(text);
    for (CheckId check = 0; check < std::ssize(model.checks); ++check) {
        const CheckResult off = checkedWith(model, check, bound, Reductions::none(), {.polls = 200'000});
        if (off.stopReason == StopReason::Cancelled)
            continue;
        for (const auto& [name, reductions] : {std::pair("all", Reductions()),
                                               {"slicing", only(&Reductions::slicing)},
                                               {"permanence", only(&Reductions::permanence)},
                                               {"symmetry", only(&Reductions::symmetry)},
                                               {"fairness", only(&Reductions::lazyFairness)}}) {
            const CheckResult on = checkedWith(model, check, bound, reductions);
            ASSERT_EQ(outcomeOf(on), outcomeOf(off)) << model.checks[check].name << " with " << name;
            savings[name] += on.states < off.states ? 1 : 0;
        }
    }
}

TEST(RandomReductions, ChangeNothingOnWorkflowsButTheirCost)
{
    std::map<std::string, size_t> savings;
    for (uint64_t seed = 0; seed < seedCount(40); ++seed) {
        std::mt19937_64 random(seed);
        ASSERT_NO_FATAL_FAILURE(
            compareOnAndOff(randomWorkflowText(random), 1 + static_cast<int>(seed % 2), savings));
    }
    for (const auto& [name, count] : savings)
        EXPECT_GT(count, 0U) << name;
}

TEST(RandomReductions, ChangeNothingOnOtherModels)
{
    std::map<std::string, size_t> savings;
    for (uint64_t seed = 0; seed < seedCount(30); ++seed) {
        std::string text = randomModelText(seed, {.dense = seed % 2 == 0, .checks = 2});
        const Model model = modelOf(text);
        text += fmt::format(
            "\nproperty fairly under {} {}: {}", seed % 3 == 0 ? "strong" : "weak",
            model.actions[seed % model.actions.size()].name,
            randomPropertyText(model, seed, {.depth = 2, .dataVariables = 1, .positionVariables = 0}));
        ASSERT_NO_FATAL_FAILURE(compareOnAndOff(text, model.bound, savings));
    }
    EXPECT_GT(savings["all"], 0U);
}

TEST(Reductions, LikeConstantsAreCountedAndATraceNamesThemRightly)
{
    std::string names = "m0";
    for (int index = 1; index < 40; ++index)
        names += ", m" + std::to_string(index);
    const Model model = modelOf("enum M { " + names + R"( }  relation A(m: M), B(m: M)
        action one(m) { when not A(m)  add A(m) }
        action two(m) { when A(m)  add B(m) }
        invariant ordered: forall m. B(m) -> A(m)
        reachable all: forall m. B(m))");
    EXPECT_EQ(checked(model, "ordered", 0).states, 41U * 42 / 2);
    EXPECT_EQ(checked(model, "all", 0).trace.value().steps.size(), 80U);
}

TEST(Reductions, AProofEndsASearchThatWouldNeverEnd)
{
    const Model model = sharedModel("booking.dms");
    const CheckResult result =
        runChecks(model, {*findByName(model.checks, "accepted_closes_offer")}, {.bound = 14, .judge = "z3"})
            .at(0);
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_EQ(result.bound, 14);
}

} // namespace
} // namespace nestor::test
