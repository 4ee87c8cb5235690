#include "tests/nested/finite_run.h"

#include "core/semantics/evaluate.h"

#include <algorithm>
#include <map>

namespace nestor::test {
namespace {

class FiniteRun {
public:
    FiniteRun(const Model& model, const Replay& run)
        : m_model(model)
        , m_run(run)
        , m_length(static_cast<int>(run.steps.size()))
    {
    }

    bool holds(const Formula& formula, int now)
    {
        if (formula.plain)
            return nestor::holds(m_model, m_run.databases[now], formula, m_data, m_budget);
        const auto f = [&](int position) { return holds(*formula.operands.front(), position); };
        const auto g = [&](int position) { return holds(*formula.operands.back(), position); };
        const auto isTrue = [&](const FormulaPtr& operand) { return holds(*operand, now); };
        const auto term = [&](size_t index) { return m_numbers.at(formula.terms[index].id); };
        const auto anywhere = [](int) { return true; };
        switch (formula.kind) {
        case FormulaKind::Not: return !f(now);
        case FormulaKind::And: return std::ranges::all_of(formula.operands, isTrue);
        case FormulaKind::Or: return std::ranges::any_of(formula.operands, isTrue);
        case FormulaKind::Implies: return !f(now) || g(now);
        case FormulaKind::Iff: return f(now) == g(now);
        case FormulaKind::Exists: return some(formula, 0, now, true);
        case FormulaKind::Forall: return !some(formula, 0, now, false);
        case FormulaKind::Fires: return fires(formula, m_run.steps[now]);
        case FormulaKind::At: return namesActiveValues(*formula.operands[0], term(0)) && f(term(0));
        case FormulaKind::Before: return term(0) < term(1);
        case FormulaKind::SamePosition: return term(0) == term(1);
        case FormulaKind::Successor: return term(0) + 1 == term(1);
        case FormulaKind::First: return term(0) == 0;
        case FormulaKind::In: return (term(1) >> term(0) & 1) != 0;
        case FormulaKind::Next: return now + 1 < m_length && f(now + 1);
        case FormulaKind::Previously: return now > 0 && f(now - 1);
        case FormulaKind::Eventually: return reaches(now, 1, anywhere, f);
        case FormulaKind::Once: return reaches(now, -1, anywhere, f);
        case FormulaKind::Always: return !reaches(now, 1, anywhere, std::not_fn(f));
        case FormulaKind::Historically: return !reaches(now, -1, anywhere, std::not_fn(f));
        case FormulaKind::Until: return reaches(now, 1, f, g);
        case FormulaKind::Since: return reaches(now, -1, f, g);
        case FormulaKind::Unless: return reaches(now, 1, f, g) || !reaches(now, 1, anywhere, std::not_fn(f));
        default: return !reaches(now, 1, std::not_fn(f), std::not_fn(g));
        }
    }

private:
    bool reaches(int position, int direction, const std::function<bool(int)>& meanwhile,
                 const std::function<bool(int)>& goal) const
    {
        for (; position >= 0 && position < m_length; position += direction) {
            if (goal(position))
                return true;
            if (!meanwhile(position))
                break;
        }
        return false;
    }

    [[nodiscard]] bool fires(const Formula& formula, const Step& step) const
    {
        return step.action == formula.symbol
               && std::ranges::equal(formula.terms, step.arguments, [&](const Term& term, Value value) {
                      return !term.isVariable() || valueOf(term, m_data) == value;
                  });
    }

    [[nodiscard]] bool namesActiveValues(const Formula& formula, int position) const
    {
        return !formula.plain || std::ranges::all_of(freeVariables(formula), [&](VariableId variable) {
            return m_run.databases[position].isActive(valueOf(Term::variable(variable), m_data));
        });
    }

    bool some(const Formula& quantifier, size_t index, int now, bool wanted)
    {
        if (index == quantifier.variables.size())
            return holds(*quantifier.operands[0], now) == wanted;
        const VariableId variable = quantifier.variables[index];
        const Sort sort = m_model.variables[variable].sort;
        const int values = m_run.databases.back().nextNumber() - 1;
        const int choices = sort == Sort::Data ? values : (sort == Sort::Set ? 1 << m_length : m_length);
        bool found = false;
        for (int choice = 0; choice < choices && !found; ++choice) {
            m_numbers[variable] = choice;
            m_data.push_back({variable, Value::fresh(choice + 1)});
            found = some(quantifier, index + 1, now, wanted);
            m_data.pop_back();
        }
        return found;
    }

    const Model& m_model;
    const Replay& m_run;
    int m_length;
    Budget m_budget;
    Assignment m_data;
    std::map<VariableId, int> m_numbers; ///< A position, or a set as bits.
};

} // namespace

bool holdsOnFiniteRun(const Model& model, const Replay& run, const Formula& property)
{
    return FiniteRun(model, run).holds(property, 0);
}

} // namespace nestor::test
