#include "app/cli/command.h"
#include "core/lowering/lower.h"
#include "tests/support/files.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

#include <sstream>

namespace nestor::test {
namespace {

Lowering lowered(const Model& model, const std::vector<LoweringPass>& passes)
{
    Budget budget;
    return lowerModel(model, passes, budget);
}

void expectLowering(const std::string& text, LoweringPass pass, const std::string& expected)
{
    const Lowering lowering = lowered(modelOf(text), {pass});
    ASSERT_TRUE(lowering.model);
    EXPECT_EQ(structureOf(*lowering.model), structureOf(modelOf(expected))) << lowering.text;
}

TEST(Appendix, ConstantsMoveIntoRelations)
{
    expectLowering(R"(const c1, c2  relation R/2, Q/1  init { R(c1, c2), Q(c1) }
        action alpha(u) { when R(u, u)  del R(u, u)  add Q(u) }
        action beta { fresh v  add R(v, v) })",
                   LoweringPass::Constants, R"(
        relation R_c1_c1, R_c1_c2, R_c1_any/1, R_c2_c1, R_c2_c2, R_c2_any/1, R_any_c1/1, R_any_c2/1, R/2
        relation Q_c1, Q_c2, Q/1
        init { R_c1_c2, Q_c1 }
        action alpha_c1 { when R_c1_c1  del R_c1_c1  add Q_c1 }
        action alpha_c2 { when R_c2_c2  del R_c2_c2  add Q_c2 }
        action alpha(u) { when R(u, u)  del R(u, u)  add Q(u) }
        action beta { fresh v  add R(v, v) })");
}

TEST(Appendix, ThreeOverlappingValuesGiveFiveActions)
{
    expectLowering(R"(relation R/2, Q/1
        action a(u, w) { fresh overlapping x, y, z  when R(u, w)  del Q(w)  add R(w, x), R(w, y), R(u, z) })",
                   LoweringPass::Overlap, R"(relation R/2, Q/1
        action a_1(u, w) { fresh x, y, z  when R(u, w)  del Q(w)  add R(w, x), R(w, y), R(u, z) }
        action a_2(u, w) { fresh x, y  when R(u, w)  del Q(w)  add R(w, x), R(w, y), R(u, x) }
        action a_3(u, w) { fresh x, y  when R(u, w)  del Q(w)  add R(w, x), R(w, y), R(u, y) }
        action a_4(u, w) { fresh x, z  when R(u, w)  del Q(w)  add R(w, x), R(u, z) }
        action a_5(u, w) { fresh x  when R(u, w)  del Q(w)  add R(w, x), R(u, x) })");
}

TEST(Appendix, InputsAreFreshOrComeFromTheHistory)
{
    expectLowering("relation R/2  action a(u) { input i, j  when R(u, u)  add R(u, i), R(u, j) }",
                   LoweringPass::Inputs, R"(relation R/2, Hist/1
        action a_1(u) { fresh i, j  when R(u, u)  add R(u, i), R(u, j), Hist(i), Hist(j) }
        action a_2(u) { fresh i  when R(u, u)  add R(u, i), Hist(i) }
        action a_3(u, j) { fresh i  when R(u, u) and Hist(j)  add R(u, i), R(u, j), Hist(i) }
        action a_4(u, i) { fresh j  when R(u, u) and Hist(i)  add R(u, i), R(u, j), Hist(j) }
        action a_5(u, i, j) { when R(u, u) and Hist(i) and Hist(j)  add R(u, i), R(u, j) })");
}

TEST(Appendix, TheWarehouseOrderBecomesSevenActions)
{
    expectLowering(
        "relation TBO/1, In/2  bulk action N(p) { fresh o  when TBO(p)  del TBO(p)  add In(p, o) }",
        LoweringPass::Bulk, R"(
        relation TBO/1, In/2, Lock_N, DelPhase_N, AddPhase_N, FreshInput_N/1, ParMatch0_N/1, ParMatch1_N/1
        bound 3
        query NoLock = not Lock_N
        action Init_N { fresh o  when NoLock and exists p. TBO(p)  add Lock_N, FreshInput_N(o) }
        action CompAns_N(p) {
          when Lock_N and not DelPhase_N and not AddPhase_N and TBO(p) and not ParMatch0_N(p)
          add ParMatch0_N(p) }
        action EnableU_N {
          when Lock_N and not DelPhase_N and not AddPhase_N and forall p. TBO(p) -> ParMatch0_N(p)
          add DelPhase_N }
        action ApplyDel_N(p) {
          when DelPhase_N and ParMatch0_N(p)  del TBO(p), ParMatch0_N(p)  add ParMatch1_N(p) }
        action DelToAdd_N { when DelPhase_N and not ParMatch0_N(_)  del DelPhase_N  add AddPhase_N }
        action ApplyAdd_N(p, o) {
          when AddPhase_N and ParMatch1_N(p) and FreshInput_N(o)  del ParMatch1_N(p)  add In(p, o) }
        action Finalize_N(o) {
          when AddPhase_N and not ParMatch1_N(_) and FreshInput_N(o)
          del Lock_N, AddPhase_N, FreshInput_N(o) })");
}

TEST(Lowering, SettingAnEnumNeedsNoLock)
{
    expectLowering("enum E { a, b, c }  relation S(x, e: E)  action go(u) { when S(u, a)  set S(u, b) }",
                   LoweringPass::Effects,
                   "enum E { a, b, c }  relation S(x, e: E)"
                   "action go(u) { when S(u, a)  del S(u, a), S(u, c)  add S(u, b) }");
}

TEST(Lowering, RefusesPastItsLimitsAndPointsAtTheCause)
{
    const std::string columns = "const a, b, c, d  relation Wide/8";
    const std::string values = "relation R/10  action Wide { fresh overlapping a, b, c, d, e, f, g, h, i, j"
                               "  add R(a, b, c, d, e, f, g, h, i, j) }";
    for (const std::string& text : {columns, values}) {
        const Lowering lowering = lowered(modelOf(text), {});
        EXPECT_FALSE(lowering.model);
        ASSERT_EQ(lowering.diagnostics.size(), 1U);
        EXPECT_EQ(lowering.diagnostics[0].code, "limit-lowering");
        EXPECT_EQ(lowering.diagnostics[0].range.begin, text.find("Wide"));
    }
}

TEST(Lowering, StopsAtTheBudget)
{
    Budget budget({.polls = 20});
    EXPECT_THROW((void)lowerModel(sharedModel("booking.dms"), {}, budget), Interrupted);
}

TEST(LowerCommand, PrintsTheModelAndWarnsOfTheBound)
{
    const std::string path = sourcePath("tests/models/warehouse.dms");
    std::ostringstream out;
    std::ostringstream err;
    EXPECT_EQ(cli::runCommandLine({"lower", path, "--pass", "bulk"}, {out, err}), cli::exitSuccess);
    EXPECT_EQ(modelOf(out.str()).actions.size(), 9U);
    EXPECT_EQ(modelOf(out.str()).types.size(), 2U);
    EXPECT_NE(err.str().find("warehouse.dms:10:13: warning:"), std::string::npos) << err.str();
    EXPECT_NE(err.str().find("higher by 1"), std::string::npos);
    EXPECT_EQ(cli::runCommandLine({"lower", path, "--pass", "bluk"}, {out, err}), cli::exitBadInput);
}

} // namespace
} // namespace nestor::test
