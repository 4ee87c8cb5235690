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
        const Variable& variable = model.variables[choice.variable];
        JsonMembers members{{"variable", jsonString(variable.name)}};
        if (choice.value) {
            members.emplace_back("value", jsonString(valueId(model, *choice.value)));
            members.emplace_back("type", jsonString(model.types[variable.type].name));
        } else {
            members.emplace_back("position", jsonInteger(choice.position));
        }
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

std::string resultJson(const ModelResults& checked, size_t modelIndex, const CheckResult& result)
{
    const Model& model = *checked.model;
    const Check& check = model.checks[result.check];
    JsonMembers members{
        {"name", jsonString(check.name)},
        {"kind", jsonString(keywordOf(check.kind))},
        {"verdict", jsonString(verdictKey(result.verdict))},
        {"expected", jsonString(verdictKey(check.expectFail ? Verdict::Fail : Verdict::Pass))},
        {"bound", std::to_string(result.bound)},
        {"exact", jsonBoolean(result.exact)},
        {"states", std::to_string(result.states)},
        {"seconds", fmt::format("{:.6f}", result.seconds)},
        {"model", jsonString(checked.name)},
        {"modelIndex", std::to_string(modelIndex)}};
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

std::string omissionJson(const Omission& omission)
{
    JsonMembers members{{"kind", jsonString(omissionKey(omission.kind))},
                        {"model", jsonString(omission.model)}};
    if (omission.kind == Omission::Kind::MissingJob) {
        members.emplace_back("name", jsonString(omission.check));
        members.emplace_back("bound", jsonString(omission.bound));
    }
    members.emplace_back("reason", jsonString(omission.reason));
    return jsonObject(members);
}

} // namespace

const char* omissionKey(Omission::Kind kind)
{
    return kind == Omission::Kind::BadModel ? "bad model" : "missing job";
}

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

std::string writeResults(const Report& report)
{
    std::vector<std::string> results;
    std::vector<std::string> models;
    for (const ModelResults& checked : report.models) {
        for (const CheckResult& result : checked.results)
            results.push_back(resultJson(checked, models.size(), result));
        models.push_back(
            jsonObject({{"model", jsonString(checked.name)}, {"source", jsonString(checked.source)}}));
    }
    std::vector<std::string> omissions;
    omissions.reserve(report.omissions.size());
    for (const Omission& omission : report.omissions)
        omissions.push_back(omissionJson(omission));
    return jsonObject({{"format", "1"},
                       {"results", jsonArray(results, 2)},
                       {"omissions", jsonArray(omissions, 2)},
                       {"models", jsonArray(models, 2)}})
           + "\n";
}

} // namespace nestor
