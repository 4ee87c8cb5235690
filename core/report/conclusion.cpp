#include "core/report/conclusion.h"

#include "core/model/build.h"
#include "core/model/formula_printer.h"
#include "core/model/print.h"
#include "core/model/scenario.h"
#include "core/model/walk.h"
#include "core/report/explanation.h"
#include "core/report/growth.h"
#include "core/semantics/names.h"
#include "core/semantics/replay.h"
#include "core/semantics/scenario_run.h"

#include <algorithm>

namespace nestor {
namespace {

/// A finished result is shown whatever became of the limits, but should not keep its reader waiting.
const Limits concludingWork{.memoryBytes = SIZE_MAX, .polls = 20'000'000};

/// With values in place, such a formula would only tell that two values differ.
bool onlyCompares(const Formula& formula)
{
    if (formula.operands.empty())
        return (formula.kind == FormulaKind::Equal && !formula.terms[0].parts && !formula.terms[1].parts)
               || formula.kind == FormulaKind::False;
    return std::ranges::all_of(formula.operands,
                               [](const FormulaPtr& operand) { return onlyCompares(*operand); });
}

struct Finding {
    std::optional<FalsePart> part;
    std::string terms; ///< What the terms of that part, or else of the check, come to: `Card#1.balance = 3`.
};

/// Follows a formula down to the part that is to blame for its truth value.
class Blame {
public:
    Blame(const Model& model, const Database& database, Assignment assignment, Budget& budget)
        : m_model(model)
        , m_database(database)
        , m_assignment(std::move(assignment))
        , m_budget(budget)
    {
    }

    Finding find(FormulaPtr formula, size_t position)
    {
        // The values are those that the reader is told of.
        m_decisive = decisiveValues(m_model, m_database, *formula, m_assignment, m_budget);
        std::optional<Part> shown;
        FormulaPtr innermost;
        for (std::optional<Part> part = Part{std::move(formula), false}; part;) {
            innermost = part->formula;
            const FormulaKind kind = part->formula->kind;
            part = within(*part);
            // A query is opened only for the sake of a narrower part in it.
            if (part && (kind == FormulaKind::And || kind == FormulaKind::Or || kind == FormulaKind::Implies))
                m_followed = true;
            else if (kind == FormulaKind::Call)
                m_followed = false;
            if (part && m_followed)
                shown = part;
        }
        Finding finding{.terms = termsOf(*innermost)};
        if (shown && !onlyCompares(*shown->formula))
            finding.part = {textOf(*shown), position};
        return finding;
    }

private:
    struct Part {
        FormulaPtr formula;
        bool truth = false; ///< What it is, and should not be.
    };

    std::optional<Part> within(const Part& part)
    {
        const Formula& formula = *part.formula;
        const FormulaKind kind = formula.kind;
        if (kind == FormulaKind::Not)
            return Part{formula.operands[0], !part.truth};
        if (kind == FormulaKind::Implies && !part.truth)
            return Part{formula.operands[1], false};
        if (kind == (part.truth ? FormulaKind::Or : FormulaKind::And)) {
            for (const FormulaPtr& operand : formula.operands) {
                if (holds(m_model, m_database, *operand, m_assignment, m_budget) == part.truth)
                    return Part{operand, part.truth};
            }
        }
        if (kind == (part.truth ? FormulaKind::Exists : FormulaKind::Forall)
            && pickValues(formula, part.truth))
            return Part{formula.operands[0], part.truth};
        if (kind == FormulaKind::Call) {
            const auto [body, parameters] = unfoldCall(m_model, m_database, formula, m_assignment, m_budget);
            m_assignment.insert(m_assignment.end(), parameters.begin(), parameters.end());
            return Part{body, part.truth};
        }
        return std::nullopt;
    }

    bool pickValues(const Formula& quantifier, bool truth)
    {
        std::vector<VariableId> open;
        for (const VariableId variable : quantifier.variables) {
            const auto known = std::ranges::find(m_decisive, variable, &Binding::variable);
            if (known == m_decisive.end())
                open.push_back(variable);
            else
                m_assignment.push_back(*known);
        }
        const FormulaPtr body = truth ? quantifier.operands[0] : build::negation(quantifier.operands[0]);
        const std::vector<Tuple> found = answers(m_model, m_database, open, *body, m_assignment, m_budget);
        for (size_t index = 0; index < open.size() && !found.empty(); ++index)
            m_assignment.push_back({open[index], found.front()[index]});
        return !found.empty();
    }

