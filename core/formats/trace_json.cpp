#include "core/formats/trace_json.h"

#include "core/formats/trace_reader.h"
#include "core/model/data.h"
#include "core/semantics/names.h"
#include "core/typing/model_files.h"

namespace nestor {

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

std::string factsJson(const Model& model, const std::vector<Fact>& facts)
{
    std::vector<std::string> elements;
    for (const Fact& fact : facts) {
        std::vector<std::string> arguments;
        arguments.reserve(fact.values.size());
        for (const Value value : fact.values)
            arguments.push_back(jsonString(valueId(model, value)));
        elements.push_back(jsonObject(
            {{"relation", jsonString(model.relations[fact.relation].name)}, {"args", jsonArray(arguments)}}));
    }
    return jsonArray(elements);
}

std::string catalogueJson(const Model& model, const Catalogue& catalogue)
{
    std::vector<std::string> values;
    values.reserve(catalogue.values.size());
    for (const Value value : catalogue.values)
        values.push_back(jsonString(valueId(model, value)));
    return jsonObject({{"values", jsonArray(values)}, {"facts", factsJson(model, catalogue.facts)}});
}

std::string traceJson(const Model& model, const Trace& trace, size_t indent)
{
    std::vector<std::string> steps;
    steps.reserve(trace.steps.size());
    for (const Step& step : trace.steps)
        steps.push_back(stepJson(model, step));
    JsonMembers members{{"format", std::to_string(traceFormat)},
                        {"bound", jsonInteger(trace.bound)},
                        {"loop", jsonInteger(trace.loop)}};
    JsonMembers parameters;
    for (const auto& [name, value] : overridesOf(model))
        parameters.emplace_back(name, std::to_string(value));
    if (!parameters.empty())
        members.emplace_back("parameters", jsonObject(parameters));
    if (hasCatalogue(model))
        members.emplace_back("catalogue", catalogueJson(model, trace.catalogue));
    members.emplace_back("steps", jsonArray(steps, indent));
    return jsonObject(members);
}

std::string writeTrace(const Model& model, const Trace& trace)
{
    return traceJson(model, trace, 2) + "\n";
}

} // namespace nestor
