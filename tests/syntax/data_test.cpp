// Reading entities, numbers, catalogues, includes and scenarios.

#include "core/model/print.h"
#include "core/syntax/token.h"
#include "core/typing/load.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

constexpr const char* entities = R"(
    type T  const t0: T  param N = 2
    enum Stage { open, paid }  enum Dues { open, settled }
    entity Order { stage: Stage, size: 0..N, via: T?, next: Order? }
    entity Bill { order: Order, dues: Dues, size: 1..5 }
    given entity Item { price: 1..3 }  given relation Sold(item: Item)
    var mode: Stage = open  relation p, R(x: T), Has(n: 0..3)
)";

struct Mistake {
    std::string text;
    std::string place; ///< What is underlined.
    std::string advice; ///< Part of the message.
};

void expectOneErrorEach(const std::vector<Mistake>& mistakes)
{
    for (const auto& [text, place, advice] : mistakes) {
        const std::string whole = entities + text;
        const LoadResult result = loadModel(whole);
        std::string all;
        for (const Diagnostic& diagnostic : result.diagnostics)
            all += std::string(syntax::textOf(whole, diagnostic.range)) + ": " + diagnostic.message.english()
                   + "\n";
        SCOPED_TRACE(testing::Message() << text << "\n" << all);
        EXPECT_FALSE(result.model);
        EXPECT_EQ(result.diagnostics.size(), 1U);
        EXPECT_TRUE(all.starts_with(place + ": "));
        EXPECT_NE(all.find(advice), std::string::npos);
    }
}

std::string printed(const std::string& formula)
{
    const Model model = modelOf(entities + ("property c: always (" + formula + ")"));
    return printFormula(model, *model.checks[0].formula->operands[0]);
}

std::vector<std::string> checksOf(const std::string& text)
{
    std::vector<std::string> names;
    for (const Check& check : modelOf(entities + text).checks)
        names.push_back(check.name);
    return names;
}

TEST(DataErrors, OfEntities)
{
    expectOneErrorEach({
        {"action a { fresh o: Order { stage: open } }", "o: Order", "Add 'size: ...'"},
        {"action a { fresh o: Order }", "o: Order", "'stage: ..., size: ...'"},
        {"action a { fresh o: Order { stage: open, size: 0, colour: t0 } }", "colour",
         "It has: stage, size, via, next"},
        {"action a { fresh o: Order { stage: open, size: 0, size: 1 } }", "size", "already has a value"},
        {"action a { fresh o { stage: open } }", "{", "Name the entity"},
        {"action a { fresh x: T { stage: open } add R(x) }", "T", "no entity"},
        {"action a(b: Bill) { fresh o  set b.order = o }", "o", "'fresh o: Order { ... }'"},
        {"action a { fresh o: Order { stage: open, size: 0 } set mode = o.stage }", "o.stage",
         "before the step"},
        {"const c: Order", "c: Order", "needs a value"},
        {"const c: Order { stage: mode, size: 0 }", "stage: mode", "only constants"},
        {"invariant i: forall o: Order. o.stag = open", "stag", "did you mean 'stage'"},
        {"invariant i: forall o: Order. o.via.stage = open", "stage", "Values of type 'T' have no field"},
        {"invariant i: forall b: Bill. b.order.dues = settled", "dues", "'Order' has no field 'dues'"},
        {"invariant i: forall o. o.size = 1", "o.size", "Both 'Order' and 'Bill'"},
        {"invariant i: forall o: Order. o.stage = settled", "settled", "type 'Stage' is needed"},
        {"invariant i: forall o: Order. o.via", "o.via", "Compare it"},
        {"invariant i: mode", "mode", "Compare it"},
        {"invariant i: Order.stage = open", "Order.stage", "Write 'x.stage'"},
        {"invariant i: mode = Stage.settled", "settled", "no constant"},
        {"invariant i: open = open", "open", "'Stage.open' or 'Dues.open'"},
        {"invariant i: forall o: Order. o.via = null", "null", "Write 'none'"},
        {"action a(o: Order) { add Order(o) }", "Order(o)", "Make one with 'fresh"},
        {"action a(o: Order) { del Order.via(o, _) }", "Order.via(o, _)", "'set x.via = ...'"},
        {"action a(o: Order) { add o.stage = paid }", "o.stage", "'set o.stage = ...'"},
        {"action a(o: Order) { del o.via }", "o.via", "'set o.via = none'"},
        {"action a(x: T) { del x }", "x", "no entity"},
        {"action a(x: T) { set x = t0 }", "x", "neither a field nor a 'var'"},
        {"action a(o: Order) { set o.stage = none }", "none", "'Stage?'"},
        {"action a(o: Order) { set o.stage: paid }", "}", "'set o.stage: old -> new'"},
        {"action a(o: Order) { if p { set o.stage: open -> paid } }", "o.stage:", "part of the guard"},
        {"action a(o: Order) { set o.size += 1 }", "+", "'set o.size = o.size + ...'"},
        {"entity E { f: T, f: T }", "f", "already declared"},
        {"entity E { f: T g: T }", "g", "','"},
        {"entity E { paid: Bool }", "Bool", "'enum Bool { no, yes }'"},
        {"entity E { n: int }", "int", "'0..5'"},
        {"entity E { n: 0..3 = 0 }", "=", "'fresh x: E { ... }'"},
        {"relation Order(x: T)", "Order", "already declared"},
        {"relation Q(x: T?)", "?", "Remove the '?'"},
        {"var v: T", "v", "needs a first value"},
        {"lifecycle Order.via", "Order.via", "enum"},
        {"action a { if p { add p } else add p }", "add", "'{'"},
        {"action a { else { add p } }", "else", "only the closing '}' of an 'if'"},
    });
}

