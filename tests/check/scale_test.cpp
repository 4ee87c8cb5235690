// Small systems whose formulas are wide. Each is decided within a number of polls that listing cases would
// pass, or else heeds that limit.

#include "tests/check/checking.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace nestor::test {
namespace {

const Limits modest{.polls = 3'000'000};

/// The pattern for each number below `count`, which is its {0}; {1} is the next number, around a ring.
std::string each(int count, const std::string& pattern, const std::string& separator)
{
    std::string text;
    for (int number = 0; number < count; ++number) {
        text += number == 0 ? "" : separator;
        text += fmt::format(fmt::runtime(pattern), number, (number + 1) % count);
    }
    return text;
}

/// `((true <-> first) <-> second) ...`: each level uses the one below twice.
std::string equivalences(int count, const std::string& pattern)
{
    return std::string(count, '(') + "true <-> " + each(count, pattern + ")", " <-> ");
}

TEST(Scale, ExponentialWorkOnSharedFormulasIsCutShort)
{
    const std::string system = "relation " + each(60, "R{0}/1", ", ") + " action a { fresh v  add "
                               + each(60, "R{0}(v)", ", ") + " }\n";
    for (const std::string& check : {"invariant it: R0(_) or " + equivalences(60, "R{0}(_)"),
                                     "property it: " + equivalences(60, "(exists x. eventually R{0}(x))")}) {
        const CheckResult result = checked(modelOf(system + check), 0, 2, {.polls = 10'000});
        EXPECT_EQ(result.stopReason, StopReason::Cancelled) << check;
        EXPECT_EQ(result.verdict, Verdict::Unknown);
    }
}

TEST(Scale, LtlOverTwentyQueries)
{
    const std::string ring = "init { p0 } relation " + each(20, "p{0}", ", ") + "\n"
                             + each(20, "action a{0} {{ when p{0}  del p{0}  add p{1} }}", "\n");
    const std::vector<std::pair<std::string, Verdict>> cases{
        {"always (" + each(20, "(p{0} -> next p{1})", " and ") + ") -> always eventually p3", Verdict::Pass},
        {"always (" + each(20, "(p{0} -> next p{1})", " and ") + ") -> eventually always p3", Verdict::Fail},
        {each(20, "always (p{0} -> eventually p{1})", " and ") + " -> always not p3", Verdict::Fail},
        {each(20, "(always not p{0})", " or "), Verdict::Fail},
        {"always (p19 -> " + each(20, "once p{0}", " and ") + ")", Verdict::Pass},
        {"always (p18 -> " + each(20, "once p{0}", " and ") + ")", Verdict::Fail},
        {each(20, "(always eventually p{0})", " and "), Verdict::Pass},
    };
    for (const auto& [formula, verdict] : cases)
        EXPECT_EQ(checked(modelOf(ring + "\nproperty it: " += formula), 0, 1, modest).verdict, verdict)
            << formula;
}

TEST(Scale, AConstraintOverManyVariablesAndManyNewValues)
{
    const Model key = modelOf(R"(
        relation R/5, done
        constraint key: forall k, a, b, c, d, e, f, g, h. R(k, a, b, c, d) and R(k, e, f, g, h) -> a = e and b = f and c = g and d = h
        action make { fresh k, a, b, c, d  when not done  add R(k, a, b, c, d), done }
        invariant ends: done -> deadlock)");
    const CheckResult ends = checked(key, 0, 2, modest);
    EXPECT_EQ(ends.verdict, Verdict::Pass);
    EXPECT_TRUE(ends.exact);

    const std::string names = each(8, "x{0}", ", ");
    const Model capped = modelOf("relation R/1  action grow { fresh v  add R(v) }  reachable full: deadlock\n"
                                 "constraint cap: not exists "
                                 + names + ". distinct(" + names + ") and " + each(8, "R(x{0})", " and "));
    EXPECT_EQ(checked(capped, 0, 2, modest).trace.value().steps.size(), 7U);
}

TEST(Scale, ManyExitsAreHandledByTheSet)
{
    const Model seats = sharedModel("seats.dms");
    const CheckResult result =
        checked(seats, findByName(seats.checks, "one_hold").value(), 6, {.polls = 20'000'000});
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_EQ(result.states, 62'919U); // As Saturation counts them by itself.
}

} // namespace
} // namespace nestor::test