    /// One that writes values in place of the formula's variables.
    [[nodiscard]] FormulaPrinter printerFor(const Formula& formula) const
    {
        FormulaPrinter printer(m_model);
        const std::vector<VariableId> free = freeVariables(formula);
        for (const auto [id, value] : m_assignment) {
            if (std::ranges::binary_search(free, id))
                printer.substitute(id, valueName(m_model, value, m_model.variables[id].type));
        }
        return printer;
    }

    [[nodiscard]] std::string textOf(const Part& part) const
    {
        return printerFor(*part.formula)
            .formula(*(part.truth ? build::negation(part.formula) : part.formula));
    }

    [[nodiscard]] std::string termsOf(const Formula& formula) const
    {
        FormulaPrinter printer = printerFor(formula);
        std::string text;
        for (const auto& [term, value, type] :
             termReadings(m_model, m_database, formula, m_assignment, m_budget))
            text += (text.empty() ? "" : ", ") + printer.term(term, true) + " = "
                    + termValueName(m_model, value, type);
        return text;
    }

    const Model& m_model;
    const Database& m_database;
    Assignment m_assignment;
    Assignment m_decisive;
    Budget& m_budget;
    bool m_followed = false;
};

Finding findInProperty(const Model& model, FormulaPtr formula, const Trace& lasso,
                       const std::vector<Choice>& choices, Budget& budget)
{
    while (!formula->plain && formula->kind == FormulaKind::Forall)
        formula = formula->operands[0];
    if (formula->kind != FormulaKind::Always || !formula->operands[0]->plain)
        return {};
    const FormulaPtr claim = formula->operands[0];
    Assignment assignment;
    for (const VariableId id : freeVariables(*claim)) {
        // A choice that was read from a file is known by its name only.
        const auto choice = std::ranges::find_if(choices, [&](const Choice& made) {
            return made.value && model.variables[made.variable].name == model.variables[id].name;
        });
        if (choice == choices.end())
            return {};
        assignment.push_back({id, *choice->value});
    }
    std::optional<Database> broken;
    size_t position = 0;
    const auto look = [&](const Database& database) {
        if (!broken && holds(model, database, *claim, assignment, budget))
            ++position;
        else if (!broken)
            broken = database;
    };
    look(Database(model, lasso.catalogue));
    std::ignore = replayToEnd(model, lasso, budget, [&](const Transition& step) { look(step.target); });
    return broken ? Blame(model, *broken, assignment, budget).find(claim, position) : Finding();
}

Finding briefFinding(const Model& model, const Check& check, const Trace& trace,
                     const std::vector<Choice>& choices)
{
    if (check.kind == CheckKind::Reachable || check.implicit || check.scenario)
        return {};
    try {
        Budget budget(concludingWork);
        if (check.kind == CheckKind::Property)
            return findInProperty(model, check.formula, trace, choices, budget);
        const Database last = replayToEnd(model, trace, budget).database;
        return Blame(model, last, {}, budget).find(check.formula, trace.steps.size());
    } catch (const Interrupted&) {
        return {};
    }
}

std::vector<Message> briefMisfitTexts(const Model& model, const Check& check, const Trace& trace)
{
    try {
        Budget budget(concludingWork);
        return misfitTexts(model, check, replayToEnd(model, trace, budget).database, budget);
    } catch (const Interrupted&) {
        return {};
    }
}

void addFinding(const Finding& finding, bool withPosition, std::vector<Message>& conclusions)
{
    if (const std::optional<FalsePart>& part = finding.part) {
        conclusions.push_back({withPosition ? NESTOR_TEXT("core", "The false part, at position %2: %1.")
                                            : NESTOR_TEXT("core", "The false part: %1."),
                               {part->text, std::to_string(part->position)}});
    }
    if (!finding.terms.empty())
        conclusions.push_back({NESTOR_TEXT("core", "There, %1."), {finding.terms}});
}

/// The step as the scenario writes it.
std::string writtenStep(const Model& model, ActionId action, const std::vector<Term>& arguments)
{
    std::string list;
    for (const Term& argument : arguments)
        list += (list.empty() ? "" : ", ") + printTerm(model, argument);
    return model.actions[action].name + (list.empty() ? "" : "(" + list + ")");
}

std::vector<Message> faultTexts(const Model& model, const Check& check, Budget& budget)
{
    const ScenarioRun run = runScenario(model, check, budget);
    if (!run.fault)
        return {};
    const std::optional<Refusal>& refusal = run.fault->refusal;
    if (!run.fault->line)
        return {refusal.value().message};
    const ScenarioLine& line = check.scenario->lines[*run.fault->line];
    const size_t position = run.trace.steps.size();
    if (!line.action || !refusal) {
        std::vector<Message> texts{{NESTOR_TEXT("core", "This expectation is false there: %1."),
                                    {printFormula(model, *line.expectation)}}};
        addFinding(Blame(model, run.database, run.names, budget).find(line.expectation, position), false,
                   texts);
        return texts;
    }
    std::vector<Message> texts{
        {NESTOR_TEXT("core", "Step %1, %2, cannot fire."),
         {std::to_string(position + 1), writtenStep(model, *line.action, line.arguments)}},
        refusal->message};
    if (refusal->kind != Refusal::Kind::Guard || model.actions[*line.action].bulk)
        return texts;
    const Action& action = model.actions[*line.action];
    const Assignment arguments = assignmentOf(model, run.fault->step);
    Finding finding = Blame(model, run.database, arguments, budget).find(action.guard, position);
    if (!finding.part) {
        FormulaPrinter printer(model);
        for (const auto& [variable, value] : arguments)
            printer.substitute(variable, valueName(model, value, model.variables[variable].type));
        finding.part = {printer.formula(*action.guard), position};
    }
    addFinding(finding, false, texts);
    return texts;
}

Assignment briefDecisiveValues(const Model& model, const Check& check, const Trace& trace)
{
    try {
        Budget budget(concludingWork);
        Assignment values =
            decisiveValues(model, replayToEnd(model, trace, budget).database, *check.formula, {}, budget);
        // The variables within queries mean little to a reader of the check, and their names may repeat.
        std::set<VariableId> own;
        forEachPart(*check.formula,
                    [&](const Formula& part) { own.insert(part.variables.begin(), part.variables.end()); });
        const auto isOwn = [&](const auto& value) { return own.contains(value.variable); };
        if (std::ranges::any_of(values, isOwn))
            std::erase_if(values, std::not_fn(isOwn));
        return values;
    } catch (const Interrupted&) {
        return {};
    }
}

} // namespace

std::vector<Message> misfitTexts(const Model& model, const Check& check, const Database& database,
                                 Budget& budget)
{
    std::optional<std::pair<Step, Refusal>> found;
    forEachPart(*check.formula, [&](const Formula& part) {
        if (!found && part.kind == FormulaKind::Misfit)
            found = misfitStep(model, database, part.symbol, budget);
    });
    if (!found)
        return {};
    return {{NESTOR_TEXT("core", "The next step would be %1."), {stepText(model, found->first)}},
            found->second.message};
}

std::vector<Message> scenarioFaultTexts(const Model& model, const Check& scenario)
{
    try {
        Budget budget(concludingWork);
        return faultTexts(model, scenario, budget);
    } catch (const Interrupted&) {
        return {};
    }
}

std::optional<FalsePart> falsePartOf(const Model& model, const Check& check, const Trace& trace,
                                     const std::vector<Choice>& choices)
{
    return briefFinding(model, check, trace, choices).part;
}

std::vector<Message> conclusionsOf(const Model& model, const Check& check, const Trace& trace,
                                   const std::vector<Choice>& choices)
{
    if (check.scenario)
        return scenarioFaultTexts(model, check);
    if (check.implicit)
        return briefMisfitTexts(model, check, trace);
    std::vector<Message> conclusions;
    if (trace.loop) {
        conclusions.push_back(growthText(model, briefLoopGrowth(model, trace)));
    } else if (const Assignment values = check.kind == CheckKind::Property
                                             ? Assignment()
                                             : briefDecisiveValues(model, check, trace);
               !values.empty()) {
        conclusions.push_back({check.kind == CheckKind::Reachable ? NESTOR_TEXT("core", "Met by %1.")
                                                                  : NESTOR_TEXT("core", "Broken by %1."),
                               {assignmentText(model, values)}});
    }
    addFinding(briefFinding(model, check, trace, choices), trace.loop.has_value(), conclusions);
    return conclusions;
}

} // namespace nestor
