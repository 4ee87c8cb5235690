#include "core/base/limits.h"
#include "core/syntax/lexer.h"
#include "core/typing/load.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

#include <random>

namespace nestor::test {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

constexpr const char* schema =
    "type T enum S { on, off } const c: T relation p, q, R(x: T), St(x: T, s: S)\n";

/// `code[underlined text]` for each diagnostic, with `+[text]` for each note.
std::string summaryOf(const std::string& text)
{
    std::string summary;
    const auto quote = [&](SourceRange range) {
        return "[" + std::string(syntax::textOf(text, range)) + "]";
    };
    for (const Diagnostic& diagnostic : loadModel(text).diagnostics) {
        summary += (summary.empty() ? "" : " ") + std::string(diagnostic.code) + quote(diagnostic.range);
        for (const Note& note : diagnostic.notes)
            summary += "+" + quote(note.range);
    }
    return summary;
}

void expectSummaries(Cases cases)
{
    for (const auto& [text, summary] : cases)
        EXPECT_EQ(summaryOf(schema + std::string(text)), summary) << text;
}

void expectAdvice(Cases cases)
{
    for (const auto& [text, advice] : cases) {
        const LoadResult result = loadModel(schema + std::string(text));
        ASSERT_EQ(result.diagnostics.size(), 1U) << text << "\n" << summaryOf(schema + std::string(text));
        const std::string message = result.diagnostics[0].message.english();
        EXPECT_NE(message.find(advice), std::string::npos) << text << "\n" << message;
        EXPECT_FALSE(result.model);
    }
}

std::string repeated(std::string_view piece, size_t count)
{
    std::string text;
    for (size_t i = 0; i < count; ++i) {
        for (const char byte : piece)
            byte == '$'   ? text += std::to_string(i)
            : byte == '^' ? text += std::to_string(i + 1)
                          : text += byte;
    }
    return text;
}

std::string codesOf(const std::string& text)
{
    std::string codes;
    for (const Diagnostic& diagnostic : loadModel(schema + text).diagnostics)
        codes += diagnostic.code;
    return codes;
}

TEST(Diagnostics, NamesMustBeDeclaredOnce)
{
    expectSummaries({
        {"invariant i: Z(c) or R(u) or St(u, on)", "unknown-relation[Z] unknown-term[u]"},
        {"relation Z(x: U) invariant i: forall u. Z(u) -> R(u)", "unknown-type[U]"},
        {"fair weak go", "unknown-action[go]"},
        {"query R = p invariant i: R and R(c)", "duplicate[R]+[R]"},
        {"enum U { up, up }", "duplicate[up]+[up]"},
        {"const on: T", "duplicate[on]+[on]"},
        {"invariant i: p reachable i: p", "duplicate[i]+[i]"},
        {"bound 1 bound 2", "duplicate[2]+[1]"},
        {"action a(x) { fresh x add R(x) }", "duplicate[x]+[x]"},
        {"action a(c) { when R(c) }", "variable-is-constant[c]+[c]"},
        {"const d: S", "constant-of-enum[d]"},
        {"type R action R { } const R: R invariant R: p constraint R: true", ""},
    });
}

TEST(Diagnostics, AReservedWordGetsOneError)
{
    expectSummaries({
        {"action next { } fair weak next", "reserved-word[next]"},
        {"action init { add p }", "reserved-word[init]"},
        {"enum E { active, done } invariant i: exists e: E. e = active", "reserved-word[active]"},
        {"relation once(x: T) invariant i: once(c) or not once(c)", "reserved-word[once]"},
        {"action a { fresh set add R(set) }", "reserved-word[set]"},
        {"type input\nrelation Z(x: input)", "reserved-word[input]"},
        {"relation deadlock", "reserved-word[deadlock]"},
    });
}

TEST(Diagnostics, AClashPointsAtBothUses)
{
    const std::string text = schema + std::string("invariant i: exists u. R(u) and St(c, u)");
    const Diagnostic clash = loadModel(text).diagnostics.at(0);
    EXPECT_EQ(clash.range.begin, text.rfind("u)"));
    EXPECT_EQ(clash.notes.at(0).range.begin, text.find("u)"));
    expectSummaries({
        {"invariant i: exists u, v. R(u) and St(c, v) and u = v", "type-clash[v]+[v]+[u]"},
        {"query Q(u) = R(u) invariant i: Q(on)", "type-clash[on]+[on]+[u]"},
        {"property i: forall x. R(x)@x", "type-clash[x]+[x]"},
        {"query Q(u) = u = u property i: forall x. Q(x) and p@x", "type-clash[x]+[u]"},
        {"property i: forall x, A, B. x in A and A = B", "set-equality[A = B]"},
        {"invariant i: exists u, v. u = v", "unknown-variable-type[u]"},
        {"invariant i: exists u: pos. p", "not-data[pos]"},
        {"invariant i: St(c) or p(c) or R", "arity[St(c)] arity[p(c)] arity[R]"},
    });
}

TEST(Diagnostics, RulesOfActions)
{
    expectSummaries({
        {"action a { fresh u when R(u) add R(u) }", "new-variable-misused[R(u)]"},
        {"action a { input u if R(u) { add p } add R(u) }", "input-buries[u] new-variable-misused[R(u)]"},
        {"action a { fresh u del R(u) add R(u) }", "new-variable-misused[u]"},
        {"action a { fresh u if p { add R(u) } }", "new-variable-unused[u]"},
        {"action a { fresh s add St(c, s) }", "fresh-enum[s]"},
        {"action a { set p }", "set-proposition[p]"},
        {"action a { set St(_, on) }", "misplaced-wildcard[_]"},
        {"query Q = p action a { add Q }", "query-as-fact[Q]"},
        {"action a { if p { when q } add p }", "nested-clause[when]"},
        {"action a { for u when R(u) { add p } add R(u) }", "unknown-term[u]"},
    });
}

TEST(Diagnostics, OperatorsHaveTheirPlaces)
{
    expectSummaries({
        {"invariant i: always eventually p", "only-in-property[always]"},
        {"query Q = p until q", "only-in-property[until]"},
        {"action a { when fires a }", "only-in-property[fires a]"},
        {"action a { when enabled a }", "only-in-check[enabled a]"},
        {"query Q = deadlock query W = Q constraint k: not W", "only-in-check[W]+[Q]"},
        {"action a { if deadlock { set St(c, on) } }", "only-in-check[deadlock]"},
        {"query Q = deadlock invariant i: Q assume k: always Q", ""},
        {"query Q = W query W = p and Q invariant i: Q", "recursive-query[Q]"},
        {"invariant i: c = _", "misplaced-wildcard[_]"},
        {"lifecycle L: R", "lifecycle-shape[R]"},
        {"init { R(c) } constraint k: not R(_)", "init-breaks-constraint[k]+[R(c)]"},
        {"init { St(c, _) }", "misplaced-wildcard[_]"},
    });
}

TEST(Diagnostics, WarningsLeaveTheModelUsable)
{
    expectSummaries({
        {"relation Z(T)", "column-named-like-type[T]"},
        {"invariant i: exists u. R(u) -> p", "exists-over-implication[->]"},
        {"invariant i: exists u. p -> R(u) invariant j: exists u. (R(u) -> p)", ""},
    });
    EXPECT_TRUE(loadModel("type T relation Z(T)").model);
    for (const std::string& text : assortedModelTexts(0))
        EXPECT_TRUE(std::ranges::all_of(loadModel(text).diagnostics, [](const Diagnostic& item) {
            return item.severity == Severity::Hint;
        }));
}

TEST(Diagnostics, ParsingGoesOnAfterAnError)
{
    expectSummaries({
        {"action a(u) { when R(u del R(u) add Z }\ninvariant i: p and\ninvariant j: (p\nreachable k: Y",
         "unclosed-bracket[(] unknown-relation[Z] syntax[] unclosed-bracket[(] unknown-relation[Y]"},
        {"action a { add p\naction b { add Z }", "unclosed-bracket[{] unknown-relation[Z]"},
        {"relation A(x: T y: T), B invariant i: A(c, c) and B", "syntax[y]+[(]"},
        {"action a { fresh u add q R(u) }", "syntax[R]"},
        {"/* open\ninvariant i: Z", "unclosed-comment[/*]"},
    });
}

TEST(Diagnostics, SlipsGetASuggestion)
{
    expectAdvice({
        {"invariant i: Stt(c, on)", "did you mean 'St'"},
        {"invariant i: St(c, ofF)", "did you mean 'off'"},
        {"invariant i: forall offer. R(ofefr)", "did you mean 'offer'"},
        {"invariant i: True", "did you mean 'true'"},
        {"relaton Z(x: T) invariant i: Z(c)", "did you mean 'relation'"},
        {"action a { delete p }", "did you mean 'del'"},
    });
}

TEST(Diagnostics, HabitsFromOtherLanguagesSayWhatToWrite)
{
    expectAdvice({
        {"action a { when p; add q }", "Remove the ';'"},
        {"invariant i: c == c", "Write '='"},
        {"invariant i: c <> c", "Write '!='"},
        {"invariant i: p AND q", "Write 'and'"},
        {"invariant i: NOT (p or q)", "Write 'not'"},
        {"invariant i: p => q", "Write '->'"},
        {"invariant i: p –> q", "Write '->'"},
        {"invariant i: p, q", "Write 'and'"},
        {"# a comment, with 'quotes'", "Write '//'"},
        {"property i: G (p -> q)", "Write 'always'"},
        {"property i: F p", "Write 'eventually'"},
        {"property i: G(p)", "did you mean 'always'"},
        {"property i: p U q", "Write 'until'"},
        {"invariant i: St(c, “on”)", "without quotes"},
        {"invariant i: forall u: R(u)", "Write '.'"},
        {"invariant i: forall u in T. R(u)", "Write ':'"},
        {"invariant i: exists u. u.state = on", "No entity has a field"},
        {"action pick-up { } fair weak pick-up", "Write '_'"},
        {"action a { add p and q }", "Write ','"},
        {"action a { add not p }", "'del'"},
        {"invariant R(c)", "Expected a name"},
        {"invariant i: p \x01 q", "U+0001"},
    });
}

TEST(Diagnostics, AdviceIsLegalWhereItIsGiven)
{
    expectAdvice({
        {"property i: p ~> q", "'always (A -> eventually B)'"},
        {"property i: p leads to q", "'always (A -> eventually B)'"},
        {"invariant i: St(c, on | off)", "a whole fact for each value"},
        {"invariant i: St(c, not on)", "a whole fact for each value"},
        {"invariant i: St(c, s == on)", "Arguments have no names"},
        {"invariant i: St(c) = on", "Make the value an argument"},
        {"invariant i: forall s. s = on | off", "Compare it"},
        {"invariant i: forall s, t: S. s in t", "'x in {a, b}'"},
        {"invariant i: p == q", "Write '<->'"},
        {"invariant i: p = true", "'p' or 'not p'"},
        {"invariant i: p xor q", "'not (A <-> B)'"},
        {"invariant i: if p then q", "Write 'A -> B'"},
        {"invariant i: G F p", "only in a 'property'"},
        {"invariant i: G(p)", "'G'."},
        {"invariant i: forall u | R(u)", "Write '.'"},
        {"invariant i: forall u :: T. R(u)", "Write ':'"},
        {"invariant i: forall u in R. p", "not a type"},
        {"invariant i := p", "Write ':'"},
        {"invariant i(u): R(u)", "'forall'"},
        {"query Q(u) :- R(u)", "Write '='"},
        {"action a { add p & q }", "Write ','"},
        {"action a { add p | q }", "an action for each choice"},
        {"action a { add ture }", "'ture'."},
        {"action a { set St(c) := on }", "'set R(x, v)'"},
        {"action a { for u if R(u) { del R(u) } }", "Write 'when'"},
        {"action a { if p { whne q } }", "Expected 'del', 'add', 'set'"},
        {"action a { if p then add q }", "no 'then'"},
        {"action a { } weak fair a", "Write 'fair weak'"},
        {"action a(u: T) { } fair weak a(u)", "name alone"},
        {"action a { } property i: always p under weak a", "before the colon"},
        {"enum E { a | b }", "Write ','"},
        {"type E = a | b", "'enum Name { a, b }'"},
        {"init { not p }", "does not list"},
        {"bound := 3", "Remove the ':='"},
    });
}

TEST(Diagnostics, AMistakeHasNoEchoes)
{
    expectSummaries({
        {"action until { del p } property i: always (fires until -> next not p)", "reserved-word[until]"},
        {"relation next property i: always (next -> next p)", "reserved-word[next]"},
        {"action a { for u when R(u) { fresh v add R(v) } }", "nested-clause[fresh]"},
        {"action a { fresh u v add R(u), R(v) }", "syntax[v]"},
        {"action a { for u when R(u) del R(u) } add p }", "syntax[del]"},
        {"action a { fresh u add p }\n add R(u) }", "syntax[add]"},
        {"invariant i: St[c, on]", "unknown-character[[]"},
        {"const d T init { R(d) }", "syntax[T]"},
        {"relation Z: T -> S\ninit { Z(c, on) }", "syntax[:]"},
        {"relation Z(x: U), Y(x: U)", "unknown-type[U]"},
        {"invariant i: Z(c) invariant j: not Z(c)", "unknown-relation[Z]"},
        {"invariant i: St(c, gone) invariant j: St(c, gone)", "unknown-term[gone]"},
        {"invariant i: R(c, on) invariant j: R(c, off)", "arity[R(c, on)]"},
        {"invariant i: St(on, c)", "type-clash[on]+[on]"},
    });
}

TEST(Diagnostics, TwoMistakesGetTwoErrors)
{
    expectSummaries({
        {"invariant i: p & q | p", "foreign-spelling[&] foreign-spelling[|]"},
        {"invariant i: p & Z", "foreign-spelling[&] unknown-relation[Z]"},
        {"action a { when p $ q add Z }", "unknown-character[$] unknown-relation[Z]"},
        {"query Q(u) = R(u) invariant i: R(u) invariant j: R(u)", "unknown-term[u] unknown-term[u]"},
    });
}

TEST(Diagnostics, WhatIsReadOnlyAtTheStartGetsAWarning)
{
    const auto summary = [](const std::string& text) {
        return summaryOf(
            schema + std::string("relation Fixed(x: T) query Q = p action a(u) { add p, q, R(u) }") + text);
    };
    for (const auto& [text, expected] : Cases{
             {"forall u. R(u) -> eventually p", "missing-always[R(u)]"},
             {"forall u. not R(u) or eventually p", "missing-always[not R(u)]"},
             {"Q -> (p until q)", "missing-always[Q]"},
             {"forall u. R(u) -> p", "missing-always[forall u. R(u) -> p]"},
             {"fires a -> next p", "missing-always[fires a -> next p]"},
             {"q -> once p", "missing-always[q -> once p]"},
             {"always q and (p -> eventually q)", "missing-always[p]"},
             {"always p -> eventually q", "short-always[always p]"},
             {"forall u. [] R(u) and p -> <> q", "short-always[[] R(u)]"},
             {"always p or q", "short-always[always p]"},
             {"always p and q", "short-always[always p]"},
             {"always (p -> eventually q)", ""},
             {"(always p) -> eventually q", ""},
             {"always eventually p -> always eventually q", ""},
             {"not p and always (p -> next p)", ""},
             {"forall u, v. u != v and Fixed(u) -> always (R(u) -> R(v))", ""},
             {"not q until p", ""},
             {"next p", ""},
             {"forall x. first(x) -> p@x", ""},
         }) {
        EXPECT_EQ(summary(std::string("property i: ") + text), expected) << text;
        EXPECT_EQ(summary(std::string("assume i: ") + text), expected) << text;
    }
    EXPECT_EQ(summary("invariant i: p -> q"), "");
}

TEST(Limits, DeepNestingIsOneShortError)
{
    for (const char* piece : {"(", "not ", "p -> ", "p <-> ", "p until ", "exists x: T. ", "p or q and ("})
        EXPECT_EQ(codesOf("property i: " + repeated(piece, 50'000) + "p"), "limit-nesting") << piece;
    EXPECT_EQ(codesOf("property i: exists x. p" + repeated("@x", 50'000)), "limit-nesting");
    EXPECT_EQ(codesOf(repeated("query Q$ = Q^ ", 50'000) + "query Q50000 = p"), "limit-nesting");
    EXPECT_EQ(codesOf("invariant i: " + repeated("not ", maxNesting - 1) + "p"), "");
    EXPECT_EQ(codesOf("invariant i: " + repeated("not ", maxNesting) + "p"), "limit-nesting");
    EXPECT_EQ(codesOf("action a {" + repeated(" if p {", 50'000)), "limit-nesting");
}

TEST(Limits, FlatFormulasAndListsAreNotNesting)
{
    EXPECT_EQ(codesOf("invariant i: " + repeated("p and q or ", 50'000) + "p"), "");
    EXPECT_EQ(
        codesOf("relation " + repeated("r$, ", 20'000) + "action a { add " + repeated("r$, ", 20'000) + "}"),
        "");
}

TEST(Limits, EachSizeHasItsError)
{
    EXPECT_EQ(codesOf(repeated("query Q$ = Q^ and Q^ ", 60) + "query Q60 = p invariant i: Q0"),
              "limit-formula-size");
    EXPECT_EQ(codesOf("relation Z/4000000000"), "limit-arity");
    EXPECT_EQ(codesOf("relation Z/" + repeated("9", 40)), "limit-arity");
    EXPECT_EQ(codesOf("relation Z(" + repeated("c$, ", maxArity + 1) + ")"), "limit-arity");
    EXPECT_EQ(codesOf("relation Z/64 bound 64"), "");
    EXPECT_EQ(codesOf("invariant i: distinct(" + repeated("c, ", maxArity + 1) + ")"), "limit-arity");
    EXPECT_EQ(codesOf("action a(" + repeated("x$: T, ", maxVariables + 1) + ") { }"), "limit-variables");
    EXPECT_EQ(codesOf("relation " + repeated("é", maxNameBytes)), "limit-name");
    EXPECT_EQ(codesOf(std::string(maxModelBytes, ' ')), "limit-file-size");
    EXPECT_EQ(codesOf(std::string(maxTokens, ',')), "limit-tokens");
    for (const char* bound :
         {"bound 65", "bound -1", "bound 2.5", "bound auto", "bound 99999999999999999999"})
        EXPECT_EQ(codesOf(bound), "limit-bound") << bound;
}

TEST(Limits, ThousandsOfErrorsAreCounted)
{
    const LoadResult result = loadModel(repeated("relation known$ invariant i$: knwon$\n", 5000));
    ASSERT_EQ(result.diagnostics.size(), maxDiagnostics + 1);
    EXPECT_EQ(result.diagnostics.back().message.english(), "Only 1000 of the 5000 errors are listed.");
}

TEST(Robustness, DamagedModelsLoadOrGetLocatedErrors)
{
    std::mt19937 random(1);
    for (const std::string& model : assortedModelTexts(10)) {
        const std::vector<syntax::Token> tokens = syntax::tokenize(model);
        for (int round = 0; round < 150; ++round) {
            const SourceRange target = tokens[random() % tokens.size()].range;
            const SourceRange source = tokens[random() % tokens.size()].range;
            std::string text = model;
            text.replace(target.begin, round % 10 == 0 ? std::string::npos : target.end - target.begin,
                         round % 3 == 0 ? "" : " " + std::string(syntax::textOf(model, source)) + " ");
            const LoadResult result = loadModel(text);
            ASSERT_NE(result.model != nullptr, hasErrors(result.diagnostics)) << text;
            for (const Diagnostic& diagnostic : result.diagnostics)
                ASSERT_TRUE(diagnostic.range.begin <= diagnostic.range.end
                            && diagnostic.range.end <= text.size())
                    << text;
        }
    }
}

} // namespace
} // namespace nestor::test
