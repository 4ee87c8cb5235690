#include "core/engine/prover/system.h"

#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {

std::vector<VariableId> Rule::variables() const
{
    std::vector<VariableId> all = parameters;
    for (const NewVariable& created : newVariables)
        all.push_back(created.variable);
    return all;
}

PredicateId System::add(Predicate predicate)
{
    const bool evident = predicate.kind != Predicate::Kind::Defined || predicate.role == Role::Mark;
    for (const VariableId parameter : predicate.parameters)
        predicate.holds.push_back(evident || showsActive(*predicate.body, true, parameter));
    if (predicate.kind == Predicate::Kind::Defined)
        predicate.chains = {chains(*predicate.body, false), chains(*predicate.body, true)};
    predicates.push_back(std::move(predicate));
    return static_cast<PredicateId>(predicates.size()) - 1;
}

VariableId System::newVariable(TypeId type, std::string name)
{
    return build::addVariable(vocabulary, {.name = std::move(name), .type = type});
}

std::vector<VariableId> System::copiesOf(const std::vector<VariableId>& variables)
{
    std::vector<VariableId> copies;
    copies.reserve(variables.size());
    for (const VariableId variable : variables)
        copies.push_back(newVariable(typeOf(variable), vocabulary.variables[variable].name));
    return copies;
}

TypeId System::newEnum(const std::string& name, const std::vector<std::string>& constants)
{
    const auto type = static_cast<TypeId>(vocabulary.types.size());
    vocabulary.types.push_back({.name = name, .closed = true});
    grows.push_back(false);
    for (const std::string& constant : constants)
        build::addConstant(vocabulary, constant, type);
    return type;
}

bool System::isEmpty(TypeId type) const
{
    return !grows[type] && vocabulary.types[type].constants.empty();
}

bool System::hasManyStarts() const
{
    return !followed.empty() || std::ranges::any_of(predicates, &Predicate::startsFree);
}

Fo System::isConstant(Term term) const
{
    std::vector<Fo> cases;
    for (const ConstantId constant : vocabulary.types[vocabulary.typeOf(term)].constants)
        cases.push_back(equal(term, Term::constant(constant)));
    return anyOf(cases);
}

Fo System::isActive(Term term) const
{
    const TypeId type = vocabulary.typeOf(term);
    return !term.isConstant() && grows[type] ? atom(active[type], {term}) : truth(!isEmpty(type));
}

bool System::showsActive(const Node& formula, bool truth, VariableId variable,
                         const std::vector<VariableId>& known) const
{
    const Term term = Term::variable(variable);
    const auto shows = [&](const Fo& operand) { return showsActive(*operand, truth, variable, known); };
    switch (formula.op) {
    case Op::Atom:
        for (size_t index = 0; truth && index < formula.terms.size(); ++index) {
            if (formula.terms[index] == term && predicates[formula.predicate].holds[index])
                return true;
        }
        return false;
    case Op::Equal: {
        const Term other = formula.terms[formula.terms[0] == term ? 1 : 0];
        return truth && formula.mentions(variable)
               && (other.isConstant() || (other.isVariable() && std::ranges::count(known, other.id) > 0));
    }
    case Op::Not: return showsActive(*formula.operands[0], !truth, variable, known);
    case Op::And:
    case Op::Or:
        return (formula.op == Op::And) == truth ? std::ranges::any_of(formula.operands, shows)
                                                : std::ranges::all_of(formula.operands, shows);
    case Op::Exists: break;
    }
    return truth && formula.mentions(variable) && shows(formula.operands[0]);
}

bool System::chains(const Node& formula, bool truth) const
{
    if (formula.op == Op::Atom)
        return predicates[formula.predicate].chains[truth ? 1 : 0];
    const auto isGiven = [&](VariableId sought) {
        return grows[typeOf(sought)] && std::ranges::any_of(formula.free, [&](VariableId given) {
                   return typeOf(given) == typeOf(sought);
               });
    };
    return (truth && std::ranges::any_of(formula.bound, isGiven))
           || std::ranges::any_of(formula.operands, [&](const Fo& operand) {
                  return chains(*operand, truth != (formula.op == Op::Not));
              });
}

Fo System::conditionOf(const Rule& rule) const
{
    std::vector<Fo> parts{rule.guard};
    for (size_t index = 0; index < rule.newVariables.size(); ++index) {
        const NewVariable& created = rule.newVariables[index];
        const Term term = Term::variable(created.variable);
        if (members.contains(typeOf(created.variable)))
            parts.push_back(isActive(term));
        if (created.input)
            continue;
        parts.push_back(negation(atom(taken[typeOf(created.variable)], {term})));
        for (const NewVariable& earlier : std::span(rule.newVariables).first(index)) {
            const bool overlaps = created.overlapGroup != 0 && created.overlapGroup == earlier.overlapGroup;
            if (!overlaps && typeOf(earlier.variable) == typeOf(created.variable))
                parts.push_back(negation(equal(term, Term::variable(earlier.variable))));
        }
    }
    return allOf(parts);
}

} // namespace nestor::prover
