#include "core/report/explanation.h"

#include "core/base/combinations.h"
#include "core/model/build.h"
#include "core/model/kinds.h"
#include "core/model/scenario.h"
#include "core/model/walk.h"
#include "core/semantics/lasso.h"
#include "core/semantics/names.h"
#include "core/semantics/scenario_run.h"

#include <algorithm>

namespace nestor {
namespace {

using Choices = std::vector<Choice>;
using build::joined;

constexpr size_t mostParts = 400;
constexpr size_t mostChoicesTried = 400;
constexpr size_t mostReadings = 8;

const Choice* choiceFor(const Choices& choices, VariableId variable)
{
    const auto found = std::ranges::find(choices, variable, &Choice::variable);
    return found == choices.end() ? nullptr : &*found;
}

void gatherTerms(const Term& term, std::vector<Term>& terms)
{
    switch (term.kind) {
    case Term::Kind::Variable:
    case Term::Kind::Constant:
    case Term::Kind::Any:
    case Term::Kind::None:
    case Term::Kind::Number: return;
    case Term::Kind::Sum:
    case Term::Kind::Difference:
    case Term::Kind::Product:
        for (const Term& operand : term.operands())
            gatherTerms(operand, terms);
        break;
    case Term::Kind::Parameter:
    case Term::Kind::Field:
    case Term::Kind::Count: break;
    }
    terms.push_back(term);
}

/// One operand is enough to make an `and` false, or an `or` or an implication true.
void markWhatMatters(ExplainedPart& part)
{
    part.matters = true;
    const FormulaKind kind = part.formula->kind;
    const bool oneIsEnough =
        kind == FormulaKind::And
            ? part.truth == false
            : (kind == FormulaKind::Or || kind == FormulaKind::Implies) && part.truth == true;
    for (ExplainedPart& inner : part.parts) {
        const bool isPremise = kind == FormulaKind::Implies && &inner == part.parts.data();
        if (oneIsEnough && inner.truth != (*part.truth != isPremise))
            continue;
        markWhatMatters(inner);
        if (oneIsEnough)
            break;
    }
}

class PartFinder {
public:
    PartFinder(const Model& model, CheckId check, const Trace& trace, const Replay& run, const Choices& given,
               Budget& budget)
        : m_run(run)
        , m_model(model)
        , m_check(model.checks[check])
        , m_budget(budget)
        , m_given(given)
    {
        if (m_check.kind == CheckKind::Property)
            m_lasso.emplace(model, trace, budget);
    }

    Explanation explain(size_t position)
    {
        if (m_check.scenario)
            return explainScenario();
        Explanation explanation{truthOf(m_check.formula, m_lasso ? 0 : position, {})};
        if (m_lasso) {
            explanation.decisive = m_given;
        } else if (explanation.truth != (m_check.kind == CheckKind::Invariant)) {
            for (const auto& [variable, value] :
                 decisiveValues(m_model, m_run.databases[position], *m_check.formula, {}, m_budget))
                explanation.decisive.push_back({variable, value});
        }
        explanation.tree = tree(m_check.formula, position, {});
        markWhatMatters(explanation.tree);
        return explanation;
    }

    bool followsTurningPoints = false;

private:
    /// The `expect` that is false, or the guard of the step that is refused, where the run ends.
    Explanation explainScenario()
    {
        const ScenarioRun run = runScenario(m_model, m_check, m_budget);
        FormulaPtr formula = m_check.formula;
        Assignment values;
        if (run.fault && run.fault->line && run.trace.steps == m_run.steps) {
            const ScenarioLine& line = m_check.scenario->lines[*run.fault->line];
            const std::optional<Refusal>& refusal = run.fault->refusal;
            if (!line.action) {
                formula = line.expectation;
                values = run.names;
            } else if (refusal && refusal->kind == Refusal::Kind::Guard
                       && !m_model.actions[*line.action].bulk) {
                formula = m_model.actions[*line.action].guard;
                values = assignmentOf(m_model, run.fault->step);
            }
        }
        Choices scope;
        for (const auto& [variable, value] : values)
            scope.push_back({variable, value});
        return {.truth = !run.fault, .tree = tree(formula, m_run.steps.size(), scope)};
    }

