#include "core/nested/abstraction.h"

#include "core/semantics/names.h"

#include <algorithm>

namespace nestor {

int windowSize(const Database& database, int bound)
{
    return std::min<int>(database.stack().size(), bound);
}

const StackEntry& byRecency(const Database& database, int index)
{
    return database.stack().rbegin()[index];
}

std::vector<Value> createdValues(const Database& database, const Step& step)
{
    std::vector<Value> created;
    for (const Value value : step.newValues) {
        if (!value.isConstant() && !database.find(value) && std::ranges::count(created, value) == 0)
            created.push_back(value);
    }
    return created;
}

RunLetter abstractStep(const Model& model, const Database& database, const Step& step)
{
    const Assignment assignment = assignmentOf(model, step);
    const std::vector<Value> created = createdValues(database, step);
    RunLetter letter{.action = step.action};
    for (const VariableId variable : letterVariables(model.actions[step.action])) {
        const Value value = valueOf(Term::variable(variable), assignment);
        const auto asNew = static_cast<int>(created.begin() - std::ranges::find(created, value)) - 1;
        if (value.isConstant())
            letter.arguments.push_back({true, value.constantId()});
        else
            letter.arguments.push_back({false, database.recency(value).value_or(asNew)});
    }
    return letter;
}

std::optional<Step> concreteStep(const Model& model, const Database& database, const RunLetter& letter)
{
    Step step{letter.action.value()};
    const Action& action = model.actions[step.action];
    auto argument = letter.arguments.begin();
    int created = 0;
    const auto append = [&](AbstractValue abstract, std::vector<Value>& values, int leastIndex) {
        if (abstract.isConstant)
            values.push_back(Value::constant(abstract.index));
        else if (abstract.index < leastIndex || abstract.index >= std::ssize(database.stack()))
            return false;
        else if (abstract.index >= 0)
            values.push_back(byRecency(database, abstract.index).value);
        else
            values.push_back(Value::fresh(database.nextNumber() - abstract.index - 1));
        created = std::max(created, -abstract.index);
        return true;
    };
    while (!action.bulk && step.arguments.size() < action.parameters.size()) {
        if (!append(*argument++, step.arguments, 0))
            return std::nullopt;
    }
    for (const NewVariable& variable : action.newVariables) {
        const int nextNew = -created - 1;
        const bool stated = variable.input || variable.overlapGroup != 0;
        if (!append(stated ? *argument++ : AbstractValue{false, nextNew}, step.newValues, nextNew))
            return std::nullopt;
    }
    return step;
}

} // namespace nestor
