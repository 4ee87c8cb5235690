#include "core/model/data.h"
#include "core/semantics/effects.h"
#include "core/semantics/names.h"
#include "core/semantics/scope.h"
#include "core/semantics/steps.h"

#include <algorithm>

namespace nestor {
namespace {

using Kind = Refusal::Kind;

/// Tests a given step against each rule in turn. The bound comes last, so that a refusal for the bound
/// speaks of a real step of the unbounded system.
class Firing {
public:
    Firing(const Model& model, const Database& database, const Step& step, Budget& budget)
        : m_model(model)
        , m_database(database)
        , m_step(step)
        , m_action(model.actions[step.action])
        , m_budget(budget)
    {
    }

    /// `source` gives the database that becomes the target, once the one before is no longer read.
    template <class Source>
    Outcome under(std::optional<int> bound, const Source& source)
    {
        if (std::optional<Refusal> refusal = checkValues())
            return *std::move(refusal);
        std::vector<Tuple> instances{m_step.arguments};
        if (m_action.bulk) {
            instances = answers(m_model, m_database, m_action.parameters, *m_action.guard, {}, m_budget);
            if (instances.empty())
                return Refusal{Kind::Guard,
                               {NESTOR_TEXT("core", "The guard of %1 has no answer."), {m_action.name}},
                               m_action.guard->range};
        } else if (const Formula* conjunct = falseConjunct(*m_action.guard, assignmentOf(m_model, m_step))) {
            return Refusal{Kind::Guard,
                           {NESTOR_TEXT("core", "A condition in the guard of %1 is false."), {m_action.name}},
                           conjunct->range};
        }
        StepEffects effects = effectsOf(m_model, m_database, m_step, instances, m_budget);
        if (effects.misfit)
            return *std::move(effects.misfit);
        std::optional<Refusal> tooOld;
        if (bound && effects.needs > *bound)
            tooOld = outOfReach(effects.needs, *bound);
        Database target = source();
        target.apply(m_model, effects.change);
        if (const NamedFormula* constraint = brokenConstraint(m_model, target, m_budget))
            return Refusal{
                Kind::Constraint,
                {NESTOR_TEXT("core", "The step would break the constraint %1."), {constraint->name}},
                constraint->range};
        if (tooOld)
            return *std::move(tooOld);
        return Transition{m_step, std::move(target), std::move(effects.change), effects.needs,
                          std::move(instances)};
    }

private:
    [[nodiscard]] std::optional<Refusal> checkValues() const
    {
        if (m_step.arguments.size() != (m_action.bulk ? 0 : m_action.parameters.size())
            || m_step.newValues.size() != m_action.newVariables.size())
            return Refusal{Kind::Malformed,
                           {NESTOR_TEXT("core", "The step does not have one value for each variable of %1."),
                            {m_action.name}},
                           m_action.range};
        for (const auto [variable, value] : assignmentOf(m_model, m_step)) {
            const TypeId wanted = m_model.variables[variable].type;
            const std::optional<TypeId> type = knownType(value);
            const bool isNone = value.isConstant() && nestor::isNone(termValueOf(m_model, value));
            const Type& declared = m_model.types[wanted];
            if ((type ? *type != wanted : declared.closed || isCatalogueType(declared))
                || (isNone && value != noneFor(m_model, variable)))
                return refuse(Kind::WrongType, NESTOR_TEXT("core", "%1 is not of the type %3, which %2 has."),
                              variable, value, declared.name);
            if (value.isConstant() && !isNone && !m_database.isActive(value))
                return refuse(Kind::NotActive,
                              NESTOR_TEXT("core", "%1 is not in the catalogue, so %2 cannot take it."),
                              variable, value);
        }
        for (size_t i = 0; i < m_step.arguments.size(); ++i) {
            if (!m_step.arguments[i].isConstant() && !m_database.isActive(m_step.arguments[i]))
                return refuse(Kind::NotActive,
                              NESTOR_TEXT("core", "%1 is in no fact, so the parameter %2 cannot take it."),
                              m_action.parameters[i], m_step.arguments[i]);
        }
        for (size_t i = 0; i < m_step.newValues.size(); ++i) {
            if (const char* fault = faultOfNewValue(i))
                return refuse(Kind::NotFresh, fault, m_action.newVariables[i].variable, m_step.newValues[i]);
        }
        return std::nullopt;
    }

