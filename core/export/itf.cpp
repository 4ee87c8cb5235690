#include "core/export/traces.h"

#include "core/check/loop.h"
#include "core/json/json.h"
#include "core/semantics/names.h"

namespace nestor {
namespace {

/// In Apalache's notation.
std::string typeOf(const Relation& relation)
{
    if (relation.columns.empty())
        return "Bool";
    std::string row = "Str";
    for (size_t column = 1; column < relation.columns.size(); ++column)
        row += ", Str";
    return relation.columns.size() == 1 ? "Set(Str)" : "Set(<<" + row + ">>)";
}

std::string tableJson(const Model& model, const Relation& relation, const Table& table, Budget& budget)
{
    if (relation.columns.empty())
        return jsonBoolean(table.size() > 0);
    std::vector<std::string> rows;
    for (size_t index = 0; index < table.size(); ++index) {
        budget.poll();
        std::vector<std::string> cells;
        for (const Value value : table.row(index))
            cells.push_back(jsonString(exportedName(model, value, relation.columns[cells.size()].type)));
        rows.push_back(cells.size() == 1 ? cells[0] : jsonObject({{"#tup", jsonArray(cells)}}));
    }
    return jsonObject({{"#set", jsonArray(rows)}});
}

/// Beyond the keys that they know, some readers take nothing but strings in a `#meta`.
std::string stateJson(const Model& model, const Replay& run, size_t position, Budget& budget)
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
    for (RelationId id = 0; id < std::ssize(model.relations); ++id) {
        const Relation& relation = model.relations[id];
        state.emplace_back(relation.name,
                           tableJson(model, relation, run.databases[position].table(id), budget));
    }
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
    std::vector<std::string> names;
    JsonMembers types;
    for (const Relation& relation : model.relations) {
        names.push_back(jsonString(relation.name));
        types.emplace_back(relation.name, jsonString(typeOf(relation)));
    }
    std::vector<std::string> states;
    for (size_t position = 0; position < run.databases.size(); ++position) {
        budget.poll();
        states.push_back(stateJson(model, run, position, budget));
    }
    JsonMembers meta{{"format", jsonString("ITF")},
                     {"description", jsonString("Made by Nestor")},
                     {"source", jsonString(sourceName)},
                     {"varTypes", jsonObject(types)}};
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
