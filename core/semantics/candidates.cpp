#include "core/semantics/candidates.h"

#include "core/model/kinds.h"
#include "core/semantics/scope.h"

#include <algorithm>

namespace nestor {
namespace {

/// Queries that call each other can unfold exponentially, so deeper calls tell nothing.
constexpr int deepestCall = 4;
constexpr VariableId noVariable = -1;

Candidates allOrNone(bool possible)
{
    return possible ? Candidates() : Candidates(std::in_place);
}

Candidates unionOf(Candidates left, Candidates right)
{
    if (!left || !right)
        return std::nullopt;
    std::vector<Value> values;
    std::ranges::set_union(*left, *right, std::back_inserter(values));
    return values;
}

std::optional<size_t> columnOf(const Formula& formula, VariableId variable)
{
    const auto term = std::ranges::find(formula.terms, Term::variable(variable));
    return term == formula.terms.end() ? std::nullopt : std::optional<size_t>(term - formula.terms.begin());
}

struct Narrowing {
    const Model& model;
    const Database& database;
    Assignment& assignment;
    Budget& budget;

    /// A number tells nothing, since each range has its own constant for it.
    [[nodiscard]] Tuple patternOf(const Formula& formula) const
    {
        Tuple values = lookUp(formula.terms, assignment);
        for (Value& value : values) {
            if (value.isConstant() && model.types[model.constants[value.constantId()].type].numbers)
                value = noValue;
        }
        return values;
    }

    Candidates of(Goal goal, VariableId variable, int calls)
    {
        budget.poll();
        const Formula& formula = *goal.formula;
        switch (formula.kind) {
        case FormulaKind::True: return allOrNone(goal.wanted);
        case FormulaKind::False: return allOrNone(!goal.wanted);
        case FormulaKind::Atom:
            if (goal.wanted)
                return ofAtom(formula, variable);
            return allOrNone(!database.table(formula.symbol).contains(patternOf(formula)));
        case FormulaKind::Equal: return goal.wanted ? ofEquality(formula, variable) : std::nullopt;
        case FormulaKind::Call: {
            const Query& query = model.queries[formula.symbol];
            return ofCall(formula, query.parameters, {query.body.get(), goal.wanted}, variable, calls);
        }
        case FormulaKind::Enabled: {
            if (!goal.wanted)
                return std::nullopt;
            const Action& action = model.actions[formula.symbol];
            return ofCall(formula, action.parameters, {action.guard.get(), true}, variable, calls);
        }
        case FormulaKind::Not:
        case FormulaKind::And:
        case FormulaKind::Or:
        case FormulaKind::Implies: return ofConnective(goal, variable, calls);
        case FormulaKind::Active:
        case NESTOR_DATA_KINDS:
        case FormulaKind::Deadlock:
        case FormulaKind::Iff:
        case FormulaKind::Exists:
        case FormulaKind::Forall:
        case NESTOR_RUN_KINDS: break;
        }
        if (!isExistential(goal))
            return std::nullopt;
        const Scope scope(assignment, formula.variables);
        return of({formula.operands[0].get(), goal.wanted}, variable, calls);
    }

    Candidates ofConnective(Goal goal, VariableId variable, int calls)
    {
        const bool all = needsAllSubgoals(goal);
        Candidates values = allOrNone(all);
        for (const Goal subgoal : subgoals(goal))
            values = (all ? intersection : unionOf)(std::move(values), of(subgoal, variable, calls));
        return values;
    }

    Candidates ofAtom(const Formula& atom, VariableId variable)
    {
        const Table& table = database.table(atom.symbol);
        const Tuple pattern = patternOf(atom);
        const Table::Row prefix(pattern.begin(), std::ranges::find(pattern, noValue));
        const std::optional<size_t> column = columnOf(atom, variable);
        const auto fits = [](Value wanted, Value cell) { return wanted == noValue || wanted == cell; };
        std::vector<Value> values;
        for (size_t index = table.lowerBound(prefix); index < table.size(); ++index) {
            budget.poll();
            const Table::Row row = table.row(index);
            if (!std::ranges::equal(prefix, row.first(prefix.size())))
                break;
            if (!std::ranges::equal(pattern, row, fits))
                continue;
            if (!column)
                return std::nullopt;
            values.push_back(row[*column]);
        }
        if (!std::ranges::is_sorted(values))
            std::ranges::sort(values);
        values.erase(std::unique(values.begin(), values.end()), values.end());
        return values;
    }

    [[nodiscard]] Candidates ofEquality(const Formula& equality, VariableId variable) const
    {
        const std::optional<size_t> side = columnOf(equality, variable);
        const Value other = side ? patternOf(equality)[1 - *side] : noValue;
        return other == noValue ? Candidates() : std::vector{other};
    }

    Candidates ofCall(const Formula& call, const std::vector<VariableId>& parameters, Goal body,
                      VariableId variable, int calls)
    {
        if (calls == deepestCall)
            return std::nullopt;
        const std::optional<size_t> column = columnOf(call, variable);
        const Scope scope(assignment, parameters, patternOf(call));
        return of(body, column ? parameters[*column] : noVariable, calls + 1);
    }
};

} // namespace

std::vector<Goal> subgoals(Goal goal)
{
    std::vector<Goal> goals;
    goals.reserve(goal.formula->operands.size());
    for (const FormulaPtr& operand : goal.formula->operands)
        goals.push_back({operand.get(), goal.wanted});
    if (goal.formula->kind == FormulaKind::Not || goal.formula->kind == FormulaKind::Implies)
        goals.front().wanted = !goal.wanted;
    return goals;
}

bool needsAllSubgoals(Goal goal)
{
    switch (goal.formula->kind) {
    case FormulaKind::Not: return true;
    case FormulaKind::And: return goal.wanted;
    case FormulaKind::Or:
    case FormulaKind::Implies: return !goal.wanted;
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Atom:
    case FormulaKind::Call:
    case FormulaKind::Equal:
    case FormulaKind::Active:
    case FormulaKind::Enabled:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock:
    case FormulaKind::Iff:
    case FormulaKind::Exists:
    case FormulaKind::Forall:
    case NESTOR_RUN_KINDS: break;
    }
    return false;
}

bool isExistential(Goal goal)
{
    return goal.formula->kind == (goal.wanted ? FormulaKind::Exists : FormulaKind::Forall);
}

Candidates intersection(Candidates left, Candidates right)
{
    if (!left || !right)
        return left ? std::move(left) : std::move(right);
    std::vector<Value> values;
    std::ranges::set_intersection(*left, *right, std::back_inserter(values));
    return values;
}

Candidates candidates(const Model& model, const Database& database, Goal goal, VariableId variable,
                      Assignment& assignment, Budget& budget)
{
    if (model.types[model.variables[variable].type].numbers)
        return std::nullopt;
    return Narrowing{model, database, assignment, budget}.of(goal, variable, 0);
}

} // namespace nestor
