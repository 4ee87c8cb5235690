#include "app/ide/stepping/explanation.h"

#include "app/ide/run/run_text.h"
#include "app/ide/stepping/combinations.h"
#include "core/model/lexicon.h"
#include "core/semantics/lasso.h"

#include <algorithm>

namespace nestor {
namespace {

using enum Theme::Color;
using Listing = StepPane::Listing;
using Choices = std::vector<Choice>;

constexpr size_t mostRows = 400;
constexpr size_t mostChoicesTried = 400;

const Choice* choiceFor(const Choices& choices, VariableId variable)
{
    const auto found = std::ranges::find(choices, variable, &Choice::variable);
    return found == choices.end() ? nullptr : &*found;
}

Assignment dataOf(const Choices& choices)
{
    Assignment assignment;
    for (const Choice& choice : choices) {
        if (choice.value)
            assignment.push_back({choice.variable, *choice.value});
    }
    return assignment;
}

class Explainer {
    Q_DECLARE_TR_FUNCTIONS(nestor::Explainer)

public:
    Explainer(const RunData& run, CheckId check, Budget& budget)
        : m_run(run)
        , m_model(run.model())
        , m_check(m_model.checks[check])
        , m_budget(budget)
        , m_given(run.check == check ? run.choices : Choices())
    {
        if (m_check.kind == CheckKind::Property)
            m_lasso.emplace(m_model, run.trace, budget);
    }

    Listing explain(size_t position) &&
    {
        m_listing.rows.push_back(m_lasso ? propertySummary() : querySummary(position));
        m_listing.rows.push_back(dividerRow(tr("at step %1").arg(position)));
        m_listing.rows.push_back(tree(m_check.formula, position, {}));
        return std::move(m_listing);
    }

private:
    Row querySummary(size_t position)
    {
        const bool truth = *truthOf(m_check.formula, position, {});
        const bool invariant = m_check.kind == CheckKind::Invariant;
        Choices values;
        if (truth != invariant) {
            for (const auto& [variable, value] :
                 decisiveValues(m_model, m_run.replay.databases[position], *m_check.formula, {}, m_budget))
                values.push_back({variable, value});
        }
        return summary(
            invariant ? (truth ? tr("It holds at this step.") : tr("It is broken at this step."))
                      : (truth ? tr("It is reached at this step.") : tr("It is not reached at this step.")),
            values);
    }

    Row propertySummary()
    {
        const std::optional<bool> truth = truthOf(m_check.formula, 0, {});
        if (!truth)
            return summary(tr("Its truth on this run could not be worked out here."), m_given);
        return summary(*truth ? tr("It holds on this run.") : tr("It is false on this run."), m_given);
    }

    [[nodiscard]] Row summary(const QString& sentence, const Choices& values) const
    {
        Cell cell{{.text = sentence, .bold = true}, gapSpan()};
        return {.cells = {cell += choicesCell(values)}};
    }

    [[nodiscard]] Cell choicesCell(const Choices& choices) const
    {
        Cell cell = assignmentCell(m_model, dataOf(choices));
        for (const Choice& choice : choices) {
            if (choice.position)
                cell.push_back({(cell.empty() ? QString() : u", "_s)
                                    + tr("%1 = step %2")
                                          .arg(toQString(m_model.variables[choice.variable].name))
                                          .arg(*choice.position),
                                MutedText});
        }
        return cell;
    }

    std::optional<bool> truthOf(const FormulaPtr& formula, size_t position, const Choices& scope)
    {
        if (formula->plain && position <= m_run.length())
            return holds(m_model, m_run.replay.databases[position], *formula, dataOf(scope), m_budget);
        return m_lasso->holds(formula, position, scope);
    }

