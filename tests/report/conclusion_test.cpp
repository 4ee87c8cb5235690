#include "core/check/checker.h"
#include "core/report/conclusion.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

std::string falsePart(const std::string& check)
{
    const Model model = modelOf(R"(type Guest, Bill  const g1, g2: Guest
        relation Keyed(g: Guest), Billed(g: Guest), Owes(g: Guest, b: Bill), night
        init { Keyed(g1), Keyed(g2), Billed(g1) }
        action dusk { fresh b  when not night  add night, Owes(g2, b) }  action sleep { when night }
        query Settled(g) = Keyed(g) and Billed(g)  query Known(g) = Billed(g) )"
                                + check);
    const CheckResult result = runChecks(model, {0}, {})[0];
    const std::optional<FalsePart> part =
        falsePartOf(model, model.checks[0], result.trace.value(), result.choices);
    return part ? part->text + " @" + std::to_string(part->position) : "none";
}

TEST(FalsePart, IsFoundThroughConnectivesQuantifiersAndQueries)
{
    EXPECT_EQ(falsePart("invariant i: forall g. night -> Keyed(g) and Billed(g)"), "Billed(g2) @1");
    EXPECT_EQ(falsePart("invariant i: Keyed(g1) and forall g. Billed(g)"), "Billed(g2) @0");
    EXPECT_EQ(falsePart("invariant i: forall g. night -> Settled(g)"), "Billed(g2) @1");
    EXPECT_EQ(falsePart("invariant i: forall g. night -> Known(g)"), "Known(g2) @1");
    EXPECT_EQ(falsePart("invariant i: forall g. Keyed(g) -> not Owes(g, _)"), "not Owes(g2, Bill#1) @1");
    EXPECT_EQ(falsePart("invariant i: not (Billed(g2) or night)"), "not night @1");
    EXPECT_EQ(falsePart("invariant i: forall g. night -> Billed(g) or not Keyed(g)"),
              "Billed(g2) or not Keyed(g2) @1");
    EXPECT_EQ(falsePart("property p: forall g. always (night -> Keyed(g) and Billed(g))"), "Billed(g2) @1");
    EXPECT_EQ(falsePart("property p: always forall g. night -> Settled(g)"), "Billed(g2) @1");
}

TEST(FalsePart, IsNotNamedWhereItWouldAddNothing)
{
    EXPECT_EQ(falsePart("invariant i: not night"), "none");
    EXPECT_EQ(falsePart("invariant i: forall g. Billed(g)"), "none");
    EXPECT_EQ(falsePart("invariant i: forall g, h. Keyed(g) and Keyed(h) -> g = h"), "none");
    EXPECT_EQ(falsePart("reachable r: night and Keyed(g1)"), "none");
}

} // namespace
} // namespace nestor::test
