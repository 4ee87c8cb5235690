#include "core/engine/prover/guarantees.h"

#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {
namespace {

/// To compare each pair of more constants than this costs more than to count them.
constexpr size_t mostConstantsToPair = 8;

RelationId entityOf(const Model& model, RelationId field)
{
    return model.types[model.relations[field].columns[0].type].entity.value();
}

} // namespace

std::vector<Fo> flawsOfField(System& system, Counters& counters, RelationId relation)
{
    const Relation declared = system.vocabulary.relations[relation];
    const bool isField = declared.kind == Relation::Kind::Field;
    if ((!isField && declared.kind != Relation::Kind::Var)
        || system.predicates[relation].kind != Predicate::Kind::Stored
        || (isField && system.isEmpty(declared.columns[0].type)))
        return {};
    const TypeId type = declared.columns.back().type;
    std::vector<VariableId> owner;
    if (isField)
        owner.push_back(system.newVariable(declared.columns[0].type));
    const VariableId value = system.newVariable(type);
    const VariableId other = system.newVariable(type);
    const auto holds = [&](VariableId content) {
        return system.isEmpty(type) ? truth(false)
                                    : atom(relation, build::termsOf(build::joined(owner, {content})));
    };
    const Fo hasOwner =
        isField ? atom(entityOf(system.vocabulary, relation), build::termsOf(owner)) : truth(true);

    std::vector<Fo> flaws;
    if (system.vocabulary.types[type].constants.size() > mostConstantsToPair)
        flaws.push_back(exists(owner, counters.atLeast(system, 2, {value}, holds(value), Role::Hidden)));
    else
        flaws.push_back(exists(build::joined(owner, {value, other}),
                               allOf({holds(value), holds(other),
                                      negation(equal(Term::variable(value), Term::variable(other)))})));
    flaws.push_back(exists(build::joined(owner, {value}), allOf({holds(value), negation(hasOwner)})));
    if (!declared.optional)
        flaws.push_back(exists(owner, allOf({hasOwner, negation(exists({value}, holds(value)))})));
    std::erase_if(flaws, [](const Fo& flaw) { return flaw->isFalse(); });
    return flaws;
}

Fo isCatalogue(System& system, Counters& counters)
{
    std::vector<Fo> flaws;
    for (const auto& [type, member] : system.members) {
        const Term value = Term::variable(system.newVariable(type));
        flaws.push_back(exists({value.id}, allOf({atom(member, {value}), system.isConstant(value)})));
    }
    for (RelationId id = 0; id < std::ssize(system.vocabulary.relations); ++id) {
        const Predicate relation = system.predicates[id];
        const auto isEmpty = [&](VariableId each) { return system.isEmpty(system.typeOf(each)); };
        if (relation.startsFree)
            flaws = build::joined(std::move(flaws), flawsOfField(system, counters, id));
        if (relation.kind != Predicate::Kind::Stored || std::ranges::any_of(relation.parameters, isEmpty))
            continue;
        const std::vector<Term> terms = build::termsOf(relation.parameters);
        const Fo fact = atom(id, terms);
        std::vector<Fo> faults;
        for (const Term& term : terms) {
            const TypeId type = system.typeOf(term.id);
            if (system.members.contains(type))
                faults.push_back(negation(system.isActive(term)));
            if (system.nones.contains(type) && relation.startsFree)
                faults.push_back(equal(term, Term::constant(system.nones.at(type))));
        }
        if (relation.startsFree && system.vocabulary.relations[id].kind == Relation::Kind::Field) {
            const Predicate& entity = system.predicates[entityOf(system.vocabulary, id)];
            faults.push_back(allOf(
                {substituted(entity.body, {{entity.parameters[0], terms[0]}}), negation(relation.body)}));
        }
        flaws.push_back(exists(relation.parameters, allOf({fact, anyOf(faults)})));
        if (relation.startsFree)
            flaws.push_back(exists(relation.parameters, allOf({relation.body, negation(fact)})));
    }
    return negation(anyOf(flaws));
}

} // namespace nestor::prover