    Row tree(const FormulaPtr& formula, size_t position, const Choices& scope)
    {
        const std::optional<bool> truth = truthOf(formula, position, scope);
        Span head = truthSpan(truth);
        head.text += gapText;
        Row row{.cells = {{head}},
                .key = m_listing.keyFor({.range = formula->range}),
                .toolTip = excerpt(*m_run.snapshot, formula->range)};
        Cell detail;
        if (m_listing.targets.size() < mostRows && !isSugar(*formula))
            detail = expand(row, formula, truth, position, scope);
        if (row.children.empty() || formula->kind == FormulaKind::Call) {
            row.cells.front() += leafCell(*formula, scope);
        } else {
            row.cells.front().push_back({toQString(syntax::operatorOf(formula->kind)->spelling) + u' ',
                                         speaksOfRuns(formula->kind) ? Temporal : Operator});
            row.cells.front() += detail;
        }
        return row;
    }

    /// Such as `!=` or an atom with `_`: its operands are not in the text.
    [[nodiscard]] static bool isSugar(const Formula& formula)
    {
        return !formula.operands.empty() && formula.operands.front()->range == formula.range;
    }

    /// Adds the children, and returns what to say after the operator.
    Cell expand(Row& row, const FormulaPtr& formula, std::optional<bool> truth, size_t position,
                const Choices& scope)
    {
        const auto elsewhere = [&](size_t other) {
            row.children.push_back(tree(formula->operands.front(), other, scope));
            return textCell(tr("step %1").arg(other), MutedText);
        };
        switch (formula->kind) {
        case FormulaKind::Call:
            row.children.push_back(
                tree(m_model.queries[formula->symbol].body, position, argumentsOf(*formula, scope)));
            row.expanded = !formula->terms.empty() && m_listing.targets.size() < 40;
            return {};
        case FormulaKind::Exists:
        case FormulaKind::Forall: return expandQuantifier(row, *formula, truth, position, scope);
        case FormulaKind::At: return elsewhere(*choiceFor(scope, formula->terms.front().id)->position);
        case FormulaKind::Next: return elsewhere(position + 1);
        case FormulaKind::Previously: return position > 0 ? elsewhere(position - 1) : Cell();
        case FormulaKind::True:
        case FormulaKind::False:
        case FormulaKind::Atom:
        case FormulaKind::Equal:
        case FormulaKind::Active:
        case FormulaKind::Enabled:
        case FormulaKind::Deadlock:
        case FormulaKind::Not:
        case FormulaKind::And:
        case FormulaKind::Or:
        case FormulaKind::Implies:
        case FormulaKind::Iff:
        case FormulaKind::Fires:
        case FormulaKind::Always:
        case FormulaKind::Eventually:
        case FormulaKind::Once:
        case FormulaKind::Historically:
        case FormulaKind::Until:
        case FormulaKind::Unless:
        case FormulaKind::Releases:
        case FormulaKind::Since:
        case NESTOR_POSITION_KINDS:

            for (const FormulaPtr& operand : formula->operands)
                row.children.push_back(tree(operand, position, scope));
            return truth ? turningPoint(*formula, *truth, position, scope) : Cell();
        }
    }

    /// Where a false `always` breaks or a true `eventually` is met, if that is within the steps shown.
    Cell turningPoint(const Formula& formula, bool truth, size_t position, const Choices& scope)
    {
        if (formula.kind != (truth ? FormulaKind::Eventually : FormulaKind::Always))
            return {};
        for (size_t later = position; later <= m_run.length(); ++later) {
            if (truthOf(formula.operands.front(), later, scope) == truth)
                return textCell((truth ? tr("met at step %1") : tr("broken at step %1")).arg(later),
                                MutedText);
        }
        return {};
    }

    [[nodiscard]] Choices argumentsOf(const Formula& call, const Choices& scope) const
    {
        Choices arguments;
        for (size_t i = 0; i < call.terms.size(); ++i)
            arguments.push_back(
                {m_model.queries[call.symbol].parameters[i], valueOf(call.terms[i], dataOf(scope))});
        return arguments;
    }