    std::optional<bool> truthOf(const FormulaPtr& formula, size_t position, const Choices& scope)
    {
        if (formula->plain && position <= m_run.steps.size())
            return holds(m_model, m_run.databases[position], *formula, dataOf(scope), m_budget);
        return m_lasso->holds(formula, position, scope);
    }

    ExplainedPart tree(const FormulaPtr& formula, size_t position, const Choices& scope)
    {
        ExplainedPart part{
            .formula = formula, .truth = truthOf(formula, position, scope), .position = position};
        if (isSugar(*formula) && formula->kind == FormulaKind::Exists && formula->plain && part.truth == true)
            part.blanks = decidingChoices(*formula, true, position, scope);
        for (const VariableId variable : freeVariables(*formula)) {
            if (const Choice* choice = choiceFor(scope, variable))
                part.values.push_back(*choice);
        }
        if (++m_parts < mostParts && !isSugar(*formula))
            expand(part, position, scope);
        if (formula->plain && position <= m_run.steps.size()
            && (part.parts.empty() || formula->kind == FormulaKind::Call))
            part.terms = termReadings(m_model, m_run.databases[position], *formula, dataOf(scope), m_budget);
        return part;
    }

    /// Such as `!=` or an atom with `_`: its operands are not in the text.
    [[nodiscard]] static bool isSugar(const Formula& formula)
    {
        return !formula.operands.empty() && formula.operands.front()->range == formula.range;
    }

    void expand(ExplainedPart& part, size_t position, const Choices& scope)
    {
        const Formula& formula = *part.formula;
        switch (formula.kind) {
        case FormulaKind::Call: expandCall(part, position, scope); return;
        case FormulaKind::Exists:
        case FormulaKind::Forall:
            part.picked = pickedFor(formula, part.truth, position, scope);
            if (part.picked.empty())
                return;
            break;
        case FormulaKind::At: part.elsewhere = choiceFor(scope, formula.terms.front().id)->position; break;
        case FormulaKind::Next: part.elsewhere = position + 1; break;
        case FormulaKind::Previously:
            if (position == 0)
                return;
            part.elsewhere = position - 1;
            break;
        case FormulaKind::Always:
        case FormulaKind::Eventually:
            part.turningPoint = turningPoint(formula, part.truth, position, scope);
            part.elsewhere = followsTurningPoints ? part.turningPoint : std::nullopt;
            break;
        case FormulaKind::True:
        case FormulaKind::False:
        case FormulaKind::Atom:
        case FormulaKind::Equal:
        case FormulaKind::Active:
        case FormulaKind::Enabled:
        case NESTOR_DATA_KINDS:
        case FormulaKind::Deadlock:
        case FormulaKind::Not:
        case FormulaKind::And:
        case FormulaKind::Or:
        case FormulaKind::Implies:
        case FormulaKind::Iff:
        case FormulaKind::Fires:
        case FormulaKind::Once:
        case FormulaKind::Historically:
        case FormulaKind::Until:
        case FormulaKind::Unless:
        case FormulaKind::Releases:
        case FormulaKind::Since:
        case NESTOR_POSITION_KINDS: break;
        }
        for (const FormulaPtr& operand : formula.operands)
            part.parts.push_back(
                tree(operand, part.elsewhere.value_or(position), joined(scope, part.picked)));
    }

    /// Only the steps that were replayed are looked at.
    std::optional<size_t> turningPoint(const Formula& formula, std::optional<bool> truth, size_t position,
                                       const Choices& scope)
    {
        if (truth != (formula.kind == FormulaKind::Eventually))
            return std::nullopt;
        for (size_t later = position; later <= m_run.steps.size(); ++later) {
            if (truthOf(formula.operands.front(), later, scope) == truth)
                return later;
        }
        return std::nullopt;
    }

