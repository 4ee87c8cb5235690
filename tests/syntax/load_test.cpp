#include "core/model/print.h"
#include "core/text/encoding.h"
#include "core/typing/load.h"
#include "tests/support/models.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace nestor::test {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

std::string structureOfProperty(const std::string& formula)
{
    const Model model =
        modelOf("type T enum S { on, off } const c: T relation p, q, r, R(x: T), St(x: T, s: S)\n"
                "query Q(x) = R(x) action go(x) { when R(x) } action rest { }\n"
                "property it: "
                + formula);
    return structureOf(model, *model.checks[0].formula);
}

void expectStructures(Cases cases)
{
    for (const auto& [formula, structure] : cases)
        EXPECT_EQ(structureOfProperty(formula), structure) << formula;
}

/// What follows "action a" in the structure of a model with that action.
std::string structureOfAction(const std::string& rest)
{
    const std::string text =
        structureOf(modelOf("type T enum S { on, off } relation p, R(x: T), St(x: T, s: S) action a" + rest));
    return text.substr(text.find("bulk=false") + 10);
}

TEST(Formulas, OperatorsBindAsDocumented)
{
    expectStructures({
        {"p <-> q -> r", "(Iff p (Implies q r))"},
        {"p -> q -> r", "(Implies p (Implies q r))"},
        {"p or q -> r", "(Implies (Or p q) r)"},
        {"p or q and r", "(Or p (And q r))"},
        {"p and q until r", "(And p (Until q r))"},
        {"p until q since r", "(Until p (Since q r))"},
        {"not p unless always q", "(Unless (Not p) (Always q))"},
        {"always p -> eventually q releases r", "(Implies (Always p) (Releases (Eventually q) r))"},
        {"next previously once historically p", "(Next (Previously (Once (Historically p))))"},
    });
}

TEST(Formulas, QuantifiersReachAsFarRightAsTheyCan)
{
    expectStructures({
        {"exists x. R(x) until p", "(Exists* v0:T (Until (R v0) p))"},
        {"p and not forall x. R(x) or q", "(And p (Not (Forall v0:T (Or (R v0) q))))"},
        {"(exists x.R(x)) until p", "(Until (Exists v0:T (R v0)) p)"},
        {"always exists x. R(x) and p", "(Always (Exists v0:T (And (R v0) p)))"},
        {"forall x. R(x) -> exists x. St(c, x)", "(Forall v0:T (Implies (R v0) (Exists v1:S (St c v1))))"},
    });
}

TEST(Formulas, PositionsAndSetsAreInferred)
{
    expectStructures({
        {"forall u, y. not R(u)@y", "(Forall* v0:T v1:pos (Not (At v1 (R v0))))"},
        {"forall u, y. (not R(u))@y", "(Forall* v0:T v1:pos (At v1 (Not (R v0))))"},
        {"exists y. R(_)@y", "(Exists* v0:pos (At v0 (Exists v1:T (R v1))))"},
        {"exists x, y. x = y and p@y", "(Exists* v0:pos v1:pos (And (SamePosition v0 v1) (At v1 p)))"},
        {"exists x, y. x > y", "(Exists* v0:pos v1:pos (Before v1 v0))"},
        {"exists x, y. x <= y", "(Exists* v0:pos v1:pos (Not (Before v1 v0)))"},
        {"exists x, y. x >= y", "(Exists* v0:pos v1:pos (Not (Before v0 v1)))"},
        {"exists x, E. x in E<->x not in E", "(Exists* v0:pos v1:set (Iff (In v0 v1) (Not (In v0 v1))))"},
        {"exists x, y. first(x) or succ(x, y)", "(Exists* v0:pos v1:pos (Or (First v0) (Successor v0 v1)))"},
        {"exists x: pos, E: set. p", "(Exists* v0:pos v1:set p)"},
        {"exists u. R(u) and exists x: pos. p", "(Exists* v0:T (And (R v0) (Exists* v1:pos p)))"},
    });
}

