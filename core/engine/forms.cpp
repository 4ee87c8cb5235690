#include "core/engine/forms.h"

#include "core/model/data.h"
#include "core/model/effect_forms.h"
#include "core/model/print.h"
#include "core/model/walk.h"

#include <algorithm>

namespace nestor::engine {

Forms::Forms(const Model& model, Budget& budget)
    : m_written(model)
{
    if (!hasNotation(model))
        return;
    m_form = plainForm(model, budget);
    for (size_t index = 0; index < model.checks.size(); ++index)
        m_originals.emplace(plain().checks[index].formula.get(), model.checks[index].formula.get());
    for (size_t index = 0; index < model.assumptions.size(); ++index)
        m_originals.emplace(plain().assumptions[index].formula.get(), model.assumptions[index].formula.get());
}

const Formula* Forms::originalOf(const Formula* formula) const
{
    const auto found = m_originals.find(formula);
    return found == m_originals.end() ? formula : found->second;
}

Question Forms::asWritten(Question question) const
{
    if (auto* query = std::get_if<ReachQuery>(&question)) {
        query->goal = originalOf(query->goal);
        return question;
    }
    auto& runs = std::get<RunQuery>(question);
    runs.refuted = originalOf(runs.refuted);
    for (const Formula*& assumed : runs.assumed)
        assumed = originalOf(assumed);
    return question;
}

std::string Forms::wording(const Model& vocabulary, const Formula& formula) const
{
    if (m_originals.contains(&formula))
        return printFormula(m_written, *originalOf(&formula));
    if (!m_form.model)
        return printFormula(vocabulary, formula);
    return printFormula(vocabulary, *inUsersWords(m_form, vocabulary, formula));
}

void Forms::restrictToWritten(Finding& finding) const
{
    if (!m_form.model)
        return;
    std::erase_if(finding.choices,
                  [&](const Choice& choice) { return choice.variable >= std::ssize(m_written.variables); });
    if (!finding.stuck)
        return;
    const Catalogue catalogue = finding.stuck->database.catalogue();
    Change change = difference(Database(plain(), catalogue), finding.stuck->database);
    for (std::vector<Fact>* facts : {&change.added, &change.removed})
        std::erase_if(*facts,
                      [&](const Fact& fact) { return fact.relation >= std::ssize(m_written.relations); });
    finding.stuck->database = Database(m_written, catalogue).after(m_written, change);
}

std::set<std::pair<TypeId, TypeId>> typesComparedByAge(const Model& model)
{
    std::set<std::pair<TypeId, TypeId>> pairs;
    forEachFormula(model, [&](const Formula& formula) {
        forEachPart(formula, [&](const Formula& part) {
            if (part.kind == FormulaKind::Older)
                pairs.insert(std::minmax({model.typeOf(part.terms[0]), model.typeOf(part.terms[1])}));
        });
    });
    return pairs;
}

bool isSurelyStored(const Action& action, VariableId variable)
{
    return std::ranges::any_of(action.effects, [&](const Effect& effect) {
        return isUnconditional(effect) && std::ranges::any_of(effect.additions, [&](const Atom& fact) {
                   return std::ranges::count(fact.terms, Term::variable(variable)) > 0;
               });
    });
}

} // namespace nestor::engine
