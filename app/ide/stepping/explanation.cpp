#include "app/ide/stepping/explanation.h"

#include "app/ide/run/run_text.h"
#include "core/model/lexicon.h"
#include "core/report/explanation.h"

namespace nestor {
namespace {

using enum Theme::Color;
using Listing = StepPane::Listing;
using Choices = std::vector<Choice>;

constexpr size_t mostRowsBeforeOpenCall = 40;

class Explainer {
    Q_DECLARE_TR_FUNCTIONS(nestor::Explainer)

public:
    explicit Explainer(const RunData& run)
        : m_run(run)
        , m_model(run.model())
    {
    }

    Listing list(const Explanation& explanation, CheckKind kind, size_t position) &&
    {
        Cell summary{{.text = sentenceOn(kind, explanation.truth), .bold = true}, gapSpan()};
        m_listing.rows.push_back({.cells = {summary += choicesCell(explanation.decisive)}});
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
        if (formula.kind == FormulaKind::Atom) {
            Fact fact{formula.symbol};
            for (const Term& term : formula.terms)
                fact.values.push_back(valueOf(term, dataOf(part.values)));
            return factCell(m_model, fact);
        }
        Cell cell{{excerpt(*m_run.snapshot, formula.range)}, gapSpan()};
        return cell += choicesCell(part.values);
    }

    const RunData& m_run;
    const Model& m_model;
    Listing m_listing;
};

} // namespace

Listing explainCheck(const RunData& run, CheckId check, size_t position, Budget& budget)
{
    const CheckKind kind = run.model().checks[check].kind;
    if (kind == CheckKind::Property && !run.growth)
        return {.message =
                    run.trace.loop
                        ? unclosedLoopText(run)
                        : Explainer::tr("A property speaks of infinite runs, and this run has no loop.")};
    const Explanation explanation =
        explanationOf(run.model(), check, run.trace, run.replay, run.check == check ? run.choices : Choices(),
                      position, budget);
    return Explainer(run).list(explanation, kind, position);
}

} // namespace nestor