TEST(Formulas, AbbreviationsAreExpanded)
{
    expectStructures({
        {"not St(_, _)", "(Not (Exists v0:T v1:S (St v0 v1)))"},
        {"Q(_)", "(Exists v0:T (Q v0))"},
        {"on != off", "(Not (Equal on off))"},
        {"exists a, b. distinct(a, b, c)",
         "(Exists v0:T v1:T (And (Not (Equal v0 v1)) (Not (Equal v0 c)) (Not (Equal v1 c))))"},
        {"enabled go", "(Exists v0:T (Enabled go v0))"},
        {"enabled rest or enabled go(c) or deadlock", "(Or (Enabled rest) (Enabled go c) Deadlock)"},
        {"fires go and fires go(_) and fires rest()", "(And (Fires go _) (Fires go _) (Fires rest))"},
        {"exists u. fires go(u)", "(Exists* v0:T (Fires go v0))"},
    });
}

TEST(Formulas, SymbolsMeanTheSameAsWords)
{
    for (const auto& [symbols, words] : Cases{
             {"∀x.∃y. ¬R(x) ∧ R(y) ∨ x ≠ y → p ↔ q",
              "forall x. exists y. not R(x) and R(y) or x != y -> p <-> q"},
             {"!p&&q||r ⇒ p ⇔ q", "not p and q or r -> p <-> q"},
             {"[]<>p and □◇q", "always eventually p and always eventually q"},
             {"∀x,y,E. x≤y ∨ x≥y ∨ x∈E", "forall x, y, E. x <= y or x >= y or x in E"},
             {"on =\u0338 off", "on != off"},
         })
        EXPECT_EQ(structureOfProperty(symbols), structureOfProperty(words));
}

TEST(Actions, WildcardsAndSetBecomeEffects)
{
    EXPECT_EQ(structureOfAction("(x) { set St(x, on) when R(x) when p }"),
              " v0:T when (And (R v0) p)\n"
              "  for v1:S when (St v0 v1) del [St v0 v1] add []\n"
              "  for when True del [] add [St v0 on]\n");
    EXPECT_EQ(structureOfAction(" { for x when R(x) { del St(x, _) } }"),
              " when True\n"
              "  for v0:T v1:S when (And (R v0) (St v0 v1)) del [St v0 v1] add []\n"
              "  for v0:T when (R v0) del [] add []\n");
}

TEST(Actions, SetDeletesUnderAnInputKeyButNotUnderAFreshOne)
{
    EXPECT_EQ(structureOfAction("() { fresh x set St(x, on) }"),
              " fresh/0 v0:T when True\n  for when True del [] add [St v0 on]\n");
    EXPECT_EQ(structureOfAction(" { input x, s set St(x, s) }"),
              " input/0 v0:T input/0 v1:S when True\n"
              "  for v2:S when (St v0 v2) del [St v0 v2] add []\n"
              "  for when True del [] add [St v0 v1]\n");
}

TEST(Actions, FreshVariablesComeBeforeInputs)
{
    EXPECT_EQ(structureOfAction(" { input i fresh a fresh overlapping b, c fresh overlapping d "
                                "add R(i), R(a), R(b), R(c), R(d) }"),
              " fresh/0 v0:T fresh/1 v1:T fresh/1 v2:T fresh/2 v3:T input/0 v4:T when True\n"
              "  for when True del [] add [R v0, R v1, R v2, R v3, R v4]\n");
}

TEST(Types, OnlyOpenTypesWithAnInputAreKept)
{
    const LoadResult result = loadModel("type A, B enum S { s } relation R(a: A, b: B, s: S)\n"
                                        "action go { input a, t fresh b add R(a, b, t) }");
    ASSERT_TRUE(result.model);
    EXPECT_TRUE(result.model->types[0].kept);
    EXPECT_FALSE(result.model->types[1].kept || result.model->types[2].kept);
    ASSERT_EQ(result.diagnostics.size(), 1U);
    EXPECT_EQ(result.diagnostics[0].severity, Severity::Hint);
}

TEST(Types, ParametersAreInferredFromCallsInAnyOrder)
{
    const Model model = modelOf("action go(x) { when Outer(x, c) } query Outer(a, b) = Same(a, b)\n"
                                "query Same(a, b) = a = b const d, c: T type T");
    ASSERT_EQ(model.types.size(), 1U);
    EXPECT_EQ(model.types[0].constants, (std::vector{0, 1}));
    EXPECT_EQ(model.types[model.variables[model.actions[0].parameters[0]].type].name, "T");
}

