#include "core/model/build.h"

#include "core/model/print.h"

namespace nestor::build {
namespace {

FormulaPtr junction(FormulaKind kind, const std::vector<FormulaPtr>& operands)
{
    const bool conjunction = kind == FormulaKind::And;
    const FormulaKind neutral = conjunction ? FormulaKind::True : FormulaKind::False;
    const FormulaKind decisive = conjunction ? FormulaKind::False : FormulaKind::True;
    std::vector<FormulaPtr> kept;
    for (const FormulaPtr& operand : operands) {
        if (operand->kind == decisive)
            return operand;
        if (operand->kind == kind)
            kept.insert(kept.end(), operand->operands.begin(), operand->operands.end());
        else if (operand->kind != neutral)
            kept.push_back(operand);
    }
    if (kept.empty())
        return truth(conjunction);
    return kept.size() == 1 ? kept.front() : build::apply(kind, std::move(kept));
}

bool isTruthValue(const FormulaPtr& formula)
{
    return formula->kind == FormulaKind::True || formula->kind == FormulaKind::False;
}

} // namespace

FormulaPtr truth(bool value)
{
    return leaf(value ? FormulaKind::True : FormulaKind::False);
}

FormulaPtr leaf(FormulaKind kind, std::vector<Term> terms, int symbol)
{
    return makeFormula({.kind = kind, .terms = std::move(terms), .symbol = symbol});
}

FormulaPtr holds(const Atom& fact)
{
    return leaf(FormulaKind::Atom, fact.terms, fact.relation);
}

FormulaPtr equality(Term left, Term right)
{
    if (left == right || (left.isConstant() && right.isConstant()))
        return truth(left == right);
    return leaf(FormulaKind::Equal, {left, right});
}

FormulaPtr apply(FormulaKind kind, std::vector<FormulaPtr> operands)
{
    return makeFormula({.kind = kind, .operands = std::move(operands)});
}

FormulaPtr negation(const FormulaPtr& operand)
{
    if (isTruthValue(operand))
        return truth(operand->kind == FormulaKind::False);
    return operand->kind == FormulaKind::Not ? operand->operands[0]
                                             : build::apply(FormulaKind::Not, {operand});
}

FormulaPtr allOf(const std::vector<FormulaPtr>& operands)
{
    return junction(FormulaKind::And, operands);
}

FormulaPtr anyOf(const std::vector<FormulaPtr>& operands)
{
    return junction(FormulaKind::Or, operands);
}

FormulaPtr implication(const FormulaPtr& premise, const FormulaPtr& conclusion)
{
    if (isTruthValue(premise) || isTruthValue(conclusion))
        return anyOf({negation(premise), conclusion});
    if (conclusion->kind == FormulaKind::Implies)
        return implication(allOf({premise, conclusion->operands[0]}), conclusion->operands[1]);
    return build::apply(FormulaKind::Implies, {premise, conclusion});
}

FormulaPtr equivalence(const FormulaPtr& left, const FormulaPtr& right)
{
    if (isTruthValue(left))
        return left->kind == FormulaKind::True ? right : negation(right);
    return isTruthValue(right) ? equivalence(right, left) : build::apply(FormulaKind::Iff, {left, right});
}

FormulaPtr quantified(FormulaKind kind, std::vector<VariableId> variables, FormulaPtr body)
{
    // The other truth value still asks whether there is any value to range over.
    const FormulaKind hopeless = kind == FormulaKind::Exists ? FormulaKind::False : FormulaKind::True;
    if (variables.empty() || body->kind == hopeless)
        return body;
    return makeFormula({.kind = kind, .operands = {std::move(body)}, .variables = std::move(variables)});
}

FormulaPtr exists(std::vector<VariableId> variables, FormulaPtr body)
{
    return quantified(FormulaKind::Exists, std::move(variables), std::move(body));
}

FormulaPtr forall(std::vector<VariableId> variables, FormulaPtr body)
{
    return quantified(FormulaKind::Forall, std::move(variables), std::move(body));
}

std::vector<Term> termsOf(const std::vector<VariableId>& variables)
{
    std::vector<Term> terms;
    terms.reserve(variables.size());
    for (const VariableId variable : variables)
        terms.push_back(Term::variable(variable));
    return terms;
}

Effect unconditional(std::vector<Atom> deletions, std::vector<Atom> additions)
{
    return {.condition = truth(true), .deletions = std::move(deletions), .additions = std::move(additions)};
}

VariableId addVariable(Model& model, Variable variable)
{
    model.variables.push_back(std::move(variable));
    return static_cast<VariableId>(model.variables.size() - 1);
}

ConstantId addConstant(Model& model, std::string name, TypeId type)
{
    const auto id = static_cast<ConstantId>(model.constants.size());
    model.constants.push_back({std::move(name), type});
    model.types[type].constants.push_back(id);
    return id;
}

RelationId addRelation(Model& model, std::string name, const std::vector<TypeId>& columns)
{
    Relation& relation = model.relations.emplace_back(Relation{std::move(name)});
    for (const TypeId type : columns)
        relation.columns.push_back({.type = type});
    return static_cast<RelationId>(model.relations.size() - 1);
}

std::string Names::take(std::string_view wish)
{
    const std::string stem = validName(wish);
    std::string name = stem;
    while (!m_taken.insert(name).second)
        name = stem + "_" + std::to_string(++m_repeats[stem] + 1);
    return name;
}

} // namespace nestor::build
