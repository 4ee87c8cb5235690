#include "core/formats/trace_reader.h"

#include "core/base/limits.h"
#include "core/formats/trace_json.h"
#include "core/semantics/database.h"
#include "core/text/spelling.h"

#include <algorithm>
#include <charconv>
#include <set>
#include <span>
#include <utility>

namespace nestor {
namespace {

constexpr int highestNumber = 1'000'000'000;

/// The patterns get the name as %1, and the second a near one as %2.
template <class Declaration>
JsonError unknownName(const std::vector<Declaration>& declarations, const JsonNode& name, const char* pattern,
                      const char* suggesting)
{
    Suggestion suggestion(name.text);
    for (const Declaration& declaration : declarations)
        suggestion.consider(declaration.name);
    return {{suggestion.best().empty() ? pattern : suggesting, {name.text, suggestion.best()}}, name.range};
}

std::span<const JsonNode> elementsAt(const JsonNode& node, std::string_view key)
{
    const JsonNode* list = node.find(key);
    return list ? list->elements() : std::span<const JsonNode>();
}

bool isNumeral(std::string_view text)
{
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

/// A number may stand bare, and `null` for `none`.
std::string spellingOf(const JsonNode& node, const Type& type, const Variable& variable)
{
    if (node.kind == JsonNode::Kind::Integer && type.numbers)
        return std::to_string(node.number);
    return node.isNull() && variable.optional ? "none" : node.string();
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

const JsonNode& traceIn(const JsonNode& document, const std::optional<std::string>& check,
                        std::string_view modelName)
{
    requireFormat(document, traceFormat);
    const JsonNode* results = document.find("results");
    return results ? traceAmong(*results, check, modelName) : document;
}

} // namespace

TraceReader::TraceReader(const Model& model)
    : m_model(model)
    , m_actions(model.actions)
    , m_relations(model.relations)
    , m_constants(model.constants)
{
    for (ConstantId id = 0; id < std::ssize(model.constants); ++id)
        m_typedConstants.try_emplace({model.constants[id].type, model.constants[id].name}, id);
}

std::optional<ConstantId> TraceReader::constant(std::string name, TypeId type) const
{
    if (const std::string qualifier = m_model.types[type].name + "."; name.starts_with(qualifier))
        name.erase(0, qualifier.size());
    const auto found = m_typedConstants.find({type, name});
    return found == m_typedConstants.end() ? std::nullopt : std::optional(found->second);
}

Value TraceReader::value(const JsonNode& node, const Variable& variable) const
{
    const Type& type = m_model.types[variable.type];
    const std::string text = spellingOf(node, type, variable);
    if (node.isNull() && type.none)
        return Value::constant(*type.none);
    const std::optional<ConstantId> own = constant(composed(text), variable.type);
    if (own && (own != type.none || variable.optional))
        return Value::constant(*own);
    int number = 0;
    const char* end = text.data() + text.size();
    const bool isFresh = text.starts_with('#') && std::from_chars(text.data() + 1, end, number).ptr == end
                         && number >= 1 && number <= highestNumber;
    if (isFresh && !type.closed)
        return Value::fresh(number);
    if (isFresh || m_constants.find(text) || (type.numbers && isNumeral(text)))
        throw JsonError{{NESTOR_TEXT("core", "%1 is not of the type %3, which %2 has."),
                         {text, variable.name, type.name}},
                        node.range};
    throw JsonError{
        {NESTOR_TEXT("core", "\"%1\" is neither a constant of the model nor a value such as \"#1\"."),
         {text}},
        node.range};
}

Fact TraceReader::fact(const JsonNode& node) const
{
    const JsonNode& name = node.at("relation");
    const std::optional<RelationId> id = m_relations.find(name.string());
    if (!id)
        throw unknownName(m_model.relations, name, NESTOR_TEXT("core", "The model has no relation \"%1\"."),
                          NESTOR_TEXT("core", "The model has no relation \"%1\". Did you mean \"%2\"?"));
    const Relation& relation = m_model.relations[*id];
    const std::span<const JsonNode> arguments = elementsAt(node, "args");
    if (arguments.size() != relation.columns.size())
        throw JsonError{{NESTOR_TEXT("core", "The number of values under \"args\" must be %2 for %1."),
                         {relation.name, std::to_string(relation.columns.size())}},
                        node.range};
    Fact read{*id};
    for (const Column& column : relation.columns)
        read.values.push_back(
            value(arguments[read.values.size()],
                  {.name = column.name.empty() ? relation.name : column.name, .type = column.type}));
    return read;
}

Value TraceReader::catalogueValue(const JsonNode& node) const
{
    const std::optional<ConstantId> id = m_constants.find(node.string());
    if (!id || m_model.constants[*id].kind != Constant::Kind::Catalogue)
        throw JsonError{
            {NESTOR_TEXT("core", "\"%1\" is no value of a catalogue. Those are written as \"Car#a\", with a "
                                 "type that occurs in a 'given'."),
             {node.text}},
            node.range};
    return Value::constant(*id);
}

Catalogue TraceReader::catalogueOf(const JsonNode& owner) const
{
    const JsonNode* node = owner.find("catalogue");
    if (!node)
        return {};
    std::set<Value> values;
    for (const JsonNode& element : elementsAt(*node, "values"))
        values.insert(catalogueValue(element));
    const Database declared(m_model);
    std::set<Fact> facts;
    for (const JsonNode& element : elementsAt(*node, "facts")) {
        Fact read = fact(element);
        if (const Relation& relation = m_model.relations[read.relation]; !relation.given)
            throw JsonError{{NESTOR_TEXT("core", "%1 is not 'given', so a catalogue has no facts of it."),
                             {relation.name}},
                            element.at("relation").range};
        for (size_t column = 0; column < read.values.size(); ++column) {
            const Value cell = read.values[column];
            if (!cell.isConstant() || m_model.constants[cell.constantId()].kind == Constant::Kind::Catalogue)
                values.insert(catalogueValue(element.at("args").children[column]));
        }
        if (!declared.contains(read))
            facts.insert(std::move(read));
    }
    return {{values.begin(), values.end()}, {facts.begin(), facts.end()}};
}

std::map<std::string, int> parametersOf(const JsonNode& owner)
{
    std::map<std::string, int> parameters;
    if (const JsonNode* node = owner.find("parameters")) {
        for (const JsonNode& member : node->members())
            parameters[composed(member.key)] = static_cast<int>(member.integer(-maxLiteral, maxLiteral));
    }
    return parameters;
}

Step TraceReader::step(const JsonNode& node) const
{
    const JsonNode& name = node.at("action");
    const std::optional<ActionId> id = m_actions.find(name.string());
    if (!id)
        throw unknownName(m_model.actions, name, NESTOR_TEXT("core", "The model has no action \"%1\"."),
                          NESTOR_TEXT("core", "The model has no action \"%1\". Did you mean \"%2\"?"));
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
    Trace trace{.catalogue = catalogueOf(node)};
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
        if (!node || (node->isNull() && !variable.optional))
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
        return traceFrom(model, traceIn(parseJson(json), check, modelName));
    } catch (const JsonError& error) {
        return error;
    }
}

std::variant<std::map<std::string, int>, JsonError>
traceParameters(std::string_view json, const std::optional<std::string>& check, std::string_view modelName)
{
    try {
        return parametersOf(traceIn(parseJson(json), check, modelName));
    } catch (const JsonError& error) {
        return error;
    }
}

} // namespace nestor
