#include "core/check/loop.h"
#include "core/report/results_json.h"
#include "core/report/trace_reader.h"
#include "core/semantics/replay.h"
#include "core/typing/load.h"

#include <algorithm>
#include <map>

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

/// By name and type, and by name with no type.
using VariablesByName = std::map<std::pair<std::string_view, std::string_view>, VariableId>;

VariablesByName variablesByName(const Model& model)
{
    VariablesByName index;
    for (VariableId id = 0; id < std::ssize(model.variables); ++id) {
        const Variable& variable = model.variables[id];
        index.try_emplace({variable.name, {}}, id);
        if (variable.sort == Sort::Data)
            index.try_emplace({variable.name, model.types[variable.type].name}, id);
    }
    return index;
}

/// Reads the results of one model.
struct ResultReader {
    const Model& model;
    Budget& budget;
    TraceReader traces{model};
    NameIndex checks{model.checks};
    VariablesByName variables = variablesByName(model);

    [[nodiscard]] CheckResult result(const JsonNode& node) const
    {
        budget.poll();
        const std::optional<CheckId> check = checks.find(node.at("name").string());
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
        Trace trace = traces.trace(*node);
        if (replayToEnd(model, trace, budget).refusal
            || (trace.loop && !closeLoop(model, trace, budget).closed))
            throw JsonError{{NESTOR_TEXT("core", "This trace is not a run of the model.")}, node->range};
        return trace;
    }

    [[nodiscard]] std::optional<BlockedRun> blockedRun(const JsonNode* node) const
    {
        if (!node)
            return std::nullopt;
        return BlockedRun{*run(&node->at("trace")), traces.step(node->at("step")),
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
        const std::string name = composed(node.at("variable").string());
        const std::string type = value ? composed(node.at("type").string()) : "";
        const auto variable = variables.find({name, type});
        if (variable == variables.end() || (value && type.empty()))
            throw unexpected(node.at("variable"));
        Choice read{variable->second};
        if (value)
            read.value = traces.value(*value, model.variables[read.variable]);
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
        std::vector<ResultReader> readers;
        for (const JsonNode& node : document.at("models").elements()) {
            budget.poll();
            readers.push_back({*report.models.emplace_back(modelFrom(node)).model, budget});
        }
        for (const JsonNode& node : results) {
            const size_t owner = node.at("modelIndex").integer(0, std::ssize(readers) - 1);
            report.models[owner].results.push_back(readers[owner].result(node));
        }
        for (const JsonNode& node : document.at("omissions").elements())
            report.omissions.push_back(omissionFrom(node));
        return report;
    } catch (const JsonError& error) {
        return error;
    }
}

} // namespace nestor
