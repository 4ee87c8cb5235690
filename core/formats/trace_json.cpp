#include "core/formats/trace_json.h"

#include "core/formats/trace_reader.h"
#include "core/semantics/names.h"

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

std::string traceJson(const Model& model, const Trace& trace, size_t indent)
{
    std::vector<std::string> steps;
    steps.reserve(trace.steps.size());
    for (const Step& step : trace.steps)
        steps.push_back(stepJson(model, step));
    return jsonObject({{"format", std::to_string(traceFormat)},
                       {"bound", jsonInteger(trace.bound)},
                       {"loop", jsonInteger(trace.loop)},
                       {"steps", jsonArray(steps, indent)}});
}

std::string writeTrace(const Model& model, const Trace& trace)
{
    return traceJson(model, trace, 2) + "\n";
}

} // namespace nestor
