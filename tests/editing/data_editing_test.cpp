// The editor's help with entities, numbers and included files.

#include "core/editing/completion.h"
#include "core/editing/format.h"
#include "core/editing/highlight.h"
#include "core/editing/quick_fixes.h"
#include "core/editing/snippets.h"
#include "core/syntax/token.h"
#include "core/typing/load.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

constexpr const char* entities = R"(param Most = 2
type Van
enum Stage { open, paid }
enum Dues { open, settled }
given entity Item { price: 1..Most }
entity Order { item: Item, stage: Stage, van: Van? }
var mode: Dues = settled
relation Late(order: Order)
)";

LoadOptions withFile(const std::string& text)
{
    return optionsForCopies({std::make_shared<const IncludedFile>(IncludedFile{"schema.dms", text})});
}

/// A text that includes the schema, with the cursor where `|` was.
struct IncludingCursor {
    explicit IncludingCursor(const std::string& marked)
        : text("include \"schema.dms\"\n" + marked)
        , offset(text.find('|'))
        , index(text.erase(offset, 1), withFile(entities))
    {
    }

    std::string text;
    size_t offset;
    SymbolIndex index;
};

std::string wordsOf(const Completions& found)
{
    std::string words;
    for (const Completion& item : found.items)
        words += (words.empty() ? "" : " ") + item.text;
    return words;
}

std::string tokenClassesOf(std::string_view text)
{
    std::string letters;
    for (const HighlightedToken& token : highlight(text).tokens)
        letters += "nDCot1.#!"[static_cast<int>(token.tokenClass)];
    return letters;
}

/// Each fix of the first diagnostic: the text that it leaves, with `|` between them.
std::string fixed(const std::string& text)
{
    const SymbolIndex index(text);
    std::string texts;
    for (const QuickFix& fix : quickFixesFor(index, index.diagnostics().at(0)))
        texts += (texts.empty() ? "" : "|") + applied(text, fix.edits);
    return texts;
}

TEST(FormatData, SpacesEachNewForm)
{
    for (const auto& [text, expected] : Cases{
             {"include   \"a  b.dms\"  param N=-2", "include \"a  b.dms\"\nparam N = -2\n"},
             {"given  entity E{f : - 1 .. N ? ,next:E?}", "given entity E { f: -1..N?, next: E? }\n"},
             {"var v:0 .. 5=1 lifecycle E . f", "var v: 0..5 = 1\nlifecycle E.f\n"},
             {"invariant i:forall o:E.o . next . f- -1*(2+- -v)>=count (x,y.R(x,y))",
              "invariant i: forall o: E. o.next.f - -1 * (2 + - -v) >= count(x, y. R(x, y))\n"},
             {"invariant i:exists n:0..5.v not in{ n,1 }and count(c . f)",
              "invariant i: exists n: 0..5. v not in {n, 1} and count(c.f)\n"},
             {"invariant i: v in {1,\n2}", "invariant i: v in {1,\n    2}\n"},
             {"action a{fresh x:E{f:1}if p{del x}else\nif q{add p}else{set x.f=none}}",
              "action a {\n  fresh x: E { f: 1 }\n  if p { del x } else if q { add p } else { set x.f = none "
              "}\n}\n"},
             {"action a{fresh x:E{f:1,\ng:2}if p{del x}\nelse{\nif q{add p}}}",
              "action a {\n  fresh x: E {\n    f: 1,\n    g: 2\n  }\n  if p { del x }\n  else {\n    if q { "
              "add p }\n  }\n}\n"},
             {"action a(o){set o.f :{ a,b }->c,v:0->-1}",
              "action a(o) { set o.f: {a, b} -> c, v: 0 -> -1 }\n"},
             {"enum in{a}action b{if not in{add in}}", "enum in { a }\naction b { if not in { add in } }\n"},
         }) {
        EXPECT_EQ(formatModel(text).text.value_or("(refused)"), expected);
        EXPECT_EQ(formatModel(expected).text.value_or("(refused)"), expected);
    }
}

TEST(HighlightData, NewWordsAreKeywordsOnlyWhereTheyActSo)
{
    for (const auto& [text, expected] : Cases{
             {"given entity E { next: 0..5? }", "DDn.n.1.1.."},
             {"relation entity, var, given, count(x), none, older(a, b)", "Dn.n.n.n.n..n.n.n.n."},
             {"include \"a.dms\" param N = 2 var v: T", "D1Dno1Dn.n"},
             {"if o.next != none { } else { }", "Cn.no1..C.."},
             {"when count(x. R(x)) + 1 < 3 and older(a, b)", "Co.n.n.n..o1o1oo.n.n."},
             {"when s in {a} and count(x) and else", "Cno.n.on.n.on"},
             {"y. not p", "n.on"},
         })
        EXPECT_EQ(tokenClassesOf(text), expected) << text;
}

