#include "core/report/changes.h"
#include "core/report/explanation.h"
#include "core/report/tables.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

class Orders : public testing::Test {
protected:
    const Model model = modelOf(R"(
        type Van  const van: Van  enum Stage { open, paid }  param Most = 1
        entity Order { stage: Stage, van: Van? }  relation Late(order: Order)  var placed: 0..2 = 0
        action place { when placed < 2  fresh o: Order { stage: open }  add Late(o)  set placed = placed + 1 }
        action pay(o: Order) { set o.stage = paid, o.van = van }
        action drop(o: Order) { del o }
        query Fits(n: 0..2) = n <= Most
        invariant i: forall o: Order. o.van != none or Fits(placed + count(p. Late(p))))");
    const Value first = Value::fresh(1);
    const Trace trace{.steps = {{0, {}, {first}}, {1, {first}}, {2, {first}}}};
    Budget budget;
    const Replay run = replay(model, trace, budget);

    [[nodiscard]] std::string told(size_t step) const
    {
        const auto [removed, added, changed] =
            changePhrases(model, difference(run.databases.at(step), run.databases.at(step + 1)));
        return phraseText(removed) + " | " + phraseText(added) + " | " + phraseText(changed);
    }

    [[nodiscard]] std::string textOf(const TableShape& table, const std::optional<TableRow>& row) const
    {
        std::string text;
        for (size_t column = 0; row && column < row->size(); ++column)
            text +=
                ((*row)[column] ? valueName(model, *(*row)[column], table.columns[column].type) : "-") + " ";
        return text;
    }
};

TEST_F(Orders, AChangeIsToldByEntities)
{
    EXPECT_EQ(told(0), " | Order#1 { stage: open }, Late(Order#1) | placed: 0 -> 1");
    EXPECT_EQ(told(1), " |  | Order#1.stage: open -> paid, Order#1.van: none -> van");
    EXPECT_EQ(told(2), "Order#1 { stage: paid, van: van } |  | ");
}

TEST_F(Orders, AnEntityIsOneTable)
{
    const std::vector<TableShape> tables = tablesOf(model);
    std::string shown;
    for (const TableShape& table : tables) {
        shown += table.name + ": ";
        for (const TableRow& row : rowsOf(table, run.databases.at(1)))
            shown += textOf(table, row);
    }
    EXPECT_EQ(shown, "var: 1 Order: Order#1 open - Late: Order#1 ");

    std::string changes;
    for (size_t step = 0; step < 3; ++step) {
        const Database& before = run.databases[step];
        const Database& after = run.databases[step + 1];
        for (const RowChange& row : rowChanges(tables[1], before, after, difference(before, after)))
            changes += textOf(tables[1], row.before) + "> " + textOf(tables[1], row.after) + "; ";
    }
    EXPECT_EQ(changes, "> Order#1 open - ; Order#1 open - > Order#1 paid van ; Order#1 paid van > ; ");
}

TEST_F(Orders, AnExplanationGivesTheValuesOfTerms)
{
    const auto readings = [&](const ExplainedPart& part) {
        std::string text;
        for (const auto& [term, value, type] : part.terms)
            text += printTerm(model, term) + " = " + termValueName(model, value, type) + "; ";
        return text;
    };
    const Explanation why = explanationOf(model, *findByName(model.checks, "i"), trace, run, {}, 1, budget);
    EXPECT_EQ(why.truth, false);
    const ExplainedPart& choice = why.tree.parts.at(0);
    EXPECT_EQ(readings(choice.parts.at(0)), "o.van = none; ");
    EXPECT_EQ(readings(choice.parts.at(1)),
              "placed = 1; count(p: Order. Late(p)) = 1; placed + count(p: Order. Late(p)) = 2; ");
    EXPECT_EQ(readings(choice.parts.at(1).parts.at(0)), "Most = 1; ");
}

TEST(CatalogueWording, NoCatalogueMeetsNoExpectation)
{
    const Model model = modelOf("type T given relation G(t: T) expect fail reachable r: G(_)");
    CheckResult result{.verdict = Verdict::Fail, .bound = 2, .catalogue = 1};
    EXPECT_EQ(headlineText(model, result), "not found at bound 2 and catalogue size 1, as expected");
    EXPECT_EQ(remarksOn(model, result).at(0).kind, Remark::Kind::Catalogue);
    result.noCatalogue = true;
    EXPECT_EQ(headlineText(model, result), "vacuous: no catalogue up to size 1 meets the constraints");
    EXPECT_EQ(standingOf(model, result), Standing::Undecided);
}

} // namespace
} // namespace nestor::test
