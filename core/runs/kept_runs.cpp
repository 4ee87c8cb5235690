#include "core/runs/kept_runs.h"

#include <algorithm>

namespace nestor {
namespace {

using Slot = RunSketch::Slot;
using Entry = RunSketch::Entry;

constexpr int keptRunsFormat = 1;

template <class Item, class Write>
std::string listJson(const std::vector<Item>& items, const Write& write, size_t indent = 0)
{
    std::vector<std::string> elements;
    std::ranges::transform(items, std::back_inserter(elements), write);
    return jsonArray(elements, indent);
}

template <class Read>
auto listFrom(const JsonNode* node, const Read& read)
{
    std::vector<std::decay_t<std::invoke_result_t<Read, const JsonNode&>>> items;
    if (node)
        std::ranges::transform(node->elements(), std::back_inserter(items), read);
    return items;
}

std::string slotJson(const Slot& slot)
{
    return jsonObject({{"name", jsonString(slot.name)},
                       {"type", jsonString(slot.type)},
                       {"value", jsonString(slot.value)}});
}

Slot slotFrom(const JsonNode& node)
{
    return {node.at("name").string(), node.at("type").string(), node.at("value").string()};
}

std::string entryJson(const Entry& entry)
{
    return jsonObject({{"name", jsonString(entry.name)},
                       {"values", listJson(entry.values, slotJson)},
                       {"new", listJson(entry.newValues, slotJson)}});
}

Entry entryFrom(const JsonNode& node)
{
    return {node.at("name").string(), listFrom(node.find("values"), slotFrom),
            listFrom(node.find("new"), slotFrom)};
}

constexpr std::pair<const char*, std::vector<std::string> RunSketch::Names::*> nameLists[] = {
    {"types", &RunSketch::Names::types},
    {"constants", &RunSketch::Names::constants},
    {"relations", &RunSketch::Names::relations},
    {"actions", &RunSketch::Names::actions},
    {"checks", &RunSketch::Names::checks}};

std::string runJson(const KeptRun& run)
{
    const RunSketch& sketch = run.sketch;
    JsonMembers names;
    for (const auto& [key, list] : nameLists)
        names.emplace_back(key, listJson(sketch.names.*list, jsonString));
    std::vector<std::string> parameters;
    parameters.reserve(sketch.parameters.size());
    for (const auto& [name, value] : sketch.parameters)
        parameters.push_back(jsonObject({{"name", jsonString(name)}, {"value", std::to_string(value)}}));
    return jsonObject({{"name", jsonString(run.name)},
                       {"check", jsonString(sketch.check)},
                       {"bound", jsonInteger(sketch.bound)},
                       {"loop", jsonInteger(sketch.loop)},
                       {"steps", listJson(sketch.steps, entryJson, 4)},
                       {"catalogueValues", listJson(sketch.catalogueValues, slotJson, 4)},
                       {"catalogueFacts", listJson(sketch.catalogueFacts, entryJson, 4)},
                       {"parameters", jsonArray(parameters)},
                       {"names", jsonObject(names)}});
}

KeptRun runFrom(const JsonNode& node)
{
    RunSketch sketch{.steps = listFrom(&node.at("steps"), entryFrom),
                     .catalogueValues = listFrom(node.find("catalogueValues"), slotFrom),
                     .catalogueFacts = listFrom(node.find("catalogueFacts"), entryFrom)};
    if (const JsonNode* check = node.find("check"))
        sketch.check = check->string();
    if (const JsonNode* bound = node.find("bound"))
        sketch.bound = static_cast<int>(bound->integer(0, maxBound));
    if (const JsonNode* loop = node.find("loop"))
        sketch.loop = loop->integer(0, std::ssize(sketch.steps) - 1);
    for (const auto& [key, list] : nameLists)
        sketch.names.*list =
            listFrom(node.at("names").find(key), [](const JsonNode& name) { return name.string(); });
    for (const auto& [name, value] : listFrom(node.find("parameters"), [](const JsonNode& each) {
             return std::pair(each.at("name").string(), each.at("value").integer(INT32_MIN, INT32_MAX));
         }))
        sketch.parameters[name] = static_cast<int>(value);
    return {node.at("name").string(), std::move(sketch)};
}

} // namespace

std::string writeKeptRuns(const std::vector<KeptRun>& runs)
{
    return jsonObject({{"format", std::to_string(keptRunsFormat)}, {"runs", listJson(runs, runJson, 2)}})
           + '\n';
}

std::variant<std::vector<KeptRun>, JsonError> readKeptRuns(std::string_view json)
try {
    const JsonNode document = parseJson(json);
    requireFormat(document, keptRunsFormat);
    return listFrom(&document.at("runs"), runFrom);
} catch (const JsonError& error) {
    return error;
}

} // namespace nestor