TEST(CompleteData, OffersWhatFits)
{
    for (const auto& [marked, expected] : Cases{
             {"action a(o: Order) { when o.| }", "item stage van"},
             {"invariant i: forall o: Order.o.item.|", "price"},
             {"invariant i: count(o: Order. o.s|", "stage"},
             {"invariant i: mode = Dues.|", "open settled"},
             {"invariant i: mode.|", ""},
             {"lifecycle Order.s|", "stage"},
             {"action a(o: Order) { when o.stage = | }", "o open paid"},
             {"action a(o: Order) { when o.stage not in {open, p|} }", "paid"},
             {"action a(o: Order) { set o.van = | }", "o none"},
             {"action a(o: Order) { set o.stage: {open} -> p| }", "paid"},
             {"action a(o: Order) { set | }", "Late mode o"},
             {"action a(o: Order) { add | }", "Late"},
             {"action a(o: Order) { when o.item.price + | }", "o Most"},
             {"action a { fresh o: Order { | } }", "item stage van"},
             {"action a(i: Item) { fresh o: Order { item: i, | } }", "stage van"},
             {"action a { fresh o: Order { stage: p| } }", "paid"},
             {"action a(i: Item) { fresh o: Order { item: i, stage: open } a| }", "add"},
             {"const c: Order { s|", "stage"},
             {"action a { if true { } e| }", "else"},
             {"entity E { f: |", "Van Stage Dues Item Order E"},
             {"entity E { |", ""},
             {"entity E { f: 0..|", "Most"},
             {"var v: Stage = |", "open paid"},
             {"action go { } scenario s { | }", "go expect given"},
             {"action go { fresh v: Van  add On(v) } relation On(v: Van) action use(v: Van) { when On(v) }\n"
              "scenario s { go -> one  expect On(one)  go -> two  use(|) go -> three }",
              "two one"},
             {"action go { } scenario s { go  expect La| }", "Late"},
             {"action go { } scenario s { expect mode = settled  g| }", "go"},
             {"action go { } scenario s { go -> | }", ""},
             {"given |", "entity relation"},
             {"e|", "entity enum expect"},
             {"expect fail in|", "invariant in_range"},
             {"include \"e|", ""},
         }) {
        const IncludingCursor cursor(marked);
        EXPECT_EQ(wordsOf(complete(cursor.text, cursor.offset, withFile(entities))), expected) << marked;
        EXPECT_EQ(wordsOf(completeIn(cursor.index, cursor.offset)), expected) << marked;
    }
}

TEST(CompleteData, ServesAFileThatMeansLittleByItself)
{
    const std::string checks = "invariant i: forall o: Order. o.";
    const SymbolIndex index(entities + std::string("include \"schema.dms\""), withFile(checks));
    EXPECT_EQ(wordsOf(completeIn(index, index.model().included[0]->offset + checks.size())),
              "item stage van");
}

TEST(SymbolsOfData, HoverGivesSignatures)
{
    for (const auto& [marked, expected] : Cases{
             {"action a(o: |Order) { }", "entity Order { item: Item, stage: Stage, van: Van? }"},
             {"reachable r: |Item(_)", "given entity Item { price: 1..2 }"},
             {"reachable r: exists o: Order. o.v|an = none", "Order.van: Van?"},
             {"reachable r: m|ode = open", "var mode: Dues"},
             {"reachable r: c|ount(o. Late(o)) = 1", "count o: Order"},
             {"reachable r: count(o. Late(o)) = M|ost", "param Most = 2"},
             {"type A|mount = -1..Most", "type Amount = -1..2"},
             {"action a(v|: Van?) { }", "v: Van?"},
         }) {
        const IncludingCursor cursor(marked);
        EXPECT_EQ(cursor.index.hover(cursor.offset).value_or(Hover()).signature, expected) << marked;
    }
}

TEST(SymbolsOfData, TheOutlineIsThatOfOneFile)
{
    const IncludingCursor cursor(
        "entity Bill { sum: 0..3 } action a(b: Bill) { set b.sum = b.sum + 1 } lifecycle Order.stage|");
    const auto namesIn = [&](size_t file) {
        std::string names;
        for (const OutlineEntry& entry : cursor.index.outline(file))
            names += entry.name + " ";
        return names;
    };
    EXPECT_EQ(namesIn(0), "Bill a Order.stage ");
    EXPECT_EQ(namesIn(1), "Most Van Stage Dues Item Order mode Late ");
}

TEST(SymbolsOfData, ACallTipFollowsTheArguments)
{
    const IncludingCursor cursor(
        "query Q(a: Order, b: Van) = Late(a) reachable r: exists o: Order. Q(o, (o.van|");
    const CallTip tip = cursor.index.callTip(cursor.offset).value();
    EXPECT_EQ(tip.arguments, (std::vector<std::string>{"a: Order", "b: Van"}));
    EXPECT_EQ(tip.current, 1U);
}

