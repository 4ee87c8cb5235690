#include "core/semantics/evaluate.h"

#include "core/base/ensure.h"
#include "core/base/limits.h"
#include "core/model/arithmetic.h"
#include "core/model/walk.h"
#include "core/semantics/join.h"
#include "core/semantics/scope.h"
#include "core/semantics/steps.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

using Visitor = std::function<bool(const Tuple&)>;

/// Evaluates by the definition, except that a quantifier tries only candidate values, those of the variable
/// with the fewest first, and tests each conjunct as soon as its variables have values.
class Evaluator {
public:
    Evaluator(const Model& model, const Database& database, Assignment assignment, Budget& budget)
        : m_model(model)
        , m_database(database)
        , m_assignment(std::move(assignment))
        , m_budget(budget)
    {
    }

    bool holds(const Formula& formula)
    {
        m_budget.poll();
        const auto operandHolds = [&](const FormulaPtr& operand) { return holds(*operand); };
        const std::vector<FormulaPtr>& operands = formula.operands;
        switch (formula.kind) {
        case FormulaKind::True: return true;
        case FormulaKind::False: return false;
        case FormulaKind::Atom: return factHolds(formula);
        case FormulaKind::Call: return callHolds(formula);
        case FormulaKind::Equal: return value(formula.terms[0]) == value(formula.terms[1]);
        case FormulaKind::Active: return isActive(value(formula.terms[0]));
        case FormulaKind::Enabled: return instanceIsEnabled(formula);
        case FormulaKind::Compare: return areOrdered(formula);
        case FormulaKind::Older: {
            const TermValue first = value(formula.terms[0]);
            const TermValue second = value(formula.terms[1]);
            return isActive(first) && isActive(second) && first < second;
        }
        case FormulaKind::AtLeast: return count(formula, formula.symbol) == formula.symbol;
        case FormulaKind::Misfit:
            return misfitStep(m_model, m_database, formula.symbol, m_budget).has_value();
        case FormulaKind::Deadlock: return isDeadlock(m_model, m_database, m_budget);
        case FormulaKind::Not: return !holds(*operands[0]);
        case FormulaKind::And: return std::ranges::all_of(operands, operandHolds);
        case FormulaKind::Or: return std::ranges::any_of(operands, operandHolds);
        case FormulaKind::Implies: return !holds(*operands[0]) || holds(*operands[1]);
        case FormulaKind::Iff: return holds(*operands[0]) == holds(*operands[1]);
        case FormulaKind::Exists: return witness({&formula, true}).has_value();
        case FormulaKind::Forall: return !witness({&formula, false}).has_value();
        case NESTOR_RUN_KINDS: break;
        }
        throw std::logic_error("a formula about runs is evaluated on one database");
    }

    TermValue value(const Term& term)
    {
        switch (term.kind) {
        case Term::Kind::Variable:
        case Term::Kind::Constant:
        case Term::Kind::Any: return termValueOf(m_model, valueOf(term, m_assignment));
        case Term::Kind::None: return {};
        case Term::Kind::Number: return int64_t{term.id};
        case Term::Kind::Parameter: return int64_t{m_model.parameters[term.id].value};
        case Term::Kind::Field: return field(term);
        case Term::Kind::Count: return count(*term.parts->counted, maxMagnitude);
        case Term::Kind::Sum:
        case Term::Kind::Difference:
        case Term::Kind::Product: break;
        }
        const TermValue left = value(term.operands()[0]);
        const TermValue right = value(term.operands()[1]);
        if (isNone(left) || isNone(right))
            return {};
        if (const auto result = calculated(term.kind, std::get<int64_t>(left), std::get<int64_t>(right)))
            return *result;
        throw Interrupted(StopReason::SizeLimit, "a number grew too large");
    }

    UnfoldedCall unfold(const Formula& call)
    {
        const Query& query = m_model.queries[call.symbol];
        UnfoldedCall unfolded{query.body};
        std::map<VariableId, Term> written;
        for (size_t i = 0; i < call.terms.size(); ++i) {
            const VariableId parameter = query.parameters[i];
            const TermValue argument = value(call.terms[i]);
            if (const auto held = storedAs(m_model, m_model.variables[parameter].type, argument))
                unfolded.parameters.push_back({parameter, *held});
            else if (isNone(argument))
                written[parameter] = Term::none();
            else if (const int64_t number = std::get<int64_t>(argument); std::abs(number) <= maxLiteral)
                written[parameter] = Term::number(static_cast<int>(number));
            else
                throw Interrupted(StopReason::SizeLimit, "a number grew too large");
        }
        if (!written.empty())
            unfolded.body = withReplaced(*query.body, written);
        return unfolded;
    }

    bool forEachAnswer(const std::vector<VariableId>& variables, const Formula& formula,
                       std::optional<int> bound, const Visitor& visit)
    {
        Join join{variables};
        join.add({&formula, true}, false);
        const std::vector<StackEntry>& stack = m_database.stack();
        if (bound && *bound < std::ssize(stack))
            join.oldest = Value::fresh(stack[stack.size() - *bound - 1].value.number() + 1);
        return solve(join, visit);
    }

