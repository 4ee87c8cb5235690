#include "core/plain/plain_form.h"

#include "core/model/data.h"
#include "core/model/walk.h"
#include "core/plain/actions.h"

#include <utility>

namespace nestor {
namespace {

/// Whether each term is a variable or a constant of just the type that its place has.
bool areSimple(const Model& model, const std::vector<Term>& terms,
               const std::function<TypeId(size_t)>& typeAt)
{
    for (size_t index = 0; index < terms.size(); ++index) {
        const Term& term = terms[index];
        if (term.kind != Term::Kind::Any
            && (!(term.isVariable() || term.isConstant()) || model.typeOf(term) != typeAt(index)))
            return false;
    }
    return true;
}

bool isSimple(const Model& model, RelationId relation, const std::vector<Term>& terms)
{
    return areSimple(model, terms,
                     [&](size_t column) { return model.relations[relation].columns[column].type; });
}

bool isNotation(const Model& model, const Formula& part)
{
    const auto fit = [&](const std::vector<VariableId>& parameters) {
        return areSimple(model, part.terms,
                         [&](size_t index) { return model.variables[parameters[index]].type; });
    };
    if (part.kind == FormulaKind::Atom)
        return !isSimple(model, part.symbol, part.terms);
    if (part.kind == FormulaKind::Call)
        return !fit(model.queries[part.symbol].parameters);
    if (part.kind == FormulaKind::Enabled || part.kind == FormulaKind::Fires)
        return !fit(model.actions[part.symbol].parameters);
    return part.kind == FormulaKind::Compare || part.kind == FormulaKind::Misfit
           || !areSimple(model, part.terms, [&](size_t index) {
                  return model.typeOf(part.terms[part.kind == FormulaKind::Equal ? 0 : index]);
              });
}

/// No guard can speak of inputs, so such a step adds a proposition that a constraint forbids.
void forbidSteps(Model& model, const std::vector<FormulaPtr>& forbidden, plain::Conditions& conditions)
{
    std::optional<RelationId> flag;
    for (size_t action = 0; action < forbidden.size(); ++action) {
        if (forbidden[action]->kind == FormulaKind::False)
            continue;
        if (!flag)
            flag = conditions.newRelation("Misfit", {}, {{}, build::truth(false)});
        model.actions[action].effects.push_back({.condition = forbidden[action], .additions = {{*flag}}});
    }
    if (!flag)
        return;
    build::Names names;
    names.reserve(model.constraints);
    model.constraints.push_back({names.take("all_fits"), build::negation(build::holds({*flag}))});
}

void makeNoneOrdinary(Model& model, PlainForm& form)
{
    for (Type& type : model.types) {
        if (const std::optional<ConstantId> none = std::exchange(type.none, std::nullopt)) {
            type.constants.push_back(*none);
            form.nones.push_back(*none);
            model.constants[*none].kind = Constant::Kind::Declared;
        }
    }
    for (Variable& variable : model.variables)
        variable.optional = false;
}

} // namespace

bool hasNotation(const Model& model)
{
    bool found = std::ranges::any_of(model.variables, &Variable::optional);
    for (const Action& action : model.actions) {
        for (const Effect& effect : action.effects) {
            const auto isPlain = [&](const Atom& fact) { return isSimple(model, fact.relation, fact.terms); };
            found = found || !effect.settings.empty() || !effect.removals.empty()
                    || !std::ranges::all_of(effect.deletions, isPlain)
                    || !std::ranges::all_of(effect.additions, isPlain);
        }
    }
    forEachFormula(model, [&](const Formula& formula) {
        found = found || anyPart(formula, [&](const Formula& part) { return isNotation(model, part); });
    });
    return found;
}

PlainForm plainForm(const Model& model, Budget& budget)
{
    const auto result = std::make_shared<Model>(model);
    PlainForm form{result};
    if (!hasNotation(model))
        return form;
    plain::Conditions conditions(model, *result, form, budget);
    for (size_t query = 0; query < model.queries.size(); ++query)
        result->queries[query].body = conditions.translate(*model.queries[query].body);
    std::vector<FormulaPtr> forbidden;
    forbidden.reserve(model.actions.size());
    for (ActionId action = 0; action < std::ssize(model.actions); ++action)
        forbidden.push_back(plain::translateAction(model, *result, action, conditions, budget));
    for (std::vector<NamedFormula>* list : {&result->constraints, &result->assumptions}) {
        for (NamedFormula& named : *list)
            named.formula = conditions.translate(*named.formula);
    }
    for (Check& check : result->checks)
        check.formula = conditions.translate(*check.formula);
    forbidSteps(*result, forbidden, conditions);
    makeNoneOrdinary(*result, form);
    return form;
}

} // namespace nestor
