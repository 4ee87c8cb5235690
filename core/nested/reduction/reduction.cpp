#include "core/nested/reduction/reduction.h"

#include "core/base/ensure.h"
#include "core/nested/reduction/translation.h"
#include "core/nested/reduction/validity.h"
#include "core/nested/reduction/value_tracks.h"

namespace nestor {
namespace {

/// For each instance: if it is enabled from some point on (weak) or infinitely often (strong), it recurs.
FormulaPtr fairnessFormula(const Model& model, const Fairness& fairness)
{
    const std::vector<VariableId>& parameters = model.actions[fairness.action].parameters;
    const auto instance = [&](FormulaKind kind) {
        Formula atom{.kind = kind, .terms = std::vector<Term>(parameters.size()), .symbol = fairness.action};
        std::ranges::transform(parameters, atom.terms.begin(), Term::variable);
        return makeFormula(std::move(atom));
    };
    const auto twice = [&](bool often, FormulaKind atom) {
        const FormulaPtr inner =
            makeFormula({often ? FormulaKind::Eventually : FormulaKind::Always, {instance(atom)}});
        return makeFormula({often ? FormulaKind::Always : FormulaKind::Eventually, {inner}});
    };
    const FormulaPtr fair =
        makeFormula({FormulaKind::Implies,
                     {twice(fairness.strong, FormulaKind::Enabled), twice(true, FormulaKind::Fires)}});
    return makeFormula({.kind = FormulaKind::Forall, .operands = {fair}, .variables = parameters});
}

std::vector<NestedFormula> assumptionsOf(RunVocabulary& vocabulary, const Check& check)
{
    const Model& model = vocabulary.model();
    std::vector<NestedFormula> assumptions;
    const auto assume = [&](const std::string& name, const Formula& formula) {
        assumptions.push_back(vocabulary.named(name, {}, {},
                                               NESTOR_TEXT("core", "The run meets an assumption."),
                                               [&] { return translateProperty(vocabulary, formula); }));
    };
    for (const NamedFormula& assumption : model.assumptions)
        assume("Assume[" + assumption.name + ']', *assumption.formula);
    for (const auto* list : {&model.fairness, &check.fairness}) {
        for (const Fairness& fairness : *list)
            assume((fairness.strong ? "StronglyFair[" : "WeaklyFair[") + model.actions[fairness.action].name
                       + ']',
                   *fairnessFormula(model, fairness));
    }
    return assumptions;
}

NestedFormula translateCheck(RunVocabulary& vocabulary, const Check& check)
{
    if (check.kind == CheckKind::Property)
        return vocabulary.named("Property[" + check.name + ']', {}, {},
                                NESTOR_TEXT("core", "The run has the property."),
                                [&] { return translateProperty(vocabulary, *check.formula); });
    const bool wanted = check.kind == CheckKind::Reachable;
    return vocabulary.named(
        (wanted ? "Reached[" : "Broken[") + check.name + ']', {}, {},
        wanted ? NESTOR_TEXT("core", "The query is true after some block, or after I0.")
               : NESTOR_TEXT("core", "The query is false after some block, or after I0."),
        [&] {
            NestedFormulas& formulas = vocabulary.formulas();
            const NestedVariable x = formulas.variable("x");
            const NestedFormula query = translateQuery(vocabulary, *check.formula, Moment::After, x);
            return formulas.exists({x}, formulas.all({formulas.ofKind(LetterKind::Internal, x),
                                                      wanted ? query : formulas.negation(query)}));
        });
}

} // namespace

Reduction reduceCheck(const Model& model, CheckId check, int bound, Budget& budget)
{
    ensure(isPaperModel(model), "the reduction was given a model that is not lowered");
    Reduction reduction{RunAlphabet(model, bound, budget)};
    NestedFormulas& formulas = reduction.problem.formulas =
        NestedFormulas(reduction.alphabet.visibleLetters(model));
    RunVocabulary vocabulary(model, reduction.alphabet, formulas, budget);
    const bool isProperty = model.checks[check].kind == CheckKind::Property;

    reduction.valid = validityFormula(vocabulary);
    std::vector<NestedFormula> parts{reduction.valid};
    if (isProperty) {
        parts.push_back(infinityFormula(vocabulary));
        parts.push_back(formulas.all(assumptionsOf(vocabulary, model.checks[check])));
    }
    reduction.translated = translateCheck(vocabulary, model.checks[check]);
    parts.push_back(isProperty ? formulas.negation(reduction.translated) : reduction.translated);

    reduction.problem.formula = formulas.all(parts);
    reduction.problem.length = isProperty ? WordLength::Infinite : WordLength::Finite;
    reduction.reach = vocabulary.reachAbbreviations();
    return reduction;
}

std::optional<NestedEvaluator> evaluatorOn(const Reduction& reduction, const RunWord& word, Budget& budget)
{
    std::optional<VisibleWord> letters = reduction.alphabet.spell(word);
    if (!letters || letters->empty())
        return std::nullopt;
    NestedEvaluator evaluator(reduction.problem.formulas, std::move(*letters), budget);
    const auto tracks = std::make_shared<const ValueTracks>(word);
    for (const auto& [indices, abbreviation] : reduction.reach) {
        evaluator.setShortcut(abbreviation, [tracks, ends = indices](std::span<const size_t> positions) {
            return tracks->reaches(positions[0], ends.first, positions[1], ends.second);
        });
    }
    return evaluator;
}

} // namespace nestor
