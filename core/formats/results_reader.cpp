#include "core/base/limits.h"
#include "core/check/loop.h"
#include "core/check/premises.h"
#include "core/formats/results_json.h"
#include "core/formats/trace_reader.h"
#include "core/semantics/replay.h"
#include "core/typing/load.h"
#include "core/typing/model_files.h"

#include <algorithm>
#include <map>
#include <set>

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

int idOf(const NameIndex& index, const JsonNode& name)
{
    const std::optional<int> id = index.find(name.string());
    if (!id)
        throw unexpected(name);
    return *id;
}

// For members that may be missing.

std::span<const JsonNode> listAt(const JsonNode& node, std::string_view key)
{
    const JsonNode* list = node.find(key);
    return list ? list->elements() : std::span<const JsonNode>();
}

bool flagAt(const JsonNode& node, std::string_view key)
{
    return node.find(key) != nullptr && node.at(key).boolean();
}

std::optional<int> boundAt(const JsonNode& node, std::string_view key)
{
    const JsonNode* bound = node.find(key);
    return bound ? std::optional(static_cast<int>(bound->integer(0, INT32_MAX))) : std::nullopt;
}

std::optional<int> catalogueSizeAt(const JsonNode& node, std::string_view key)
{
    const JsonNode* size = node.find(key);
    return size ? std::optional(static_cast<int>(size->integer(0, maxCatalogueValues))) : std::nullopt;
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

    /// What a CheckResult and a ProofResult have in common.
    template <class Result>
    [[nodiscard]] Result common(const JsonNode& node) const
    {
        budget.poll();
        using enum Verdict;
        Result read{.check = idOf(checks, node.at("name")),
                    .verdict = readKey(node.at("verdict"), {Pass, Fail, Vacuous, Unknown}, verdictKey),
                    .trace = run(node.find("trace")),
                    .coverage = coverage(node.find("coverage")),
                    .states = static_cast<size_t>(node.at("states").integer(0, INT64_MAX)),
                    .seconds = node.at("seconds").real()};
        const Verdict withTrace = model.checks[read.check].kind == CheckKind::Reachable ? Pass : Fail;
        if (!model.checks[read.check].scenario && read.trace.has_value() != (read.verdict == withTrace))
            throw unexpected(node.at("verdict"));
        read.noCatalogue = flagAt(node, "noCatalogue");
        for (const JsonNode& element : listAt(node, "choices"))
            read.choices.push_back(choice(element));
        using enum StopReason;
        if (const JsonNode* reason = node.find("reason"))
            read.stopReason =
                readKey(*reason, {Cancelled, TimeLimit, MemoryLimit, SizeLimit, InternalError}, reasonKey);
        if (const JsonNode* detail = node.find("detail"))
            read.stopDetail = detail->string();
        return read;
    }

    [[nodiscard]] CheckResult result(const JsonNode& node) const
    {
        auto read = common<CheckResult>(node);
        read.bound = static_cast<int>(node.at("bound").integer(0, maxBound));
        read.exact = node.at("exact").boolean();
        read.blocked = blockedRun(node.find("blocked"));
        read.onlyNotesCutShort = flagAt(node, "onlyNotesCutShort");
        read.onlyReplayed = flagAt(node, "onlyReplayed");
        read.catalogue = catalogueSizeAt(node, "catalogue");
        if (const JsonNode* unbounded = node.find("unbounded")) {
            read.unbounded = std::make_shared<const ProofResult>(proof(*unbounded));
            if (read.unbounded->check != read.check)
                throw unexpected(unbounded->at("name"));
        }
        return read;
    }

    [[nodiscard]] ProofResult proof(const JsonNode& node) const
    {
        auto read = common<ProofResult>(node);
        using enum ProofMethod;
        if (read.verdict != Verdict::Unknown)
            read.method = readKey(node.at("method"),
                                  {Induction, Bounded, RandomWalk, Sat, ProofMethod::Scenario}, methodKey);
        for (const JsonNode& lemma : listAt(node, "lemmas"))
            read.lemmas.push_back(lemma.string());
        read.restsOnAssumptions = flagAt(node, "restsOnAssumptions");
        read.deadEndsUnknown = flagAt(node, "deadEndsUnknown");
        read.onlyReplayed = flagAt(node, "onlyReplayed");
        read.searchedBound = boundAt(node, "searchedBound");
        read.prefix = run(node.find("prefix"));
        using enum Obstacle::Kind;
        if (const JsonNode* obstacle = node.find("obstacle"))
            read.obstacle = {
                readKey(obstacle->at("kind"),
                        {Unsupported, TooLarge, JudgeMissing, JudgeFailed, JudgeUndecided, NoLoop, NoRun},
                        obstacleKey),
                obstacle->at("detail").string()};
        if (const JsonNode* stuck = node.find("stuck"))
            read.stuck = stuckStep(*stuck);
        return read;
    }

    [[nodiscard]] StuckStep stuckStep(const JsonNode& node) const
    {
        std::set<Fact> facts;
        std::map<Value, TypeId> types;
        const Database initial(model, traces.catalogueOf(node));
        for (const JsonNode& element : node.at("database").elements()) {
            budget.poll();
            Fact fact = traces.fact(element);
            for (size_t index = 0; index < fact.values.size(); ++index) {
                const TypeId type = model.relations[fact.relation].columns[index].type;
                const Value value = fact.values[index];
                if (value.isConstant() ? !initial.isActive(value)
                                       : types.try_emplace(value, type).first->second != type)
                    throw unexpected(element.at("relation"));
            }
            facts.insert(std::move(fact));
        }
        const std::vector<Fact> initialFacts = initial.facts();
        Change change;
        std::ranges::set_difference(initialFacts, facts, std::back_inserter(change.removed));
        std::ranges::set_difference(facts, initialFacts, std::back_inserter(change.added));
        StuckStep stuck{initial.after(model, change), traces.step(node.at("step"))};
        if (std::holds_alternative<Refusal>(fire(model, stuck.database, stuck.step, std::nullopt, budget)))
            throw JsonError{{NESTOR_TEXT("core", "This step cannot fire in its database.")},
                            node.at("step").range};
        return stuck;
    }

    [[nodiscard]] Survey survey(const JsonNode& node) const
    {
        const auto idleness = [](const JsonNode& idle) {
            return Idleness{boundAt(idle, "bound"), boundAt(idle, "letBy"),
                            catalogueSizeAt(idle, "catalogue")};
        };
        Survey read;
        const NameIndex actions(model.actions);
        for (const JsonNode& idle : listAt(node, "idleActions"))
            read.idleActions.push_back({idOf(actions, idle.at("action")), idleness(idle)});
        for (const JsonNode& idle : listAt(node, "idlePremises")) {
            budget.poll();
            const CheckId check = idOf(checks, idle.at("name"));
            const size_t index = idle.at("index").integer(0, std::ssize(premisesOf(model, check)) - 1);
            read.idlePremises.push_back({check, index, idleness(idle)});
        }
        for (const JsonNode& name : listAt(node, "unsettledPremises"))
            read.unsettled.push_back(idOf(checks, name));
        for (const JsonNode& element : listAt(node, "twoStates")) {
            const size_t lifecycle = idOf(NameIndex(model.lifecycles), element.at("lifecycle"));
            std::optional<TwoStates> found =
                twoStatesAfter(model, lifecycle, *run(&element.at("trace")), budget);
            if (!found)
                throw unexpected(element.at("lifecycle"));
            read.twoStates.push_back(std::move(*found));
        }
        Survey sorted;
        sorted.merge(read);
        return sorted;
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
                        .hasInfiniteRun = node->at("hasInfiniteRun").boolean(),
                        .starvedByFormula = flagAt(*node, "starvedByFormula")};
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

/// Null after an error.
std::shared_ptr<const Model> loadCopy(const std::string& text, const IncludedFiles& included,
                                      std::map<std::string, int> parameters)
{
    LoadOptions options = optionsForCopies(included);
    options.parameters = std::move(parameters);
    std::shared_ptr<const Model> loaded = loadModel(text, options).model;
    if (!loaded || loaded->included.size() == included.size())
        return loaded;
    // A second path to one file has been read as another, empty one.
    Model model = *loaded;
    std::erase_if(model.included, [&](const auto& file) {
        return std::ranges::none_of(included, [&](const auto& copy) { return copy->path == file->path; });
    });
    return std::make_shared<const Model>(std::move(model));
}

ModelResults modelFrom(const JsonNode& node)
{
    const JsonNode& source = node.at("source");
    IncludedFiles included;
    for (const JsonNode& file : listAt(node, "included"))
        included.push_back(std::make_shared<const IncludedFile>(
            IncludedFile{file.at("path").string(), file.at("source").string()}));
    const std::shared_ptr<const Model> model = loadCopy(source.string(), included, parametersOf(node));
    if (!model)
        throw JsonError{{NESTOR_TEXT("core", "This is not the text of a valid model.")}, source.range};
    return {.name = node.at("model").string(),
            .source = source.string(),
            .model = model,
            .diagram = node.find("diagram") ? node.at("diagram").string() : ""};
}

Omission omissionFrom(const JsonNode& node)
{
    using enum Omission::Kind;
    const auto textOf = [&](const char* key) { return node.find(key) ? node.at(key).string() : ""; };
    Omission read{readKey(node.at("kind"), {BadModel, MissingJob, UnreadModel}, omissionKey),
                  node.at("model").string(), textOf("name"), textOf("bound"), node.at("reason").string()};
    if (read.kind == BadModel && read.reason == read.model + ": stopped before it was read.")
        read.kind = UnreadModel; // As release 0.1 wrote it.
    return read;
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
            report.models.back().survey = readers.back().survey(node);
        }
        for (const JsonNode& node : results) {
            const size_t owner = node.at("modelIndex").integer(0, std::ssize(readers) - 1);
            if (node.at("bound").isNull())
                report.models[owner].proofs.push_back(readers[owner].proof(node));
            else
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
