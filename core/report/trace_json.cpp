#include "core/report/trace_json.h"

#include "core/semantics/names.h"
#include "core/text/spelling.h"

#include <algorithm>
#include <charconv>

namespace nestor {
namespace {

constexpr int formatVersion = 1;
constexpr int highestNumber = 1'000'000'000;

/// The values that the step's member `key` gives to these variables.
std::vector<Value> valuesFrom(const Model& model, const JsonNode& step, const std::string& key,
                              const std::vector<VariableId>& variables)
{
    const std::string& action = step.at("action").string();
    const JsonNode* given = step.find(key);
    if (given) {
        for (const JsonNode& member : given->members()) {
            if (std::ranges::none_of(variables,
                                     [&](VariableId id) { return model.variables[id].name == member.key; }))
                throw JsonError{{NESTOR_TEXT("core", "A step of %1 takes no \"%2\" under \"%3\"."),
                                 {action, member.key, key}},
                                member.keyRange};
        }
    }
    std::vector<Value> values;
    for (const VariableId id : variables) {
        const Variable& variable = model.variables[id];
        const JsonNode* value = given ? given->find(variable.name) : nullptr;
        if (!value)
            throw JsonError{{NESTOR_TEXT("core", "A step of %1 needs a value for \"%2\" under \"%3\"."),
                             {action, variable.name, key}},
                            given ? given->range : step.range};
        values.push_back(valueFrom(model, *value, variable));
    }
    return values;
}

JsonError unknownAction(const Model& model, const JsonNode& name)
{
    Suggestion suggestion(name.text);
    for (const Action& action : model.actions)
        suggestion.consider(action.name);
    return {{suggestion.best().empty()
                 ? NESTOR_TEXT("core", "The model has no action \"%1\".")
                 : NESTOR_TEXT("core", "The model has no action \"%1\". Did you mean \"%2\"?"),
             {name.text, suggestion.best()}},
            name.range};
}

const JsonNode& traceAmong(const JsonNode& results, const std::optional<std::string>& check,
                           std::string_view modelName)
{
    const auto isOfModel = [&](const JsonNode& result) {
        return result.find("model") && result.at("model").string() == modelName;
    };
    const bool namesModel = std::ranges::any_of(results.elements(), isOfModel);
    std::vector<const JsonNode*> traces;
    std::string names;
    for (const JsonNode& result : results.elements()) {
        if (namesModel && !isOfModel(result))
            continue;
        const std::string& name = result.at("name").string();
        if (const JsonNode* trace = result.find("trace"); trace && check.value_or(name) == name) {
            traces.push_back(trace);
            names.append(names.empty() ? "" : ", ").append(name);
        }
    }
    if (traces.size() == 1)
        return *traces.front();
    if (!traces.empty())
        throw JsonError{{NESTOR_TEXT("core", "Several results have a trace. Choose one of: %1."), {names}},
                        results.keyRange};
    if (check)
        throw JsonError{{NESTOR_TEXT("core", "No result named %1 has a trace."), {*check}}, results.keyRange};
    throw JsonError{{NESTOR_TEXT("core", "None of these results has a trace.")}, results.keyRange};
}

} // namespace

Value valueFrom(const Model& model, const JsonNode& node, const Variable& variable)
{
    const std::string& text = node.string();
    const Type& type = model.types[variable.type];
    const std::optional<ConstantId> constant = findByName(model.constants, text);
    int number = 0;
    const char* end = text.data() + text.size();
    if (!constant
        && (!text.starts_with('#') || std::from_chars(text.data() + 1, end, number).ptr != end || number < 1
            || number > highestNumber))
        throw JsonError{
            {NESTOR_TEXT("core", "\"%1\" is neither a constant of the model nor a value such as \"#1\"."),
             {text}},
            node.range};
    if (constant ? model.constants[*constant].type != variable.type : type.closed)
        throw JsonError{{NESTOR_TEXT("core", "%1 is not of the type %3, which %2 has."),
                         {text, variable.name, type.name}},
                        node.range};
    return constant ? Value::constant(*constant) : Value::fresh(number);
}

Step stepFrom(const Model& model, const JsonNode& node)
{
    const JsonNode& name = node.at("action");
    const std::optional<ActionId> id = findByName(model.actions, name.string());
    if (!id)
        throw unknownAction(model, name);
    const Action& action = model.actions[*id];
    std::vector<VariableId> created;
    created.reserve(action.newVariables.size());
    for (const NewVariable& variable : action.newVariables)
        created.push_back(variable.variable);
    return {*id, valuesFrom(model, node, "args", action.bulk ? std::vector<VariableId>() : action.parameters),
            valuesFrom(model, node, "new", created)};
}

Trace traceFrom(const Model& model, const JsonNode& node)
{
    requireFormat(node, formatVersion);
    Trace trace;
    if (const JsonNode* bound = node.find("bound"))
        trace.bound = static_cast<int>(bound->integer(0, maxBound));
    for (const JsonNode& step : node.at("steps").elements())
        trace.steps.push_back(stepFrom(model, step));
    if (const JsonNode* loop = node.find("loop")) {
        if (trace.steps.empty())
            throw JsonError{{NESTOR_TEXT("core", "A loop needs at least one step.")}, loop->range};
        trace.loop = loop->integer(0, std::ssize(trace.steps) - 1);
    }
    return trace;
}

std::string stepJson(const Model& model, const Step& step)
{
    JsonMembers arguments;
    JsonMembers created;
    for (const auto [variable, value] : assignmentOf(model, step)) {
        (arguments.size() < step.arguments.size() ? arguments : created)
            .emplace_back(model.variables[variable].name, jsonString(valueId(model, value)));
    }
    JsonMembers members{{"action", jsonString(model.actions[step.action].name)}};
    if (!model.actions[step.action].bulk)
        members.emplace_back("args", jsonObject(arguments));
    members.emplace_back("new", jsonObject(created));
    return jsonObject(members);
}

std::string traceJson(const Model& model, const Trace& trace, size_t indent)
{
    std::vector<std::string> steps;
    steps.reserve(trace.steps.size());
    for (const Step& step : trace.steps)
        steps.push_back(stepJson(model, step));
    return jsonObject({{"format", std::to_string(formatVersion)},
                       {"bound", jsonInteger(trace.bound)},
                       {"loop", jsonInteger(trace.loop)},
                       {"steps", jsonArray(steps, indent)}});
}

std::string writeTrace(const Model& model, const Trace& trace)
{
    return traceJson(model, trace, 2) + "\n";
}

std::variant<Trace, JsonError> readTrace(const Model& model, std::string_view json,
                                         const std::optional<std::string>& check, std::string_view modelName)
{
    try {
        const JsonNode document = parseJson(json);
        requireFormat(document, formatVersion);
        const JsonNode* results = document.find("results");
        return traceFrom(model, results ? traceAmong(*results, check, modelName) : document);
    } catch (const JsonError& error) {
        return error;
    }
}

} // namespace nestor