    void expandCall(ExplainedPart& part, size_t position, const Choices& scope)
    {
        // Past the steps that were replayed, there is no database to read a path in.
        const bool replayed = position <= m_run.steps.size();
        if (!replayed && std::ranges::any_of(part.formula->terms, [](const Term& term) {
                return term.parts != nullptr;
            }))
            return;
        const auto [body, parameters] = unfoldCall(m_model, m_run.databases[replayed ? position : 0],
                                                   *part.formula, dataOf(scope), m_budget);
        Choices arguments;
        arguments.reserve(parameters.size());
        for (const auto [variable, value] : parameters)
            arguments.push_back({variable, value});
        part.parts.push_back(tree(body, position, arguments));
    }

    /// The values that the counterexample names for a quantifier, or else some that decide it.
    Choices pickedFor(const Formula& formula, std::optional<bool> truth, size_t position,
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
        return picked;
    }

    Choices decidingChoices(const Formula& formula, bool wanted, size_t position, const Choices& scope)
    {
        Choices picked;
        if (formula.plain) {
            if (position > m_run.steps.size())
                return {};
            const FormulaPtr& body = formula.operands.front();
            const FormulaPtr goal =
                wanted ? body : makeFormula({.kind = FormulaKind::Not, .operands = {body}});
            const std::vector<Tuple> found = answers(m_model, m_run.databases[position], formula.variables,
                                                     *goal, dataOf(scope), m_budget);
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
        for (size_t position = 0; position <= m_run.steps.size() && variable.sort != Sort::Set; ++position) {
            if (variable.sort == Sort::Position) {
                candidates.push_back({.variable = id, .position = position});
                continue;
            }
            for (const Value value : m_run.databases[position].activeValues(m_model, variable.type)) {
                if (candidates.empty() || value > *candidates.back().value)
                    candidates.push_back({id, value});
            }
        }
        return candidates;
    }

    const Replay& m_run;
    const Model& m_model;
    const Check& m_check;
    Budget& m_budget;
    const Choices& m_given;
    std::optional<LassoEvaluator> m_lasso;
    size_t m_parts = 0;
};

} // namespace

Explanation explanationOf(const Model& model, CheckId check, const Trace& trace, const Replay& run,
                          const std::vector<Choice>& given, size_t position, Budget& budget)
{
    return PartFinder(model, check, trace, run, given, budget).explain(position);
}

ExplainedPart turningPointsOf(const Model& model, CheckId check, const Trace& trace, const Replay& run,
                              const std::vector<Choice>& given, Budget& budget)
{
    PartFinder finder(model, check, trace, run, given, budget);
    finder.followsTurningPoints = true;
    return finder.explain(0).tree;
}

std::vector<TermReading> termReadings(const Model& model, const Database& database, const Formula& formula,
                                      const Assignment& assignment, Budget& budget)
{
    std::vector<Term> terms;
    forEachPart(formula, [&](const Formula& part) {
        for (const Term& term : part.terms)
            gatherTerms(term, terms);
    });
    const std::vector<VariableId> free = terms.empty() ? std::vector<VariableId>() : freeVariables(formula);
    std::vector<TermReading> readings;
    for (const Term& term : terms) {
        bool bound = true;
        forEachVariable(term, [&](VariableId id) { bound = bound && std::ranges::binary_search(free, id); });
        if (bound && readings.size() < mostReadings
            && std::ranges::count(readings, term, &TermReading::term) == 0)
            readings.push_back({term, evaluateTerm(model, database, term, assignment, budget),
                                term.kind == Term::Kind::Field ? model.typeOf(term) : 0});
    }
    return readings;
}

Assignment dataOf(const std::vector<Choice>& choices)
{
    Assignment assignment;
    for (const Choice& choice : choices) {
        if (choice.value)
            assignment.push_back({choice.variable, *choice.value});
    }
    return assignment;
}

} // namespace nestor
