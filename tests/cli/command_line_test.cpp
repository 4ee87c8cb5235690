#include "core/json/json.h"
#include "tests/cli/command_line.h"

#include <algorithm>

namespace nestor::test {
namespace {

TEST_F(CommandLine, EveryCommandHasHelpWithAnExample)
{
    for (const cli::Command& command : cli::allCommands()) {
        EXPECT_EQ(run({command.name, "--help"}), 0);
        EXPECT_TRUE(has(out, "Example:\n  nestor " + command.name));
        EXPECT_EQ(run({"--help"}), 0);
        EXPECT_TRUE(has(out, command.summary));
    }
    EXPECT_EQ(run({"--version"}), 0);
    EXPECT_TRUE(out.starts_with("nestor "));
}

TEST_F(CommandLine, BadUsageIsStatusTwo)
{
    const std::string model = shared("running.dms");
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{}, "Usage:"},
        {{"chek"}, "Did you mean 'check'?"},
        {{"check"}, "MODEL is required"},
        {{"check", model, "--fast"}, "--fast"},
        {{"explore", model, "extra"}, "extra"},
        {{"check", model, "--job", "a.json", "--json"}, "does not go with"},
        {{"jobs", model, "--bound", "4..2"}, "is empty"},
        {{"jobs", model, "--bound", "2,"}, "--bound takes"},
        {{"jobs", "-"}, "must be a file"},
        {{"report", shared("")}, "did not make the folder"},
        {{"report", shared("running.trace.json")}, "lacks the key \"results\""},
        {{"export", model, shared("running.trace.json")}, "--format itf"},
        {{"check", model, "--bound"}, "--bound"},
        {{"check", model, "--bound", "-1"}, "from 0 to 64"},
        {{"check", model, "--bound", "2x"}, "It also takes 'auto'."},
        {{"check", model, "--time-limit", "nan"}, "--time-limit takes a number"},
        {{"check", model, "--memory-limit", "0"}, "--memory-limit takes"},
        {{"check", model, "--only", "disjiont"}, "Did you mean 'disjoint'?"},
        {{"explore", model, "--bound", "auto"}, "--bound takes"},
        {{"check", model + ".missing"}, ".missing: error: "},
        {{"check", file("bad.dms", "relation p\ninvariant i: q")}, "bad.dms:2:14: error: "},
        {{"replay", model, file("bad.json", "{\"format\": 1,\n \"steps\": 3}")}, "bad.json:2:11: error: "}};
    for (const auto& [words, complaint] : cases) {
        EXPECT_EQ(run(words), 2) << complaint;
        EXPECT_TRUE(has(err, complaint));
        EXPECT_EQ(out, "");
    }
}

TEST_F(CommandLine, TheStatusTellsHowTheChecksCameOut)
{
    EXPECT_EQ(run({"check", "--only", "emptied", "--only", "disjoint", shared("running.dms"), "--no-prove"}),
              0);
    EXPECT_TRUE(out.starts_with("ok    invariant disjoint: holds up to bound 2")) << out;
    EXPECT_TRUE(has(out, "needs bound 3"));
    EXPECT_TRUE(has(out, "2 checks: 2 as expected."));
    EXPECT_EQ(run({"check", shared("running.dms"), "--only", "emptied", "--bound", "1"}), 1);
    EXPECT_TRUE(has(out, "not found at bound 1"));
    EXPECT_EQ(run({"check", shared("running.dms"), "--only", "emptied", "--bound", "auto"}), 0);
    EXPECT_EQ(run({"check", shared("dead_end.dms"), "--only", "never_issued"}), 3);
    EXPECT_TRUE(has(out, "every run comes to a dead end"));
}

