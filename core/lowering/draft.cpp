#include "core/lowering/draft.h"

#include "core/model/walk.h"

namespace nestor::lowering {

std::vector<Term> substituted(std::vector<Term> terms, const Substitution& substitution)
{
    for (Term& term : terms)
        term = withReplaced(term, substitution);
    return terms;
}

Substitution substitutionOf(const std::vector<VariableId>& variables, const std::vector<Term>& terms)
{
    Substitution substitution;
    for (size_t i = 0; i < variables.size(); ++i)
        substitution[variables[i]] = terms[i];
    return substitution;
}

std::vector<VariableId> newVariablesOf(const Action& action)
{
    std::vector<VariableId> variables;
    variables.reserve(action.newVariables.size());
    for (const NewVariable& created : action.newVariables)
        variables.push_back(created.variable);
    return variables;
}

void renumberTypes(Model& model, const std::vector<TypeId>& renumbered)
{
    for (Relation& relation : model.relations) {
        for (Column& column : relation.columns)
            column.type = renumbered[column.type];
    }
    for (Constant& constant : model.constants)
        constant.type = renumbered[constant.type];
    for (Variable& variable : model.variables) {
        if (variable.sort == Sort::Data)
            variable.type = renumbered[variable.type];
    }
}

Draft::Draft(Model original, Budget& workBudget)
    : model(std::move(original))
    , budget(workBudget)
    , m_grows(model.types.size())
{
    relationNames.reserve(model.relations);
    relationNames.reserve(model.queries);
    actionNames.reserve(model.actions);
    checkNames.reserve(model.checks);
    checkNames.reserve(model.constraints);
    checkNames.reserve(model.assumptions);
    for (const Action& action : model.actions) {
        for (const TypeId type : typesOf(newVariablesOf(action)))
            m_grows[type] = !model.types[type].closed;
    }
}

RelationId Draft::addRelation(std::string_view wish, const std::vector<TypeId>& columns)
{
    budget.poll();
    if (model.relations.size() >= maxRelations) {
        throw TooLarge(sentence(
            NESTOR_TEXT("core", "The lowered model would pass the limit of %1 relations."), maxRelations));
    }
    return build::addRelation(model, relationNames.take(wish), columns);
}

QueryId Draft::addQuery(std::string_view wish, std::vector<VariableId> parameters, FormulaPtr body)
{
    model.queries.push_back({relationNames.take(wish), std::move(parameters), std::move(body), place});
    return static_cast<QueryId>(model.queries.size() - 1);
}

std::vector<VariableId> Draft::copiesOf(const std::vector<VariableId>& variables, Substitution& substitution)
{
    std::vector<VariableId> copies;
    for (const VariableId variable : variables) {
        countFormulaPart();
        copies.push_back(build::addVariable(model, model.variables[variable]));
        substitution[variable] = Term::variable(copies.back());
    }
    return copies;
}

std::vector<TypeId> Draft::typesOf(const std::vector<VariableId>& variables) const
{
    std::vector<TypeId> types;
    types.reserve(variables.size());
    for (const VariableId variable : variables)
        types.push_back(model.variables[variable].type);
    return types;
}

void Draft::dropTypesThatDoNotGrow()
{
    std::vector<Type> kept;
    std::vector<TypeId> renumbered;
    for (TypeId type = 0; type < std::ssize(model.types); ++type) {
        renumbered.push_back(grows(type) ? static_cast<TypeId>(kept.size()) : 0);
        if (grows(type))
            kept.push_back(model.types[type]);
    }
    renumberTypes(model, renumbered);
    model.types = std::move(kept);
    m_grows.assign(model.types.size(), true);
}

std::vector<std::vector<Term>> Draft::patternsOf(const std::vector<TypeId>& types)
{
    std::vector<std::vector<Term>> patterns(1);
    for (const TypeId type : types) {
        std::vector<Term> choices;
        for (const ConstantId constant : model.types[type].constants)
            choices.push_back(Term::constant(constant));
        if (grows(type))
            choices.emplace_back();
        if (patterns.size() * choices.size() > maxRelations) {
            throw TooLarge(sentence(NESTOR_TEXT("core", "Lowering this would pass the limit of %1 ways to "
                                                        "put constants in one list of variables or columns."),
                                    maxRelations));
        }
        std::vector<std::vector<Term>> longer;
        for (const std::vector<Term>& pattern : patterns) {
            for (const Term& choice : choices) {
                budget.poll();
                longer.push_back(build::joined(pattern, {choice}));
            }
        }
        patterns = std::move(longer);
    }
    return patterns;
}

void Draft::countFormulaPart()
{
    budget.poll();
    if (++m_formulaParts > maxFormulaParts) {
        throw TooLarge(sentence(
            NESTOR_TEXT("core", "Lowering this would pass the limit of %1 atoms, operators and variables."),
            maxFormulaParts));
    }
}

void Draft::checkActionCount(size_t count) const
{
    budget.poll();
    if (count > maxActions) {
        throw TooLarge(sentence(NESTOR_TEXT("core", "The lowered model would pass the limit of %1 actions."),
                                maxActions));
    }
}

} // namespace nestor::lowering
