#include "core/model/scenario.h"

#include "core/model/build.h"
#include "core/model/data.h"
#include "core/model/print.h"
#include "core/model/print_lines.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <fmt/core.h>

#include <map>

namespace nestor {
namespace {

using namespace lines;

using ValueNames = std::function<std::string(Value, TypeId)>;

std::string catalogueLines(const Model& model, const Catalogue& catalogue, const ValueNames& nameOf)
{
    const auto cell = [&](const Fact& fact, size_t column) {
        return nameOf(fact.values[column], model.relations[fact.relation].columns[column].type);
    };
    std::map<Value, std::optional<std::string>> entities;
    for (const Value value : catalogue.values)
        entities[value] = std::nullopt;
    std::string facts;
    for (const Fact& fact : catalogue.facts) {
        const Relation& relation = model.relations[fact.relation];
        if (relation.kind == Relation::Kind::Plain) {
            std::string cells;
            for (size_t column = 0; column < fact.values.size(); ++column)
                appendItem(cells, cell(fact, column));
            appendItem(facts, cells.empty() ? relation.name : relation.name + "(" + cells + ")");
            continue;
        }
        std::optional<std::string>& entry = entities[fact.values[0]];
        std::string fields = entry.value_or("");
        if (relation.kind == Relation::Kind::Field)
            appendItem(fields, relation.columns[1].name + ": " + cell(fact, 1));
        entry = fields;
    }
    std::string text;
    for (const auto& [value, fields] : entities) {
        const TypeId type = model.constants[value.constantId()].type;
        text += fmt::format("  given {}: {}{}\n", nameOf(value, type), model.types[type].name,
                            fields ? braced(*fields) : "");
    }
    return text + clauseLine(2, "given", facts);
}

/// `values` has the arguments, and then the new values.
std::string stepLine(const Action& action, const std::vector<std::string>& values)
{
    const size_t count = values.size() - action.newVariables.size();
    std::string arguments;
    std::string fresh;
    std::string inputs;
    for (size_t index = 0; index < values.size(); ++index)
        appendItem(index < count                              ? arguments
                   : action.newVariables[index - count].input ? inputs
                                                              : fresh,
                   values[index]);
    // The parentheses keep an action called `given` from being read as the word.
    return fmt::format("  {}{}{}{}\n", action.name,
                       arguments.empty() && action.name != "given" ? "" : "(" + arguments + ")",
                       fresh.empty() ? "" : " -> " + fresh, inputs.empty() ? "" : " input " + inputs);
}

} // namespace

std::string printScenario(const Model& model, std::string_view name, const Trace& trace,
                          const std::vector<std::string>& expectations)
{
    build::Names taken;
    taken.reserve(model.constants);
    taken.reserve(model.parameters);
    taken.reserve(model.relations);
    std::map<std::pair<Value, TypeId>, std::string> names;
    const ValueNames nameOf = [&](Value value, TypeId type) {
        if (value.isConstant() && model.constants[value.constantId()].kind != Constant::Kind::Catalogue)
            return model.constants[value.constantId()].name;
        const auto [entry, isNew] = names.try_emplace({value, type});
        if (isNew) {
            entry->second = taken.take(
                asciiLowerCase(value.isConstant() ? model.constants[value.constantId()].name
                                                  : model.types[type].name + std::to_string(value.number())));
        }
        return entry->second;
    };
    std::string body = catalogueLines(model, trace.catalogue, nameOf);
    for (const Step& step : trace.steps) {
        const Action& action = model.actions[step.action];
        // The number of a value that was never born may come again.
        for (size_t index = 0; index < step.newValues.size(); ++index) {
            if (const NewVariable& created = action.newVariables[index]; !created.input)
                names.erase({step.newValues[index], model.variables[created.variable].type});
        }
        std::vector<std::string> values;
        values.reserve(step.arguments.size() + step.newValues.size());
        for (size_t index = 0; index < step.arguments.size(); ++index)
            values.push_back(nameOf(step.arguments[index], model.variables[action.parameters[index]].type));
        for (size_t index = 0; index < step.newValues.size(); ++index)
            values.push_back(
                nameOf(step.newValues[index], model.variables[action.newVariables[index].variable].type));
        body += stepLine(action, values);
    }
    for (const std::string& expectation : expectations)
        body += clauseLine(2, "expect", expectation);
    return fmt::format("scenario {} {{\n{}}}\n", name, body);
}

std::string printScenario(const Model& model, const Check& check)
{
    const Scenario& scenario = *check.scenario;
    std::string body = catalogueLines(model, scenario.catalogue, [&](Value value, TypeId) {
        const auto named = std::ranges::find(scenario.given, value, &std::pair<VariableId, Value>::second);
        return named == scenario.given.end() ? model.constants[value.constantId()].name
                                             : model.variables[named->first].name;
    });
    for (const ScenarioLine& line : scenario.lines) {
        if (!line.action) {
            body += clauseLine(2, "expect", printFormula(model, *line.expectation));
            continue;
        }
        std::vector<std::string> values;
        for (const Term& term : build::joined(line.arguments, line.newValues))
            values.push_back(printTerm(model, term));
        body += stepLine(model.actions[*line.action], values);
    }
    return fmt::format("scenario {} {{\n{}}}\n", check.name, body);
}

} // namespace nestor