    /// A pattern with %1 for the value and %2 for its variable, or null.
    [[nodiscard]] const char* faultOfNewValue(size_t index) const
    {
        const NewVariable& variable = m_action.newVariables[index];
        const Value value = m_step.newValues[index];
        if (value.isConstant() || m_database.find(value))
            return variable.input ? nullptr : NESTOR_TEXT("core", "%1 is not new, but %2 must be fresh.");
        const std::span earlier = std::span(m_step.newValues).first(index);
        if (const auto twin = std::ranges::find(earlier, value); twin != earlier.end()) {
            return mayShare(m_model, m_action.newVariables[twin - earlier.begin()], variable)
                       ? nullptr
                       : NESTOR_TEXT("core", "%2 cannot share the new value %1 with another variable.");
        }
        if (value.number() < m_database.nextNumber()
            || std::ranges::any_of(earlier, [&](Value other) { return other > value; }))
            return NESTOR_TEXT("core",
                               "%2 cannot take %1: a new value needs a higher number than all before it.");
        return nullptr;
    }

    [[nodiscard]] std::optional<TypeId> knownType(Value value) const
    {
        if (value.isConstant())
            return m_model.constants[value.constantId()].type;
        const StackEntry* entry = m_database.find(value);
        return entry ? std::optional(entry->type) : std::nullopt;
    }

    [[nodiscard]] Refusal refuse(Kind kind, const char* pattern, VariableId id, Value value,
                                 const std::string& detail = {}) const
    {
        const Variable& variable = m_model.variables[id];
        const std::optional<TypeId> type = knownType(value);
        const std::string name = !type && kind == Kind::WrongType
                                     ? valueId(m_model, value)
                                     : valueName(m_model, value, type.value_or(variable.type));
        return {kind, {pattern, {name, variable.name, detail}}, m_action.range, value};
    }

    [[nodiscard]] const Formula* falseConjunct(const Formula& formula, const Assignment& assignment) const
    {
        if (formula.kind != FormulaKind::And)
            return holds(m_model, m_database, formula, assignment, m_budget) ? nullptr : &formula;
        for (const FormulaPtr& operand : formula.operands) {
            if (const Formula* conjunct = falseConjunct(*operand, assignment))
                return conjunct;
        }
        return nullptr;
    }

    [[nodiscard]] Refusal outOfReach(int needs, int bound) const
    {
        const StackEntry& oldest = m_database.stack().rbegin()[needs - 1];
        return {Kind::Bound,
                {NESTOR_TEXT("core", "%1 has recency %2, the bound is %3."),
                 {valueName(m_model, oldest.value, oldest.type), std::to_string(needs - 1),
                  std::to_string(bound)}},
                m_action.range,
                oldest.value,
                needs};
    }

    const Model& m_model;
    const Database& m_database;
    const Step& m_step;
    const Action& m_action;
    Budget& m_budget;
};

} // namespace

Outcome fire(const Model& model, const Database& database, const Step& step, std::optional<int> bound,
             Budget& budget)
{
    return Firing(model, database, step, budget).under(bound, [&] { return database; });
}

Outcome fireInPlace(const Model& model, Database database, const Step& step, std::optional<int> bound,
                    Budget& budget, const std::function<void(const Database&)>& lastLook)
{
    return Firing(model, database, step, budget).under(bound, [&] {
        if (lastLook)
            lastLook(database);
        return std::move(database);
    });
}

} // namespace nestor