    /// The goal must be met.
    void explain(Goal goal, std::set<QueryId>& explained, Assignment& decisive)
    {
        const Formula& formula = *goal.formula;
        if (isExistential(goal)) {
            const Tuple values = witness(goal).value();
            for (size_t i = 0; i < formula.variables.size(); ++i) {
                if (m_model.variables[formula.variables[i]].name != "_")
                    decisive.push_back({formula.variables[i], values[i]});
            }
            const Scope scope(m_assignment, formula.variables, values);
            explain({formula.operands[0].get(), goal.wanted}, explained, decisive);
        } else if (formula.kind == FormulaKind::Call && explained.insert(formula.symbol).second) {
            const UnfoldedCall call = unfold(formula);
            const Scope scope(m_assignment, call.parameters);
            explain({call.body.get(), goal.wanted}, explained, decisive);
        } else if (formula.kind == FormulaKind::Iff) {
            for (const FormulaPtr& operand : formula.operands)
                explain({operand.get(), holds(*operand)}, explained, decisive);
        } else if (formula.variables.empty()) {
            for (const Goal subgoal : subgoals(goal)) {
                if (!isMet(subgoal))
                    continue;
                explain(subgoal, explained, decisive);
                if (!needsAllSubgoals(goal))
                    break;
            }
        }
    }

private:
    bool isMet(Goal goal) { return holds(*goal.formula) == goal.wanted; }

    [[nodiscard]] bool isActive(const TermValue& value) const
    {
        const auto* stored = std::get_if<Value>(&value);
        return stored ? m_database.isActive(*stored) : !isNone(value);
    }

    TermValue field(const Term& term)
    {
        Tuple key;
        for (const Term& operand : term.operands()) {
            const TermValue owner = value(operand);
            if (isNone(owner))
                return owner;
            key.push_back(std::get<Value>(owner));
        }
        const Table& table = m_database.table(term.id);
        const size_t index = table.lowerBound(key);
        if (index == table.size() || !std::ranges::equal(table.row(index).first(key.size()), key))
            return std::monostate();
        return termValueOf(m_model, table.row(index).back());
    }

    /// The answers of the quantifier, up to `most`.
    int64_t count(const Formula& counted, int64_t most)
    {
        int64_t found = 0;
        forEachAnswer(counted.variables, *counted.operands[0], {},
                      [&](const Tuple&) { return ++found < most; });
        return found;
    }

    /// The constants of an enum are numbered in the order declared.
    bool areOrdered(const Formula& comparison)
    {
        const auto rankOf = [](const TermValue& side) {
            const auto* constant = std::get_if<Value>(&side);
            return constant ? constant->constantId() : std::get<int64_t>(side);
        };
        const TermValue left = value(comparison.terms[0]);
        const TermValue right = value(comparison.terms[1]);
        return !isNone(left) && !isNone(right)
               && isOrdered(static_cast<Comparison>(comparison.symbol), rankOf(left), rankOf(right));
    }

    bool factHolds(const Formula& fact)
    {
        const std::vector<Column>& columns = m_model.relations[fact.symbol].columns;
        absl::InlinedVector<Value, 8> row;
        for (size_t i = 0; i < columns.size(); ++i) {
            const std::optional<Value> cell = storedAs(m_model, columns[i].type, value(fact.terms[i]));
            if (!cell)
                return false;
            row.push_back(*cell);
        }
        return m_database.table(fact.symbol).contains({row.data(), row.size()});
    }

    bool instanceIsEnabled(const Formula& instance)
    {
        Tuple arguments;
        for (const VariableId id : m_model.actions[instance.symbol].parameters) {
            const TermValue given = value(instance.terms[arguments.size()]);
            const std::optional<Value> argument =
                isNone(given) ? noneFor(m_model, id) : storedAs(m_model, m_model.variables[id].type, given);
            if (!argument)
                return false;
            arguments.push_back(*argument);
        }
        return isEnabled(m_model, m_database, instance.symbol, arguments, m_budget);
    }

    bool callHolds(const Formula& call)
    {
        std::pair<QueryId, std::vector<TermValue>> key{call.symbol, {}};
        for (const Term& argument : call.terms)
            key.second.push_back(value(argument));
        if (const auto known = m_calls.find(key); known != m_calls.end())
            return known->second;
        const UnfoldedCall unfolded = unfold(call);
        const Scope scope(m_assignment, unfolded.parameters);
        const bool truth = holds(*unfolded.body);
        m_calls.emplace(std::move(key), truth);
        return truth;
    }

    /// Values that meet an existential goal: for its own variables, then for some nested ones.
    std::optional<Tuple> witness(Goal goal)
    {
        Join join;
        join.add(goal, true);
        std::optional<Tuple> found;
        solve(join, [&](const Tuple& values) {
            found = values;
            return false;
        });
        return found;
    }

