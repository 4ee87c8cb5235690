#include "core/export/traces.h"

#include "core/check/loop.h"
#include "core/json/json.h"
#include "core/report/tables.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"

namespace nestor {
namespace {

// Types are in Apalache's notation.

std::string typeOf(const Model& model, TypeId type)
{
    return model.types[type].numbers ? "Int" : "Str";
}

std::string valueJson(const Model& model, Value value, TypeId type)
{
    const std::string name = jsonString(exportedName(model, value, type));
    return model.types[type].numbers ? jsonObject({{"#bigint", name}}) : name;
}

// A field or a `var` that may be `none` is a variant, as Quint's `Option` is.

std::string slotType(const Model& model, RelationId id)
{
    const Relation& slot = model.relations[id];
    const std::string type = typeOf(model, slot.columns.back().type);
    return slot.optional ? "None(UNIT) | Some(" + type + ")" : type;
}

std::string slotJson(const Model& model, RelationId id, std::optional<Value> value)
{
    const Relation& slot = model.relations[id];
    if (!value)
        return jsonObject({{"tag", jsonString("None")}, {"value", jsonObject({{"#tup", jsonArray({})}})}});
    const std::string json = valueJson(model, *value, slot.columns.back().type);
    return slot.optional ? jsonObject({{"tag", jsonString("Some")}, {"value", json}}) : json;
}

bool isRecords(const TableShape& table)
{
    return table.kind == TableShape::Kind::Entity && table.columns.size() > 1;
}

std::string tableType(const Model& model, const TableShape& table)
{
    if (table.columns.empty())
        return "Bool";
    std::string row;
    for (size_t index = isRecords(table) ? 1 : 0; index < table.columns.size(); ++index) {
        const Column& column = table.columns[index];
        row.append(row.empty() ? "" : ", ")
            .append(isRecords(table) ? column.name + ": " + slotType(model, table.relations[index])
                                     : typeOf(model, column.type));
    }
    if (isRecords(table))
        return "Str -> { " + row + " }";
    return table.columns.size() == 1 ? "Set(" + row + ")" : "Set(<<" + row + ">>)";
}

std::string rowJson(const Model& model, const TableShape& table, const TableRow& row)
{
    if (isRecords(table)) {
        JsonMembers fields;
        for (size_t index = 1; index < row.size(); ++index)
            fields.emplace_back(table.columns[index].name,
                                slotJson(model, table.relations[index], row[index]));
        return jsonArray({valueJson(model, *row[0], table.columns[0].type), jsonObject(fields)});
    }
    std::vector<std::string> cells;
    cells.reserve(row.size());
    for (const std::optional<Value> value : row)
        cells.push_back(valueJson(model, *value, table.columns[cells.size()].type));
    return cells.size() == 1 ? cells[0] : jsonObject({{"#tup", jsonArray(cells)}});
}

/// Adds the table's one variable of ITF, or else one for each `var`.
void addTable(const Model& model, const TableShape& table, const Database& database, Budget& budget,
              JsonMembers& state)
{
    const std::vector<TableRow> rows = rowsOf(table, database);
    if (table.kind == TableShape::Kind::Variables) {
        for (size_t index = 0; index < table.columns.size(); ++index)
            state.emplace_back(table.columns[index].name,
                               slotJson(model, table.relations[index], rows[0][index]));
        return;
    }
    std::vector<std::string> elements;
    for (const TableRow& row : rows) {
        budget.poll();
        elements.push_back(rowJson(model, table, row));
    }
    state.emplace_back(table.name,
                       table.columns.empty()
                           ? jsonBoolean(!rows.empty())
                           : jsonObject({{isRecords(table) ? "#map" : "#set", jsonArray(elements)}}));
}

JsonMembers variableTypes(const Model& model, const std::vector<TableShape>& tables)
{
    JsonMembers types;
    for (const TableShape& table : tables) {
        if (table.kind != TableShape::Kind::Variables) {
            types.emplace_back(table.name, jsonString(tableType(model, table)));
            continue;
        }
        for (const RelationId id : table.relations)
            types.emplace_back(model.relations[id].name, jsonString(slotType(model, id)));
    }
    return types;
}

/// Beyond the keys that they know, some readers take nothing but strings in a `#meta`.
std::string stateJson(const Model& model, const std::vector<TableShape>& tables, const Replay& run,
                      size_t position, Budget& budget)
{
    JsonMembers meta{{"index", std::to_string(position)}};
    if (position > 0) {
        const Step& step = run.steps[position - 1];
        meta.emplace_back("action", jsonString(model.actions[step.action].name));
        for (const auto [id, value] : assignmentOf(model, step)) {
            const Variable& variable = model.variables[id];
            meta.emplace_back("action." + variable.name,
                              jsonString(exportedName(model, value, variable.type)));
        }
    }
    JsonMembers state{{"#meta", jsonObject(meta)}};
    for (const TableShape& table : tables)
        addTable(model, table, run.databases[position], budget, state);
    return jsonObject(state);
}

bool repeatsLiterally(const Trace& lasso, const Replay& run)
{
    const Database& first = run.databases[*lasso.loop];
    const Database& last = run.databases[lasso.steps.size()];
    return first.nextNumber() == last.nextNumber() && first.facts() == last.facts()
           && first.stack().size() == last.stack().size();
}

} // namespace

std::string exportedName(const Model& model, Value value, TypeId type)
{
    return (value.isConstant() ? "" : model.types[type].name) + valueId(model, value);
}

std::string writeItf(const Model& model, const Trace& trace, const Replay& run, const std::string& sourceName,
                     Budget& budget)
{
    const std::vector<TableShape> tables = tablesOf(model);
    const JsonMembers types = variableTypes(model, tables);
    std::vector<std::string> names;
    names.reserve(types.size());
    for (const auto& [name, type] : types)
        names.push_back(jsonString(name));
    std::vector<std::string> states;
    for (size_t position = 0; position < run.databases.size(); ++position) {
        budget.poll();
        states.push_back(stateJson(model, tables, run, position, budget));
    }
    JsonMembers meta{{"format", jsonString("ITF")},
                     {"description", jsonString("Made by Nestor")},
                     {"source", jsonString(sourceName)},
                     {"varTypes", jsonObject(types)}};
    if (const std::string overrides = overridesText(model); !overrides.empty())
        meta.emplace_back("parameters", jsonString(overrides));
    JsonMembers document{{"#meta", ""}, {"vars", jsonArray(names)}, {"states", jsonArray(states, 2)}};
    if (trace.loop && !run.refusal) {
        // The state after the loop's first step is the one that follows the last state.
        const std::string first = std::to_string(*trace.loop + 1);
        if (repeatsLiterally(trace, run))
            document.emplace_back("loop", first);
        else if (closeLoop(model, trace, budget).closed)
            meta.emplace_back("stepsRepeatFrom", jsonString(first));
    }
    document.front().second = jsonObject(meta);
    return jsonObject(document) + "\n";
}

} // namespace nestor