TEST_F(CommandLine, ACounterexampleShowsItsChangesAndItsValues)
{
    const std::string model = file("jobs.dms", R"(type Job  relation Open(job: Job), Done(job: Job)
        action file { fresh j  add Open(j) }
        action finish(j) { when Open(j)  del Open(j)  add Done(j) }
        expect fail invariant idle: forall j. not Done(j)
        property served: forall j. eventually Done(j))");
    EXPECT_EQ(run({"check", model, "--only", "idle"}), 0);
    EXPECT_TRUE(has(out, "fails, as expected"));
    EXPECT_TRUE(has(out, R"(
      Counterexample in 2 steps:
        1. file fresh j = Job#1
             + Open(Job#1)
        2. finish(j = Job#1)
             - Open(Job#1)
             + Done(Job#1)
      Broken by j = Job#1.
)"));
    EXPECT_FALSE(has(out + err, "\033"));
    EXPECT_EQ(run({"check", model, "--only", "served"}, true), 1);
    for (const char* part : {"Counterexample with j = Job#", "Then this loop, forever:", "\033[31m"})
        EXPECT_TRUE(has(out, part));
}

TEST_F(CommandLine, ALongTraceIsAbridgedUnlessAskedFor)
{
    std::string steps = R"({"action": "rest"})";
    for (int count = 1; count < 1024; ++count)
        steps += R"(, {"action": "rest"})";
    const std::string trace = file("long.json", R"({"format": 1, "steps": [)" + steps + "]}");
    EXPECT_EQ(run({"replay", shared("fairness.dms"), trace}), 0);
    EXPECT_TRUE(has(out, "994 steps left out"));
    EXPECT_TRUE(has(out, "1024. rest"));
    EXPECT_LT(std::ranges::count(out, '\n'), 100);
    EXPECT_EQ(run({"replay", shared("fairness.dms"), trace, "--full"}), 0);
    EXPECT_TRUE(has(out, " 512. rest"));
}

TEST_F(CommandLine, WhatCheckFindsReplays)
{
    const std::string model = shared("running.dms");
    EXPECT_EQ(run({"check", model, "--json"}), 1);
    EXPECT_EQ(parseJson(out).at("results").elements().size(), 5U);
    const std::string results = file("results.json", out);
    EXPECT_EQ(run({"replay", model, results, "--only", "every_r_leaves"}), 0);
    EXPECT_TRUE(has(out, "The trace is an infinite run at bound 2"));
    EXPECT_EQ(run({"replay", model, results}), 2);
}

TEST_F(CommandLine, ReplayNamesTheStepThatCannotFire)
{
    const std::string model = shared("running.dms");
    EXPECT_EQ(run({"replay", model, shared("running.trace.json"), "--bound", "none"}), 0);
    EXPECT_EQ(run({"replay", model, shared("running.trace.json"), "--bound", "1"}), 1);
    EXPECT_TRUE(has(out, "Step 2 cannot fire: beta(u = e2)"));
    EXPECT_TRUE(has(out, "e2 has recency 1, the bound is 1."));

    const std::string capped = file("capped.dms", R"(relation R/1
action make { fresh v  when not exists a, b, c. distinct(a, b, c)  add R(v) })");
    const std::string loop =
        file("loop.json",
             R"({"format": 1, "bound": 1, "loop": 0, "steps": [{"action": "make", "new": {"v": "#1"}}]})");
    EXPECT_EQ(run({"replay", capped, loop}), 1);
    EXPECT_TRUE(has(out, "Step 1 cannot fire in pass 4 of the loop"));
    EXPECT_TRUE(has(out, "capped.dms:2:29: error: "));
    EXPECT_EQ(run({"replay", capped, loop, "--json"}), 1);
    EXPECT_TRUE(has(out, R"("failure": {"index": 0, "pass": 4, "action": "make", "cause": "guard")"));
}

TEST_F(CommandLine, AReplayThatCannotBeSettledIsNeitherValidNorInvalid)
{
    const std::string model = file("growing.dms", R"(relation R/1
bulk action all(x) { fresh v  when R(x)  add R(v) }
action start { fresh v  add R(v) })");
    const std::string loop = file("loop.json", R"({"format": 1, "loop": 1, "steps": [
        {"action": "start", "new": {"v": "#1"}}, {"action": "all", "new": {"v": "#2"}}]})");
    EXPECT_EQ(run({"replay", model, loop, "--json"}), 3);
    EXPECT_EQ(out, R"({"format": 1, "valid": null, "bound": null, "steps": 2, "failure": null, )"
                   R"("reason": "size limit"})"
                   "\n");
    EXPECT_TRUE(has(err, "reaches further back"));
    EXPECT_EQ(run({"replay", model, loop, "--json", "--time-limit", "0"}), 3);
    EXPECT_TRUE(has(out, R"("reason": "time limit")"));
}

TEST_F(CommandLine, ExploreCounts)
{
    EXPECT_EQ(run({"explore", shared("fairness.dms"), "--json"}), 0);
    EXPECT_EQ(out, "{\"configurations\": 3, \"complete\": true}\n");
    EXPECT_EQ(run({"explore", shared("fairness.dms"), "--depth", "1"}), 0);
    EXPECT_EQ(out, "2 configurations at bound 2 within 1 step; there may be more beyond.\n");
}

TEST_F(CommandLine, AStoppedSearchIsUnknown)
{
    stop.request_stop();
    EXPECT_EQ(run({"check", shared("booking.dms"), "--json"}), 3);
    EXPECT_TRUE(has(out, R"("reason": "stopped")"));
    EXPECT_FALSE(has(out, R"("verdict": "pass")"));
    EXPECT_EQ(run({"explore", shared("booking.dms")}), 3);
    EXPECT_EQ(run({"replay", shared("running.dms"), shared("running.trace.json")}), 3);
}

TEST_F(CommandLine, WarnsWhereAMemoryLimitCannotBeKept)
{
    const auto warns = [](const std::vector<std::string>& words, bool keepsMemoryLimit) {
        std::ostringstream output;
        std::ostringstream errors;
        EXPECT_EQ(
            cli::runCommandLine(words, {.out = output, .err = errors, .keepsMemoryLimit = keepsMemoryLimit}),
            0);
        return has(errors.str(), "no memory limit is kept");
    };
    const std::vector<std::string> explore{"explore", shared("running.dms"), "--depth", "1"};
    EXPECT_TRUE(warns(explore, false));
    EXPECT_FALSE(warns(explore, true));
    EXPECT_FALSE(warns({"completion"}, false));
}

TEST_F(CommandLine, AFailedWriteIsAnError)
{
    std::ofstream closed;
    std::ostringstream errors;
    EXPECT_EQ(cli::runCommandLine({"--version"}, {closed, errors}), 2);
    EXPECT_TRUE(has(errors.str(), "could not be written"));
}

} // namespace
} // namespace nestor::test
