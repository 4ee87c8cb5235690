#include "core/semantics/names.h"

namespace nestor {

std::string valueId(const Model& model, Value value)
{
    return value.isConstant() ? model.constants[value.constantId()].name
                              : "#" + std::to_string(value.number());
}

std::string valueName(const Model& model, Value value, TypeId type)
{
    if (value.isConstant())
        return valueId(model, value);
    const std::string& name = model.types[type].name;
    return name == "Value" ? "e" + std::to_string(value.number()) : name + valueId(model, value);
}

std::string termValueName(const Model& model, const TermValue& value, TypeId type)
{
    if (const auto* number = std::get_if<int64_t>(&value))
        return std::to_string(*number);
    return isNone(value) ? "none" : valueName(model, std::get<Value>(value), type);
}

std::string factText(const Model& model, const Fact& fact)
{
    const Relation& relation = model.relations[fact.relation];
    const auto cell = [&](size_t i) { return valueName(model, fact.values[i], relation.columns[i].type); };
    if (relation.kind == Relation::Kind::Field)
        return cell(0) + "." + relation.columns[1].name + " = " + cell(1);
    if (relation.kind == Relation::Kind::Var)
        return relation.name + " = " + cell(0);
    std::string text = relation.name;
    for (size_t i = 0; i < fact.values.size(); ++i)
        text += (i == 0 ? "(" : ", ") + cell(i);
    return fact.values.empty() ? text : text + ")";
}

std::string assignmentText(const Model& model, const Assignment& assignment)
{
    std::string text;
    for (const auto [id, value] : assignment) {
        const Variable& variable = model.variables[id];
        text += (text.empty() ? "" : ", ") + variable.name + " = " + valueName(model, value, variable.type);
    }
    return text;
}

Assignment assignmentOf(const Model& model, const Step& step)
{
    const Action& action = model.actions[step.action];
    Assignment assignment;
    for (size_t i = 0; i < step.arguments.size(); ++i)
        assignment.push_back({action.parameters[i], step.arguments[i]});
    for (size_t i = 0; i < step.newValues.size(); ++i)
        assignment.push_back({action.newVariables[i].variable, step.newValues[i]});
    return assignment;
}

std::string stepText(const Model& model, const Step& step)
{
    const Action& action = model.actions[step.action];
    Assignment arguments = assignmentOf(model, step);
    Assignment fresh;
    Assignment inputs;
    for (size_t i = 0; i < step.newValues.size(); ++i)
        (action.newVariables[i].input ? inputs : fresh).push_back(arguments[step.arguments.size() + i]);
    arguments.resize(step.arguments.size());

    std::string text = action.name;
    if (!arguments.empty())
        text += "(" + assignmentText(model, arguments) + ")";
    if (!fresh.empty())
        text += " fresh " + assignmentText(model, fresh);
    if (!inputs.empty())
        text += " input " + assignmentText(model, inputs);
    return text;
}

} // namespace nestor
