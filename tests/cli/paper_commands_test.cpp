#include "core/json/json.h"
#include "tests/cli/command_line.h"

namespace nestor::test {
namespace {

TEST_F(CommandLine, AutomatonTakesAFormulaOrACheck)
{
    EXPECT_EQ(run({"automaton", "--ltl", "a U b"}), 0);
    EXPECT_TRUE(has(out, "States: 2\n"));
    EXPECT_EQ(run({"automaton", shared("running.dms"), "--only", "p_returns"}), 0);
    EXPECT_TRUE(has(out, "States: 1\nStart: 0\nAP: 1 \"p\""));
    EXPECT_EQ(run({"automaton", shared("running.dms"), "--only", "p_returns", "--negate", "--dot"}), 0);
    EXPECT_TRUE(has(out, "1 -> 1 [label=\"● !p\""));
}

TEST_F(CommandLine, AutomatonRefusesWhatItCannotTranslate)
{
    EXPECT_EQ(run({"automaton", "--ltl", "a U )"}), 2);
    EXPECT_TRUE(has(err, "<formula>:1:5: error: "));
    EXPECT_EQ(run({"automaton", shared("preemption.dms"), "--only", "finish_if_closed"}), 2);
    EXPECT_TRUE(has(err, "run-wide data quantifier"));
    EXPECT_EQ(run({"automaton"}), 2);
    EXPECT_EQ(run({"automaton", shared("running.dms")}), 2);
    EXPECT_EQ(run({"automaton", shared("running.dms"), "--ltl", "a"}), 2);
    EXPECT_EQ(run({"automaton", "--ltl", "a", "--hoa", "--dot"}), 2);
    EXPECT_EQ(run({"automaton", "--ltl", "a", "--format", "svg"}), 2);
}

TEST_F(CommandLine, EncodeAndDecodeAreInverses)
{
    const std::string model = shared("running.dms");
    EXPECT_EQ(run({"encode", model, shared("running.trace.json"), "--json"}), 0);
    EXPECT_EQ(out, readFile(shared("running.word.json")));
    EXPECT_EQ(run({"encode", model, shared("running.trace.json")}), 0);
    for (const std::string& word : {file("run.word", out), shared("running.word.json")}) {
        EXPECT_EQ(run({"decode", model, word}), 0);
        EXPECT_EQ(out, readFile(shared("running.trace.json")));
    }
}

TEST_F(CommandLine, WhatIsNoRunIsStatusOne)
{
    const std::string model = shared("running.dms");
    const std::string word =
        file("bad.word", "[I0]\n[alpha] push -1 push -2 push -3\n[gamma(u=1)] pop 0 pop 1");
    EXPECT_EQ(run({"decode", model, word, "--json"}), 1);
    EXPECT_TRUE(has(err, "bad.word:3:14: error: Block 2 breaks the condition 'J'. e3 is still there"));
    EXPECT_EQ(parseJson(out).at("condition").string(), "J");
    EXPECT_EQ(run({"decode", model, file("no.word", "[I0] [omega]")}), 2);

    const std::string trace =
        file("bad.json", R"({"format": 1, "steps": [{"action": "gamma", "args": {"u": "#1"}}]})");
    EXPECT_EQ(run({"encode", model, trace}), 1);
    EXPECT_TRUE(has(err, "Step 1 cannot fire"));
}

TEST_F(CommandLine, NwsatReadsWhatReducePrints)
{
    const std::string model =
        file("lamp.dms",
             "relation on  action press { add on }  reachable lit: on  property stays: next always on");
    EXPECT_EQ(run({"reduce", model, "--only", "lit", "--bound", "0"}), 0);
    EXPECT_TRUE(has(out, "abbreviations"));
    const std::string lit = file("lit.nw", out);
    EXPECT_EQ(run({"nwsat", lit}), 0);
    EXPECT_EQ(out, "satisfiable over finite words\n  word: [I0] [press]\n");
    EXPECT_EQ(run({"nwsat", lit, "--word", "[I0] [press] [press]"}), 0);
    EXPECT_EQ(run({"nwsat", lit, "--word", "[I0]"}), 1);
    EXPECT_EQ(run({"nwsat", lit, "--word", "[I0] [lift]"}), 2);

    EXPECT_EQ(run({"reduce", model, "--only", "stays", "--bound", "0"}), 0);
    EXPECT_EQ(run({"nwsat", file("stays.nw", out), "--json"}), 1);
    EXPECT_TRUE(has(out, R"({"words": "infinite", "satisfiable": false, "witness": null})"));
}

TEST_F(CommandLine, ReduceAndRunsLowerTheModelFirst)
{
    const std::string model = file("light.dms", R"(enum Colour { red, green }  relation Light(colour: Colour)
        init { Light(red) }  bound 0  action change(c) { when not Light(c)  del Light(_)  add Light(c) }
        reachable go: Light(green)  reachable both: Light(red) and Light(green))");
    EXPECT_EQ(run({"reduce", model, "--only", "go"}), 0);
    EXPECT_EQ(run({"nwsat", file("go.nw", out)}), 0);
    EXPECT_EQ(run({"reduce", model, "--only", "both"}), 0);
    EXPECT_EQ(run({"nwsat", file("both.nw", out)}), 1);
    EXPECT_EQ(run({"runs", model}), 0);
    EXPECT_EQ(run({"check", file("runs.dms", out)}), 0);
}

TEST_F(CommandLine, NwsatNamesTheValuesOfFreeVariables)
{
    EXPECT_EQ(run({"nwsat", file("arc.nw", "alphabet push a, pop a formula x ~> y and y in Y"), "--finite"}),
              0);
    EXPECT_EQ(
        out,
        "satisfiable over finite words\n  word: push a pop a\n  arcs: 0 ~> 1\n  x = 0\n  y = 1\n  Y = {1}\n");
    EXPECT_EQ(run({"nwsat", file("bad.nw", "alphabet a\nformula b(x)")}), 2);
    EXPECT_TRUE(has(err, "bad.nw:2:9: error: "));
}

TEST_F(CommandLine, AModelHasTheFormulaOfAllItsRuns)
{
    EXPECT_EQ(run({"runs", shared("running.dms")}), 0);
    EXPECT_EQ(run({"check", file("runs.dms", out), "--bound", "1"}), 0);
    EXPECT_TRUE(has(out, "all_runs"));
}

} // namespace
} // namespace nestor::test