TEST(Types, AWrittenTypeCoversOneVariable)
{
    const Model model = modelOf("type T relation R/1 invariant i: forall x, y: T. true");
    EXPECT_EQ(structureOf(model, *model.checks[0].formula), "(Forall v0:Value v1:T True)");
    EXPECT_TRUE(modelOf("relation p, q/0, r()").types.empty());
}

TEST(Declarations, FairnessAndExpectations)
{
    const std::string text = structureOf(modelOf("action a { } action b { } action weak { } bound 0\n"
                                                 "fair weak a, b fair strong weak, weak weak\n"
                                                 "expect fail property x under weak a, strong b, a: true"));
    EXPECT_NE(text.find("bound 0\ninit []\nfair weak a weak b strong weak weak weak\n"), std::string::npos);
    EXPECT_NE(text.find("fail=true weak a strong b strong a True"), std::string::npos);
}

TEST(Names, WordsThatAreNotReservedAreNames)
{
    for (const std::string word :
         {"in",  "first", "succ", "weak", "strong", "fail", "under", "overlapping", "fires", "enabled", "new",
          "old", "pos",   "R",    "X",    "F",      "G",    "U",     "all",         "else",  "AND"}) {
        SCOPED_TRACE(word);
        std::string text =
            "type $ relation $(x: $), p action $($) { when $($) del $($) }\n"
            "action b { fresh $ add $($) } fair weak $ lifecycle $: L enum E { e } relation L(x: $, s: E)\n"
            "property $ under weak $: forall $. $($) and $ = $ -> fires $($) or enabled $";
        for (size_t at = text.find('$'); at != std::string::npos; at = text.find('$'))
            text.replace(at, 1, word);
        const Model model = modelOf(text);
        EXPECT_EQ(model.actions[0].guard->kind, FormulaKind::Atom);
        EXPECT_EQ(
            modelOf(fmt::format("relation {0} action a {{ when {0} add {0} }}", word)).actions[0].guard->kind,
            FormulaKind::Atom);
    }
}

TEST(Names, AnyWordNamesAColumn)
{
    EXPECT_EQ(modelOf("type T relation R(type: T, next, when,\n set\n)").relations[0].columns[3].name, "set");
}

TEST(Habits, SavedFormsGiveTheSameModel)
{
    const std::string clean = "type Büro enum S { a, b } const c, d: Büro\nrelation R(x: Büro), 予約\n"
                              "// note\ninit { R(c) } action go(x) { fresh y when R(x) del R(x) add R(y) }\n"
                              "fair weak go invariant i: forall x, y. R(x) -> R(y)\n";
    const std::string expected = structureOf(modelOf(clean));
    for (const std::string& variant : {
             withLineEnding(clean, LineEnding::Cr),
             withLineEnding(clean, LineEnding::CrLf),
             std::string(
                 "type\u00A0Bu\u0308ro, enum S {\ta, b, } const c, d,: Büro, relation R(x: Büro,), 予約,\n"
                 "init { R(c,), } action go(x,) { fresh y, when R(x) del R(x), add R(y), }\u200B"
                 "fair weak go, invariant i: forall x, y,. R(x) -> R(y)"),
         })
        EXPECT_EQ(structureOf(modelOf(variant)), expected);
}

TEST(Console, UnboundNamesAreFreeVariables)
{
    const Model booking = sharedModel("booking.dms");
    const FormulaResult result =
        loadQuery(booking, "OState(o, s) and not enabled closeOffer(o) and Offer(o, _, agent1)");
    ASSERT_TRUE(result.model);
    ASSERT_EQ(result.freeVariables.size(), 2U);
    EXPECT_EQ(result.model->types[result.model->variables[result.freeVariables[1]].type].name, "OfferState");
    EXPECT_EQ(printFormula(*result.model, *result.formula),
              "OState(o, s) and not enabled closeOffer(o) and Offer(o, _, agent1)");
    for (const char* bad :
         {"", "always Customer(c)", "OState(o, o)", "Idle(trattoria)", "x = y", "Customer(c) bound 2"})
        EXPECT_FALSE(loadQuery(booking, bad).model) << bad;
}

} // namespace
} // namespace nestor::test