TEST(DataErrors, OfNumbers)
{
    expectOneErrorEach({
        {"action a(o: Order) { set o.size = 3 }", "3", "from 0 to 2"},
        {"action a(o: Order) { set o.size = N + 1 }", "N + 1", "3 does not fit"},
        {"init { Has(-1) }", "-1", "from 0 to 3"},
        {"var v: 0..1000000000 = 0", "0..1000000000", "limit of 1001"},
        {"var v: 0..99999999999999999999 = 0", "99999999999999999999", "past the limit"},
        {"type Amount = 5..1", "5..1", "least one first"},
        {"type Amount = 0..t0", "t0", "no 'param'"},
        {"param A = B, B = A", "A", "depends on itself"},
        {"const Seats = 2", "=", "'param Name = 2'"},
        {"invariant i: Has(1.5)", ".", "whole"},
        {"invariant i: Has(N / 2)", "/", "no '/'"},
        {"invariant i: forall n. 0 < n < 2", "<", "do not chain"},
        {"invariant i: exists n. n + 1 = N", "n", "'n: 0..5'"},
        {"invariant i: forall t, b: Bill. t = b.size + 1 -> t <= b.size", "t", "need not lie in 1..5"},
        {"action a(n) { when n = count(x. R(x)) add Has(n) }", "n", "need not lie in 0..3"},
        {"invariant i: R(1)", "1", "type 'T' is needed"},
        {"invariant i: t0 + 1 = 2", "t0", "type 'number' is needed"},
        {"invariant i: forall x, y: T. x < y", "x < y", "'older(a, b)'"},
        {"invariant i: older(1, 2)", "older(1, 2)", "no age"},
        {"invariant i: forall a: 0..999, b: 0..999, c: 0..9. a + b < c", "a + b < c", "Narrow"},
        {"action a(o: Order) { set o.size = count(x. R(x)) }", "o.size = count(x. R(x))", "not stored"},
        {"invariant i: count(x. R(x)) = count(o. Order(o))", "count(x. R(x)) = count(o. Order(o))",
         "Both counts"},
        {"invariant i: count(x. R(x)) < 5000", "count(x. R(x)) < 5000", "limit of 200"},
        {"invariant i: count(x. R(x))", "count(x. R(x))", "Compare it"},
        {"property i: count(x. next R(x)) = 1", "next", "whole run"},
        {"action a { when count(x. R(x) and deadlock) = 1 }", "deadlock", "only in checks"},
    });
}

TEST(DataErrors, OfCatalogues)
{
    expectOneErrorEach({
        {"action a(i) { add Sold(i) }", "Sold(i)", "'Sold' is 'given'"},
        {"action a(i: Item) { set i.price = 1 }", "i.price", "'given'"},
        {"action a(i: Item) { del i }", "i", "'given'"},
        {"action a { fresh i: Item { price: 1 } }", "i", "Make it a parameter"},
        {"const c: Item init { Sold(c) }", "Sold(c)", "'constraint'"},
        {"given type U", "given", "Only a 'relation' or an 'entity'"},
    });
}

TEST(DataErrors, WhatACatalogueMakesPointlessIsWarnedOf)
{
    for (const auto& [text, code] :
         {std::pair("entity E { } given relation G(e: E)", "entity-in-given"),
          std::pair("type A, B given relation G(a: A, b: B) invariant i: forall a: A, b: B. older(a, b)",
                    "age-of-catalogue")}) {
        const LoadResult loaded = loadModel(text);
        EXPECT_TRUE(loaded.model);
        EXPECT_EQ(loaded.diagnostics.at(0).code, code);
    }
}

