#include "core/formats/results_json.h"

#include "core/check/premises.h"
#include "core/formats/trace_json.h"
#include "core/model/data.h"
#include "core/report/conclusion.h"
#include "core/report/growth.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"
#include "core/typing/missing_always.h"

#include <fmt/core.h>

#include <algorithm>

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
                       {"starved", blockedJson(model, coverage.starved)},
                       {"starvedByFormula", jsonBoolean(coverage.starvedByFormula)}});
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
    return jsonObject({{"passes", std::to_string(growth.passes)},
                       {"values", jsonArray(values)},
                       {"facts", factsJson(model, growth.facts)}});
}

std::string stringsJson(const std::vector<std::string>& texts)
{
    std::vector<std::string> elements;
    std::ranges::transform(texts, std::back_inserter(elements), jsonString);
    return jsonArray(elements);
}

/// The members that a CheckResult and a ProofResult have in common.
template <class Result>
JsonMembers commonMembers(const ModelResults& checked, size_t modelIndex, const Result& result,
                          std::optional<int> bound, bool exact)
{
    const Model& model = *checked.model;
    const Check& check = model.checks[result.check];
    JsonMembers members{
        {"name", jsonString(check.name)},
        {"kind", jsonString(keywordOf(check.kind))},
        {"verdict", jsonString(verdictKey(result.verdict))},
        {"expected", jsonString(verdictKey(check.expectFail ? Verdict::Fail : Verdict::Pass))},
        {"bound", jsonInteger(bound)},
        {"exact", jsonBoolean(exact)},
        {"states", std::to_string(result.states)},
        {"seconds", fmt::format("{:.6f}", result.seconds)},
        {"model", jsonString(checked.name)},
        {"modelIndex", std::to_string(modelIndex)}};
    if (result.stopReason)
        members.emplace_back("reason", jsonString(reasonKey(*result.stopReason)));
    if (!result.stopDetail.empty())
        members.emplace_back("detail", jsonString(result.stopDetail));
    members.emplace_back("trace", runJson(model, result.trace));
    if (result.trace && result.trace->loop) {
        members.emplace_back("choices", choicesJson(model, result.choices));
        members.emplace_back("growth", growthJson(model, briefLoopGrowth(model, *result.trace)));
    }
    if (const auto part =
            result.trace ? falsePartOf(model, check, *result.trace, result.choices) : std::nullopt)
        members.emplace_back("falsePart", jsonObject({{"formula", jsonString(part->text)},
                                                      {"position", std::to_string(part->position)}}));
    if (result.noCatalogue)
        members.emplace_back("noCatalogue", "true");
    if (result.coverage)
        members.emplace_back("coverage", coverageJson(model, *result.coverage));
    return members;
}

std::string stuckJson(const Model& model, const StuckStep& stuck)
{
    JsonMembers members{{"note", jsonString("This database is not known to be reachable.")},
                        {"database", factsJson(model, stuck.database.facts())},
                        {"step", stepJson(model, stuck.step)}};
    if (hasCatalogue(model))
        members.emplace_back("catalogue", catalogueJson(model, stuck.database.catalogue()));
    return jsonObject(members);
}

std::string proofJson(const ModelResults& checked, size_t modelIndex, const ProofResult& proof)
{
    const Model& model = *checked.model;
    JsonMembers members =
        commonMembers(checked, modelIndex, proof, std::nullopt, proof.verdict != Verdict::Unknown);
    members.emplace_back("blocked", "null");
    members.emplace_back("method", proof.method ? jsonString(methodKey(*proof.method)) : "null");
    if (proof.method == ProofMethod::Induction && model.checks[proof.check].kind != CheckKind::Property)
        members.emplace_back("lemmas", stringsJson(proof.lemmas));
    if (proof.restsOnAssumptions)
        members.emplace_back("restsOnAssumptions", "true");
    if (proof.deadEndsUnknown)
        members.emplace_back("deadEndsUnknown", "true");
    if (proof.onlyReplayed)
        members.emplace_back("onlyReplayed", "true");
    if (proof.searchedBound)
        members.emplace_back("searchedBound", jsonInteger(proof.searchedBound));
    if (proof.obstacle)
        members.emplace_back("obstacle", jsonObject({{"kind", jsonString(obstacleKey(proof.obstacle->kind))},
                                                     {"detail", jsonString(proof.obstacle->detail)}}));
    if (proof.prefix)
        members.emplace_back("prefix", runJson(model, proof.prefix));
    if (proof.stuck)
        members.emplace_back("stuck", stuckJson(model, *proof.stuck));
    return jsonObject(members);
}

std::string resultJson(const ModelResults& checked, size_t modelIndex, const CheckResult& result)
{
    JsonMembers members = commonMembers(checked, modelIndex, result, result.bound, result.exact);
    members.emplace_back("blocked", blockedJson(*checked.model, result.blocked));
    if (result.onlyNotesCutShort)
        members.emplace_back("onlyNotesCutShort", "true");
    if (result.onlyReplayed)
        members.emplace_back("onlyReplayed", "true");
    if (result.catalogue)
        members.emplace_back("catalogue", jsonInteger(result.catalogue));
    members.emplace_back("unbounded",
                         result.unbounded ? proofJson(checked, modelIndex, *result.unbounded) : "null");
    return jsonObject(members);
}