    /// A quantifier opens if some values decide it, or the counterexample names them.
    Cell expandQuantifier(Row& row, const Formula& formula, std::optional<bool> truth, size_t position,
                          const Choices& scope)
    {
        const bool wanted = formula.kind == FormulaKind::Exists;
        Choices picked;
        for (const VariableId variable : formula.variables) {
            if (const Choice* given = choiceFor(m_given, variable))
                picked.push_back(*given);
        }
        if (picked.size() < formula.variables.size())
            picked = truth == wanted ? decidingChoices(formula, wanted, position, scope) : Choices();
        if (picked.empty())
            return {};
        row.children.push_back(tree(formula.operands.front(), position, joined(scope, picked)));
        return choicesCell(picked);
    }

    static Choices joined(Choices scope, const Choices& more)
    {
        scope.insert(scope.end(), more.begin(), more.end());
        return scope;
    }

    Choices decidingChoices(const Formula& formula, bool wanted, size_t position, const Choices& scope)
    {
        Choices picked;
        if (formula.plain) {
            if (position > m_run.length())
                return {};
            const FormulaPtr& body = formula.operands.front();
            const FormulaPtr goal =
                wanted ? body : makeFormula({.kind = FormulaKind::Not, .operands = {body}});
            const std::vector<Tuple> found = answers(m_model, m_run.replay.databases[position],
                                                     formula.variables, *goal, dataOf(scope), m_budget);
            for (size_t i = 0; !found.empty() && i < formula.variables.size(); ++i)
                picked.push_back({formula.variables[i], found.front()[i]});
            return picked;
        }
        std::vector<Choices> domains;
        for (const VariableId variable : formula.variables) {
            if (domains.emplace_back(candidatesFor(variable)).empty())
                return {};
        }
        for (size_t number = 0; number < mostChoicesTried; ++number) {
            const std::optional<Choices> candidate = combinationNumbered(number, domains);
            if (!candidate
                || truthOf(formula.operands.front(), position, joined(scope, *candidate)) == wanted)
                return candidate.value_or(Choices());
        }
        return {};
    }

    /// The positions or values in the steps shown; nothing for a set.
    [[nodiscard]] Choices candidatesFor(VariableId id) const
    {
        const Variable& variable = m_model.variables[id];
        Choices candidates;
        for (size_t position = 0; position <= m_run.length() && variable.sort != Sort::Set; ++position) {
            if (variable.sort == Sort::Position) {
                candidates.push_back({.variable = id, .position = position});
                continue;
            }
            for (const Value value : m_run.replay.databases[position].activeValues(m_model, variable.type)) {
                if (candidates.empty() || value > *candidates.back().value)
                    candidates.push_back({id, value});
            }
        }
        return candidates;
    }

    /// An atom as the fact that it asks for; anything else as written, with the values of its variables.
    [[nodiscard]] Cell leafCell(const Formula& formula, const Choices& scope) const
    {
        if (formula.kind == FormulaKind::Atom) {
            Fact fact{formula.symbol};
            for (const Term& term : formula.terms)
                fact.values.push_back(valueOf(term, dataOf(scope)));
            return factCell(m_model, fact);
        }
        Choices used;
        for (const VariableId variable : freeVariables(formula))
            used.push_back(*choiceFor(scope, variable));
        Cell cell{{excerpt(*m_run.snapshot, formula.range)}, gapSpan()};
        return cell += choicesCell(used);
    }

    const RunData& m_run;
    const Model& m_model;
    const Check& m_check;
    Budget& m_budget;
    Choices m_given;
    std::optional<LassoEvaluator> m_lasso;
    Listing m_listing;
};

} // namespace

Listing explainCheck(const RunData& run, CheckId check, size_t position, Budget& budget)
{
    if (run.model().checks[check].kind == CheckKind::Property && !run.growth)
        return {.message =
                    run.trace.loop
                        ? unclosedLoopText(run)
                        : Explainer::tr("A property speaks of infinite runs, and this run has no loop.")};
    return Explainer(run, check, budget).explain(position);
}

} // namespace nestor
