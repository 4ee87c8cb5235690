#include "core/formats/trace_reader.h"

#include "core/formats/trace_json.h"
#include "core/text/spelling.h"

#include <algorithm>
#include <charconv>
#include <span>
#include <utility>

namespace nestor {
namespace {

constexpr int highestNumber = 1'000'000'000;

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
        return result.find("model") && composed(result.at("model").string()) == composed(modelName);
    };
    const bool namesModel = std::ranges::any_of(results.elements(), isOfModel);
    std::vector<const JsonNode*> traces;
    std::string names;
    const auto gather = [&](bool unbounded) {
        for (const JsonNode& result : results.elements()) {
            const JsonNode* owner = unbounded ? result.find("unbounded") : &result;
            if (!owner || (namesModel && !isOfModel(result)))
                continue;
            const std::string& name = result.at("name").string();
            if (const JsonNode* trace = owner->find("trace");
                trace && composed(check.value_or(name)) == composed(name)) {
                traces.push_back(trace);
                names.append(names.empty() ? "" : ", ").append(name);
            }
        }
    };
    gather(false);
    if (traces.empty())
        gather(true);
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

Value TraceReader::value(const JsonNode& node, const Variable& variable) const
{
    const std::string& text = node.string();
    const Type& type = m_model.types[variable.type];
    const std::optional<ConstantId> constant = m_constants.find(text);
    int number = 0;
    const char* end = text.data() + text.size();
    if (!constant
        && (!text.starts_with('#') || std::from_chars(text.data() + 1, end, number).ptr != end || number < 1
            || number > highestNumber))
        throw JsonError{
            {NESTOR_TEXT("core", "\"%1\" is neither a constant of the model nor a value such as \"#1\"."),
             {text}},
            node.range};
    if (constant ? m_model.constants[*constant].type != variable.type : type.closed)
        throw JsonError{{NESTOR_TEXT("core", "%1 is not of the type %3, which %2 has."),
                         {text, variable.name, type.name}},
                        node.range};
    return constant ? Value::constant(*constant) : Value::fresh(number);
}

Step TraceReader::step(const JsonNode& node) const
{
    const JsonNode& name = node.at("action");
    const std::optional<ActionId> id = m_actions.find(name.string());
    if (!id)
        throw unknownAction(m_model, name);
    const Action& action = m_model.actions[*id];
    std::vector<VariableId> created;
    created.reserve(action.newVariables.size());
    for (const NewVariable& variable : action.newVariables)
        created.push_back(variable.variable);
    return {*id, values(node, "args", action.bulk ? std::vector<VariableId>() : action.parameters),
            values(node, "new", created)};
}

Trace TraceReader::trace(const JsonNode& node) const
{
    requireFormat(node, traceFormat);
    Trace trace;
    if (const JsonNode* bound = node.find("bound"))
        trace.bound = static_cast<int>(bound->integer(0, maxBound));
    for (const JsonNode& element : node.at("steps").elements())
        trace.steps.push_back(step(element));
    if (const JsonNode* loop = node.find("loop")) {
        if (trace.steps.empty())
            throw JsonError{{NESTOR_TEXT("core", "A loop needs at least one step.")}, loop->range};
        trace.loop = loop->integer(0, std::ssize(trace.steps) - 1);
    }
    return trace;
}

std::vector<Value> TraceReader::values(const JsonNode& step, const std::string& key,
                                       const std::vector<VariableId>& variables) const
{
    const std::string& action = step.at("action").string();
    const JsonNode* given = step.find(key);
    std::vector<const JsonNode*> nodes(variables.size());
    for (const JsonNode& member : given ? given->members() : std::span<const JsonNode>()) {
        const auto variable =
            std::ranges::find(variables, composed(member.key), [&](VariableId id) -> const std::string& {
                return m_model.variables[id].name;
            });
        if (variable == variables.end())
            throw JsonError{{NESTOR_TEXT("core", "A step of %1 takes no \"%2\" under \"%3\"."),
                             {action, member.key, key}},
                            member.keyRange};
        if (std::exchange(nodes[variable - variables.begin()], &member))
            throw JsonError{{NESTOR_TEXT("core", "The key \"%1\" is given twice."), {member.key}},
                            member.keyRange};
    }
    std::vector<Value> read;
    for (const JsonNode* node : nodes) {
        const Variable& variable = m_model.variables[variables[read.size()]];
        if (!node || node->isNull())
            throw JsonError{{NESTOR_TEXT("core", "A step of %1 needs a value for \"%2\" under \"%3\"."),
                             {action, variable.name, key}},
                            given ? given->range : step.range};
        read.push_back(value(*node, variable));
    }
    return read;
}

Trace traceFrom(const Model& model, const JsonNode& node)
{
    return TraceReader(model).trace(node);
}

Step stepFrom(const Model& model, const JsonNode& node)
{
    return TraceReader(model).step(node);
}

Value valueFrom(const Model& model, const JsonNode& node, const Variable& variable)
{
    return TraceReader(model).value(node, variable);
}

std::variant<Trace, JsonError> readTrace(const Model& model, std::string_view json,
                                         const std::optional<std::string>& check, std::string_view modelName)
{
    try {
        const JsonNode document = parseJson(json);
        requireFormat(document, traceFormat);
        const JsonNode* results = document.find("results");
        return traceFrom(model, results ? traceAmong(*results, check, modelName) : document);
    } catch (const JsonError& error) {
        return error;
    }
}

} // namespace nestor