std::string idleJson(JsonMembers members, const Idleness& idleness)
{
    members.emplace_back("bound", jsonInteger(idleness.bound));
    members.emplace_back("letBy", jsonInteger(idleness.letBy));
    if (idleness.catalogue)
        members.emplace_back("catalogue", jsonInteger(idleness.catalogue));
    return jsonObject(members);
}

/// All that it takes to load the model again.
JsonMembers sourceMembers(const ModelResults& checked)
{
    JsonMembers members{{"model", jsonString(checked.name)}, {"source", jsonString(checked.source)}};
    std::vector<std::string> included;
    included.reserve(checked.model->included.size());
    for (const auto& file : checked.model->included)
        included.push_back(
            jsonObject({{"path", jsonString(file->path)}, {"source", jsonString(file->text)}}));
    if (!included.empty())
        members.emplace_back("included", jsonArray(included, stepIndent));
    if (!checked.diagram.empty())
        members.emplace_back("diagram", jsonString(checked.diagram));
    JsonMembers parameters;
    for (const Parameter& parameter : checked.model->parameters)
        parameters.emplace_back(parameter.name, std::to_string(parameter.value));
    if (!parameters.empty())
        members.emplace_back("parameters", jsonObject(parameters));
    return members;
}

std::string modelJson(const ModelResults& checked)
{
    const Model& model = *checked.model;
    std::vector<std::string> actions;
    std::vector<std::string> premises;
    std::vector<std::string> unsettled;
    std::vector<std::string> twoStates;
    const Survey& survey = checked.survey;
    std::ranges::transform(survey.idleActions, std::back_inserter(actions), [&](const IdleAction& idle) {
        return idleJson({{"action", jsonString(model.actions[idle.action].name)}}, idle.idleness);
    });
    std::ranges::transform(survey.idlePremises, std::back_inserter(premises), [&](const IdlePremise& idle) {
        const FormulaPtr formula = premisesOf(model, idle.check).at(idle.premise).formula;
        return idleJson({{"name", jsonString(model.checks[idle.check].name)},
                         {"index", std::to_string(idle.premise)},
                         {"premise", jsonString(printFormula(model, *formula))}},
                        idle.idleness);
    });
    std::ranges::transform(survey.unsettled, std::back_inserter(unsettled),
                           [&](CheckId check) { return model.checks[check].name; });
    std::ranges::transform(survey.twoStates, std::back_inserter(twoStates), [&](const TwoStates& found) {
        return jsonObject(
            {{"lifecycle", jsonString(model.lifecycles[found.lifecycle].name)},
             {"artifact", jsonString(valueId(model, found.artifact))},
             {"states", stringsJson({model.constants[found.first].name, model.constants[found.second].name})},
             {"trace", runJson(model, found.trace)}});
    });
    std::vector<std::string> startOnly;
    for (const Check& check : model.checks) {
        if (mayLackAlways(model, check))
            startOnly.push_back(check.name);
    }
    JsonMembers members = sourceMembers(checked);
    members.insert(members.end(), {{"mayLackAlways", stringsJson(startOnly)},
                                   {"idleActions", jsonArray(actions, stepIndent)},
                                   {"idlePremises", jsonArray(premises, stepIndent)},
                                   {"unsettledPremises", stringsJson(unsettled)},
                                   {"twoStates", jsonArray(twoStates, stepIndent)}});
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
    switch (kind) {
    case Omission::Kind::BadModel: return "bad model";
    case Omission::Kind::UnreadModel: return "unread model";
    case Omission::Kind::MissingJob: break;
    }
    return "missing job";
}

const char* methodKey(ProofMethod method)
{
    switch (method) {
    case ProofMethod::Induction: return "induction";
    case ProofMethod::Bounded: return "bounded";
    case ProofMethod::RandomWalk: return "random walk";
    case ProofMethod::Scenario: return "scenario";
    case ProofMethod::Sat: break;
    }
    return "sat";
}

const char* obstacleKey(Obstacle::Kind kind)
{
    switch (kind) {
    case Obstacle::Kind::Unsupported: return "unsupported";
    case Obstacle::Kind::TooLarge: return "too large";
    case Obstacle::Kind::JudgeMissing: return "z3 missing";
    case Obstacle::Kind::JudgeFailed: return "z3 failed";
    case Obstacle::Kind::JudgeUndecided: return "z3 undecided";
    case Obstacle::Kind::NoLoop: return "no loop";
    case Obstacle::Kind::NoRun: break;
    }
    return "no run";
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
        for (const ProofResult& proof : checked.proofs)
            results.push_back(proofJson(checked, models.size(), proof));
        models.push_back(modelJson(checked));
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
