#include "app/ide/stepping/explanation.h"

#include "app/ide/run/run_text.h"
#include "core/model/build.h"
#include "core/model/lexicon.h"
#include "core/model/print.h"
#include "core/model/scenario.h"
#include "core/report/conclusion.h"
#include "core/report/explanation.h"
#include "core/report/reason.h"
#include "core/semantics/names.h"
#include "core/semantics/scenario_run.h"

namespace nestor {
namespace {

using enum Theme::Color;
using Listing = StepPane::Listing;
using Choices = std::vector<Choice>;

constexpr size_t mostRowsBeforeOpenCall = 40;
constexpr size_t mostScenarioLines = 200;

class Explainer {
    Q_DECLARE_TR_FUNCTIONS(nestor::Explainer)

public:
    explicit Explainer(const RunData& run)
        : m_run(run)
        , m_model(run.model())
    {
    }

    Listing list(const Explanation& explanation, const std::optional<Reason>& reason, const Check& check,
                 size_t position) &&
    {
        Cell summary = reason ? messageCell(m_run, reason->sentence)
                              : textCell(sentenceOn(check.kind, explanation.truth));
        for (Span& span : summary)
            span.bold = !span.value;
        if (!reason || (reason->sentence.arguments.size() < 3))
            (summary += {gapSpan()}) += choicesCell(explanation.decisive);
        m_listing.rows.push_back({.cells = {summary}, .key = m_listing.keyFor({.range = check.range})});
        const std::string comment =
            commentOn(check, sourcesOf({}, m_run.snapshot->text, m_run.snapshot->included));
        if (!comment.empty())
            m_listing.rows.push_back({.cells = {textCell(u"// "_s + toQString(comment), Comment)}});
        for (const FairnessOffer& offer : reason ? reason->offers : std::vector<FairnessOffer>()) {
            m_listing.rows.push_back({.cells = {{{translated(offer.message) + u' '}, linkSpan(tr("Add"))}},
                                      .key = m_listing.keyFor({.fairness = offer.declaration})});
        }
        m_stresses = reason.has_value();
        m_listing.rows.push_back(dividerRow(tr("at step %1").arg(position)));
        m_listing.rows.push_back(tree(explanation.tree));
        return std::move(m_listing);
    }

private:
    static QString sentenceOn(CheckKind kind, std::optional<bool> truth)
    {
        if (!truth)
            return tr("Its truth on this run could not be worked out here.");
        switch (kind) {
        case CheckKind::Invariant:
            return *truth ? tr("It holds at this step.") : tr("It is broken at this step.");
        case CheckKind::Reachable:
            return *truth ? tr("It is reached at this step.") : tr("It is not reached at this step.");
        case CheckKind::Scenario:
        case CheckKind::Property: break;
        }
        return *truth ? tr("It holds on this run.") : tr("It is false on this run.");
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

    Row tree(const ExplainedPart& part)
    {
        const Formula& formula = *part.formula;
        Span head = truthSpan(part.truth);
        head.text += gapText;
        Row row{.cells = {{head}},
                .key = m_listing.keyFor({.range = formula.range}),
                .toolTip = excerpt(*m_run.snapshot, formula.range)};
        for (const ExplainedPart& inner : part.parts)
            row.children.push_back(tree(inner));
        if (m_stresses && part.matters && part.parts.empty())
            row.mark = Row::Mark::Stressed;
        else if (m_stresses && !part.matters)
            row.mark = Row::Mark::Dimmed;
        const bool isCall = formula.kind == FormulaKind::Call;
        if (isCall && !part.parts.empty())
            row.expanded = !formula.terms.empty() && m_listing.targets.size() < mostRowsBeforeOpenCall;
        row.cells.front() += part.parts.empty() || isCall ? leafCell(part) : operatorCell(part);
        return row;
    }

    [[nodiscard]] Cell operatorCell(const ExplainedPart& part) const
    {
        const FormulaKind kind = part.formula->kind;
        Cell cell{
            {toQString(syntax::operatorOf(kind)->spelling) + u' ', speaksOfRuns(kind) ? Temporal : Operator}};
        if (part.elsewhere)
            cell += textCell(tr("step %1").arg(*part.elsewhere), MutedText);
        if (part.turningPoint)
            cell += textCell(
                (*part.truth ? tr("met at step %1") : tr("broken at step %1")).arg(*part.turningPoint),
                MutedText);
        return cell += choicesCell(part.picked);
    }

    /// An atom as the fact that it asks for; anything else as written, with the values of its variables.
    [[nodiscard]] Cell leafCell(const ExplainedPart& part) const
    {
        const Formula& formula = *part.formula;
        const auto isSimple = [](const Term& term) { return term.isVariable() || term.isConstant(); };
        if (formula.kind == FormulaKind::Atom && std::ranges::all_of(formula.terms, isSimple)) {
            Fact fact{formula.symbol};
            for (const Term& term : formula.terms)
                fact.values.push_back(valueOf(term, dataOf(part.values)));
            return factCell(m_model, fact);
        }
        Cell cell{{excerpt(*m_run.snapshot, formula.range)}, gapSpan()};

        Cell readings = choicesCell(build::joined(part.values, part.blanks));
        for (const auto& [term, value, type] : part.terms) {
            readings.push_back(
                {(readings.empty() ? u"%1 = "_s : u", %1 = "_s).arg(toQString(printTerm(m_model, term))),
                 MutedText});
            const Value* held = std::get_if<Value>(&value);
            readings.push_back(held ? valueSpan(m_model, *held, type)
                                    : Span{toQString(termValueName(m_model, value, type))});
        }
        return cell += readings;
    }

    const RunData& m_run;
    const Model& m_model;
    Listing m_listing;
    bool m_stresses = false; ///< There is a fault or a goal to point at.
};

/// A scenario is a run of its own, whichever is shown: its lines, up to the one at fault.
Listing explainScenario(const RunData& run, const Check& check, Budget& budget)
{
    const ScenarioRun played = runScenario(run.model(), check, budget);
    const std::optional<ScenarioRun::Fault>& fault = played.fault;
    const std::vector<ScenarioLine>& lines = check.scenario->lines;
    Listing listing;
    const QString sentence =
        !fault ? Explainer::tr("Every step fires, and every “expect” holds.")
        : fault->refusal
            ? translated(fault->refusal->message)
            : Explainer::tr("After step %1, an “expect” is false.").arg(played.trace.steps.size());
    const SourceRange cause = fault && fault->refusal ? fault->refusal->range
                              : fault                 ? lines[*fault->line].range
                                                      : check.range;
    listing.rows.push_back(
        {.cells = {{{.text = sentence, .bold = true}}}, .key = listing.keyFor({.range = cause})});
    const size_t reached = !fault ? lines.size() : fault->line ? *fault->line + 1 : 0;
    for (size_t index = reached - std::min(reached, mostScenarioLines); index < reached; ++index) {
        const bool isFault = fault && fault->line == index;
        listing.rows.push_back({.cells = {textCell(excerpt(*run.snapshot, lines[index].range))},
                                .key = listing.keyFor({.range = lines[index].range}),
                                .mark = isFault ? Row::Mark::Stressed : Row::Mark::None,
                                .icon = isFault ? "error" : "check",
                                .iconColor = isFault ? Bad : Good});
    }
    return listing;
}

} // namespace

Listing explainCheck(const RunData& run, CheckId check, size_t position, Budget& budget)
{
    const CheckKind kind = run.model().checks[check].kind;
    if (kind == CheckKind::Scenario)
        return explainScenario(run, run.model().checks[check], budget);
    if (kind == CheckKind::Property && !run.growth)
        return {.message =
                    run.trace.loop
                        ? unclosedLoopText(run)
                        : Explainer::tr("A property speaks of infinite runs, and this run has no loop.")};
    const Check& declared = run.model().checks[check];
    const Choices given = run.check == check ? run.choices : Choices();
    const Explanation explanation =
        explanationOf(run.model(), check, run.trace, run.replay, given, position, budget);
    const auto reason = reasonOf(run.model(), check, run.trace, run.replay, given, position, budget);
    Listing listing = Explainer(run).list(explanation, reason, declared, position);
    if (declared.implicit) { // No text has its formula.
        listing.rows.resize(1);
        for (const Message& message :
             misfitTexts(run.model(), declared, run.replay.databases[position], budget))
            listing.rows.push_back({.cells = {messageCell(run, message)}, .key = listing.rows.front().key});
    }
    return listing;
}

} // namespace nestor
