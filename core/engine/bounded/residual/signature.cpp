#include "core/engine/bounded/residual/signature.h"

#include "core/model/data.h"

#include <algorithm>

// What is fixed is read off the text of the actions, whether or not they can fire. So a relation that is
// called rigid surely is, and a type that is said not to grow has only its constants.

namespace nestor::engine {

Signature::Signature(const Model& model)
    : m_model(model)
    , m_grows(model.types.size())
    , m_rigid(model.relations.size(), true)
    , m_constantOrdinals(model.constants.size())
    , m_initialByRelation(model.relations.size())
{
    // Nothing is known of a catalogue that has not been filled in.
    for (RelationId relation = 0; relation < std::ssize(model.relations); ++relation)
        m_rigid[relation] = !model.relations[relation].given;
    for (TypeId type = 0; type < std::ssize(model.types); ++type)
        m_grows[type] = isCatalogueType(model.types[type]);
    for (const Action& action : model.actions) {
        for (const NewVariable& created : action.newVariables) {
            const TypeId type = model.variables[created.variable].type;
            m_grows[type] = !model.types[type].closed;
        }
        for (const Effect& effect : action.effects) {
            for (const auto* atoms : {&effect.deletions, &effect.additions}) {
                for (const Atom& atom : *atoms)
                    m_rigid[atom.relation] = false;
            }
        }
    }
    for (const Type& type : model.types) {
        for (uint32_t ordinal = 0; ordinal < type.constants.size(); ++ordinal)
            m_constantOrdinals[type.constants[ordinal]] = ordinal;
    }
    for (const Atom& atom : model.initialFacts) {
        ArgFact fact{atom.relation};
        for (const Term& term : atom.terms)
            fact.args.push_back(Arg::constant(term.id));
        if (m_initial.insert(fact).second)
            m_initialByRelation[atom.relation].push_back(fact.args);
    }
}

bool Signature::anyTypeGrows() const
{
    return std::find(m_grows.begin(), m_grows.end(), true) != m_grows.end();
}

uint32_t Signature::ordinal(TypeId type, Arg value) const
{
    return value.is(Arg::Kind::Constant) ? m_constantOrdinals[value.index()]
                                         : m_model.types[type].constants.size() + value.index();
}

Arg Signature::valueAt(TypeId type, uint32_t ordinal) const
{
    const std::vector<ConstantId>& constants = m_model.types[type].constants;
    return ordinal < constants.size() ? Arg::constant(constants[ordinal])
                                      : Arg::slot(ordinal - constants.size());
}

} // namespace nestor::engine
