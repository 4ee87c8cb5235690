#include "core/editing/completion.h"
#include "core/editing/highlight.h"
#include "core/editing/symbol_index.h"
#include "core/syntax/token.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

constexpr const char* schema = "type T enum S { on, off } const c: T relation p, R(x: T), St(x: T, s: S)\n"
                               "query Q(y) = R(y) action go(z) { when R(z) }\n";

/// A text after the schema, with the cursor where `|` was.
struct Cursor {
    explicit Cursor(const std::string& marked)
        : text(schema + marked)
        , offset(text.find('|'))
    {
        text.erase(offset, 1);
    }

    std::string text;
    size_t offset;
};

std::string classesOf(std::string_view text, bool inComment = false)
{
    std::string letters;
    for (const HighlightedToken& token : highlight(text, inComment).tokens)
        letters += "nDCot1.#!"[static_cast<int>(token.tokenClass)];
    return letters;
}

void expectCompletions(Cases cases)
{
    for (const auto& [marked, expected] : cases) {
        const Cursor cursor(marked);
        std::string words;
        for (const Completion& item : complete(cursor.text, cursor.offset).items)
            words += (words.empty() ? "" : " ") + item.text;
        EXPECT_EQ(words, expected) << marked;
    }
}

std::string hoverAt(const std::string& marked)
{
    const Cursor cursor(marked);
    const std::optional<Hover> hover = SymbolIndex(cursor.text).hover(cursor.offset);
    if (!hover)
        return "none";
    return hover->signature + (hover->explanation ? " / " + hover->explanation->english().substr(0, 8) : "");
}

/// The text after the schema once renamed, or "refused".
std::string renamed(const std::string& marked, const std::string& name)
{
    Cursor cursor(marked);
    const Renaming renaming = SymbolIndex(cursor.text).rename(cursor.offset, name);
    if (renaming.refusal)
        return "refused";
    for (auto range = renaming.ranges.rbegin(); range != renaming.ranges.rend(); ++range)
        cursor.text.replace(range->begin, range->end - range->begin, name);
    return cursor.text.substr(cursor.text.rfind('\n') + 1);
}

TEST(Highlight, ClassesFollowTheContext)
{
    EXPECT_EQ(classesOf("action a { when not R(_) } // x"), "Dn.Con.1..#");
    EXPECT_EQ(classesOf("expect fail property p under weak a: always fires a"), "DDDnDDn.ttn");
    EXPECT_EQ(classesOf("relation in(type: T), fires, weak"), "Dn.n.n..n.n");
    EXPECT_EQ(classesOf("x in E and a == b;"), "ntnon!n!");
}

TEST(Highlight, BlockCommentsCarryOverLines)
{
    EXPECT_TRUE(highlight("type /* a\n").endsInComment);
    EXPECT_TRUE(highlight("", true).endsInComment);
    EXPECT_FALSE(highlight("a */ type", true).endsInComment);
    EXPECT_EQ(classesOf("a */ type", true), "#D");
}

TEST(Folds, CoverDeclarationsBlocksAndComments)
{
    EXPECT_EQ(foldRanges("// a\n// b\nrelation p\naction a {\n  if p {\n    del p\n  }\n}\ninvariant i:\n  p "
                         "and\n\ntype T"),
              (std::vector<FoldRange>{{1, 2}, {4, 8}, {5, 7}, {9, 10}}));
}

TEST(Symbols, DefinitionsAndUsesRespectScopes)
{
    const Cursor cursor("invariant i: forall u. R(u|) and (exists u. R(u)) and Q(u) and");
    const SymbolIndex index(cursor.text);
    EXPECT_EQ(index.definition(cursor.offset).value().begin, cursor.text.find("u. R"));
    ASSERT_EQ(index.uses(cursor.offset).size(), 3U);
    EXPECT_EQ(index.uses(cursor.offset)[2].begin, cursor.text.rfind('u'));
    EXPECT_FALSE(index.definition(cursor.text.rfind("and") + 1));
}

TEST(Symbols, OutlineListsDeclarationsInOrder)
{
    std::string outline;
    for (const OutlineEntry& entry :
         SymbolIndex(schema + std::string("expect fail reachable r: (")).outline())
        outline += entry.signature + "; ";
    EXPECT_EQ(
        outline,
        "type T; enum S { on, off }; const c: T; relation p; relation R(x: T); relation St(x: T, s: S); "
        "query Q(y: T); action go(z: T); expect fail reachable r; ");
}

