#include "core/engine/bounded/starts.h"

#include "core/engine/bounded/catalogues.h"
#include "core/model/data.h"

namespace nestor::engine {
namespace {

/// `filled` is a copy of `plain`, perhaps with another catalogue in it.
void fillIn(const Model& plain, const Catalogue& catalogue, Model& filled)
{
    for (size_t id = 0; id < plain.types.size(); ++id) {
        if (!isCatalogueType(plain.types[id]))
            continue;
        Type& type = filled.types[id];
        type.constants = plain.types[id].constants;
        type.closed = true;
        type.kept = false;
        type.pool.clear();
    }
    for (Relation& relation : filled.relations)
        relation.given = false;
    for (const Value value : catalogue.values)
        filled.types[plain.constants[value.constantId()].type].constants.push_back(value.constantId());
    filled.initialFacts.resize(plain.initialFacts.size());
    for (const Fact& fact : catalogue.facts) {
        Atom& atom = filled.initialFacts.emplace_back(fact.relation);
        for (const Value value : fact.values)
            atom.terms.push_back(Term::constant(value.constantId()));
    }
}

} // namespace

Model withCatalogue(const Model& plain, const Catalogue& catalogue)
{
    Model filled = plain;
    fillIn(plain, catalogue, filled);
    return filled;
}

Starts::Starts(const Forms& forms, int catalogue, Budget& budget)
    : Starts(forms, catalogue, budget, Reductions::none(), {})
{
}

Starts::Starts(const Forms& forms, int catalogue, Budget& budget, Reductions reductions,
               const Interest& interest)
    : m_forms(forms)
    , m_catalogue(catalogue)
    , m_budget(budget)
    , m_reductions(reductions)
    , m_slice(reductions.slicing ? sliced(forms.plain(), interest, budget) : std::nullopt)
{
}

bool Starts::areSome() const
{
    return hasCatalogue(m_forms.written());
}

bool Starts::forEach(const std::function<bool(Logic&, const Catalogue&)>& visit)
{
    const Model& model = m_slice ? *m_slice : m_forms.plain();
    if (!areSome()) {
        Logic logic(model, m_budget, m_reductions);
        return visit(logic, {});
    }
    std::vector<TypeId> ordered;
    for (const auto& [first, second] : typesComparedByAge(m_forms.plain())) {
        if (first == second)
            ordered.push_back(first);
    }
    Model filled = model;
    return forEachCatalogue(m_forms.written(), m_catalogue, ordered, m_budget,
                            [&](const Catalogue& catalogue) {
                                fillIn(model, catalogue, filled);
                                Logic logic(filled, m_budget, m_reductions);
                                return visit(logic, catalogue);
                            });
}

bool Starts::areNone()
{
    return areSome() && forEachCatalogue(m_forms.written(), m_catalogue, {}, m_budget, [](const Catalogue&) {
               return false;
           });
}

} // namespace nestor::engine
