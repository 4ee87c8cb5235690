#include "core/semantics/evaluate.h"

#include "core/base/ensure.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"
#include "core/semantics/candidates.h"
#include "core/semantics/scope.h"
#include "core/semantics/steps.h"

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

bool mentions(const Formula& formula, VariableId variable)
{
    return anyPart(formula, [&](const Formula& part) {
        return std::ranges::any_of(part.terms, [&](const Term& term) { return occursIn(variable, term); });
    });
}

/// The search for active values of some variables that meet all of some goals.
struct Join {
    std::vector<VariableId> variables;
    std::vector<Goal> goals;
    std::vector<std::vector<size_t>> goalsOf; ///< For each variable, the goals that mention it.
    std::vector<int> waiting; ///< For each goal, its variables that have no value yet.
    Tuple values; ///< For each variable; noValue until it is chosen.
    Value oldest = Value::fresh(1); ///< Older values are out of reach.

    /// Splits the goal into conjuncts. With `absorb`, existential quantifiers among them join the search;
    /// that suits a search for one answer, since it may find each several times.
    void add(Goal goal, bool absorb)
    {
        const std::vector<VariableId>& bound = goal.formula->variables;
        if (needsAllSubgoals(goal)) {
            for (const Goal subgoal : subgoals(goal))
                add(subgoal, absorb);
        } else if (absorb && isExistential(goal)
                   && std::ranges::find_first_of(bound, variables) == bound.end()) {
            variables.insert(variables.end(), bound.begin(), bound.end());
            add({goal.formula->operands[0].get(), goal.wanted}, absorb);
        } else {
            goals.push_back(goal);
        }
    }

    void index()
    {
        values.assign(variables.size(), noValue);
        goalsOf.resize(variables.size());
        waiting.resize(goals.size());
        for (size_t variable = 0; variable < variables.size(); ++variable) {
            for (size_t goal = 0; goal < goals.size(); ++goal) {
                if (mentions(*goals[goal].formula, variables[variable])) {
                    goalsOf[variable].push_back(goal);
                    ++waiting[goal];
                }
            }
        }
    }
};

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
        case FormulaKind::Atom: return m_database.table(formula.symbol).contains(argumentsOf(formula));
        case FormulaKind::Call: return callHolds(formula);
        case FormulaKind::Equal:
            return valueOf(formula.terms[0], m_assignment) == valueOf(formula.terms[1], m_assignment);
        case FormulaKind::Active: return m_database.isActive(valueOf(formula.terms[0], m_assignment));
        case FormulaKind::Enabled:
            return isEnabled(m_model, m_database, formula.symbol, argumentsOf(formula), m_budget);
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
            const Query& query = m_model.queries[formula.symbol];
            const Scope scope(m_assignment, query.parameters, argumentsOf(formula));
            explain({query.body.get(), goal.wanted}, explained, decisive);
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

    [[nodiscard]] Tuple argumentsOf(const Formula& formula) const
    {
        Tuple values = lookUp(formula.terms, m_assignment);
        ensure(std::ranges::count(values, noValue) == 0, "a variable has no value");
        return values;
    }

    bool callHolds(const Formula& call)
    {
        const std::pair key(call.symbol, argumentsOf(call));
        if (const auto known = m_calls.find(key); known != m_calls.end())
            return known->second;
        const Query& query = m_model.queries[call.symbol];
        const Scope scope(m_assignment, query.parameters, key.second);
        const bool truth = holds(*query.body);
        m_calls.emplace(key, truth);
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
        std::vector<Value> values =
            known ? std::move(*known) : m_database.activeValues(m_model, m_model.variables[id].type);
        std::erase_if(values, [&](Value value) { return !value.isConstant() && value < join.oldest; });
        return values;
    }

    /// Whether the value is active and meets the goals that wait for this variable alone.
    bool fits(const Join& join, size_t variable, Value value)
    {
        m_budget.poll();
        const Scope scope(m_assignment, join.variables[variable], value);
        return m_database.isActive(value) && std::ranges::all_of(join.goalsOf[variable], [&](size_t goal) {
                   return join.waiting[goal] > 1 || isMet(join.goals[goal]);
               });
    }

    const Model& m_model;
    const Database& m_database;
    Assignment m_assignment;
    Budget& m_budget;
    std::map<std::pair<QueryId, Tuple>, bool> m_calls;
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