TEST(Symbols, HoverTellsTypesAndRanges)
{
    EXPECT_EQ(hoverAt("property i: for|all u. always R(u)"), "forall u: T / Run-wide");
    EXPECT_EQ(hoverAt("property i: always |∃u, s. St(u, s)"), "exists u: T, s: S / Ranges o");
    EXPECT_EQ(hoverAt("property i: forall u. next R(|u)"), "u: T / Run-wide");
    EXPECT_EQ(hoverAt("action a { fresh v add R(|v) }"), "v: T / A fresh ");
    EXPECT_EQ(hoverAt("invariant i: |Q(c"), "query Q(y: T)");
    EXPECT_EQ(hoverAt("invariant i: n|ot p"), "none");
}

TEST(Symbols, QuantifiersAreToldApart)
{
    const SymbolIndex index(
        schema + std::string("property i: forall x. exists u. R(u)@x and R(_) and forall v. R(v)"));
    std::vector<QuantifierRange> ranges;
    for (const Quantifier& quantifier : index.quantifiers())
        ranges.push_back(quantifier.range);
    EXPECT_EQ(ranges, (std::vector{QuantifierRange::Positions, QuantifierRange::RunWide,
                                   QuantifierRange::ActiveNow}));
    EXPECT_EQ(syntax::textOf(index.text(), index.quantifiers()[1].keyword), "exists");
}

TEST(Rename, ChangesOneSymbolOnly)
{
    EXPECT_EQ(renamed("action a(|R) { when R(R) }", "x"), "action a(x) { when R(x) }");
    EXPECT_EQ(renamed("type |U const a, b: U", "Büro"), "type Büro const a, b: Büro");
    EXPECT_EQ(renamed("action |a { } fair weak a invariant i: (", "b"),
              "action b { } fair weak b invariant i: (");
}

TEST(Rename, RefusesWhatWouldChangeTheModel)
{
    for (const auto& [marked, name] : Cases{
             {"relation |Z", "Q"},
             {"relation |Z", "next"},
             {"relation |Z", "a b"},
             {"relation |Z", ""},
             {"invariant i: forall |u. exists v. R(u) and R(v)", "v"},
             {"invariant i: forall |u. R(u)", "c"},
             {"relation |Z/1 property i: exists x. first(x)", "first"},
             {"type |U relation Z(x: U, y)", "Value"},
             {"relation |Z invariant i: p p Z", "Y"},
             {"invariant i: |true", "x"},
         })
        EXPECT_EQ(renamed(marked, name), "refused") << marked << " to " << name;
}

TEST(Complete, KeywordsFitThePlace)
{
    expectCompletions({
        {"in|", "include init invariant"},
        {"action a { |", "fresh input when del add set for if"},
        {"action a { when p a| }", "and add"},
        {"action a { if p { | } }", "del add set for if"},
        {"action a { when e|", "exists"},
        {"invariant i: e|", "exists enabled"},
        {"property i: e|", "exists enabled eventually"},
        {"property i: (p u|", "until unless"},
        {"expect |", "fail"},
        {"expect fail |", "invariant reachable property"},
        {"action |", ""},
        {"invariant i: forall |", ""},
        {"// in|", ""},
    });
}

TEST(Complete, NamesFitThePlace)
{
    expectCompletions({
        {"action a { add | }", "p R St"},
        {"init { p, s|", "St"},
        {"invariant i: q|", "Q"},
        {"property i: fires |", "go"},
        {"fair weak |", "go"},
        {"property i under |", "weak strong"},
        {"property i under weak go, |", "go weak strong"},
        {"relation Z(type: |", "T S"},
        {"property i: forall x: |", "T S pos set"},
        {"lifecycle L: |", "St"},
    });
}

TEST(Complete, ArgumentsHaveTheRightType)
{
    expectCompletions({
        {"action a(u, s) { when St(u, s) and St(u, |", "s on off"},
        {"action a(u, s) { when St(u, s) and Q(|) }", "u c"},
        {"action a(u) { fresh v when R(|) add R(v) }", "u c"},
        {"action a { fresh v for w when R(w) { add R(|) } add R(v) }", "w v c"},
        {"invariant i: (exists u. R(u)) and forall v. enabled go(|", "v c"},
        {"invariant i: forall s. St(c, s) -> s = |", "s on off"},
        {"property i: forall x, u. R(u)@x and p@|", "x"},
    });
}

TEST(Editing, EveryPrefixOfAModelIsServed)
{
    const std::string model =
        schema
        + std::string("action é(u) { fresh v for w when R(w) { set St(w, on) } add R(v) } /* c */\n"
                      "property i under weak é: ∀x, u. R(u)@x → fires é(u) lifecycle L: St");
    for (size_t size = 0; size <= model.size(); ++size) {
        const std::string text = model.substr(0, size);
        const SymbolIndex index(text);
        for (const Occurrence& occurrence : index.occurrences())
            ASSERT_EQ(index.hover(occurrence.range.begin).value().range, occurrence.range);
        ASSERT_LE(complete(model, size).replaces.begin, size);
        ASSERT_EQ(complete(text, size).replaces.end, size);
    }
}

} // namespace
} // namespace nestor::test
