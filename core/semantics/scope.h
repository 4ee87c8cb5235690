#pragma once

#include "core/semantics/evaluate.h"

namespace nestor {

/// Stands in an assignment for "no value yet". It is neither a constant nor a numbered value.
inline const Value noValue;

/// The `none` that the variable may be, if it may.
[[nodiscard]] inline std::optional<Value> noneFor(const Model& model, VariableId variable)
{
    const Variable& declared = model.variables[variable];
    const std::optional<ConstantId> none = declared.optional ? model.types[declared.type].none : std::nullopt;
    return none ? std::optional(Value::constant(*none)) : std::nullopt;
}

/// What a parameter or a quantified variable can take.
[[nodiscard]] inline Tuple rangeOf(const Model& model, const Database& database, VariableId variable)
{
    Tuple values = database.activeValues(model, model.variables[variable].type);
    if (const std::optional<Value> none = noneFor(model, variable))
        values.insert(values.begin(), *none);
    return values;
}

/// The value of a variable or a constant, or else noValue.
[[nodiscard]] inline Value lookUp(const Term& term, const Assignment& assignment)
{
    switch (term.kind) {
    case Term::Kind::Variable:
        for (auto binding = assignment.rbegin(); binding != assignment.rend(); ++binding) {
            if (binding->variable == term.id)
                return binding->value;
        }
        break;
    case Term::Kind::Constant: return Value::constant(term.id);
    case NESTOR_NOTATION_TERMS:
    case Term::Kind::Any: break;
    }
    return noValue;
}

[[nodiscard]] inline Tuple lookUp(const std::vector<Term>& terms, const Assignment& assignment)
{
    Tuple values;
    values.reserve(terms.size());
    for (const Term& term : terms)
        values.push_back(lookUp(term, assignment));
    return values;
}

/// Binds variables for as long as it lives; those past the end of `values` get noValue.
class Scope {
public:
    Scope(Assignment& assignment, std::span<const VariableId> variables, std::span<const Value> values = {})
        : m_assignment(assignment)
        , m_size(assignment.size())
    {
        for (size_t i = 0; i < variables.size(); ++i)
            assignment.push_back({variables[i], i < values.size() ? values[i] : noValue});
    }
    Scope(Assignment& assignment, VariableId variable, Value value)
        : Scope(assignment, {&variable, 1}, {&value, 1})
    {
    }
    Scope(Assignment& assignment, const Assignment& bindings)
        : m_assignment(assignment)
        , m_size(assignment.size())
    {
        assignment.insert(assignment.end(), bindings.begin(), bindings.end());
    }
    ~Scope() { m_assignment.resize(m_size); }

    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

private:
    Assignment& m_assignment;
    size_t m_size;
};

} // namespace nestor
