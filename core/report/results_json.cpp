#include "core/report/results_json.h"

#include "core/report/growth.h"
#include "core/report/trace_json.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"

#include <fmt/core.h>

namespace nestor {
namespace {

constexpr size_t stepIndent = 4;

std::string runJson(const Model& model, const std::optional<Trace>& trace)
{
    return trace ? traceJson(model, *trace, stepIndent) : "null";
}

std::string blockedJson(const Model& model, const std::optional<BlockedRun>& run)
{
    if (!run)
        return "null";
    return jsonObject({{"action", jsonString(model.actions[run->step.action].name)},
                       {"needs", std::to_string(run->needs)},
                       {"step", stepJson(model, run->step)},
                       {"trace", runJson(model, run->trace)}});
}

std::string coverageJson(const Model& model, const Coverage& coverage)
{
    return jsonObject({{"hasInfiniteRun", jsonBoolean(coverage.hasInfiniteRun)},
                       {"neededAssumptions", jsonBoolean(coverage.neededAssumptions)},
                       {"deadEnd", runJson(model, coverage.deadEnd)},
                       {"stopped", blockedJson(model, coverage.stopped)},
                       {"starved", blockedJson(model, coverage.starved)}});
}

std::string choicesJson(const Model& model, const std::vector<Choice>& choices)
{
    std::vector<std::string> elements;
    for (const Choice& choice : choices) {
        JsonMembers members{{"variable", jsonString(model.variables[choice.variable].name)}};
        if (choice.value)
            members.emplace_back("value", jsonString(valueId(model, *choice.value)));
        else
            members.emplace_back("position", jsonInteger(choice.position));
        elements.push_back(jsonObject(members));
    }
    return jsonArray(elements);
}

std::string growthJson(const Model& model, const LoopGrowth& growth)
{
    if (growth.passes == 0)
        return "null";
    std::vector<std::string> values;
    values.reserve(growth.values.size());
    for (const StackEntry& entry : growth.values)
        values.push_back(jsonString(valueId(model, entry.value)));
    std::vector<std::string> facts;
    for (const Fact& fact : growth.facts) {
        std::vector<std::string> arguments;
        arguments.reserve(fact.values.size());
        for (const Value value : fact.values)
            arguments.push_back(jsonString(valueId(model, value)));
        facts.push_back(jsonObject(
            {{"relation", jsonString(model.relations[fact.relation].name)}, {"args", jsonArray(arguments)}}));
    }
    return jsonObject({{"passes", std::to_string(growth.passes)},
                       {"values", jsonArray(values)},
                       {"facts", jsonArray(facts)}});
}

std::string resultJson(const Model& model, const CheckResult& result)
{
    const Check& check = model.checks[result.check];
    JsonMembers members{
        {"name", jsonString(check.name)},
        {"kind", jsonString(keywordOf(check.kind))},
        {"verdict", jsonString(verdictKey(result.verdict))},
        {"expected", jsonString(verdictKey(check.expectFail ? Verdict::Fail : Verdict::Pass))},
        {"bound", std::to_string(result.bound)},
        {"exact", jsonBoolean(result.exact)},
        {"states", std::to_string(result.states)},
        {"seconds", fmt::format("{:.6f}", result.seconds)}};
    if (result.stopReason)
        members.emplace_back("reason", jsonString(reasonKey(*result.stopReason)));
    if (!result.stopDetail.empty())
        members.emplace_back("detail", jsonString(result.stopDetail));
    members.emplace_back("trace", runJson(model, result.trace));
    members.emplace_back("blocked", blockedJson(model, result.blocked));
    if (result.trace && result.trace->loop) {
        members.emplace_back("choices", choicesJson(model, result.choices));
        members.emplace_back("growth", growthJson(model, briefLoopGrowth(model, *result.trace)));
    }
    if (result.coverage)
        members.emplace_back("coverage", coverageJson(model, *result.coverage));
    return jsonObject(members);
}

} // namespace

const char* reasonKey(StopReason reason)
{
    switch (reason) {
    case StopReason::Cancelled: return "stopped";
    case StopReason::TimeLimit: return "time limit";
    case StopReason::MemoryLimit: return "memory limit";
    case StopReason::SizeLimit: return "size limit";
    case StopReason::InternalError: break;
    }
    return "internal error";
}

const char* verdictKey(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Pass: return "pass";
    case Verdict::Fail: return "fail";
    case Verdict::Vacuous: return "vacuous";
    case Verdict::Unknown: break;
    }
    return "unknown";
}

std::string writeResults(const Model& model, const std::vector<CheckResult>& results)
{
    std::vector<std::string> elements;
    elements.reserve(results.size());
    for (const CheckResult& result : results)
        elements.push_back(resultJson(model, result));
    return jsonObject({{"format", "1"}, {"results", jsonArray(elements, 2)}}) + "\n";
}

} // namespace nestor
