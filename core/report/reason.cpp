#include "core/report/reason.h"

#include "core/model/build.h"
#include "core/model/formula_printer.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"
#include "core/semantics/lasso.h"
#include "core/semantics/names.h"
#include "core/semantics/next_steps.h"

#include <algorithm>
#include <set>

namespace nestor {
namespace {

const Limits briefWork{.memoryBytes = SIZE_MAX, .polls = 2'000'000};
/// The reason needs every database of the run.
constexpr size_t longestBriefTrace = 2000;
constexpr size_t mostGrounds = 5;
constexpr size_t longestGround = 200;
constexpr size_t mostOffers = 3;
constexpr size_t mostStepsLookedAt = 50;

using Parts = std::vector<const ExplainedPart*>;

/// The innermost parts that a truth rests on. Those of a broken implication's premise are kept apart.
struct Grounds {
    Parts premises;
    Parts others;

    void gather(const ExplainedPart& part, bool isPremise, bool isWhole)
    {
        const FormulaKind kind = part.formula->kind;
        // A query's name says more than its body, unless it is all that there is to say.
        const bool opens =
            kind == FormulaKind::Call ? isWhole : !isTemporal(kind) || part.elsewhere.has_value();
        if (part.parts.empty() || !opens) {
            if (part.truth)
                (isPremise ? premises : others).push_back(&part);
            return;
        }
        for (const ExplainedPart& inner : part.parts) {
            const bool starts =
                kind == FormulaKind::Implies && part.truth == false && &inner == part.parts.data();
            if (inner.matters)
                gather(inner, isPremise || starts, isWhole && part.parts.size() == 1 && part.picked.empty());
        }
    }
};

/// With values in place, it would only tell that two values differ.
bool onlyCompares(const ExplainedPart& part)
{
    return !anyPart(*part.formula, [](const Formula& formula) {
        const bool isLeaf = formula.operands.empty() && formula.kind != FormulaKind::True
                            && formula.kind != FormulaKind::False;
        return isLeaf
               && (formula.kind != FormulaKind::Equal
                   || !std::ranges::all_of(formula.terms, &Term::isVariable));
    });
}

/// Something that never comes, and that no finite run could show to be missing.
bool isAwaited(const ExplainedPart& part)
{
    const FormulaKind kind = part.formula->kind;
    return *part.truth ? kind == FormulaKind::Always
                       : kind == FormulaKind::Eventually || kind == FormulaKind::Until;
}

std::string textOf(const Model& model, const ExplainedPart& part, const FormulaPtr& formula)
{
    FormulaPrinter printer(model);
    for (const Choice& choice : build::joined(part.values, part.blanks)) {
        printer.substitute(choice.variable, choice.value ? valueName(model, *choice.value,
                                                                     model.variables[choice.variable].type)
                                                         : std::to_string(choice.position.value_or(0)));
    }
    return printer.formula(*formula);
}

/// A false ordering is turned round, unless it is false for a `none`.
FormulaPtr oppositeOf(const Model& model, const ExplainedPart& part, const FormulaPtr& formula)
{
    if (formula != part.formula || formula->kind != FormulaKind::Compare
        || std::ranges::any_of(part.terms, [](const TermReading& reading) { return isNone(reading.value); })
        || std::ranges::any_of(part.values, [&](const Choice& choice) {
               return choice.value && isNone(termValueOf(model, *choice.value));
           }))
        return build::negation(formula);
    Formula turned = *formula;
    switch (static_cast<Comparison>(formula->symbol)) {
    case Comparison::Less: turned.symbol = static_cast<int>(Comparison::GreaterOrEqual); break;
    case Comparison::LessOrEqual: turned.symbol = static_cast<int>(Comparison::Greater); break;
    case Comparison::Greater: turned.symbol = static_cast<int>(Comparison::LessOrEqual); break;
    case Comparison::GreaterOrEqual: turned.symbol = static_cast<int>(Comparison::Less); break;
    }
    return makeFormula(std::move(turned));
}

/// What is so of each part, as a formula that is true.
std::string textOf(const Model& model, const Parts& parts)
{
    std::vector<std::string> texts;
    for (const ExplainedPart* part : parts) {
        const FormulaPtr& formula = part->blanks.empty() ? part->formula : part->formula->operands[0];
        std::string text = textOf(model, *part, *part->truth ? formula : oppositeOf(model, *part, formula));
        if (text.size() <= longestGround && std::ranges::count(texts, text) == 0)
            texts.push_back(std::move(text));
    }
    std::string text;
    for (size_t index = 0; index < std::min(texts.size(), mostGrounds + 1); ++index)
        text += index == mostGrounds ? ", ..." : (index == 0 ? "" : ", ") + texts[index];
    return text;
}

Grounds groundsOf(const ExplainedPart& tree)
{
    Grounds grounds;
    grounds.gather(tree, false, true);
    for (Parts* parts : {&grounds.premises, &grounds.others})
        std::erase_if(*parts, [](const ExplainedPart* part) { return onlyCompares(*part); });
    return grounds;
}

/// `3 (pay)`.
std::string stepName(const Model& model, const Replay& run, size_t position)
{
    const bool isNamed = position > 0 && position <= run.steps.size();
    return std::to_string(position)
           + (isNamed ? " (" + model.actions[run.steps[position - 1].action].name + ")" : "");
}

std::optional<Reason> reasonOfQuery(const Model& model, CheckId id, const Trace& trace, const Replay& run,
                                    size_t position, Budget& budget)
{
    const Check& check = model.checks[id];
    const bool reaches = check.kind == CheckKind::Reachable;
    const Explanation explanation = explanationOf(model, id, trace, run, {}, position, budget);
    if (explanation.truth != reaches)
        return std::nullopt;
    size_t since = position;
    while (since > 0 && holds(model, run.databases[since - 1], *check.formula, {}, budget) == reaches)
        --since;
    const Grounds grounds = check.implicit ? Grounds() : groundsOf(explanation.tree);
    const std::string premises = textOf(model, grounds.premises);
    const std::string others = textOf(model, grounds.others);
    const std::string step = stepName(model, run, since);
    if (!premises.empty() && !others.empty() && !reaches)
        return Reason{{NESTOR_TEXT("core", "%1 has been broken since step %2: %3, but %4."),
                       {check.name, step, premises, others}}};
    if (const std::string all = textOf(model, build::joined(grounds.premises, grounds.others)); !all.empty())
        return Reason{{reaches ? NESTOR_TEXT("core", "%1 has been met since step %2: %3.")
                               : NESTOR_TEXT("core", "%1 has been broken since step %2: %3."),
                       {check.name, step, all}}};
    return Reason{{reaches ? NESTOR_TEXT("core", "%1 has been met since step %2.")
                           : NESTOR_TEXT("core", "%1 has been broken since step %2."),
                   {check.name, step}}};
}

Message sentenceOnLasso(const Model& model, const Check& check, const Replay& run, const Grounds& grounds)
{
    const std::string premises = textOf(model, grounds.premises);
    const std::string others = textOf(model, grounds.others);
    const auto isAtOneStep = [](const Parts& parts) {
        return std::ranges::all_of(
            parts, [&](const ExplainedPart* part) { return part->position == parts.front()->position; });
    };
    if (others.empty() || !isAtOneStep(grounds.premises) || !isAtOneStep(grounds.others))
        return {NESTOR_TEXT("core", "%1 is broken by this run, which goes on forever."), {check.name}};

    const ExplainedPart& first = *grounds.others.front();
    const std::string step = stepName(model, run, first.position);
    if (!premises.empty() && grounds.premises.front()->position != first.position)
        return {
            NESTOR_TEXT("core", "%1 is broken at step %2: %3, although at step %4, %5."),
            {check.name, step, others, stepName(model, run, grounds.premises.front()->position), premises}};
    if (grounds.others.size() == 1 && first.formula->kind == FormulaKind::Eventually
        && first.truth == false) {
        const std::string awaited = textOf(model, first, first.formula->operands[0]);
        return {premises.empty()
                    ? NESTOR_TEXT("core", "%1 is broken: from step %2 on, it never comes to %3.")
                    : NESTOR_TEXT("core", "%1 is broken: at step %2, %4, but it never comes to %3."),
                {check.name, step, awaited, premises}};
    }
    return {premises.empty() ? NESTOR_TEXT("core", "%1 is broken at step %2: %3.")
                             : NESTOR_TEXT("core", "%1 is broken at step %2: %4, but %3."),
            {check.name, step, others, premises}};
}

/// Whether a step of the action that could be taken in the loop would write what is awaited, or else touch
/// one of its values. The higher, the more it has to do with the fault.
int bearingOf(const Model& model, ActionId action, const Trace& lasso, const Replay& run,
              const Parts& awaited, Budget& budget)
{
    std::set<Value> values;
    for (const ExplainedPart* part : awaited)
        std::ranges::transform(dataOf(part->values), std::inserter(values, values.end()), &Binding::value);
    int bearing = 0;
    for (size_t position = *lasso.loop; position < lasso.steps.size(); ++position) {
        for (const Transition& step :
             someSteps(model, run.databases[position], action, {}, mostStepsLookedAt, budget)) {
            for (const Fact& fact : build::joined(step.change.added, step.change.removed))
                bearing =
                    std::max(bearing, std::ranges::any_of(fact.values,
                                                          [&](Value value) { return values.contains(value); })
                                          ? 1
                                          : 0);
            for (const ExplainedPart* part : awaited) {
                const Formula& goal = *part->formula->operands.back();
                if (goal.plain
                    && holds(model, step.target, goal, dataOf(part->values), budget) != *part->truth)
                    return 2;
            }
        }
    }
    return bearing;
}

std::vector<FairnessOffer> offersFor(const Model& model, const Trace& lasso, const Replay& run,
                                     const Parts& awaited, Budget& budget)
{
    std::vector<FairnessOffer> offers;
    LassoEvaluator evaluator(model, lasso, budget);
    int best = 0;
    for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
        if (evaluator.isFair({action, true}) != false)
            continue;
        const int bearing = bearingOf(model, action, lasso, run, awaited, budget);
        if (bearing > best)
            offers.clear();
        best = std::max(best, bearing);
        if (bearing < best || offers.size() == mostOffers)
            continue;
        const bool isWeak = evaluator.isFair({action, false}) == false;
        const std::string& name = model.actions[action].name;
        const std::string declaration = (isWeak ? "fair weak " : "fair strong ") + name;
        offers.push_back(
            {{isWeak ? NESTOR_TEXT(
                           "core",
                           "A step of %1 stays enabled, and is never taken. `%2` would leave this run out.")
                     : NESTOR_TEXT("core", "A step of %1 is enabled again and again, and never taken. `%2` "
                                           "would leave this run out."),
              {name, declaration}},
             declaration});
    }
    return offers;
}

std::optional<Reason> reasonOfProperty(const Model& model, CheckId check, const Trace& lasso,
                                       const std::vector<Choice>& given, Budget& budget)
{
    // Always two passes, so that the sentence does not depend on how many the reader has written out.
    const Replay run = unroll(model, lasso, 2, budget);
    if (run.refusal)
        return std::nullopt;
    const ExplainedPart tree = turningPointsOf(model, check, lasso, run, given, budget);
    if (tree.truth != false)
        return std::nullopt;
    // A run from before an edit need not count any more.
    if (LassoEvaluator(model, lasso, budget).meetsAssumptions(model.checks[check]) == false)
        return Reason{{NESTOR_TEXT("core", "The assumptions or fairness now leave this run out of %1."),
                       {model.checks[check].name}}};
    const Grounds grounds = groundsOf(tree);
    Reason reason{sentenceOnLasso(model, model.checks[check], run, grounds)};
    Parts awaited = grounds.others;
    std::erase_if(awaited, [](const ExplainedPart* part) { return !isAwaited(*part); });
    if (!awaited.empty())
        reason.offers = offersFor(model, lasso, run, awaited, budget);
    return reason;
}

std::string_view trimmed(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

} // namespace

std::optional<Reason> reasonOf(const Model& model, CheckId check, const Trace& trace, const Replay& run,
                               const std::vector<Choice>& given, size_t position, Budget& budget)
{
    switch (model.checks[check].kind) {
    case CheckKind::Invariant:
    case CheckKind::Reachable: return reasonOfQuery(model, check, trace, run, position, budget);
    case CheckKind::Property:
        return trace.loop ? reasonOfProperty(model, check, trace, given, budget) : std::nullopt;
    case CheckKind::Scenario: break;
    }
    return std::nullopt;
}

std::optional<Reason> briefReasonOf(const Model& model, CheckId check, const Trace& trace,
                                    const std::vector<Choice>& choices)
try {
    if (trace.steps.size() > longestBriefTrace)
        return std::nullopt;
    Budget budget(briefWork);
    const Replay run = replay(model, trace, budget);
    return reasonOf(model, check, trace, run, choices, run.steps.size(), budget);
} catch (const Interrupted&) {
    return std::nullopt;
}

std::string commentOn(const Check& check, const SourceMap& sources)
{
    if (check.implicit)
        return {};
    const SourceMap::Place place = sources.placeOf(check.range);
    const SourceMap::File& file = sources.files()[place.file];
    const auto lineText = [&](int line) {
        const SourceRange range = file.lines.lineRange(line);
        return trimmed(file.text.substr(range.begin, range.end - range.begin));
    };
    const auto wordsOf = [](std::string_view comment) {
        return std::string(trimmed(comment.substr(std::min(comment.find_first_not_of('/'), comment.size()))));
    };
    std::string comment;
    for (int line = place.position.line - 1; line >= 1 && lineText(line).starts_with("//"); --line)
        comment.insert(0, wordsOf(lineText(line)) + ' ');
    const std::string_view own = lineText(place.position.line);
    if (const size_t start = own.find("//"); comment.empty() && start != std::string_view::npos)
        return wordsOf(own.substr(start));
    return std::string(trimmed(comment));
}

std::string fairActionsOf(const Model& model, const Check& check)
{
    std::set<ActionId> seen;
    std::string names;
    for (const Fairness& fairness : build::joined(model.fairness, check.fairness)) {
        if (seen.insert(fairness.action).second)
            names += (names.empty() ? "" : ", ") + model.actions[fairness.action].name;
    }
    return names;
}

} // namespace nestor
