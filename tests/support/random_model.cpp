#include "tests/support/random_model_parts.h"

namespace nestor::test {
namespace {

/// A situation that takes some steps to come about, if it ever does.
std::string situation(QueryWriter& writer)
{
    if (writer.dice.chance(25))
        return writer.query({}, 3, 3);
    Names variables;
    std::vector<std::string> conditions;
    for (int count = writer.dice.between(1, 3); count > 0; --count) {
        const Named variable = writer.newVariable();
        for (const Named& other : variables) {
            if (other.type == variable.type && writer.dice.chance(80))
                conditions.push_back(other.name + " != " + variable.name);
        }
        variables.push_back(variable);
        conditions.push_back(writer.atomAbout(variable, writer.dice.chance(50) ? variables : Names()));
    }
    conditions.push_back(writer.query(variables, 2, variables.size() < 3 ? 2 : 1));
    return "(exists " + writer.declared(variables) + ". " + join(conditions, " and ") + ")";
}

} // namespace

void ModelDraft::addRelation(const Symbol& relation)
{
    Names columns;
    for (const int type : relation.types)
        columns.push_back({"column" + std::to_string(columns.size()), type});
    text +=
        "relation " + relation.name + (columns.empty() ? "" : "(" + writer.declared(columns) + ")") + "\n";
    writer.vocabulary.relations.push_back(relation);
}

void ModelDraft::addAction(const ActionDraft& action)
{
    Symbol symbol{"act" + std::to_string(actions.size())};
    for (const Named& parameter : action.parameters)
        symbol.types.push_back(parameter.type);
    text += (action.bulk ? "bulk action " : "action ") + symbol.name;
    if (!action.parameters.empty())
        text += "(" + writer.declared(action.parameters) + ")";
    text += " {\n  " + join(action.clauses, "\n  ") + "\n}\n";
    actions.push_back(symbol);
}

std::string randomModelText(uint64_t seed, const RandomModelOptions& options)
{
    ModelDraft draft{QueryWriter(seed), options};
    (options.oneRun ? writeOneRunSystem : writeFreeSystem)(draft);
    if (options.extensions)
        draft.writer.vocabulary.actions = draft.actions;
    for (int check = 0; check < options.checks; ++check) {
        const std::string name = "check" + std::to_string(check);
        draft.text += check % 2 == 0 ? "invariant " + name + ": not " : "reachable " + name + ": ";
        draft.text += situation(draft.writer) + "\n";
    }
    return draft.text;
}

} // namespace nestor::test