TEST(DataErrors, OfScenarios)
{
    const std::string actions =
        "action make { fresh x add R(x) } action use(x) { input s del R(x) set mode = s }\n";
    expectOneErrorEach({
        {actions + "scenario s { mak -> x }", "mak", "did you mean 'make'"},
        {actions + "scenario s { make -> x, y }", "make -> x, y", "Their number is 1, not 2"},
        {actions + "scenario s { make -> x make -> x }", "x", "already names"},
        {actions + "scenario s { use(x) input paid make -> y }", "x", "Unknown"},
        {actions + "scenario s { make -> x use(x) }", "use(x)", "After 'input'"},
        {actions + "scenario s { make -> x use(x) input payd }", "payd", "no value of 'Stage'"},
        {actions + "scenario s { make -> x expect always R(x) }", "always", "whole run"},
        {actions + "scenario s { make -> , expect p expect p } invariant i: p", ",", "Expected a name"},
        {actions + "scenario s { given x: T make }", "T", "no 'given'"},
        {actions + "scenario s { given i: Item { } }", "i: Item", "'price: ...'"},
    });
}

TEST(DataWords, NoneIsReserved)
{
    const Model model = modelOf(R"(
        type var, param  const none: var, else: param, include: param
        relation count(x: var), older/2, scenario, diagram, given
        relation entity
        entity Agent { type: var, if: 0..1, entity: param, next: Agent? }
        action given(var: Agent) { when var.type = none and count(var.type) and entity and given
            if var.entity = else { del entity } else { set var.if = 1, var.next.next = var } }
        invariant param: forall x, y. older(x, y) -> scenario
        scenario scenario { expect not entity })");
    EXPECT_EQ(std::ranges::count(model.relations, true, &Relation::given), 0);
    EXPECT_EQ(printFormula(model, *model.actions[0].guard),
              "var.type = none and count(var.type) and entity and given");
    EXPECT_TRUE(model.actions[0].guard->operands[0]->terms[1].isConstant());
    EXPECT_EQ(model.checks[0].formula->operands[0]->operands[0]->kind, FormulaKind::Atom);
}

TEST(DataWords, TheReadingOfReleaseOneWins)
{
    for (const char* text :
         {"relation a, given relation R/1", "relation given relation R/1", "relation entity init { entity }",
          "type param, var invariant given: true relation p", "action given { } fair weak given relation p",
          "relation entity, p action a { if p or entity { del entity } }",
          "relation var, p property q: forall param, x. param in x -> var@param"}) {
        const Model model = modelOf(text);
        EXPECT_EQ(std::ranges::count(model.relations, true, &Relation::given), 0) << text;
        EXPECT_EQ(std::ranges::count(model.relations, Relation::Kind::Plain, &Relation::kind),
                  std::ssize(model.relations));
    }
    const Model model = modelOf("relation p entity E { } action a(p: E) { del p }");
    EXPECT_EQ(model.actions[0].effects[0].deletions.size(), 1U);
}

TEST(DataTerms, AreReadWhateverTheSpacing)
{
    EXPECT_EQ(printed("forall o:Order.o.size-1=N-o.size"), "forall o: Order. o.size - 1 = N - o.size");
    EXPECT_EQ(printed("forall n:0..N-1.Has(n-N)or Has(n--1)"), "forall n: 0..1. Has(n - N) or Has(n - -1)");
    EXPECT_EQ(printed("exists n: -1..1. (n + 1) * 2 > -n and (n < 0 or p)"),
              "exists n: -1..1. (n + 1) * 2 > 0 - n and (n < 0 or p)");
    EXPECT_EQ(printed("not -1 < N - (1 - N) or mode not in { open, paid, }"),
              "not -1 < N - (1 - N) or mode not in {open, paid}");
    EXPECT_EQ(printed("exists o. Order.via(o, _)"), "exists o: Order. Order.via(o, _)");
}

TEST(DataTerms, ATypeThatComesLaterTellsANamesake)
{
    EXPECT_EQ(printed("forall x, s. s = open and x.size = 1 -> x.dues = s"),
              "forall x: Bill, s. s = open and x.size = 1 -> x.dues = s");
    EXPECT_EQ(printed("forall x, y. x < y -> p@x"), "forall x, y. x < y -> p@x");
    EXPECT_EQ(printed("forall x, y. x < y -> mode = x"), "forall x, y: Stage. x < y -> mode = x");
}

TEST(DataTerms, ANumberSpansTheRangesThatItMeets)
{
    EXPECT_EQ(printed("exists n, b: Bill. Has(n) or b.size = n"),
              "exists n: 0..5, b: Bill. Has(n) or b.size = n");
    EXPECT_EQ(printed("exists n, b: Bill. Has(n) and b.size > n"),
              "exists n: 0..3, b: Bill. Has(n) and b.size > n");
    EXPECT_EQ(printed("exists n, b: Bill. b.size > n"), "exists n: 1..5, b: Bill. b.size > n");
}