    bool solve(Join& join, const Visitor& visit)
    {
        join.index();
        const Scope scope(m_assignment, join.variables);
        for (size_t goal = 0; goal < join.goals.size(); ++goal) {
            if (join.waiting[goal] == 0 && !isMet(join.goals[goal]))
                return true;
        }
        return search(join, join.variables.size(), visit);
    }

    bool search(Join& join, size_t open, const Visitor& visit)
    {
        if (open == 0)
            return visit(join.values);
        // Where many variables are open, one that has no good value must not be met last, again and again.
        const bool lookAhead = open > 2;
        std::optional<size_t> chosen;
        std::vector<Value> values;
        for (size_t variable = 0; variable < join.variables.size(); ++variable) {
            if (join.values[variable] != noValue)
                continue;
            std::vector<Value> options = optionsFor(join, variable);
            if (lookAhead)
                std::erase_if(options, [&](Value value) { return !fits(join, variable, value); });
            if (!chosen || options.size() < values.size()) {
                chosen = variable;
                values = std::move(options);
            }
            if (values.size() <= 1)
                break;
        }
        return std::ranges::all_of(values, [&](Value value) {
            if (!lookAhead && !fits(join, *chosen, value))
                return true;
            const Scope scope(m_assignment, join.variables[*chosen], value);
            setValue(join, *chosen, value);
            const bool goOn = search(join, open - 1, visit);
            setValue(join, *chosen, noValue);
            return goOn;
        });
    }

    static void setValue(Join& join, size_t variable, Value value)
    {
        join.values[variable] = value;
        for (const size_t goal : join.goalsOf[variable])
            join.waiting[goal] += value == noValue ? 1 : -1;
    }

    std::vector<Value> optionsFor(const Join& join, size_t variable)
    {
        const VariableId id = join.variables[variable];
        Candidates known;
        for (const size_t goal : join.goalsOf[variable]) {
            known = intersection(std::move(known), candidates(m_model, m_database, join.goals[goal], id,
                                                              m_assignment, m_budget));
        }
        std::vector<Value> values = known ? std::move(*known) : rangeOf(m_model, m_database, id);
        std::erase_if(values, [&](Value value) { return !value.isConstant() && value < join.oldest; });
        return values;
    }

    /// Whether the value is active and meets the goals that wait for this variable alone.
    bool fits(const Join& join, size_t variable, Value value)
    {
        m_budget.poll();
        const Scope scope(m_assignment, join.variables[variable], value);
        return (m_database.isActive(value) || value == noneFor(m_model, join.variables[variable]))
               && std::ranges::all_of(join.goalsOf[variable], [&](size_t goal) {
                      return join.waiting[goal] > 1 || isMet(join.goals[goal]);
                  });
    }

    const Model& m_model;
    const Database& m_database;
    Assignment m_assignment;
    Budget& m_budget;
    std::map<std::pair<QueryId, std::vector<TermValue>>, bool> m_calls;
};

} // namespace

Value valueOf(const Term& term, const Assignment& assignment)
{
    const Value value = lookUp(term, assignment);
    ensure(value != noValue, "a variable has no value");
    return value;
}

bool holds(const Model& model, const Database& database, const Formula& formula, const Assignment& assignment,
           Budget& budget)
{
    return Evaluator(model, database, assignment, budget).holds(formula);
}

TermValue evaluateTerm(const Model& model, const Database& database, const Term& term,
                       const Assignment& assignment, Budget& budget)
{
    if (term.isVariable() || term.isConstant())
        return termValueOf(model, valueOf(term, assignment));
    return Evaluator(model, database, assignment, budget).value(term);
}

UnfoldedCall unfoldCall(const Model& model, const Database& database, const Formula& call,
                        const Assignment& assignment, Budget& budget)
{
    return Evaluator(model, database, assignment, budget).unfold(call);
}

std::vector<Tuple> answers(const Model& model, const Database& database,
                           const std::vector<VariableId>& variables, const Formula& formula,
                           const Assignment& assignment, Budget& budget)
{
    std::vector<Tuple> found;
    Evaluator(model, database, assignment, budget)
        .forEachAnswer(variables, formula, {}, [&](const Tuple& answer) {
            found.push_back(answer);
            return true;
        });
    std::ranges::sort(found);
    return found;
}

bool forEachGuardAnswer(const Model& model, const Database& database, const Action& action,
                        std::optional<int> bound, Budget& budget, const Visitor& visit)
{
    return Evaluator(model, database, {}, budget)
        .forEachAnswer(action.parameters, *action.guard, bound, visit);
}

Assignment decisiveValues(const Model& model, const Database& database, const Formula& formula,
                          const Assignment& assignment, Budget& budget)
{
    Evaluator evaluator(model, database, assignment, budget);
    std::set<QueryId> explained;
    Assignment decisive;
    evaluator.explain({&formula, evaluator.holds(formula)}, explained, decisive);
    return decisive;
}

} // namespace nestor
