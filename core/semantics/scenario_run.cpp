#include "core/semantics/scenario_run.h"

#include "core/model/scenario.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/names.h"
#include "core/semantics/scope.h"

namespace nestor {
namespace {

class Player {
public:
    Player(const Model& model, ScenarioRun& run, Budget& budget)
        : m_model(model)
        , m_run(run)
        , m_budget(budget)
    {
    }

    std::optional<Refusal> take(const ScenarioLine& line, Step& step)
    {
        const Action& action = m_model.actions[step.action];
        const int createdBefore = m_created;
        std::optional<Refusal> refusal;
        const auto give = [&](const Term& term, VariableId variable, std::vector<Value>& values) {
            const TypeId type = m_model.variables[variable].type;
            const TermValue given = evaluateTerm(m_model, m_run.database, term, m_run.names, m_budget);
            if (const auto value =
                    isNone(given) ? noneFor(m_model, variable) : storedAs(m_model, type, given)) {
                values.push_back(*value);
            } else if (!refusal) {
                refusal = {Refusal::Kind::WrongType,
                           {NESTOR_TEXT("core", "%1 is not of the type %3, which %2 has."),
                            {termValueName(m_model, given, type), m_model.variables[variable].name,
                             m_model.types[type].name}},
                           action.range};
            }
        };
        for (size_t index = 0; index < line.arguments.size(); ++index)
            give(line.arguments[index], action.parameters[index], step.arguments);
        for (size_t index = 0; index < line.newValues.size(); ++index) {
            const Term& term = line.newValues[index];
            const Value known = lookUp(term, m_run.names);
            // An input that its step put in no fact was never born, and so is new once more.
            const bool unborn =
                !known.isConstant() && known.number() <= createdBefore && !m_run.database.find(known);
            if (term.isVariable() && (known == noValue || unborn))
                m_run.names.push_back({term.id, Value::fresh(++m_created)});
            give(term, action.newVariables[index].variable, step.newValues);
        }
        if (refusal)
            return refusal;
        Outcome outcome = fire(m_model, m_run.database, step, std::nullopt, m_budget);
        if (auto* refused = std::get_if<Refusal>(&outcome))
            return std::move(*refused);
        m_run.database = std::move(std::get<Transition>(outcome).target);
        m_run.trace.steps.push_back(step);
        return std::nullopt;
    }

private:
    const Model& m_model;
    ScenarioRun& m_run;
    Budget& m_budget;
    int m_created = 0;
};

} // namespace

ScenarioRun runScenario(const Model& model, const Check& check, Budget& budget)
{
    const Scenario& scenario = *check.scenario;
    if (std::optional<Refusal> refusal = refusalOf(model, scenario.catalogue, budget))
        return {.database = Database(model), .fault = {{std::nullopt, std::move(refusal)}}};
    ScenarioRun run{{.catalogue = scenario.catalogue}, Database(model, scenario.catalogue)};
    for (const auto& [variable, value] : scenario.given)
        run.names.push_back({variable, value});
    Player player(model, run, budget);
    for (size_t index = 0; index < scenario.lines.size() && !run.fault; ++index) {
        const ScenarioLine& line = scenario.lines[index];
        if (line.action) {
            Step step{*line.action};
            if (std::optional<Refusal> refusal = player.take(line, step))
                run.fault = {index, std::move(refusal), std::move(step)};
        } else if (!holds(model, run.database, *line.expectation, run.names, budget)) {
            run.fault = {index, std::nullopt};
        }
    }
    return run;
}

} // namespace nestor
