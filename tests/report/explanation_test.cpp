#include "core/check/checker.h"
#include "core/report/explanation.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

Explanation explained(const std::string& check, size_t position)
{
    const Model model = modelOf("type T  const a, b: T  relation R(x: T), late  init { R(a) }"
                                "action go { when not late  add late }  action stay { when late }"
                                + check);
    const CheckResult result = runChecks(model, {0}, {})[0];
    const Trace& trace = result.trace.value();
    Budget budget;
    return explanationOf(model, 0, trace, replay(model, trace, budget), result.choices, position, budget);
}

TEST(Explanation, OpensAQuantifierForTheValueAtFault)
{
    const Explanation broken = explained("invariant i: forall x: T. late -> R(x)", 1);
    EXPECT_EQ(broken.truth, false);
    EXPECT_EQ(broken.decisive.at(0).value, Value::constant(1));
    EXPECT_EQ(broken.tree.picked.at(0).value, Value::constant(1));
    const ExplainedPart& implication = broken.tree.parts.at(0);
    EXPECT_EQ(implication.parts.at(0).truth, true);
    EXPECT_EQ(implication.parts.at(1).truth, false);

    const Explanation before = explained("invariant i: forall x: T. late -> R(x)", 0);
    EXPECT_EQ(before.truth, true);
    EXPECT_TRUE(before.tree.parts.empty());
}

TEST(Explanation, FollowsTemporalOperatorsToTheirSteps)
{
    EXPECT_EQ(explained("property p: always not late", 0).tree.turningPoint, 1U);
    const ExplainedPart next = explained("property p: next not late", 0).tree;
    EXPECT_EQ(next.elsewhere, 1U);
    EXPECT_EQ(next.parts.at(0).truth, false);
}

} // namespace
} // namespace nestor::test