TEST(SymbolsOfData, DefinitionsAndRenamingsCrossFiles)
{
    const auto renamed = [](const std::string& marked, const std::string& name) {
        const IncludingCursor cursor(marked);
        const Renaming renaming = cursor.index.rename(cursor.offset, name);
        const SourceMap sources = cursor.index.sources("m.dms");
        std::string places;
        for (const SourceRange range : renaming.ranges)
            places += sources.locationOf(range) + " ";
        return renaming.refusal ? "refused" : places;
    };
    const std::string field = "lifecycle Order.stage reachable r: exists o: Order. o.st|age = open";
    EXPECT_EQ(renamed(field, "next"), "m.dms:2:17 m.dms:2:55 schema.dms:6:28 ");
    EXPECT_EQ(renamed(field, "van"), "refused");
    EXPECT_EQ(renamed("lifecycle Order.stage reachable r: Or|der(_)", "Sale"),
              "m.dms:2:11 m.dms:2:36 schema.dms:6:8 schema.dms:8:22 ");
    EXPECT_EQ(renamed("action a(o: Order) { set mode = op|en, o.stage = open }", "due"),
              "m.dms:2:33 schema.dms:4:13 ");
    EXPECT_EQ(renamed("type A = 0..M|ost", "Cap"), "m.dms:2:13 schema.dms:1:7 schema.dms:5:31 ");
    EXPECT_EQ(renamed("action a(|o: Order) { when o.van = none }", "none"), "refused");

    const SymbolIndex lacking("include \"gone.dms\" relation p");
    EXPECT_TRUE(lacking.rename(lacking.text().size(), "q").refusal);
}

TEST(QuickFixes, MendWhatTheyAreOfferedFor)
{
    for (const auto& [text, expected] : Cases{
             {"type T // t\r\naction a(x: T) { when Seen(x, x) }",
              "type T // t\r\nrelation Seen(t: T, t_2: T)\r\naction a(x: T) { when Seen(x, x) }"},
             {"action a { add busy }", "relation busy\naction a { add busy }"},
             {"relation R(x: Thing)", "type Thing\nrelation R(x: Thing)"},
             {"relation Open/1 action a(x) { when Opne(x) del Opne(x) }",
              "relation Open/1 action a(x) { when Open(x) del Open(x) }|"
              "relation Open/1\nrelation Opne(x) action a(x) { when Opne(x) del Opne(x) }"},
             {"entity E { size: 0..1 } reachable r: exists e: E. e.sise = 1",
              "entity E { size: 0..1 } reachable r: exists e: E. e.size = 1"},
             {"relation p reachable r: p&p", "relation p reachable r: p and p"},
             {"relaton p", "relation p"},
             {"relation p;", "relation p"},
         })
        EXPECT_EQ(fixed(text), expected);
}

TEST(QuickFixes, PutAnAlwaysWhereItWasMeant)
{
    const std::string head = "relation P/1, Q/1 action a { fresh x add P(x), Q(x) } property i: ";
    for (const auto& [text, expected] : Cases{
             {"not P(_)", "always (not P(_))"},
             {"forall x. P(x) -> eventually Q(x)", "forall x. always (P(x) -> eventually Q(x))"},
             {"forall x. (P(x) -> eventually Q(x))", "forall x. always (P(x) -> eventually Q(x))"},
             {"forall x. always P(x) -> eventually Q(x)", "forall x. always (P(x) -> eventually Q(x))"},
         })
        EXPECT_EQ(fixed(head + text), head + expected);
}

TEST(Snippets, OfEntitiesMakeAModelTogether)
{
    std::string text;
    for (const Snippet& snippet : snippets()) {
        if (snippet.pattern.find("`Order`") != std::string::npos
            || snippet.pattern.find("..") != std::string::npos)
            text += expand(snippet).text + "\n";
    }
    const LoadResult loaded = loadModel(text);
    ASSERT_TRUE(loaded.model) << text;
    EXPECT_EQ(loaded.model->actions.size(), 2U);
}

TEST(EditingData, EveryPrefixOfAModelIsServed)
{
    const std::string model = entities + std::string(R"(const i1: Item { price: 1 } lifecycle Order.stage
action a(o: Order, v: Van?) { when o.stage in {Stage.open} and count(p: Order. older(p, o)) - 1 < Most
  fresh n: Order { item: o.item, stage: paid } if v = none { del o } else if true { set o.van = v, mode = open } }
expect fail in_range include "x")");
    for (size_t size = 0; size <= model.size(); ++size) {
        const SymbolIndex index(model.substr(0, size));
        for (const Occurrence& occurrence : index.occurrences())
            ASSERT_FALSE(index.hover(occurrence.range.begin).value().signature.empty());
        for (const Diagnostic& diagnostic : index.diagnostics()) {
            for (const QuickFix& fix : quickFixesFor(index, diagnostic))
                ASSERT_NE(applied(index.text(), fix.edits), index.text());
        }
        ASSERT_LE(index.callTip(size).value_or(CallTip()).current, 1U);
        ASSERT_LE(complete(model, size).replaces.begin, size);
        ASSERT_EQ(completeIn(index, size).replaces.end, size);
    }
}

} // namespace
} // namespace nestor::test
