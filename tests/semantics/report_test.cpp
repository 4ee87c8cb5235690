#include "core/formats/results_json.h"
#include "core/formats/trace_json.h"
#include "core/report/wording.h"
#include "tests/semantics/runs.h"
#include "tests/support/files.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

class Results : public testing::Test {
protected:
    enum : CheckId { Safe, Goal, Live, Flawed };

    /// The text at which the file is faulted, then the message.
    [[nodiscard]] std::string faultOf(const std::string& json,
                                      const std::optional<std::string>& check = {}) const
    {
        const std::variant<Trace, JsonError> read = readTrace(model, json, check);
        const auto* error = std::get_if<JsonError>(&read);
        return error ? json.substr(error->range.begin, error->range.end - error->range.begin) + " | "
                           + error->message.english()
                     : "none";
    }

    [[nodiscard]] std::string faultOfStep(const std::string& step) const
    {
        return faultOf(R"({"format": 1, "steps": [)" + step + "]}");
    }

    [[nodiscard]] std::string remarks(const CheckResult& result) const
    {
        std::string text;
        for (const Remark& remark : remarksOn(model, result))
            text += remark.message.english() + (remark.run ? " [run]\n" : "\n");
        return text;
    }

    [[nodiscard]] Report reportOf(std::vector<CheckResult> results) const
    {
        return {.models = {{"jobs.dms", "", std::make_shared<const Model>(model), std::move(results)}}};
    }

    Model model =
        modelOf(R"(type Job  enum Size { small }  const boss: Job  relation Has(job: Job, size: Size)
        action make { fresh j  input s  add Has(j, s) }
        action drop(j) { when Has(j, _)  del Has(j, _) }
        invariant safe: true  reachable goal: true
        property live: forall j, x. Has(j, small)@x
        expect fail invariant flawed: false)");
    BlockedRun blocked{traceOf(model, "make make", 1), {1, {Value::fresh(1)}}, 2};
};

TEST_F(Results, TracesSurviveAFile)
{
    for (const Trace& trace : {traceOf(model, ""), traceOf(model, "make:#40 drop:boss | make drop:#41", 0)})
        EXPECT_EQ(std::get<Trace>(readTrace(model, writeTrace(model, trace))), trace);
    const Model running = sharedModel("running.dms");
    const std::string file = readFile(sourcePath("tests/models/running.trace.json"));
    EXPECT_EQ(writeTrace(running, std::get<Trace>(readTrace(running, file))), file);
}

