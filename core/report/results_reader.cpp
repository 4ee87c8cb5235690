#include "core/check/loop.h"
#include "core/report/results_json.h"
#include "core/report/trace_json.h"
#include "core/semantics/replay.h"
#include "core/typing/load.h"

#include <algorithm>

namespace nestor {
namespace {

JsonError unexpected(const JsonNode& node)
{
    return {{NESTOR_TEXT("core", "\"%1\" cannot be \"%2\" here."), {node.key, node.text}}, node.range};
}

/// The one of `values` that `keyOf` writes as the node's text.
template <class Enum>
Enum readKey(const JsonNode& node, std::initializer_list<Enum> values, const char* (*keyOf)(Enum))
{
    const auto found = std::ranges::find(values, node.string(), keyOf);
    if (found == values.end())
        throw unexpected(node);
    return *found;
}

/// Reads the results of one model.
struct ResultReader {
    const Model& model;
    Budget& budget;

    [[nodiscard]] CheckResult result(const JsonNode& node) const
    {
        const std::optional<CheckId> check = findByName(model.checks, node.at("name").string());
        if (!check)
            throw unexpected(node.at("name"));
        using enum Verdict;
        CheckResult read{.check = *check,
                         .verdict = readKey(node.at("verdict"), {Pass, Fail, Vacuous, Unknown}, verdictKey),
                         .bound = static_cast<int>(node.at("bound").integer(0, maxBound)),
                         .exact = node.at("exact").boolean(),
                         .trace = run(node.find("trace")),
                         .blocked = blockedRun(node.find("blocked")),
                         .coverage = coverage(node.find("coverage")),
                         .states = static_cast<size_t>(node.at("states").integer(0, INT64_MAX)),
                         .seconds = node.at("seconds").real()};
        const Verdict withTrace = model.checks[*check].kind == CheckKind::Reachable ? Pass : Fail;
        if (read.trace.has_value() != (read.verdict == withTrace))
            throw unexpected(node.at("verdict"));
        if (const JsonNode* choices = node.find("choices")) {
            for (const JsonNode& element : choices->elements())
                read.choices.push_back(choice(element));
        }
        using enum StopReason;
        if (const JsonNode* reason = node.find("reason"))
            read.stopReason =
                readKey(*reason, {Cancelled, TimeLimit, MemoryLimit, SizeLimit, InternalError}, reasonKey);
        if (const JsonNode* detail = node.find("detail"))
            read.stopDetail = detail->string();
        return read;
    }

    [[nodiscard]] std::optional<Trace> run(const JsonNode* node) const
    {
        if (!node)
            return std::nullopt;
        Trace trace = traceFrom(model, *node);
        if (replayToEnd(model, trace, budget).refusal
            || (trace.loop && !closeLoop(model, trace, budget).closed))
            throw JsonError{{NESTOR_TEXT("core", "This trace is not a run of the model.")}, node->range};
        return trace;
    }

    [[nodiscard]] std::optional<BlockedRun> blockedRun(const JsonNode* node) const
    {
        if (!node)
            return std::nullopt;
        return BlockedRun{*run(&node->at("trace")), stepFrom(model, node->at("step")),
                          static_cast<int>(node->at("needs").integer(0, INT32_MAX))};
    }

    [[nodiscard]] std::optional<Coverage> coverage(const JsonNode* node) const
    {
        if (!node)
            return std::nullopt;
        return Coverage{.deadEnd = run(node->find("deadEnd")),
                        .stopped = blockedRun(node->find("stopped")),
                        .starved = blockedRun(node->find("starved")),
                        .neededAssumptions = node->at("neededAssumptions").boolean(),
                        .hasInfiniteRun = node->at("hasInfiniteRun").boolean()};
    }

    /// A choice is only ever shown, so any variable of its name and type will do.
    [[nodiscard]] Choice choice(const JsonNode& node) const
    {
        const JsonNode* value = node.find("value");
        const auto variable = std::ranges::find_if(model.variables, [&](const Variable& candidate) {
            return candidate.name == node.at("variable").string()
                   && (!value
                       || (candidate.sort == Sort::Data
                           && model.types[candidate.type].name == node.at("type").string()));
        });
        if (variable == model.variables.end())
            throw unexpected(node.at("variable"));
        Choice read{static_cast<VariableId>(variable - model.variables.begin())};
        if (value)
            read.value = valueFrom(model, *value, *variable);
        else if (const JsonNode* position = node.find("position"))
            read.position = position->integer(0, INT64_MAX);
        return read;
    }
};

ModelResults modelFrom(const JsonNode& node)
{
    const JsonNode& source = node.at("source");
    ModelResults read{node.at("model").string(), source.string(), loadModel(source.string()).model};
    if (!read.model)
        throw JsonError{{NESTOR_TEXT("core", "This is not the text of a valid model.")}, source.range};
    return read;
}

Omission omissionFrom(const JsonNode& node)
{
    using enum Omission::Kind;
    const auto textOf = [&](const char* key) { return node.find(key) ? node.at(key).string() : ""; };
    return {readKey(node.at("kind"), {BadModel, MissingJob}, omissionKey), node.at("model").string(),
            textOf("name"), textOf("bound"), node.at("reason").string()};
}

} // namespace

std::variant<Report, JsonError> readResults(std::string_view json, Budget& budget)
{
    try {
        const JsonNode document = parseJson(json);
        requireFormat(document, 1);
        const std::vector<JsonNode>& results = document.at("results").elements();
        Report report;
        for (const JsonNode& node : document.at("models").elements())
            report.models.push_back(modelFrom(node));
        for (const JsonNode& node : results) {
            ModelResults& owner =
                report.models[node.at("modelIndex").integer(0, std::ssize(report.models) - 1)];
            owner.results.push_back(ResultReader{*owner.model, budget}.result(node));
        }
        for (const JsonNode& node : document.at("omissions").elements())
            report.omissions.push_back(omissionFrom(node));
        return report;
    } catch (const JsonError& error) {
        return error;
    }
}

} // namespace nestor
