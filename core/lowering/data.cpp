#include "core/lowering/data.h"

#include "core/model/data.h"
#include "core/model/walk.h"
#include "core/plain/plain_form.h"

#include <set>

namespace nestor::lowering {
namespace {

using namespace build;

bool sharesNames(const Model& model)
{
    std::set<std::string_view> names;
    return !std::ranges::all_of(model.constants,
                                [&](const Constant& constant) { return names.insert(constant.name).second; });
}

void rewriteFormulas(Model& model, const std::function<FormulaPtr(Formula)>& finish)
{
    const auto rewrite = [&](FormulaPtr& formula) { formula = rewritten(*formula, finish); };
    for (Query& query : model.queries)
        rewrite(query.body);
    for (Action& action : model.actions) {
        rewrite(action.guard);
        for (Effect& effect : action.effects)
            rewrite(effect.condition);
    }
    for (std::vector<NamedFormula>* list : {&model.constraints, &model.assumptions}) {
        for (NamedFormula& named : *list)
            rewrite(named.formula);
    }
    for (Check& check : model.checks)
        rewrite(check.formula);
}

/// Gives each declaration that `lacksName` a valid one like its `wish`. The others keep theirs.
template <class Declaration, class LacksName, class Wish>
void rename(std::vector<Declaration>& declarations, Names names, const LacksName& lacksName, const Wish& wish)
{
    std::vector<Declaration> kept;
    std::ranges::remove_copy_if(declarations, std::back_inserter(kept), lacksName);
    names.reserve(kept);
    for (Declaration& declaration : declarations) {
        if (lacksName(declaration))
            declaration.name = names.take(wish(declaration));
    }
}

std::string spelled(int64_t number)
{
    return (number < 0 ? "minus" : "") + std::to_string(std::abs(number));
}

void giveValidNames(Model& model)
{
    const auto hasDot = [](const auto& declaration) {
        return declaration.name.find('.') != std::string::npos;
    };
    const auto ownName = [](const auto& declaration) { return declaration.name; };
    rename(model.types, {}, hasDot, [](const Type& type) {
        return "From" + spelled(type.numbers->least) + "To" + spelled(type.numbers->most);
    });
    Names queries;
    queries.reserve(model.queries);
    rename(model.relations, queries, hasDot, ownName);
    rename(model.lifecycles, {}, hasDot, ownName);

    std::map<std::string, int> uses;
    for (const Constant& constant : model.constants)
        ++uses[constant.name];
    rename(
        model.constants, {},
        [&](const Constant& constant) {
            return constant.kind == Constant::Kind::Number || uses[constant.name] > 1;
        },
        [&](const Constant& constant) {
            const bool isNumber = constant.kind == Constant::Kind::Number;
            const std::string own = isNumber ? spelled(std::stoll(constant.name)) : constant.name;
            return isNumber && uses[constant.name] == 1 ? "n" + own
                                                        : model.types[constant.type].name + "_" + own;
        });
}

bool isAdded(const Action& action, VariableId variable, bool unconditionally)
{
    return std::ranges::any_of(action.effects, [&](const Effect& effect) {
        return (!unconditionally || isUnconditional(effect))
               && std::ranges::any_of(effect.additions, [&](const Atom& fact) {
                      return std::ranges::count(fact.terms, Term::variable(variable)) != 0;
                  });
    });
}

} // namespace

bool usesData(const Model& model)
{
    return std::ranges::any_of(
               model.relations,
               [](const Relation& relation) { return relation.kind != Relation::Kind::Plain; })
           || std::ranges::any_of(model.types, [](const Type& type) { return type.numbers.has_value(); })
           || hasNotation(model) || hasCatalogue(model) || comparesAges(model) || sharesNames(model);
}

std::optional<Diagnostic> refusalOfData(const Model& model)
{
    if (const auto given = std::ranges::find_if(model.relations, &Relation::given);
        given != model.relations.end()) {
        return Diagnostic{.code = "no-plain-form",
                          .message =
                              sentence(NESTOR_TEXT("core", "'%1' is 'given', which has no form in the paper: "
                                                           "there a run starts from one fixed database."),
                                       given->name),
                          .range = given->range};
    }
    std::optional<Diagnostic> refusal;
    forEachFormula(model, [&](const Formula& formula) {
        forEachPart(formula, [&](const Formula& part) {
            if (part.kind == FormulaKind::Older && !refusal) {
                refusal = {
                    .code = "no-plain-form",
                    .message = {NESTOR_TEXT("core", "'older' has no form in the paper: a relation that kept "
                                                    "the order would make each step touch every value.")},
                    .range = part.range};
            }
        });
    });
    return refusal;
}

Model withoutData(const Model& model, Budget& budget)
{
    Model plain = *plainForm(model, budget).model;
    rewriteFormulas(plain, [&](Formula node) {
        budget.poll();
        return node.kind == FormulaKind::AtLeast ? spelledOut(plain, node, budget)
                                                 : makeFormula(std::move(node));
    });
    giveValidNames(plain);
    for (Type& type : plain.types)
        type = {type.name, type.closed, type.kept, type.constants, type.range};
    for (Constant& constant : plain.constants)
        constant.kind = Constant::Kind::Declared;
    for (Relation& relation : plain.relations)
        relation = {relation.name, relation.columns, relation.range};
    for (Check& check : plain.checks)
        check.implicit = false;
    plain.parameters.clear();
    std::ranges::for_each(plain.actions, settleFreshVariables);
    return plain;
}

bool hasIrregularNewValues(const Model& model)
{
    return std::ranges::any_of(model.actions, [](const Action& action) {
        return std::ranges::any_of(action.newVariables, [&](const NewVariable& created) {
            const auto asks = [&](const Effect& effect) {
                return std::ranges::count(freeVariables(*effect.condition), created.variable) != 0
                       && !std::ranges::any_of(action.effects,
                                               [&](const Effect& block) { return isSweepOf(block, effect); })
                       && !isSweepOf(unconditional({}, {}), effect);
            };
            return !isAdded(action, created.variable, true) || std::ranges::any_of(action.effects, asks);
        });
    });
}

void allowUnbornValues(Draft& draft)
{
    Model& model = draft.model;
    std::set<TypeId> types;
    for (const Action& action : model.actions) {
        for (const NewVariable& created : action.newVariables) {
            const Variable& variable = model.variables[created.variable];
            if (!mayBeNew(model, created) || isAdded(action, created.variable, true))
                continue;
            types.insert(variable.type);
            draft.reporter.warning("lowering-unborn", variable.range,
                                   NESTOR_TEXT("core",
                                               "If a step puts a new '%1' in no fact, the lowered model may "
                                               "still count it in the window. Verdicts under a bound can "
                                               "then differ."),
                                   variable.name);
        }
    }
    rewriteFormulas(model, [&](Formula node) {
        for (const VariableId variable : node.plain ? std::vector<VariableId>() : node.variables) {
            if (model.variables[variable].sort != Sort::Data
                || !types.contains(model.variables[variable].type))
                continue;
            const FormulaPtr active = leaf(FormulaKind::Active, {Term::variable(variable)});
            const FormulaPtr born = anyOf(
                {build::apply(FormulaKind::Once, {active}), build::apply(FormulaKind::Eventually, {active})});
            node.operands = {
                build::apply(node.kind == FormulaKind::Exists ? FormulaKind::And : FormulaKind::Implies,
                             {born, node.operands[0]})};
        }
        return makeFormula(std::move(node));
    });
}

void dropUnusedFreshVariables(Model& model)
{
    for (Action& action : model.actions) {
        std::erase_if(action.newVariables,
                      [&](const NewVariable& created) { return !isAdded(action, created.variable, false); });
    }
}

void settleFreshVariables(Action& action)
{
    const auto asNew = [&](const Term& term) {
        const auto found =
            std::ranges::find(action.newVariables, term.isVariable() ? term.id : -1, &NewVariable::variable);
        return found == action.newVariables.end() ? nullptr : &*found;
    };
    const auto isFresh = [&](const Term& term) { return asNew(term) && !asNew(term)->input; };
    for (Effect& effect : action.effects) {
        if (!anyPart(*effect.condition,
                     [&](const Formula& part) { return std::ranges::any_of(part.terms, isFresh); }))
            continue;
        effect.condition = rewritten(*effect.condition, [&](Formula node) {
            if (std::ranges::none_of(node.terms, isFresh))
                return makeFormula(std::move(node));
            if (node.kind != FormulaKind::Equal || node.terms[0] == node.terms[1])
                return truth(node.kind == FormulaKind::Equal);
            const NewVariable* left = asNew(node.terms[0]);
            const NewVariable* right = asNew(node.terms[1]);
            const bool mayCoincide =
                left && right
                && (left->input || right->input
                    || (left->overlapGroup != 0 && left->overlapGroup == right->overlapGroup));
            return mayCoincide ? makeFormula(std::move(node)) : truth(false);
        });
    }
}

} // namespace nestor::lowering