TEST_F(Results, FaultsInAFileAreLocated)
{
    EXPECT_EQ(faultOf(""), " | The JSON text ends too early.");
    EXPECT_EQ(faultOf(R"({"format": 1, "steps": [)"), " | The JSON text ends too early.");
    EXPECT_EQ(faultOf(R"({"format": 1 "steps": []})"), R"("steps" | This is not valid JSON.)");
    EXPECT_EQ(faultOf(R"({"format": 1, "steps": []} x)"), "x | This is not valid JSON.");
    EXPECT_EQ(faultOf(std::string(100'000, '[')), "[ | This is nested past the limit of 64 levels.");
    EXPECT_EQ(faultOf("{\"format\": 1,\n}"), "{ | This object lacks the key \"steps\".");
    EXPECT_TRUE(faultOf("// A run\n{}").ends_with("JSON has no comments."));
    EXPECT_EQ(faultOf("[]"), "[ | An object in braces is expected here.");
    EXPECT_EQ(faultOf(R"({"format": 1})"), R"({ | This object lacks the key "steps".)");
    EXPECT_EQ(faultOf(R"({"format": 2, "steps": []})"), "2 | This version of Nestor reads format 1 only.");
    EXPECT_EQ(faultOf(R"({"format": 1, "format": 1})"), R"("format" | The key "format" is given twice.)");
    EXPECT_EQ(faultOf(R"({"format":1,"bound":1.5e0,"steps":[]})"),
              "1.5e0 | A whole number from 0 to 64 is expected here.");
    EXPECT_EQ(faultOf(R"({"format": 1, "loop": 0, "steps": []})"), "0 | A loop needs at least one step.");
    EXPECT_EQ(faultOf(R"({"format": 1, "loop": -1, "steps": [{"action": "drop", "args": {"j": "#1"}}]})"),
              "-1 | A whole number from 0 to 0 is expected here.");
}

TEST_F(Results, FaultsInAStepAreLocated)
{
    EXPECT_EQ(faultOfStep(R"({"action": "drop", "args": {"j": "#1"}, "note": [true]})"), "none");
    EXPECT_EQ(faultOf(R"({"format": 1.0, "bound": 2.0, "steps": []})"), "none");
    EXPECT_EQ(faultOfStep(R"({"action": "Make"})"),
              R"("Make" | The model has no action "Make". Did you mean "make"?)");
    EXPECT_EQ(faultOfStep(R"({"action": "fly"})"), R"("fly" | The model has no action "fly".)");
    EXPECT_EQ(faultOfStep(R"({"action": null})"), "null | A string in double quotes is expected here.");
    EXPECT_EQ(faultOfStep(R"({"action": "drop"})"),
              R"({ | A step of drop needs a value for "j" under "args".)");
    EXPECT_EQ(faultOfStep(R"({"action": "drop", "args": {"k": "#1"}})"),
              R"("k" | A step of drop takes no "k" under "args".)");
    EXPECT_EQ(faultOfStep(R"({"action": "drop", "args": {"j": "small"}})"),
              R"("small" | small is not of the type Job, which j has.)");
    EXPECT_EQ(faultOfStep(R"({"action": "make", "new": {"j": "#1", "s": "#2"}})"),
              R"("#2" | #2 is not of the type Size, which s has.)");
    for (const char* value : {"", "#", "#0", "#-1", "#1x", "#99999999999", "e1"}) {
        EXPECT_NE(faultOfStep(R"({"action": "drop", "args": {"j": ")" + std::string(value) + "\"}}")
                      .find("is neither a constant"),
                  std::string::npos)
            << value;
    }
}

TEST_F(Results, TheResultsDocument)
{
    const Trace lasso = traceOf(model, "| make", 1);
    const std::vector<VariableId>& outer = model.checks[Live].formula->variables;
    const std::vector<CheckResult> results{
        {.check = Safe, .verdict = Verdict::Pass, .bound = 1, .blocked = blocked, .states = 7},
        {.check = Goal, .stopReason = StopReason::TimeLimit},
        {.check = Live,
         .verdict = Verdict::Fail,
         .exact = true,
         .trace = lasso,
         .choices = {{outer[0], Value::fresh(1)}, {outer[1], {}, 0}}},
        {.check = Flawed, .verdict = Verdict::Fail, .exact = true, .trace = Trace{1}}};
    const std::string json = writeResults(reportOf(results));
    const JsonNode document = parseJson(json);
    const std::vector<JsonNode>& rows = document.at("results").elements();
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_TRUE(rows[0].at("trace").isNull());
    EXPECT_EQ(rows[0].at("states").number, 7);
    EXPECT_EQ(rows[0].at("blocked").at("action").string(), "drop");
    EXPECT_EQ(rows[0].at("blocked").at("needs").number, 2);
    EXPECT_EQ(rows[1].at("verdict").string(), "unknown");
    EXPECT_EQ(rows[1].at("reason").string(), "time limit");
    EXPECT_EQ(rows[3].at("expected").string(), "fail");
    EXPECT_NE(
        json.find(
            R"("choices": [{"variable": "j", "value": "#1", "type": "Job"}, )"
            R"({"variable": "x", "position": 0}], "growth": )"
            R"({"passes": 1, "values": ["#1"], "facts": [{"relation": "Has", "args": ["#1", "small"]}]})"),
        std::string::npos)
        << json;
    EXPECT_EQ(choiceText(model, results[2].choices[0]).english(), "j = Job#1");
    EXPECT_EQ(choiceText(model, results[2].choices[1]).english(), "x = position 0");

    EXPECT_EQ(std::get<Trace>(readTrace(model, json, "live")), lasso);
    EXPECT_EQ(faultOf(json), R"("results" | Several results have a trace. Choose one of: live, flawed.)");
    EXPECT_EQ(faultOf(json, "safe"), R"("results" | No result named safe has a trace.)");
}

TEST_F(Results, AnInexactVerdictNamesItsBound)
{
    const auto text = [&](CheckId check, Verdict verdict, bool exact) {
        return verdictText(model, {check, verdict, 3, exact}).english();
    };
    EXPECT_EQ(text(Safe, Verdict::Pass, true), "holds for every bound");
    EXPECT_EQ(text(Live, Verdict::Pass, false), "holds up to bound 3");
    EXPECT_EQ(text(Safe, Verdict::Fail, true), "fails");
    EXPECT_EQ(text(Goal, Verdict::Pass, true), "reached");
    EXPECT_EQ(text(Goal, Verdict::Fail, false), "not found at bound 3");
    EXPECT_EQ(text(Goal, Verdict::Fail, true), "unreachable for every bound");
    EXPECT_EQ(verdictText(model, {.stopReason = StopReason::MemoryLimit}).english(), "unknown: memory limit");
    EXPECT_EQ(
        remarks(
            {.verdict = Verdict::Pass, .bound = 1, .blocked = blocked, .stopReason = StopReason::TimeLimit}),
        "A larger bound may change this: a step of drop needs bound 2. [run]\n"
        "The search at bound 2 was not finished.\nThe time limit was reached.\n");
}

TEST_F(Results, APassSaysWhatItLeavesOutAndVacuityItsCause)
{
    const std::string said = remarks(
        {.check = Live, .verdict = Verdict::Pass, .coverage = Coverage{Trace(), blocked, blocked, true}});
    for (const char* part : {"needs the assumptions", "dead end", "the bound stops", "fair action drop"})
        EXPECT_NE(said.find(part), std::string::npos) << part;
    EXPECT_EQ(remarks({.check = Live, .verdict = Verdict::Pass, .coverage = Coverage()}), "");

    const auto cause = [&](const Coverage& coverage) {
        return verdictText(model,
                           {.check = Live, .verdict = Verdict::Vacuous, .bound = 1, .coverage = coverage})
            .english();
    };
    EXPECT_EQ(cause({.deadEnd = Trace()}), "vacuous at bound 1: no run meets the assumptions");
    EXPECT_EQ(cause({.deadEnd = Trace(), .hasInfiniteRun = false}),
              "vacuous at bound 1: every run comes to a dead end");
    EXPECT_EQ(cause({.stopped = blocked, .hasInfiniteRun = false}),
              "vacuous at bound 1: the bound stops every run");
}

TEST_F(Results, AWrongResultOutweighsAnUndecidedOne)
{
    EXPECT_EQ(tallyOf(reportOf({{Safe, Verdict::Pass}, {Flawed, Verdict::Fail}})).exitStatus(), 0);
    EXPECT_EQ(tallyOf(reportOf({{Flawed, Verdict::Vacuous}, {Safe, Verdict::Pass}})).exitStatus(), 3);
    EXPECT_EQ(tallyOf(reportOf({{Safe, Verdict::Unknown}, {Flawed, Verdict::Pass}})).exitStatus(), 1);
    EXPECT_EQ(tallyOf(reportOf({{Goal, Verdict::Fail}, {Safe, Verdict::Unknown}})).exitStatus(), 1);
}

} // namespace
} // namespace nestor::test