TEST(InRange, IsCheckedWhereAStoreMightNotFit)
{
    const std::vector<std::string> implied{"in_range"};
    for (const char* effect : {"set o.size = o.size + 1", "set o.size = b.size", "set b.order = o.next",
                               "add Has(b.size)", "set o.stage = open, b.order.stage = paid",
                               "for x when R(x) { set o.via = x }", "input k: Stage? set mode = k"})
        EXPECT_EQ(checksOf(std::string("action a(o: Order, b: Bill) { ") + effect + " }"), implied) << effect;
    for (const char* effect :
         {"set o.size = N - 1, o.stage = mode", "add Has(o.size + 1)", "set o.next = b.order",
          "if p { set mode = open } else if R(_) { set mode = paid } else { set mode = open }",
          "for x: Order when true { if x = o { set x.size = 0 } else { set x.size = 1 } }"})
        EXPECT_TRUE(checksOf(std::string("action a(o: Order, b: Bill) { ") + effect + " }").empty())
            << effect;

    const std::string action = "action a(o: Order) { set o.size = o.size + 1 }\n";
    EXPECT_TRUE(modelOf(entities + action + "expect fail in_range").checks[0].expectFail);
    const LoadResult hidden = loadModel(entities + action + "invariant in_range: p");
    EXPECT_EQ(hidden.model->checks.size(), 1U);
    EXPECT_EQ(hidden.diagnostics.at(0).code, "hides-in-range");
}

TEST(Parameters, AreOverriddenBeforeAnythingDependsOnThem)
{
    const LoadResult loaded = loadModel("type A = 0..M param M = N * 2, N = 1", {.parameters = {{"N", 4}}});
    EXPECT_EQ(loaded.model->types[0].numbers, (Interval{0, 8}));
    EXPECT_FALSE(loaded.model->parameters[0].overridden);
    EXPECT_TRUE(loaded.model->parameters[1].overridden);
}

LoadResult loadWith(const std::string& text, const std::map<std::string, std::string>& files)
{
    return loadModel(text, {.readFile = [&](const std::string& path) -> std::variant<IncludedText, Message> {
                                if (!files.contains(path))
                                    return Message{"no %1", {path}};
                                return IncludedText{files.at(path)};
                            },
                            .identity = "main.dms"});
}

TEST(Include, ReadsEachFileOnceWhereItIsFirstNamed)
{
    const LoadResult loaded =
        loadWith(R"(const a include "lib/b.dms" include "./c.dms" const d // include "no")",
                 {{"lib/b.dms", "const b include \"../c.dms\" // no line end"}, {"c.dms", "const c"}});
    ASSERT_TRUE(loaded.model);
    std::string names;
    for (const Constant& constant : loaded.model->constants)
        names += constant.name;
    EXPECT_EQ(names, "abcd");
    ASSERT_EQ(loaded.included.size(), 2U);
    EXPECT_EQ(loaded.included[1]->path, "c.dms");
    EXPECT_EQ(loaded.model->constants[2].range.begin, loaded.included[1]->offset + 6);
}

TEST(Include, AFaultIsOneErrorInItsOwnFile)
{
    const std::map<std::string, std::string> files{{"loop.dms", "include \"main.dms\""},
                                                   {"main.dms", ""},
                                                   {"open.dms", "relation p action a { add p /* "},
                                                   {"bad.dms", "relation p,, "}};
    for (const auto& [text, code, inMain] : std::vector<std::tuple<std::string, std::string, bool>>{
             {"include \"gone.dms\" invariant i: Lost(c)", "include-missing", true},
             {"include \"main.dms\"", "include-cycle", true},
             {"include \"loop.dms\"", "include-cycle", false},
             {"include \"open.dms\" invariant i: p", "unclosed-comment", false},
             {"include \"bad.dms\" invariant i: p", "syntax", false},
             {"include 'bad.dms'\ninvariant i: p", "quote", true},
             {"include \"bad.dms\ninvariant i: p", "quote", true},
             {"include bad.dms\ninvariant i: p", "syntax", true}}) {
        const LoadResult loaded = loadWith(text, files);
        ASSERT_EQ(loaded.diagnostics.size(), 1U) << text;
        EXPECT_EQ(loaded.diagnostics[0].code, code) << text;
        EXPECT_EQ(loaded.diagnostics[0].range.end <= text.size(), inMain) << text;
    }
    EXPECT_EQ(loadModel("include \"a.dms\"").diagnostics.at(0).code, "include-missing");
}

TEST(Include, HasALimit)
{
    const LoadOptions endless{
        .readFile = [](const std::string&) { return IncludedText{"include \"a/x\" include \"b/x\""}; }};
    const LoadResult loaded = loadModel("include \"x\"", endless);
    EXPECT_EQ(loaded.diagnostics.at(0).code, "limit-includes");
    EXPECT_LE(loaded.included.size(), 200U);
}

} // namespace
} // namespace nestor::test
