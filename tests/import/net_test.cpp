#include "tests/import/importing.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <random>

namespace nestor::test {
namespace {

using enum Severity;

std::string net(const std::string& body)
{
    return "<?xml version='1.0'?>\n<!-- <a> -->\n<pnml><net id='n'>" + body + "</net></pnml>";
}

std::string place(const std::string& id, int tokens = 0)
{
    return fmt::format("<place id='{}'><initialMarking><text> {} </text></initialMarking></place>", id,
                       tokens);
}

std::string arc(const std::string& from, const std::string& to, int weight = 1, const char* type = "normal")
{
    return fmt::format("<arc source='{}' target='{}'><inscription><text>{}</text></inscription>"
                       "<arctype><text>{}</text></arctype></arc>",
                       from, to, weight, type);
}

std::string formulas(const std::vector<std::string>& bodies)
{
    std::string text = "<property-set xmlns='urn:example'>";
    for (const std::string& body : bodies)
        text += "<property><id>x</id><formula><all-paths>" + body + "</all-paths></formula></property>";
    return text + "</property-set>";
}

std::string oneStep()
{
    // The idle place keeps it from being a workflow net.
    return place("a", 1) + place("b") + place("idle") + "<transition id='t'/>" + arc("a", "t")
           + arc("t", "b");
}

TEST(Pnml, KeepsNamesAcrossPagesReferencesAndNamespaces)
{
    const Model model = importedModel({R"(<x:pnml xmlns:x='urn:example'><x:net id='n'><x:page id='g'>
        <x:place id='1.a'><x:initialMarking><x:text>1</x:text></x:initialMarking></x:place>
        <x:place id='p'><x:name><x:text>Prüfung ok</x:text></x:name></x:place>
        <x:place id='q'><x:name><x:text>Dead</x:text></x:name></x:place>
        <x:page id='h'><x:referencePlace id='r' ref='1.a'/>
          <x:transition id='t'><x:name><x:text>next</x:text></x:name></x:transition>
          <x:transition id='u'><x:name><x:text>next</x:text></x:name></x:transition>
          <x:arc source='r' target='t'/><x:arc source='t' target='p'/>
          <x:arc source='p' target='u'/><x:arc source='u' target='q'/></x:page></x:page></x:net></x:pnml>)"});
    for (const char* name : {"n1_a", "Prüfung_ok", "Dead"})
        EXPECT_TRUE(findByName(model.relations, name)) << name;
    EXPECT_EQ(model.actions.at(0).name, "next_");
    EXPECT_EQ(traceLength(model, "final_marking"), 2);
    EXPECT_EQ(traceLength(model, "one_safe"), -1);
}

TEST(Pnml, AFinalMarkingIsNoDeadlock)
{
    const auto ending = [](const char* id, int tokens) {
        return importedModel(
            {net(oneStep()
                 + fmt::format("<finalmarkings><marking><place idref='{}'><text>{}</text></place>"
                               "</marking></finalmarkings>",
                               id, tokens))});
    };
    EXPECT_EQ(traceLength(ending("b", 1), "no_deadlock"), -1);
    EXPECT_EQ(traceLength(ending("b", 1), "final_marking"), 1);
    EXPECT_EQ(traceLength(ending("a", 1), "no_deadlock"), 1);
    EXPECT_EQ(traceLength(ending("b", 2), "final_marking"), -1);
    EXPECT_FALSE(findByName(ending("b", 0).checks, "final_marking"));
}

TEST(Pnml, FindsACapacityThatSuffices)
{
    const Model model = importedModel(
        {net(place("a", 3) + place("b") + "<transition id='t'/>" + arc("a", "t") + arc("t", "b", 2))});
    EXPECT_EQ(traceLength(model, "one_safe"), 0);
    EXPECT_EQ(traceLength(model, "within_capacity"), -1);
    EXPECT_EQ(traceLength(model, "no_deadlock"), 3);
    EXPECT_EQ(stateCount(model), 4U);
}

/// Three places and three transitions, with weights, self-loops and inhibitors, and its own token game.
struct RandomNet {
    static constexpr int size = 3;
    using Counts = std::array<int, size>;

    explicit RandomNet(unsigned seed)
    {
        // So that no marking is made up for a net that has none, or that looks like a workflow.
        body = place("idle", 1);
        std::mt19937 random(seed);
        const auto weight = [&] { return std::array{0, 0, 0, 1, 1, 1, 1, 2}[random() % 8]; };
        for (int p = 0; p < size; ++p) {
            initial[p] = weight();
            body += place(fmt::format("p{}", p), initial[p]) + fmt::format("<transition id='t{}'/>", p);
            for (int t = 0; t < size; ++t) {
                const std::string from = fmt::format("p{}", p);
                const std::string transition = fmt::format("t{}", t);
                taken[t][p] = weight();
                given[t][p] = random() % 2 == 0 ? weight() : 0;
                inhibits[t][p] = random() % 8 == 0 ? 2 : 99;
                body += taken[t][p] > 0 ? arc(from, transition, taken[t][p]) : "";
                body += given[t][p] > 0 ? arc(transition, from, given[t][p]) : "";
                body += inhibits[t][p] == 2 ? arc(from, transition, 2, "inhibitor") : "";
            }
        }
    }

    /// Breadth first, through the markings within the capacity.
    void play(int capacity)
    {
        depths = {{initial, 0}};
        std::vector<Counts> queue{initial};
        pathToDead = -1;
        overflows = false;
        for (size_t next = 0; next < queue.size(); ++next) {
            const Counts marking = queue[next];
            bool dead = true;
            for (int t = 0; t < size; ++t) {
                Counts after = marking;
                bool fires = true;
                for (int p = 0; p < size; ++p) {
                    fires = fires && marking[p] >= taken[t][p] && marking[p] < inhibits[t][p];
                    after[p] += given[t][p] - taken[t][p];
                }
                dead = dead && !fires;
                if (fires && std::ranges::max(after) > capacity)
                    overflows = true;
                else if (fires && depths.emplace(after, depths[marking] + 1).second)
                    queue.push_back(after);
            }
            if (dead && pathToDead < 0)
                pathToDead = depths[marking];
        }
    }

    std::string body;
    Counts initial{};
    std::array<Counts, size> taken{};
    std::array<Counts, size> given{};
    std::array<Counts, size> inhibits{};
    std::map<Counts, int> depths;
    int pathToDead = -1;
    bool overflows = false;
};

TEST(Pnml, EveryEncodingPlaysTheTokenGame)
{
    for (unsigned seed = 0; seed < seedCount(300); ++seed) {
        RandomNet random(seed);
        SCOPED_TRACE(random.body);
        for (int capacity = std::max(1, std::ranges::max(random.initial)); capacity <= 3; ++capacity) {
            random.play(capacity);
            const Model model = importedModel({net(random.body)}, {.capacity = capacity});
            ASSERT_EQ(stateCount(model), random.depths.size());
            ASSERT_EQ(traceLength(model, "no_deadlock"), random.pathToDead);
            ASSERT_EQ(traceLength(model, model.checks[0].name) >= 0, random.overflows);
        }
        if (!random.overflows) {
            const Model fitted = importedModel({net(random.body)});
            ASSERT_EQ(stateCount(fitted), random.depths.size());
            ASSERT_EQ(traceLength(fitted, "no_deadlock"), random.pathToDead);
            Model model = importedModel({net(random.body)}, {.tokens = true});
            model.bound = 9;
            ASSERT_EQ(traceLength(model, "no_deadlock"), random.pathToDead);
        }
    }
}

TEST(ContestLtl, ADeadMarkingRepeatsForever)
{
    const std::string fireable = "<is-fireable><transition>t</transition></is-fireable>";
    const std::string a = "<tokens-count><place>a</place></tokens-count>";
    const std::string both = "<tokens-count><place>a</place><place>b</place></tokens-count>";
    const auto always = [](const std::string& left, const std::string& right) {
        return "<globally><integer-le>" + left + right + "</integer-le></globally>";
    };
    const std::string one = "<integer-constant>1</integer-constant>";
    const std::string file = formulas({"<globally>" + fireable + "</globally>",
                                       "<until><before>" + fireable + "</before><reach><negation>" + fireable
                                           + "</negation></reach></until>",
                                       "<next><finally>" + fireable + "</finally></next>", always(both, one),
                                       always(one, both), always(one, a)});
    for (const ImportOptions& options : {ImportOptions(), {.tokens = true}, {.capacity = 2}}) {
        const Model model = importedModel({file, net(oneStep())}, options);
        int number = 0;
        for (const bool holds : {false, true, false, true, true, false})
            EXPECT_EQ(checked(model, fmt::format("ltl_0{}", number++), 2).verdict,
                      holds ? Verdict::Pass : Verdict::Fail);
    }
    const Model model = importedModel({net(oneStep()), formulas({always(a, both), always(both, a)})});
    EXPECT_EQ(checked(model, "ltl_00", 2).verdict, Verdict::Pass);
    EXPECT_EQ(checked(model, "ltl_01", 2).verdict, Verdict::Fail);
}

TEST(Pnml, WarnsOfWhatItIgnores)
{
    expectDiagnostic({net(place("a") + "<transition id='t' guard='x &gt; 1'/>")}, Warning, "ignored-guard",
                     "transition");
    expectDiagnostic({net(oneStep() + "<page id='t'><net>" + place("a") + "</net></page>")}, Warning,
                     "ignored-subnet", "net><place");
}

TEST(Pnml, LocatesErrors)
{
    expectDiagnostic({net(oneStep() + "<arc id='x' source='a' target='z'/>")}, Error, "unknown-id", "arc id");
    expectDiagnostic({net(oneStep() + "<arc id='x' source='a' target='b'/>")}, Error, "pnml-structure",
                     "arc id");
    expectDiagnostic({net(oneStep() + "<place  id='a'/>")}, Error, "duplicate-id", "place  id");
    expectDiagnostic({net(place("a", -1))}, Error, "bad-count", "initialMarking");
    expectDiagnostic({net("<place id='a'><hlinitialMarking/></place>")}, Error, "unsupported", "hlinitial");
    expectDiagnostic({net(arc("a", "t", 1, "reset") + oneStep())}, Error, "unsupported", "arc");
    expectDiagnostic({net("<referencePlace id='r' ref='r'/>" + arc("r", "r"))}, Error, "limit-nesting",
                     "referencePlace");
    expectDiagnostic({net(place("a", 5000))}, Error, "limit-tokens", "place");
    expectDiagnostic({net(place("a", 3))}, Error, "over-capacity", "place", {.capacity = 2});
    expectDiagnostic({"<pnml><net></ten></pnml>"}, Error, "xml-syntax", "ten>");
    expectDiagnostic({net(oneStep()), formulas({"<exists-path/>"})}, Error, "unsupported", "exists-path");
    expectDiagnostic({net(oneStep()), formulas({"<is-fireable><transition>z</transition></is-fireable>"})},
                     Error, "unknown-id", "transition");
    expectDiagnostic({formulas({"<true/>"})}, Error, "missing-file", "");
    expectDiagnostic({net(oneStep()), net(oneStep())}, Error, "mixed-files", "");
    expectDiagnostic({"relation p"}, Error, "unknown-format", "");
}

TEST(Pnml, CountsMayStandInAttributes)
{
    // Five tokens, taken two at a time.
    for (const std::string body :
         {"<place id='a' initialMarking='5'/><arc source='a' target='t' weight='2'/>",
          "<place id='a' initialmarking='5'/><arc source='a' target='t' Weight='2'/>",
          "<place id='a' initialMarking='5'><initialMarking><graphics/></initialMarking></place>"
          "<arc source='a' target='t' weight='2'/>",
          "<place id='a'><initialMarking value='5'/></place><arc source='a' target='t' inscription='2'/>"})
        EXPECT_EQ(
            traceLength(importedModel({net(body + "<transition id='t'/>")}, {.capacity = 5}), "no_deadlock"),
            2)
            << body;
}

TEST(Pnml, NoOtherDialectPassesForAnotherNet)
{
    expectDiagnostic({net(oneStep() + "<inputArc source='a' target='t'/>")}, Error, "unsupported",
                     "inputArc");
    expectDiagnostic({net(oneStep() + "<Place id='c'/>")}, Error, "unsupported", "Place");
    expectDiagnostic({net("<place id='a'><initialmarking>1</initialmarking></place>")}, Error, "unsupported",
                     "initialmarking");
    expectDiagnostic({net("<place id='a'><initialMarking><token>1</token></initialMarking></place>")}, Error,
                     "unsupported", "token");
    expectDiagnostic({net("<place id='a'><initialMarking><text><b>1</b></text></initialMarking></place>")},
                     Error, "unsupported", "b>1");
    expectDiagnostic({net("<place id='a'><initialMarking count='1'/></place>")}, Error, "unsupported",
                     "initialMarking");
    for (const std::string label : {"arcType><text>inhibitor</text></arcType>", "Type value='inhibitor'/>"})
        expectDiagnostic({net(oneStep() + "<arc source='a' target='t'><" + label + "</arc>")}, Error,
                         "unsupported", label);
    expectDiagnostic({net(oneStep()
                          + "<place id='c'><marking><value>1</value></marking></place>"
                            "<place id='d'><marking/></place>")},
                     Severity::Warning, "ignored-label", "marking><value");
}

TEST(Pnml, WarnsWhenItTurnsToTokensByItself)
{
    const std::string pump = net(place("a") + "<transition id='t'/>" + arc("t", "a"));
    expectDiagnostic({pump}, Severity::Warning, "tokens-as-values", "place");
    EXPECT_TRUE(imported({pump}, {.tokens = true}).diagnostics.back().empty());
    expectDiagnostic({pump}, Severity::Warning, "low-capacity", "place", {.capacity = 3});
    const Model model = importedModel({pump});
    EXPECT_EQ(model.actions.at(0).newVariables.size(), 1U);
    EXPECT_EQ(traceLength(model, "one_safe"), 1);
}

TEST(Pnml, ANetTooLargeToPlayPassesNothingOnCutRuns)
{
    std::string body;
    for (int lamp = 0; lamp < 30; ++lamp) {
        const std::string on = fmt::format("on{}", lamp);
        body += place(on, 1) + fmt::format("<transition id='t{}'/>", on) + arc(on, "t" + on);
    }
    expectDiagnostic({net(body)}, Warning, "many-states", "place");
    EXPECT_NE(imported({net(body)}).text.value().find("no_deadlock: Fits and"), std::string::npos);
}

TEST(Pnml, ReadsASignAndLocatesBadWeightsAndReferences)
{
    const std::string marked =
        "<place id='a'><initialMarking><text>+1</text></initialMarking></place><transition id='t'/>";
    EXPECT_EQ(traceLength(importedModel({net(marked + arc("a", "t"))}), "no_deadlock"), 1);
    expectDiagnostic({net(marked + arc("a", "t", 0))}, Error, "bad-count", "arc");
    expectDiagnostic({net(marked + "<referencePlace id='r' ref='t'/>")}, Error, "pnml-structure",
                     "referencePlace");
    expectDiagnostic({net(marked + "<referenceTransition id='r' ref='a'/>" + arc("r", "t"))}, Error,
                     "pnml-structure", "referenceTransition");
}

TEST(Pnml, ReadsTapaalsArcsUnlessTheyConstrainTime)
{
    const auto tapaal = [](const std::string& arcs, const std::string& invariant = "&lt; inf") {
        return net("<place id='a' initialMarking='4' invariant='" + invariant
                   + "'/><place id='b'/><transition id='t'/>" + arcs);
    };
    const std::string moved = "<transportArc inscription='[0,inf)' source='a' transition='t' target='b'/>";
    EXPECT_EQ(stateCount(importedModel({tapaal(moved)})), 5U);
    for (const char* inhibitor :
         {"<inhibitorArc inscription='[0,inf)' source='b' target='t' weight='2'/>",
          "<arc type='tapnInhibitor' inscription='[0,inf)' source='b' target='t' weight='2'/>"})
        EXPECT_EQ(stateCount(importedModel({tapaal(moved + inhibitor)})), 3U);
    for (const std::string& timed :
         {tapaal("<inputArc inscription='[1,2]' source='a' target='t'/>"), tapaal("", "&lt;= 3")})
        EXPECT_NE(imported({timed}).diagnostics[0].at(0).message.english().find("timed net"),
                  std::string::npos);
}

TEST(Pnml, AHigherPriorityComesFirst)
{
    const std::string body = place("a", 1) + place("b") + place("c") + "<transition id='t' priority='2'/>"
                             + "<transition id='u'><priority><value>1</value></priority></transition>"
                             + arc("a", "t") + arc("t", "b") + arc("a", "u") + arc("u", "c");
    const Model model = importedModel({net(body)}, {}, "reachable first: b  reachable second: c");
    EXPECT_EQ(traceLength(model, "first"), 1);
    EXPECT_EQ(traceLength(model, "second"), -1);
    expectDiagnostic({net(oneStep() + "<transition id='u'><deadline/></transition>")}, Warning,
                     "ignored-label", "deadline");
}

TEST(ContestLtl, ComparesInEveryWayAndKnowsDeadlock)
{
    const std::string sum = "<integer-sum><tokens-count><place>a</place></tokens-count><integer-constant>1</"
                            "integer-constant></integer-sum>";
    for (const int constant : {1, 2, 3}) {
        for (const auto& [order, holds] : {std::pair("lt", 2 < constant),
                                           {"le", 2 <= constant},
                                           {"eq", 2 == constant},
                                           {"ne", 2 != constant},
                                           {"ge", 2 >= constant},
                                           {"gt", 2 > constant}}) {
            const std::string claim =
                fmt::format("<integer-{0}>{1}<integer-constant>{2}</integer-constant></integer-{0}>", order,
                            sum, constant);
            EXPECT_EQ(checked(importedModel({net(oneStep()), formulas({claim})}), "ltl_00", 2).verdict,
                      holds ? Verdict::Pass : Verdict::Fail)
                << claim;
        }
    }
    const Model model =
        importedModel({net(oneStep()), formulas({"<deadlock/>", "<finally><deadlock/></finally>"})});
    EXPECT_EQ(checked(model, "ltl_00", 2).verdict, Verdict::Fail);
    EXPECT_EQ(checked(model, "ltl_01", 2).verdict, Verdict::Pass);
}

TEST(Pnml, RefusesDeepNesting)
{
    std::string opening;
    std::string closing;
    for (int level = 0; level < 100'000; ++level) {
        opening += "<page>";
        closing += "</page>";
    }
    EXPECT_EQ(imported({net(opening + closing)}).diagnostics[0].at(0).code, "limit-nesting");
}

} // namespace
} // namespace nestor::test
